#pragma once

#include "compiler/assets/ImportLog.h"
#include "compiler/assets/RescuedFiles.h"
#include "compiler/assets/fonts/DefinedFont.h"
#include "compiler/evaluation/Symbols.h"
#include "compiler/panel/Panel.h"
#include "compiler/report/Reporter.h"
#include "compiler/report/SourceIndex.h"
#include "compiler/report/SourceMap.h"
#include "compiler/sources/FileSystem.h"
#include "formats/flash/UploadFile.h"
#include "formats/fonts/InstalledFonts.h"

namespace edip {

class AssetCache;
class ParseCache;
struct CheckRecord;
struct PassageRecord;

/// What lets the next build be incremental: it then evaluates and checks only what has changed. The
/// result is the same with any cache, or with none.
struct IncrementalCache {
    std::shared_ptr<const PassageRecord> passages; ///< Only of a build that keeps an index.
    std::shared_ptr<const CheckRecord> checks;
};

struct CompileOptions {
    QString libraryFolder; ///< The user's copy of the vendor's library, if any.
    Symbols predefined;
    WarningOptions warnings;
    std::shared_ptr<AssetCache> cache; ///< Without one, everything is converted afresh.
    FontSupply fonts = installedFonts; ///< For `WinFont`.
    MeasuredLayouts measured;          ///< Other models get the presumed layout.
    bool keepsIndex = false;           ///< An editor wants one.
    std::shared_ptr<ParseCache> parseCache;
    RescueFolders rescued;
    FirmwareVersion firmware = LatestFirmware; ///< Later commands get a warning.
    IncrementalCache incremental; ///< It helps only with that build's other two caches.

    /// With any, the build is only a sketch for a quick picture of another screen: these macros get
    /// neither their placings nor their other statements, and nothing is checked.
    std::set<ObjectKey> sketchedMacros;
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
    QStringList namedFiles; ///< The includes, fonts and pictures that the lines name.
    QString uploadPath;     ///< Beside the main file, unless the source has a `Destination`.
    std::vector<OutputFile> exports;
    TransferHints transfer;
    std::vector<LoggedImport> imports;
    std::vector<ObjectKey> standIns; ///< What came from the stock library.
    LayoutBasis layoutBasis = LayoutBasis::Confirmed;
    SourceLocation modelLocation;
    QHash<QString, QString> sourceTexts;     ///< By the names in `sourceFiles`.
    std::map<ObjectKey, SharedAsset> assets; ///< Null for one that failed to load.
    DefinedFonts fonts;
    std::optional<Panel> panel; ///< Of a project with screens or values.
    SourceIndex index;
    IncrementalCache incremental;
};

using SharedResult = std::shared_ptr<const CompileResult>;

/// Reads only through `files`, and writes nothing.
CompileResult compile(const QString &mainFile, const FileSystem &files,
                      const CompileOptions &options = {});

} // namespace edip
