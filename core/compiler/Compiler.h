#pragma once

#include "compiler/FileSystem.h"
#include "compiler/MacroExport.h"
#include "compiler/SourceMap.h"
#include "compiler/Symbols.h"
#include "formats/UploadFile.h"

namespace edip {

struct CompileOptions {
    QString libraryFolder; ///< The user's copy of the vendor's library, if any.
    Symbols predefined;
    bool warningsAreErrors = false;
};

/// How the source wants to be burnt.
struct TransferHints {
    std::optional<int> comPort;
    std::optional<QString> usbDevice;
    std::optional<int> baud;
    std::optional<int> busAddress;
    bool scansBaud = false;
    bool verifies = false;
};

struct CompileResult {
    const Model *model = nullptr; ///< Null if the source names none.
    std::optional<Upload> upload; ///< None if there were errors.
    FlashImage image;
    std::vector<Diagnostic> diagnostics;
    SourceMap sourceMap;
    Symbols symbols; ///< As they are after the last line.
    QStringList sourceFiles;
    QString uploadPath; ///< Beside the main file, unless the source has a `Destination`.
    std::vector<OutputFile> exports;
    TransferHints transfer;
};

/// Reads only through `files`, and writes nothing.
CompileResult compile(const QString &mainFile, const FileSystem &files,
                      const CompileOptions &options = {});

/// Writes the exports and then the upload file, each atomically. The result must have an upload.
/// Returns the first failure.
std::optional<Diagnostic> writeOutputs(const CompileResult &result, const QString &uploadPath);

} // namespace edip
