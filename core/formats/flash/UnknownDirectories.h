#pragma once

#include "formats/flash/DataFlashLayout.h"

namespace edip {

/// A directory of a colour model's flash, read without knowing what it is for.
struct UnknownDirectory {
    struct Place {
        int number = 0;
        int slot = 0;

        // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the 0 of the comparison.
        auto operator<=>(const Place &) const = default;
    };

    int index = 0;
    bool hasLength = false;
    std::map<Place, QByteArray> objects;

    /// The only kind that all its objects can be.
    std::optional<ObjectKind> evidentKind;
};

/// Leaves out the empty ones, and those whose tables make sense in neither form.
std::vector<UnknownDirectory> readUnknownDirectories(const FlashMemory &memory);

} // namespace edip
