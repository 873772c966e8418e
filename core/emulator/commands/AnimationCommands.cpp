#include "device/Tr.h"
#include "emulator/commands/Handlers.h"

namespace edip {
namespace {

void drawSingleFrame(Machine &machine, const Command &command)
{
    if (const ImageSet *images = machine.images(ObjectKind::Animation, command.number(2))) {
        Animation still(*images, machine.drawing.animations, command.point(0));
        still.jumpTo(command.number(3), machine.now);
        still.draw(machine.painter(), machine.palette);
    }
}

void start(Machine &machine, const Command &command)
{
    const ImageSet *images = machine.images(ObjectKind::Animation, command.number(3));
    if (!checkArgument(machine, command, 0) || !images)
        return;
    Animation animation(*images, machine.drawing.animations, command.point(1));
    animation.setTime(command.number(5), machine.now);
    animation.start(enumArgument<AnimationType>(command, 4), machine.now);
    machine.animations.insert_or_assign(command.number(0), animation);
    drawAnimation(machine, command.number(0));
}

void control(Machine &machine, const Command &command)
{
    const auto found = machine.animations.find(command.number(0));
    if (found == machine.animations.end()) {
        machine.report(Tr::tr("%1: animation %2 is not playing")
                           .arg(command.spec->name())
                           .arg(command.number(0)));
        return;
    }
    Animation &animation = found->second;
    switch (command.id()) {
    case CommandId::SetAnimationType:
        animation.start(enumArgument<AnimationType>(command, 1), machine.now);
        break;
    case CommandId::SetAnimationTime: animation.setTime(command.number(1), machine.now); break;
    case CommandId::ShowNextFrame: animation.stepBy(1, machine.now); break;
    case CommandId::ShowPreviousFrame: animation.stepBy(-1, machine.now); break;
    case CommandId::ShowFrame: animation.jumpTo(command.number(1), machine.now); break;
    default: animation.runTo(command.number(1), machine.now); break;
    }
    drawAnimation(machine, command.number(0));
}

/// Projects stop animations just in case, so one that is not playing is no fault.
void stop(Machine &machine, const Command &command)
{
    if (const auto removed = machine.animations.extract(command.number(0)))
        machine.erase(removed.mapped().area());
}

} // namespace

bool executeAnimationCommand(Machine &m, const Command &c)
{
    using enum CommandId;
    PictureStyle &style = m.drawing.animations;
    switch (c.id()) {
    case SetAnimationColours: readColours(style.colours, c); break;
    case SetAnimationZoom: style.zoom = clampedSize(c, 0); break;
    case SetAnimationAngle: style.angle = enumArgument<Angle>(c, 0); break;
    case SetAnimationMirror: style.isMirrored = c.flag(0); break;
    case SetAnimationTransparency: style.transparency = enumArgument<Transparency>(c, 0); break;
    case DrawAnimationFrame: drawSingleFrame(m, c); break;
    case StartAnimation: start(m, c); break;
    case SetAnimationType:
    case SetAnimationTime:
    case ShowNextFrame:
    case ShowPreviousFrame:
    case ShowFrame:
    case RunToFrame: control(m, c); break;
    case StopAnimation: stop(m, c); break;
    default: return false;
    }
    return true;
}

void drawAnimation(Machine &machine, int number)
{
    const Animation &animation = machine.animations.at(number);
    if (!machine.drawing.clipboard.carriesAnimation[number]) {
        animation.draw(machine.painter(), machine.palette);
        return;
    }
    // The layer keeps its background, so that no frame is left behind in the holes of the next.
    const QRect area = animation.area();
    Raster &layer = machine.screen.clipboardLayer();
    const Raster background = layer.copy(area);
    animation.draw(Painter(layer), machine.palette);
    machine.painter().copy(layer, area, area.topLeft());
    layer.paste(area.topLeft(), background);
}

} // namespace edip
