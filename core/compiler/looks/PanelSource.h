#pragma once

#include "compiler/evaluation/Definitions.h"
#include "compiler/evaluation/Symbols.h"
#include "compiler/flow/MacroWalker.h"
#include "compiler/report/Reporter.h"
#include "device/CommandTable.h"
#include "device/Reply.h"
#include "formats/flash/FlashImage.h"

namespace edip {

/// A project with statements, after its last line. Those have no bytes yet.
struct PanelSource {
    const Model &model;
    SourceMap &sourceMap;
    FlashImage &image;
    const Symbols &symbols;
    const Definitions &definitions;
    Reporter &reporter;
    bool hasHost; ///< It has screens or values, and so tells the runtime what happens.

    const CommandSource &sourceOf(const CommandRef &ref) const
    {
        return sourceMap.at(ref.macro).commands.at(ref.index);
    }

    Command command(CommandId id, std::initializer_list<int> numbers = {},
                    const QByteArray &data = {}) const
    {
        return {&CommandTable::of(model).at(id), numbers, data};
    }

    /// The highest that no page has, for an object of the compiler's own; 0 if there is none.
    int freeNumber(ObjectKind kind, int highest) const;

    /// The command that tells the runtime this.
    Command report(ReplyKind kind, int number) const;

    /// Whether a call of this macro begins a screen.
    bool isScreen(const ObjectKey &macro) const
    {
        const auto found = sourceMap.find(macro);
        return found != sourceMap.end() && found->second.isScreen();
    }
};

/// The display's commands for a `ReadOut:`. `textHeight` counts where the model has no text boxes.
QList<Command> readOutCommands(const Model &model, const Command &statement,
                               const KnownSettings &style, int textHeight);

} // namespace edip
