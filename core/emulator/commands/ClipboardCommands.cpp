#include "emulator/commands/Handlers.h"

namespace edip {
namespace {

void save(Machine &machine, const QRect &area)
{
    Screen &screen = machine.screen;
    screen.savedArea = area & screen.graphics.bounds();
    screen.saveBackground(area);
}

void copyToScreen(Machine &machine, const QRect &area, QPoint topLeft)
{
    machine.painter().copy(machine.screen.clipboardLayer(), area, topLeft);
}

void copyWithTransparency(Machine &machine, const Command &command)
{
    const Colour left = machine.drawing.clipboard.transparent;
    if (left == Colour::Transparent) {
        copyToScreen(machine, command.area(0), command.point(4));
        return;
    }
    const ImageSet colours{.depth = 16, .transparent = machine.palette.ink(left).flip};
    machine.painter().drawImage(machine.screen.clipboardLayer().copy(command.area(0)),
                                {command.point(4)}, {1, 1}, ImageInks::of(colours, {}));
}

void load(Machine &machine, const PictureStyle &style, const ImageSet &images, const Frame &frame,
          QPoint topLeft)
{
    drawPicture(Painter(machine.screen.clipboardLayer()), machine.palette, style, images, frame,
                topLeft);
    if (machine.drawing.clipboard.updatesScreen)
        copyToScreen(machine, style.areaAt(topLeft, frame.pixels.size()), topLeft);
}

void loadSentPicture(Machine &machine, const Command &command)
{
    if (const std::optional<ImageSet> picture = sentPicture(machine, command))
        load(machine, machine.drawing.pictures, *picture, picture->frames.front(),
             command.point(0));
}

void loadStoredPicture(Machine &machine, const Command &command)
{
    if (const ImageSet *picture = machine.images(ObjectKind::Picture, command.number(2)))
        load(machine, machine.drawing.pictures, *picture, picture->frames.front(),
             command.point(0));
}

void loadFrame(Machine &machine, const Command &command)
{
    if (const ImageSet *images = machine.images(ObjectKind::Animation, command.number(2))) {
        const int number = std::clamp(command.number(3), images->firstNumber, images->lastNumber());
        load(machine, machine.drawing.animations, *images,
             images->frames[number - images->firstNumber], command.point(0));
    }
}

} // namespace

bool executeClipboardCommand(Machine &m, const Command &c)
{
    using enum CommandId;
    switch (c.id()) {
    case SaveDisplay: save(m, m.screen.graphics.bounds()); break;
    case SaveArea: save(m, c.area(0)); break;
    case RestoreArea: copyToScreen(m, m.screen.savedArea, m.screen.savedArea.topLeft()); break;
    case PasteArea: copyToScreen(m, m.screen.savedArea, c.point(0)); break;

    case LoadSentPictureToClipboard: loadSentPicture(m, c); break;
    case LoadPictureToClipboard: loadStoredPicture(m, c); break;
    case LoadFrameToClipboard: loadFrame(m, c); break;
    case SetClipboardUpdate: m.drawing.clipboard.updatesScreen = c.flag(0); break;
    case CopyToClipboard:
        m.screen.clipboardLayer().paste(c.point(4), m.screen.graphics, c.area(0));
        break;
    case CopyFromClipboard: copyWithTransparency(m, c); break;
    case CopyWithinClipboard:
        m.screen.clipboardLayer().paste(c.point(4), m.screen.clipboardLayer(), c.area(0));
        break;
    case SetClipboardTransparency: readColour(m.drawing.clipboard.transparent, c, 0); break;
    case AnimateThroughClipboard:
        m.drawing.clipboard.carriesAnimation[clampedArgument(c, 0)] = c.flag(1);
        break;
    default: return false;
    }
    return true;
}

} // namespace edip
