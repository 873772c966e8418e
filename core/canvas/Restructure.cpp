#include "canvas/Restructure.h"

#include "canvas/Names.h"
#include "canvas/Reshape.h"
#include "canvas/drafts/MacroDraft.h"
#include "compiler/text/TextSurvey.h"
#include "edit/FreeNumbers.h"

namespace edip {
namespace {

/// One for each macro that a change reaches.
class Drafts
{
public:
    explicit Drafts(const Scene &scene)
        : m_scene(scene)
    {}

    MacroDraft &of(int step)
    {
        const ObjectKey &macro = m_scene.steps()[step].ref.macro;
        return m_drafts.try_emplace(macro, m_scene, macro).first->second;
    }

    Result<Change> finish()
    {
        Result<Change> all = Change{};
        for (auto &[macro, draft] : m_drafts)
            all = together(all, draft.finish());
        return all;
    }

private:
    const Scene &m_scene;
    std::map<ObjectKey, MacroDraft> m_drafts;
};

std::vector<PortableLine> linesOf(const Scene &scene, const std::vector<int> &steps)
{
    std::vector<PortableLine> lines;
    for (const int index : steps) {
        PortableLine &line = lines.emplace_back(scene.lines(), *scene.steps()[index].source);
        // A placing needs the styles of all that it draws.
        for (int step = index; step < scene.steps()[index].end; ++step) {
            for (const CommandId style :
                 stylesOf(scene.model(), scene.steps()[step].command().id()))
                line.styles.try_emplace(style, scene.settingBefore(index, style));
        }
    }
    return lines;
}

QPoint shiftOnScreen(const Scene &scene, const Snippet &snippet, QPoint shift)
{
    for (const std::vector<PortableLine> &lines : snippet.objects) {
        for (const PortableLine &line : lines) {
            for (int i = 0; i < line.command().numbers.size(); ++i)
                limitShift(shift, line.command(), i, scene.picture().size());
        }
    }
    return shift;
}

bool isTakenOnScreen(const Scene &scene, const Command &command, int argument)
{
    return std::ranges::any_of(scene.objects(), [&](const SceneObject &object) {
        const Command &other = scene.keyStep(object).command();
        if (const std::optional<int> down = downCodeArgument(other);
            down && downCodeArgument(command))
            return other.number(*down) == command.number(argument)
                   || other.number(*down + 1) == command.number(argument);
        return object.type == typeStartedBy(command.id()) && isNumbered(other)
               && other.number(0) == command.number(0);
    });
}

Status renumberMenu(const Scene &scene, PortableLine &menu, FreeNumbers &numbers)
{
    const bool isTaken = std::ranges::any_of(scene.steps(), [&menu](const Step &step) {
        return step.command().id() == CommandId::DefineMenuKey
               && step.command().number("first") == menu.command().number("first");
    });
    if (!isTaken)
        return Done{};
    const CompileResult &build = scene.build();
    const Result<int> first = numbers.menuCodes(
        menuItemCount(menu.command(), stringCodesOf(build.sourceMap), build.image));
    if (first)
        menu.setNumber(menu.command().spec->indexOf("first"), *first);
    return first ? Status(Done{}) : first.failure();
}

/// Whether a part on this screen has that very object, as after copying all of another screen.
bool isShownByPart(const Scene &scene, const std::vector<PortableLine> &lines)
{
    return std::ranges::any_of(scene.objects(), [&](const SceneObject &object) {
        const Step &step = scene.mainStep(object);
        return step.ref.macro != scene.target() && scene.isInReach(object) && !object.isWiped
               && std::ranges::count(lines, step.command(), &PortableLine::command) > 0;
    });
}

Status renumber(const Scene &scene, std::vector<PortableLine> &lines, FreeNumbers &numbers)
{
    // What lies under an object comes before its own command.
    const auto own = std::ranges::find_if(lines, [](const PortableLine &line) {
        return downCodeArgument(line.command()) || isNumbered(line.command());
    });
    const Command main = (own == lines.end() ? lines.front() : *own).command();
    if (main.id() == CommandId::DefineMenuKey) {
        if (const Status renumbered = renumberMenu(scene, *own, numbers); !renumbered)
            return renumbered.failure();
    }
    if (lines.back().command().id() == CommandId::ShowKeyboard
        && std::ranges::count(scene.objects(), ObjectType::Keyboard, &SceneObject::type) > 0)
        return Failure{Tr::tr("a screen has only one keyboard")};
    const std::optional<int> down = downCodeArgument(main);
    for (const int argument : ownNumberArguments(main)) {
        if (main.number(argument) == 0 || !isTakenOnScreen(scene, main, argument))
            continue;
        const Result<int> number = down ? numbers.keyCode() : numbers.numberFor(*main.spec);
        if (!number)
            return number.failure();
        own->setNumber(argument, *number);
        for (PortableLine &line : lines) {
            const std::optional<Companion> role = companionRole(line.command().id());
            if (role && role->numberArgument
                && line.command().number(*role->numberArgument) == main.number(argument))
                line.setNumber(*role->numberArgument, *number);
        }
    }
    return Done{};
}

/// A keyboard's style cannot be restored after it, so the others must now set theirs.
TextEdits pinOtherKeyboards(const Scene &scene, const ObjectKey &except, const Command &setting)
{
    TextEdits edits;
    for (const auto &[key, macro] : scene.build().sourceMap) {
        const auto first =
            std::ranges::find_if(macro.commands, [&setting](const CommandSource &source) {
                return source.command.id() == CommandId::ShowKeyboard
                       || source.command.id() == setting.id();
            });
        if (key != except && first != macro.commands.end()
            && first->command.id() == CommandId::ShowKeyboard
            && scene.lines().canInsertAt(first->location)) {
            edits.push_back(TextEdit::insertBefore(
                first->location.file, first->location.line,
                scene.lines().indentationOf(*first)
                    + PortableLine(scene.lines(), setting).text(scene.lines(), first->readAt)));
        }
    }
    return edits;
}

} // namespace

Snippet copyOf(const Scene &scene, const Objects &objects)
{
    Snippet snippet{&scene.model()};
    for (const SceneObject &object : scene.objects()) {
        if (std::ranges::count(objects, &object) > 0)
            snippet.objects.push_back(linesOf(scene, object.allSteps()));
    }
    return snippet;
}

Result<Change> paste(const Scene &scene, Snippet snippet, QPoint shift)
{
    if (snippet.model != &scene.model())
        return Failure{Tr::tr("the copied objects are for another display")};
    const auto isThere = [&](const std::vector<PortableLine> &lines) {
        return shift.isNull() && isShownByPart(scene, lines);
    };
    if (std::erase_if(snippet.objects, isThere) > 0 && snippet.objects.empty())
        return Failure{Tr::tr("a part shows the copied objects on this screen already")};
    FreeNumbers numbers(scene);
    MacroDraft draft(scene, scene.target());
    shift = shiftOnScreen(scene, snippet, shift);
    for (std::vector<PortableLine> &lines : snippet.objects) {
        if (const Status renumbered = renumber(scene, lines, numbers); !renumbered)
            return renumbered.failure();
        for (PortableLine &line : lines) {
            for (int i = 0; i < line.command().numbers.size(); ++i) {
                if (const std::optional<Qt::Orientation> axis = axisOf(line.command(), i))
                    line.setNumber(i, line.command().number(i)
                                          + (axis == Qt::Horizontal ? shift.x() : shift.y()));
            }
        }
        draft.insert(draft.endIndex(), lines);
    }
    return andThen(draft.finish(), nameCopies);
}

Result<Change> remove(const Scene &scene, const Objects &objects)
{
    if (const Status unlocked = checkUnlocked(scene, objects); !unlocked)
        return unlocked.failure();
    Drafts drafts(scene);
    for (const SceneObject *object : objects) {
        for (const int step : object->allSteps())
            drafts.of(step).remove(scene.steps()[step].ref.index);
    }
    return drafts.finish();
}

Result<Change> reorder(const Scene &scene, const SceneObject &object, Order order)
{
    if (const Status unlocked = checkUnlocked(scene, {&object}); !unlocked)
        return unlocked.failure();
    const ObjectKey macro = scene.mainStep(object).ref.macro;
    const auto isInMacro = [&](int step) { return scene.steps()[step].ref.macro == macro; };

    // It does not pass the clearing of the screen.
    const bool rises = order == Order::ToFront || order == Order::Forward;
    Objects passed;
    for (const SceneObject &other : scene.objects()) {
        if (&other != &object && (&other > &object) == rises && other.isWiped == object.isWiped
            && std::ranges::all_of(other.steps, isInMacro) && other.lock.isEmpty())
            passed.push_back(&other);
    }
    if (passed.empty())
        return Change{};
    const SceneObject &neighbour =
        order == Order::Forward || order == Order::ToBack ? *passed.front() : *passed.back();
    return putBeside(scene, object, neighbour, rises ? Side::Above : Side::Below);
}

Result<Change> putBeside(const Scene &scene, const SceneObject &object,
                         const SceneObject &neighbour, Side side)
{
    if (const Status unlocked = checkUnlocked(scene, {&object}); !unlocked)
        return unlocked.failure();
    const ObjectKey macro = scene.mainStep(object).ref.macro;
    const std::vector<int> own = object.allSteps();
    const std::vector<int> other = neighbour.allSteps();
    const auto indexOf = [&scene](int step) { return scene.steps()[step].ref.index; };
    const auto isInMacro = [&](int step) { return scene.steps()[step].ref.macro == macro; };
    if (!std::ranges::all_of(own, isInMacro) || !std::ranges::all_of(other, isInMacro)
        || object.isWiped != neighbour.isWiped)
        return Failure{Tr::tr("the order changes only among the objects of one screen or part")};
    if (&object == &neighbour)
        return Change{};

    // What turns on a radio group's switch comes after all of them.
    const bool endsEarly = neighbour.type == ObjectType::Switch && neighbour.attached.empty();
    MacroDraft draft(scene, macro);
    for (const int step : own)
        draft.remove(indexOf(step));
    draft.insert(side == Side::Below ? indexOf(other.front())
                                     : indexOf(endsEarly ? neighbour.mainStep : other.back()) + 1,
                 linesOf(scene, own));
    return draft.finish();
}

Result<Change> restyle(const Scene &scene, const Objects &objects, CommandId setting,
                       const StyleValues &values)
{
    if (const Status unlocked = checkUnlocked(scene, objects); !unlocked)
        return unlocked.failure();
    Drafts drafts(scene);
    TextEdits pins;
    for (const SceneObject *object : objects) {
        for (const int index : object->allSteps()) {
            const Step &step = scene.steps()[index];
            if (std::ranges::count(stylesOf(scene.model(), step.command().id()), setting) == 0)
                continue;
            const Command &old = scene.settingBefore(index, setting);
            Command wanted = old;
            for (const auto &[parameter, value] : values)
                wanted.set(qPrintable(parameter), value);
            if (object->type == ObjectType::Keyboard && wanted.numbers != old.numbers)
                pins = pinOtherKeyboards(scene, step.ref.macro, old);
            drafts.of(index).restyle(step.ref.index, wanted);
        }
    }
    return together(drafts.finish(), Change{pins});
}

} // namespace edip
