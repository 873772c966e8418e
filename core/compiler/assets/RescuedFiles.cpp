#include "compiler/assets/RescuedFiles.h"

#include "formats/flash/Directories.h"
#include "formats/fonts/Fxt.h"
#include "formats/pictures/G16.h"

namespace edip {
namespace {

QString stemOf(const ObjectKey &key)
{
    const QString stem = directoryName(key.kind) + QString::number(key.number);
    return key.page == 0 ? stem : stem + "-page" + QString::number(key.page);
}

bool isOriginalFont(const Font &rescued, const Font &standIn)
{
    int width = 0;
    int standInWidth = 0;
    bool differs = false;
    for (int code = ' '; code <= '~'; ++code) {
        const Frame *glyph = rescued.frame(code);
        const Frame *twin = standIn.frame(code);
        if (twin && !glyph)
            return false;
        if (twin) {
            width += glyph->pixels.width();
            standInWidth += twin->pixels.width();
            differs = differs || *glyph != *twin;
        }
    }
    constexpr int Tolerance = 8; // An eighth of the width.
    return differs && rescued.size().height() == standIn.size().height()
           && Tolerance * std::abs(width - standInWidth) <= standInWidth;
}

/// Whatever the order of the palette; none for a pixel that is see-through.
std::vector<std::optional<Pixel>> coloursOf(const ImageSet &tiles)
{
    std::vector<std::optional<Pixel>> colours;
    for (const Frame &frame : tiles.frames) {
        for (const Pixel pixel : frame.pixels.pixels())
            colours.push_back(pixel == tiles.transparent ? std::nullopt
                                                         : std::optional(tiles.colourOf(pixel)));
    }
    return colours;
}

} // namespace

Result<OutputFile> rescuedFile(const ObjectKey &key, const ImageSet &images)
{
    if (key.kind == ObjectKind::Font && images.depth == 1)
        return OutputFile{stemOf(key) + ".FXT", encodeFxt(images)};
    const Result<QByteArray> bytes = encodeG16(images);
    return bytes ? Result<OutputFile>({stemOf(key) + ".G16", *bytes}) : bytes.failure();
}

QStringList rescuedFileNames(const ObjectKey &key)
{
    return {stemOf(key) + ".FXT", stemOf(key) + ".G16"};
}

bool isOriginalOf(ObjectKind kind, const ImageSet &rescued, const ImageSet &standIn)
{
    return kind == ObjectKind::Font ? isOriginalFont(rescued, standIn)
                                    : coloursOf(rescued) != coloursOf(standIn);
}

} // namespace edip
