#include "compiler/report/SourceMap.h"

#include <algorithm>

namespace edip {

void TextDigest::add(const CommandSource &source)
{
    const CommandId id = source.command.id();
    hasMore = hasMore || id == CommandId::SelectPage || id == CommandId::SetStringCode;
    for (const CodedCharacter each : source.text) {
        if (each.isAscii())
            ascii[each.code] = true;
        else
            hasMore = true;
    }
}

void TextDigest::add(const TextDigest &other)
{
    ascii |= other.ascii;
    hasMore = hasMore || other.hasMore;
}

bool isOnAnyPage(const SourceMap &map, ObjectKind kind, int number)
{
    const auto found = map.lower_bound({kind, number, 0});
    return found != map.end() && found->first.kind == kind && found->first.number == number;
}

const CommandSource *commandAt(const SourceMap &map, const ObjectKey &macro, qsizetype offset)
{
    const auto object = map.find(macro);
    if (object == map.end())
        return nullptr;
    const QList<CommandSource> &commands = object->second.commands;
    const auto next = std::ranges::upper_bound(commands, offset, {}, &CommandSource::offset);
    return next == commands.begin() ? nullptr : &*std::prev(next);
}

std::optional<ObjectKey> macroAt(const SourceMap &map, const QString &file, int line)
{
    std::optional<ObjectKey> nearest;
    int nearestLine = 0;
    for (const auto &[key, object] : map) {
        const auto consider = [&, key = key](const SourceLocation &location) {
            if (location.line > nearestLine && location.line <= line && location.file == file) {
                nearest = key;
                nearestLine = location.line;
            }
        };
        consider(object.definition);
        for (const CommandSource &command : object.commands)
            consider(command.location);
    }
    return nearest && isMacro(nearest->kind) ? nearest : std::nullopt;
}

} // namespace edip
