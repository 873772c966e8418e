#pragma once

#include "compiler/Compiler.h"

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
/// of a language. The build must have kept its index.
std::vector<Language> languagesOf(const CompileResult &build);

/// What `known` would be on the first page that neither the build nor `planned` uses.
Result<Language> nextLanguage(const CompileResult &build, const KnownLanguage &known,
                              const std::vector<Language> &planned = {});

/// What page 0 would be with the name of `known`.
Language firstLanguageAs(const CompileResult &build, const KnownLanguage &known);

/// Fails, saying why, for a model without pages.
Status checkHasLanguages(const Model &model);

} // namespace edip
