#pragma once

#include "compiler/evaluation/Evaluator.h"
#include "compiler/image/ImageBuilder.h"
#include "compiler/parts/PartDefinition.h"

namespace edip {

/// What OwnNumbers.h has to know about a placing.
struct PlacedPart {
    struct TouchMacro {
        ObjectKey written; ///< As its heading has it.
        ObjectKey key;     ///< In the source map, until it has its code.
    };

    ObjectKey key;
    const PartDefinition *part = nullptr;

    /// The same for placings on different screens that are given the same.
    QString identity;

    std::vector<TouchMacro> touchMacros;
    QList<int> unnumberedCodes; ///< What stands in for the names that are no constants.
};

/// Carries out `Place:` lines. Each compiles its part's lines anew, into an entry of the source map
/// that the line then calls.
class Placer
{
public:
    /// Compiles one line, which may be another `Place:`.
    using LineCompiler = std::function<void(const Statement &)>;

    Placer(const PartDefinitions &parts, Evaluator &evaluator, ImageBuilder &builder,
           LineCompiler compileLine)
        : m_parts(parts)
        , m_evaluator(evaluator)
        , m_reporter(evaluator.reporter())
        , m_builder(builder)
        , m_compileLine(std::move(compileLine))
    {}

    void place(const Statement &statement);

    /// After the last line. It compiles the parts that nobody places as far as they need no
    /// arguments, so that their errors are told, and the names in them count as used.
    void finish();

    /// In the order in which they were read.
    const std::vector<PlacedPart> &placed() const { return m_placed; }

private:
    /// The placings of one stored macro.
    struct Series {
        ObjectKey macro;
        int count = 0;
        QHash<QString, int> repeats; ///< By identity.
    };

    struct Level {
        const PartDefinition *part = nullptr;
        const Placing *placing = nullptr;
        QString identity;
        bool isInTouchMacro = false;
    };

    const PartDefinition *findPart(const Statement &statement);
    std::optional<QPoint> takeOrigin(const Statement &statement);
    std::optional<std::vector<PartArgument>> takeArguments(const PartDefinition &part,
                                                           const Statement &statement);
    PartArgument takeArgument(const Expression &parameter, std::span<const Expression> &rest);
    QString nameOf(const PartDefinition &part, const Statement &statement,
                   const std::vector<PartArgument> &arguments) const;
    ObjectKey nextKey();
    void compile(const PartDefinition &part, const ObjectKey &key, Placing placing);
    std::optional<ObjectKey> compileSection(const PartDefinition &part,
                                            const PartDefinition::Section &section,
                                            const ObjectKey &key, Placing placing);

    const PartDefinitions &m_parts;
    Evaluator &m_evaluator;
    Reporter &m_reporter;
    ImageBuilder &m_builder;
    LineCompiler m_compileLine;
    std::vector<Level> m_levels;
    std::map<ObjectKey, Series> m_series;
    Series *m_openSeries = nullptr;
    std::vector<PlacedPart> m_placed;
    std::set<const PartDefinition *> m_compiled;
    std::map<QString, SourceLocation> m_unnumberedNames; ///< Each with its first placing.
    std::size_t m_lineCount = 0;
};

/// Reports a `Part:` line without a name, or whose parameters are not distinct names.
bool checkPartHeading(const Statement &heading, Reporter &reporter);

} // namespace edip
