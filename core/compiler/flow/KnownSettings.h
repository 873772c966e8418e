#pragma once

#include "compiler/report/SourceMap.h"
#include "device/Model.h"
#include "formats/fonts/TextLayout.h"

namespace edip {

/// Whether the command sets something that stays in force, and has a value after a reset.
bool isSetting(const Command &command);

/// Whether a setting belongs to the look of a screen. The others, such as the page, the terminal,
/// the beep and the pins, outlast a change of screen.
bool isStyleOfScreen(const Command &setting);

/// What is in force after `setting`, whose colours may say to keep the ones of `before`.
Command settingAfter(const Command &before, const Command &setting);

/// The display's settings, as far as they can be told from the source.
class KnownSettings
{
public:
    static KnownSettings afterReset(const Model &model);

    /// For a macro that may start at any time: the settings that the project only ever gives one
    /// value, or leaves alone.
    static KnownSettings atAnyTime(const Model &model, const SourceMap &project);

    /// Does nothing for a command that is no setting.
    void apply(const Command &command);

    void forget(CommandId setting) { m_settings.erase(setting); }

    /// The command that last set it. Null if that is unknown, or the model has no such setting.
    const Command *find(CommandId setting) const;

    bool operator==(const KnownSettings &) const = default;

private:
    std::map<CommandId, Command> m_settings;
};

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
