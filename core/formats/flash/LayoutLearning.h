#pragma once

#include "formats/flash/UploadFile.h"

namespace edip {

/// An object that the vendor's compiler and ours did not store alike.
struct ObjectDifference {
    ObjectKey key;
    std::optional<QByteArray> ours; ///< None if only the file has it.
    std::optional<QByteArray> theirs;
};

struct LearntLayout {
    MeasuredLayout measured;
    std::vector<ObjectDifference> differences; ///< Among the kinds that were found.
};

/// Finds out from a colour model's upload file which directory holds what, and in which form.
///
/// Fonts, patterns, borders, instruments and strings are known by their contents. The kinds of
/// macros look alike, as do pictures, buttons and animations; they are told apart by `source`, our
/// build of the file's source, which may be null. Whatever fits two directories stays open.
Result<LearntLayout> learnLayout(const Upload &file, const FlashImage *source);

} // namespace edip
