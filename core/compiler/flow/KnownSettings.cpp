#include "compiler/flow/KnownSettings.h"

#include "device/CommandTable.h"
#include "formats/pictures/DefaultColours.h"

namespace edip {

bool isSetting(const Command &command)
{
    const std::vector<Parameter> &parameters = command.spec->parameters;
    return !parameters.empty() && parameters.front().defaultValue;
}

bool isStyleOfScreen(const Command &setting)
{
    using enum CommandId;
    const QByteArray &letters = setting.spec->letters;
    return setting.id() == DimWithBargraph || setting.id() == DimWithInstrument
           || (QByteArrayView("ABEFGIKNRUWZ").contains(letters[0]) && setting.id() != EnableTouch
               && setting.id() != SetKeyBeep);
}

Command settingAfter(const Command &before, const Command &setting)
{
    Command after = setting;
    for (int i = 0; i < after.numbers.size(); ++i) {
        if (after.spec->parameters[i].kind == ParameterKind::Colour
            && after.number(i) > PaletteSize)
            after.numbers[i] = before.number(i);
    }
    return after;
}

KnownSettings KnownSettings::afterReset(const Model &model)
{
    KnownSettings known;
    for (const Command &command : CommandTable::of(model).resetCommands())
        known.apply(command);
    return known;
}

KnownSettings KnownSettings::atAnyTime(const Model &model, const SourceMap &project)
{
    KnownSettings known = afterReset(model);

    // By command, since this is looked up for each one of the project.
    struct Setting {
        const Command *value = nullptr; ///< Null for what is no setting, or has had two values.
        bool isSeen = false;
    };
    std::vector<Setting> settings;
    for (const auto &[id, command] : known.m_settings) {
        settings.resize(std::size_t(id) + 1);
        settings.back().value = &command;
    }
    for (const auto &[key, macro] : project) {
        for (const CommandSource &source : macro.commands) {
            const Command &command = source.command;
            const auto index = std::size_t(command.id());
            if (index >= settings.size() || !settings[index].value)
                continue;
            Setting &setting = settings[index];
            const bool isFirst = !std::exchange(setting.isSeen, true);
            if (std::ranges::equal(setting.value->numbers, command.numbers, std::equal_to()))
                continue;
            if (isFirst) {
                known.apply(command);
            } else {
                setting.value = nullptr;
                known.forget(command.id());
            }
        }
    }
    return known;
}

void KnownSettings::apply(const Command &command)
{
    if (!isSetting(command))
        return;
    if (const auto [known, isNew] = m_settings.try_emplace(command.id(), command); !isNew)
        known->second = settingAfter(known->second, command);
}

const Command *KnownSettings::find(CommandId setting) const
{
    const auto found = m_settings.find(setting);
    return found == m_settings.end() ? nullptr : &found->second;
}

TextMetrics metricsOf(const Model &model, const KnownSettings &settings, const LayoutSettings &kind)
{
    const bool isText = kind.font == CommandId::SetTextFont;
    const Command *zoom = settings.find(kind.zoom);
    TextMetrics metrics{.zoom = zoom ? zoom->size(0) : QSize(1, 1),
                        .hasFlashMarks = model.hasFlashing && isText};
    if (const Command *spacing = settings.find(kind.spacing);
        spacing && model.dialect == Dialect::Tft)
        metrics.padding = spacing->size(0);
    else if (spacing)
        metrics.lineGap = spacing->number(0);
    if (const Command *space = settings.find(CommandId::SetSpaceWidth); space && isText)
        metrics.spaceWidth = space->number(0);
    return metrics;
}

QByteArrayList labelsOnKey(const Model &model, CommandId key, const QByteArray &text)
{
    const QByteArray label = key == CommandId::DefineMenuKey ? splitText(text.mid(2), '|').front()
                                                             : parseKeyLabel(text).text;
    return model.invertsKeys ? QByteArrayList{label} : splitText(label, '~');
}

} // namespace edip
