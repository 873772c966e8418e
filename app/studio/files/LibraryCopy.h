#pragma once

#include "studio/window/Workspace.h"

namespace edip {

/// Saves a changed file of a library in the project's folder, and makes the project use that copy.
/// A project without a name is saved first. Returns false, having said why, if nothing was written.
///
/// The copy keeps the name: that is how a line of the library itself, which cannot be changed,
/// comes to find it.
bool saveLibraryCopy(const Workspace &workspace, const QString &original,
                     const QByteArray &contents);

} // namespace edip
