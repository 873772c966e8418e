#include "canvas/objects/Keyboard.h"

#include "canvas/properties/FieldList.h"

namespace edip {
namespace {

bool isLayout(const Step &step)
{
    return step.command().id() == CommandId::DefineKeyboard
           && step.command().spec->parameters[0].allows(step.command().number("layout"));
}

/// On the way to this screen, or on it.
bool isLabelled(const Scene &scene, int code)
{
    return scene.before().display().machine().keyboardSettings.labels.contains(code)
           || std::ranges::any_of(scene.steps(), [code](const Step &step) {
                  return step.command().id() == CommandId::SetKeyboardLabel
                         && step.command().number("code") == code;
              });
}

/// It types into the screen's last edit box, or for a PIN into one of its own above it.
template <KeyboardPreset Preset>
void writeKeyboard(ObjectWriter &writer)
{
    using enum CommandId;
    const Scene &scene = writer.scene;
    const int gap = scene.theme().hasColours() ? 8 : 4;
    Argument box("box", 0);
    for (const SceneObject &object : scene.objects()) {
        if (object.type == ObjectType::Keyboard)
            writer.fail({Tr::tr("a screen has only one keyboard")});
        if (object.type == ObjectType::EditBox)
            box = {"box", scene.mainStep(object).command().number("box"), scene.nameOf(object)};
    }
    if (QRect &area = writer.area; Preset == KeyboardPreset::Pin) {
        const int row = area.height() / 5;
        box = {"box",
               writePinBox(writer, {area.topLeft(), QSize(area.width(), std::max(row - gap, 1))})};
        area.setTop(area.top() + row);
    }
    int layout = 0;
    for (const QString &keys : layoutsOf(Preset))
        writer.add(DefineKeyboard, {{"layout", ++layout}, {"keys", '"' + keys + '"'}});

    // The labels are those of all keyboards, so a project that has its own keeps them.
    for (const auto &[code, label] :
         {std::pair(5, "Shift"), {8, "Del"}, {12, "Clear"}, {13, "Enter"}}) {
        if (layoutsOf(Preset).join("").contains('\\' + QString::number(code, 16).toUpper())
            && !isLabelled(scene, code))
            writer.add(SetKeyboardLabel, {{"code", code}, {"label", '"' + QString(label) + '"'}});
    }
    writer.add(PlaceKeyboard, {writer.area, {"gap", gap}}).add(ShowKeyboard, {{"layout", 1}, box});
}

class KeyboardKind : public EditableKind
{
public:
    using EditableKind::EditableKind;

    const Step *placeStep(const Scene &scene, const SceneObject &keyboard) const override
    {
        const Step *last = nullptr;
        for (const int step : keyboard.steps) {
            if (scene.steps()[step].command().id() == CommandId::PlaceKeyboard)
                last = &scene.steps()[step];
        }
        return last;
    }

    void addFields(FieldList &fields) const override
    {
        Field &box = *fields.promoteOwn("box", Tr::tr("Types into"));
        box.kind = Field::Kind::Choice;
        box.options = {{Tr::tr("The host"), 0}};
        for (const SceneObject &object : fields.scene.objects()) {
            if (object.type == ObjectType::EditBox)
                box.options.push_back({fields.scene.titleOf(object),
                                       fields.scene.mainStep(object).command().number("box")});
        }
        fields.add({Field::Kind::KeyboardLayouts, "layouts", Tr::tr("Edit Layouts…")});
    }
};

} // namespace

void addKeyboardKind(KindList &kinds)
{
    using enum KeyboardPreset;
    const auto entry = [](NewObject object, const char *name, const QString &title, QSize size,
                          auto write) {
        return PaletteEntry{object, PaletteGroup::Input, name, title, ModelsWithTextInput, size,
                            write};
    };
    const std::vector palette = {
        entry(NewObject::QwertyKeyboard, "qwerty", Tr::tr("Keyboard, QWERTY"), {300, 120},
              writeKeyboard<Qwerty>),
        entry(NewObject::QwertzKeyboard, "qwertz", Tr::tr("Keyboard, QWERTZ"), {300, 120},
              writeKeyboard<Qwertz>),
        entry(NewObject::NumericKeyboard, "numericKeyboard", Tr::tr("Keyboard, numeric"),
              {130, 110}, writeKeyboard<Numeric>),
        entry(NewObject::PinEntry, "pinEntry", Tr::tr("PIN entry"), {120, 120},
              writeKeyboard<Pin>)};
    addKind<KeyboardKind>(kinds, {ObjectType::Keyboard, Tr::tr("Keyboard"), palette});
}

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
            layouts[step.command().number("layout") - 1] = labelOf(scene, step).text;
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
                       && scene.steps()[index].command().number("layout") == number;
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
