#include "edit/FreeNumbers.h"

#include "compiler/text/TextSurvey.h"
#include "device/Tr.h"

namespace edip {
namespace {

Result<int> take(std::set<int> &taken, Range range, int count, const QString &lack)
{
    for (int first = range.minimum; first + count - 1 <= range.maximum; ++first) {
        const auto next = taken.lower_bound(first);
        if (next != taken.end() && *next < first + count)
            continue;
        for (int i = 0; i < count; ++i)
            taken.insert(first + i);
        return first;
    }
    return Failure{lack};
}

} // namespace

FreeNumbers::FreeNumbers(const Scene &scene)
{
    const std::set<int> stringCodes = stringCodesOf(scene.build().sourceMap);
    for (const auto &[key, macro] : scene.build().sourceMap) {
        if (key.kind == ObjectKind::TouchMacro || key.kind == ObjectKind::MenuMacro)
            (key.kind == ObjectKind::TouchMacro ? m_keyCodes : m_menuCodes).insert(key.number);
        for (const CommandSource &source : macro.commands) {
            const Command &command = source.command;
            if (const std::optional<int> down = downCodeArgument(command))
                m_keyCodes.insert({command.number(*down), command.number(*down + 1)});
            if (isNumbered(command))
                m_inProject[typeStartedBy(command.id()).value()].insert(command.number(0));
            if (command.id() == CommandId::SetRadioGroup)
                m_groups.insert(command.number(0));
            const int items = menuItemCount(command, stringCodes, scene.build().image);
            for (int item = 0; item < items; ++item)
                m_menuCodes.insert(command.number("first") + item);
        }
    }
    for (const SceneObject &object : scene.objects()) {
        if (const Command &command = scene.mainStep(object).command(); isNumbered(command))
            m_onScreen[object.type].insert(command.number(0));
    }
}

Result<int> FreeNumbers::keyCode()
{
    return take(m_keyCodes, {1, 255}, 1, Tr::tr("all key codes are taken"));
}

Result<int> FreeNumbers::radioGroup()
{
    return take(m_groups, {1, 255}, 1, Tr::tr("all radio groups are taken"));
}

Result<int> FreeNumbers::menuCodes(int count)
{
    return take(m_menuCodes, {1, 255}, count, Tr::tr("all menu codes are taken"));
}

Result<int> FreeNumbers::numberFor(const CommandSpec &spec)
{
    const ObjectType type = typeStartedBy(spec.id).value();
    const Range range = spec.parameters.front().range;
    const QString lack = Tr::tr("a screen has room for only %1 of this kind").arg(range.maximum);
    Result<int> number = take(m_inProject[type], range, 1, lack);
    if (!number)
        return take(m_onScreen[type], range, 1, lack);
    m_onScreen[type].insert(*number);
    return number;
}

} // namespace edip
