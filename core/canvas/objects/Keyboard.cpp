#include "canvas/objects/Keyboard.h"

#include "canvas/NewCommands.h"
#include "canvas/properties/Arguments.h"

namespace edip {
namespace {

bool isLayout(const Step &step)
{
    return step.command().id() == CommandId::DefineKeyboard
           && step.command().spec->parameters[0].allows(step.command().number(0));
}

} // namespace

QStringList layoutsOf(KeyboardPreset preset)
{
    if (preset == KeyboardPreset::Numeric)
        return {R"(789\8|456\C|123-|0.\D\D)"};
    if (preset == KeyboardPreset::Pin)
        return {R"(123|456|789|\80\D)"};
    QStringList layouts = {R"(1234567890|qwertyuiop|asdfghjkl-|\5zxcvbnm.\8|\C\C      \D\D)",
                           R"(!?#$%&/()=|QWERTYUIOP|ASDFGHJKL_|\5ZXCVBNM,\8|\C\C      \D\D)"};
    for (QString &layout : layouts) {
        const qsizetype y = layout.indexOf('y', 0, Qt::CaseInsensitive);
        if (preset == KeyboardPreset::Qwertz)
            std::swap(layout[y], layout[layout.indexOf('z', 0, Qt::CaseInsensitive)]);
    }
    return layouts;
}

QStringList layoutsOf(const Scene &scene, const SceneObject &keyboard)
{
    QStringList layouts(KeyboardLayoutCount);
    for (const int index : keyboard.steps) {
        const Step &step = scene.steps()[index];
        if (isLayout(step))
            layouts[step.command().number(0) - 1] = labelOf(scene, step).text;
    }
    return layouts;
}

Result<Change> setLayouts(const Scene &scene, const SceneObject &keyboard,
                          const QStringList &layouts)
{
    if (const Status unlocked = checkUnlocked(scene, {&keyboard}); !unlocked)
        return unlocked.failure();
    Result<Change> change = Change{};
    NewCommands added(scene.design());
    for (int number = 1; number <= KeyboardLayoutCount; ++number) {
        const QString text = layouts.value(number - 1);
        const auto old =
            std::find_if(keyboard.steps.rbegin(), keyboard.steps.rend(), [&](int index) {
                return isLayout(scene.steps()[index])
                       && scene.steps()[index].command().number(0) == number;
            });
        const Step *step = old == keyboard.steps.rend() ? nullptr : &scene.steps()[*old];
        if (step && text.isEmpty() && !labelOf(scene, *step).text.isEmpty())
            change = together(change, Change{{removingLine(step->source->location)}});
        else if (step)
            change =
                together(change, setLabel(scene, *step, {text, labelOf(scene, *step).isSource}));
        else if (const Result<QString> keys = textAsSource(scene, text); !keys)
            return keys.failure();
        else if (!text.isEmpty())
            added.add(CommandId::DefineKeyboard, {{"layout", number}, {"keys", *keys}});
    }
    const CommandRef &shown = scene.mainStep(keyboard).ref;
    return together(change, added.insertInto(shown.macro, shown.index));
}

} // namespace edip
