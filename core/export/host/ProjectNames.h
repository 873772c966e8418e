#pragma once

#include "compiler/Compiler.h"

namespace edip {

/// A number that the host sends or gets, with what the project calls it.
struct ProjectName {
    enum class Kind { Key, MenuItem, Bargraph, Instrument, EditBox };

    Kind kind = Kind::Key;
    QString name; ///< Its constant, or a label; empty if it has neither.
    int number = 0;

    /// Of a key or menu item: on which pages a macro of that number runs, so that the host does not
    /// get the code. It is None if some macro sends the code with `#SB`.
    enum class Silence { None, SomePages, AllPages };
    Silence silence = Silence::None;
};

// In the order of the macros, and as often as each is defined. The build must have its index.

std::vector<ProjectName> namesOfCodes(const CompileResult &build);
std::vector<ProjectName> namesOfControls(const CompileResult &build);

/// For a header: why the host does not get this code. Empty if it does.
QString remarkOnSilence(const ProjectName &name);

} // namespace edip
