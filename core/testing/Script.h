#pragma once

#include "compiler/evaluation/Symbols.h"
#include "compiler/report/Diagnostic.h"
#include "device/Model.h"
#include "device/Packet.h"
#include "emulator/Stimulus.h"
#include "host/PanelHost.h"

#include <QRect>

namespace edip {

constexpr Milliseconds LongestWait = std::chrono::hours(24);
constexpr qsizetype MaxScriptCharacters = 16 * 1024 * 1024;
constexpr int MaxScriptLines = 500'000;

/// One line of a script for `edip run` or `edip serve`.
struct ScriptStep {
    enum class Kind {
        Stimulate, ///< Touches, pins and restarts.
        Wait,
        Page,
        Send,
        SendBytes,
        HostBytes, ///< What a host sent during recording; for a display that has none.
        Screen,
        ExpectScreen,
        WaitScreen,
        ExpectReply,
        SetValue,
        ExpectValue,
        AddSamples,
        SetRows,
    };

    Kind kind = Kind::Stimulate;
    SourceLocation location;
    std::vector<Stimulus> stimuli;
    Milliseconds duration{0};
    int page = 0;
    QByteArray bytes;
    std::vector<Result<QByteArray>> commandByPage; ///< Its codes may differ from page to page.
    int value = 0;                                 ///< Its place among the project's.
    ValueContent content;
    QList<ValueContent> samples; ///< None for one of the value as it is.
    ListRows rows;
    QString path;
    QRect area; ///< Of the screen, to wait for; null for all of it.
};

struct Script {
    std::vector<ScriptStep> steps;
    std::vector<Diagnostic> errors;

    /// Whether it plays what another host has sent, so that our own has to keep out.
    bool bringsHost() const
    {
        return std::ranges::count(steps, ScriptStep::Kind::HostBytes, &ScriptStep::kind) > 0;
    }
};

struct ScriptContext {
    const Model &model;
    Symbols symbols; ///< For `send`, and for the names of values.
    QString fileName;
    QString folder; ///< What the names of pictures are relative to.
};

/// What follows `set` or `expect-value`.
QString valueStepText(const ValueDefinition &value, const ValueContent &content);

/// A text that passes a limit gives that error, and is read no further.
Script parseScript(QStringView text, ScriptContext context, int firstLine = 1);

} // namespace edip
