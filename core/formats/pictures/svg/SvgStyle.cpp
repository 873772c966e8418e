#include "formats/pictures/svg/SvgStyle.h"

#include "formats/pictures/svg/SvgValues.h"

#include <QRegularExpression>

#include <algorithm>

namespace edip {
namespace {

enum class Handling { Inherited, Own, NotDrawn };

/// Of the properties that may be attributes too.
const QHash<QString, Handling> &presentationAttributes()
{
    static const QHash<QString, Handling> all = [] {
        QHash<QString, Handling> table;
        const auto add = [&table](Handling handling, const QString &names) {
            for (const QString &name : names.split(' '))
                table[name] = handling;
        };
        add(Handling::Inherited,
            "clip-rule color fill fill-opacity fill-rule image-rendering paint-order stroke "
            "stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit "
            "stroke-opacity stroke-width visibility");
        add(Handling::Own, "clip-path display mask mask-type opacity overflow solid-color "
                           "solid-opacity stop-color stop-opacity transform transform-origin "
                           "transform-box vector-effect");
        add(Handling::NotDrawn, "clip color-interpolation comp-op filter marker-end marker-mid "
                                "marker-start viewport-fill");
        return table;
    }();
    return all;
}

/// Those of text, filters and editors, hints, and what places a drawing on a web page.
bool changesNoShape(const QString &property)
{
    static const QRegularExpression harmless(
        "^(-|font|text-|line-|letter-|word-|white-space|writing-mode|direction|unicode-bidi|"
        "baseline-|(dominant|alignment)-baseline|glyph-|kerning|block-progression|inline-size|"
        "shape-|flood-|lighting-color|color-(interpolation-filters|rendering|profile)|"
        "enable-background|isolation|cursor|pointer-events|user-select|transition|flex|margin|"
        "vertical-align|position|top|left|(max-|min-)?(width|height)$)");
    return property.contains(harmless);
}

} // namespace

void SvgReport::doubt(const QString &what)
{
    constexpr int MostNamed = 8;
    constexpr int LongestName = 48;
    const QString name =
        what.size() > LongestName ? what.first(LongestName).simplified() + "…" : what.simplified();
    if (doubts.size() < MostNamed && !doubts.contains(name))
        doubts.append(name);
}

SvgStyle::SvgStyle(const SvgElement &element, SvgReport &report)
    : m_report(&report)
{
    for (const SvgElement *each = &element; each; each = each->parent)
        m_lineage.insert(m_lineage.begin(), each);
}

SvgStyle SvgStyle::within(const SvgElement &child) const
{
    SvgStyle style = *this;
    style.m_lineage.push_back(&child);
    return style;
}

QString SvgStyle::textAt(std::size_t depth, const QString &property, int &lookUpsLeft) const
{
    const bool isInherited = presentationAttributes().value(property) == Handling::Inherited;
    QString value = m_lineage[depth]->properties.value(property);
    while ((value == "inherit" || (value.isEmpty() && isInherited)) && depth > 0)
        value = m_lineage[--depth]->properties.value(property);
    m_report->characters += value.size();

    // The innermost first, since a fallback may be a variable again.
    static const QRegularExpression variable(
        R"(^var\(\s*+(--[^\s,)]++)\s*+(?:,((?:[^()]++|\((?2)\))*+))?\))");
    for (qsizetype at = value.lastIndexOf("var("); at >= 0; at = value.lastIndexOf("var(")) {
        const QRegularExpressionMatch match = variable.match(value.sliced(at));
        if (!match.hasMatch() || --lookUpsLeft < 0)
            break;
        const QString given = textAt(depth, match.captured(1), lookUpsLeft);
        if (given.isEmpty() && !match.hasCaptured(2) && at == 0)
            break;
        value.replace(at, match.capturedLength(), given.isEmpty() ? match.captured(2) : given);
    }
    return value == "inherit" ? QString() : value.trimmed();
}

QString SvgStyle::text(const QString &property) const
{
    int lookUpsLeft = 16; // Variables may name each other in a circle.
    return textAt(m_lineage.size() - 1, property, lookUpsLeft);
}

QString SvgStyle::word(const QString &property, const QStringList &words) const
{
    const QString value = text(property);
    for (const QString &word : words) {
        if (word.compare(value, Qt::CaseInsensitive) == 0)
            return word;
    }
    doubt(property, value);
    return words.front();
}

double SvgStyle::opacity(const QString &property) const
{
    return std::clamp(length(property, 1).value_or(1), 0.0, 1.0);
}

std::optional<QColor> SvgStyle::colour(const QString &text) const
{
    const auto isCurrent = [](const QString &value) {
        return value.compare("currentColor", Qt::CaseInsensitive) == 0;
    };
    const QString value = isCurrent(text) ? this->text("color") : text;
    const std::optional<QColor> colour =
        value.isEmpty() || isCurrent(value) ? QColor(Qt::black) : svgColour(value);
    if (!colour)
        m_report->doubt(value);
    return colour;
}

std::optional<double> SvgStyle::lengthIn(const QString &name, const QString &value,
                                         double whole) const
{
    if (value.isEmpty() || value == "auto")
        return std::nullopt;
    const std::optional<double> length = svgLength(value, whole);
    if (!length)
        doubt(name, value);
    return length;
}

std::optional<double> SvgStyle::length(const QString &property, double whole) const
{
    return lengthIn(property, text(property), whole);
}

std::optional<double> SvgStyle::lengthAttribute(const QString &attribute, double whole) const
{
    return lengthIn(attribute, element().attributes.value(attribute), whole);
}

void SvgStyle::doubt(const QString &name, const QString &value) const
{
    if (!value.isEmpty())
        m_report->doubt(name + ": " + value);
}

void SvgStyle::doubtUnknownProperties() const
{
    static const QStringList neutral = {"none",  "normal",      "auto", "initial",  "inherit",
                                        "unset", "transparent", "sRGB", "src-over", "0"};
    QStringList unknown;
    for (const auto &[name, value] : element().properties.asKeyValueRange()) {
        m_report->characters += name.size();
        const bool isGeometry = element().parent && (name == "width" || name == "height");
        if (presentationAttributes().value(name, Handling::NotDrawn) == Handling::NotDrawn
            && !neutral.contains(value, Qt::CaseInsensitive)
            && (isGeometry || !changesNoShape(name)))
            unknown.append(name);
    }
    unknown.sort();
    for (const QString &name : std::as_const(unknown))
        m_report->doubt(name);
}

bool isPresentationAttribute(const QString &name)
{
    return presentationAttributes().contains(name);
}

bool isNewerColour(const QString &value)
{
    static const QRegularExpression function(
        R"(^(color|color-mix|(ok)?l(ab|ch)|hwb|light-dark)\()");
    return value.contains(function);
}

} // namespace edip
