#include "emulator/commands/Handlers.h"
#include "emulator/drawing/Frames.h"
#include "emulator/drawing/Ink.h"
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

void drawGraph(Machine &machine, const Command &command, Qt::Orientation axis)
{
    const int step = command.number(0) < 128 ? command.number(0) : 128 - command.number(0);
    for (int i = 1; i < command.numbers.size(); ++i) {
        const QPoint from = machine.drawing.lines.lastPoint;
        const int next =
            std::clamp((axis == Qt::Horizontal ? from.x() : from.y()) + step, -0xFFFF, 0xFFFF);
        drawLine(machine, from,
                 axis == Qt::Horizontal ? QPoint(next, command.number(i))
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

bool executeDrawingCommand(Machine &m, const Command &c)
{
    using enum CommandId;
    switch (c.id()) {
    case SetDisplayColours: readColours(m.drawing.displayColours, c); break;
    case DefineColour: defineColour(m, c); break;
    case ClearDisplay: m.erase(m.screen.graphics.bounds()); break;
    case FillDisplay: fillDisplay(m, fillInk(m)); break;
    case FillDisplayWithColour: fillDisplay(m, colourInk(m, c, 0)); break;
    case InvertDisplay: fillDisplay(m, m.palette.invertingInk()); break;
    case HideDisplay: m.screen.isBlanked = true; break;
    case ShowDisplay: m.screen.isBlanked = false; break;
    case ShowClipboard: m.screen.showsClipboard = true; break;
    case ShowGraphics: m.screen.showsClipboard = false; break;
    case SetOrientation: setOrientation(m, c); break;

    case SetLineColours: readColours(m.drawing.lines.colours, c); break;
    case SetLineThickness: m.drawing.lines.pen = clampedSize(c, 0); break;
    case SetLineMode: m.drawing.lines.mode = enumArgument<LinkMode>(c, 0); break;
    case SetLinePattern: m.drawing.lines.pattern = c.number(0); break;
    case SetLineStart: m.drawing.lines.lastPoint = c.point(0); break;
    case DrawPoint: drawLine(m, c.point(0), c.point(0)); break;
    case DrawLine: drawLine(m, c.point(0), c.point(2)); break;
    case ContinueLine: drawLine(m, m.drawing.lines.lastPoint, c.point(0)); break;
    case DrawRectangle:
        m.painter().drawRectangle(c.area(0), m.drawing.lines.pen, lineBrush(m));
        break;
    case DrawGraphAlongX: drawGraph(m, c, Qt::Horizontal); break;
    case DrawGraphAlongY: drawGraph(m, c, Qt::Vertical); break;

    case ClearArea: m.erase(c.area(0)); break;
    case FillArea: m.painter().fill(c.area(0), fillInk(m)); break;
    case FillAreaWithColour: m.painter().fill(c.area(0), colourInk(m, c, 4)); break;
    case InvertArea: m.painter().fill(c.area(0), m.palette.invertingInk()); break;
    case CopyArea: m.painter().copy(c.area(0), c.point(4)); break;
    case SetPatternColours: readColours(m.drawing.patternColours, c); break;
    case FillAreaWithPattern: fillWithPattern(m, c, LinkMode::Set); break;
    case DrawPatternBox: drawPatternBox(m, c); break;
    case DrawFrame: drawFrame(m.painter(), c.number(4), c.area(0), inksFor(LinkMode::Set)); break;
    case DrawFrameBox:
        drawFrame(m.painter(), c.number(4), c.area(0), inksFor(LinkMode::Replace));
        break;
    case SetBorderColours: readColours(m.drawing.border.colours, c); break;
    case SetBorder:
        m.drawing.border.border = c.number(0);
        m.drawing.border.angle = enumArgument<Angle>(c, 1);
        break;
    case DrawBorder: drawSelectedBorder(m, c); break;

    case StopFlashing: m.painter().fill(c.area(0), Ink{LitBit, 0}); break;
    case FlashInverted: m.painter().fill(c.area(0), Ink{LitBit, FlashBit}); break;
    case FlashWithPattern: flashWithPattern(m, c); break;
    case SetFlashTime: m.screen.flashPhaseLength = tenthsOfSecond(clampedArgument(c, 0)); break;
    default: return false;
    }
    return true;
}

} // namespace edip
