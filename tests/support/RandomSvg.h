#pragma once

#include <QMap>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QStringList>

namespace edip::test {

/// Writes drawings of 96x64 pixels that mix what design tools use. No line is thinner than a pixel.
///
/// They avoid where librsvg departs from the specification: it measures the box of a turned or
/// skewed shape on the screen, moves a symbol without its mask, and in 2.54 does not cut one off.
class RandomSvg
{
public:
    explicit RandomSvg(quint32 seed)
        : m_random(seed)
    {}

    QByteArray drawing()
    {
        m_turns = number(0, 1) == 1;
        const QString frame =
            pick({"", "viewBox='0 0 96 64'", "viewBox='-8 -4 72 48'", "viewBox='0 0 64 64'",
                  "viewBox='0 0 64 64' preserveAspectRatio='none'",
                  "viewBox='0 0 64 64' preserveAspectRatio='xMinYMax slice'"});
        QString body;
        for (int count = number(2, 5); count > 0; --count)
            body += element(2);
        body += "<defs>" + definitions() + "</defs><style>" + rules() + "</style>";
        if (m_turns) {
            body.replace(QRegularExpression("url.#(line|ring)"), "url(#heir");
            body.replace("#part", "#clip").replace("#bright", "#opaque");
        }
        return ("<svg xmlns='http://www.w3.org/2000/svg' "
                "xmlns:xlink='http://www.w3.org/1999/xlink' "
                "width='96' height='64' "
                + frame + '>' + body + "</svg>")
            .toUtf8();
    }

private:
    int number(int least, int most) { return m_random.bounded(least, most + 1); }
    QString pick(const QStringList &all) { return all[number(0, int(all.size()) - 1)]; }
    QString oneIn(int chances, const QString &text) { return number(1, chances) == 1 ? text : ""; }

    /// With a number for each `$`, a length for each `~`, and a colour for each `@`.
    QString filled(const QString &form)
    {
        QString text;
        for (const QChar each : form) {
            text += each == '$'   ? QString::number(number(10, 56))
                    : each == '~' ? filled(pick({"$", "$.5", "$%", "$px", "$pt", "7mm"}))
                    : each == '@' ? colour()
                                  : each;
        }
        return text;
    }

    QString colour()
    {
        return filled(pick({"#$$$", "#c$", "#$$", "#f0$$$", "rgb(2$, $, 1$)", "rgba($,1$,$,.$)",
                            "rgb($% 90% $%)", "rgb($ 200 $ / $%)", "hsl(1$, 80%, $%)",
                            "hsla(3$deg,90%,50%,0.8)", "Tomato", "navy", "currentColor"}));
    }

    QString style()
    {
        static const QStringList all = {"fill=@",
                                        "fill=@",
                                        "fill=none",
                                        "fill=url(#line)",
                                        "fill=url(#heir)",
                                        "fill=url(#ring)",
                                        "fill=url(#absent) teal",
                                        "fill=inherit",
                                        "fill-opacity=.$",
                                        "fill-rule=evenodd",
                                        "stroke=@",
                                        "stroke=@",
                                        "stroke=url(#heir)",
                                        "stroke-opacity=$%",
                                        "stroke-width=7",
                                        "stroke-width=5%",
                                        "stroke-linecap=round",
                                        "stroke-linecap=square",
                                        "stroke-linejoin=round",
                                        "stroke-linejoin=bevel",
                                        "stroke-dasharray=$ 9",
                                        "stroke-dasharray=12,10,$",
                                        "stroke-dashoffset=$",
                                        "paint-order=stroke",
                                        "color=gold",
                                        "opacity=.$",
                                        "clip-path=url(#clip)",
                                        "clip-path=url(#part)",
                                        "mask=url(#bright)",
                                        "mask=url(#opaque)",
                                        "visibility=hidden",
                                        "display=none"};
        QMap<QString, QString> attributes;
        QString inlined;
        for (int count = number(1, 5); count > 0; --count) {
            const QString each = filled(pick(all));
            if (number(0, 2) == 0)
                inlined += QString(each).replace('=', ':') + ';';
            else
                attributes[each.section('=', 0, 0)] = each.section('=', 1);
        }
        QString text = " style='" + inlined + '\'';
        for (const auto &[name, value] : attributes.asKeyValueRange())
            text += ' ' + name + "='" + value + '\'';
        text += oneIn(3, " class='" + pick({"a", "b", "a b"}) + '\'');
        return text + oneIn(3, " transform='" + transform() + '\'');
    }

