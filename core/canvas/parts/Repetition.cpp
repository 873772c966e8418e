#include "canvas/parts/Repetition.h"

#include "canvas/Restructure.h"
#include "canvas/actions/KeyMacros.h"
#include "canvas/drafts/MacroDraft.h"
#include "canvas/parts/Placings.h"
#include "canvas/values/ValueLine.h"
#include "design/CellText.h"
#include "device/Tr.h"
#include "edit/LineEdits.h"
#include "edit/NewCommands.h"

#include <QRegularExpression>

namespace edip {
namespace {

/// Null unless the placing is given a member of a set.
const PartArgument *firstMember(const CompileResult &build, const Placing &placing)
{
    const auto found = std::ranges::find_if(placing.arguments, [&build](const PartArgument &each) {
        return each.value && build.symbols.values[*each.value].set
               && !build.symbols.values[*each.value].isSet;
    });
    return found == placing.arguments.end() ? nullptr : &*found;
}

SourceLocation placeOf(const Placing &placing, const PartArgument &argument)
{
    return {placing.lines.front().file, placing.lines.front().line, argument.range};
}

/// The chooser is named after the placing's first text, as "Zone" is after "Zone 1".
Result<Change> startSets(const Scene &scene, const Placing &placing, int count)
{
    const auto text = std::ranges::find_if(
        placing.arguments, [](const PartArgument &each) { return each.text.has_value(); });
    const QString stem =
        text != placing.arguments.end() ? text->parameter : placing.part + "Number";
    const QString chooser = newValueLine(scene.build(), stem, "1")->name;
    Change change;
    std::set<int> values;
    for (const PartArgument &argument : placing.arguments) {
        if (!argument.value || scene.build().symbols.values[*argument.value].set)
            continue;
        if (values.insert(*argument.value).second)
            change.add(makingSet(scene, *argument.value, chooser));
        change.edits.push_back(
            replacing(placeOf(placing, argument),
                      scene.build().symbols.values[*argument.value].name + "(1)"));
    }
    if (values.empty())
        return change;
    const SourceLocation &first = scene.build().symbols.values[*values.begin()].location;
    change.edits.insert(
        change.edits.begin(),
        TextEdit::insertBefore(first.file, first.line,
                               QString("Value: %1, \"1\", 1, %2").arg(chooser).arg(count)));
    return change;
}

QString countedUp(const QString &source, int by)
{
    static const QRegularExpression lastNumber(R"((\d{1,6})(?=["']$))");
    const QRegularExpressionMatch match = lastNumber.match(source);
    return match.hasMatch()
               ? QString(source).replace(match.capturedStart(), match.capturedLength(),
                                         QString::number(match.captured().toInt() + by))
               : source;
}

/// Rows are as long as the screen has room for, and equally long if they can be.
Result<Change> addPlacings(const Scene &scene, const SceneObject &selected, int count)
{
    const Objects present = placingsOfSet(scene, selected);
    const SceneObject &first = *present.front();
    const SceneObject &last = *present.back();
    const int gap = scene.model().hasColour() ? 8 : 2;
    const QSize pitch = first.bounds.size() + QSize(gap, gap);
    const int room =
        std::max((scene.picture().width() - first.bounds.left() + gap) / pitch.width(), 1);
    const int rows = (count + room - 1) / room;
    const int columns = present.size() > 1 ? room : (count + rows - 1) / rows;

    const Placing &model = placingOf(scene, last);
    const CommandSource &call = *scene.mainStep(last).source;
    std::vector<PortableLine> lines;
    for (auto index = int(present.size()); index < count; ++index) {
        const int further = index + 1 - int(present.size());
        QStringList arguments;
        for (const PartArgument &argument : model.arguments) {
            const ValueDefinition *value =
                argument.value ? &scene.build().symbols.values[*argument.value] : nullptr;
            const bool isMember = value && value->set && !value->isSet;
            if (isMember
                && !value->set->numbers.contains(value->set->numberOf(*argument.value) + further))
                return Failure{Tr::tr("'%1' has only %2 members")
                                   .arg(value->baseName())
                                   .arg(value->set->count())};
            arguments.append(
                isMember ? value[further].name
                         : countedUp(scene.lines().textAt(placeOf(model, argument)), further));
        }
        const QPoint cell(index % columns * pitch.width(), index / columns * pitch.height());
        if (!scene.picture().bounds().contains(first.bounds.translated(cell)))
            return Failure{Tr::tr("the screen has room for only %1 of this size; make the part "
                                  "smaller, or move it to the top left")
                               .arg(index)};
        PortableLine &line = lines.emplace_back(scene.lines(), call);
        line.setNumber(1, placingOf(scene, first).origin.x() + cell.x());
        line.setNumber(2, placingOf(scene, first).origin.y() + cell.y());
        if (!arguments.isEmpty())
            line.respell(3, arguments.join(", "));
    }
    const CommandRef &end = scene.steps()[last.allSteps().back()].ref;
    MacroDraft draft(scene, end.macro);
    draft.insert(end.index + 1, lines);
    Result<Change> change = draft.finish();
    if (change)
        change->selectsNewObjects = false;
    return change;
}

Result<Change> chooseInAllKeys(const Scene &scene, const SceneObject &placing)
{
    Objects inside;
    for (const SceneObject &object : scene.objects()) {
        if (object.placing == placing.mainStep)
            inside.push_back(&object);
    }
    return forEach(inside, chooseOnLeaving);
}

} // namespace

std::optional<int> memberNumberOf(const CompileResult &build, const Placing &placing)
{
    const PartArgument *member = firstMember(build, placing);
    return member ? std::optional(build.symbols.values[member->value.value()].set.value().numberOf(
               member->value.value()))
                  : std::nullopt;
}

TextEdits makingSet(const Scene &scene, int value, const QString &chooser)
{
    const SourceLocation &name = scene.build().symbols.values[value].location;
    return {replacing(name, {name.range.end, name.range.end}, '(' + chooser + ')')};
}

Objects placingsOfSet(const Scene &scene, const SceneObject &placing)
{
    const auto setOf = [&scene](const SceneObject &object) {
        const PartArgument *member = firstMember(scene.build(), placingOf(scene, object));
        return member ? scene.build().symbols.values[member->value.value()].set.value().place : -1;
    };
    Objects all;
    for (const SceneObject &other : scene.objects()) {
        if (&other == &placing
            || (other.type == ObjectType::Placing && other.placing == placing.placing
                && placingOf(scene, other).part == placingOf(scene, placing).part
                && setOf(other) == setOf(placing) && setOf(other) >= 0))
            all.push_back(&other);
    }
    return all;
}

Result<Change> repeatForSet(const Scene &scene, const SceneObject &placing, int count)
{
    const Objects present = placingsOfSet(scene, placing);
    if (const Status unlocked = checkUnlocked(scene, present); !unlocked)
        return unlocked.failure();
    if (scene.openedPlacing())
        return Failure{Tr::tr("finish editing this part first")};
    if (count <= std::ssize(present))
        return remove(scene, Objects(present.begin() + std::max(count, 1), present.end()));

    const Placing &last = placingOf(scene, *present.back());
    Result<Change> change = Change{};
    if (const PartArgument *member = firstMember(scene.build(), last)) {
        const ValueSet &set = scene.build().symbols.values[member->value.value()].set.value();
        const int highest = set.numberOf(member->value.value()) + count - int(present.size());
        if (highest > set.numbers.maximum
            && scene.build().symbols.values[set.chooser].format.kind == ValueKind::Number)
            change = setLimits(scene, set.chooser, Range{set.numbers.minimum, highest});
    } else {
        change = startSets(scene, last, count);
    }
    return andThen(andThen(change, forObject(addPlacings, count)), forObject(chooseInAllKeys));
}

Result<Change> chooseOnLeaving(const Scene &scene, const SceneObject &key)
{
    const std::optional<ObjectKey> macro =
        downCodeArgument(scene.keyStep(key).command()) ? actionOf(scene, key) : std::nullopt;
    const ObjectSource *source = macro ? &scene.design().sourceOf(*macro) : nullptr;
    const PartArgument *member =
        source && source->placing ? firstMember(scene.build(), *source->placing) : nullptr;
    if (!member || !leavingCommand(scene, *macro) || hasOwn(*source, [](const Command &each) {
            return each.id() == CommandId::ChooseMember;
        }))
        return Change{};
    return NewCommands(scene.design())
        .add(CommandId::ChooseMember, {{"value", 0, member->parameter}})
        .insertInto(*macro, 0);
}

} // namespace edip
