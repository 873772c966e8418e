#pragma once

#include "texts/editing/TextEditing.h"
#include "texts/exchange/TextSheet.h"
#include "texts/table/TextTable.h"

namespace edip {

/// What a sheet asks of a project.
struct TextImport {
    TextRequest request;                 ///< Empty if there is an error.
    std::vector<Diagnostic> diagnostics; ///< Their locations lack the file.

    bool hasErrors() const;
};

/// An empty cell changes nothing, and neither does a row or a column that the sheet lacks. A
/// language that the project lacks is added, if the sheet has a text in it.
TextImport compareSheet(const Design &design, const TextTable &table, const TextSheet &sheet);

} // namespace edip
