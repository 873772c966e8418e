#include "compiler/panel/PanelSurvey.h"
#include "device/Tr.h"
#include "formats/Characters.h"
#include "formats/fonts/TerminalFont.h"

#include <algorithm>

namespace edip {
namespace {

/// What the read-out has to show in any case: each name, or the sample and both limits with the
/// font's digits in place of dashes.
QByteArrayList textsToFit(const ValueDefinition &value, const CharacterCodes &codes, int page)
{
    QByteArrayList texts;
    for (const CodedText &words : value.wordsOn(page)) {
        const Result<CodedText> bound = codes.bind(words, page);
        texts.append(bound ? codesOf(*bound) : QByteArray());
    }
    const ValueFormat &format = value.format;
    if (format.kind != ValueKind::Number)
        return texts;

    const NumberSample &look = format.look;
    const QByteArray unit = texts.takeFirst();
    const auto add = [&](int wholeDigits, bool isNegative) {
        texts.append(
            QByteArray(isNegative       ? "-"
                       : look.showsPlus ? "+"
                                        : "")
            + QByteArray(wholeDigits, '0')
            + QByteArray(look.groupSign ? (wholeDigits - 1) / 3 : 0, look.groupSign.value_or(' '))
            + (look.decimals > 0 ? look.decimalSign + QByteArray(look.decimals, '0') : QByteArray())
            + unit);
    };
    add(look.wholeDigits, format.initial.number.value_or(0) < 0);
    for (const int limit :
         format.limits ? QList{format.limits->minimum, format.limits->maximum} : QList<int>())
        add(int(QString::number(std::abs(limit) / format.scale()).size()), limit < 0);
    return texts;
}

void checkReadOut(const PanelSource &source, const ValuePlace &place, int page)
{
    const int number = place.font;
    const ImageSet *stored = source.definitions.findImages({ObjectKind::Font, number, page});
    const Font &font = stored ? *stored : terminalFont(source.model);
    const ValueDefinition &value = source.symbols.values[place.value()];
    const SourceLocation &line = source.sourceOf(place.ref).location;
    const auto warn = [&](Warning warning, const QString &message) {
        source.reporter.setPlacedAt(source.sourceMap.at(place.ref.macro).placedAt());
        source.reporter.warnAt(
            warning, line, page == 0 ? message : Tr::tr("on page %1, %2").arg(page).arg(message));
        source.reporter.setPlacedAt(nullptr);
    };
    if (!stored && number != 0)
        warn(Warning::Undefined, Tr::tr("this is drawn in %1, which is not defined")
                                     .arg(describe({ObjectKind::Font, number})));

    // A language may choose either decimal sign, and any number may turn out negative.
    QByteArray needed = value.format.kind == ValueKind::Number ? "0123456789-" : "";
    needed += value.format.look.decimals > 0 ? QByteArray(1, value.format.look.decimalSign) : "";
    const QByteArrayList texts = textsToFit(value, source.symbols.codes, page);
    for (const char code : needed + texts.join()) {
        if (code > ' ' && !font.frame(code))
            warn(Warning::MissingGlyph,
                 Tr::tr("font %1 lacks %2, which '%3' can show")
                     .arg(QString::number(number), describeCharacter(code), value.name));
    }

    const TextMetrics metrics = metricsOf(source.model, place.style, SettingsOfTexts);
    const int height = font.size().height();
    int width = 0;
    for (const QByteArray &text : texts)
        width = std::max(width, layOutText(text, font, height, metrics).size.width());
    if (width > place.room())
        warn(Warning::NarrowReadOut,
             Tr::tr("'%1' needs %n pixels, but the read-out has %2", nullptr, width)
                 .arg(value.name)
                 .arg(place.room()));

    // Nothing cuts a text off there, so what stands over would never be erased.
    const int rows = place.statement.area(0).height();
    if (const int own = height * metrics.zoom.height(); place.drawing.size() > 1 && own > rows)
        warn(Warning::NarrowReadOut,
             Tr::tr("the text is %n pixels high, but the read-out has %1", nullptr, own).arg(rows));
}

/// All that checkReadOut() takes from a place, apart from its line.
using ReadOutShape = std::array<int, 12>;

ReadOutShape shapeOf(const Model &model, const ValuePlace &place)
{
    const auto [zoom, lineGap, padding, spaceWidth, hasFlashMarks] =
        metricsOf(model, place.style, SettingsOfTexts);
    return {place.value(),
            place.font,
            place.room(),
            place.statement.area(0).height(),
            int(place.drawing.size()),
            zoom.width(),
            zoom.height(),
            padding.width(),
            padding.height(),
            lineGap,
            spaceWidth,
            int(hasFlashMarks)};
}

} // namespace

/// Parts repeat a read-out on many screens, so one that fits stands for all of its shape.
void checkReadOuts(const PanelSource &source, const Panel &panel, const std::set<int> &pages)
{
    std::map<ReadOutShape, std::optional<int>> fitsOnPage;
    std::map<const PanelScreen *, std::vector<std::pair<const ValuePlace *, std::optional<int> *>>>
        readOuts;
    for (const auto &[key, screen] : panel.screens) {
        for (const ValuePlace &place : screen.places) {
            if (place.statement.id() == CommandId::DrawReadOut)
                readOuts[&screen].emplace_back(&place, &fitsOnPage[shapeOf(source.model, place)]);
        }
    }
    for (const int page : pages) {
        for (const auto &[key, screen] : panel.screens) {
            if (key.page != 0)
                continue;
            for (const auto &[place, fitsOn] : readOuts[&panel.screenOn(key.number, page)]) {
                if (*fitsOn == page)
                    continue;
                const qint64 findings = source.reporter.findingCount();
                checkReadOut(source, *place, page);
                if (source.reporter.findingCount() == findings)
                    *fitsOn = page;
            }
        }
    }
}

} // namespace edip
