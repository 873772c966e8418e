#include "widgets/Icons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>
#include <QTextStream>

namespace edip {
namespace {

/// On a grid of 16: M moves and L draws to x y, Z closes, R is a rectangle x y w h, O a circle
/// x y r, A an arc x y r from by (degrees), and F fills all since the last F.
const QHash<QString, QString> &drawings()
{
    static const QHash<QString, QString> all = {
        {"new", "M 3.5 1.5 L 9.5 1.5 L 12.5 4.5 L 12.5 14.5 L 3.5 14.5 Z M 8 6.5 L 8 11.5 M 5.5 9 "
                "L 10.5 9"},
        {"plus", "M 8 3 L 8 13 M 3 8 L 13 8"},
        {"cross", "M 4.5 4.5 L 11.5 11.5 M 11.5 4.5 L 4.5 11.5"},
        {"detach", "R 3.5 6.5 6 6 M 6.5 6.5 L 6.5 3.5 L 12.5 3.5 L 12.5 9.5 L 9.5 9.5"},
        {"moreBeside", "M 3 4 L 7 8 L 3 12 M 9 4 L 13 8 L 9 12"},
        {"moreBelow", "M 4 3 L 8 7 L 12 3 M 4 9 L 8 13 L 12 9"},
        {"dial", "O 12.2 4.3 2.2 F A 8 8.5 6 225 -270"},
        {"pinEntry", "O 3.5 8 1.2 O 8 8 1.2 O 12.5 8 1.2 F R 0.5 4.5 15 7"},
        {"readOut",
         "R 0.5 3.5 15 9 M 3 7 L 4.5 5.8 L 4.5 10.2 M 7.2 10 L 7.2 10.2 R 9.8 5.8 3 4.4"},
        {"icon", "M 8 1.5 L 10 6 L 14.5 6.3 L 11 9.4 L 12.2 14 L 8 11.4 L 3.8 14 L 5 9.4 L 1.5 6.3 "
                 "L 6 6 Z"},
        {"navigationBar",
         "R 0.5 10.5 5 4 F R 0.5 1.5 15 13 M 0.5 10.5 L 15.5 10.5 M 10.5 10.5 L 10.5 14.5"},
        {"visible", "M 1.5 8 L 5 4.5 L 11 4.5 L 14.5 8 L 11 11.5 L 5 11.5 Z O 8 8 1.4"},
        {"hidden", "M 1.5 8 L 5 11.5 L 11 11.5 L 14.5 8 M 3 3 L 13 14"},
        {"locked", "R 3.5 7.5 9 6.5 F M 5.5 7.5 L 5.5 4 L 7 2.5 L 9 2.5 L 10.5 4 L 10.5 7.5"},
        {"unlocked", "O 8 8 0.6"},
        {"makePart", "M 8 1 L 15 8 L 8 15 L 1 8 Z M 4.5 4.5 L 11.5 11.5 M 11.5 4.5 L 4.5 11.5"},
        {"theme", "M 8 1.5 A 8 8 6.5 90 180 Z F O 8 8 6.5"},
        {"sourceBeside", "M 5 4 L 1.5 8 L 5 12 M 11 4 L 14.5 8 L 11 12 M 9.3 3 L 6.7 13"},
        {"open", "M 1.5 13.5 L 1.5 2.5 L 6 2.5 L 7.5 4.5 L 12.5 4.5 L 12.5 7.5 M 1.5 13.5 L 4 7.5 "
                 "L 15 7.5 L 12.5 13.5 Z"},
        {"save",
         "M 2.5 2.5 L 11.5 2.5 L 13.5 4.5 L 13.5 13.5 L 2.5 13.5 Z R 5.5 2.5 4 3 R 4.5 8.5 7 5"},
        {"undo", "M 5.5 2.5 L 2.5 5.5 L 5.5 8.5 M 2.5 5.5 L 9.5 5.5 A 9.5 9.5 4 90 -180 L 6 13.5"},
        {"redo",
         "M 10.5 2.5 L 13.5 5.5 L 10.5 8.5 M 13.5 5.5 L 6.5 5.5 A 6.5 9.5 4 90 180 L 10 13.5"},
        {"find", "O 6.5 6.5 4.5 M 10 10 L 14.5 14.5"},
        {"reference", "O 8 12 0.9 F O 8 8 7 A 8 6 2.2 180 -250 L 8 9.5"},
        {"restart", "A 8 8.5 5.5 60 300 M 10.5 0.8 L 11 4 L 7.8 4.8"},
        {"build", "M 8 1.5 L 14 4.5 L 14 11.5 L 8 14.5 L 2 11.5 L 2 4.5 Z M 2 4.5 L 8 7.5 L 14 4.5 "
                  "M 8 7.5 L 8 14.5"},
        {"burn", "M 9.5 1 L 3.5 9 L 7.5 9 L 6.5 15 L 12.5 6.5 L 8.5 6.5 Z F"},
        {"connect", "M 5.5 1.5 L 5.5 4.5 M 10.5 1.5 L 10.5 4.5 M 3.5 4.5 L 12.5 4.5 L 12.5 8.5 L "
                    "9.5 11.5 L 6.5 11.5 L 3.5 8.5 Z M 8 11.5 L 8 15"},
        {"mirror", "R 0.5 4.5 5 7 R 10.5 4.5 5 7 M 8 1.5 L 8 14.5"},

        // The pixel editor.
        {"pencil", "M 2 14 L 3 10 L 11 2 L 14 5 L 6 13 Z M 9.2 3.8 L 12.2 6.8"},
        {"flood", "O 13.5 12.5 1.6 F M 6.5 2.5 L 12 8 L 7 13 L 1.5 7.5 Z M 2.5 8 L 12 8"},
        {"invert", "M 2.5 13.5 L 13.5 2.5 L 13.5 13.5 Z F R 2.5 2.5 11 11"},
        {"flipAcross", "M 10 3 L 15 13 L 10 13 Z F M 6 3 L 1 13 L 6 13 Z"},
        {"flipDown", "M 3 10 L 13 15 L 13 10 Z F M 3 6 L 13 1 L 13 6 Z"},
        {"shiftLeft", "M 14 8 L 2 8 M 6 4 L 2 8 L 6 12"},
        {"shiftRight", "M 2 8 L 14 8 M 10 4 L 14 8 L 10 12"},
        {"shiftUp", "M 8 14 L 8 2 M 4 6 L 8 2 L 12 6"},
        {"shiftDown", "M 8 2 L 8 14 M 4 10 L 8 14 L 12 10"},
        {"wipe", "R 2.5 2.5 11 11 M 5.5 5.5 L 10.5 10.5 M 10.5 5.5 L 5.5 10.5"},

        // The simulator and the debugger.
        {"power", "A 8 8.5 5.5 125 290 M 8 1 L 8 8"},
        {"pause", "R 3.5 2.5 3 11 R 9.5 2.5 3 11 F"},
        {"sound", "M 2 6 L 5 6 L 9 2.5 L 9 13.5 L 5 10 L 2 10 Z F A 9 8 3 -45 90 A 9 8 5.5 -45 90"},
        {"screenshot", "R 1.5 4.5 13 9 O 8 9 2.5 M 5.5 4.5 L 6.5 2.5 L 9.5 2.5 L 10.5 4.5"},
        {"pickPixel",
         "O 8 8 4.5 M 8 0.5 L 8 5.5 M 8 10.5 L 8 15.5 M 0.5 8 L 5.5 8 M 10.5 8 L 15.5 8"},
        {"record", "O 8 8 5 F"},
        {"continue", "M 4 2 L 13.5 8 L 4 14 Z F"},
        {"runTests", "M 4 2 L 13.5 8 L 4 14 Z"},
        {"stepInto", "O 8 13.5 1.8 F M 8 1 L 8 9.5 M 4.5 6 L 8 9.5 L 11.5 6"},
        {"stepOut", "O 8 13.5 1.8 F M 8 1 L 8 9.5 M 4.5 4.5 L 8 1 L 11.5 4.5"},
        {"stepOver", "O 8 12 1.8 F A 8 9 6 170 -155 M 14.5 3 L 14 7.5 L 9.5 7"},
        {"stepBack", "O 8 12 1.8 F A 8 9 6 10 155 M 1.5 3 L 2 7.5 L 6.5 7"},

        // Values.
        {"values", "O 5.5 4.5 2 O 10.5 11.5 2 F M 1.5 4.5 L 14.5 4.5 M 1.5 11.5 L 14.5 11.5"},
        {"wander", "M 1 9 L 4 4 L 7.5 12.5 L 11 6 L 15 9.5"},
        {"hostDisplay",
         "R 8.5 4.5 7 7 M 0.5 6.5 L 6 6.5 M 4 4.5 L 6 6.5 M 6 9.5 L 0.5 9.5 L 2.5 11.5"},

        // The table of texts.
        {"addLanguage",
         "O 7 7 5.5 M 1.5 7 L 12.5 7 A 12 7 7.5 133 94 A 2 7 7.5 -47 94 M 13 11 L 13 "
         "15 M 11 13 L 15 13"},
        {"exportTexts",
         "M 2.5 10 L 2.5 13.5 L 13.5 13.5 L 13.5 10 M 8 10.5 L 8 2 M 5 5 L 8 2 L 11 5"},
        {"importTexts",
         "M 2.5 10 L 2.5 13.5 L 13.5 13.5 L 13.5 10 M 8 2 L 8 10.5 M 5 7.5 L 8 10.5 L 11 7.5"},
        {"missingText", "O 3.5 11 1 O 8 11 1 O 12.5 11 1 F"},
        {"wideText", "M 10.5 2.5 L 10.5 13.5 M 1.5 8 L 15 8 M 12.5 5.5 L 15 8 L 12.5 10.5"},
        {"showTextLine", "M 1.5 5 L 5 8 L 1.5 11 Z F M 7.5 4 L 14.5 4 M 7.5 8 L 14.5 8 M 7.5 12 L "
                         "14.5 12"},

        // The canvas.
        {"design", "R 1 2 3 3 R 12 2 3 3 R 1 11 3 3 R 12 11 3 3 F R 2.5 3.5 11 9"},
        {"pointer", "M 4 1.5 L 12.5 9.5 L 8 9.8 L 4 13.5 Z M 8 9.8 L 10.5 14.5"},
        {"newScreen", "R 1.5 3.5 13 9 M 8 5.5 L 8 10.5 M 5.5 8 L 10.5 8"},
        {"duplicateScreen",
         "R 1.5 5.5 10 8 M 4.5 5.5 L 4.5 2.5 L 14.5 2.5 L 14.5 10.5 L 11.5 10.5"},
        {"arrange", "R 4 3 10 4 R 4 9 6 4 F M 1.5 1 L 1.5 15"},
        {"touchOverlay", "O 8 8 2 F O 8 8 4.5 R 0.5 1.5 15 13"},
        {"key", "R 1.5 4.5 13 7 M 5 8 L 11 8"},
        {"switch", "O 11 8 2.3 F A 5 8 4 90 180 L 11 12 A 11 8 4 270 180 L 5 4"},
        {"radioGroup",
         "O 4 4.5 1.2 F O 4 4.5 2.8 O 4 11.5 2.8 M 9 4.5 L 14.5 4.5 M 9 11.5 L 14.5 11.5"},
        {"bitmapButton", "M 6.5 5 L 11 8 L 6.5 11 Z F O 8 8 6.5"},
        {"menu", "R 2.5 1.5 11 3 F R 2.5 1.5 11 13 M 5 8 L 11 8 M 5 11.5 L 11 11.5"},
        {"bargraph", "R 1.5 5.5 8 5 F R 1.5 5.5 13 5"},
        {"instrument", "O 8 11 1.3 F A 8 11 6.5 -10 200 M 8 11 L 11.5 6.5"},
        {"editBox", "R 1.5 3.5 13 9 M 4.5 5.5 L 4.5 10.5"},
        {"qwerty", "R 0.5 3.5 15 9 M 3 6 L 5 9 L 7 6 M 5 9 L 4 11 M 9 7 L 13 7 M 9 10 L 13 10"},
        {"qwertz", "R 0.5 3.5 15 9 M 3 6 L 7 6 L 3 10 L 7 10 M 9 7 L 13 7 M 9 10 L 13 10"},
        {"numericKeyboard", "R 2 2 3 3 R 6.5 2 3 3 R 11 2 3 3 R 2 6.5 3 3 R 6.5 6.5 3 3 R 11 6.5 3 "
                            "3 R 2 11 3 3 R 6.5 11 3 3 R 11 11 3 3 F"},
        {"text", "M 3 14 L 8 2 L 13 14 M 5 9.5 L 11 9.5"},
        {"textBox", "R 1.5 2.5 13 11 M 5 11 L 8 5 L 11 11 M 6 9.2 L 10 9.2"},
        {"line", "M 2 14 L 14 2"},
        {"rectangle", "R 1.5 3.5 13 9"},
        {"filledArea", "R 1 3 14 10 F"},
        {"lamp", "O 8 8 3.2 F O 8 8 6.2"},
        {"chart", "M 1.5 2 L 1.5 13.5 L 15 13.5 M 4 11 L 7 6 L 10 9 L 14.5 3.5"},
        {"list", "R 2 6.5 12 3 F R 1.5 2.5 13 11"},
        {"stepper", "M 1 8 L 4 8 M 11.5 8 L 15.5 8 M 13.5 6 L 13.5 10 R 5.5 4.5 4.5 7"},
        {"entry", "R 0.5 4.5 15 7 M 11.5 2.5 L 11.5 13.5 M 3 8 L 8 8"},
        {"dropDown", "R 0.5 3.5 15 9 M 9 7 L 11 9.2 L 13 7"},
        {"checkBox", "R 2.5 2.5 11 11 M 5 8.2 L 7.2 10.5 L 11 5.8"},
        {"popup", "R 4 5.5 8 5 F R 0.5 2.5 15 11"},
        {"banner", "R 1 2.5 14 3.5 F R 0.5 2.5 15 11"},
        {"border", "R 1.5 2.5 13 11 R 3.5 4.5 9 7"},
        {"picture", "O 11 6 1.2 F R 1.5 2.5 13 11 M 1.5 11.5 L 5.5 7 L 11.5 13.5"},
        {"animation",
         "M 6.5 5.5 L 10.5 8 L 6.5 10.5 Z F R 1.5 2.5 13 11 M 4 2.5 L 4 13.5 M 12 2.5 L 12 13.5"},
        {"drawingArea", "R 1.5 2.5 13 11 M 4 10.5 L 6.5 5.5 L 9 10.5 L 12 6"},
        {"freeArea", "O 8 8 1.5 F M 1.5 6 L 1.5 2.5 L 5 2.5 M 11 2.5 L 14.5 2.5 L 14.5 6 M 14.5 10 "
                     "L 14.5 13.5 L 11 13.5 M 5 13.5 L 1.5 13.5 L 1.5 10"},
    };
    return all;
}

void draw(QPainter &painter, QString drawing, const QColor &colour)
{
    QTextStream stream(&drawing);
    const auto next = [&stream] {
        double number = 0;
        stream >> number;
        return number;
    };
    const auto point = [&next] { return QPointF{next(), next()}; };
    const auto square = [&] {
        const QPointF centre = point();
        const double radius = next();
        return QRectF(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    };
    QPainterPath path;
    for (QString word; !(stream >> word, word).isEmpty();) {
        switch (word.front().toLatin1()) {
        case 'M': path.moveTo(point()); break;
        case 'L': path.lineTo(point()); break;
        case 'Z': path.closeSubpath(); break;
        case 'R': path.addRect(QRectF{point(), QSizeF{next(), next()}}); break;
        case 'O': path.addEllipse(square()); break;
        case 'A': {
            const QRectF circle = square();
            const QPointF angles = point();
            path.arcMoveTo(circle, angles.x());
            path.arcTo(circle, angles.x(), angles.y());
            break;
        }
        default: painter.fillPath(std::exchange(path, {}), colour);
        }
    }
    painter.strokePath(path, QPen(colour, 1.15, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

class LineIconEngine : public QIconEngine
{
public:
    explicit LineIconEngine(QString drawing)
        : m_drawing(std::move(drawing))
    {}

    QIconEngine *clone() const override { return new LineIconEngine(m_drawing); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode,
               QIcon::State /*state*/) override
    {
        constexpr double Grid = 16;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(rect.topLeft());
        painter->scale(rect.width() / Grid, rect.height() / Grid);
        draw(*painter, m_drawing,
             QApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled
                                                                   : QPalette::Active,
                                           QPalette::ButtonText));
        painter->restore();
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    QString m_drawing;
};

} // namespace

QIcon lineIcon(const QString &name)
{
    const QString drawing = drawings().value(name);
    return drawing.isEmpty() ? QIcon() : QIcon(new LineIconEngine(drawing));
}

} // namespace edip
