#include "canvas/Route.h"

#include "formats/fonts/TextLayout.h"
#include "insight/Lookup.h"

#include <deque>
#include <set>

namespace edip {

std::optional<ObjectKey> macroOnPage(const CompileResult &build, ObjectKey key, int page)
{
    key.page = page;
    if (!build.image.find(key))
        key.page = 0;
    return build.sourceMap.contains(key) ? std::optional(key) : std::nullopt;
}

std::vector<ObjectKey> macrosLinkedBy(const CompileResult &build, const Command &command, int page)
{
    std::vector<ObjectKey> macros;
    const auto add = [&](ObjectKind kind, int first, int last) {
        for (int number = std::min(first, last); number <= std::max(first, last); ++number) {
            if (const std::optional<ObjectKey> macro = macroOnPage(build, {kind, number}, page))
                macros.push_back(*macro);
        }
    };
    const std::vector<Parameter> &parameters = command.spec->parameters;
    for (int i = 0; i < std::min<qsizetype>(std::ssize(parameters), command.numbers.size()); ++i) {
        const std::optional<ObjectKey> named = objectNamedBy(build, command, i, page);
        if (i > 0 && parameters[i].object && isMacro(*parameters[i].object)
            && parameters[i].name == "last")
            add(*parameters[i].object, command.number(i - 1), command.number(i));
        else if (named && isMacro(named->kind))
            macros.push_back(*named);
    }
    if (command.id() == CommandId::DefineMenuKey) {
        const int items = static_cast<int>(splitText(command.data, '|').size()) - 1;
        add(ObjectKind::MenuMacro, command.number(6), command.number(6) + std::max(items - 1, 0));
    }
    return macros;
}

std::vector<ObjectKey> routeTo(const CompileResult &build, const ObjectKey &macro, int page)
{
    const ObjectKey powerOn = systemMacro(StartCause::PowerOn);
    if (macro.kind == ObjectKind::SystemMacro)
        return {macro};

    // Calls cost nothing, so they go to the front of the queue.
    std::set<ObjectKey> seen;
    std::deque<std::pair<ObjectKey, std::vector<ObjectKey>>> queue = {{powerOn, {powerOn}}};
    while (!queue.empty()) {
        const auto [key, route] = std::move(queue.front());
        queue.pop_front();
        if (key == macro)
            return route;
        if (!seen.insert(key).second || !build.sourceMap.contains(key))
            continue;
        for (const CommandSource &source : build.sourceMap.at(key).commands) {
            for (const ObjectKey &next : macrosLinkedBy(build, source.command, page)) {
                if (seen.contains(next))
                    continue;
                if (callsMacro(source.command.id())) {
                    queue.emplace_front(next, route);
                } else {
                    queue.emplace_back(next, route);
                    queue.back().second.push_back(next);
                }
            }
        }
    }
    return {powerOn, macro};
}

} // namespace edip
