#include "compiler/checks/Extents.h"

namespace edip {
namespace {

/// Anticlockwise, around the pixel 0, 0.
QPoint turnedAroundOrigin(QPoint point, int quarterTurns)
{
    for (int turn = 0; turn < quarterTurns % 4; ++turn)
        point = {point.y(), -point.x()};
    return point;
}

/// A turned picture keeps its top left corner.
QRect placedExtent(const ImageSet *images, QPoint corner, QSize zoom, int quarterTurns)
{
    if (!images)
        return {};
    const QSize size(images->size().width() * zoom.width(),
                     images->size().height() * zoom.height());
    return {corner, quarterTurns % 2 == 0 ? size : size.transposed()};
}

int lineStart(const PlacedText &text, int width)
{
    switch (text.alignment) {
    case Alignment::Left: break;
    case Alignment::Centre: return -(width / 2);
    case Alignment::Right: return 1 - width;
    }
    return 0;
}

QRect turnedOntoScreen(const PlacedText &text, const QRect &upright)
{
    if (upright.isEmpty())
        return {};
    return QRect::span(turnedAroundOrigin(upright.topLeft(), text.quarterTurns),
                       turnedAroundOrigin(upright.bottomRight(), text.quarterTurns))
        .translated(text.origin);
}

} // namespace

QRect cellExtent(const PlacedText &text)
{
    const QSize size = text.layout.size;
    return turnedOntoScreen(text, {{lineStart(text, size.width()), 0}, size});
}

QRect inkExtent(const PlacedText &text)
{
    const int zoom = text.metrics.zoom.height();
    QRect upright;
    int top = text.metrics.padding.height();
    for (const TextLine &line : text.layout.lines) {
        for (const PlacedGlyph &glyph : line.glyphs) {
            if (const QRect ink = glyph.frame->pixels.inkBounds(); !ink.isEmpty())
                upright |= QRect(lineStart(text, line.width) + glyph.x, top + ink.top() * zoom,
                                 glyph.advance, ink.height() * zoom);
        }
        top += text.layout.lineStep;
    }
    return turnedOntoScreen(text, upright);
}

QRect storedImageExtent(const ImageFinder &stored, const KnownSettings &settings,
                        const Command &command)
{
    using enum CommandId;
    const auto styled = [&](ObjectKind kind, int pointIndex, CommandId zoomId, CommandId angleId) {
        const Command *zoom = settings.find(zoomId);
        const Command *angle = settings.find(angleId);
        return zoom && angle
                   ? placedExtent(stored(kind, command.number(pointIndex + 2)),
                                  command.point(pointIndex), zoom->size(0), angle->number(0))
                   : QRect();
    };
    switch (command.id()) {
    case DrawPicture: return styled(ObjectKind::Picture, 0, SetPictureZoom, SetPictureAngle);
    case DrawAnimationFrame:
        return styled(ObjectKind::Animation, 0, SetAnimationZoom, SetAnimationAngle);
    case StartAnimation:
        return styled(ObjectKind::Animation, 1, SetAnimationZoom, SetAnimationAngle);
    case DefineInstrument:
        return placedExtent(stored(ObjectKind::Instrument, command.number(3)), command.point(1),
                            {1, 1}, command.number(4));
    case DefinePictureKey:
    case DefinePictureSwitch:
        return placedExtent(stored(ObjectKind::Picture, command.number(2)), command.point(0),
                            {1, 1}, 0);
    case DefineButtonKey:
    case DefineButtonSwitch:
        if (const Command *button = settings.find(SetKeyButton))
            return placedExtent(stored(ObjectKind::Button, button->number(0)), command.point(0),
                                button->size(2), button->number(1));
        return {};
    default: return {};
    }
}

QSize screenExtent(const Model &model, const KnownSettings &settings)
{
    if (const Command *orientation = settings.find(CommandId::SetOrientation))
        return orientation->number(0) % 2 == 0 ? model.size : model.size.transposed();
    return model.canTurn ? model.size.expandedTo(model.size.transposed()) : model.size;
}

int overhang(const QRect &area, QSize screen)
{
    return area.isEmpty()
               ? 0
               : std::max({0, -area.left(), -area.top(), area.right() + 1 - screen.width(),
                           area.bottom() + 1 - screen.height()});
}

} // namespace edip
