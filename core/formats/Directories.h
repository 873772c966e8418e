#pragma once

#include "device/ObjectKind.h"

#include <array>

namespace edip {

/// What each of the 16 directories in a colour model's flash holds. Everything that lays out or
/// reads that flash takes one of these, so a measured order can replace the presumed one.
using DirectoryOrder = std::array<ObjectKind, 16>;

/// Where not confirmed, this follows the order in the vendor compiler's log.
constexpr DirectoryOrder PresumedDirectories = {
    ObjectKind::Font,        ObjectKind::Pattern,     ObjectKind::Border,
    ObjectKind::Button,      ObjectKind::Picture,     ObjectKind::Animation,
    ObjectKind::Instrument,  ObjectKind::String,      ObjectKind::Macro,
    ObjectKind::TouchMacro,  ObjectKind::PortMacro,   ObjectKind::BitMacro,
    ObjectKind::MatrixMacro, ObjectKind::AnalogMacro, ObjectKind::ProcessMacro,
    ObjectKind::MenuMacro};

/// Whether a file of the vendor's compiler shows where such an object belongs.
constexpr bool hasConfirmedDirectory(const ObjectKey &key)
{
    return key.page == 0
           && (key.kind == ObjectKind::Font || key.kind == ObjectKind::Pattern
               || key.kind == ObjectKind::Border || key.kind == ObjectKind::Instrument
               || key.kind == ObjectKind::SystemMacro);
}

} // namespace edip
