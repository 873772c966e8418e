#include "emulator/io/PinInput.h"

#include "device/Tr.h"

namespace edip {

void handleInput(Machine &machine, int input, bool isHigh)
{
    Pins &pins = machine.retained.pins;
    if (input < 1 || input > InputCount || pins.levels[input - 1] == isHigh)
        return;
    pins.levels[input - 1] = isHigh;
    const DigitalInputs &inputs = machine.inputs;
    if (!inputs.isScanning || input <= inputs.matrixInputs)
        return;

    const std::bitset<InputCount> levels = inputs.read(pins);
    const int value = static_cast<int>(levels.to_ulong());
    const int edge = levels[input - 1] ? InputCount + input : input;
    const bool hasBitMacro =
        machine.queueMacro(ObjectKind::BitMacro, inputs.bitMacros.macroFor(edge));
    const bool hasPortMacro = machine.queueMacro(ObjectKind::PortMacro, value);
    if (!hasBitMacro && !hasPortMacro)
        machine.reply(ReplyKind::PortChange, {value});
}

void handleVoltage(Machine &machine, int channel, int millivolts)
{
    if (channel < 1 || channel > AnalogChannelCount)
        return;
    machine.retained.pins.millivolts[channel - 1] = std::clamp(millivolts, 0, MaxMillivolts);
    AnalogInputs &analog = machine.analog;
    if (!analog.isScanning)
        return;

    const auto trigger = [&](int index, AnalogEvent event) {
        machine.queueMacro(
            ObjectKind::AnalogMacro,
            analog.macros.macroFor(index * AnalogEventCount + static_cast<int>(event)));
    };
    const auto isBelowOther = [&analog](int index) {
        return analog.channels[index].watch.seen < analog.channels[1 - index].watch.seen;
    };
    const std::array<bool, 2> wasBelow = {isBelowOther(0), isBelowOther(1)};
    for (const AnalogEvent event :
         analog.channels[channel - 1].watch.see(machine.millivolts(channel)))
        trigger(channel - 1, event);
    for (const int index : {0, 1}) {
        if (isBelowOther(index) && !wasBelow[index])
            trigger(index, AnalogEvent::BelowOther);
    }
}

void handleMatrixKey(Machine &machine, int key)
{
    const DigitalInputs &inputs = machine.inputs;
    if (key < 0 || key > inputs.matrixKeyCount() || inputs.matrixInputs == 0)
        machine.report(Tr::tr("the matrix keypad has no key %1; #YM defines its size").arg(key));
    else if (!machine.queueMacro(ObjectKind::MatrixMacro, inputs.matrixMacros.macroFor(key))
             && key != 0)
        machine.reply(ReplyKind::MatrixKey, {key});
}

} // namespace edip
