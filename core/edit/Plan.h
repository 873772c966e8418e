#pragma once

#include "compiler/Compiler.h"
#include "compiler/sources/FileSystem.h"
#include "edit/Change.h"
#include "edit/PortableLine.h"

namespace edip {

/// A change with all its follow-ups worked out, and known to compile.
struct Plan {
    std::vector<TextEdits> batches; ///< The positions of each are those after the one before.
    std::vector<OutputFile> files;  ///< To be written first, unless they are there.
    SharedDesign outcome;
    std::optional<ObjectIds> selection;
    std::optional<ObjectKey> macro;
    bool opensSource = false;
    std::optional<SceneView> view;
};

/// What a change starts from.
struct EditContext {
    SharedDesign design;
    DiskFileSystem files; ///< That its build was made from.
    CompileOptions options;
    SharedScene scene; ///< Only follow-ups need one.
    ObjectIds selection;

    /// Words the refusal of a change that does not compile, from the compiler's error.
    Failure (*refusal)(const QString &) = faultyLine;

    /// Hears of the first edits before they are built, so that a sketch can be shown meanwhile.
    std::function<void(const TextEdits &)> announce;
};

/// Builds after each batch of edits, and fails if one leaves an error. It touches neither the disk
/// nor the editor.
Result<Plan> planOf(const Result<Change> &change, EditContext context);

/// Lines move, so those that were there already are known by their words.
std::vector<Diagnostic> newDiagnostics(const CompileResult &before, const CompileResult &after);

/// What `build` would become with these edits. Fails with the first error that they bring.
/// `refusal` words that, unless it is only a widget that does not fit.
Result<SharedResult> buildWithEdits(const CompileResult &build, const TextEdits &edits,
                                    DiskFileSystem files, CompileOptions options,
                                    Failure (*refusal)(const QString &) = nullptr);

/// What the scene will look like after these edits, from a build that spares itself the placings of
/// all other screens. None if a whole build is quick anyway, or if the sketch has an error.
std::optional<Raster> sketchAfter(const Scene &scene, const TextEdits &edits, EditContext context);

} // namespace edip
