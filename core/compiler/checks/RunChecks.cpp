#include "compiler/checks/GlyphChecks.h"
#include "compiler/checks/ScreenChecks.h"
#include "device/Tr.h"

#include <algorithm>
#include <set>

namespace edip {
namespace {

/// Calls can multiply, so the checks give up after following this many commands.
constexpr int MaxSteps = 300000;

bool runsOnPage(const SourceMap &project, const ObjectKey &key, int page)
{
    return isMacro(key.kind)
           && (key.page == page
               || (key.page == 0 && key.kind != ObjectKind::SystemMacro
                   && !project.contains({key.kind, key.number, page})));
}

KnownSettings settingsBefore(const CheckedProject &project, const ObjectKey &macro)
{
    if (macro.kind == ObjectKind::SystemMacro)
        return KnownSettings::afterReset(project.model);

    // A macro that others call is judged with their settings, not with guessed ones.
    const bool isHelper = macro.kind == ObjectKind::Macro
                          && project.facts.calledMacros.contains({macro.kind, macro.number});
    return isHelper ? KnownSettings() : project.facts.atAnyTime;
}

/// One macro and all that it calls.
class Run
{
public:
    Run(const CheckedProject &project, const ObjectKey &start, int page, GlyphChecks &glyphs,
        int mostSteps)
        : m_project(project)
        , m_start(start)
        , m_screen(project, settingsBefore(project, start), page)
        , m_glyphs(glyphs)
        , m_mostSteps(mostSteps)
    {}

    Footprint perform()
    {
        const qint64 findings = m_project.reporter.findingCount();
        follow(m_start, m_project.sourceMap.at(m_start));
        if (m_project.reporter.findingCount() > findings || m_footprint.steps == m_mostSteps)
            m_footprint.isQuiet = false;
        return std::move(m_footprint);
    }

private:
    struct Call {
        ObjectKey key;
        bool isAtLastCommand = false;
    };

    void follow(const ObjectKey &key, const ObjectSource &macro)
    {
        m_footprint.macros.insert(key);
        m_calls.push_back({key});
        for (const CommandSource &source : macro.commands) {
            if (m_footprint.steps == m_mostSteps)
                break;
            ++m_footprint.steps;
            m_calls.back().isAtLastCommand = &source == &macro.commands.back();
            m_glyphs.see(source, m_screen.settings(), m_screen.page(), m_footprint);
            m_screen.see(source);
            if (callsMacro(source.command.id()))
                call(source);
        }
        m_calls.pop_back();
    }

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
    ObjectKey m_start;
    ScreenChecks m_screen;
    GlyphChecks &m_glyphs;
    int m_mostSteps;
    Footprint m_footprint;
    std::vector<Call> m_calls;
};

} // namespace

void checkRuns(const CheckedProject &project, CheckMemory &memory)
{
    std::set<int> pages = {0};
    for (const auto &[key, object] : project.sourceMap)
        pages.insert(key.page);

    int stepsLeft = MaxSteps;
    GlyphChecks glyphs(project);
    std::set<ObjectKey> drawnStrings;
    for (const int page : pages) {
        for (const auto &[key, macro] : project.sourceMap) {
            if (!runsOnPage(project.sourceMap, key, page))
                continue;
            const CheckUnit unit{Check::Run, key, page};
            const Footprint *known = memory.findQuiet(unit);
            const Footprint footprint = known && known->steps < stepsLeft
                                            ? *known
                                            : Run(project, key, page, glyphs, stepsLeft).perform();
            memory.note(unit, footprint);
            stepsLeft -= footprint.steps;
            drawnStrings.insert(footprint.strings.begin(), footprint.strings.end());
        }
    }
    glyphs.finish(drawnStrings);
}

} // namespace edip
