#pragma once

#include "edit/PortableLine.h"
#include "language/TextEdit.h"

#include <list>

namespace edip {

/// A command of a MacroDraft.
struct DraftLine {
    std::optional<int> index; ///< In the macro as it is; none for a new one.
    Command command;
    std::optional<PortableLine> portable; ///< Of a new one that is no setting.
    Styles wanted;
    bool isRemoved = false;
    bool sticksToNext = false; ///< Rather than to the line before.
    int step = 0;              ///< Of the scene, before which a new one stands.
};

/// The edits that turn a macro into these lines. Fails if there is no place for a new one.
Result<TextEdits> writeDraft(const SourceLines &text, const ObjectSource &macro,
                             const std::list<DraftLine> &lines);

} // namespace edip
