#include "edit/AssetLines.h"

#include "compiler/sources/FileLocator.h"
#include "compiler/sources/StockLibrary.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "formats/Files.h"
#include "formats/TextFile.h"
#include "formats/fonts/Sfnt.h"
#include "formats/pictures/G16.h"
#include "formats/pictures/PictureFile.h"
#include "formats/pictures/svg/Svg.h"
#include "language/Directives.h"
#include "language/Parser.h"

#include <QDir>
#include <QRegularExpression>

namespace edip {

bool isAssetFile(const QString &path)
{
    static const QStringList suffixes = {"bmp", "png", "gif", "jpg", "jpeg",
                                         "tga", "svg", "g16", "i16", "fxt"};
    return suffixes.contains(QFileInfo(path).suffix().toLower()) || isTypefaceName(path);
}

Result<ObjectKind> likelyAssetKind(const Model &model, const QString &path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "fxt" || isTypefaceName(path))
        return ObjectKind::Font;
    const Result<QByteArray> bytes = readFile(path);
    if (!bytes)
        return bytes.failure();
    if (hasCommand(model, CommandId::DefineInstrument) && suffix == "i16")
        return ObjectKind::Instrument;
    if (const Result<ImageSet> images = decodeG16(*bytes);
        images && model.imageCoding == ImageCoding::G16) {
        return images->firstNumber > 0     ? ObjectKind::Font
               : images->frames.size() > 1 ? ObjectKind::Animation
                                           : ObjectKind::Picture;
    }
    if (looksLikeSvg(*bytes))
        return ObjectKind::Picture;
    const Result<std::vector<PictureFrame>> frames = decodePictureFrames(*bytes, suffix);
    if (!frames)
        return isAssetFile(path)
                   ? frames.failure()
                   : Failure{Tr::tr("this is no picture or font for the %1").arg(model.name)};
    return frames->size() > 1 && hasCommand(model, CommandId::StartAnimation)
               ? ObjectKind::Animation
               : ObjectKind::Picture;
}

Result<int> freeObjectNumber(const CompileResult &build, ObjectKind kind)
{
    const int last = kind == ObjectKind::Font ? build.model->maxFontNumber : 255;
    for (int number = 1; number <= last; ++number) {
        const bool isTaken =
            isOnAnyPage(build.sourceMap, kind, number) || build.assets.contains({kind, number, 0});
        const bool endsText = kind == ObjectKind::String && (number == '\n' || number == '\r');
        if (!isTaken && !endsText)
            return number;
    }
    return Failure{Tr::tr("all numbers up to %1 are taken").arg(describe({kind, last}))};
}

TextEdit insertAssetLines(const CompileResult &build, const QString &lines)
{
    const QString &file = build.sourceFiles.front();
    const QString text = build.sourceTexts.value(file);
    int anchor = 0;
    int number = 0;
    for (const QStringView line : splitLines(text)) {
        ++number;
        const Statement statement = parseLine(line);
        const DirectiveSpec *spec = statement.kind == Statement::Kind::Directive
                                        ? findDirective(statement.name, *build.model).spec
                                        : nullptr;
        if (isRunByMacro(statement) || (spec && spec->object && isMacro(spec->object->kind)))
            break;
        if (statement.kind == Statement::Kind::Model
            || (spec && (spec->object || spec->id == DirectiveId::Include)))
            anchor = number;
    }
    return TextEdit::insertAfter(file, std::max(anchor, 1), lines);
}

Result<QString> fileArgument(const CompileResult &build, const QString &path, const QString &face)
{
    // A project that was never saved has no folder yet.
    const QFileInfo mainFile(build.sourceFiles.value(0));
    QString name = isStockFile(path)   ? path.sliced(stockLibraryFolder().size() + 1)
                   : mainFile.exists() ? mainFile.absoluteDir().relativeFilePath(path)
                                       : QFileInfo(path).absoluteFilePath();
    if (name.contains(QRegularExpression(R"([>?\\\r\n])")))
        return Failure{Tr::tr("source cannot name a file with '>', '?' or a backslash; rename it")};
    return QString('<' + name.replace('/', '\\') + (face.isEmpty() ? "" : '|' + face.simplified())
                   + '>');
}

QString rgbText(QRgb colour)
{
    return '$' + QString::number(colour & RGB_MASK, 16).toUpper().rightJustified(6, '0');
}

Result<QString> folderForFiles(const CompileResult &build)
{
    const QString &mainFile = build.sourceFiles.front();
    if (!QFileInfo::exists(mainFile))
        return Failure{Tr::tr("save the project first, so that it has a folder for its files")};
    return folderOf(mainFile);
}

Result<OutputFile> copyInFolder(const QString &path, const QString &folder)
{
    const Result<QByteArray> bytes = readFile(path);
    return bytes ? Result(placedInFolder({path, *bytes}, folder)) : bytes.failure();
}

OutputFile placedInFolder(const OutputFile &original, const QString &folder)
{
    const QFileInfo file(original.path);
    QString copy = folder + '/' + file.fileName();
    for (int count = 2; QFileInfo::exists(copy); ++count) {
        if (const Result<QByteArray> there = readFile(copy); there && *there == original.contents)
            break;
        copy = folder + '/' + file.completeBaseName() + '-' + QString::number(count) + '.'
               + file.suffix();
    }
    return {copy, original.contents};
}

Result<AssetLine> addAssetLine(const CompileResult &build, ObjectKind kind,
                               const QString &arguments, int page)
{
    if (!build.model)
        return Failure{Tr::tr("the project names no display yet")};
    const Result<int> number = freeObjectNumber(build, kind);
    if (!number)
        return number.failure();
    const QString pageText = page == 0 ? QString() : QString("[%1]").arg(page);
    return AssetLine{{kind, *number, page},
                     insertAssetLines(build, directiveFor({kind}).keyword + ": "
                                                 + QString::number(*number) + pageText + ", "
                                                 + arguments)};
}

} // namespace edip
