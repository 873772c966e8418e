#pragma once

#include "canvas/Change.h"

namespace edip {

/// A change with all its sequels worked out.
struct Plan {
    std::vector<OutputFile> files;

    /// The positions of each are those after the one before.
    std::vector<TextEdits> stages;

    std::optional<std::vector<CommandRef>> selection;
    std::optional<ObjectKey> macro;
    bool opensSource = false;
};

/// What a change starts from.
struct Footing {
    SharedDesign design;
    DiskFileSystem files; ///< That the build was made from.
    CompileOptions options;
    std::optional<ObjectKey> macro;
    int page = 0;
    std::vector<CommandRef> selection;
};

/// Builds after each stage of a change, and fails as faultyLine() if one leaves an error. Touches
/// neither the disk nor the editor. A last stage adds the screenEndings() that the change calls
/// for.
Result<Plan> planOf(Change change, Footing footing);

} // namespace edip
