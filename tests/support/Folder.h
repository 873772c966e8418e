#pragma once

#include "emulator/Emulator.h"
#include "support/Helpers.h"

#include <QTemporaryDir>

#include <stdexcept>

namespace edip::test {

/// What a build shows after power-on. Throws if it has errors.
inline Raster screenOf(const CompileResult &build, int page = 0)
{
    if (!build.upload)
        throw std::runtime_error(diagnosticsText(build).toStdString());
    Emulator display(*build.upload);
    if (page != 0)
        display.pinPage(page);
    display.start();
    return display.screen();
}

/// The errors and warnings, each as "line: text".
inline QStringList problemsOf(const CompileResult &build)
{
    QStringList problems;
    for (const Diagnostic &diagnostic : build.diagnostics) {
        if (diagnostic.severity != Severity::Note)
            problems.append(QString::number(diagnostic.location.line) + ": " + diagnostic.text());
    }
    return problems;
}

/// A project's folder of a test's own.
struct Folder {
    QString path(const QString &name = "p.kmc") const { return folder.filePath(name); }
    void put(const QString &name, const QByteArray &bytes) const { putFile(path(name), bytes); }

    CompileResult build(const QString &source, const CompileOptions &options = {}) const
    {
        put("p.kmc", source.toUtf8());
        return compile(path(), DiskFileSystem(), options);
    }

    QTemporaryDir folder;
};

} // namespace edip::test
