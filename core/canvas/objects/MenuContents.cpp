#include "canvas/objects/MenuContents.h"

#include "canvas/ObjectLabels.h"
#include "compiler/text/TextSurvey.h"
#include "design/Labels.h"
#include "device/CommandTable.h"
#include "edit/FreeNumbers.h"
#include "edit/LineEdits.h"
#include "texts/editing/TextEditing.h"
#include "texts/table/TextTable.h"

#include <QRegularExpression>

namespace edip {
namespace {

constexpr QStringView OpeningLetters = u"UOLR"; // In the order of MenuOpening.

/// A backslash before `~` or `@` keeps that from making the text flash, and so stays as it is.
QString escapedForMenu(QString words)
{
    static const QRegularExpression special(R"((\||\\(?![~@])))");
    return words.replace(special, R"(\\1)");
}

QString unescapedFromMenu(QString part)
{
    static const QRegularExpression escape(R"(\\([|\\]))");
    return part.replace(escape, R"(\1)");
}

/// A menu's text in one language.
struct MenuText {
    /// `inCommand` are the letters before `label`. A stored string may bring the others.
    MenuText(const QString &inCommand, const QString &label)
        : lettersInCommand(inCommand.size())
    {
        const QString whole = inCommand + label;
        letters = whole.left(steeringLetterCount(CommandId::DefineMenuKey, whole));
        for (qsizetype i = letters.size(); i < whole.size(); ++i) {
            if (whole[i] == '|') {
                parts.emplace_back();
                continue;
            }
            if (whole[i] == '\\' && i + 1 < whole.size())
                parts.back() += whole[i++];
            parts.back() += whole[i];
        }
    }

    /// What setLabel() and translateLabel() take. They keep the letters in the command, and an
    /// alignment that a stored string has for it.
    QString label(bool isStored) const
    {
        QString words = parts.join('|');
        if (!isStored || (lettersInCommand > 0 && letters.size() == 2))
            return words;
        return (letters + QStringView(u"UC").sliced(letters.size()).toString())
                   .mid(lettersInCommand)
               + words;
    }

