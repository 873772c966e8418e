// Turns what a screen draws under conditions into what its host has to draw again.

#include "compiler/flow/LastingObjects.h"
#include "compiler/looks/StateGroups.h"
#include "compiler/panel/PanelSurvey.h"
#include "device/ObjectTypes.h"
#include "device/Tr.h"

namespace edip {
namespace {

class ScreenStates
{
public:
    ScreenStates(const PanelSource &source, const std::vector<Drawn> &drawn,
                 const KnownSettings &resting, PanelScreen &screen)
        : m_source(source)
        , m_drawn(drawn)
        , m_resting(resting)
        , m_screen(screen)
    {}

    void run()
    {
        std::vector<std::size_t> starts;
        for (std::size_t i = 0; i < m_drawn.size(); ++i) {
            if (m_drawn[i].followsValue() || isOnKeyWithValues(i))
                starts.push_back(i);
        }
        for (const DrawnGroup &group : groupsOf(m_source.model, m_drawn, starts))
            addGroup(group);
    }

private:
    bool isOnKeyWithValues(std::size_t line) const
    {
        return !m_screen.keysUnderValues.isEmpty()
               && std::any_of(m_drawn.begin(), m_drawn.begin() + std::ptrdiff_t(line),
                              [&](const Drawn &key) {
                                  return key.command->id() != CommandId::DefinePress
                                         && key.extent.intersects(m_drawn[line].extent)
                                         && m_screen.keysUnderValues.contains(*key.command)
                                         && !companionRole(m_drawn[line].command->id());
                              });
    }

    bool sharesCode(const Drawn &key) const
    {
        const std::optional<int> own =
            downCodeArgument(*key.command) ? namingArgument(*key.command) : std::nullopt;
        return own && std::ranges::any_of(m_drawn, [&](const Drawn &other) {
                   const std::optional<int> down = downCodeArgument(*other.command);
                   return &other != &key && down
                          && (other.command->number(*down) == key.command->number(*own)
                              || other.command->number(*down + 1) == key.command->number(*own));
               });
    }

    /// Ends what the members have defined, and erases them.
    QList<Command> clearingOf(const DrawnGroup &group) const
    {
        using enum CommandId;
        QList<Command> commands;
        for (const std::size_t member : group.members) {
            const Drawn &line = m_drawn[member];
            const bool isKey = makesTouchArea(*line.command);
            if (isKey && line.changesShape && sharesCode(line))
                m_source.reporter.errorAt(m_source.sourceOf(line.ref).location,
                                          Tr::tr("a key that can be hidden or disabled needs a "
                                                 "code that no other key on the screen has"));
            if (isKey && !line.shownIf.isEmpty())
                commands.append(removalOf(m_source.model, *line.command, line.extent));
            if (const std::optional<LastingObject> object = lastingObjectOf(*line.command);
                object && line.changesShape && object->ending != CancelMenu) {
                Command &ending = commands.emplace_back(endingOf(m_source.model, *object));
                if (object->ending == DeleteEditBox)
                    ending.set("box", object->number);
            }
        }
        const QRect area =
            group.region
            & QRect({}, m_source.model.size.expandedTo(m_source.model.size.transposed()));
        if (group.ground != 0 && !area.isEmpty()) {
            Command &erasing = commands.emplace_back(
                m_source.command(m_source.model.hasColour() ? FillAreaWithColour
                                 : group.ground == 1        ? ClearArea
                                                            : FillArea,
                                 {area.left(), area.top(), area.right(), area.bottom()}));
            if (m_source.model.hasColour())
                erasing.numbers.append(group.ground);
        }
        return commands;
    }

    /// Firmware and the macros of keys may have changed a font or a colour, so those are always
    /// set.
    QList<Command> commandsOf(const Drawn &line, const Variant &variant) const
    {
        QList<Command> styles = variant.styles;
        for (const Command &style : line.styles) {
            const Parameter &first = style.spec->parameters.front();
            const bool isCommon = first.kind == ParameterKind::Colour || first.object;
            if (std::ranges::count(styles, style.id(), &Command::id) == 0
                && (isCommon || style != *m_resting.find(style.id())))
                styles.append(style);
        }
        QList<Command> commands = styles + variant.commands;
        for (const Command &style : std::as_const(styles)) {
            if (style != *m_resting.find(style.id()))
                commands.append(*m_resting.find(style.id()));
        }
        return commands;
    }

    void addGroup(const DrawnGroup &drawn)
    {
        RedrawGroup &group = m_screen.groups.emplace_back();
        for (const Command &command : clearingOf(drawn)) {
            constexpr int MostInOne = 16;
            if (group.members.empty() || group.members.back().commands.size() == MostInOne)
                group.members.emplace_back();
            group.members.back().commands.append(command);
        }
        for (const std::size_t index : drawn.members) {
            const Drawn &line = m_drawn[index];
            for (qsizetype i = 0; i < line.variants.size(); ++i) {
                const Variant &variant = line.variants[i];
                const auto place =
                    std::ranges::find_if(m_screen.places, [&](const ValuePlace &each) {
                        return each.drawn == index && each.variant == i;
                    });
                if (place != m_screen.places.end()) {
                    place->isInGroup = true;
                    group.members.push_back(
                        {line.shownIf + variant.conditions, place - m_screen.places.begin()});
                } else if (!variant.commands.isEmpty()) {
                    group.members.push_back(
                        {line.shownIf + variant.conditions, {}, commandsOf(line, variant)});
                }
            }
        }
        for (int member = 0; member < std::ssize(group.members); ++member) {
            for (const Condition &condition : std::as_const(group.members[member].conditions)) {
                const auto open =
                    std::ranges::find_if(group.rules, [&](const RedrawGroup::Rule &rule) {
                        return rule.condition == condition && rule.last >= member - 1;
                    });
                if (open != group.rules.end())
                    open->last = member;
                else
                    group.rules.push_back({condition, member, member});
            }
        }
    }

    const PanelSource &m_source;
    const std::vector<Drawn> &m_drawn;
    const KnownSettings &m_resting;
    PanelScreen &m_screen;
};

} // namespace

void addStateGroups(const PanelSource &source, const Drawings &drawings,
                    const KnownSettings &resting, PanelScreen &screen)
{
    ScreenStates(source, drawings.all(), resting, screen).run();
}

} // namespace edip
