#pragma once

#include "canvas/Change.h"

namespace edip {

// The constants and assets that gestures add to a project, and what they are called.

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

/// Pads a line so that its comment starts in the usual column.
QString withComment(const QString &line, const QString &comment);

/// Of the constants with Mark::KeptWhileInUse.
Result<Change> dropUnused(const Scene &scene, const Objects &selection);

} // namespace edip
