#pragma once

#include "compiler/flow/KnownSettings.h"

#include <set>

namespace edip {

/// What the check of one macro takes from all the others.
struct ProjectFacts {
    static ProjectFacts of(const Model &model, const SourceMap &project);

    bool canTurn = false;
    bool hasMenus = false;
    std::set<int> stringCodes;
    std::set<ObjectKey> calledMacros;                 ///< Without their pages.
    std::map<CommandId, std::set<int>> selectedFonts; ///< Or else the one after a reset.
    KnownSettings atAnyTime;

    bool operator==(const ProjectFacts &) const = default;
};

} // namespace edip
