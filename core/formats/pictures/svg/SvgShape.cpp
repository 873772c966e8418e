#include "formats/pictures/svg/SvgShape.h"

#include "device/Tr.h"
#include "formats/pictures/QuietDecoding.h"
#include "formats/pictures/svg/SvgPaint.h"
#include "formats/pictures/svg/SvgValues.h"

#include <QRegularExpression>
#include <QSvgRenderer>

#include <algorithm>

namespace edip {
namespace {

/// `outline` is a tag's name and attributes.
SvgCoat coatOf(const QString &outline, const SvgPaint &paint = {"#000"}, const QString &stroke = {})
{
    const QString role = stroke.isEmpty() ? " fill='" : stroke + " fill='none' stroke='";
    return {("<svg viewBox='0 0 1 1'>" + paint.gradient + '<' + outline + " id='shape'" + role
             + paint.value + "'/></svg>")
                .toUtf8(),
            paint.opacity};
}

QString rectangleTag(const QRectF &area)
{
    return "rect"
           + numberAttributes({{"x", area.x()},
                               {"y", area.y()},
                               {"width", area.width()},
                               {"height", area.height()}});
}

/// The stroke starts where dashes have to, which Qt's own rounded rectangle does not.
QString roundedPathTag(const QRectF &area, QSizeF corner)
{
    const auto step = [](const QString &command, double x, double y) {
        return command + numberText(x) + ' ' + numberText(y);
    };
    const QString arc = step("A", corner.width(), corner.height()) + " 0 0 1 ";
    const QRectF inner =
        area.adjusted(corner.width(), corner.height(), -corner.width(), -corner.height());
    return "path d='" + step("M", inner.left(), area.top()) + step("L", inner.right(), area.top())
           + step(arc, area.right(), inner.top()) + step("L", area.right(), inner.bottom())
           + step(arc, inner.right(), area.bottom()) + step("L", inner.left(), area.bottom())
           + step(arc, area.left(), inner.bottom()) + step("L", area.left(), inner.top())
           + step(arc, inner.left(), area.top()) + "Z'";
}

/// A line without length is a dot if it has caps, but Qt draws one only where the ends differ.
constexpr double DotLength = 1e-4;

/// With such dots, and with a line for an arc without a radius, which Qt leaves out.
QString mendedPath(QString data)
{
    const auto form = [](QString pattern) { // With # for any number, and @ for a zero.
        return QRegularExpression(pattern.replace('#', R"(-?(?:\d++\.?\d*+|\.\d++))")
                                      .replace('@', R"(-?(?:0++\.?0*+|\.0++)(?!\d))")
                                      .replace('_', R"([\s,]*+)"));
    };
    static const QRegularExpression dot =
        form("((?:(M)|m)_(#)_(#)_)"
             R"((?:[hvlc](?:_@)++|(?=[Zz])|(?(2)(?:H_\3|V_\4|L_\3(?:\.0+)?_\4)(?:\.0+)?|(?!))))"
             "_[Zz]?(?=_(?:[Mm]|$))");
    const QString flat = "_(?:@_#|#_@)_#_[01]_[01](?=_#_#_(?:[A-DF-Za-df-z]|$))";
    static const QRegularExpression absoluteArc = form('A' + flat);
    static const QRegularExpression relativeArc = form('a' + flat);
    return data.replace(dot, "\\1h" + QString::number(DotLength, 'f'))
        .replace(absoluteArc, "L")
        .replace(relativeArc, "l");
}

class ShapeReader
{
public:
    ShapeReader(const SvgStyle &style, const SvgSpace &space)
        : m_style(style)
        , m_space(space)
        , m_dashes(dashes())
    {}

