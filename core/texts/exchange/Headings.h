#pragma once

#include "design/Languages.h"

namespace edip {

// How files name a project's languages. Neither form depends on the language of the program.

/// For a column: the constant, or as in "Page 1".
QString headingOf(const Language &language);

/// For XLIFF: as in "de", or "x-page-1" if the constant does not tell, or not uniquely.
QString tagOf(const Language &language, const std::vector<Language> &all);

/// The language that a heading or a tag means, also as people change them. Null if there is none.
const Language *findLanguage(const std::vector<Language> &languages, const QString &heading);

} // namespace edip
