#include "device/CommandCodec.h"
#include "emulator/commands/Handlers.h"
#include "formats/Blh.h"

namespace edip {
namespace {

void drawPicture(Machine &machine, QPoint position, const Raster &picture)
{
    const PictureSettings &settings = machine.pictures;
    machine.painter().drawBitmap(picture, {position, settings.angle}, settings.zoom,
                                 withFlashing(inksFor(settings.mode), settings.flashing));
}

void drawStoredPicture(Machine &machine, const Command &command)
{
    if (const ImageSet *picture = machine.images(ObjectKind::Picture, command.number(2)))
        drawPicture(machine, command.point(0), picture->frames.front().pixels);
}

void drawSentPicture(Machine &machine, const Command &command)
{
    if (const Result<ImageSet> picture = decodeBlh(command.data))
        drawPicture(machine, command.point(0), picture->frames.front().pixels);
    else
        machine.report(picture.message());
}

/// The reply has the form of the command that would draw the area again.
void sendHardcopy(Machine &machine, const Command &command)
{
    const Cutout cutout = machine.screen.cut(command.area(0));
    const ImageSet picture{.frames = {{resolveFlashing(cutout.cells, false)}}};
    machine.port.queueReply(encodeCommand(*machine.model, CommandId::DrawSentPicture,
                                          {cutout.origin.x(), cutout.origin.y()},
                                          *encodeBlh(picture)));
}

} // namespace

void addPictureHandlers(Handlers &on)
{
    using enum CommandId;
    on.add(SetPictureZoom,
           [](Machine &m, const Command &c) { m.pictures.zoom = clampedSize(c, 0); });
    on.add(SetPictureAngle,
           [](Machine &m, const Command &c) { m.pictures.angle = enumArgument<Angle>(c, 0); });
    on.add(SetPictureMode,
           [](Machine &m, const Command &c) { m.pictures.mode = enumArgument<LinkMode>(c, 0); });
    on.add(SetPictureFlashing, [](Machine &m, const Command &c) {
        m.pictures.flashing = enumArgument<Flashing>(c, 0);
    });
    on.add(DrawPicture, drawStoredPicture);
    on.add(DrawSentPicture, drawSentPicture);
    on.add(DrawClipboard, [](Machine &m, const Command &c) {
        drawPicture(m, c.point(0), resolveFlashing(m.screen.clipboard.cells, false));
    });
    on.add(SendHardcopy, sendHardcopy);

    on.add(SaveDisplay, [](Machine &m, const Command &) {
        m.screen.clipboard = m.screen.cut(m.screen.graphics.bounds());
    });
    on.add(SaveArea,
           [](Machine &m, const Command &c) { m.screen.clipboard = m.screen.cut(c.area(0)); });
    on.add(RestoreArea, [](Machine &m, const Command &) { m.screen.restore(m.screen.clipboard); });
    on.add(PasteArea, [](Machine &m, const Command &c) {
        m.screen.graphics.paste(c.point(0), m.screen.clipboard.cells);
    });
}

} // namespace edip
