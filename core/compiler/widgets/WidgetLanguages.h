#pragma once

#include "compiler/evaluation/Symbols.h"
#include "compiler/text/TextSurvey.h"

namespace edip {

/// Null for a page whose constant names no language.
using PageLanguages = std::map<int, const KnownLanguage *>;

/// The pages in use. `names` are the constants that stand for pages in brackets. For a page without
/// one, any constant that is named after a language counts.
PageLanguages languagesOf(const SourceMap &project, const Symbols &symbols,
                          const std::map<int, QString> &names);

/// The words and letters that keypads, keyboards and questions bring, which need codes and glyphs.
std::vector<DeclaredText> textsOfWidgets(const SourceMap &project, const Symbols &symbols,
                                         const PageLanguages &languages);

} // namespace edip
