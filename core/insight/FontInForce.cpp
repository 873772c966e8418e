#include "insight/FontInForce.h"

#include "device/CommandTable.h"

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
        , m_font(
              CommandTable::of(*build.model).find(setting)->parameters[0].defaultValue.value_or(0))
    {}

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
                m_font = source.command.number(0);
            else if (const auto called = objectNamedBy(m_build, source.command, 0, key.page);
                     called && callsMacro(source.command.id()))
                follow(*called, depth + 1);
        }
    }

    int font() const { return m_font; }

private:
    const CompileResult &m_build;
    CommandId m_setting;
    const CommandSource *m_goal;
    int m_font;
    int m_stepsLeft = 100000;
};

} // namespace

std::optional<ObjectKey> fontInForce(const CompileResult &build, const SourcePosition &position)
{
    const std::optional<CommandPlace> place = commandAt(build, position);
    if (!build.model)
        return std::nullopt;
    const CommandId setting =
        place ? fontSettingOf(place->source->command.id()) : CommandId::SetTextFont;

    Follower follower(build, setting, place ? place->source : nullptr);
    follower.follow(systemMacro(StartCause::PowerOn));
    if (place)
        follower.follow(place->macro);
    const ObjectKey font{ObjectKind::Font, follower.font(), place ? place->macro.page : 0};
    const ObjectKey stored = build.assets.contains(font) ? font : ObjectKey{font.kind, font.number};
    return build.assets.contains(stored) ? std::optional(stored) : std::nullopt;
}

} // namespace edip
