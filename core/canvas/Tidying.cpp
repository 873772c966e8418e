#include "canvas/Tidying.h"

#include "canvas/pictures/PictureLines.h"
#include "canvas/screens/Screens.h"
#include "canvas/values/ValueLine.h"
#include "edit/Declarations.h"
#include "insight/Lookup.h"

namespace edip {
namespace {

/// One after the other, since the last of a section takes its heading along.
Result<Change> undeclare(const Scene &scene, const QStringList &names)
{
    for (int i = 0; i < names.size(); ++i) {
        if (const TextEdits edits = undeclareIfUnused(scene.lines(), names[i]); !edits.empty())
            return andThen(Change{edits}, forScene(undeclare, names.sliced(i + 1)));
    }
    return Change{};
}

/// The pictures of the icon set that a command draws.
std::set<ObjectKey> iconsShownBy(const Design &design)
{
    std::set<ObjectKey> icons;
    for (const auto &[key, source] : allCommands(design.build())) {
        if (source.command.id() == CommandId::DrawPicture)
            icons.insert({ObjectKind::Picture, source.command.number("picture")});
    }
    std::erase_if(icons, [&design](const ObjectKey &picture) {
        const std::optional<PictureLine> line = pictureLineOf(design.lines(), picture);
        return !line || line->icon().isEmpty();
    });
    return icons;
}

/// The unused names of deleted macros and of their objects. In a project with a theme the canvas
/// has named the objects itself, so there the name of any deleted object counts too.
QStringList lostNames(const Design &before, const Design &now)
{
    QSet<QString> used;
    for (const SourceNote &note : now.build().index.notes()) {
        if (note.kind == SourceNote::Kind::Use)
            used.insert(note.text);
    }
    QStringList names;
    for (const auto &[key, macro] : before.build().sourceMap) {
        const auto same = now.build().sourceMap.find(key);
        const bool hasGone = isMacro(key.kind) && same == now.build().sourceMap.end();
        const bool hasLostObject = now.theme().macro && same != now.build().sourceMap.end()
                                   && same->second.commands.size() != macro.commands.size();
        if (hasGone)
            names << constantOf(before.build(), key);
        for (const CommandSource &source :
             hasGone || hasLostObject ? macro.commands : QList<CommandSource>()) {
            for (const int argument : ownNumberArguments(source.command))
                names << constantAt(before.build(), source, argument);
        }
    }
    names.removeIf([&used](const QString &name) { return name.isEmpty() || used.contains(name); });
    return names;
}

/// The lines that define a constant with Mark::KeptWhileInUse, unless another line uses it. A
/// colour has two constants, and the `#FP` or `Font:` line with its number counts as a definition.
TextEdits removalIfUnused(const SourceLines &lines, const QString &name)
{
    TextEdits edits;
    for (const SourceNote &note : lines.build().index.notes()) {
        if (!note.isConstant() || note.string
            || (!isSameName(note.text, name) && !isSameName(note.text, QString(name + RgbSuffix))))
            continue;
        const Statement statement = lines.statementAt(note.location);
        const bool defines =
            note.kind == SourceNote::Kind::Definition
            || ((isSameName(statement.name, u"Font") || isSameName(statement.name, u"FP"))
                && isSameName(statement.arguments.front().text, name));
        if (!defines)
            return {};
        if (const TextEdit edit = removingLine(note.location); std::ranges::count(edits, edit) == 0)
            edits.push_back(edit);
    }
    return edits;
}

/// The constants with Mark::KeptWhileInUse, and for each whether it is used.
std::map<QString, bool> ownedConstants(const Design &design)
{
    const SourceLines &lines = design.lines();
    std::map<QString, bool> owned;
    for (const QString &name : design.build().symbols.numbers.names()) {
        const SourceNote *definition = lines.definitionOf(name);
        if (definition
            && lines.statementAt(definition->location).annotation.mark == Mark::KeptWhileInUse)
            owned[name] = removalIfUnused(lines, name).empty();
    }
    return owned;
}

/// One at a time, since a font that goes may have been the last to use a colour.
Result<Change> dropUnused(const Scene &scene, const Objects & /*selection*/)
{
    for (const auto &[name, isUsed] : ownedConstants(scene.design())) {
        if (!isUsed)
            return andThen(Change{removalIfUnused(scene.lines(), name)}, dropUnused);
    }
    return Change{};
}

Result<Change> tidyUp(const Scene &scene, const SharedDesign &before, bool keepsUnused)
{
    if (scene.sharedDesign() == before)
        return Change{};

    // A back key that has been cut needs its way back again once it is pasted.
    Result<Change> change = andThen(keepsUnused ? Change{} : mendWaysBack(scene.design(), *before),
                                    [before](const Scene &now, const Objects &) {
                                        return screenEndings(now.design(), before->build());
                                    });
    if (keepsUnused)
        return change;
    change = andThen(change, forScene(dropIcons, before));
    change = andThen(change, forScene(dropUnusedValues, before));
    change = andThen(change, [before](const Scene &now, const Objects &) {
        return undeclare(now, lostNames(*before, now.design()));
    });

    // Unused colours and fonts may be waiting for a paste. They stay until a gesture changes which
    // are in use.
    return andThen(change, [before](const Scene &now, const Objects &) {
        return ownedConstants(now.design()) == ownedConstants(*before) ? Change{}
                                                                       : dropUnused(now, {});
    });
}

} // namespace

Result<Change> dropIcons(const Scene &now, const SharedDesign &before)
{
    const std::set<ObjectKey> shown = iconsShownBy(now.design());
    Change change;
    QStringList names;
    for (const ObjectKey &icon : iconsShownBy(*before)) {
        if (shown.contains(icon) || !pictureLineOf(now.lines(), icon)
            || !now.design().commandsNaming(icon).empty())
            continue;
        const SourceLocation &place = now.design().sourceOf(icon).definition;
        change.edits.push_back(removingLine(place));
        names << constantOf(now.build(), icon);
    }
    return andThen(change, forScene(undeclare, names));
}

Result<Plan> planGesture(const Result<Change> &change, const EditContext &context)
{
    const auto tidying = forScene(tidyUp, context.design, change && change->keepsUnused);
    return planOf(andThen(change, tidying), context);
}

} // namespace edip
