#pragma once

#include "design/Design.h"
#include "edip_values.h"
#include "export/host/RuntimeTables.h"
#include "support/DriverBench.h"

namespace edip::test {

/// A project with values, and the runtime's tables for it. Throws if it has errors.
struct PanelProject {
    explicit PanelProject(CompileResult result)
        : build(std::move(result))
    {
        if (!build.upload)
            throw std::runtime_error(diagnosticsText(build).toStdString());
        tables = *RuntimeTables::of(Design(build));
    }

    explicit PanelProject(const QString &source)
        : PanelProject(compileText(source, {.keepsIndex = true}))
    {}

    int value(const QString &name) const { return build.symbols.findValue(name).value(); }
    int constant(const QString &name) const { return build.symbols.numbers.valueOf(name).value(); }

    /// One that holds it in the layout which these traits read.
    Emulator display(const DisplayTraits &traits = {}) const
    {
        const Upload &upload = *build.upload;
        return Emulator(*upload.model, *inOtherLayout(upload, traits.adapted(upload.layout)),
                        traits, upload.layout);
    }

    CompileResult build;
    SharedTables tables;
};

/// The driver with its runtime, on a line of 115200 baud to a display that holds the project.
struct PanelBench : DriverBench {
    explicit PanelBench(const PanelProject &project, const DisplayTraits &traits = {})
        : DriverBench(project.display(traits), DefaultBaud)
        , tables(project.tables->linked())
    {
        edipUseTables(&driver, &tables);
    }

    void tap(QPoint point)
    {
        display.touch({TouchPhase::Down, point});
        display.touch({TouchPhase::Up, point});
    }

    EdipTables tables;
};

} // namespace edip::test
