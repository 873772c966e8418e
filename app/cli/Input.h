#pragma once

#include "cli/Arguments.h"

namespace edip::cli {

/// What INPUT or `--model` puts into a display.
struct Input {
    Upload upload;
    QByteArray uploadFile;
    Symbols symbols;        ///< Of a source.
    TransferHints transfer; ///< Of a source.
};

struct InputRequest {
    QString path;
    const Model *model = nullptr;
    CompileOptions options;
};

/// For the subcommands that take `[INPUT] [--model M]`.
InputRequest readInputRequest(Arguments &arguments);

/// Prints the diagnostics.
CompileResult compileAndReport(const QString &path, const CompileOptions &options);

/// Prints why it fails.
std::optional<Input> loadInput(const InputRequest &request);

} // namespace edip::cli
