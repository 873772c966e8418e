#pragma once

#include "emulator/controls/KeyFace.h"

#include <map>

namespace edip {

// The codes of the keys that change the layout. 1..4 show the layout of that number.
constexpr int KeyboardLayoutCount = 4;
constexpr int ShiftCode = 5;
constexpr int CapsLockCode = 6;

struct KeyboardKey {
    int code = 0;
    QRect area;
};

/// The keys of a `#KB` text. Each row fills the width, and neighbours with one code are one key.
std::vector<KeyboardKey> layOutKeys(QByteArrayView codes, const QRect &area, int gap);

/// One for the character keys, and one for those with a code below 32.
struct KeyboardKeyStyle {
    int border = 0;
    ByState<BorderColours> borderColours{};
    ByState<Colour> labelColours{};
    int letterFont = 0;
    int wordFont = 0;
};

struct KeyboardSettings {
    KeyboardKeyStyle characterKeys;
    KeyboardKeyStyle specialKeys;
    QPoint pressedOffset;
    std::map<int, QByteArray> labels;
    std::array<QByteArray, KeyboardLayoutCount> layouts;
    QRect area;
    int gap = 0;
    bool keepsBackground = false;
    Colour background = Colour::Transparent;
    std::array<int, 256> matrixMacros{}; ///< By key code; 0 for none.
};

/// The keyboard while it is on the screen.
struct ShownKeyboard {
    QRect area;
    int layout = 1;
    int editBox = 0;        ///< That gets the keys; 0 for the host.
    bool isShifted = false; ///< Layout 2 shows, for one key only.
    Cutout covered;
    std::vector<KeyboardKey> keys;
    std::optional<KeyboardKey> pressed;
};

} // namespace edip
