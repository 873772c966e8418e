#include "compiler/checks/CheckedProject.h"
#include "compiler/flow/LastingObjects.h"
#include "compiler/flow/Routes.h"
#include "device/Tr.h"
#include "language/CommandText.h"

#include <QFileInfo>

#include <deque>
#include <set>

namespace edip {
namespace {

/// Whether the command starts something that draws or takes input without the host. A gauge only
/// moves when it is told to, and an animation that plays once ends by itself.
bool startsActivity(const Command &command)
{
    using enum CommandId;
    const std::optional<LastingObject> object = lastingObjectOf(command);
    if (!object || object->ending != StopAnimation)
        return object && (object->ending == HideKeyboard || object->ending == DeleteEditBox);
    constexpr int Once = 1;
    constexpr int OnceBackwards = 4;
    constexpr int ByCommands = 7;
    const int type = command.number(4);
    return type != Once && type != OnceBackwards && type != ByCommands && command.flag(5);
}

/// An animation also counts as ended once the source has taken over its playing.
bool endsActivity(const LastingObject &object, const Command &command)
{
    using enum CommandId;
    const CommandId id = command.id();
    const bool isSteered =
        id == SetAnimationType || id == RunToFrame || (id == SetAnimationTime && !command.flag(1));
    return isEndedBy(object, command) || lastingObjectOf(command) == object
           || (object.ending == StopAnimation
               && ((isSteered && command.number(0) == object.number)
                   || (id == EnableProcesses && !command.flag(0))));
}

/// Follows each macro through its calls, and then on through the keys and timers that it leaves.
class ScreenChanges
{
public:
    explicit ScreenChanges(const CheckedProject &project)
        : m_project(project)
        , m_routes(project.model, project.sourceMap, project.image)
    {}

    void check()
    {
        for (const auto &[key, macro] : m_project.sourceMap) {
            if (isMacro(key.kind) && !m_project.facts.calledMacros.contains({key.kind, key.number}))
                m_waiting.push_back({key});
        }
        for (; !m_waiting.empty() && m_stepsLeft > 0; m_waiting.pop_front())
            perform(m_waiting.front());
    }

private:
    struct Activity {
        const CommandSource *start = nullptr;
        const CommandSource *clearing = nullptr; ///< Of the screen, since the start.
    };

    /// A macro that is started, and the state of the display while it runs.
    struct Visit {
        ObjectKey macro;
        std::map<LastingObject, Activity> active;
        std::set<ObjectKey> keys;   ///< The macros of the keys and menus on the screen.
        std::set<ObjectKey> timers; ///< The macros that this one has started for later.
    };

    void perform(Visit &visit)
    {
        const int page = visit.macro.page;
        MacroWalker walker(m_project.sourceMap,
                           {.page = page, .keepsPage = true, .mostSteps = m_stepsLeft});
        for (walker.start(
                 macroOnPage(m_project.sourceMap, visit.macro, page).value_or(visit.macro));
             walker.next();) {
            noteActivities(walker.source(), visit);
            noteLinks(walker.command(), visit);
        }
        m_stepsLeft -= walker.steps();
        if (m_stepsLeft <= 0)
            return;
        for (const auto &[object, activity] : visit.active) {
            if (activity.clearing)
                warn(object, activity);
        }
        std::erase_if(visit.active,
                      [](const auto &each) { return each.second.clearing != nullptr; });

        std::set<LastingObject> objects;
        for (const auto &[object, activity] : visit.active)
            objects.insert(object);
        std::set<ObjectKey> &visited = m_visited[objects];
        for (const std::set<ObjectKey> *links : {&visit.keys, &visit.timers}) {
            for (const ObjectKey &link : *links) {
                const ObjectKey next{link.kind, link.number, page};
                if (visited.insert(next).second) {
                    m_waiting.push_back({next, visit.active, visit.keys});
                    m_stepsLeft -= static_cast<int>(visit.keys.size());
                }
            }
        }
    }

    static void noteActivities(const CommandSource &source, Visit &visit)
    {
        const Command &command = source.command;
        std::erase_if(visit.active,
                      [&command](const auto &each) { return endsActivity(each.first, command); });
        if (startsActivity(command))
            visit.active[lastingObjectOf(command).value()] = {&source};
        for (auto &[object, activity] : visit.active) {
            if (wipesDisplay(command.id()))
                activity.clearing = &source;
        }
    }

    void noteLinks(const Command &command, Visit &visit) const
    {
        if (command.id() == CommandId::BeginScreen)
            visit.keys.clear();
        if (command.id() == CommandId::DeleteTouchByCode) {
            if (command.flag(0))
                visit.keys.erase({ObjectKind::TouchMacro, command.number(0)});
            else
                visit.keys.clear();
            return;
        }
        const bool isKey =
            definesLabelledKey(command.id()) || command.id() == CommandId::DefineMenuKey;
        for (const ObjectKey &link : m_routes.linkedBy(command, visit.macro.page))
            (isKey ? visit.keys : visit.timers).insert({link.kind, link.number});
    }

    void warn(const LastingObject &object, const Activity &activity) const
    {
        const QString message = object.ending == CommandId::StopAnimation
                                    ? Tr::tr("the animation in line %1 of %2 goes on drawing over "
                                             "this screen; write %3 before this")
                                : object.ending == CommandId::HideKeyboard
                                    ? Tr::tr("the keyboard in line %1 of %2 is still defined on "
                                             "this screen; write %3 before this")
                                    : Tr::tr("the edit box in line %1 of %2 is still defined on "
                                             "this screen; write %3 before this");
        const SourceLocation &start = activity.start->location;
        m_project.reporter.warnAt(Warning::LeftRunning, activity.clearing->location,
                                  message.arg(QString::number(start.line),
                                              QFileInfo(start.file).fileName(),
                                              commandAsSource(endingOf(m_project.model, object))),
                                  {.subject = char32_t(int(object.ending) << 8 | object.number)});
    }

    const CheckedProject &m_project;
    Routes m_routes;
    std::deque<Visit> m_waiting;
    std::map<std::set<LastingObject>, std::set<ObjectKey>> m_visited; ///< By what is active.
    int m_stepsLeft = WalkOptions().mostSteps;                        ///< For all walks together.
};

} // namespace

void checkLeftRunning(const CheckedProject &project)
{
    const bool hasActivity = std::ranges::any_of(project.sourceMap, [](const auto &each) {
        return std::ranges::any_of(each.second.commands, startsActivity, &CommandSource::command);
    });
    if (hasActivity)
        ScreenChanges(project).check();
}

} // namespace edip
