#include "device/CommandCodec.h"
#include "device/ImageLength.h"
#include "emulator/commands/Handlers.h"
#include "formats/pictures/Blh.h"

namespace edip {
namespace {

void draw(Machine &machine, QPoint position, const ImageSet &picture)
{
    drawPicture(machine.painter(), machine.palette, machine.drawing.pictures, picture,
                picture.frames.front(), position);
}

void drawStoredPicture(Machine &machine, const Command &command)
{
    if (const ImageSet *picture = machine.images(ObjectKind::Picture, command.number(2)))
        draw(machine, command.point(0), *picture);
}

void drawSentPicture(Machine &machine, const Command &command)
{
    if (const std::optional<ImageSet> picture = sentPicture(machine, command))
        draw(machine, command.point(0), *picture);
}

void drawClipboard(Machine &machine, const Command &command)
{
    Screen &screen = machine.screen;
    draw(machine, command.point(0),
         {.frames = {{resolveFlashing(screen.clipboardLayer().copy(screen.savedArea), false)}}});
}

/// The reply has the form of the command that would draw the area again.
void sendHardcopy(Machine &machine, const Command &command)
{
    const Cutout cutout = machine.screen.cut(command.area(0));
    const auto coding = std::exchange(machine.drawing.compressesHardcopy, false)
                            ? RunLengthCoding::Always
                            : RunLengthCoding::Never;
    const QByteArray picture =
        machine.model->imageCoding == ImageCoding::Blh
            ? *encodeBlh({.frames = {{resolveFlashing(cutout.cells, false)}}})
            : encodeG16({.depth = 16, .frames = {{cutout.cells}}}, coding)->sliced(G16CommandBytes);
    machine.port.queueReply(encodeCommand(*machine.model, CommandId::DrawSentPicture,
                                          {cutout.origin.x(), cutout.origin.y()}, picture));
}

} // namespace

bool executePictureCommand(Machine &m, const Command &c)
{
    using enum CommandId;
    PictureStyle &style = m.drawing.pictures;
    switch (c.id()) {
    case SetPictureColours: readColours(style.colours, c); break;
    case SetPictureZoom: style.zoom = clampedSize(c, 0); break;
    case SetPictureAngle: style.angle = enumArgument<Angle>(c, 0); break;
    case SetPictureMirror: style.isMirrored = c.flag(0); break;
    case SetPictureTransparency: style.transparency = enumArgument<Transparency>(c, 0); break;
    case SetPictureMode: style.mode = enumArgument<LinkMode>(c, 0); break;
    case SetPictureFlashing: style.flashing = enumArgument<Flashing>(c, 0); break;
    case DrawPicture: drawStoredPicture(m, c); break;
    case DrawSentPicture: drawSentPicture(m, c); break;
    case DrawClipboard: drawClipboard(m, c); break;
    case CompressHardcopy: m.drawing.compressesHardcopy = true; break;
    case SendHardcopy: sendHardcopy(m, c); break;
    default: return false;
    }
    return true;
}

} // namespace edip
