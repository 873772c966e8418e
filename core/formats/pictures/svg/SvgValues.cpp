#include "formats/pictures/svg/SvgValues.h"

#include <QRegularExpression>
#include <QtMath>

#include <algorithm>

namespace edip {
namespace {

struct Quantity {
    double number = 0;
    QString unit;
};

/// Numbers may touch, as in "1-2.5.5".
std::optional<QList<Quantity>> quantitiesIn(const QString &text)
{
    static const QRegularExpression form(
        R"(\G\s*+([-+]?(?:\d++\.?\d*+|\.\d++)(?:e[-+]?\d++)?)(%|[a-z]*+)\s*+[,/]?)",
        QRegularExpression::CaseInsensitiveOption);
    QList<Quantity> quantities;
    qsizetype end = 0;
    for (const QRegularExpressionMatch &match : form.globalMatch(text)) {
        quantities.append({match.capturedView(1).toDouble(), match.captured(2).toLower()});
        end = match.capturedEnd();
    }
    const bool areFinite = std::ranges::all_of(
        quantities, [](const Quantity &each) { return std::isfinite(each.number); });
    return areFinite && text.sliced(end).trimmed().isEmpty() ? std::optional(quantities)
                                                             : std::nullopt;
}

std::optional<double> lengthOf(const Quantity &length, double whole, double resolution)
{
    static const QHash<QString, double> perInch = {
        {"in", 1}, {"cm", 2.54}, {"mm", 25.4}, {"pt", 72}, {"pc", 6}};
    if (length.unit.isEmpty() || length.unit == "px")
        return length.number;
    if (length.unit == "%")
        return length.number * whole / 100;
    if (perInch.contains(length.unit))
        return length.number * resolution / perInch[length.unit];
    return std::nullopt;
}

double degreesOf(const Quantity &angle)
{
    return angle.unit == "rad"    ? qRadiansToDegrees(angle.number)
           : angle.unit == "turn" ? angle.number * 360
           : angle.unit == "grad" ? angle.number * 0.9
                                  : angle.number;
}

QColor colourOfFunction(QStringView name, const QList<Quantity> &parts)
{
    QColor colour;
    if (name.startsWith(u"hsl")) {
        const double turns = degreesOf(parts[0]) / 360;
        const auto share = [&](int i) {
            return float(std::clamp(parts[i].number / 100, 0.0, 1.0));
        };
        colour = QColor::fromHslF(float(turns - std::floor(turns)), share(1), share(2)).rgb();
    } else {
        // A percentage is rounded down; the bytes of existing projects rest on that.
        const auto level = [&](int i) {
            return int(std::clamp(parts[i].number * (parts[i].unit == "%" ? 2.55 : 1), 0.0, 255.0));
        };
        colour.setRgb(level(0), level(1), level(2));
    }
    if (parts.size() == 4) {
        const double alpha = parts[3].number / (parts[3].unit == "%" ? 100 : 1);
        colour.setAlphaF(float(std::clamp(alpha, 0.0, 1.0)));
    }
    return colour;
}

bool applyStep(QTransform &transform, const QString &name, const QList<Quantity> &arguments)
{
    const qsizetype count = arguments.size();
    const auto at = [&arguments](int i) { return arguments.value(i).number; };
    const double angle = degreesOf(arguments.value(0));
    if (name == "matrix" && count == 6)
        transform = QTransform(at(0), at(1), at(2), at(3), at(4), at(5)) * transform;
    else if (name == "translate" && (count == 1 || count == 2))
        transform.translate(at(0), at(1));
    else if (name == "scale" && (count == 1 || count == 2))
        transform.scale(at(0), at(int(count) - 1));
    else if (name == "rotate" && (count == 1 || count == 3))
        transform.translate(at(1), at(2)).rotate(angle).translate(-at(1), -at(2));
    else if (name == "skewX" && count == 1)
        transform.shear(std::tan(qDegreesToRadians(angle)), 0);
    else if (name == "skewY" && count == 1)
        transform.shear(0, std::tan(qDegreesToRadians(angle)));
    else
        return false;
    static const QStringList units = {"", "px", "deg", "rad", "grad", "turn"};
    return std::ranges::all_of(arguments,
                               [](const Quantity &each) { return units.contains(each.unit); });
}

} // namespace

std::optional<QColor> svgColour(const QString &text)
{
    static const QRegularExpression function(R"(^(rgba?|hsla?)\(([^)]*+)\)$)");

    // A colour of a profile follows its equivalent in sRGB.
    QString name = text.section("icc-color(", 0, 0).trimmed().toLower();
    if (const QRegularExpressionMatch match = function.match(name); match.hasMatch()) {
        const QList<Quantity> parts = quantitiesIn(match.captured(2)).value_or(QList<Quantity>());
        return parts.size() == 3 || parts.size() == 4
                   ? std::optional(colourOfFunction(match.capturedView(1), parts))
                   : std::nullopt;
    }
    if (name.startsWith('#') && name.size() == 5)
        name = QString("#%1%1%2%2%3%3%4%4").arg(name[1], name[2], name[3], name[4]);
    if (name.startsWith('#') && name.size() == 9) // Qt has the alpha first.
        name = '#' + name.last(2) + name.sliced(1, 6);
    const QColor colour = QColor::fromString(name == "rebeccapurple" ? "#663399" : name);
    return colour.isValid() ? std::optional(colour) : std::nullopt;
}

std::optional<double> svgLength(QStringView text, double whole, double resolution)
{
    const std::optional<QList<Quantity>> all = quantitiesIn(text.toString());
    return all && all->size() == 1 ? lengthOf(all->front(), whole, resolution) : std::nullopt;
}

std::optional<QList<double>> svgLengths(const QString &text, double whole)
{
    const std::optional<QList<Quantity>> all = quantitiesIn(text);
    if (!all)
        return std::nullopt;
    QList<double> lengths;
    for (const Quantity &each : *all) {
        const std::optional<double> length = lengthOf(each, whole, CssResolution);
        if (!length)
            return std::nullopt;
        lengths.append(*length);
    }
    return lengths;
}

std::optional<QTransform> svgTransform(const QString &text)
{
    static const QRegularExpression step(R"(\G\s*+(\w++)\s*+\(([^)]*+)\)\s*+,?)");
    QTransform transform;
    qsizetype end = 0;
    for (const QRegularExpressionMatch &match : step.globalMatch(text)) {
        const std::optional<QList<Quantity>> arguments = quantitiesIn(match.captured(2));
        if (!arguments || !applyStep(transform, match.captured(1), *arguments))
            return std::nullopt;
        end = match.capturedEnd();
    }
    return end == text.size() || text == "none" ? std::optional(transform) : std::nullopt;
}

std::optional<QRectF> svgViewBox(const QString &text)
{
    const QList<double> sides = svgLengths(text, 0).value_or(QList<double>());
    return sides.size() == 4 && sides[2] > 0 && sides[3] > 0
               ? std::optional(QRectF(sides[0], sides[1], sides[2], sides[3]))
               : std::nullopt;
}

QRectF fittedInto(const QRectF &viewport, QSizeF content, const QString &preserveAspectRatio)
{
    const auto says = [&](const QString &word) { return preserveAspectRatio.contains(word); };
    if (says("none"))
        return viewport;
    const QSizeF size = content.scaled(
        viewport.size(), says("slice") ? Qt::KeepAspectRatioByExpanding : Qt::KeepAspectRatio);
    const auto share = [&says](const QString &axis) {
        return says(axis + "Min") ? 0 : says(axis + "Max") ? 1 : 0.5;
    };
    return {viewport.topLeft()
                + QPointF((viewport.width() - size.width()) * share("x"),
                          (viewport.height() - size.height()) * share("Y")),
            size};
}

QTransform mappingOf(const QRectF &from, const QRectF &to)
{
    const double across = to.width() / from.width();
    const double down = to.height() / from.height();
    return {across, 0, 0, down, to.x() - from.x() * across, to.y() - from.y() * down};
}

} // namespace edip
