#include "link/burn/Calibration.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "formats/flash/DataFlashLayout.h"
#include "formats/pictures/G16.h"
#include "link/protocol/Inquiry.h"

namespace edip {
namespace {

constexpr int DotFont = 1; ///< It shows the strings.
constexpr int DirectoryCount = std::tuple_size_v<DirectoryOrder>;
constexpr char StringCode = '%';
constexpr char Dot = 'o';

/// The pictures and strings appear in this part of the top row.
constexpr QRect TestArea(0, 0, DirectoryCount + 1, 1);

bool isUnconfirmed(int directory)
{
    return !MeasuredLayout().confirms(PresumedDirectories.at(directory));
}

QByteArray macroAnswer(int directory, int page)
{
    return bytesOf({'<', 'a' + directory, '0' + page, '>'});
}

Pixel markerColour(int directory)
{
    constexpr int Step = 0x0842;
    return static_cast<Pixel>((directory + 1) * Step);
}

bool hasStrings(const DisplayIdentity &display)
{
    return hasCommand(*display.model, display.version(), CommandId::SetStringCode);
}

template <typename Predicate>
std::optional<int> findDirectory(Predicate isMarkerOf)
{
    for (int directory = 0; directory < DirectoryCount; ++directory) {
        if (isUnconfirmed(directory) && isMarkerOf(directory))
            return directory;
    }
    return std::nullopt;
}

/// A macro without a length may run on into the next marker, so only the first answer counts.
std::optional<int> directoryOfAnswer(const QByteArray &replies, int page)
{
    const QByteArray first = replies.mid(replies.indexOf('<'), macroAnswer(0, 0).size());
    return findDirectory([&](int directory) { return first == macroAnswer(directory, page); });
}

class Calibrator
{
public:
    Calibrator(ProtocolClient &client, const DisplayIdentity &display, const BurnListener &listener)
        : m_client(client)
        , m_display(display)
        , m_model(*display.model)
        , m_listener(listener)
    {}

    Status measure()
    {
        for (const auto step : {&Calibrator::measureMacros, &Calibrator::measurePictures,
                                &Calibrator::measureStrings}) {
            if (Status done = (this->*step)(); !done)
                return done;
        }
        return Done{};
    }

    /// Two kinds that have reached one directory prove nothing.
    MeasuredLayout findings() const
    {
        MeasuredLayout result{.pages = m_pages,
                              .firmware = m_display.firmware,
                              .isVirtual = m_display.information.isOfVirtualDisplay()};
        for (const Finding &found : m_found) {
            if (std::ranges::count(m_found, found.directory, &Finding::directory) == 1)
                result.prove(found.kind, found.directory,
                             found.number == dataflash::MarkerWithLength);
        }
        return result;
    }

private:
    using MarkerMaker = std::function<QByteArray(int directory, int page)>;

    /// The directory whose marker an object of this number is, if any.
    using Test = std::function<Result<std::optional<int>>(int number)>;

    struct Finding {
        ObjectKind kind;
        int directory;
        int number;
    };

    QByteArray command(CommandId id, std::initializer_list<int> numbers = {},
                       const QByteArray &data = {}) const
    {
        return encodeCommand(m_model, id, numbers, data);
    }

    Status burnMarkers(int pageCount, const MarkerMaker &marker)
    {
        FlashImage image;
        image.setTitle("calibration");
        const Font dot{.firstNumber = Dot, .frames = {{Raster({1, 1}, 1)}}};
        image.add({{ObjectKind::Font, DotFont}, *encodeG16(dot)});
        Upload upload{&m_model, image.title(), dataflash::layOut(image, {})};
        for (int directory = 0; directory < DirectoryCount; ++directory) {
            for (int page = 0; page < pageCount && isUnconfirmed(directory); ++page)
                dataflash::addMarker(upload.memory, directory, page, marker(directory, page));
        }
        const Result<BurnOutcome> burnt = burn(m_client, encodeUpload(upload), {}, m_listener);

        // The burn ends with a restart, which would swallow the first commands.
        const Result<DisplayInformation> awake =
            burnt ? askForInformation(m_client) : burnt.failure();
        return awake ? Status(Done{}) : awake.failure();
    }

    Status find(ObjectKind kind, const Test &test)
    {
        for (const int number : {dataflash::MarkerWithLength, dataflash::MarkerWithoutLength}) {
            const Result<std::optional<int>> answer = test(number);
            if (!answer)
                return answer.failure();
            if (const std::optional<int> directory = *answer) {
                m_found.push_back({kind, *directory, number});
                break;
            }
        }
        return Done{};
    }

    Result<std::optional<int>> call(CommandId id, int number, int page)
    {
        const Result<QByteArray> replies =
            askForReplies(m_client, m_model,
                          command(CommandId::SelectPage, {page}) + command(id, {number})
                              + command(CommandId::SelectPage, {0}));
        return replies ? Result<std::optional<int>>(directoryOfAnswer(*replies, page))
                       : replies.failure();
    }

