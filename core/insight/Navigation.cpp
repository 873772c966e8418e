#include "insight/Navigation.h"

#include "compiler/sources/StockLibrary.h"

#include <set>

namespace edip {
namespace {

std::pair<qsizetype, int> orderOf(const CompileResult &build, const SourceLocation &place)
{
    return {build.sourceFiles.indexOf(place.file), place.line};
}

} // namespace

std::optional<SourceLocation> definitionAt(const CompileResult &build,
                                           const SourcePosition &position)
{
    const SourceNote *note = noteAt(build, position);
    if (const std::optional<CommandPlace> place = commandAt(build, position)) {
        // On the command's name or label, any argument may lead on.
        const Command &command = place->source->command;
        for (int i = 0; i < command.numbers.size(); ++i) {
            const std::optional<ObjectKey> object =
                objectNamedBy(build, command, i, place->macro.page);
            if (object && (place->argument ? i == place->argument : !note))
                return build.sourceMap.at(*object).definition;
        }
    }
    if (note && note->kind == SourceNote::Kind::File)
        return SourceLocation{note->text};
    const SourceNote *definition = note && note->isName() ? definitionOf(build, *note) : nullptr;
    return definition ? std::optional(definition->location) : std::nullopt;
}

std::vector<SourceLocation> placesOfConstant(const CompileResult &build, const SourceNote &subject)
{
    std::vector<SourceLocation> places;
    std::set<std::tuple<QString, int, int>> seen;
    for (const SourceNote &note : build.index.notes()) {
        const SourceLocation &place = note.location;
        if (note.namesSame(subject)
            && seen.emplace(fileIdentity(place.file), place.line, place.range.start).second)
            places.push_back(place);
    }
    return places;
}

std::vector<SourceLocation> usesAt(const CompileResult &build, const SourcePosition &position)
{
    std::vector<SourceLocation> places;
    const SourceNote *subject = noteAt(build, position);
    const bool isConstant = subject && subject->isConstant();
    if (subject && subject->isName())
        places = placesOfConstant(build, *subject);

    const std::optional<ObjectKey> object = objectAt(build, position);
    if (object && (!isConstant || subject->value == object->number)) {
        places.push_back(build.sourceMap.at(*object).definition);
        for (const auto &[key, source] : allCommands(build)) {
            for (int i = 0; i < std::ssize(source.arguments); ++i) {
                if (objectNamedBy(build, source.command, i, object->page) == object)
                    places.push_back(
                        {source.location.file, source.location.line, source.arguments[i]});
            }
        }
    }
    const auto lineKey = [&build](const SourceLocation &place) { return orderOf(build, place); };
    std::ranges::stable_sort(places, {}, lineKey);
    const auto isSame = [&](const auto &one, const auto &other) {
        return lineKey(one) == lineKey(other);
    };
    places.erase(std::unique(places.begin(), places.end(), isSame), places.end());
    return places;
}

std::vector<ObjectKey> outlineOf(const CompileResult &build)
{
    std::vector<ObjectKey> keys;
    for (const auto &[key, object] : build.sourceMap) {
        if (!isStockFile(object.definition.file) && !object.placing)
            keys.push_back(key);
    }
    std::ranges::stable_sort(keys, {}, [&build](const ObjectKey &key) {
        return orderOf(build, build.sourceMap.at(key).definition);
    });
    return keys;
}

} // namespace edip
