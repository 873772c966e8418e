#pragma once

#include "design/scene/Scene.h"

#include <set>

namespace edip {

/// Hands out numbers and codes that nothing in the project has, each once.
class FreeNumbers
{
public:
    explicit FreeNumbers(const Scene &scene);

    Result<int> keyCode();
    Result<int> radioGroup();

    /// The first of `count` in a row.
    Result<int> menuCodes(int count);

    /// For a command that isNumbered(). If the project has used them all, one that this screen
    /// lacks.
    Result<int> numberFor(const CommandSpec &spec);

private:
    using Taken = std::set<int>;

    Taken m_keyCodes;
    Taken m_groups;
    Taken m_menuCodes;
    std::map<ObjectType, Taken> m_inProject;
    std::map<ObjectType, Taken> m_onScreen;
};

} // namespace edip
