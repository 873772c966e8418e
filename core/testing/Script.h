#pragma once

#include "compiler/evaluation/Symbols.h"
#include "compiler/report/Diagnostic.h"
#include "device/Model.h"
#include "device/Packet.h"
#include "emulator/Stimulus.h"

#include <QPoint>

namespace edip {

constexpr Milliseconds LongestWait = std::chrono::hours(24);

/// One line of a script for `edip run`.
struct ScriptStep {
    enum class Kind {
        Stimulate, ///< Touches, pins and restarts.
        Wait,
        Page,
        Send,
        SendBytes,
        Screen,
        ExpectScreen,
        ExpectReply,
    };

    Kind kind = Kind::Stimulate;
    SourceLocation location;
    std::vector<Stimulus> stimuli;
    Milliseconds duration{0};
    int page = 0;
    QByteArray bytes;
    std::vector<Result<QByteArray>> commandByPage; ///< Its codes may differ from page to page.
    QString path;
};

struct Script {
    std::vector<ScriptStep> steps;
    std::vector<Diagnostic> errors;
};

struct ScriptContext {
    const Model &model;
    Symbols symbols; ///< For `send`.
    QString fileName;
    QString folder; ///< What the names of pictures are relative to.
};

Script parseScript(QStringView text, ScriptContext context);

} // namespace edip
