#pragma once

#include <QString>

#include <compare>
#include <optional>

namespace edip {

/// Displays in the field keep the firmware that they were sold with.
struct FirmwareVersion {
    int generation = 1;
    int revision = 0;

    /// Such as "1.4".
    QString text() const;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the 0 of the comparison.
    auto operator<=>(const FirmwareVersion &) const = default;
};

/// Has every command of every model.
constexpr FirmwareVersion LatestFirmware{1, 6};

/// From "1.4".
std::optional<FirmwareVersion> parseFirmwareVersion(const QString &text);

/// From a display's answer, such as "EA eDIP240-7 V1.4 Rev.B". One that names no version is taken
/// to lack nothing.
FirmwareVersion firmwareVersionIn(const QString &answer);

} // namespace edip
