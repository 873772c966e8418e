#include "preview/Icons.h"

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
