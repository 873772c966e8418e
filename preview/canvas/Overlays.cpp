#include "preview/canvas/Overlays.h"

#include "emulator/Explanation.h"

#include <QPainterPath>

namespace edip {
namespace {

constexpr QRgb SelectionColour = 0x0A84FF;
constexpr QRgb LockColour = 0xE5484D;
constexpr QRgb GuideColour = 0xFF3FB4;
constexpr QRgb PartColour = 0x9747FF;

} // namespace

void Overlays::drawGrid(QSize screen, int snapGrid)
{
    constexpr int LeastPitch = 6;
    for (const int pitch : {1, snapGrid}) {
        if (pitch * m_mapping.m11() < LeastPitch)
            continue;
        m_painter.setPen(QColor(128, 128, 128, 60));
        for (int x = 0; x <= screen.width(); x += pitch)
            m_painter.drawLine(m_mapping.map(QLine(x, 0, x, screen.height())));
        for (int y = 0; y <= screen.height(); y += pitch)
            m_painter.drawLine(m_mapping.map(QLine(0, y, screen.width(), y)));
    }
}

void Overlays::drawTouchAreas(const std::vector<TouchArea> &areas)
{
    const QColor orange(0xFF9500);
    QFont font = m_painter.font();
    font.setPointSizeF(0.85 * font.pointSizeF());
    m_painter.setFont(font);
    for (const TouchArea &touch : areas) {
        const QRectF box = m_mapping.mapRect(QRectF(touch.area));
        m_painter.setPen(orange);
        m_painter.setBrush(QColor(255, 149, 0, 50));
        m_painter.drawRect(box.adjusted(0, 0, -1, -1));
        const QString text = ' ' + describe(touch) + ' ';
        const QRectF tag = m_painter.boundingRect(box, Qt::AlignLeft | Qt::AlignTop, text);
        m_painter.fillRect(tag, orange);
        m_painter.setPen(Qt::black);
        m_painter.drawText(tag, Qt::AlignCenter, text);
    }
}

/// Dashed over white, so that it shows on any colour.
void Overlays::drawFrame(const QRect &area, QColor colour)
{
    const QRectF box = m_mapping.mapRect(QRectF(area)).adjusted(-1, -1, 0, 0);
    m_painter.setBrush(Qt::NoBrush);
    m_painter.setPen(Qt::white);
    m_painter.drawRect(box);
    m_painter.setPen(QPen(colour, 1, Qt::DashLine));
    m_painter.drawRect(box);
}

void Overlays::drawOpenedPlacing(const Scene &scene)
{
    if (!scene.openedPlacing())
        return;
    QPainterPath veil;
    veil.addRect(m_mapping.mapRect(QRectF(scene.picture().bounds())));
    for (const SceneObject &object : scene.objects()) {
        if (object.mainStep == scene.openedPlacing())
            veil.addRect(m_mapping.mapRect(QRectF(object.bounds & scene.picture().bounds())));
    }
    m_painter.fillPath(veil, QColor(128, 128, 128, 110));
    for (const SceneObject &object : scene.objects()) {
        if (object.type == ObjectType::Placing
            && scene.nameOf(object) == scene.design().nameOf(scene.target()))
            drawFrame(object.bounds, PartColour);
    }
}

void Overlays::drawSelection(const Sheet &sheet)
{
    if (sheet.selection().size() > 1)
        drawFrame(boundsOf(sheet.selection()), Qt::gray);
    for (const SceneObject *object : sheet.selection())
        drawFrame(object->bounds, object->lock.isEmpty() ? SelectionColour : LockColour);
    m_painter.setPen(QColor(SelectionColour));
    m_painter.setBrush(Qt::white);
    for (const Handle &handle : handlesOf(sheet))
        m_painter.drawRect(
            QRect(m_mapping.map(handle.position).toPoint() - QPoint(3, 3), QSize(6, 6)));
}

void Overlays::drawFeedback(const Feedback &feedback, QSize screen)
{
    for (const QRect &frame : feedback.frames.value_or(QList<QRect>()))
        drawFrame(frame, SelectionColour);
    const auto drawLine = [this](const QLine &line) {
        m_painter.drawLine(m_mapping.map(QLineF(line).translated(0.5, 0.5)));
    };
    m_painter.setPen(QColor(GuideColour));
    if (feedback.line)
        drawLine(*feedback.line);
    if (const std::optional<int> x = feedback.snap.guideX)
        drawLine({*x, 0, *x, screen.height()});
    if (const std::optional<int> y = feedback.snap.guideY)
        drawLine({0, *y, screen.width(), *y});
}

} // namespace edip
