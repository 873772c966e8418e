// Turns what a screen draws under conditions into what its host has to draw again.

#include "compiler/flow/LastingObjects.h"
#include "compiler/looks/StateGroups.h"
#include "compiler/panel/PanelSurvey.h"
#include "device/ObjectTypes.h"
#include "device/Tr.h"

namespace edip {
namespace {

/// Ranges without a number, which mark the rules that edip_tables.h calls echoes.
constexpr Range AfterValue{1, 0};
constexpr Range AfterKey{2, 0};

/// Something that the host or a finger draws by itself, and what that wipes out.
struct Wiping {
    std::size_t line = 0;
    Condition echo;
    std::set<std::size_t> wiped;
};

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
        findWipings();
        std::set<std::size_t> starts;
        for (std::size_t i = 0; i < m_drawn.size(); ++i) {
            if (m_drawn[i].followsValue())
                starts.insert(i);
        }
        for (const Wiping &wiping : m_wipings) {
            starts.insert(wiping.wiped.begin(), wiping.wiped.end());
            if (wiping.echo.numbers == AfterValue)
                starts.insert(wiping.line);
        }
        for (const DrawnGroup &group :
             groupsOf(m_source.model, m_drawn, {starts.begin(), starts.end()}))
            addGroup(group);
    }

private:
    CommandId idOf(std::size_t line) const { return m_drawn[line].command->id(); }

    /// Of the objects from `first` on, those that draw within the line's extent.
    std::set<std::size_t> objectsOn(std::size_t line, std::size_t first) const
    {
        std::set<std::size_t> found;
        for (std::size_t i = first; i < m_drawn.size(); ++i) {
            if (idOf(i) != CommandId::EndIf && !companionRole(idOf(i))
                && touches(m_drawn[i], m_drawn[line].extent))
                found.insert(i);
        }
        return found;
    }

    /// The eDIP240 only inverts a key, which harms nothing but a text that changes meanwhile.
    std::set<std::size_t> wipedByKey(std::size_t key) const
    {
        const QList<Command> &commands = m_drawn[key].variants.front().commands;
        if (commands.isEmpty() || !m_screen.keysUnderValues.contains(commands.front()))
            return {};
        std::set<std::size_t> wiped =
            objectsOn(key, idOf(key) == CommandId::DefinePress ? 0 : key + 1);
        if (!m_source.model.hasColour())
            std::erase_if(wiped,
                          [this](std::size_t i) { return idOf(i) != CommandId::DrawReadOut; });
        return wiped;
    }

    std::set<std::size_t> wipedByPlace(const ValuePlace &place) const
    {
        std::set<std::size_t> wiped = objectsOn(place.drawn, place.drawn + 1);
        std::erase_if(wiped, [this](std::size_t i) {
            const bool isFramedKey =
                idOf(i) == CommandId::DefineTouchKey || idOf(i) == CommandId::DefineTouchSwitch;
            return !m_drawn[i].followsValue()
                   || (isFramedKey && m_source.model.hasColour() && m_drawn[i].usualFill == 0);
        });
        for (std::size_t i = 0; place.statement.id() == CommandId::BindSwitch && i < place.drawn;
             ++i) {
            const std::optional<int> down = downCodeArgument(*m_drawn[i].command);
            if (down && m_drawn[i].command->number(*down) == place.statement.number("code"))
                wiped.merge(wipedByKey(i));
        }
        return wiped;
    }

    void findWipings()
    {
        for (std::size_t i = 0; i < m_drawn.size(); ++i)
            m_wipings.push_back({i, {0, AfterKey, true}, wipedByKey(i)});
        for (const ValuePlace &place : m_screen.places) {
            if (m_wipings.back().line != place.drawn || m_wipings.back().echo.numbers == AfterKey)
                m_wipings.push_back(
                    {place.drawn, {place.value(), AfterValue, true}, wipedByPlace(place)});
        }
        std::erase_if(m_wipings, [](const Wiping &each) { return each.wiped.empty(); });
    }

    /// The group's share of `lines`, and all that drawing those again wipes out in turn.
    std::set<std::size_t> withAllAbove(const DrawnGroup &group,
                                       const std::set<std::size_t> &lines) const
    {
        std::set<std::size_t> all;
        for (const std::size_t later : group.members) {
            const auto needsIt = [&](std::size_t earlier) {
                return idOf(earlier) != CommandId::EndIf
                       && (idOf(later) != CommandId::EndIf
                           || makesTouchArea(*m_drawn[earlier].command))
                       && touches(m_drawn[later], m_drawn[earlier].extent);
            };
            if (lines.contains(later) || std::ranges::any_of(all, needsIt))
                all.insert(later);
        }
        return all;
    }

