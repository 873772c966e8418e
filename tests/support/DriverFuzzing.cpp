#include "support/DriverFuzzing.h"

#include "device/ReplyDecoder.h"
#include "edip_burn.h"
#include "edip_inquiry.h"
#include "edip_text.h"
#include "edip_widgets.h"
#include "emulator/io/HostPort.h"
#include "support/Helpers.h"
#include "support/WidgetPanel.h"

#include <QtEndian>

#include <stdexcept>

namespace edip::test {
namespace {

void demand(bool isKept, const char *promise)
{
    if (!isKept)
        throw std::logic_error(promise);
}

/// A display's port, or else a line that brings what it likes. The clock runs as it is read.
struct FuzzedLine {
    static FuzzedLine &of(void *user) { return *static_cast<FuzzedLine *>(user); }

    static size_t write(void *user, const uint8_t *bytes, size_t count)
    {
        FuzzedLine &line = of(user);
        ++line.writes;
        for (size_t i = 0; line.port && i < count; ++i)
            line.port->receive(static_cast<char>(bytes[i]), {});
        if (line.port)
            line.arriving += line.port->takeTransmitted();
        return count;
    }

    /// Without a port, 0xFE stands for a pause.
    static int read(void *user)
    {
        FuzzedLine &line = of(user);
        if (line.next == line.arriving.size())
            return -1;
        const uchar byte = line.arriving[line.next++];
        return !line.port && byte == 0xFE ? -1 : byte;
    }

    static uint32_t milliseconds(void *user)
    {
        FuzzedLine &line = of(user);
        demand(line.time < 1'000'000 + 10'000 * line.arriving.size(), "the driver comes to an end");
        return line.time += line.port ? 1 : 20;
    }

    void open(Edip &driver)
    {
        const EdipPort hooks{write, read, milliseconds, this};
        edipOpen(&driver, &hooks, EdipColour);
    }

    std::optional<HostPort> port;
    QByteArray arriving;
    qsizetype next = 0;
    uint32_t time = 0;
    int writes = 0;
};

/// The start of the payload, as far as the event's members tell it.
QByteArray payloadOf(const EdipEvent &event, qsizetype length)
{
    QByteArray text(reinterpret_cast<const char *>(event.bytes), event.length);
    const auto word = [](int value) { return QByteArray(1, char(value)) + char(value >> 8); };
    switch (event.kind) {
    case EdipEventTitle:
    case EdipEventVersion:
    case EdipEventInformation: return text;
    case EdipEventEditText:
    case EdipEventAnalogReading: return char(event.number) + text;
    case EdipEventFreeArea:
        return char(event.number) + word(event.x).left(length / 2) + word(event.y).left(length / 2);
    default: return (char(event.number) + word(event.value)).left(length);
    }
}

void useEvent(const Edip &driver, const EdipEvent &event)
{
    std::array<char, 16> text{};
    edipEventText(&driver, &event, text.data(), text.size());
    EdipInformation information;
    edipReadInformation(&event, &information);
}

/// As the contents of the send buffer they must give the replies that the monitor finds.
int compareWithDecoder(const QByteArray &bytes)
{
    const Model &model = modelFor(ModelId::Tft70);
    QByteArrayView rest = bytes;
    const auto nextReply = [&] {
        DecodedReply reply;
        do {
            reply = decodeReply(model, rest, MoreBytes::None);
            rest = rest.sliced(reply.length);
        } while (reply.kind == DecodedReply::Kind::OwnBytes);
        return reply;
    };

    FuzzedLine line{HostPort(model, {})};
    line.port->queueReply(bytes);
    Edip driver;
    line.open(driver);
    int count = 0;
    for (int idleRounds = 0; idleRounds < 30; ++idleRounds) {
        EdipEvent event;
        const bool isEvent = edipPoll(&driver, &event);
        idleRounds = isEvent || !line.port->replies().isEmpty() ? 0 : idleRounds;
        if (!isEvent || event.kind == EdipEventByte || event.kind == EdipEventHardcopy)
            continue;
        useEvent(driver, event);
        const DecodedReply reply = nextReply();
        const QByteArray payload = payloadOf(event, reply.payload.size());
        demand(reply.kind == DecodedReply::Kind::Standard && char(reply.letter) == char(event.kind)
                   && (event.isCut ? reply.payload.startsWith(payload) : reply.payload == payload),
               "an event is what the display has sent");
        ++count;
    }
    demand(nextReply().kind != DecodedReply::Kind::Standard, "no event is lost");
    return count;
}

/// As the line itself they may say anything, but must not hold the driver or upset it.
void hearAsLine(const QByteArray &bytes)
{
    FuzzedLine line{.arriving = bytes};
    Edip driver;
    line.open(driver);
    if (bytes.size() % 2 == 0)
        edipSelect(&driver, 1);
    while (line.next < bytes.size()) {
        if (EdipEvent event; edipPoll(&driver, &event))
            useEvent(driver, event);
        if (line.next % 16 == 15) {
            edipStart(&driver);
            edipPutText(&driver, bytes.constData() + line.next, EdipDrawnText);
            edipFinish(&driver);
        }
    }
    edipFlush(&driver);
}

/// The widgets of one model, whose firmware makes all its texts and numbers of the same bytes.
class FuzzedPanel : private EmulatorObserver
{
public:
    FuzzedPanel(const PanelProject &project, const QByteArray &bytes)
        : m_project(project)
        , m_bench(project)
    {
        text = bytes;
        m_bench.pollFor(50);
        m_bench.display.setObserver(this);
        edipSetRows(&m_bench.driver, project.value("Recipe"), qChecksum(bytes) >> bytes.size() % 17,
                    writeCell);
        edipSetText(&m_bench.driver, project.value("Name"), bytes.right(20).constData());
    }

