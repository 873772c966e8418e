#include "preview/debugger/SourcePlaces.h"

namespace edip {

std::set<MacroPlace> breakpointPlaces(const SourceMap &map, const QString &file, int line)
{
    std::set<MacroPlace> places;
    const std::optional<ObjectKey> around = macroAt(map, file, line);
    for (const auto &[key, macro] : map) {
        const std::optional<ObjectKey> stored = storedMacroOf(map, key);
        bool awaitsNext = around && macro.definition == map.at(*around).definition;
        for (const CommandSource &source : macro.commands) {
            const SourceLocation &place = source.location;
            if (stored && place.line >= line && (awaitsNext || place.line == line)
                && place.file == file) {
                places.insert({*stored, source.offset});
                awaitsNext = false;
            }
        }
    }
    return places;
}

std::vector<CallFrame> callFrames(const SourceMap &map, const MacroStack &stack)
{
    std::vector<CallFrame> frames;
    const std::vector<MacroStack::Call> &calls = stack.calls();
    for (auto call = calls.rbegin(); call != calls.rend(); ++call) {
        const auto macro = map.find(call->key);
        if (macro == map.end())
            continue; // It is the compiler's own, or a host has burnt another project.

        // A caller has gone past its call already.
        const qsizetype end = call->offset + (call == calls.rbegin() ? 1 : 0);
        const std::vector<const CommandSource *> lines = commandsAt(map, call->key, end - 1);
        for (auto line = lines.rbegin(); line != lines.rend(); ++line)
            frames.push_back({line + 1 == lines.rend() ? call->key : line[1]->command.calledMacro(),
                              (*line)->location});
        if (lines.empty())
            frames.push_back({call->key, macro->second.definition});
    }
    return frames;
}

} // namespace edip
