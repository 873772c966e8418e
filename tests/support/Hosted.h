#pragma once

#include "insight/Lookup.h"
#include "support/PanelBench.h"
#include "testing/ScriptRunner.h"

namespace edip::test {

/// A project with our own runtime as its host. It notes the texts that the host draws.
struct Hosted : EmulatorObserver {
    explicit Hosted(const QString &source)
        : Hosted(PanelProject(source))
    {}

    explicit Hosted(PanelProject built)
        : project(std::move(built))
        , display(project.display())
    {
        display.setObserver(this);
        display.start();
        runner.emplace(display, RoundingTolerance(), PanelTraits{true, project.tables});
    }

    void drew(const Drawing &drawing) override
    {
        if (drawing.command && !drawing.place && drawsText(drawing.command->id()))
            text = labelText(project.build, drawing.command->data, display.page());
    }

    /// The first failure; empty if there is none.
    QString run(const QString &steps)
    {
        const Script script = parseScript(steps, {display.model(), project.build.symbols});
        if (!script.errors.empty())
            return script.errors.front().message;
        for (const ScriptStep &step : script.steps) {
            if (const Status status = runner->run(step); !status)
                return status.message();
        }
        return {};
    }

    PanelProject project;
    Emulator display;
    std::optional<ScriptRunner> runner;
    QString text;
};

} // namespace edip::test