    /// Returns whether that has opened a pop-up.
    bool hear(const QByteArray &reports)
    {
        constexpr int PieceBytes = 16;
        Edip &driver = m_bench.driver;
        bool hasOpened = false;
        for (qsizetype start = 0; start < reports.size(); start += PieceBytes) {
            m_bench.queueReplies(reports.mid(start, PieceBytes));
            edipSetValue(&driver, m_project.value("Heat(1)"), numberAt(start));
            edipAddSample(&driver, m_project.value("Heat(1)"));
            m_bench.pollFor(120);
            hasOpened = hasOpened || edipHasPopup(&driver);
        }
        const int target = edipValue(&driver, m_project.value("Target(1)"));
        demand(target >= 20 && target <= 1300, "the user keeps to the limits");
        demand(qstrlen(edipText(&driver, m_project.value("Name"))) <= 12, "a text keeps its room");
        demand(m_faults.isEmpty(), "the runtime sends only commands that the display can read");
        return hasOpened;
    }

private:
    static int32_t numberAt(qsizetype place)
    {
        return qFromLittleEndian<int32_t>(text.mid(place).leftJustified(4, '\0').constData());
    }

    static void writeCell(void * /*user*/, EdipCell *cell)
    {
        const qsizetype place = cell->row % (text.size() + 1);
        if (cell->column == 0)
            std::ranges::copy(text.mid(place, sizeof cell->text), cell->text);
        else
            edipCellNumber(cell, uint8_t(numberAt(place) & 15), numberAt(place));
    }

    /// False reports make the runtime set controls of a screen that is not there.
    void faultOccurred(const QString &message) override
    {
        if (!message.endsWith("is not defined") && !message.contains("no key or switch has"))
            m_faults.append(message);
    }

    static inline QByteArray text;
    const PanelProject &m_project;
    PanelBench m_bench;
    QStringList m_faults;
};

const PanelProject &widgetProjectFor(const QByteArray &bytes)
{
    static const auto projects = [] {
        std::vector<PanelProject> all;
        for (const Model &model : allModels())
            all.emplace_back(themedBuild(model, EveryWidget));
        return all;
    }();
    return projects[uchar(bytes.isEmpty() ? 0 : bytes[0]) % projects.size()];
}

} // namespace

bool runtimeTakesReports(const QByteArray &bytes)
{
    return FuzzedPanel(widgetProjectFor(bytes), bytes).hear(bytes.mid(1, 400));
}

/// The first byte is the model. Each seed types into one pop-up, or drags the list.
QByteArrayList runtimeReportSeeds()
{
    const auto report = [](char letter, int number) {
        return hex("1B") + letter + '\1' + char(number);
    };
    const QByteArray pause(15, ' ');
    QByteArrayList seeds;
    for (char model = 0; model < std::ssize(allModels()); ++model) {
        const PanelProject &project = widgetProjectFor({1, model});
        QByteArray keys;
        for (const char key : QByteArray("1-2.5\b\2!\3\"\20\21\r"))
            keys += report('k', key);
        for (const int popup : project.tables->widgets.popups) {
            seeds.append(model + report('o', popup) + pause + hex("1B 45 04 0F 41 E4 00") + keys
                         + report('c', 0));
        }
        seeds.append(model + report('w', project.constant("Recipes")) + pause
                     + (model == 0 ? hex("1B 48 03 01 20 60 1B 48 03 02 20 20 1B 48 03 00 20 20")
                                   : hex("1B 48 05 01 40 00 B0 00 1B 48 05 00 40 00 50 00")));
    }
    return seeds;
}

bool driverTakesReplies(const QByteArray &bytes)
{
    hearAsLine(bytes);

    // The driver passes a hardcopy on without finding its end.
    const qsizetype hardcopy = bytes.indexOf(HardcopyHead);
    return compareWithDecoder(hardcopy < 0 ? bytes : bytes.first(hardcopy)) > 0;
}

bool driverTakesUpload(const QByteArray &bytes)
{
    FuzzedLine line;
    Edip driver;
    line.open(driver);
    const EdipStatus status =
        edipBurn(&driver, reinterpret_cast<const uint8_t *>(bytes.data()), bytes.size());
    demand(status == (line.writes == 0 ? EdipDamagedUpload : EdipNoAnswer),
           "a damaged file is refused before anything is sent");
    return status != EdipDamagedUpload;
}

QByteArrayList driverReplySeeds()
{
    const QByteArray levels = hex("FE FE 06 12 02 04 FF 17");
    const QByteArray key = hex("FE 06 11 04 1B 41 01 05 77");
    return {hex("1B 41 01 05 1B 42 02 01 1B 07 1B 48 05 01 2C 01 02 00 1B 45 03 01 34 32 1B 54 00"),
            encodeReply(DisplayInformation{}) + hex("1B 44 03 02 88 13 1B 55 4C 00 00 08 01 FF"),
            levels + key + key, hex("FE FE 06 FE 06") + levels + hex("FE 15") + key + key + '\0'};
}

} // namespace edip::test
