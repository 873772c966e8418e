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

} // namespace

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

} // namespace edip