    qsizetype lettersInCommand;
    QString letters;
    QStringList parts{QString()}; ///< The title and then the items, with their escapes.
};

/// Where the menu's text names a stored string; -1 if it names none.
qsizetype storedStringAt(const Scene &scene, const SceneObject &menu)
{
    const int code = hasCommand(scene.model(), CommandId::SetStringCode)
                         ? scene.settingBefore(menu.mainStep, CommandId::SetStringCode).number(0)
                         : 0;
    return code == 0 ? -1 : scene.mainStep(menu).command().data.indexOf(static_cast<char>(code));
}

QString lettersOfCommand(const Scene &scene, const SceneObject &menu)
{
    const QString own = QString::fromLatin1(scene.mainStep(menu).command().data.left(
        storedStringAt(scene, menu) < 0 ? 2 : storedStringAt(scene, menu)));
    return own.left(steeringLetterCount(CommandId::DefineMenuKey, own));
}

std::optional<MenuText> menuTextOf(const Scene &scene, const SceneObject &menu)
{
    const Step &step = scene.mainStep(menu);
    if (step.command().id() != CommandId::DefineMenuKey)
        return std::nullopt;
    const Label label = labelOf(scene, step);
    if (label.isSource)
        return std::nullopt;
    return MenuText(lettersOfCommand(scene, menu), label.text);
}

Failure menuIsComputed()
{
    return {Tr::tr("this label is computed; change it in the source")};
}

Result<Change> writeMenuText(const Scene &scene, const SceneObject &menu, const MenuText &text)
{
    return setLabel(scene, scene.mainStep(menu), {text.label(storedStringAt(scene, menu) >= 0)});
}

/// The menu's texts on the other pages that have one.
std::map<int, MenuText> otherLanguagesOf(const Scene &scene, const SceneObject &menu)
{
    const Step &step = scene.mainStep(menu);
    const QString letters = lettersOfCommand(scene, menu);
    std::map<int, MenuText> texts;
    const TextTable table = textTableOf(scene.design());
    for (const TextRow &row : table.rows) {
        if (std::ranges::count(row.labels, step.source, &CommandLabel::source) == 0)
            continue;
        for (const auto &[page, cell] : row.cells) {
            if (page != scene.page() && cell.state == TextCell::State::Given
                && (row.string || page == step.ref.macro.page))
                texts.try_emplace(page, letters, cell.text);
        }
    }
    return texts;
}

std::set<int> codesOfOtherMenus(const CompileResult &build, const CommandSource &own)
{
    const std::set<int> stringCodes = stringCodesOf(build.sourceMap);
    std::set<int> codes;
    for (const auto &[key, macro] : build.sourceMap) {
        for (const CommandSource &source : macro.commands) {
            const int count =
                &source == &own ? 0 : menuItemCount(source.command, stringCodes, build.image);
            for (int item = 0; item < count; ++item)
                codes.insert(source.command.number("first") + item);
        }
    }
    return codes;
}

/// The first code of a menu that gets `count` items: its own, if those after its last are free.
Result<int> firstCodeFor(const Scene &scene, const CommandSource &menu, int oldCount, int count)
{
    constexpr int LastCode = 255;
    std::set<int> taken = codesOfOtherMenus(scene.build(), menu);
    for (const auto &[key, macro] : scene.build().sourceMap) {
        if (key.kind == ObjectKind::MenuMacro)
            taken.insert(key.number);
    }
    const int first = menu.command.number("first");
    for (int code = first + oldCount; code < first + count; ++code) {
        if (code > LastCode || taken.contains(code))
            return FreeNumbers(scene).menuCodes(count);
    }
    return first;
}

/// `codes` leads from the old numbers to the new. Fails for a macro that something else runs too.
Result<Change> renumberMenuMacros(const Scene &scene, const CommandSource &menu,
                                  const std::map<int, int> &codes)
{
    const std::set<int> shared = codesOfOtherMenus(scene.build(), menu);
    const auto isCall = [&scene](const CommandRef &ref) {
        return scene.design().sourceOf(ref).command.id() != CommandId::DefineMenuKey;
    };
    Change change;
    for (const auto &[key, macro] : scene.build().sourceMap) {
        const auto code = codes.find(key.number);
        if (key.kind != ObjectKind::MenuMacro || code == codes.end() || code->second == key.number)
            continue;
        const SourceLocation &heading = macro.definition;
        if (shared.contains(key.number) || !scene.lines().canInsertAt(heading)
            || std::ranges::any_of(scene.design().commandsNaming(key), isCall))
            return Failure{
                Tr::tr("what these items do is used elsewhere too; change them in the source")};
        const TextRange range = scene.lines().statementAt(heading).arguments.at(0).range;
        const QString number = scene.lines().textAt({heading.file, heading.line, range});
        change.edits.push_back(
            replacing(heading, range, withOffset(number, code->second - key.number)));
    }
    return change;
}

/// An item's code is the menu's first plus its place. The macros of removed items stay in the
/// source, under the codes that the menu no longer has.
Result<Change> renumberItems(const Scene &scene, const CommandSource &menu, int oldCount,
                             const ListItems &items)
{
    const auto count = static_cast<int>(items.size());
    const Result<int> first = firstCodeFor(scene, menu, oldCount, count);
    if (!first)
        return first.failure();
    const int oldFirst = menu.command.number("first");
    std::map<int, int> codes;
    int spare = count;
    for (int old = 0; old < oldCount; ++old) {
        const auto kept = std::ranges::find(items, std::optional(old), &ListItem::oldPlace);
        if (kept != items.end())
            codes[oldFirst + old] = *first + static_cast<int>(kept - items.begin());
        else if (*first == oldFirst && spare < oldCount)
            codes[oldFirst + old] = oldFirst + spare++;
    }
    Result<Change> change = renumberMenuMacros(scene, menu, codes);
    if (change && *first != oldFirst)
        change->edits.push_back(
            settingArgument(scene.lines(), menu, menu.command.spec->indexOf("first"), *first));
    return change;
}

/// With its own words for the items that it has.
MenuText rearranged(MenuText text, const ListItems &items)
{
    const QStringList old = std::exchange(text.parts, {text.parts.front()});
    for (const ListItem &item : items) {
        const QString words = escapedForMenu(item.text);
        text.parts.append(item.oldPlace ? old.value(*item.oldPlace + 1, words) : words);
    }
    return text;
}

} // namespace

std::optional<MenuContents> menuContentsOf(const Scene &scene, const SceneObject &menu)
{
    const std::optional<MenuText> text = menuTextOf(scene, menu);
    if (!text)
        return std::nullopt;
    const qsizetype opening = OpeningLetters.indexOf(text->letters.left(1).toUpper());
    MenuContents contents{
        MenuOpening(std::max<qsizetype>(opening, 0)), unescapedFromMenu(text->parts.front()), {}};
    for (const QString &part : text->parts.mid(1))
        contents.items.append(unescapedFromMenu(part));
    return contents;
}

Result<Change> setMenuTitle(const Scene &scene, const SceneObject &menu, const QString &title)
{
    std::optional<MenuText> text = menuTextOf(scene, menu);
    if (!text)
        return menuIsComputed();
    if (title == unescapedFromMenu(text->parts.front()))
        return Change{};
    text->parts.front() = escapedForMenu(title);
    return writeMenuText(scene, menu, *text);
}

Result<Change> setMenuOpening(const Scene &scene, const SceneObject &menu, MenuOpening opening)
{
    if (const Status unlocked = checkUnlocked(scene, {&menu}); !unlocked)
        return unlocked.failure();
    std::optional<MenuText> text = menuTextOf(scene, menu);
    const QString letter = OpeningLetters[static_cast<int>(opening)];
    const CommandSource &source = *scene.mainStep(menu).source;
    if (text && text->lettersInCommand == 0 && storedStringAt(scene, menu) >= 0) {
        text->letters.replace(0, 1, letter);
        return writeMenuText(scene, menu, *text);
    }
    const QString written = scene.lines().textArgument(source);
    if (!text || !(written.startsWith('"') || written.startsWith('\'')))
        return menuIsComputed();
    const int start = SourceLines::textRange(source).start + 1;
    return Change{
        {replacing(source.location, {start, text->letters.isEmpty() ? start : start + 1}, letter)}};
}

Result<Change> setMenuItems(const Scene &scene, const SceneObject &menu, const ListItems &items)
{
    if (const Status unlocked = checkUnlocked(scene, {&menu}); !unlocked)
        return unlocked.failure();
    const std::optional<MenuText> old = menuTextOf(scene, menu);
    if (!old)
        return menuIsComputed();
    if (items.empty())
        return Failure{Tr::tr("a menu needs at least one item")};

    MenuText text = rearranged(*old, items);
    bool keepsPlaces = text.parts.size() == old->parts.size();
    for (int place = 0; const ListItem &item : items) {
        keepsPlaces = keepsPlaces && item.oldPlace == place;
        if (QString &part = text.parts[++place]; unescapedFromMenu(part) != item.text)
            part = escapedForMenu(item.text);
    }
    if (keepsPlaces)
        return writeMenuText(scene, menu, text);

    const auto oldCount = static_cast<int>(old->parts.size() - 1);
    Result<Change> change =
        andThen(renumberItems(scene, *scene.mainStep(menu).source, oldCount, items),
                forObject(writeMenuText, text));
    for (const auto &[page, other] : otherLanguagesOf(scene, menu)) {
        const auto translate = [](const Scene &now, const SceneObject &own, int onPage,
                                  const MenuText &words) {
            return translateLabel(now.design(), *now.mainStep(own).source, onPage,
                                  words.label(storedStringAt(now, own) >= 0));
        };
        change = andThen(change, forObject(translate, page, rearranged(other, items)));
    }
    return change;
}

} // namespace edip