    /// Empty if there is nothing to draw.
    QString outline() const
    {
        const SvgElement &element = m_style.element();
        if (element.name == "rect")
            return rectangle();
        if (element.name == "line") {
            const QLineF line(across("x1"), down("y1"), across("x2"), down("y2"));
            return "line"
                   + numberAttributes({{"x1", line.x1()},
                                       {"y1", line.y1()},
                                       {"x2", line.x2() + (line.isNull() ? DotLength : 0)},
                                       {"y2", line.y2()}});
        }
        if (element.name == "circle" || element.name == "ellipse") {
            const double radius = m_style.lengthAttribute("r", m_space.diagonal()).value_or(0);
            const QSizeF half = element.name == "circle" ? QSizeF(radius, radius) : radii();
            return half.isEmpty() ? QString()
                                  : "ellipse"
                                        + numberAttributes({{"cx", across("cx")},
                                                            {"cy", down("cy")},
                                                            {"rx", half.width()},
                                                            {"ry", half.height()}});
        }
        const QString name = element.name == "path" ? "d" : "points";
        const QString data = element.attributes.value(name);
        return data.isEmpty()
                   ? QString()
                   : element.name + ' ' + name + "=\"" + mendedPath(data).toHtmlEscaped() + '"';
    }

    /// The attributes of the stroke; empty if it has no width.
    QString stroke() const
    {
        const double width = m_style.length("stroke-width", m_space.diagonal()).value_or(1);
        if (width <= 0)
            return {};
        QString pen =
            numberAttributes({{"stroke-width", width},
                              {"stroke-miterlimit",
                               std::max(m_style.length("stroke-miterlimit", 0).value_or(4), 1.0)}});
        pen += wordAttribute("stroke-linecap", {"butt", "round", "square"})
               + wordAttribute("stroke-linejoin", {"miter", "round", "bevel"})
               + wordAttribute("vector-effect", {"none", "non-scaling-stroke"});
        if (m_dashes.isEmpty())
            return pen;
        m_style.doubt("pathLength", m_style.element().attributes.value("pathLength"));

        // Qt measures the dashes of a hairline only roughly.
        const double scale = std::sqrt(std::abs(m_space.toPixels.determinant()));
        if (width * scale <= 1 && m_style.element().name != "line")
            m_style.doubt("stroke-dasharray", m_style.text("stroke-dasharray"));
        QStringList lengths;
        for (qsizetype i = 0; i < m_dashes.size(); ++i) // A dash without length is a dot too.
            lengths.append(numberText(i % 2 == 0 && m_dashes[i] == 0 ? width / 100 : m_dashes[i]));
        return pen + " stroke-dasharray='" + lengths.join(' ') + '\''
               + numberAttributes(
                   {{"stroke-dashoffset",
                     m_style.length("stroke-dashoffset", m_space.diagonal()).value_or(0)}});
    }

private:
    double across(const QString &name) const
    {
        return m_style.lengthAttribute(name, m_space.viewport.width()).value_or(0);
    }

    double down(const QString &name) const
    {
        return m_style.lengthAttribute(name, m_space.viewport.height()).value_or(0);
    }

    QString wordAttribute(const QString &name, const QStringList &words) const
    {
        return ' ' + name + "='" + m_style.word(name, words) + '\'';
    }

    /// One that is not given equals the other.
    QSizeF radii() const
    {
        const std::optional<double> x = m_style.lengthAttribute("rx", m_space.viewport.width());
        const std::optional<double> y = m_style.lengthAttribute("ry", m_space.viewport.height());
        return {x.value_or(y.value_or(0)), y.value_or(x.value_or(0))};
    }

