#pragma once

#include "texts/editing/TextEditing.h"
#include "texts/table/TextTable.h"

namespace edip {

/// Fails if the changes for this language are plainly in another: in a different script, or mostly
/// the texts that the project has on another page. Tools that hold one language at a time do that
/// to a file with several.
Status checkLanguageOfChanges(const TextTable &table, const Language &language,
                              const std::vector<CellChange> &changes);

} // namespace edip
