#include "compiler/checks/GlyphChecks.h"
#include "compiler/checks/ScreenChecks.h"
#include "device/Tr.h"

#include <algorithm>
#include <set>

namespace edip {
namespace {

/// Calls can multiply, so the checks give up after following this many commands.
constexpr int MaxSteps = 300000;

/// One macro and all that it calls.
class Run
{
public:
    Run(const CheckedProject &project, const KnownSettings &settings, int page, GlyphChecks &glyphs,
        int &stepsLeft)
        : m_project(project)
        , m_screen(project, settings, page)
        , m_glyphs(glyphs)
        , m_stepsLeft(stepsLeft)
    {}

    void follow(const ObjectKey &key, const ObjectSource &macro)
    {
        m_calls.push_back({key});
        for (const CommandSource &source : macro.commands) {
            if (m_stepsLeft-- <= 0)
                break;
            m_calls.back().isAtLastCommand = &source == &macro.commands.back();
            m_glyphs.see(source, m_screen.settings(), m_screen.page());
            m_screen.see(source);
            if (callsMacro(source.command.id()))
                call(source);
        }
        m_calls.pop_back();
    }

private:
    struct Call {
        ObjectKey key;
        bool isAtLastCommand = false;
    };

    void call(const CommandSource &source)
    {
        const SourceMap &macros = m_project.sourceMap;
        ObjectKey key = source.command.calledMacro(m_screen.page());
        if (!macros.contains(key))
            key.page = 0;
        if (!macros.contains(key))
            return;

        const auto running = std::ranges::find(m_calls, key, &Call::key);
        const bool loops = running != m_calls.end();
        if (loops && m_calls.front().key.kind == ObjectKind::SystemMacro) {
            m_project.warn(Warning::EndlessStart, source, {},
                           Tr::tr("%1 never ends, since %2 calls itself; the display could then be "
                                  "burnt again only with its DPOM pin low")
                               .arg(describe(m_calls.front().key), describe(key)));
        } else if (loops ? !std::all_of(running, m_calls.end(), std::mem_fn(&Call::isAtLastCommand))
                         : m_calls.size() >= MaxMacroDepth) {
            m_project.warn(
                Warning::DeepNesting, source, {},
                Tr::tr("this call can nest macros more than %1 deep").arg(MaxMacroDepth));
        } else if (!loops) {
            follow(key, macros.at(key));
        }
    }

    const CheckedProject &m_project;
    ScreenChecks m_screen;
    GlyphChecks &m_glyphs;
    int &m_stepsLeft;
    std::vector<Call> m_calls;
};

/// Whether the power-on macro, or one that it calls, has a `#DO`.
bool turnsAtPowerOn(const SourceMap &macros)
{
    std::set<ObjectKey> seen;
    for (std::vector<ObjectKey> waiting = {systemMacro(StartCause::PowerOn)}; !waiting.empty();) {
        const auto macro = macros.find(waiting.back());
        waiting.pop_back();
        if (macro == macros.end() || !seen.insert(macro->first).second)
            continue;
        for (const CommandSource &source : macro->second.commands) {
            if (source.command.id() == CommandId::SetOrientation)
                return true;
            if (callsMacro(source.command.id()))
                waiting.push_back(source.command.calledMacro());
        }
    }
    return false;
}

/// A screen that is turned only later has both shapes in its time.
KnownSettings settingsAtAnyTime(const CheckedProject &project)
{
    KnownSettings settings = KnownSettings::atAnyTime(project.model, project.sourceMap);
    const Command *orientation = settings.find(CommandId::SetOrientation);
    if (orientation && orientation->flag(0) && !turnsAtPowerOn(project.sourceMap))
        settings.forget(CommandId::SetOrientation);
    return settings;
}

} // namespace

void checkRuns(const CheckedProject &project)
{
    std::set<int> pages = {0};
    std::set<ObjectKey> called;
    for (const auto &[key, object] : project.sourceMap) {
        pages.insert(key.page);
        for (const CommandSource &source : object.commands) {
            if (callsMacro(source.command.id()))
                called.insert(source.command.calledMacro());
        }
    }

    const KnownSettings afterReset = KnownSettings::afterReset(project.model);
    const KnownSettings atAnyTime = settingsAtAnyTime(project);
    int stepsLeft = MaxSteps;
    GlyphChecks glyphs(project);
    for (const int page : pages) {
        for (const auto &[key, macro] : project.sourceMap) {
            const bool isSystem = key.kind == ObjectKind::SystemMacro;
            const bool runsOnPage =
                key.page == page
                || (key.page == 0 && !isSystem
                    && !project.sourceMap.contains({key.kind, key.number, page}));
            // A macro that others call is judged with their settings, not with guessed ones.
            const bool isHelper =
                key.kind == ObjectKind::Macro && called.contains({key.kind, key.number});
            if (runsOnPage && isMacro(key.kind))
                Run(project,
                    isSystem   ? afterReset
                    : isHelper ? KnownSettings()
                               : atAnyTime,
                    page, glyphs, stepsLeft)
                    .follow(key, macro);
        }
    }
    glyphs.finish();
}

} // namespace edip
