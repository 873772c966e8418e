#include "compiler/flow/Routes.h"

#include "compiler/text/TextSurvey.h"

#include <algorithm>
#include <deque>

namespace edip {

Routes::Routes(const Model &model, const SourceMap &macros, const FlashImage &image)
    : m_model(model)
    , m_macros(macros)
    , m_image(image)
    , m_stringCodes(stringCodesOf(macros))
{}

std::vector<ObjectKey> Routes::linkedBy(const Command &command, int page) const
{
    std::vector<ObjectKey> linked;
    const auto add = [&](ObjectKind kind, int first, int last) {
        for (int number = std::min(first, last); number <= std::max(first, last); ++number) {
            if (const std::optional<ObjectKey> macro = macroOnPage(m_macros, {kind, number}, page))
                linked.push_back(*macro);
        }
    };
    const std::vector<Parameter> &parameters = command.spec->parameters;
    for (int i = 0; i < std::ssize(parameters) && !callsMacro(command.id()); ++i) {
        const std::optional<ObjectKind> kind = parameters[i].object;
        if (parameters[i].kind == ParameterKind::ReturnCode && command.flag(i))
            add(ObjectKind::TouchMacro, command.number(i), command.number(i));
        else if (kind && isMacro(*kind))
            add(*kind, command.number(parameters[i].name == "last" ? i - 1 : i), command.number(i));
    }
    if (const int items = menuItemCount(command, m_stringCodes, m_image); items > 0)
        add(ObjectKind::MenuMacro, command.number("first"), command.number("first") + items - 1);
    return linked;
}

std::vector<Routes::Start> Routes::startsFrom(const std::vector<ObjectKey> &roots, int page,
                                              const std::optional<ObjectKey> &goal) const
{
    MacroWalker walker(m_macros, {.page = page, .keepsPage = true, .entersOnce = true});
    std::vector<Start> starts;
    for (const ObjectKey &root : roots) {
        for (std::deque<Start> waiting = {{root}}; !waiting.empty(); waiting.pop_front()) {
            if (walker.entered().contains(waiting.front().macro))
                continue;
            starts.push_back(waiting.front());
            for (walker.start(starts.back().macro); walker.next();) {
                for (const ObjectKey &next : linkedBy(walker.command(), page))
                    waiting.push_back({next, starts.size() - 1});
            }
            if (goal && walker.entered().contains(*goal))
                return starts;
        }
    }
    return starts;
}

void Routes::walkAll(int page, int &stepsLeft,
                     const std::function<void(MacroWalker &, const ObjectKey &start)> &follow) const
{
    std::vector<ObjectKey> roots = {systemMacro(StartCause::PowerOn)};
    std::set<ObjectKey> called;
    std::vector<ObjectKey> others;
    for (const auto &[key, macro] : m_macros) {
        if (macro.isScreen() && key.page == 0)
            roots.push_back(macroOnPage(m_macros, key, page).value());
        if (!isMacro(key.kind) || macroOnPage(m_macros, key, page) != key)
            continue;
        others.push_back(key);
        for (const CommandSource &each : macro.commands) {
            if (callsMacro(each.command.id()))
                called.insert(each.command.calledMacro(key.page));
        }
    }

    // Plain macros come late, and those that others call come last, to get their callers' styles.
    std::ranges::reverse(others);
    std::stable_partition(others.begin(), others.end(),
                          [&called](const ObjectKey &key) { return !called.contains(key); });
    roots.insert(roots.end(), others.begin(), others.end());

    std::vector<KnownSettings> endings;
    for (const Start &start : startsFrom(roots, page)) {
        MacroWalker walker(m_macros, {.page = page, .keepsPage = true, .mostSteps = stepsLeft},
                           endings.empty() ? KnownSettings::afterReset(m_model)
                                           : endings[start.after.value_or(0)]);
        follow(walker, start.macro);
        stepsLeft -= walker.steps();
        endings.push_back(walker.settings());
    }
}

KnownSettings
Routes::settingsOnEntering(const ObjectKey &macro, WalkOptions options,
                           const std::function<void(const CommandSource &)> &visit) const
{
    const ObjectKey first =
        macro.kind == ObjectKind::SystemMacro ? macro : systemMacro(StartCause::PowerOn);
    const std::vector<Start> starts = startsFrom({first, macro}, options.page, macro);
    std::deque<ObjectKey> route;
    for (std::size_t i = starts.size() - 1; i > 0; i = starts[i].after.value_or(0))
        route.push_front(starts[i].macro);
    route.push_front(first);

    options.keepsPage = true;
    MacroWalker walker(m_macros, options, KnownSettings::afterReset(m_model));
    for (const ObjectKey &started : route) {
        for (walker.start(started); started != macro && walker.next();) {
            if (visit)
                visit(walker.source());
            if (walker.callee() == macro)
                return walker.settings();
        }
    }
    return walker.settings();
}

} // namespace edip
