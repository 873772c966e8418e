#pragma once

#include "compiler/evaluation/Evaluator.h"
#include "language/Directives.h"

namespace edip {

struct DirectiveArgument {
    TextRange range;
    int number = 0;
    QString text;             ///< Of a string or file name.
    CodedText coded;          ///< Of a text.
    std::vector<int> numbers; ///< Of regions.
};

/// A directive with its arguments evaluated.
struct Directive {
    const DirectiveSpec *spec = nullptr;
    TextRange range;
    QString keyword; ///< As written.
    int page = 0;

    /// One for each parameter; none where an optional one was left out, and more for a repeated
    /// one.
    std::vector<std::optional<DirectiveArgument>> arguments;

    const DirectiveArgument &argument(std::size_t index) const { return arguments[index].value(); }
    int number(std::size_t index) const { return argument(index).number; }
    const QString &text(std::size_t index) const { return argument(index).text; }
};

/// Takes what findDirective() gave. Reports an unknown keyword, and then returns the one that was
/// probably meant, or null.
const DirectiveSpec *resolveKeyword(Evaluator &evaluator, const Statement &statement,
                                    const DirectiveMatch &match);

std::optional<Directive> bindDirective(Evaluator &evaluator, const Statement &statement,
                                       const DirectiveSpec &spec);

} // namespace edip
