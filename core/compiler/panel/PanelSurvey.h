#pragma once

#include "compiler/looks/Drawings.h"
#include "compiler/panel/Panel.h"

namespace edip {

/// Follows each screen to find its values' places, and reports what is wrong with them.
Panel surveyPanel(DrawingKit &kit);

/// One screen, from the settings on entering it. `stepsLeft` is for all screens together.
PanelScreen surveyScreen(DrawingKit &kit, const ObjectKey &screen, const KnownSettings &entry,
                         int &stepsLeft);

/// Adds the groups of a screen whose places are known. `resting` is what the screen leaves.
void addStateGroups(const PanelSource &source, const Drawings &drawings,
                    const KnownSettings &resting, PanelScreen &screen);

/// Warns about the read-outs that cannot show their values on one of these pages.
void checkReadOuts(const PanelSource &source, const Panel &panel, const std::set<int> &pages);

/// Puts the display's commands in place of the statements, and adds the reports to the host. That
/// changes the image and the offsets in the source map, and completes `panel`.
void expandStatements(const DrawingKit &kit, Panel &panel,
                      const QHash<QString, QString> &sourceTexts);

/// Three bytes that differ if firmware for one build would misunderstand the other. Pixels, labels
/// and the layout of the flash do not count, but the measures of the read-outs' fonts do.
QByteArray fitMarkOf(const PanelSource &source, const Panel &panel,
                     const QHash<QString, QString> &sourceTexts);

} // namespace edip
