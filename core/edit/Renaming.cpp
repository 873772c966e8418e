#include "edit/Renaming.h"

#include "compiler/sources/StockLibrary.h"
#include "design/ProjectTheme.h"
#include "device/Tr.h"
#include "insight/Navigation.h"
#include "language/Lexer.h"

namespace edip {
namespace {

/// Fails for a name by which the project's theme or navigation bar is found.
Status checkHasNoRole(const CompileResult &build, const QString &name)
{
    QStringList theme = themeColourNames(*build.model) << ThemeMacro;
    for (const ThemeAsset &asset : themeAssets(*build.model))
        theme.append(asset.name);
    if (macroNamed(build, ThemeMacro) && theme.contains(name, Qt::CaseInsensitive))
        return Failure{
            Tr::tr("the canvas finds this part of the theme by the name '%1'").arg(name)};
    if (name.compare(NavigationBarMacro, Qt::CaseInsensitive) == 0 && macroNamed(build, name))
        return Failure{Tr::tr("the canvas finds the navigation bar by the name '%1'").arg(name)};
    return Done{};
}

} // namespace

Result<TextEdits> renameAt(const CompileResult &build, const SourcePosition &position,
                           const QString &name)
{
    const SourceNote *subject = noteAt(build, position);
    if (!subject || !subject->isName())
        return Failure{Tr::tr("there is no constant at the cursor")};
    if (!build.upload || !build.index.isComplete())
        return Failure{Tr::tr("mend the project's errors first; they may hide uses")};
    const std::vector<Token> tokens = tokenize(name);
    if (tokens.size() != 2 || tokens.front().kind != TokenKind::Name || tokens.front().text != name)
        return Failure{Tr::tr("a name has only letters, digits and '_', and no digit first")};
    const bool isTaken = subject->namesPart()    ? false
                         : subject->namesValue() ? build.symbols.findValue(name).has_value()
                         : subject->string       ? build.symbols.strings.find(name) != nullptr
                                                 : build.symbols.numbers.find(name) != nullptr;
    if (isTaken && name.compare(subject->text, Qt::CaseInsensitive) != 0)
        return Failure{(subject->namesValue() ? Tr::tr("there is a value '%1' already")
                                              : Tr::tr("there is a constant '%1' already"))
                           .arg(name)};

    if (const Status free = checkHasNoRole(build, subject->text);
        !free && subject->isConstant() && !subject->string && !isTaken)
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

} // namespace edip
