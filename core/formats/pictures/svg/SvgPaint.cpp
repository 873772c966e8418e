#include "formats/pictures/svg/SvgPaint.h"

#include "formats/pictures/svg/SvgValues.h"

#include <QLocale>

#include <algorithm>

namespace edip {
namespace {

SvgPaint paintOf(const QColor &colour, double opacity = 1)
{
    return {colour.name(), {}, opacity * colour.alphaF()};
}

/// A gradient together with those from which it inherits through `href`.
class GradientReader
{
public:
    GradientReader(const SvgDocument &document, const SvgElement &gradient, SvgReport &report)
        : m_report(report)
    {
        for (const SvgElement *each = &gradient;
             each && each->name.endsWith("Gradient") && m_chain.size() < MaxSvgDepth;
             each = document.find(each->attributes.value("href")))
            m_chain.append(each);
        m_report.characters += m_chain.size();
    }

    std::optional<SvgPaint> paint(const SvgSpace &space, const QRectF &box) const
    {
        const QList<Stop> all = stops();
        const bool followsBox = attribute("gradientUnits") != "userSpaceOnUse";
        if (all.isEmpty() || (followsBox && box.isEmpty()))
            return std::nullopt;
        const QString geometry = geometryIn(followsBox ? SvgSpace{{}, {1, 1}} : space);
        if (all.size() == 1 || geometry.isEmpty())
            return all.back().paint;

        const std::optional<QTransform> own = svgTransform(attribute("gradientTransform"));
        if (!own)
            m_report.doubt("gradientTransform");
        const QTransform matrix =
            own.value_or(QTransform()) * (followsBox ? mappingOf({0, 0, 1, 1}, box) : QTransform());
        QStringList numbers;
        for (const double each :
             {matrix.m11(), matrix.m12(), matrix.m21(), matrix.m22(), matrix.dx(), matrix.dy()})
            numbers.append(numberText(each));

        const QString &name = m_chain.front()->name;
        const QString spread = attribute("spreadMethod");
        QString element = '<' + name + geometry
                          + " id='paint' gradientUnits='userSpaceOnUse' gradientTransform='matrix("
                          + numbers.join(' ') + ")' spreadMethod='"
                          + (spread == "reflect" || spread == "repeat" ? spread : "pad") + "'>";
        for (const auto &[offset, paint] : all) {
            element += "<stop stop-color='" + paint.value + '\''
                       + numberAttributes({{"offset", offset}, {"stop-opacity", paint.opacity}})
                       + "/>";
        }
        return SvgPaint{"url(#paint)", element + "</" + name + '>'};
    }

private:
    struct Stop {
        double offset = 0;
        SvgPaint paint;
    };

    QString attribute(const QString &name) const
    {
        for (const SvgElement *each : m_chain) {
            if (each->attributes.contains(name)) {
                m_report.characters += each->attributes[name].size();
                return each->attributes[name];
            }
        }
        return {};
    }

    double length(const QString &name, double whole, double usual) const
    {
        const QString text = attribute(name);
        const std::optional<double> given = svgLength(text, whole);
        if (!given && !text.isEmpty())
            m_report.doubt(name + ": " + text);
        return given.value_or(usual);
    }

    /// Empty for a gradient without extent, which has the colour of its last stop.
    QString geometryIn(const SvgSpace &space) const
    {
        const double width = space.viewport.width();
        const double height = space.viewport.height();
        if (m_chain.front()->name == "linearGradient") {
            const QLineF line(length("x1", width, 0), length("y1", height, 0),
                              length("x2", width, width), length("y2", height, 0));
            return line.p1() == line.p2() ? QString()
                                          : numberAttributes({{"x1", line.x1()},
                                                              {"y1", line.y1()},
                                                              {"x2", line.x2()},
                                                              {"y2", line.y2()}});
        }
        const QPointF centre(length("cx", width, width / 2), length("cy", height, height / 2));
        const QPointF focus(length("fx", width, centre.x()), length("fy", height, centre.y()));
        const double radius = length("r", space.diagonal(), space.diagonal() / 2);
        if (length("fr", space.diagonal(), 0) != 0)
            m_report.doubt("fr: " + attribute("fr"));
        if (QLineF(centre, focus).length() > radius && radius > 0)
            m_report.doubt("fx, fy: " + attribute("fx") + ' ' + attribute("fy"));
        return radius <= 0 ? QString()
                           : numberAttributes({{"cx", centre.x()},
                                               {"cy", centre.y()},
                                               {"r", radius},
                                               {"fx", focus.x()},
                                               {"fy", focus.y()}});
    }

    /// Of the first in the chain that has any.
    QList<Stop> stops() const
    {
        QList<Stop> all;
        for (qsizetype i = 0; i < m_chain.size() && all.isEmpty(); ++i) {
            const SvgStyle gradient(*m_chain[i], m_report);
            gradient.doubtUnknownProperties();
            for (const SvgElement *child : m_chain[i]->children) {
                m_report.characters += child->attributes.value("offset").size() + 1;
                if (child->name != "stop")
                    continue;
                const SvgStyle stop = gradient.within(*child);
                all.append({std::clamp(stop.lengthAttribute("offset", 1).value_or(0),
                                       all.isEmpty() ? 0 : all.back().offset, 1.0),
                            paintOf(stop.colour(stop.text("stop-color")).value_or(Qt::black),
                                    stop.opacity("stop-opacity"))});
            }
        }
        return all;
    }

    QList<const SvgElement *> m_chain;
    SvgReport &m_report;
};

std::optional<SvgPaint> paintOfValue(const SvgDocument &document, const SvgStyle &style,
                                     const QString &value, const SvgSpace &space, const QRectF &box)
{
    if (value.compare("none", Qt::CaseInsensitive) == 0)
        return std::nullopt;
    if (!value.startsWith("url(")) {
        const std::optional<QColor> colour = style.colour(value);
        return colour ? std::optional(paintOf(*colour)) : std::nullopt;
    }
    const SvgElement *server = document.find(value);
    const QString name = server ? server->name : QString();
    if (name == "linearGradient" || name == "radialGradient")
        return GradientReader(document, *server, style.report()).paint(space, box);
    if (server && name == "solidColor") {
        const SvgStyle solid(*server, style.report());
        return paintOf(solid.colour(solid.text("solid-color")).value_or(Qt::black),
                       solid.opacity("solid-opacity"));
    }
    const QString fallback = value.section(')', 1).trimmed();
    if (server || fallback.isEmpty())
        style.report().doubt(server ? name : value);
    return fallback.isEmpty() || fallback.startsWith("url(")
               ? std::nullopt
               : paintOfValue(document, style, fallback, space, box);
}

} // namespace

std::optional<SvgPaint> svgPaintOf(const SvgDocument &document, const SvgStyle &style,
                                   const QString &property, const SvgSpace &space,
                                   const QRectF &box)
{
    const QString value = style.text(property);
    std::optional<SvgPaint> paint = value.isEmpty() && property == "stroke"
                                        ? std::nullopt
                                        : paintOfValue(document, style, value, space, box);
    if (paint)
        paint->opacity *= style.opacity(property + "-opacity");
    return paint;
}

QString numberText(double number)
{
    return QString::number(number, 'g', QLocale::FloatingPointShortest);
}

QString numberAttributes(std::initializer_list<std::pair<const char *, double>> attributes)
{
    QString text;
    for (const auto &[name, number] : attributes)
        text += ' ' + QLatin1String(name) + "='" + numberText(number) + '\'';
    return text;
}

} // namespace edip
