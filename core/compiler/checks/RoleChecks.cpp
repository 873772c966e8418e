#include "compiler/checks/CheckedProject.h"
#include "device/Tr.h"
#include "language/Roles.h"

#include <QFileInfo>

namespace edip {
namespace {

/// A font or a shape may be deleted from a theme. It counts as renamed if the theme's file still
/// has something under its number.
void checkTheme(const CheckedProject &project, const ConstantTable<int> &constants)
{
    const ObjectSource *macro = findOnPage(
        project.sourceMap, {ObjectKind::Macro, constants.valueOf(ThemeMacro).value_or(-1)});
    const ObjectSource *place = macro;
    QStringList missing = macro ? QStringList() : QStringList(ThemeMacro);
    for (const auto &[name, key] : themeAssets(project.model)) {
        const ObjectSource *asset = findOnPage(project.sourceMap, key);
        if (!asset
            || QFileInfo(asset->definition.file).fileName().compare(ThemeFile, Qt::CaseInsensitive)
                   != 0)
            continue;
        if (!constants.find(name))
            missing.append(name);
        else if (!place)
            place = asset;
    }
    const QStringList colours = themeColourNames(project.model);
    QStringList missingColours = colours;
    missingColours.removeIf([&constants](const QString &name) { return constants.find(name); });
    if (2 * missingColours.size() < colours.size())
        missing += missingColours;
    if (place && !missing.isEmpty()) {
        project.reporter.warnAt(
            Warning::IncompleteRole, place->definition,
            Tr::tr("the theme lacks %1; the canvas finds the parts of a theme by their names")
                .arg(missing.join(", ")));
    }
}

/// A key of the bar is a switch that is named after the screen that it leads to.
void checkNavigationBar(const CheckedProject &project, const ConstantTable<int> &constants)
{
    std::map<int, QString> keys;
    for (const auto &constant : constants.byUpperCaseName()) {
        if (!constant.name.endsWith(NavigationKeySuffix, Qt::CaseInsensitive))
            continue;
        const std::optional<int> screen =
            constants.valueOf(constant.name.chopped(NavigationKeySuffix.size()));
        const ObjectSource *action =
            findOnPage(project.sourceMap, {ObjectKind::TouchMacro, constant.value.value_or(-1)});
        if (!screen || !action || action->commands.isEmpty()
            || action->commands.back().command.numbers.value(0) != screen)
            continue;

        // It tells the host its code, unless the compiler sees to that.
        const ObjectSource *target = findOnPage(project.sourceMap, {ObjectKind::Macro, *screen});
        if ((action->commands.size() > 1
             && action->commands.front().command.id() == CommandId::SendBytes)
            || (target && target->isScreen() && constants.valueOf(ThemeMacro)))
            keys[constant.value.value()] = constant.name;
    }
    if (keys.empty()
        || project.sourceMap.contains(
            {ObjectKind::Macro, constants.valueOf(NavigationBarMacro).value_or(-1)}))
        return;
    for (const auto &[key, macro] : project.sourceMap) {
        for (const CommandSource &source : macro.commands) {
            if (source.command.id() == CommandId::DefineTouchSwitch
                && keys.contains(source.command.number("down"))) {
                project.reporter.warnAt(
                    Warning::IncompleteRole, macro.definition,
                    Tr::tr("this macro has the navigation key %1, but is not named %2; the canvas "
                           "finds the bar by that name")
                        .arg(keys.at(source.command.number("down")), NavigationBarMacro));
                return;
            }
        }
    }
}

/// A way back through a process has two marked lines: `#MD` defines it, and a key's `#MZ` runs it.
void checkMarks(const CheckedProject &project)
{
    std::map<int, std::map<CommandId, const CommandSource *>> processes;
    for (const auto &[key, macro] : project.sourceMap) {
        for (const CommandSource &source : macro.commands) {
            const CommandId id = source.command.id();
            if (source.mark == Mark::WayBack
                && (id == CommandId::DefineProcess || id == CommandId::SetProcessInterval))
                processes[source.command.number("process")][id] = &source;
            else if (source.mark == Mark::ReadOut && !drawsText(id))
                project.warn(Warning::IncompleteRole, source, {},
                             Tr::tr("only a command that draws a text can be a read-out"));
            else if (source.mark == Mark::MisspeltReadOut && drawsText(id))
                project.warn(Warning::IncompleteRole, source, {},
                             Tr::tr("this is no read-out; for one, write the comment as '; %1'")
                                 .arg(commentFor(Mark::ReadOut, Tr::tr("Name"))));
        }
    }
    for (const auto &[process, lines] : processes) {
        if (const auto &[id, source] = *lines.begin(); lines.size() == 1) {
            project.warn(Warning::IncompleteRole, *source, {},
                         Tr::tr("this way back lacks a %1 for process %2 with the comment '; %3'")
                             .arg(id == CommandId::DefineProcess ? "#MZ" : "#MD",
                                  QString::number(process), commentFor(Mark::WayBack)));
        }
    }
}

} // namespace

void checkRoles(const CheckedProject &project, const ConstantTable<int> &constants)
{
    checkTheme(project, constants);
    checkNavigationBar(project, constants);
    checkMarks(project);
}

} // namespace edip
