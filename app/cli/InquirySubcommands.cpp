#include "cli/Link.h"
#include "cli/Subcommands.h"
#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/pictures/PictureComparison.h"
#include "formats/pictures/PictureFile.h"
#include "link/Mirror.h"
#include "session/BurnTexts.h"

#include <QFileInfo>

namespace edip::cli {
namespace {

Result<QImage> readScreen(const Link &link)
{
    constexpr Milliseconds ProgressInterval{2000};
    const Model &model = *link.display().model;
    Mirror mirror(model, link.display().information.size, link.display().version());
    const Milliseconds start = link.client().now();
    Milliseconds reported = start;
    while (mirror.unreadTileCount() > 0) {
        const Result<MirrorPatch> patch = mirror.readNext(link.client());
        printReplies(link.client().takeEvents());
        if (!patch)
            return patch.failure();
        const Milliseconds now = link.client().now();
        if (now - reported >= ProgressInterval) {
            const int read = mirror.tileCount() - mirror.unreadTileCount();
            print(Tr::tr("Read %1%, %2")
                      .arg(100 * read / mirror.tileCount())
                      .arg(timeLeftText((now - start) * mirror.unreadTileCount() / read)));
            reported = now;
        }
    }
    return screenToImage(mirror.picture(), model.pixelFormat);
}

ExitCode expectSame(const QImage &screen, const QImage &expected, const QString &expectedPath,
                    const QString &outputPath)
{
    if (screen.size() != expected.size())
        return fail(expectedPath, Tr::tr("the display's picture has another size"));
    const PictureComparison comparison = comparePictures(screen, expected);
    if (comparison.differingPixels == 0)
        return ExitCode::Success;
    const QFileInfo output(outputPath);
    const QString marked = output.path() + '/' + output.completeBaseName() + ".diff.png";
    if (const Status saved = savePicture(comparison.picture, marked); !saved)
        return fail(marked, saved.message());
    return fail(expectedPath, Tr::tr("the display differs in %n pixels; see %1", nullptr,
                                     int(comparison.differingPixels))
                                  .arg(marked));
}

} // namespace

ExitCode listPorts(Arguments &arguments)
{
    arguments.parse(InputUse::None);
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;
    for (const PortDescription &port : availablePorts())
        print((port.name.leftJustified(12) + ' ' + port.description).trimmed());
    return ExitCode::Success;
}

ExitCode identify(Arguments &arguments)
{
    arguments.addConnectionOptions();
    arguments.parse(InputUse::None);
    const PortChoice choice = arguments.portChoice();
    if (const std::optional<ExitCode> code = exitWithoutPort(arguments, {}))
        return *code;

    const std::optional<Link> link = Link::open(choice);
    if (!link)
        return ExitCode::Fault;
    const DisplayIdentity &display = link->display();
    print(display.text());
    print(Tr::tr("Firmware: %1").arg(display.firmware));
    if (const DisplayInformation &memory = display.information; memory.describesStorage) {
        print((memory.storageCrc == memory.expectedStorageCrc
                   ? Tr::tr("Memory: %1 bytes of %2 kB used, checksum %3")
                   : Tr::tr("Memory: %1 bytes of %2 kB used, checksum %3, which is wrong"))
                  .arg(memory.usedBytes)
                  .arg(memory.storageKilobytes)
                  .arg(checksumText(memory.storageCrc)));
    }
    if (const std::optional<QString> notice = latencyNotice(display))
        link->note(*notice);
    return ExitCode::Success;
}

ExitCode hardcopy(Arguments &arguments)
{
    arguments.addConnectionOptions();
    arguments.addOption({"o", "output"}, Tr::tr("The picture, as .png, .bmp or .ppm."), "OUT");
    arguments.addOption({"expect"}, Tr::tr("Fail unless the display shows this picture."), "FILE");
    arguments.parse(InputUse::None);
    arguments.requiredValue("port");
    const QString path = arguments.requiredValue("o");
    const PortChoice choice = arguments.portChoice();
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    const QString expectedPath = arguments.value("expect");
    const Result<QImage> expected =
        arguments.has("expect") ? readPictureFile(expectedPath) : QImage();
    if (!expected)
        return fail(expectedPath, expected.message());
    const std::optional<Link> link = Link::open(choice);
    if (!link)
        return ExitCode::Fault;
    const Result<QImage> screen = readScreen(*link);
    if (!screen)
        return link->conclude(screen.failure());
    if (const Status saved = savePicture(*screen, path); !saved)
        return fail(path, saved.message());
    return expected->isNull() ? ExitCode::Success
                              : expectSame(*screen, *expected, expectedPath, path);
}

} // namespace edip::cli
