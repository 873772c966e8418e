#pragma once

#include "compiler/report/Diagnostic.h"

namespace edip {

/// One text in one language, as a file from a translator has it.
struct SheetEntry {
    QString name;
    QString language; ///< The heading of its column, or a code.
    QString text;     ///< Empty if there is none.
    int line = 0;
    QString original; ///< What was translated, where the file tells but must not change it.
};

/// What a CSV or XLIFF file holds, before it is compared with a project.
struct TextSheet {
    std::vector<SheetEntry> entries;
    std::vector<Diagnostic> faults; ///< Their locations lack the file.

    /// Whether it is in an encoding that may have had no place for some characters.
    bool mayHaveLostCharacters = false;

    void addFault(int line, const QString &message)
    {
        faults.push_back({Severity::Error, {{}, line}, message});
    }
};

} // namespace edip
