#pragma once

#include "emulator/Machine.h"

namespace edip {

void executeCommand(Machine &machine, const Command &command);

/// Gives every setting the value that the command table names for after a reset.
void applyDefaults(Machine &machine);

// One for each file beside this one. Each returns false for a command that is not of its group.
bool executeTerminalCommand(Machine &m, const Command &c);
bool executeDrawingCommand(Machine &m, const Command &c);
bool executeTextCommand(Machine &m, const Command &c);
bool executePictureCommand(Machine &m, const Command &c);
bool executeAnimationCommand(Machine &m, const Command &c);
bool executeClipboardCommand(Machine &m, const Command &c);
bool executeGaugeCommand(Machine &m, const Command &c);
bool executeTouchCommand(Machine &m, const Command &c);
bool executeMenuCommand(Machine &m, const Command &c);
bool executeTextInputCommand(Machine &m, const Command &c);
bool executeMacroCommand(Machine &m, const Command &c);
bool executeBacklightCommand(Machine &m, const Command &c);
bool executePortCommand(Machine &m, const Command &c);
bool executeAnalogCommand(Machine &m, const Command &c);
bool executeSoundCommand(Machine &m, const Command &c);
bool executeSystemCommand(Machine &m, const Command &c);

/// The argument, moved into the range that the manual gives.
int clampedArgument(const Command &command, int index);

template <typename Enum>
Enum enumArgument(const Command &command, int index)
{
    return static_cast<Enum>(clampedArgument(command, index));
}

QSize clampedSize(const Command &command, int index);

/// Reports an argument outside its range, and returns false.
bool checkArgument(const Machine &machine, const Command &command, int index);

// These read arguments from `index` on. A colour of 255, or any other that is none, changes
// nothing.
void readColour(Colour &colour, const Command &command, int index);
void readColours(ColourPair &colours, const Command &command, int index = 0);
void readColours(std::span<Colour> colours, const Command &command, int index = 0);
void readColours(ByState<BorderColours> &colours, const Command &command);
void readSpacing(TextMetrics &metrics, const Command &command, int index = 0);
QPoint labelOffset(const Command &command);

/// Reports a text that is no scale.
std::optional<Scale> scaleArgument(const Machine &machine, const Command &command);

/// The picture that a command carries. Reports a damaged one.
std::optional<ImageSet> sentPicture(const Machine &machine, const Command &command);

/// Draws the current frame of an animation that is playing.
void drawAnimation(Machine &machine, int number);

/// Such as "EA eDIP240-7 V1.6 Rev.D".
QByteArray firmwareVersion(const Machine &machine);

} // namespace edip
