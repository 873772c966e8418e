#include "edit/FontDraft.h"

#include "compiler/assets/fonts/Repertoire.h"
#include "compiler/sources/StockLibrary.h"
#include "formats/fonts/TextLayout.h"
#include "insight/AssetPicture.h"
#include "insight/Choices.h"
#include "insight/Lookup.h"
#include "insight/ShownFont.h"

#include <QFileInfo>
#include <QPainter>

namespace edip {
namespace {

/// Each text once, without alignment letters and the numbers of strings.
QStringList textsOf(const CompileResult &build)
{
    QStringList texts;
    const auto add = [&texts](const CodedText &text, qsizetype skipped) {
        const auto end = std::ranges::find_if(
            text, [](CodedCharacter each) { return each.code < ' ' && !each.isOpen(); });
        texts += readableText({text.begin(), end}).mid(skipped).split('|');
    };
    for (const auto &[key, object] : build.sourceMap) {
        add(object.text, 0);
        for (const CommandSource &source : object.commands) {
            const Command &command = source.command;
            const CommandId id = command.id();
            if (definesLabelledKey(id))
                add(source.text, command.data.size() - parseKeyLabel(command.data).text.size());
            else if (drawsText(id))
                add(source.text, 0);
        }
    }
    texts.removeIf([](const QString &text) { return text.trimmed().isEmpty(); });
    texts.removeDuplicates();
    return texts;
}

/// Each shows as many characters as it can that the ones before do not.
QStringList mostTelling(const QStringList &texts)
{
    constexpr int MostLines = 8;
    constexpr int LongestLine = 60;
    QStringList chosen;
    QSet<QChar> shown;
    const auto novelty = [&shown](const QString &text) {
        const QString line = text.left(LongestLine);
        return QSet<QChar>(line.begin(), line.end()).subtract(shown).size();
    };
    while (chosen.size() < MostLines && !texts.isEmpty()) {
        const QString best = std::ranges::max(texts, {}, novelty).left(LongestLine);
        if (novelty(best) == 0)
            break;
        shown.unite({best.begin(), best.end()});
        chosen.append(best);
    }
    return chosen;
}

QImage stacked(const QList<QImage> &lines, QRgb background)
{
    constexpr int Margin = 6;
    QSize size(0, 0);
    for (const QImage &line : lines)
        size = {std::max(size.width(), line.width()), size.height() + line.height()};
    QImage picture(size + QSize(2 * Margin, 2 * Margin), QImage::Format_RGB32);
    picture.fill(background);
    QPainter painter(&picture);
    QPoint place(Margin, Margin);
    for (const QImage &line : lines) {
        painter.drawImage(place, line);
        place.ry() += line.height();
    }
    return picture;
}

} // namespace

FontDraft FontDraft::usualFor(const CompileResult &build)
{
    const bool hasColour = build.model && build.model->hasColour();
    FontDraft draft{.path = stockTypefaceFolder()
                            + (hasColour ? "/Inter-Regular.otf" : "/DejaVuSans.ttf"),
                    .height = hasColour ? 24 : 13,
                    .isSmooth = hasColour};
    for (const auto &[key, source] : allCommands(build)) {
        if (source.command.id() == CommandId::SetDisplayColours) {
            draft.ink = paletteColour(build, source.command.number(0)).value_or(draft.ink);
            draft.background =
                paletteColour(build, source.command.number(1)).value_or(draft.background);
            return draft;
        }
    }
    return draft;
}

Result<AssetLine> FontDraft::line(const CompileResult &build, int page) const
{
    const Result<QString> file = fileArgument(build, path, face);
    const Result<QString> second =
        secondPath.isEmpty() ? QString() : fileArgument(build, secondPath);
    if (!file || !second)
        return (file ? second : file).failure();
    QStringList arguments = {*file, QString::number(height)};
    if (isSmooth)
        arguments << rgbText(ink) << rgbText(background);
    if (!onlyCharacters.isEmpty())
        arguments << '"' + QString(onlyCharacters).replace('"', "\",34,\"") + '"';
    if (!second->isEmpty())
        arguments << *second;
    return addAssetLine(build, ObjectKind::Font, arguments.join(", "), page);
}

Result<QString> copyFontToProject(const CompileResult &build, const QString &path)
{
    const QFileInfo mainFile(build.sourceFiles.value(0));
    if (isStockFile(path) || !mainFile.exists() || liesWithin(path, mainFile.absolutePath()))
        return path;
    const Result<OutputFile> copy = copyInFolder(path, mainFile.absolutePath() + "/fonts");
    if (!copy)
        return copy.failure();
    const Status written =
        QFileInfo::exists(copy->path) ? Done{} : writeFileAndFolders(copy->path, copy->contents);
    return written ? Result(copy->path) : written.failure();
}

FontPreview previewFont(const CompileResult &build, const ObjectKey &font)
{
    const Repertoire &repertoire = *build.fonts.at(font).repertoire;
    const std::optional<std::u32string> &named = repertoire.parts().onlyCharacters;
    const QStringList texts =
        named ? QStringList(QString::fromStdU32String(*named)) : textsOf(build);
    FontPreview preview;
    for (const char32_t character : texts.join(QString()).toUcs4()) {
        const bool isShaped = build.symbols.textMode == TextMode::Shaped
                              && (isDrawnInCluster(character) || steersShaping(character));
        if (!isShaped && !repertoire.has(character))
            preview.lacking += character;
    }
    for (const auto &[key, asset] : build.assets) {
        if (key.kind == font.kind && key.number == font.number && asset)
            preview.bytes += asset->stored.size();
    }

    const ShownFont shown(build, font);
    QList<QImage> lines;
    for (const QString &text :
         texts.isEmpty() ? QStringList("AaBbGgQq 0123456789") : mostTelling(texts))
        lines.append(shown.pictureOf(
            encodeString(text, {}, std::max(build.symbols.textMode, TextMode::Unicode))));
    preview.picture = stacked(lines, paperOf(shown.asset().images));
    return preview;
}

} // namespace edip
