#pragma once

#include "device/CommandId.h"
#include "device/Firmware.h"
#include "device/ObjectKind.h"

#include <QByteArray>
#include <QString>

#include <optional>
#include <vector>

namespace edip {

enum class ParameterKind {
    // One number each.
    X,
    Y,
    Number,
    Letter,
    Colour,
    Object,     ///< The number of a stored object; see Parameter::object.
    ReturnCode, ///< Runs the touch macro of that number if there is one, else goes to the host.
    Value,      ///< Of a statement: written as a value's name, and held as its place among them.
    Amount,     ///< For that value: its own number, or a string as the value is shown.

    // Of variable length, so only ever a command's last parameter.
    Text,          ///< Ends at NUL, CR or LF.
    TerminalText,  ///< Like Text, but in binary mode CR and LF are part of it.
    ZeroEndedList, ///< Numbers of a byte each, up to a 0.
    ByteList,      ///< A count, then that many bytes.
    NumberList,    ///< A count, then that many numbers.
    Image,         ///< BLH or G16 data.
    MemoryAction,  ///< 'W' and as many bytes as the parameter before says, or 'J'.
};

/// Both ends belong to the range.
struct Range {
    int minimum = 0;
    int maximum = 255;

    bool contains(qint64 value) const { return value >= minimum && value <= maximum; }
    bool operator==(const Range &) const = default;
};

struct Parameter {
    QString name;
    QString help;
    ParameterKind kind = ParameterKind::Number;
    Range range;                      ///< What the manual allows.
    std::vector<int> specialValues;   ///< Allowed as well, though outside the range.
    int width = 1;                    ///< Bytes of one number in binary mode.
    std::optional<ObjectKind> object; ///< What an Object parameter refers to.
    std::optional<int> defaultValue;  ///< The setting after a reset.
    QByteArray letters;               ///< Unless empty, the only ones of a Letter or a Text.
    std::optional<int> maxItems;      ///< Of a list, or the notes of a tune.
    bool isOptional = false;          ///< Only a statement's last ones can be.
    QString ownTranslation;           ///< For a name that means something else in other commands.

    bool isNumber() const { return kind < ParameterKind::Text; }
    bool isCoordinate() const { return kind == ParameterKind::X || kind == ParameterKind::Y; }
    bool endsWithZero() const
    {
        return kind >= ParameterKind::Text && kind <= ParameterKind::ZeroEndedList;
    }
    bool allows(int value) const;

    /// In the user's language.
    QString shownName() const;

    /// The allowed values as text, such as "0..100, 254, 255".
    QString rangeText() const;
};

/// A statement has a colour or a picture for so many states of a value. The last holds for the
/// rest.
constexpr int MaxStates = 8;

/// Where a command may stand.
enum class CommandUse { Anywhere, HostOnly, UploadOnly };

/// A value of a command's first parameter that came after the command itself.
struct LaterValue {
    int value = 0;
    FirmwareVersion since;
};

/// One command as one model understands it.
struct CommandSpec {
    CommandId id;
    QByteArray letters; ///< Of a statement: its keyword.
    QString group;
    QString help;
    std::vector<Parameter> parameters;
    CommandUse use = CommandUse::Anywhere;
    FirmwareVersion since;
    std::optional<LaterValue> laterValue;

    /// As in source: "#GD", or for a statement "ReadOut:".
    QString name() const;

    /// Whether its last parameter is a text, and not just bytes.
    bool hasText() const
    {
        return !parameters.empty()
               && (parameters.back().kind == ParameterKind::Text
                   || parameters.back().kind == ParameterKind::TerminalText);
    }

    /// The place of a parameter that it has.
    int indexOf(const char *parameter) const;

    /// The name with all parameters: "#GD x1, y1, x2, y2".
    QString signature() const;

    /// The help, and since which firmware it holds.
    QString summary() const;
};

} // namespace edip
