#include "emulator/commands/Handlers.h"
#include "emulator/drawing/Frames.h"
#include "emulator/drawing/Patterns.h"
#include "formats/pictures/PictureFile.h"

namespace edip {
namespace {

Ink fillInk(const Machine &machine)
{
    return machine.palette.inks(machine.drawing.displayColours).foreground;
}

Ink colourInk(const Machine &machine, const Command &command, int index)
{
    Colour colour = machine.drawing.displayColours.foreground;
    readColour(colour, command, index);
    return machine.palette.ink(colour);
}

void fillDisplay(Machine &machine, Ink ink)
{
    machine.painter().fill(machine.screen.graphics.bounds(), ink);
}

void defineColour(Machine &machine, const Command &command)
{
    if (checkArgument(machine, command, 0))
        machine.palette.define(
            static_cast<Colour>(command.number(0)),
            toRgb565(qRgb(command.number(1), command.number(2), command.number(3))));
    machine.terminal.setInks(machine.palette.inks(machine.drawing.terminalColours));
}

void setOrientation(Machine &machine, const Command &command)
{
    machine.screen.setOrientation(enumArgument<Angle>(command, 0));
    const QSize size = machine.screen.graphics.size();
    machine.terminal.setWindow({{0, 0}, size}, true, size);
}

Brush lineBrush(Machine &machine)
{
    const LineSettings &lines = machine.drawing.lines;
    const Inks inks = lines.mode ? inksFor(*lines.mode) : machine.palette.inks(lines.colours);
    const ImageSet *pattern = machine.optionalImages(ObjectKind::Pattern, lines.pattern);
    return pattern ? patternBrush(*pattern, inks) : inks.foreground;
}

void drawLine(Machine &machine, QPoint from, QPoint to)
{
    machine.painter().drawLine(from, to, machine.drawing.lines.pen, lineBrush(machine));
    machine.drawing.lines.lastPoint = to;
}

template <Qt::Orientation Axis>
void drawGraph(Machine &machine, const Command &command)
{
    const int step = command.number(0) < 128 ? command.number(0) : 128 - command.number(0);
    for (int i = 1; i < command.numbers.size(); ++i) {
        const QPoint from = machine.drawing.lines.lastPoint;
        const int next =
            std::clamp((Axis == Qt::Horizontal ? from.x() : from.y()) + step, -0xFFFF, 0xFFFF);
        drawLine(machine, from,
                 Axis == Qt::Horizontal ? QPoint(next, command.number(i))
                                        : QPoint(command.number(i), next));
    }
}

/// On the eDIP240 `mode` takes the place of the pattern colours.
void fillWithPattern(Machine &machine, const Command &command, LinkMode mode)
{
    const Inks inks = machine.palette.inks(machine.drawing.patternColours);
    if (machine.model->hasBuiltInShapes)
        machine.painter().fill(command.area(0),
                               {builtInPattern(command.number(4)), {.twoColours = inksFor(mode)}});
    else if (const ImageSet *pattern =
                 machine.optionalImages(ObjectKind::Pattern, command.number(4)))
        machine.painter().fill(command.area(0), patternBrush(*pattern, inks));
    else
        machine.painter().fill(command.area(0), inks.background);
}

void drawPatternBox(Machine &machine, const Command &command)
{
    fillWithPattern(machine, command, LinkMode::Replace);
    machine.painter().drawRectangle(command.area(0), {1, 1},
                                    machine.palette.ink(machine.drawing.patternColours.foreground));
}

void selectBorder(Machine &machine, const Command &command)
{
    machine.drawing.border.border = command.number(0);
    machine.drawing.border.angle = enumArgument<Angle>(command, 1);
}

void drawSelectedBorder(Machine &machine, const Command &command)
{
    const BorderSettings &settings = machine.drawing.border;
    drawBorder(machine.painter(), machine.palette,
               {machine.optionalImages(ObjectKind::Border, settings.border), settings.angle,
                settings.colours},
               command.area(0));
}

void flashWithPattern(Machine &machine, const Command &command)
{
    Raster &cells = machine.screen.graphics;
    const Raster &pattern = builtInPattern(command.number(4));
    const QRect area = machine.painter().claim(command.area(0));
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
    on.add(SetDisplayColours,
           [](Machine &m, const Command &c) { readColours(m.drawing.displayColours, c); });
    on.add(DefineColour, defineColour);
    on.add(ClearDisplay, [](Machine &m, const Command &) { m.erase(m.screen.graphics.bounds()); });
    on.add(FillDisplay, [](Machine &m, const Command &) { fillDisplay(m, fillInk(m)); });
    on.add(FillDisplayWithColour,
           [](Machine &m, const Command &c) { fillDisplay(m, colourInk(m, c, 0)); });
    on.add(InvertDisplay,
           [](Machine &m, const Command &) { fillDisplay(m, m.palette.invertingInk()); });
    on.add(HideDisplay, [](Machine &m, const Command &) { m.screen.isBlanked = true; });
    on.add(ShowDisplay, [](Machine &m, const Command &) { m.screen.isBlanked = false; });
    on.add(ShowClipboard, [](Machine &m, const Command &) { m.screen.showsClipboard = true; });
    on.add(ShowGraphics, [](Machine &m, const Command &) { m.screen.showsClipboard = false; });
    on.add(SetOrientation, setOrientation);

    on.add(SetLineColours,
           [](Machine &m, const Command &c) { readColours(m.drawing.lines.colours, c); });
    on.add(SetLineThickness,
           [](Machine &m, const Command &c) { m.drawing.lines.pen = clampedSize(c, 0); });
    on.add(SetLineMode, [](Machine &m, const Command &c) {
        m.drawing.lines.mode = enumArgument<LinkMode>(c, 0);
    });
    on.add(SetLinePattern,
           [](Machine &m, const Command &c) { m.drawing.lines.pattern = c.number(0); });
    on.add(SetLineStart,
           [](Machine &m, const Command &c) { m.drawing.lines.lastPoint = c.point(0); });
    on.add(DrawPoint, [](Machine &m, const Command &c) { drawLine(m, c.point(0), c.point(0)); });
    on.add(DrawLine, [](Machine &m, const Command &c) { drawLine(m, c.point(0), c.point(2)); });
    on.add(ContinueLine, [](Machine &m, const Command &c) {
        drawLine(m, m.drawing.lines.lastPoint, c.point(0));
    });
    on.add(DrawRectangle, [](Machine &m, const Command &c) {
        m.painter().drawRectangle(c.area(0), m.drawing.lines.pen, lineBrush(m));
    });
    on.add(DrawGraphAlongX, drawGraph<Qt::Horizontal>);
    on.add(DrawGraphAlongY, drawGraph<Qt::Vertical>);

    on.add(ClearArea, [](Machine &m, const Command &c) { m.erase(c.area(0)); });
    on.add(FillArea, [](Machine &m, const Command &c) { m.painter().fill(c.area(0), fillInk(m)); });
    on.add(FillAreaWithColour,
           [](Machine &m, const Command &c) { m.painter().fill(c.area(0), colourInk(m, c, 4)); });
    on.add(InvertArea, [](Machine &m, const Command &c) {
        m.painter().fill(c.area(0), m.palette.invertingInk());
    });
    on.add(CopyArea, [](Machine &m, const Command &c) { m.painter().copy(c.area(0), c.point(4)); });
    on.add(SetPatternColours,
           [](Machine &m, const Command &c) { readColours(m.drawing.patternColours, c); });
    on.add(FillAreaWithPattern,
           [](Machine &m, const Command &c) { fillWithPattern(m, c, LinkMode::Set); });
    on.add(DrawPatternBox, drawPatternBox);
    on.add(DrawFrame, [](Machine &m, const Command &c) {
        drawFrame(m.painter(), c.number(4), c.area(0), inksFor(LinkMode::Set));
    });
    on.add(DrawFrameBox, [](Machine &m, const Command &c) {
        drawFrame(m.painter(), c.number(4), c.area(0), inksFor(LinkMode::Replace));
    });
    on.add(SetBorderColours,
           [](Machine &m, const Command &c) { readColours(m.drawing.border.colours, c); });
    on.add(SetBorder, selectBorder);
    on.add(DrawBorder, drawSelectedBorder);

    on.add(StopFlashing, [](Machine &m, const Command &c) {
        m.painter().fill(c.area(0), Ink{LitBit, 0});
    });
    on.add(FlashInverted, [](Machine &m, const Command &c) {
        m.painter().fill(c.area(0), Ink{LitBit, FlashBit});
    });
    on.add(FlashWithPattern, flashWithPattern);
    on.add(SetFlashTime, [](Machine &m, const Command &c) {
        m.screen.flashPhaseLength = tenthsOfSecond(clampedArgument(c, 0));
    });
}

} // namespace edip
