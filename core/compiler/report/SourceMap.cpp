#include "compiler/report/SourceMap.h"

#include <algorithm>

namespace edip {

void TextDigest::add(const CommandSource &source)
{
    const CommandId id = source.command.id();
    hasStatement = hasStatement || isStatement(id);
    hasWidget = hasWidget || isWidget(id);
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
    hasStatement = hasStatement || other.hasStatement;
    hasWidget = hasWidget || other.hasWidget;
    hasMore = hasMore || other.hasMore;
}

bool ObjectSource::isPopup() const
{
    return digest.hasWidget && isScreen()
           && std::ranges::any_of(commands, [](const CommandSource &each) {
                  return each.command.id() == CommandId::DrawPopup;
              });
}

bool isOnAnyPage(const SourceMap &map, ObjectKind kind, int number)
{
    const auto found = map.lower_bound({kind, number, 0});
    return found != map.end() && found->first.kind == kind && found->first.number == number;
}

std::vector<const CommandSource *> commandsAt(const SourceMap &map, const ObjectKey &macro,
                                              qsizetype offset)
{
    std::vector<const CommandSource *> found;
    for (auto object = map.find(macro); object != map.end();) {
        const QList<CommandSource> &commands = object->second.commands;
        const auto next = std::ranges::upper_bound(commands, offset, {}, &CommandSource::offset);
        if (next == commands.begin())
            break;
        const Command &command = found.emplace_back(&*std::prev(next))->command;
        object = command.id() == CommandId::PlacePart ? map.find(command.calledMacro()) : map.end();
    }
    return found;
}

const CommandSource *commandAt(const SourceMap &map, const ObjectKey &macro, qsizetype offset)
{
    const std::vector<const CommandSource *> found = commandsAt(map, macro, offset);
    return found.empty() ? nullptr : found.back();
}

std::optional<ObjectKey> storedMacroOf(const SourceMap &map, ObjectKey key)
{
    while (key.kind == ObjectKind::Placing) {
        const std::optional<CommandRef> &caller = map.at(key).placing.value().caller;
        if (!caller)
            return std::nullopt;
        key = caller->macro;
    }
    return key;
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
    return nearest && (isMacro(nearest->kind) || nearest->kind == ObjectKind::Placing)
               ? nearest
               : std::nullopt;
}

} // namespace edip
