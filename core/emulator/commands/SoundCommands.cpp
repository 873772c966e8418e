#include "emulator/commands/Handlers.h"

namespace edip {
namespace {

void switchBuzzer(Machine &machine, const Command &command)
{
    const Milliseconds duration = TimedSwitch::durationOf(command.number(0));
    if (duration.count() > 0 || machine.outputs.buzzer.isOn(machine.now))
        machine.sound({.duration = duration});
    machine.outputs.buzzer.turnOn(duration, machine.now);
}

void setOptions(Machine &machine, const Command &command)
{
    machine.sounds.options = {
        clampedArgument(command, 0), Milliseconds(10 * clampedArgument(command, 1)),
        clampedArgument(command, 2), enumArgument<TouchSoundMode>(command, 3)};
}

void playJingles(Machine &machine, const Command &command)
{
    std::vector<Sound> sounds;
    const Range &range = command.spec->parameters.front().range;
    for (const char byte : command.data) {
        const int number =
            std::clamp<int>(static_cast<std::uint8_t>(byte), range.minimum, range.maximum);
        sounds.push_back(jingle(number, machine.sounds.options.volume));
    }
    machine.sounds.play(std::move(sounds), machine.now);
}

void playTouchSound(Machine &machine, const Command &command)
{
    const Sound sound = jingle(clampedArgument(command, 0), clampedArgument(command, 1));
    if (machine.sounds.admit(sound, machine.now))
        machine.sound(sound);
}

void setTouchSound(Machine &machine, const Command &command)
{
    constexpr int Unchanged = 255;
    for (int kind = 1; kind <= TouchKindCount; ++kind) {
        TouchSound &sound = machine.touchSettings.sounds[kind - 1];
        const bool isMeant = command.number(0) == 0 || command.number(0) == kind;
        if (isMeant && command.number(1) != Unchanged)
            sound.jingle = clampedArgument(command, 1);
        if (isMeant && command.number(2) != Unchanged)
            sound.volume = clampedArgument(command, 2);
    }
}

} // namespace

bool executeSoundCommand(Machine &m, const Command &c)
{
    using enum CommandId;
    switch (c.id()) {
    case SwitchBuzzer: switchBuzzer(m, c); break;
    case SetSoundOptions: setOptions(m, c); break;
    case PlayJingles: playJingles(m, c); break;
    case PlayNotes:
        m.sounds.play(parseTune(m.expand(c.data), m.sounds.options.volume), m.now);
        break;
    case PlayTouchSound: playTouchSound(m, c); break;
    case SetTouchSound: setTouchSound(m, c); break;
    case SetKeyVibration: m.touchSettings.vibration = clampedArgument(c, 0); break;
    default: return false;
    }
    return true;
}

} // namespace edip
