#pragma once

#include "device/Model.h"
#include "device/ObjectKind.h"
#include "device/Result.h"

#include <array>
#include <bitset>
#include <map>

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

/// Whether a file of the vendor's compiler shows where such an object belongs.
constexpr bool hasConfirmedDirectory(const ObjectKey &key)
{
    return key.page == 0
           && (key.kind == ObjectKind::Font || key.kind == ObjectKind::Pattern
               || key.kind == ObjectKind::Border || key.kind == ObjectKind::Instrument
               || key.kind == ObjectKind::SystemMacro);
}

/// What calibrating a display has found.
struct MeasuredLayout {
    DirectoryOrder directories = PresumedDirectories;
    bool confirmsPages = false; ///< Whether a directory's second slot proved to be page 1.
    QString firmware;

    bool operator==(const MeasuredLayout &) const = default;
};

using MeasuredLayouts = std::map<ModelId, MeasuredLayout>;

/// A word that stays the same in every language, such as "touch".
QString directoryName(ObjectKind kind);
std::optional<ObjectKind> kindOfDirectory(const QString &name);

/// The 16 names, separated by commas.
QString directoriesText(const DirectoryOrder &directories);
Result<DirectoryOrder> parseDirectories(const QString &text);

} // namespace edip
