#pragma once

#include <QByteArray>
#include <QSize>

#include <optional>

namespace edip {

/// The letter after ESC in what a display queues for the host.
enum class ReplyKind : char {
    Key = 'A',
    Bargraph = 'B',
    Voltage = 'D',
    EditText = 'E',
    Instrument = 'F',
    RadioGroup = 'G',
    FreeArea = 'H',
    Information = 'I',
    Title = 'J',
    KeyboardKey = 'K',
    MatrixKey = 'M',
    MenuItem = 'N',
    PortChange = 'P',
    MenuRequest = 'T',
    Version = 'V',
    AnalogReading = 'W',
    Switch = 'X',
    Input = 'Y',

    // Reports, which the compiler lets a project with screens send. The C driver has them too.
    Restart = 'r',      ///< The StartCause.
    Screen = 's',       ///< Its macro, which is beginning to draw.
    Language = 'l',     ///< The page that a macro has selected.
    ScreenWanted = 'w', ///< By a key, which leaves the drawing to a host that leads.
    HostsScreen = 'h',  ///< The next screen is one that the host has called.
    Change = 'c',       ///< Of a value, by its place in the project's list of them.
    Menu = 'm',         ///< 1 when one opens, and 0 when it closes without a choice.
    Repaint = 'p',      ///< A key has drawn itself over values.
    ActiveBox = 'e',    ///< The edit box that keys now type into.
    PopupWanted = 'o',  ///< By a key. Only a host draws a pop-up.
    WidgetKey = 'k',    ///< A key of a keypad or the like; edip_widgets.h has the numbers.
    Fit = 'f',          ///< Three bytes that stand for all that firmware depends on.
};

constexpr bool isReport(ReplyKind kind)
{
    return static_cast<char>(kind) >= 'a';
}

/// ESC, the letter, the payload's length, the payload.
QByteArray encodeReply(ReplyKind kind, const QByteArray &payload);

/// What a display answers to `#SI`.
struct DisplayInformation {
    QSize size;
    int version = 0;
    int touch = 0;
    int romCrc = 0;
    int expectedRomCrc = 0;
    int storageKilobytes = 0;
    int storageCrc = 0;
    int expectedStorageCrc = 0;
    int usedBytes = 0;
    bool describesStorage = true; ///< The eDIP240 tells the last three only from V1.4 on.

    /// The emulator has no ROM to take a checksum of.
    bool isOfVirtualDisplay() const { return version != 0 && romCrc == 0 && expectedRomCrc == 0; }
};

QByteArray encodeReply(const DisplayInformation &information);

/// From the payload of a reply; none if that has the wrong length.
std::optional<DisplayInformation> decodeInformation(QByteArrayView payload);

} // namespace edip
