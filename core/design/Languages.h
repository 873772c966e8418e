#pragma once

#include "design/SourceLines.h"

#include <set>

namespace edip {

struct KnownLanguage;

/// A page that holds texts.
struct Language {
    int page = 0;
    QString constant;                     ///< Empty if the page has none.
    QString title;                        ///< For people: the constant, or the page's number.
    const KnownLanguage *known = nullptr; ///< If the constant tells which it is.

    bool operator==(const Language &) const = default;
};

/// By page: page 0, those with strings or labels of their own, and those whose constant is the name
/// of a language.
std::vector<Language> findLanguages(const SourceLines &lines);

/// 0, and those that hold anything or that a command selects.
std::set<int> usedPages(const SourceLines &lines);

} // namespace edip
