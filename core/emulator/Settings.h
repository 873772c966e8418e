#pragma once

#include "device/ObjectKind.h"
#include "emulator/controls/Gauge.h"
#include "emulator/drawing/Pictures.h"
#include "emulator/io/Inputs.h"

namespace edip {

// What commands set for later commands. The command table has the values after a reset; the ones
// here are for the models that lack the command.

struct TextSettings {
    TextStyle style;
    std::optional<LinkMode> mode; ///< On the eDIP240, instead of the colours.
    Flashing flashing = Flashing::Steady;
    int stringCode = 0;
};

struct LineSettings {
    QSize pen{1, 1};
    ColourPair colours;
    std::optional<LinkMode> mode; ///< On the eDIP240, instead of the colours.
    int pattern = 0;
    QPoint lastPoint;
};

struct BorderSettings {
    int border = 0;
    Angle angle = Angle::Upright;
    BorderColours colours{};
};

struct ClipboardSettings {
    bool updatesScreen = true;
    Colour transparent = Colour::Transparent;
    std::bitset<5> carriesAnimation; ///< By the animation's number.
};

struct DrawingSettings {
    ColourPair displayColours;
    ColourPair terminalColours;
    ColourPair patternColours;
    TextSettings text;
    LineSettings lines;
    BorderSettings border;
    PictureStyle pictures;
    PictureStyle animations;
    ClipboardSettings clipboard;
    bool compressesHardcopy = false;
};

struct GaugeSettings {
    ColourPair barColours;
    Colour boxColour = Colour::White;
    int pattern = 0;
    int border = 0;
    int lineWidth = 0;
    TextStyle bargraphReadings;
    TextStyle instrumentReadings;
};

struct MacroSettings {
    int page = 0;
    int savedPage = 0;
    std::map<ObjectKind, std::bitset<256>> disabled;
};

struct AnalogChannel {
    AnalogWatch watch;
    Reading reading{.style = {.font = 5}};
};

struct AnalogInputs {
    bool isScanning = false;
    std::array<AnalogChannel, AnalogChannelCount> channels;
    MacroAssignments macros;
};

} // namespace edip
