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

void addClipboardHandlers(Handlers &on)
{
    using enum CommandId;
    on.add(SaveDisplay, [](Machine &m, const Command &) { save(m, m.screen.graphics.bounds()); });
    on.add(SaveArea, [](Machine &m, const Command &c) { save(m, c.area(0)); });
    on.add(RestoreArea, [](Machine &m, const Command &) {
        copyToScreen(m, m.screen.savedArea, m.screen.savedArea.topLeft());
    });
    on.add(PasteArea,
           [](Machine &m, const Command &c) { copyToScreen(m, m.screen.savedArea, c.point(0)); });

    on.add(LoadSentPictureToClipboard, loadSentPicture);
    on.add(LoadPictureToClipboard, loadStoredPicture);
    on.add(LoadFrameToClipboard, loadFrame);
    on.add(SetClipboardUpdate,
           [](Machine &m, const Command &c) { m.drawing.clipboard.updatesScreen = c.flag(0); });
    on.add(CopyToClipboard, [](Machine &m, const Command &c) {
        m.screen.clipboardLayer().paste(c.point(4), m.screen.graphics, c.area(0));
    });
    on.add(CopyFromClipboard, copyWithTransparency);
    on.add(CopyWithinClipboard, [](Machine &m, const Command &c) {
        Raster &layer = m.screen.clipboardLayer();
        layer.paste(c.point(4), layer, c.area(0));
    });
    on.add(SetClipboardTransparency,
           [](Machine &m, const Command &c) { readColour(m.drawing.clipboard.transparent, c, 0); });
    on.add(AnimateThroughClipboard, [](Machine &m, const Command &c) {
        m.drawing.clipboard.carriesAnimation[clampedArgument(c, 0)] = c.flag(1);
    });
}

} // namespace edip
