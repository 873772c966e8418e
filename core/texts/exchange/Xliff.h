#pragma once

#include "texts/exchange/TextBriefs.h"

namespace edip {

/// XLIFF 1.2 with page 0 as the source, and a `<file>` for each of `targets`. Without any there is
/// one that has no target.
QByteArray xliffOf(const TextTable &table, const TextBriefs &briefs,
                   const std::vector<Language> &targets, const QString &projectName);

} // namespace edip
