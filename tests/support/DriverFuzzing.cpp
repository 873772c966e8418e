#include "support/DriverFuzzing.h"

#include "device/ReplyDecoder.h"
#include "edip_burn.h"
#include "edip_inquiry.h"
#include "edip_text.h"
#include "emulator/io/HostPort.h"
#include "support/Helpers.h"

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

} // namespace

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
