#pragma once

#include "cli/Arguments.h"

namespace edip::cli {

/// What INPUT or `--model` puts into a display.
struct Input {
    Upload upload;
    QByteArray uploadFile;
    Symbols symbols;        ///< Of a source.
    TransferHints transfer; ///< Of a source.
    std::vector<ObjectKey> standIns;
    bool restsOnPresumedDirectories = false;
};

struct InputRequest {
    QString path;
    const Model *model = nullptr;
    CompileOptions options;
    bool needsTables = true; ///< Otherwise an upload file need only have the right checksum.
};

/// For the subcommands that take `[INPUT] [--model M]`.
InputRequest readInputRequest(Arguments &arguments);

/// Prints the diagnostics.
CompileResult compileAndReport(const QString &path, const CompileOptions &options);

/// In the measured directories, if its model is calibrated.
Result<Upload> readCalibratedUpload(const QString &path);

/// Prints why it fails.
std::optional<Input> loadInput(const InputRequest &request);

} // namespace edip::cli
