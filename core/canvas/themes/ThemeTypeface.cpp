#include "canvas/themes/ThemeTypeface.h"

#include "compiler/sources/StockLibrary.h"
#include "design/SourceLines.h"
#include "device/Tr.h"
#include "edit/AssetLines.h"
#include "formats/fonts/Sfnt.h"

#include <QDir>
#include <QRegularExpression>

namespace edip {
namespace {

FontFace faceOf(const InstalledFont &font)
{
    return {font.path, font.faceName};
}

/// Adds the face's file to `files`, unless it is there, and returns the face of that copy.
Result<FontFace> copyFace(const FontFace &face, const QString &folder,
                          std::vector<OutputFile> &files)
{
    static const QRegularExpression unsafe("[^A-Za-z0-9._-]");
    if (const Result<Typeface> opened = openFace(face); !opened)
        return opened.failure();
    if (isStockFile(face.path))
        return face;
    const Result<QByteArray> bytes = readFile(face.path);
    if (!bytes)
        return bytes.failure();
    if (const auto same = std::ranges::find(files, *bytes, &OutputFile::contents);
        same != files.end())
        return FontFace{same->path, face.name};

    const auto pathFor = [&](const QString &name) -> QString {
        return "fonts/"
               + (folder.isEmpty()
                      ? name
                      : QFileInfo(placedInFolder({name, *bytes}, folder + "/fonts").path)
                            .fileName());
    };
    const QString name = QFileInfo(face.path).fileName().replace(unsafe, "_");
    const bool isTaken = !files.empty() && isSameName(files.front().path, pathFor(name));
    files.push_back({pathFor(isTaken ? "bold-" + name : name), *bytes});
    return FontFace{files.back().path, face.name};
}

} // namespace

const std::vector<ThemeTypeface> &stockTypefaces()
{
    const auto stock = [](const char *title, const char *regular, const char *bold) {
        const QDir folder(stockTypefaceFolder());
        return ThemeTypeface{title, {folder.filePath(regular)}, {folder.filePath(bold)}};
    };
    static const std::vector<ThemeTypeface> all = {
        stock("Inter", "Inter-Regular.otf", "Inter-SemiBold.otf"),
        stock("DejaVu Sans", "DejaVuSans.ttf", "DejaVuSans-Bold.ttf"),
        stock("DejaVu Sans Mono", "DejaVuSansMono.ttf", "DejaVuSansMono-Bold.ttf"),
        stock("Liberation Sans", "LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf"),
        stock("Liberation Serif", "LiberationSerif-Regular.ttf", "LiberationSerif-Regular.ttf"),
        stock("WenQuanYi Micro Hei", "wqy-microhei.ttc", "wqy-microhei.ttc")};
    return all;
}

const ThemeTypeface &usualTypeface(const Model &model)
{
    return stockTypefaces().at(model.hasColour() ? 0 : 1);
}

std::vector<ThemeTypeface> familiesOf(const QList<InstalledFont> &fonts)
{
    QMap<QString, QList<InstalledFont>> families;
    for (const InstalledFont &font : fonts) {
        if (isOutlineFontName(font.path) && font.pixelHeights.isEmpty() && !font.style.isItalic)
            families[font.family.toCaseFolded()].append(font);
    }
    std::vector<ThemeTypeface> typefaces;
    for (const QList<InstalledFont> &faces : std::as_const(families)) {
        const auto withWeight = [&faces](bool isBold) {
            const auto found =
                std::ranges::find(faces, TypefaceStyle{.isBold = isBold}, &InstalledFont::style);
            return faceOf(found == faces.end() ? faces.front() : *found);
        };
        typefaces.push_back({faces.front().family, withWeight(false), withWeight(true)});
    }
    return typefaces;
}

Result<Typeface> openFace(const FontFace &face)
{
    const Result<QByteArray> bytes = isOutlineFontName(face.path)
                                         ? readFile(face.path)
                                         : Failure{Tr::tr("this is no TTF, OTF or TTC file")};
    const Result<Typeface> typeface =
        bytes ? Typeface::fromBytes(*bytes, face.name) : bytes.failure();
    return typeface ? typeface
                    : Failure{QFileInfo(face.path).fileName() + ": " + typeface.message()};
}

Result<ThemeTypeface> typefaceOfFile(const QString &path)
{
    const Result<Typeface> regular = openFace({path});
    if (!regular)
        return regular.failure();
    ThemeTypeface typeface{
        regular->family(), {path, regular->faceName()}, {path, regular->faceName()}};
    if (typeface.title.isEmpty())
        typeface.title = QFileInfo(path).completeBaseName();

    // The plain bold face is better than a black or a semi-bold one, which will do.
    for (const QFileInfo &file : QFileInfo(path).dir().entryInfoList(QDir::Files, QDir::Name)) {
        const QString other = file.filePath();
        const Result<Typeface> first = isOutlineFontName(other) ? Typeface::open(other) : Failure{};
        for (const int index :
             first && first->family() == regular->family() ? first->facesOfFile() : QList<int>()) {
            const Result<Typeface> face = index == 0 ? first : Typeface::open(other, index);

            // FreeType gives all named styles of a variable font the flags of its default one.
            if (!face || face->style().isItalic
                || (!face->style().isBold && !face->faceName().endsWith(" Bold")))
                continue;
            typeface.bold = {other, index == 0 ? QString() : face->faceName()};
            if (face->isOrdinaryCut())
                return typeface;
        }
    }
    return typeface;
}

Result<CopiedTypeface> copyTypeface(const ThemeTypeface &typeface, const QString &folder)
{
    std::vector<OutputFile> files;
    const Result<FontFace> regular = copyFace(typeface.regular, folder, files);
    const Result<FontFace> bold = regular ? copyFace(typeface.bold, folder, files) : regular;
    return bold ? Result(CopiedTypeface{*regular, *bold, files}) : bold.failure();
}

QString argumentForCopy(const FontFace &face)
{
    QString path =
        isStockFile(face.path) ? face.path.sliced(stockLibraryFolder().size() + 1) : face.path;
    return '<' + path.replace('/', '\\')
           + (face.name.isEmpty() ? QString() : '|' + face.name.simplified()) + '>';
}

} // namespace edip
