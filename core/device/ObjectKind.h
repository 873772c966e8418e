#pragma once

#include <QString>

#include <compare>

namespace edip {

/// The kinds of things that a display keeps in its flash.
enum class ObjectKind {
    String,
    Font,
    Pattern,
    Border,
    Button,
    Picture,
    Animation,
    Instrument,
    Macro,
    TouchMacro,
    MenuMacro,
    PortMacro,
    BitMacro,
    MatrixMacro,
    AnalogMacro,
    ProcessMacro,
    SystemMacro,

    /// No display has this kind. It is a part as one `Place:` line has it, whose bytes become those
    /// of the macro with that line.
    Placing,
};

/// Why a display starts. The values are the numbers of the system macros.
enum class StartCause { PowerOn, Reset, Watchdog, BrownOut };
constexpr int SystemMacroCount = 4;

/// The display runs macros nested this deep, and no deeper.
constexpr int MaxMacroDepth = 7;

/// Names one stored object.
struct ObjectKey {
    ObjectKind kind = ObjectKind::Macro;
    int number = 0;
    int page = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the 0 of the comparison.
    auto operator<=>(const ObjectKey &) const = default;
};

constexpr bool isMacro(ObjectKind kind)
{
    return kind >= ObjectKind::Macro && kind <= ObjectKind::SystemMacro;
}

constexpr ObjectKey systemMacro(StartCause cause)
{
    return {ObjectKind::SystemMacro, static_cast<int>(cause)};
}

/// The object in words, such as "touch macro 5".
QString describe(const ObjectKey &key);

} // namespace edip
