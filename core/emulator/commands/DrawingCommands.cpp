#include "emulator/commands/Handlers.h"
#include "emulator/drawing/Frames.h"
#include "emulator/drawing/Patterns.h"

namespace edip {
namespace {

Ink lineInk(const Machine &machine)
{
    return inksFor(machine.lines.mode).foreground;
}

void drawLine(Machine &machine, QPoint from, QPoint to)
{
    machine.painter().drawLine(from, to, machine.lines.pen, lineInk(machine));
    machine.lines.lastPoint = to;
}

void fillDisplay(Machine &machine, Ink ink)
{
    machine.painter().fill(machine.screen.graphics.bounds(), ink);
}

void drawPatternBox(Machine &machine, const Command &command)
{
    Painter painter = machine.painter();
    painter.fill(command.area(0), builtInPattern(command.number(4)), inksFor(LinkMode::Replace));
    painter.drawRectangle(command.area(0), {1, 1}, LitInk);
}

template <LinkMode Mode>
void drawBuiltInFrame(Machine &machine, const Command &command)
{
    Painter painter = machine.painter();
    drawFrame(painter, command.number(4), command.area(0), inksFor(Mode));
}

void flashWithPattern(Machine &machine, const Command &command)
{
    Raster &cells = machine.screen.graphics;
    const Raster &pattern = builtInPattern(command.number(4));
    const QRect area = command.area(0) & cells.bounds();
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x) {
            const Pixel lit = cells.at(x, y) & LitBit;
            const bool differs = pattern.at(x % pattern.width(), y % pattern.height()) != lit;
            cells.set(x, y, differs ? lit | FlashBit : lit);
        }
    }
}

} // namespace

void addDrawingHandlers(Handlers &on)
{
    using enum CommandId;
    on.add(ClearDisplay, [](Machine &m, const Command &) { fillDisplay(m, UnlitInk); });
    on.add(FillDisplay, [](Machine &m, const Command &) { fillDisplay(m, LitInk); });
    on.add(InvertDisplay, [](Machine &m, const Command &) { fillDisplay(m, InvertingInk); });
    on.add(HideDisplay, [](Machine &m, const Command &) { m.screen.isBlanked = true; });
    on.add(ShowDisplay, [](Machine &m, const Command &) { m.screen.isBlanked = false; });
    on.add(ShowClipboard, [](Machine &m, const Command &) { m.screen.showsClipboard = true; });
    on.add(ShowGraphics, [](Machine &m, const Command &) { m.screen.showsClipboard = false; });

    on.add(SetLineThickness, [](Machine &m, const Command &c) { m.lines.pen = clampedSize(c, 0); });
    on.add(SetLineMode,
           [](Machine &m, const Command &c) { m.lines.mode = enumArgument<LinkMode>(c, 0); });
    on.add(DrawPoint, [](Machine &m, const Command &c) { drawLine(m, c.point(0), c.point(0)); });
    on.add(DrawLine, [](Machine &m, const Command &c) { drawLine(m, c.point(0), c.point(2)); });
    on.add(ContinueLine,
           [](Machine &m, const Command &c) { drawLine(m, m.lines.lastPoint, c.point(0)); });
    on.add(DrawRectangle, [](Machine &m, const Command &c) {
        m.painter().drawRectangle(c.area(0), m.lines.pen, lineInk(m));
    });

    on.add(ClearArea, [](Machine &m, const Command &c) { m.painter().fill(c.area(0), UnlitInk); });
    on.add(FillArea, [](Machine &m, const Command &c) { m.painter().fill(c.area(0), LitInk); });
    on.add(InvertArea,
           [](Machine &m, const Command &c) { m.painter().fill(c.area(0), InvertingInk); });
    on.add(FillAreaWithPattern, [](Machine &m, const Command &c) {
        m.painter().fill(c.area(0), builtInPattern(c.number(4)), inksFor(LinkMode::Set));
    });
    on.add(DrawPatternBox, drawPatternBox);
    on.add(DrawFrame, drawBuiltInFrame<LinkMode::Set>);
    on.add(DrawFrameBox, drawBuiltInFrame<LinkMode::Replace>);

    on.add(StopFlashing, [](Machine &m, const Command &c) {
        m.painter().fill(c.area(0), {LitBit, 0});
    });
    on.add(FlashInverted, [](Machine &m, const Command &c) {
        m.painter().fill(c.area(0), {LitBit, FlashBit});
    });
    on.add(FlashWithPattern, flashWithPattern);
    on.add(SetFlashTime, [](Machine &m, const Command &c) {
        m.screen.flashPhaseLength = tenthsOfSecond(clampedArgument(c, 0));
    });
}

} // namespace edip
