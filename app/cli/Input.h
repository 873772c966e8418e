#pragma once

#include "cli/Arguments.h"
#include "export/Outputs.h"
#include "testing/ScriptRunner.h"

namespace edip::cli {

/// What INPUT or `--model` puts into a display.
struct Input {
    Upload upload;
    QByteArray uploadFile;
    Symbols symbols;        ///< Of a source.
    TransferHints transfer; ///< Of a source.
    std::vector<ObjectKey> standIns;
    LayoutBasis layoutBasis = LayoutBasis::Confirmed;
    std::map<ObjectKey, SharedAsset> assets; ///< Of a source.
    QSet<QString> readFiles;                 ///< Of a source, as inputsOf() gives them.
    PanelTraits panel; ///< Of a source. It has tables only if the options keep an index.
};

struct InputRequest {
    QString path;
    const Model *model = nullptr;
    CompileOptions options;
    bool needsTables = true; ///< Otherwise an upload file need only have the right checksum.
};

/// For the subcommands that take `[INPUT] [--model M]`.
InputRequest readInputRequest(Arguments &arguments);

/// Fails, naming both, if a model is wanted and another was found.
Status checkWantedModel(const Model *wanted, const Model &found);

/// Prints the diagnostics.
CompileResult compileAndReport(const QString &path, const CompileOptions &options);

/// Prints the notes and the failure, and returns whether all was written.
bool reportWritten(const WrittenOutputs &written);

/// Compiles again for a display that has turned out to have this firmware, and prints what that
/// adds. Returns false if it counts as an error.
bool warnOfFirmware(const QString &path, CompileOptions options, FirmwareVersion firmware);

/// In the measured layout, if its model is calibrated.
Result<Upload> readCalibratedUpload(const QString &path);

/// Prints why it fails.
std::optional<Input> loadInput(const InputRequest &request);

} // namespace edip::cli
