#include "insight/FontInForce.h"

#include "device/CommandTable.h"
#include "formats/pictures/DefaultColours.h"

namespace edip {
namespace {

CommandId fontSettingOf(CommandId id)
{
    using enum CommandId;
    if (definesLabelledKey(id) || id == DefineMenuKey)
        return SetLabelFont;
    if (id >= DefineEditBoxLeft && id <= DefineEditBoxRight)
        return SetEditFont;
    if (id == DefineKeyboard || id == SetKeyboardLabel)
        return SetKeyboardFonts;
    return id == ShowMenu ? SetMenuFont : SetTextFont;
}

/// Goes through macros and their calls until it meets the goal.
class Follower
{
public:
    Follower(const CompileResult &build, CommandId setting, const CommandSource *goal)
        : m_build(build)
        , m_setting(setting)
        , m_goal(goal)
        , m_inForce{CommandTable::of(*build.model).find(setting)}
    {
        for (const Parameter &parameter : m_inForce.spec->parameters)
            m_inForce.numbers.append(parameter.defaultValue.value_or(0));
    }

    void follow(const ObjectKey &key, int depth = 1)
    {
        const auto macro = m_build.sourceMap.find(key);
        if (macro == m_build.sourceMap.end() || depth > MaxMacroDepth)
            return;
        for (const CommandSource &source : macro->second.commands) {
            if (&source == m_goal)
                m_stepsLeft = 0;
            if (m_stepsLeft-- <= 0)
                return;
            if (source.command.id() == m_setting)
                take(source.command);
            else if (const auto called = objectNamedBy(m_build, source.command, 0, key.page);
                     called && callsMacro(source.command.id()))
                follow(*called, depth + 1);
        }
    }

    const Command &inForce() const { return m_inForce; }

private:
    void take(const Command &setting)
    {
        for (int i = 0; i < setting.numbers.size(); ++i) {
            const bool keeps = setting.spec->parameters[i].kind == ParameterKind::Colour
                               && setting.number(i) > PaletteSize;
            m_inForce.numbers[i] = keeps ? m_inForce.number(i) : setting.number(i);
        }
    }

    const CompileResult &m_build;
    CommandId m_setting;
    const CommandSource *m_goal;
    Command m_inForce;
    int m_stepsLeft = 100000;
};

} // namespace

Command settingInForce(const CompileResult &build, CommandId setting,
                       const std::optional<CommandPlace> &place)
{
    Follower follower(build, setting, place ? place->source : nullptr);
    follower.follow(systemMacro(StartCause::PowerOn));
    if (place)
        follower.follow(place->macro);
    return follower.inForce();
}

std::optional<ObjectKey> fontInForce(const CompileResult &build, const SourcePosition &position)
{
    const std::optional<CommandPlace> place = commandAt(build, position);
    if (!build.model)
        return std::nullopt;
    const CommandId setting =
        place ? fontSettingOf(place->source->command.id()) : CommandId::SetTextFont;
    const ObjectKey font{ObjectKind::Font, settingInForce(build, setting, place).number(0),
                         place ? place->macro.page : 0};
    const ObjectKey stored = build.assets.contains(font) ? font : ObjectKey{font.kind, font.number};
    return build.assets.contains(stored) ? std::optional(stored) : std::nullopt;
}

} // namespace edip
