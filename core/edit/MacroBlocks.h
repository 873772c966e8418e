#pragma once

#include "edit/Change.h"

namespace edip {

// Whole macros as stretches of text.

/// Lines of one file; both ends belong to it.
struct MacroBlock {
    QString file;
    int first = 0;
    int last = 0;
    ReadingPosition readAt; ///< At its end.
};

/// With the comment above it. None if an include holds a part of it, or it is not ours to change.
std::optional<MacroBlock> blockOf(const SourceLines &lines, const ObjectKey &macro);

/// The same, with the touch and menu macros that follow it.
std::optional<MacroBlock> blockWithKeys(const SourceLines &lines, const ObjectKey &macro);

/// The empty block after the main file's last line.
MacroBlock endOfProject(const SourceLines &lines);

/// After a block, with an empty line between.
TextEdit appendMacro(const MacroBlock &block, const QStringList &lines);

/// All its lines, and the empty one before it. This is for a block that is put back elsewhere.
TextEdit cutBlock(const SourceLines &lines, const MacroBlock &block);

/// Removes the heading, the commands and their comments. Other statements belong to the whole
/// project, and stay with the comments above them. Fails if a command changes a constant that is
/// used further down.
Result<TextEdits> removeBlock(const SourceLines &lines, const MacroBlock &block);

/// On all pages, and with its constant unless something else names that. Nothing may call it.
Result<Change> removeMacro(const SourceLines &lines, const ObjectKey &macro);

/// Those of the candidates that are no screens, and that nothing names any more.
Result<Change> removeOrphans(const Scene &scene, std::vector<ObjectKey> candidates);

} // namespace edip
