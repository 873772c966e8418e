#pragma once

#include "compiler/looks/Drawings.h"
#include "compiler/panel/Panel.h"

namespace edip {

/// Follows each screen to find its values' places, and reports what is wrong with them.
Panel surveyPanel(DrawingKit &kit, Widgets widgets);

/// One screen, from the settings on entering it. `stepsLeft` is for all screens together.
PanelScreen surveyScreen(DrawingKit &kit, const Widgets &widgets, const ObjectKey &screen,
                         const KnownSettings &entry, int &stepsLeft);

/// Adds the groups of a screen whose places are known. `resting` is what the screen leaves.
void addStateGroups(const PanelSource &source, const Drawings &drawings,
                    const KnownSettings &resting, PanelScreen &screen);

/// Notes what the banner covers of a screen whose groups are known, and warns about what it covers
/// only in part.
void coverWithBanner(const PanelSource &source, const BannerPlan &banner, const Drawings &drawings,
                     PanelScreen &screen);

/// Whether the host has to draw something for this statement.
constexpr bool needsPlace(CommandId id)
{
    return showsValue(id) || drawsChart(id) || id == CommandId::DrawList;
}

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
