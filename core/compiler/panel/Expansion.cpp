#include "compiler/flow/LastingObjects.h"
#include "compiler/panel/FocusReports.h"
#include "compiler/panel/PanelSurvey.h"
#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "device/Reply.h"
#include "device/Tr.h"

namespace edip {
namespace {

using enum CommandId;

constexpr int LastMacro = 255;

/// The runtime rounds alike.
int positionOn(const GaugeScale &scale, std::optional<int> number)
{
    const auto [low, high] = scale.values;
    const int span = high - low;
    const int steps =
        ((std::clamp(number.value_or(low), low, high) - low) * (scale.end - scale.start) + span / 2)
        / span;
    return scale.start + steps;
}

class Expansion
{
public:
    Expansion(const DrawingKit &kit, Panel &panel)
        : m_source(kit.source)
        , m_looks(kit.looks)
        , m_panel(panel)
        , m_focus(m_source, panel)
        , m_keyCodes(panel.widgets.confirmedCodes())
    {
        const PanelSource &source = m_source;
        for (const auto &[key, screen] : panel.screens) {
            for (const ValuePlace &place : screen.places) {
                if (place.statement.id() != DrawReadOut)
                    m_places.try_emplace(place.ref, &place);
            }
        }
        for (const auto &[key, macro] : std::as_const(source.sourceMap)) {
            for (const CommandSource &each : macro.commands)
                note(each);
        }
        for (const auto &[key, macro] : std::as_const(source.sourceMap))
            keepRedrawnGauges(macro);
        if (source.hasHost)
            placeOwnMacros();
    }

    void run()
    {
        for (auto &[key, macro] : m_source.sourceMap) {
            const auto look = m_looks.lower_bound({key, 0});
            const bool hasLooks = look != m_looks.end() && look->first.macro == key;
            if (isMacro(key.kind) && !macro.commands.isEmpty()
                && (m_source.hasHost || macro.digest.hasStatement || macro.placing || hasLooks))
                rewrite(key, macro);
        }
        if (!m_source.hasHost)
            return;
        for (auto &[key, screen] : m_panel.screens)
            finishGroups(key, screen);
        for (const auto &[screen, gate] : m_gates)
            m_source.image.add(
                {{ObjectKind::Macro, gate}, encodeCommand(m_source.command(RunMacro, {screen}))});
        m_focus.addMacros(m_source.image);
        m_panel.reportsMenus = m_focus.hasMenus();

        // Without a macro, the display would stay empty after such a start, and tell nobody.
        const QByteArray *powerOn = m_source.image.find(systemMacro(StartCause::PowerOn));
        const QByteArray body =
            powerOn ? powerOn->sliced(encodeCommand(m_source.report(ReplyKind::Restart, 0)).size())
                    : QByteArray();
        for (int cause = 0; cause < SystemMacroCount; ++cause) {
            if (const ObjectKey key{ObjectKind::SystemMacro, cause}; !m_source.image.find(key))
                m_source.image.add(
                    {key, encodeCommand(m_source.report(ReplyKind::Restart, cause)) + body});
        }
    }

private:
    QByteArray bytesOf(const QList<Command> &commands) const
    {
        QByteArray bytes;
        for (const Command &each : commands) {
            const std::optional<QByteArray> own = m_focus.bytesFor(each);
            bytes += own ? *own : encodeCommand(each);
        }
        return bytes;
    }

    void finishGroups(const ObjectKey &key, PanelScreen &screen) const
    {
        // With a text style before it, that still fits the runtime's queue.
        constexpr int LongestMember = 200;
        const SourceLocation &heading =
            m_source.sourceMap.at(macroOnPage(m_source.sourceMap, key, key.page).value())
                .definition;
        constexpr std::size_t PlacesOfBanner = 4;
        std::size_t count = screen.places.size() + (m_panel.widgets.banner ? PlacesOfBanner : 0);
        if (bytesOf(screen.bannerCommands).size() > LongestMember)
            m_source.reporter.errorAt(heading,
                                      Tr::tr("too many keys of this screen lie under the banner"));
        for (RedrawGroup &group : screen.groups) {
            count += group.rules.size();
            for (RedrawGroup::Member &member : group.members) {
                count += member.place ? 0 : 1;
                member.bytes = bytesOf(member.commands);
                if (member.bytes.size() > LongestMember)
                    m_source.reporter.errorAt(
                        heading, Tr::tr("the host has to draw a line of this screen again that "
                                        "takes more than %1 bytes; store its text as a string")
                                     .arg(LongestMember));
            }
        }
        if (count > MaxValues)
            m_source.reporter.misfitAt(
                heading,
                Tr::tr("the values and states of this screen take %1 places, but there are %2")
                    .arg(count)
                    .arg(MaxValues));
    }

