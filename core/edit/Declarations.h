#pragma once

#include "edit/Change.h"
#include "edit/FreeNames.h"

namespace edip {

// The constants and assets that are added to a project, and where they go.

/// The main file's first line that starts a macro, or that holds or includes such an object. What
/// is declared above it is known to all of them.
int firstLineWith(const SourceLines &lines,
                  const std::function<bool(const ObjectKey &, const ObjectSource &)> &isMeant);

/// At the end of the section. Without its heading, after the project's last constant of that kind;
/// without one of those either, the section is started.
TextEdit declare(const SourceLines &lines, Section section, const QString &text);
TextEdit declare(const SourceLines &lines, Section section, const QString &name, int value);

/// For a constant that a line among the declarations is to use: after earlier constants of its
/// kind that stand in a list, or else above that line and its comment.
TextEdit declareFor(const SourceLines &lines, const ReadLine &user, Section section,
                    const QString &name, int value);

/// Removes a line of its own, and with the last of a section its heading.
TextEdits removeDeclaration(const SourceLines &lines, const SourceLocation &place);

/// Removes the constant's definition, if that is a line of its own in the project's files.
TextEdits undeclareIfUnused(const SourceLines &lines, const QString &name);

} // namespace edip
