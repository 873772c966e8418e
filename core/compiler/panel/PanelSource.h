#pragma once

#include "compiler/evaluation/Definitions.h"
#include "compiler/evaluation/Symbols.h"
#include "compiler/panel/Panel.h"
#include "compiler/report/Reporter.h"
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

    /// The command that tells the runtime this.
    Command report(ReplyKind kind, int number) const;

    /// Whether a call of this macro begins a screen.
    bool isScreen(const ObjectKey &macro) const
    {
        const auto found = sourceMap.find(macro);
        return found != sourceMap.end() && found->second.isScreen();
    }
};

/// Follows each screen to find its values' places, and reports what is wrong with them.
Panel surveyPanel(const PanelSource &source);

/// One screen, from the settings on entering it. `stepsLeft` is for all screens together.
PanelScreen surveyScreen(const PanelSource &source, const ObjectKey &screen,
                         const KnownSettings &entry, int &stepsLeft);

/// Warns about a read-out that cannot show its value in some language.
void checkReadOut(const PanelSource &source, const ValuePlace &place, int page);

/// Puts the display's commands in place of the statements, and adds the reports to the host. That
/// changes the image and the offsets in the source map, and completes `panel`.
void expandStatements(const PanelSource &source, Panel &panel,
                      const QHash<QString, QString> &sourceTexts);

/// Three bytes that differ if firmware for one build would misunderstand the other. Pixels, labels
/// and the layout of the flash do not count, but the measures of the read-outs' fonts do.
QByteArray fitMarkOf(const PanelSource &source, const Panel &panel,
                     const QHash<QString, QString> &sourceTexts);

} // namespace edip
