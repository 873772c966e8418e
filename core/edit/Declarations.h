#pragma once

#include "edit/Change.h"
#include "edit/FreeNames.h"

namespace edip {

// The constants and assets that gestures add to a project, and what they are called.

/// At the end of the section, which is started if the project lacks it.
TextEdit declare(const SourceLines &lines, Section section, const QString &text);
TextEdit declare(const SourceLines &lines, Section section, const QString &name, int value);

/// Removes the constant's definition, if that is a line of its own in the project's files.
TextEdits undeclareIfUnused(const SourceLines &lines, const QString &name);

} // namespace edip
