#pragma once

#include "compiler/Compiler.h"
#include "language/TextEdit.h"

namespace edip {

/// By its name.
bool isAssetFile(const QString &path);

/// What a file is most likely meant to be. Fails for one that the model cannot store.
Result<ObjectKind> likelyAssetKind(const Model &model, const QString &path);

/// The lowest number from 1 on that no object of this kind has on any page. A string gets none
/// that would end the text that names it.
Result<int> freeObjectNumber(const CompileResult &build, ObjectKind kind);

/// Puts lines where the main file brings in its assets, before its macros. It must name a model.
TextEdit insertAssetLines(const CompileResult &build, const QString &lines);

/// As the main file names it, in angle brackets. `face` is one of a font collection.
Result<QString> fileArgument(const CompileResult &build, const QString &path,
                             const QString &face = {});

/// As source: "$1A2B3C".
QString rgbText(QRgb colour);

/// Where new files of the project go. Fails for one that was never saved.
Result<QString> folderForFiles(const CompileResult &build);

/// A file from elsewhere as it would be in `folder`. Beside one of the same name but other
/// contents, it gets a number.
Result<OutputFile> copyInFolder(const QString &path, const QString &folder);
/// The same for a file that has been read. Only the last part of its path counts.
OutputFile placedInFolder(const OutputFile &original, const QString &folder);

struct AssetLine {
    ObjectKey key;
    TextEdit edit;
};

/// The line that stores an asset under a free number, with `arguments` after that.
Result<AssetLine> addAssetLine(const CompileResult &build, ObjectKind kind,
                               const QString &arguments, int page = 0);

} // namespace edip
