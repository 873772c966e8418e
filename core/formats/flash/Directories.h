#pragma once

#include "device/ObjectKind.h"
#include "device/Result.h"

#include <array>
#include <bitset>

namespace edip {

/// What each of the 16 directories in a colour model's flash holds.
using DirectoryOrder = std::array<ObjectKind, 16>;

/// Where not confirmed, this follows the order in the vendor compiler's log.
constexpr DirectoryOrder PresumedDirectories = {
    ObjectKind::Font,        ObjectKind::Pattern,     ObjectKind::Border,
    ObjectKind::Button,      ObjectKind::Picture,     ObjectKind::Animation,
    ObjectKind::Instrument,  ObjectKind::String,      ObjectKind::Macro,
    ObjectKind::TouchMacro,  ObjectKind::PortMacro,   ObjectKind::BitMacro,
    ObjectKind::MatrixMacro, ObjectKind::AnalogMacro, ObjectKind::ProcessMacro,
    ObjectKind::MenuMacro};

/// Where a colour model looks for each kind of object. Everything that lays out or reads its flash
/// takes one of these, so a measured layout can replace the presumed one.
struct FlashLayout {
    DirectoryOrder directories = PresumedDirectories;

    /// A bit for each kind whose table entries have, or lack, a length against what is presumed.
    std::bitset<std::tuple_size_v<DirectoryOrder> + 1> otherEntries;

    int directoryOf(ObjectKind kind) const;

    /// Beside the address. It is presumed for macros and strings.
    bool hasLength(ObjectKind kind) const;
    void setHasLength(ObjectKind kind, bool hasLength);

    bool operator==(const FlashLayout &) const = default;
};

/// A word that stays the same in every language, such as "touch".
QString directoryName(ObjectKind kind);
std::optional<ObjectKind> kindOfDirectory(const QString &name);

/// The 16 names, separated by commas.
QString directoriesText(const DirectoryOrder &directories);
Result<DirectoryOrder> parseDirectories(const QString &text);

} // namespace edip
