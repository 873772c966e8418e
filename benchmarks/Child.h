#pragma once

#include <QStringList>

namespace edip {

// What needs a fresh process is measured in one: this program, started as `--child TASK FILE`.

/// Returns what it has printed.
QByteArray runProgram(const QString &name, const QStringList &arguments = {});

/// "build" prints by how many kB a build raises the peak memory; "editor" ends once the window
/// is painted with the project's text, and "window" once the project's
/// picture is painted. "map" prints how many screens the screen map has, the window's memory in kB
/// before that is opened, and by how many kB the peak then lies above it.
int actAsChild(const QString &task, const QString &file);

/// A figure of /proc/self/status, such as "VmRSS", in kB; 0 on other systems.
double memoryFigure(const QByteArray &name);

} // namespace edip