    /// That of the source, except that a switch is set before what lies on it is drawn.
    std::vector<std::size_t> orderOf(const DrawnGroup &group) const
    {
        std::vector<std::size_t> order(group.members.begin(), group.members.end());
        for (const Wiping &wiping : m_wipings) {
            const auto own = std::ranges::find(order, wiping.line);
            const auto first = std::ranges::find(order, *wiping.wiped.begin());
            if (wiping.echo.numbers == AfterValue && own != order.end() && first < own)
                std::rotate(first, own, own + 1);
        }
        return order;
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

            // A finger that inverts an erased key would leave it inverted.
            if (isKey
                && (!line.shownIf.isEmpty() || (line.changesShape && m_source.model.invertsKeys)))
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
        group.region = drawn.region;
        for (const Command &command : clearingOf(drawn)) {
            constexpr int MostInOne = 16;
            if (group.members.empty() || group.members.back().commands.size() == MostInOne)
                group.members.emplace_back();
            group.members.back().commands.append(command);
        }
        std::multimap<std::size_t, int> membersOfLines;
        for (const std::size_t index : orderOf(drawn)) {
            const Drawn &line = m_drawn[index];
            for (qsizetype i = 0; i < line.variants.size(); ++i) {
                const Variant &variant = line.variants[i];
                const QList<Condition> conditions = line.shownIf + variant.conditions;
                const auto place =
                    std::ranges::find_if(m_screen.places, [&](const ValuePlace &each) {
                        return each.drawn == index && each.variant == i;
                    });
                if (place == m_screen.places.end() && variant.commands.isEmpty())
                    continue;

                // Defining a key again would make it forget the finger on it.
                if (idOf(index) != CommandId::DefinePress || variant.commands.size() > 1)
                    membersOfLines.emplace(index, int(group.members.size()));
                if (place != m_screen.places.end())
                    addPlace(group, *place, conditions);
                else
                    group.members.push_back({conditions, {}, commandsOf(line, variant)});
            }
        }
        for (int member = 0; member < std::ssize(group.members); ++member) {
            for (const Condition &condition : std::as_const(group.members[member].conditions))
                addToRule(group, condition, member);
        }
        addEchoes(group, drawn, membersOfLines);
    }

    void addPlace(RedrawGroup &group, ValuePlace &place, const QList<Condition> &conditions) const
    {
        place.isInGroup = true;
        group.members.push_back({conditions, &place - m_screen.places.data()});

        // Another switch of its radio group would turn it off too late for what lies on it.
        if (place.group != 0 && std::ranges::count(m_wipings, place.drawn, &Wiping::line) > 0) {
            const int choice = place.statement.number("choice");
            group.members.push_back(
                {conditions + QList{Condition{place.value(), {choice, choice}, true}},
                 {},
                 {m_source.command(CommandId::SetSwitch, {place.statement.number("code"), 0})}});
        }
    }

    void addEchoes(RedrawGroup &group, const DrawnGroup &drawn,
                   const std::multimap<std::size_t, int> &membersOfLines) const
    {
        for (const Wiping &wiping : m_wipings) {
            const std::set<std::size_t> lines = withAllAbove(drawn, wiping.wiped);
            std::set<int> members;
            for (const auto &[line, member] : membersOfLines) {
                if (lines.contains(line) && line != wiping.line)
                    members.insert(member);
            }
            for (const int member : members)
                addToRule(group, wiping.echo, member);
        }
    }

    static void addToRule(RedrawGroup &group, const Condition &condition, int member)
    {
        const auto open = std::ranges::find_if(group.rules, [&](const RedrawGroup::Rule &rule) {
            return rule.condition == condition && rule.first <= member && rule.last >= member - 1;
        });
        if (open != group.rules.end())
            open->last = std::max(open->last, member);
        else
            group.rules.push_back({condition, member, member});
    }

    const PanelSource &m_source;
    const std::vector<Drawn> &m_drawn;
    const KnownSettings &m_resting;
    PanelScreen &m_screen;
    std::vector<Wiping> m_wipings;
};

} // namespace

void addStateGroups(const PanelSource &source, const Drawings &drawings,
                    const KnownSettings &resting, PanelScreen &screen)
{
    ScreenStates(source, drawings.all(), resting, screen).run();
}

} // namespace edip