    void note(const CommandSource &source)
    {
        const Command &own = source.command;
        if (const std::optional<LastingObject> object = lastingObjectOf(own))
            m_lastingObjects.insert(*object);
        for (int i = 0; i < std::ssize(own.spec->parameters); ++i) {
            if (own.spec->parameters[i].kind == ParameterKind::ReturnCode && own.flag(i)
                && !source.isMade)
                m_keyCodes.insert(own.number(i));
        }
        if (!changesValue(own.id()) || m_panel.changes.contains(own))
            return;
        if (m_panel.changes.size() < MaxValues)
            m_panel.changes.append(own);
        else
            m_source.reporter.errorAt(
                source.location,
                Tr::tr("a project has at most %1 different lines that change values")
                    .arg(MaxValues));
    }

    /// A gauge that one macro defines and another only draws again is meant to outlast screens.
    void keepRedrawnGauges(const ObjectSource &macro)
    {
        std::set<std::optional<LastingObject>> defined;
        for (const CommandSource &source : macro.commands) {
            const CommandId id = source.command.id();
            defined.insert(lastingObjectOf(source.command));
            if (id != RedrawBargraph && id != RedrawInstrument)
                continue;
            const LastingObject gauge{id == RedrawBargraph ? DeleteBargraph : DeleteInstrument,
                                      source.command.number(0)};
            if (!defined.contains(gauge))
                m_lastingObjects.erase(gauge);
        }
    }

    bool opensPopup(const Command &command) const
    {
        return command.id() == RunMacro && m_panel.widgets.popups.contains(command.number(0));
    }

    /// The screen that a key's or an input's macro ends by calling, if that can go through a gate.
    std::optional<int> screenAfter(const ObjectKey &key, const ObjectSource &macro) const
    {
        if (key.kind <= ObjectKind::Macro || key.kind >= ObjectKind::SystemMacro
            || macro.commands.isEmpty())
            return std::nullopt;
        const Command &last = macro.commands.back().command;
        const auto screen = last.id() == RunMacro ? m_panel.screens.find(last.calledMacro())
                                                  : m_panel.screens.end();
        // The key of a question calls the macro of the key that has asked.
        const int callers = key.kind == ObjectKind::TouchMacro
                                    && m_panel.widgets.confirmedCodes().contains(key.number)
                                ? 3
                                : 2;
        return screen != m_panel.screens.end() && !opensPopup(last)
                       && screen->second.depth + callers <= MaxMacroDepth
                   ? std::optional(screen->first.number)
                   : std::nullopt;
    }

    /// The macro for the mark gets the highest free number, and the gates the longest free row
    /// below it. A screen for which that has no room is left to the runtime's repair.
    void placeOwnMacros()
    {
        Range longest{0, -1};
        for (int number = LastMacro, rowEnd = number; number >= 0; --number) {
            const bool isFree = !isOnAnyPage(m_source.sourceMap, ObjectKind::Macro, number);
            if (!isFree || !m_panel.fitMacro)
                rowEnd = number - 1;
            if (isFree && !m_panel.fitMacro)
                m_panel.fitMacro = number;
            if (rowEnd - number > longest.maximum - longest.minimum)
                longest = {number, rowEnd};
        }
        if (m_source.symbols.values.isEmpty() || !hasCommand(m_source.model, DisableMacros))
            return;
        std::set<int> screens;
        for (const auto &[key, macro] : std::as_const(m_source.sourceMap)) {
            if (const std::optional<int> screen = screenAfter(key, macro))
                screens.insert(*screen);
        }
        for (int gate = longest.maximum; const int screen : screens) {
            if (gate < longest.minimum)
                break;
            m_panel.gates = {gate, longest.maximum};
            m_gates[screen] = gate--;
        }
    }

