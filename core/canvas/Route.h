#pragma once

#include "compiler/Compiler.h"

namespace edip {

/// The macros that a command calls, or lets a key, a menu or a timer run later.
std::vector<ObjectKey> macrosLinkedBy(const CompileResult &build, const Command &command, int page);

/// The shortest way from power-on: the macros that must be started one after the other, of which
/// the last is `macro` or calls it. If there is no way, the host is taken to call it after
/// power-on.
std::vector<ObjectKey> routeTo(const CompileResult &build, const ObjectKey &macro, int page);

/// The macro that the display runs for this key while `page` is selected, if any.
std::optional<ObjectKey> macroOnPage(const CompileResult &build, ObjectKey key, int page);

} // namespace edip
