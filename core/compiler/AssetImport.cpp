#include "compiler/AssetImport.h"

#include "device/Tr.h"
#include "formats/Blh.h"
#include "formats/Fh7.h"
#include "formats/Fxt.h"
#include "formats/PictureFile.h"
#include "formats/TextFile.h"

#include <QFileInfo>

namespace edip {
namespace {

bool isBlackAndWhite(const QImage &image)
{
    for (int y = 0; image.depth() > 1 && y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const QRgb colour = image.pixel(x, y) & RGB_MASK;
            if (colour != 0 && colour != RGB_MASK)
                return false;
        }
    }
    return true;
}

Result<ImageSet> decodePicture(const LoadedFile &file, const DirectiveArgument &name,
                               Reporter &reporter)
{
    const QString suffix = QFileInfo(file.path).suffix().toLower();
    if (suffix == "blh")
        return decodeBlh(file.bytes);
    const Result<QImage> image = decodePictureFile(file.bytes, suffix);
    if (!image)
        return image.failure();
    if (!isBlackAndWhite(*image)) {
        reporter.warn(Warning::ColourPicture, name.range,
                      Tr::tr("%1 is not black and white; its dark pixels are set").arg(name.text));
    }
    return ImageSet{.frames = {{toMonochrome(*image)}}};
}

std::optional<ImageSet> loadImages(ObjectKind kind, const DirectiveArgument &name,
                                   SourceFiles &files, Reporter &reporter)
{
    const std::optional<LoadedFile> file = files.load(name);
    if (!file)
        return std::nullopt;
    Result<ImageSet> images = kind == ObjectKind::Font ? decodeFxt(decodeText(file->bytes).text)
                                                       : decodePicture(*file, name, reporter);
    if (images)
        return std::move(*images);
    reporter.error(name.range, name.text + ": " + images.message());
    return std::nullopt;
}

bool addPressedLook(ImageSet &picture, const DirectiveArgument &name, SourceFiles &files,
                    Reporter &reporter)
{
    const std::optional<ImageSet> pressed = loadImages(ObjectKind::Picture, name, files, reporter);
    if (!pressed)
        return false;
    if (pressed->size() != picture.size()) {
        reporter.error(name.range,
                       Tr::tr("this picture has %1x%2 pixels; expected %3x%4, like the first")
                           .arg(pressed->size().width())
                           .arg(pressed->size().height())
                           .arg(picture.size().width())
                           .arg(picture.size().height()));
        return false;
    }
    reporter.note(name.range, Tr::tr("how the display stores the second picture of a key is "
                                     "unconfirmed; check the pressed look on the display"));
    picture.frames = {picture.frames.front(), pressed->frames.front()};
    return true;
}

} // namespace

std::optional<Asset> importAsset(const Directive &directive, SourceFiles &files, Reporter &reporter)
{
    const ObjectKind kind = directive.spec->object->kind;
    const DirectiveArgument &name = directive.argument(1);
    std::optional<ImageSet> images = loadImages(kind, name, files, reporter);
    const bool hasSecondFile = directive.arguments.size() > 2 && directive.arguments[2];
    if (!images
        || (hasSecondFile && !addPressedLook(*images, directive.argument(2), files, reporter)))
        return std::nullopt;

    const Result<QByteArray> stored =
        kind == ObjectKind::Font ? encodeFh7(*images) : encodeBlh(*images);
    if (stored)
        return Asset{std::move(*images), *stored};
    reporter.error(name.range, name.text + ": " + stored.message());
    return std::nullopt;
}

} // namespace edip
