#pragma once

#include "emulator/Machine.h"

namespace edip {

void executeCommand(Machine &machine, const Command &command);

/// Gives every setting the value that the command table names for after a reset.
void applyDefaults(Machine &machine);

/// What each command does. The files beside this one each fill in their part.
class Handlers
{
public:
    using Handler = void (*)(Machine &, const Command &);

    void add(CommandId id, Handler handler);

    /// Null for a command that is not emulated.
    Handler find(CommandId id) const;

private:
    std::vector<Handler> m_handlers;
};

void addTerminalHandlers(Handlers &on);
void addDrawingHandlers(Handlers &on);
void addTextHandlers(Handlers &on);
void addPictureHandlers(Handlers &on);
void addAnimationHandlers(Handlers &on);
void addClipboardHandlers(Handlers &on);
void addGaugeHandlers(Handlers &on);
void addTouchHandlers(Handlers &on);
void addMenuHandlers(Handlers &on);
void addTextInputHandlers(Handlers &on);
void addMacroHandlers(Handlers &on);
void addBacklightHandlers(Handlers &on);
void addPortHandlers(Handlers &on);
void addAnalogHandlers(Handlers &on);
void addSoundHandlers(Handlers &on);
void addSystemHandlers(Handlers &on);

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

/// The commands that set font, zoom, spacing and angle of the style that `StyleOf` picks.
template <TextStyle &(*StyleOf)(Machine &)>
void addStyleHandlers(Handlers &on, CommandId font, CommandId zoom, CommandId spacing,
                      CommandId angle)
{
    on.add(font, [](Machine &m, const Command &c) { StyleOf(m).font = c.number(0); });
    on.add(zoom, [](Machine &m, const Command &c) { StyleOf(m).metrics.zoom = clampedSize(c, 0); });
    on.add(spacing, [](Machine &m, const Command &c) { readSpacing(StyleOf(m).metrics, c); });
    on.add(angle,
           [](Machine &m, const Command &c) { StyleOf(m).angle = enumArgument<Angle>(c, 0); });
}

struct PictureStyleCommands {
    CommandId colours;
    CommandId zoom;
    CommandId angle;
    CommandId mirror;
    CommandId transparency;
};

/// Pictures and animations have the same settings, each in a `Style` of their own.
template <PictureStyle DrawingSettings::*Style>
void addPictureStyleHandlers(Handlers &on, const PictureStyleCommands &ids)
{
    on.add(ids.colours,
           [](Machine &m, const Command &c) { readColours((m.drawing.*Style).colours, c); });
    on.add(ids.zoom,
           [](Machine &m, const Command &c) { (m.drawing.*Style).zoom = clampedSize(c, 0); });
    on.add(ids.angle, [](Machine &m, const Command &c) {
        (m.drawing.*Style).angle = enumArgument<Angle>(c, 0);
    });
    on.add(ids.mirror,
           [](Machine &m, const Command &c) { (m.drawing.*Style).isMirrored = c.flag(0); });
    on.add(ids.transparency, [](Machine &m, const Command &c) {
        (m.drawing.*Style).transparency = enumArgument<Transparency>(c, 0);
    });
}

/// Reports a text that is no scale.
std::optional<Scale> scaleArgument(const Machine &machine, const Command &command);

/// The picture that a command carries. Reports a damaged one.
std::optional<ImageSet> sentPicture(const Machine &machine, const Command &command);

/// Draws the current frame of an animation that is playing.
void drawAnimation(Machine &machine, int number);

/// Such as "EA eDIP240-7 V1.6 Rev.D".
QByteArray firmwareVersion(const Machine &machine);

} // namespace edip
