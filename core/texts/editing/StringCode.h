#pragma once

#include "design/Design.h"

namespace edip {

/// The code of `#ST`, and what it takes to have it in force after every start.
struct StringCodePlan {
    int code = 0;
    QString constant;   ///< Empty if the project gives the code as a number.
    bool isNew = false; ///< Whether the constant has yet to be defined.
    TextEdits edits;
    std::vector<ReadLine> uses; ///< Of the constant, by these edits.

    QString spelling(const SourceLines &lines, ReadingPosition readAt) const
    {
        return isNew ? constant : lines.spell(constant, code, readAt);
    }
};

/// Fails for a project that changes the code as it runs.
Result<StringCodePlan> planStringCode(const Design &design);

} // namespace edip
