#pragma once

#include "device/CommandSpec.h"
#include "device/Result.h"

#include <QStringList>

#include <optional>

namespace edip {

/// Of a sign in a number: any kind of blank is a plain one, and any apostrophe too.
char plainSign(QChar sign);

/// What a sample such as "+12 500.5 l" tells about the look of a number. Dashes may stand for its
/// digits.
struct NumberSample {
    int decimals = 0;
    int wholeDigits = 1;
    bool showsPlus = false;
    bool hasLeadingZeros = false;
    char decimalSign = '.';
    std::optional<char> groupSign;
    QString unit;   ///< With the blank before it, if there is one.
    QString digits; ///< Or dashes; after a minus, if it has one.

    /// None unless the sample starts with a number. "1,000" has three decimals, since a point or a
    /// comma groups only where another follows.
    static std::optional<NumberSample> parse(const QString &sample);
    bool operator==(const NumberSample &) const = default;
};

enum class ValueKind { Number, OnOff, Choice, Text };

constexpr int MaxValues = 255;
constexpr int MaxValueTextBytes = 64;

/// What a value holds: a number, or else UTF-8. A number that has never been set holds neither.
struct ValueContent {
    std::optional<int> number;
    QString text;
    bool operator==(const ValueContent &) const = default;
};

/// What a `Value:` line says. A number counts in its last decimal, and a choice its names from 0.
struct ValueFormat {
    /// The sample decides the kind.
    static Result<ValueFormat> of(const QString &sample);

    /// As the value is shown: "21.5", "21,5 °C", "--", "on" or "Eco".
    Result<ValueContent> parse(const QString &shown) const;

    /// The other way round, without unit and groups.
    QString textOf(const ValueContent &content) const;

    /// What one whole is in the value's own numbers: 10 for one decimal.
    int scale() const;

    bool operator==(const ValueFormat &) const = default;

    ValueKind kind = ValueKind::Text;
    NumberSample look;
    QStringList names;           ///< Of a choice, and "off" and "on".
    std::optional<Range> limits; ///< Of what the panel's user can set.
    int textBytes = 32;          ///< The most that a text can hold, in UTF-8.
    ValueContent initial;
};

/// Empty if the statement can take a value of this format.
QString kindsExpectedBy(CommandId statement, const ValueFormat &format);

} // namespace edip
