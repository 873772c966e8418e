#pragma once

#include "design/SourceLines.h"
#include "language/TextEdit.h"

#include <QString>

namespace edip {

TextEdit replacing(const SourceLocation &place, const QString &text);
TextEdit replacing(const SourceLocation &line, TextRange range, const QString &text);
TextEdit removingLine(const SourceLocation &line);

/// A coordinate keeps its expression, with an offset. Other values are spelt by name where the
/// project has one.
TextEdit settingArgument(const SourceLines &lines, const CommandSource &source, int argument,
                         int value);

/// The line after which new ones come between a command and the macro's next, which may be null:
/// its own, or the `Include` that it is the last command of. None if there is no such place.
std::optional<SourceLocation> gapAfter(const SourceLines &lines, const CommandSource &source,
                                       const CommandSource *next);

/// The refusal of a change that finds no such place.
Failure noPlaceForLine();

/// Pads a line so that its comment starts in the usual column.
QString withComment(const QString &line, const QString &comment);

/// Source for an expression whose value is `delta` more. A literal changes; anything else gets or
/// adjusts an offset at its end, which goes again, with its brackets, once it is 0.
QString withOffset(const QString &expression, int delta);

} // namespace edip