    Status measureMacros()
    {
        using Pages = MeasuredLayout::Pages;
        const auto marker = [this](int directory, int page) {
            return command(CommandId::SendBytes, {}, macroAnswer(directory, page));
        };
        if (Status burnt = burnMarkers(2, marker); !burnt)
            return burnt;
        for (const CommandSpec &spec : CommandTable::of(m_model).commands()) {
            if (!callsMacro(spec.id))
                continue;
            const ObjectKind kind = spec.parameters.front().object.value();
            if (Status done = find(kind, [&](int number) { return call(spec.id, number, 0); });
                !done)
                return done;
            if (m_found.empty() || m_found.back().kind != kind || m_pages == Pages::Otherwise)
                continue;
            const Result<std::optional<int>> second = call(spec.id, m_found.back().number, 1);
            if (!second)
                return second.failure();
            m_pages = *second == m_found.back().directory ? Pages::AsPresumed : Pages::Otherwise;
        }
        return Done{};
    }

    Result<Raster> draw(const QByteArray &commands)
    {
        const Status sent = m_client.sendCommands(command(CommandId::HideTerminal)
                                                      + command(CommandId::ClearDisplay) + commands,
                                                  m_model.maxPacketBytes);
        return sent ? takeHardcopy(m_client, m_model, TestArea, m_display.version())
                    : sent.failure();
    }

    QByteArray commandsToShow(ObjectKind kind, int number) const
    {
        if (kind == ObjectKind::Picture)
            return command(CommandId::DrawPicture, {0, 0, number});
        if (kind == ObjectKind::Animation)
            return command(CommandId::DrawAnimationFrame, {0, 0, number, 1});
        return command(CommandId::SetKeyButton, {number, 0, 1, 1})
               + command(CommandId::DefineButtonKey, {0, 0, 0, 0});
    }

    Status measurePictures()
    {
        // Two frames, so that it is also a button and an animation.
        const auto marker = [](int directory, int /*page*/) {
            const Frame frame{Raster({8, 8}, markerColour(directory))};
            return *encodeG16({.depth = 16, .frames = {frame, frame}});
        };
        Status done = burnMarkers(1, marker);
        for (const ObjectKind kind :
             {ObjectKind::Picture, ObjectKind::Animation, ObjectKind::Button}) {
            const Test show = [&](int number) -> Result<std::optional<int>> {
                const Result<Raster> row = draw(commandsToShow(kind, number));
                if (!row)
                    return row.failure();
                return findDirectory(
                    [&](int directory) { return row->at(1, 0) == markerColour(directory); });
            };
            done = done ? find(kind, show) : done;
        }
        return done;
    }

    Status measureStrings()
    {
        if (!hasStrings(m_display))
            return Done{};
        const auto marker = [](int directory, int /*page*/) {
            return QByteArray(directory, Dot) + '\0';
        };
        const Test show = [this](int number) -> Result<std::optional<int>> {
            const Result<Raster> row =
                draw(command(CommandId::SetTextFont, {DotFont})
                     + command(CommandId::SetStringCode, {StringCode})
                     + command(CommandId::DrawTextLeft, {0, 0}, bytesOf({StringCode, number})));
            if (!row)
                return row.failure();
            const Pixel background = row->at(TestArea.right(), 0);
            const auto dots = TestArea.width() - std::ranges::count(row->pixels(), background);
            return findDirectory([dots](int directory) { return dots == directory; });
        };
        const Status burnt = burnMarkers(1, marker);
        return burnt ? find(ObjectKind::String, show) : burnt;
    }

    ProtocolClient &m_client;
    const DisplayIdentity &m_display;
    const Model &m_model;
    const BurnListener &m_listener;
    std::vector<Finding> m_found;
    MeasuredLayout::Pages m_pages = MeasuredLayout::Pages::Open;
};

} // namespace

std::optional<QString> calibrationLimit(const DisplayIdentity &display)
{
    const CommandSpec *spec = CommandTable::of(*display.model).find(CommandId::SetStringCode);
    const std::optional<QString> lack =
        spec ? lackInFirmware({spec, {0}}, display.version()) : std::nullopt;
    return lack ? std::optional(Tr::tr("the directory of strings stays open: %1").arg(*lack))
                : std::nullopt;
}

LayoutMeasurement calibrate(ProtocolClient &client, const DisplayIdentity &display,
                            const BurnListener &listener)
{
    if (display.model->storage != StorageKind::DataFlash)
        return {.status = Failure{Tr::tr("the %1 needs no calibration").arg(display.model->name)}};
    Calibrator calibrator(client, display, listener);
    const Status status = calibrator.measure();
    const MeasuredLayout found = calibrator.findings();
    if (status && found.proven.empty())
        return {
            found,
            Failure{
                Tr::tr("no marker has answered on %1, so nothing is kept. Burn your project again")
                    .arg(display.firmware)}};
    return {found, status};
}

} // namespace edip
