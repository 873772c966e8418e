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

void addPictureHandlers(Handlers &on)
{
    using enum CommandId;
    addPictureStyleHandlers<&DrawingSettings::pictures>(on, {SetPictureColours, SetPictureZoom,
                                                             SetPictureAngle, SetPictureMirror,
                                                             SetPictureTransparency});
    on.add(SetPictureMode, [](Machine &m, const Command &c) {
        m.drawing.pictures.mode = enumArgument<LinkMode>(c, 0);
    });
    on.add(SetPictureFlashing, [](Machine &m, const Command &c) {
        m.drawing.pictures.flashing = enumArgument<Flashing>(c, 0);
    });
    on.add(DrawPicture, drawStoredPicture);
    on.add(DrawSentPicture, drawSentPicture);
    on.add(DrawClipboard, drawClipboard);
    on.add(CompressHardcopy,
           [](Machine &m, const Command &) { m.drawing.compressesHardcopy = true; });
    on.add(SendHardcopy, sendHardcopy);
}

} // namespace edip