    QList<Command> beginningOf(const ObjectKey &key, const ObjectSource &macro) const
    {
        if (m_panel.widgets.banner && m_panel.widgets.banner->macro == key.number)
            return {};

        // Endings come before the clearing, since some paint over their places.
        QList<Command> commands = {m_source.report(ReplyKind::Screen, key.number),
                                   m_source.command(DeleteTouchByCode, {0, 0})};
        for (const LastingObject &object : m_lastingObjects) {
            if (const Command ending = endingOf(m_source.model, object); !commands.contains(ending))
                commands.append(ending);
        }
        for (const CommandId style : m_panel.varyingStyles)
            commands.append(*m_panel.screens.at(key).entry.find(style));
        const auto first =
            std::find_if_not(macro.commands.begin() + 1, macro.commands.end(),
                             [](const CommandSource &each) { return isSetting(each.command); });
        if (!macro.isPopup()
            && (first == macro.commands.end() || !wipesDisplay(first->command.id())))
            commands.append(m_source.command(ClearDisplay));
        return commands;
    }

    /// What sets a control to the value as it starts. `place` is null for a statement that is on no
    /// screen.
    QList<Command> showing(const Command &statement, const ValuePlace *place) const
    {
        if (!place)
            return {};
        const std::optional<int> number =
            m_source.symbols.values[place->value()].format.initial.number;
        const int control = statement.number(0);
        switch (statement.id()) {
        case BindBargraph:
            return {
                m_source.command(SetBargraphValue, {control, positionOn(place->scale, number)})};
        case BindInstrument:
            return {
                m_source.command(SetInstrumentValue, {control, positionOn(place->scale, number)})};
        case BindSwitch:
            return {m_source.command(SetSwitch,
                                     {control, number == statement.number("choice") ? 1 : 0})};
        default:
            return {m_source.command(ActivateEditBox, {control}),
                    m_source.command(TypeCharacter, {'\f'}),
                    m_source.command(TypeText, {}, statement.data),
                    m_source.command(ActivateEditBox, {place->restingBox})};
        }
    }

    void expand(const ObjectKey &key, ObjectSource &macro, int index) const
    {
        CommandSource &source = macro.commands[index];
        const Command &statement = source.command;
        const auto place = m_places.find({key, index});
        const bool binds = showsValue(statement.id()) && statement.id() != DrawReadOut;
        const QList<Command> binding =
            binds ? showing(statement, place == m_places.end() ? nullptr : place->second)
                  : QList<Command>();
        const auto looks = m_looks.find({key, index});
        if (looks == m_looks.end()) {
            source.expansion = statement.id() == BeginScreen  ? beginningOf(key, macro)
                               : changesValue(statement.id()) ? QList{m_source.report(
                                     ReplyKind::Change, int(m_panel.changes.indexOf(statement)))}
                                                              : binding;
            return;
        }
        source.looks = looks->second;
        source.expansion.clear();
        for (qsizetype i = 0; i < source.looks.size(); ++i) {
            if (source.looks.at(i).commands.isEmpty())
                source.looks[i].commands = binding;
            const LineLook &look = source.looks.at(i);
            if (std::ranges::all_of(look.conditions, [this](const Condition &each) {
                    return each.holdsFor(m_source.symbols.values[each.value].format.initial.number);
                }))
                source.expansion += look.commands;
        }
    }

    /// What a macro tells the host before its first command.
    QByteArray announcementOf(const ObjectKey &key, const ObjectSource &macro) const
    {
        const bool isKey = key.kind == ObjectKind::TouchMacro && m_keyCodes.contains(key.number);
        if (!isKey && key.kind != ObjectKind::MenuMacro && key.kind != ObjectKind::SystemMacro)
            return {};
        const Command own =
            m_source.report(isKey                               ? ReplyKind::Key
                            : key.kind == ObjectKind::MenuMacro ? ReplyKind::MenuItem
                                                                : ReplyKind::Restart,
                            key.number);
        const bool sendsIt =
            key.kind != ObjectKind::SystemMacro
            && std::ranges::any_of(macro.commands, [&own](const CommandSource &each) {
                   return each.command.id() == SendBytes && each.command.data.contains(own.data);
               });
        return sendsIt ? QByteArray() : encodeCommand(own);
    }

