#pragma once

#include "compiler/sources/FileSystem.h"
#include "device/Model.h"
#include "language/TextEdit.h"

namespace edip {

/// A source file is about to be saved under another name.
struct Relocation {
    QString mainFile;
    QString from; ///< The main file, or another source.
    QString to;
    const Model *model = nullptr;
    QString libraryFolder;
};

struct RelocationPlan {
    /// After them each name in that source leads to the file that it leads to now, and is relative
    /// if the file lies in the project's folder. Names that need no change keep their spelling. For
    /// a main file they may reach into includes that relied on its folder.
    TextEdits edits;

    /// The project's own versions of files that a stock include names. None replaces a file.
    std::vector<OutputFile> copies;
};

/// It needs no build, so it works in a project with errors too.
RelocationPlan planRelocation(const Relocation &move, const FileSystem &files);

} // namespace edip
