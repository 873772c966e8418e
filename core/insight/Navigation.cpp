#include "insight/Navigation.h"

#include "compiler/sources/StockLibrary.h"
#include "device/Tr.h"
#include "insight/Lookup.h"
#include "language/Lexer.h"
#include "language/Roles.h"

#include <set>

namespace edip {
namespace {

std::pair<qsizetype, int> orderOf(const CompileResult &build, const SourceLocation &place)
{
    return {build.sourceFiles.indexOf(place.file), place.line};
}

std::vector<SourceLocation> placesOfConstant(const CompileResult &build, const SourceNote &subject)
{
    std::vector<SourceLocation> places;
    std::set<std::tuple<QString, int, int>> seen;
    for (const SourceNote &note : build.index.notes()) {
        const SourceLocation &place = note.location;
        if (note.namesSameConstant(subject)
            && seen.emplace(fileIdentity(place.file), place.line, place.range.start).second)
            places.push_back(place);
    }
    return places;
}

/// Fails for a name by which the project's theme or navigation bar is found.
Status checkHasNoRole(const CompileResult &build, const QString &name)
{
    const auto hasMacro = [&build](const QString &macro) {
        return build.sourceMap.contains(
            {ObjectKind::Macro, build.symbols.numbers.valueOf(macro).value_or(-1)});
    };
    QStringList theme = themeColourNames(*build.model) << ThemeMacro;
    for (const ThemeAsset &asset : themeAssets(*build.model))
        theme.append(asset.name);
    if (hasMacro(ThemeMacro) && theme.contains(name, Qt::CaseInsensitive))
        return Failure{
            Tr::tr("the canvas finds this part of the theme by the name '%1'").arg(name)};
    if (name.compare(NavigationBarMacro, Qt::CaseInsensitive) == 0 && hasMacro(name))
        return Failure{Tr::tr("the canvas finds the navigation bar by the name '%1'").arg(name)};
    return Done{};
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
    const SourceNote *definition =
        note && note->isConstant() ? definitionOf(build, *note) : nullptr;
    return definition ? std::optional(definition->location) : std::nullopt;
}

std::vector<SourceLocation> usesAt(const CompileResult &build, const SourcePosition &position)
{
    std::vector<SourceLocation> places;
    const SourceNote *subject = noteAt(build, position);
    const bool isConstant = subject && subject->isConstant();
    if (isConstant)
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

Result<TextEdits> renameAt(const CompileResult &build, const SourcePosition &position,
                           const QString &name)
{
    const SourceNote *subject = noteAt(build, position);
    if (!subject || !subject->isConstant())
        return Failure{Tr::tr("there is no constant at the cursor")};
    if (!build.upload || !build.index.isComplete())
        return Failure{Tr::tr("mend the project's errors first; they may hide uses")};
    const std::vector<Token> tokens = tokenize(name);
    if (tokens.size() != 2 || tokens.front().kind != TokenKind::Name || tokens.front().text != name)
        return Failure{Tr::tr("a name has only letters, digits and '_', and no digit first")};
    const bool isTaken = subject->string ? build.symbols.strings.find(name) != nullptr
                                         : build.symbols.numbers.find(name) != nullptr;
    if (isTaken && name.compare(subject->text, Qt::CaseInsensitive) != 0)
        return Failure{Tr::tr("there is a constant '%1' already").arg(name)};

    if (const Status free = checkHasNoRole(build, subject->text);
        !free && !subject->string && !isTaken)
        return free.failure();

    TextEdits edits;
    for (const SourceLocation &place : placesOfConstant(build, *subject)) {
        if (isStockFile(place.file))
            return Failure{Tr::tr("'%1' belongs to the stock library").arg(subject->text)};

        // The place includes the brackets or marks around the name.
        const int start =
            place.range.start
            + static_cast<int>(textAt(build, place).indexOf(subject->text, 0, Qt::CaseInsensitive));
        edits.push_back(TextEdit::replace(
            place.file, place.line, {start, start + static_cast<int>(subject->text.size())}, name));
    }
    return edits;
}

std::vector<ObjectKey> outlineOf(const CompileResult &build)
{
    std::vector<ObjectKey> keys;
    for (const auto &[key, object] : build.sourceMap) {
        if (!isStockFile(object.definition.file))
            keys.push_back(key);
    }
    std::ranges::stable_sort(keys, {}, [&build](const ObjectKey &key) {
        return orderOf(build, build.sourceMap.at(key).definition);
    });
    return keys;
}

} // namespace edip