    void rewrite(const ObjectKey &key, ObjectSource &macro)
    {
        const QByteArray *stored = m_source.image.find(key);
        const QByteArray old = stored ? *stored : QByteArray();
        QByteArray bytes =
            m_source.hasHost ? announcementOf(key, macro) + m_focus.openingOf(key) : QByteArray();
        append(key, macro, old, bytes);
        if (bytes != old)
            m_source.image.add({key, bytes});
    }

    /// `old` has the bytes of the commands that are no statements, unless they are a part's.
    void append(const ObjectKey &key, ObjectSource &macro, const QByteArray &old, QByteArray &bytes)
    {
        const std::optional<int> screen = screenAfter(key, macro);
        for (int i = 0; i < macro.commands.size(); ++i) {
            // Writing to the list copies it if builds share it, and so moves its members.
            const Command command = macro.commands.at(i).command;
            const qsizetype oldOffset = macro.commands.at(i).offset;
            const bool isLast = i + 1 == macro.commands.size();
            if (const qsizetype offset = i == 0 && isMacro(key.kind) ? 0 : bytes.size();
                offset != oldOffset)
                macro.commands[i].offset = offset;
            if (command.id() == PlacePart) {
                const ObjectKey placing = command.calledMacro();
                append(placing, m_source.sourceMap.at(placing), {}, bytes);
            } else if (isStatement(command.id()) || m_looks.contains({key, i})) {
                expand(key, macro, i);
                // What the compiler itself does to menus and edit boxes is no news to the host.
                const bool isOwn = command.id() == BeginScreen || command.id() == BindEditBox;
                for (const Command &each : macro.commands.at(i).expansion)
                    bytes += isOwn ? encodeCommand(each) : bytesOf({each});
            } else if (opensPopup(command)) {
                bytes += encodeCommand(m_source.report(ReplyKind::PopupWanted, command.number(0)));
            } else if (isLast && screen && m_gates.contains(*screen)) {
                bytes += encodeCommand(m_source.report(ReplyKind::ScreenWanted, *screen))
                         + encodeCommand(m_source.command(RunMacro, {m_gates.at(*screen)}));
            } else if (const std::optional<QByteArray> own = m_focus.bytesFor(command)) {
                bytes += *own;
            } else if (macro.placing || macro.commands.at(i).isMade) {
                bytes += encodeCommand(command);
            } else {
                bytes += QByteArrayView(old)
                             .first(isLast ? old.size() : macro.commands.at(i + 1).offset)
                             .sliced(oldOffset);
            }
            if (command.id() == SelectPage && m_source.hasHost
                && !m_panel.passingPages.contains({key, i}))
                bytes +=
                    encodeCommand(m_source.report(ReplyKind::Language, command.number("page")));
        }
    }

    const PanelSource &m_source;
    const std::map<CommandRef, QList<LineLook>> &m_looks;
    Panel &m_panel;
    FocusReports m_focus;
    std::set<int> m_keyCodes;
    std::map<CommandRef, const ValuePlace *> m_places; ///< Of bindings, on the first screen.
    std::set<LastingObject> m_lastingObjects;
    std::map<int, int> m_gates; ///< By their screens.
};

} // namespace

void expandStatements(const DrawingKit &kit, Panel &panel,
                      const QHash<QString, QString> &sourceTexts)
{
    const PanelSource &source = kit.source;
    Expansion(kit, panel).run();
    if (source.hasHost)
        panel.fitMark = fitMarkOf(source, panel, sourceTexts);
    if (panel.fitMacro) {
        source.image.add({{ObjectKind::Macro, *panel.fitMacro},
                          encodeCommand(source.model, SendBytes, {},
                                        encodeReply(ReplyKind::Fit, panel.fitMark))});
    }
}

} // namespace edip