    QString transform()
    {
        return filled(
            m_turns ? pick({"rotate($ 40 30)", "skewX(20)", "matrix(1 .2 -.3 1 4 -3)"})
                    : pick({"translate(-9,5)", "scale(1.5 1.25)", "translate(70) scale(-1,1)"}));
    }

    QString outline()
    {
        return filled(pick(
            {"rect x='~' y='9' width='~' height='~'",
             "rect x='9' y='~' width='~' height='~' rx='6'", "circle cx='~' cy='~' r='~'",
             "ellipse cx='~' cy='~' rx='~' ry='12'", "polygon points='5,$ $,4 70,$ $,60'",
             "path d='M4 $Q$ -9 70 $L$ 62zm20 0h9v9h-9z'", "path d='M$ 9a20 14 0 0120 30h-30z'"}));
    }

    QString shape()
    {
        const QString tag = outline();
        return '<' + tag + style() + "/>";
    }

    QString element(int depth)
    {
        switch (depth == 0 ? 0 : number(0, 6)) {
        case 1:
        case 2: {
            QString group = "<g" + style() + '>';
            for (int count = number(1, 3); count > 0; --count)
                group += element(depth - 1);
            return group + "</g>";
        }
        case 3: {
            const QString use = filled(pick({"<use href='#thing' x='9'", "<use xlink:href='#sign'",
                                             "<use href='#sign' x='~' width='70' height='50'"}));
            return use.contains("#thing") ? use + style() + "/>"
                                          : "<g" + style() + '>' + use + "/></g>";
        }
        case 4: {
            const QString start = filled("<svg x='$' width='60' height='70%' viewBox='0 0 50 50'>");
            return start + element(depth - 1) + "</svg>";
        }
        default: return shape();
        }
    }

    QString definitions()
    {
        QString text = filled(
            "<linearGradient id='heir' href='#line' x1='5' y2='$' x2='70' "
            "gradientUnits='userSpaceOnUse' spreadMethod='reflect'/>"
            "<linearGradient id='line' x1='$%' gradientTransform='rotate($)'><stop "
            "stop-color='#c$'/>"
            "<stop offset='60%' style='stop-color:#1$;stop-opacity:.8'/></linearGradient>"
            "<radialGradient id='ring' xlink:href='#line' fx='.4' gradientTransform='scale(1.1)'/>"
            "<clipPath id='part' clipPathUnits='objectBoundingBox'><circle cx='.5' cy='.5' r='.$'/>"
            "</clipPath><clipPath id='clip'><use href='#thing'/><");
        text += outline() + "/></clipPath><mask id='bright'><";
        text += outline() + " fill='url(#ring)'/><";
        text += outline() + " fill='white'/></mask><mask id='opaque' style='mask-type:alpha' ";
        text += filled("maskUnits='userSpaceOnUse' x='9' y='0' width='~' height='60'><");
        text += outline() + "/></mask><symbol id='sign' viewBox='0 0 50 50'><svg>";
        text += shape() + "</svg></symbol><";
        return text + outline() + " id='thing'/>";
    }

    QString rules()
    {
        return filled(":root{stroke-width:3} /* a remark */ .a{fill:@} g .b, #thing{stroke:@}"
                      "g > circle.a{fill:@ !important} [rx]{stroke-width:6}");
    }

    QRandomGenerator m_random;
    bool m_turns = false;
};

} // namespace edip::test