    QString rectangle() const
    {
        const QRectF area(across("x"), down("y"), across("width"), down("height"));
        const QSizeF corner = radii().boundedTo(area.size() / 2);
        if (area.isEmpty() || corner.isEmpty())
            return area.isEmpty() ? QString() : rectangleTag(area);

        // Qt 6.4 rounds a radius down to whole percents of half the side, and later versions do
        // not. The bytes of existing projects rest on that, so it is done here unless it shows.
        const auto rounded = [](double radius, double side) {
            return (std::floor(radius * (100 / (side / 2))) + 1e-9) * side / 200;
        };
        const QSizeF kept(rounded(corner.width(), area.width()),
                          rounded(corner.height(), area.height()));
        const QSizeF error = m_space.toPixels.mapRect(QRectF({}, corner - kept)).size();
        if (!m_dashes.isEmpty() || std::max(error.width(), error.height()) > 1)
            return roundedPathTag(area, corner);
        return rectangleTag(area) + numberAttributes({{"rx", kept.width()}, {"ry", kept.height()}});
    }

    /// An even number of lengths, or none for a solid line.
    QList<double> dashes() const
    {
        const QString text = m_style.text("stroke-dasharray");
        if (text.isEmpty() || text == "none")
            return {};
        const QList<double> lengths =
            svgLengths(text, m_space.diagonal()).value_or(QList<double>());
        if (lengths.isEmpty() || std::ranges::min(lengths) < 0) {
            m_style.doubt("stroke-dasharray", text);
            return {};
        }
        return std::ranges::max(lengths) == 0 ? QList<double>()
               : lengths.size() % 2 == 0      ? lengths
                                              : lengths + lengths;
    }

    const SvgStyle &m_style;
    const SvgSpace &m_space;
    QList<double> m_dashes;
};

bool paintsStrokeFirst(const SvgStyle &style)
{
    const QString order = style.text("paint-order");
    return order.contains("stroke") && !order.section("stroke", 0, 0).contains("fill");
}

} // namespace

double SvgSpace::diagonal() const
{
    return std::hypot(viewport.width(), viewport.height()) / std::sqrt(2.0);
}

void SvgCoat::paint(QPainter &painter) const
{
    QSvgRenderer(file).render(&painter, QRectF(0, 0, 1, 1));
}

Result<QRectF> SvgCoat::bounds() const
{
    const QuietDecoding quiet;
    const QSvgRenderer renderer(file);
    if (!renderer.isValid() || !quiet.complaints().isEmpty())
        return Failure{
            Tr::tr("cannot read the picture: %1").arg(quiet.complaints().value(0, "SVG"))};
    return renderer.boundsOnElement("shape");
}

bool isSvgShape(const SvgElement &element)
{
    static const QStringList shapes = {"path", "rect",    "circle",  "ellipse",
                                       "line", "polygon", "polyline"};
    return shapes.contains(element.name);
}

Result<SvgShape> svgShapeOf(const SvgDocument &document, const SvgStyle &style,
                            const SvgSpace &space, ShapeUse use)
{
    const ShapeReader reader(style, space);
    const QString outline = reader.outline();
    if (outline.isEmpty())
        return SvgShape();
    const QString area =
        outline + " fill-rule='"
        + style.word(use == ShapeUse::Clipping ? "clip-rule" : "fill-rule", {"nonzero", "evenodd"})
        + '\'';
    const Result<QRectF> box = coatOf(area).bounds();
    if (!box)
        return box.failure();
    SvgShape shape{*box};
    if (use == ShapeUse::Clipping) {
        shape.coats = {coatOf(area)};
        return shape;
    }
    if (const std::optional<SvgPaint> fill = svgPaintOf(document, style, "fill", space, *box))
        shape.coats.push_back(coatOf(area, *fill));
    const std::optional<SvgPaint> line = svgPaintOf(document, style, "stroke", space, *box);
    if (line && box->isNull())
        style.word("stroke-linecap", {"butt"}); // A dot in a spelling that was not mended.
    if (const QString stroke = line ? reader.stroke() : QString(); line && !stroke.isEmpty())
        shape.coats.insert(paintsStrokeFirst(style) ? shape.coats.begin() : shape.coats.end(),
                           coatOf(outline, *line, stroke));
    return shape;
}

SvgCoat coatOfRectangle(const QRectF &area)
{
    return coatOf(rectangleTag(area));
}

} // namespace edip
