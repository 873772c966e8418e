#pragma once

#include "compiler/evaluation/Symbols.h"
#include "compiler/report/Diagnostic.h"
#include "device/Model.h"
#include "device/Packet.h"

#include <QPoint>

namespace edip {

constexpr Milliseconds LongestWait = std::chrono::hours(24);

/// One line of a script for `edip run`.
struct ScriptStep {
    enum class Kind {
        Touch,
        Down,
        Move,
        Up,
        Wait,
        Power,
        Reset,
        Watchdog,
        BrownOut,
        Page,
        Send, ///< Also for `bytes`.
        Input,
        Analog,
        Matrix,
        Screen,
        ExpectScreen,
        ExpectReply,
    };

    Kind kind = Kind::Up;
    SourceLocation location;
    QPoint position;
    Milliseconds duration{0};
    int pin = 0;   ///< The number of an input, a channel, a key or a page.
    int level = 0; ///< 0 or 1, or millivolts.
    QByteArray bytes;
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
