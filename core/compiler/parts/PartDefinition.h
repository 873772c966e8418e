#pragma once

#include "compiler/report/Diagnostic.h"
#include "compiler/sources/ParseCache.h"
#include "device/CommandTable.h"

namespace edip {

/// A `Part:` line and what belongs to it. Nothing of that is evaluated until the part is placed.
struct PartDefinition {
    /// A heading and the lines below it that count for each placing.
    struct Section {
        int heading = 0;
        std::vector<int> lines;
    };

    /// `line` of `source` is a `Part:` with a name.
    static PartDefinition read(const Model &model, const QString &file, const SharedSource &source,
                               int line);

    const Statement &statementAt(int line) const { return *source->lines[line - 1]; }
    const QString &name() const { return statementAt(body.heading).arguments.front().text; }
    std::span<const Expression> parameters() const
    {
        return std::span(statementAt(body.heading).arguments).subspan(1);
    }

    /// Whether the line is one of the sections'. Others between them, such as a `Font:`, count
    /// once.
    bool owns(int line) const;

    /// Whether the expression depends on what a placing gives.
    bool usesParameter(const Expression &expression) const;

    QString file;
    SharedSource source;
    Section body;
    std::vector<Section> touchMacros;         ///< Those for its keys that follow it.
    std::vector<const Expression *> keyCodes; ///< As its keys have them.

    /// The heading of a touch macro that is written for it, but that another one cuts off from it.
    std::optional<int> strayHeading;
};

/// By their names in upper case.
using PartDefinitions = std::map<QString, PartDefinition>;

} // namespace edip
