#pragma once

#include "compiler/flow/KnownSettings.h"
#include "formats/fonts/TextLayout.h"

namespace edip {

/// The settings that decide how one kind of text is laid out.
struct LayoutSettings {
    CommandId font;
    CommandId zoom;
    CommandId spacing;
    CommandId angle;
};

constexpr LayoutSettings SettingsOfTexts{CommandId::SetTextFont, CommandId::SetTextZoom,
                                         CommandId::SetTextSpacing, CommandId::SetTextAngle};
constexpr LayoutSettings SettingsOfLabels{CommandId::SetLabelFont, CommandId::SetLabelZoom,
                                          CommandId::SetLabelSpacing, CommandId::SetLabelAngle};

/// A setting that is unknown counts as neutral.
TextMetrics metricsOf(const Model &model, const KnownSettings &settings,
                      const LayoutSettings &kind);

/// What a key or a menu key shows of its text, at rest and while pressed.
QByteArrayList labelsOnKey(const Model &model, CommandId key, const QByteArray &text);

} // namespace edip
