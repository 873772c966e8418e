#include "link/Calibration.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "formats/flash/DataFlashLayout.h"
#include "formats/pictures/G16.h"
#include "link/Inquiry.h"

#include <QSet>

namespace edip {
namespace {

constexpr int Marker = dataflash::MarkerWithLength;
constexpr int PictureMarker = dataflash::MarkerWithoutLength;
constexpr int DirectoryCount = std::tuple_size_v<DirectoryOrder>;
constexpr char StringCode = '%';
constexpr char Dot = 'o';

/// The pictures and strings appear in this part of the top row.
constexpr QRect TestArea(0, 0, DirectoryCount + 1, 1);

bool isUnconfirmed(int directory)
{
    return !hasConfirmedDirectory({PresumedDirectories.at(directory)});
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

class Calibrator
{
public:
    Calibrator(ProtocolClient &client, const Model &model, const BurnListener &listener)
        : m_client(client)
        , m_model(model)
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

    Result<MeasuredLayout> layout(const QString &firmware) const
    {
        MeasuredLayout result{.confirmsPages = m_confirmsPages, .firmware = firmware};
        QStringList findings;
        QSet<int> used;
        bool isComplete = true;
        for (const auto &[kind, directory] : m_found) {
            findings.append(directoryName(kind) + ' '
                            + (directory ? QString::number(*directory) : QString('?')));
            isComplete = isComplete && directory && !used.contains(*directory);
            if (directory) {
                used.insert(*directory);
                result.directories.at(*directory) = kind;
            }
        }
        if (!isComplete) {
            return Failure{Tr::tr("the markers did not answer as expected, so nothing is kept. For "
                                  "a bug report: %1; %2. Burn your project again")
                               .arg(firmware, findings.join(", "))};
        }

        // A model without menus leaves one directory over.
        for (int directory = 0; directory < DirectoryCount; ++directory) {
            if (isUnconfirmed(directory) && !used.contains(directory))
                result.directories.at(directory) = ObjectKind::MenuMacro;
        }
        return result;
    }

private:
    using MarkerMaker = std::function<QByteArray(int directory, int page)>;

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
        image.add({{ObjectKind::Font, Marker}, *encodeG16(dot)});
        Upload upload{&m_model, image.title(), dataflash::layOut(image, {})};
        for (int directory = 0; directory < DirectoryCount; ++directory) {
            for (int page = 0; page < pageCount && isUnconfirmed(directory); ++page)
                dataflash::addMarker(upload.memory, directory, page, marker(directory, page));
        }
        if (const Result<BurnOutcome> burnt = burn(m_client, encodeUpload(upload), {}, m_listener);
            !burnt)
            return burnt.failure();

        // The burn ends with a restart, which would swallow the first commands.
        const Result<DisplayInformation> awake = askForInformation(m_client);
        return awake ? Status(Done{}) : awake.failure();
    }

    template <typename Predicate>
    void note(ObjectKind kind, Predicate isMarkerOf)
    {
        m_found[kind] = std::nullopt;
        for (int directory = 0; directory < DirectoryCount; ++directory) {
            if (isUnconfirmed(directory) && isMarkerOf(directory))
                m_found[kind] = directory;
        }
    }

    Status measureMacros()
    {
        const auto marker = [this](int directory, int page) {
            return command(CommandId::SendBytes, {}, macroAnswer(directory, page));
        };
        if (Status burnt = burnMarkers(2, marker); !burnt)
            return burnt;
        for (const CommandSpec &call : CommandTable::of(m_model).commands()) {
            if (!callsMacro(call.id))
                continue;
            const Result<QByteArray> replies = askForReplies(
                m_client, m_model,
                command(call.id, {Marker}) + command(CommandId::SelectPage, {1})
                    + command(call.id, {Marker}) + command(CommandId::SelectPage, {0}));
            if (!replies)
                return replies.failure();
            const ObjectKind kind = call.parameters.front().object.value();
            note(kind, [&](int directory) { return replies->contains(macroAnswer(directory, 0)); });
            m_confirmsPages =
                m_confirmsPages && replies->contains(macroAnswer(m_found[kind].value_or(0), 1));
        }
        return Done{};
    }

    Result<Raster> draw(const QByteArray &commands)
    {
        const Status sent = m_client.sendCommands(command(CommandId::HideTerminal)
                                                      + command(CommandId::ClearDisplay) + commands,
                                                  m_model.maxPacketBytes);
        return sent ? takeHardcopy(m_client, m_model, TestArea) : sent.failure();
    }

    Status measurePictures()
    {
        // Two frames, so that it is also a button and an animation.
        const auto marker = [](int directory, int /*page*/) {
            const Frame frame{Raster({8, 8}, markerColour(directory))};
            return *encodeG16({.depth = 16, .frames = {frame, frame}});
        };
        if (Status burnt = burnMarkers(1, marker); !burnt)
            return burnt;
        const std::map<ObjectKind, QByteArray> tests = {
            {ObjectKind::Picture, command(CommandId::DrawPicture, {0, 0, PictureMarker})},
            {ObjectKind::Animation,
             command(CommandId::DrawAnimationFrame, {0, 0, PictureMarker, 1})},
            {ObjectKind::Button, command(CommandId::SetKeyButton, {PictureMarker, 0, 1, 1})
                                     + command(CommandId::DefineButtonKey, {0, 0, 0, 0})}};
        for (const auto &[kind, commands] : tests) {
            const Result<Raster> row = draw(commands);
            if (!row)
                return row.failure();
            note(kind, [&](int directory) { return row->at(1, 0) == markerColour(directory); });
        }
        return Done{};
    }

    Status measureStrings()
    {
        const auto marker = [](int directory, int /*page*/) {
            return QByteArray(directory, Dot) + '\0';
        };
        if (Status burnt = burnMarkers(1, marker); !burnt)
            return burnt;
        const Result<Raster> row =
            draw(command(CommandId::SetTextFont, {Marker})
                 + command(CommandId::SetStringCode, {StringCode})
                 + command(CommandId::DrawTextLeft, {0, 0}, bytesOf({StringCode, Marker})));
        if (!row)
            return row.failure();
        const Pixel background = row->at(TestArea.right(), 0);
        const auto dots = TestArea.width() - std::ranges::count(row->pixels(), background);
        note(ObjectKind::String, [dots](int directory) { return dots == directory; });
        return Done{};
    }

    ProtocolClient &m_client;
    const Model &m_model;
    const BurnListener &m_listener;
    std::map<ObjectKind, std::optional<int>> m_found;
    bool m_confirmsPages = true;
};

} // namespace

Result<MeasuredLayout> calibrate(ProtocolClient &client, const DisplayIdentity &display,
                                 const BurnListener &listener)
{
    if (display.model->storage != StorageKind::DataFlash)
        return Failure{Tr::tr("the %1 needs no calibration").arg(display.model->name)};
    Calibrator calibrator(client, *display.model, listener);
    const Status measured = calibrator.measure();
    return measured ? calibrator.layout(display.firmware) : measured.failure();
}

QString calibrationReport(const Model &model, const MeasuredLayout &layout)
{
    return QStringList{
        Tr::tr("Model: %1").arg(model.name), Tr::tr("Firmware: %1").arg(layout.firmware),
        Tr::tr("Directories: %1").arg(directoriesText(layout.directories)),
        layout.directories == PresumedDirectories ? Tr::tr("This is the presumed order.")
                                                  : Tr::tr("This differs from the presumed order."),
        layout.confirmsPages ? Tr::tr("Pages: as presumed") : Tr::tr("Pages: not as presumed")}
        .join('\n');
}

} // namespace edip
