#pragma once

#include "canvas/Change.h"

namespace edip {

// The constants and assets that gestures add to a project, and what they are called.

/// A block at the top of the main file, under a comment with its name.
enum class Section { Screens, Parts, Keys, Gauges, Colours, Pictures };

/// At the end of the section, which is started if the project lacks it.
TextEdit declare(const SourceLines &lines, Section section, const QString &text);
TextEdit declare(const SourceLines &lines, Section section, const QString &name, int value);

/// Removes the constant's definition, if that is a line of its own in the project's files.
TextEdits undeclareIfUnused(const SourceLines &lines, const QString &name);

/// The same as a sequel, for one name after the other.
Gesture undeclaring(const QStringList &names);

/// The last one; null if there is none.
const SourceNote *definitionNamed(const SourceLines &lines, const QString &name);

/// Letter case does not count in the names of the language.
bool isSameName(QStringView one, QStringView other);

/// "RoomTemperature" for "room temperature". Empty if it has no letter to start with.
QString nameFrom(const QString &words);

/// `wish`, with a number after it if the project has such a constant.
QString freeName(const CompileResult &build, const QString &wish);

/// `stem` and the lowest number that makes a new name.
QString numberedName(const CompileResult &build, const QString &stem);

/// Whether the name is one that numberedName() could have made.
bool isNumberedName(const QString &name, const QString &stem);

/// The comment on a constant that goes again, with what it numbers, once nothing uses it.
constexpr QLatin1String WhileInUse("kept while in use");

/// Pads a line so that its comment starts in the usual column.
QString withComment(const QString &line, const QString &comment);

/// Whether that is the line's whole comment. Prose that merely ends in these words is the user's.
bool hasComment(QStringView line, QLatin1String comment);

/// Of the constants whose comment is WhileInUse.
Result<Change> dropUnused(const Scene &scene, const Objects &selection);

} // namespace edip
