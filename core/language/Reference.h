#pragma once

#include "device/CommandSpec.h"
#include "device/Model.h"

#include <vector>

namespace edip {

struct DirectiveSpec;

/// What there is to say about one command or keyword.
struct ReferenceEntry {
    struct Argument {
        QString name;
        QString help;
        QString range; ///< Empty where none applies.
        ParameterKind kind = ParameterKind::Number;
        std::optional<int> defaultValue;
    };

    QString name; ///< As in a LineHelp.
    QString signature;
    QString group;
    QString summary;
    std::vector<Argument> arguments;

    bool mentions(const QString &word) const;
};

ReferenceEntry entryOf(const CommandSpec &spec);
ReferenceEntry entryOf(const DirectiveSpec &spec);

/// The model's commands by group, then its keywords.
std::vector<ReferenceEntry> referenceFor(const Model &model);

/// The text of docs/commands.md.
QString referenceMarkdown();

} // namespace edip
