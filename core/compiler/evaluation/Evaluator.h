#pragma once

#include "compiler/evaluation/Definitions.h"
#include "compiler/evaluation/Symbols.h"
#include "compiler/report/Reporter.h"
#include "compiler/report/SourceMap.h"
#include "device/CommandSpec.h"
#include "device/Model.h"
#include "language/Syntax.h"

#include <functional>
#include <random>
#include <span>

namespace edip {

/// What the lines of a part are evaluated with.
struct PartScope {
    QPoint origin;

    /// One that holds nothing has had an error, or is of a part that nobody places.
    std::vector<PartArgument> arguments;

    /// Key codes that the part names without a constant, by those names in upper case.
    QHash<QString, int> unnumberedCodes;

    bool isUnplaced = false; ///< It has no origin, so its coordinates cannot be out of range.
};

/// Turns expressions into numbers and bytes. It returns nothing only after an error was reported.
class Evaluator
{
public:
    Evaluator(const Model &model, Symbols &symbols, const Definitions &definitions,
              Reporter &reporter)
        : m_model(model)
        , m_symbols(symbols)
        , m_definitions(definitions)
        , m_reporter(reporter)
    {}

    std::optional<int> number(const Expression &expression);

    /// `what` names the number in the error for one outside the range.
    std::optional<int> numberIn(Range range, const Expression &expression,
                                const std::function<QString()> &what);

    /// In a part it counts from the placing's origin, unless it has no axis and so is any number.
    std::optional<int> coordinate(const Expression &expression,
                                  std::optional<Qt::Orientation> axis);

    /// Joins strings, in the current code table, and numbers, as a byte each.
    std::optional<CodedText> text(std::span<const Expression> items);

    /// Whether value() would find one, leaving parameters aside.
    bool namesValue(const Expression &name) const;

    /// The place among the values of the one that the expression names.
    std::optional<int> value(const Expression &name);

    /// For a value of this format: a number as it is, or a text as the value is shown.
    std::optional<int> amount(const Expression &expression, const ValueFormat &format);

    /// For a character whose code cannot wait until all texts are known.
    std::optional<int> settleCode(CodedCharacter character, TextRange range);

    /// Carries out a line such as `'ä' = $84`.
    void defineCodes(const Statement &statement);

    /// Null outside parts.
    const PartScope *scope() const { return m_scope; }
    void setScope(const PartScope *scope) { m_scope = scope; }

    /// The argument for the parameter that this constant or string constant is; else null.
    const PartArgument *argumentFor(const Expression &name) const;

    static bool isText(const Expression &expression);

    const Model &model() const { return m_model; }
    const Symbols &symbols() const { return m_symbols; }
    const Definitions &definitions() const { return m_definitions; }
    Reporter &reporter() { return m_reporter; }

    /// RANDOM starts the same way in every build, so that a source always gives the same bytes.
    struct RandomState {
        std::minstd_rand generator;
        std::optional<int> last;
    };
    RandomState &random() { return m_random; }

    /// Reports a result that does not fit 32 bits.
    std::optional<int> narrowed(qint64 value, TextRange range);

private:
    void noteUse(const Expression &name, const PartArgument &argument);
    bool isSetParameter(const QString &name) const;
    std::optional<int> member(const Expression &call);
    std::optional<int> compute(const Expression &expression);
    std::optional<CodedText> textItem(const Expression &expression);
    std::optional<CodedText> stringConstant(const Expression &name);
    CodedText requireCodes(CodedText text, TextRange range);
    std::optional<int> character(const Expression &expression);
    std::optional<int> constant(const Expression &name);
    std::optional<int> assign(const Expression &assignment);
    std::optional<int> step(const Expression &expression);
    std::optional<int> chain(const Expression &last);
    std::optional<int> apply(const Expression &operation, std::optional<int> left);

    // Expressions nest by recursion, so what takes much stack is in functions that are not inlined.
    void noteValue(const Expression &expression, std::optional<int> value);
    void define(const Expression &assignment, std::optional<int> value);
    std::nullopt_t fail(TextRange range, const std::function<QString()> &message);

    const Model &m_model;
    Symbols &m_symbols;
    const Definitions &m_definitions;
    Reporter &m_reporter;
    RandomState m_random;
    const PartScope *m_scope = nullptr;
};

} // namespace edip
