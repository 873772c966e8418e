// Keys, switches and the keys of menus.

#include "canvas/Names.h"
#include "canvas/Tidying.h"
#include "canvas/drafts/MacroDraft.h"
#include "canvas/objects/MenuContents.h"
#include "canvas/objects/ObjectWriter.h"
#include "canvas/pictures/KeyIcons.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/properties/FieldList.h"
#include "canvas/properties/Fields.h"
#include "canvas/values/ValueFields.h"
#include "edit/AssetLines.h"
#include "insight/Lookup.h"

namespace edip {
namespace {

using enum CommandId;

void writeKey(ObjectWriter &writer)
{
    writer.add(DefineTouchKey,
               {writer.area, {"down", writer.keyCode()}, {"up", 0}, {"label", "\"CKey\""}});
}

void writeBitmapButton(ObjectWriter &writer)
{
    const Scene &scene = writer.scene;
    const bool hasButtons = scene.model().dialect == Dialect::Tft;
    const ObjectKind kind = hasButtons ? ObjectKind::Button : ObjectKind::Picture;
    const std::optional<int> stored = firstAsset(scene, kind, hasButtons ? 1 : 2);
    const int picture = writer.take(stored ? *stored : freeObjectNumber(scene.build(), kind));
    if (!stored) {
        writer.assetLines.append(QString(R"(%1: %2, <%3_0.bmp>, <%3_1.bmp>)")
                                     .arg(hasButtons ? "Button" : "Picture",
                                          QString::number(picture),
                                          R"(BITMAPS\monochrome\Button\Round34x34)"));
    }
    writer.add(hasButtons ? DefineButtonKey : DefinePictureKey, {{"x", writer.area.topLeft()},
                                                                 {"picture", picture},
                                                                 {"down", writer.keyCode()},
                                                                 {"up", 0},
                                                                 {"label", "\"\""}});
    if (hasButtons)
        writer.want(SetKeyButton, {{"button", picture}, {"angle", 0}, {"zoomX", 1}, {"zoomY", 1}});
}

/// That of the theme's button, which switches show if there is one.
std::optional<QSize> sizeOfToggle(const Scene &scene)
{
    const Styles &theme = scene.theme().styles;
    const ImageSet *button =
        theme.contains(SetKeyButton)
            ? scene.design().imagesOf(ObjectKind::Button, theme.at(SetKeyButton).number("button"))
            : nullptr;
    return button ? std::optional(button->size()) : std::nullopt;
}

void writeSwitch(ObjectWriter &writer)
{
    const bool isToggle = writer.scene.theme().styles.contains(SetKeyButton);
    writer.add(isToggle ? DefineButtonSwitch : DefineTouchSwitch,
               {writer.area,
                {"x", writer.area.topLeft()},
                {"down", writer.keyCode()},
                {"up", writer.keyCode()},
                {"label", isToggle ? "\"\"" : "\"CSwitch\""}});
    writer.want(SetRadioGroup, {{"group", 0}});
}

void writeRadioGroup(ObjectWriter &writer)
{
    constexpr int Count = 3;
    const QRect &area = writer.area;
    const int gap = writer.scene.theme().hasColours() ? 8 : 2;
    const int group = writer.take(writer.numbers.radioGroup());
    const bool isRow = area.width() > 2 * area.height();
    const int pitch = std::max(((isRow ? area.width() : area.height()) + gap) / Count, gap + 1);
    const QSize size = isRow ? QSize(pitch - gap, area.height()) : QSize(area.width(), pitch - gap);
    const QPoint step = isRow ? QPoint(pitch, 0) : QPoint(0, pitch);
    const QPoint last = area.topLeft() + (Count - 1) * step + QPoint(size.width(), size.height());
    const QSize screen = writer.scene.picture().size();
    QRect own(area.topLeft()
                  - QPoint(std::max(last.x() - screen.width(), 0),
                           std::max(last.y() - screen.height(), 0)),
              size);
    std::vector<int> codes;
    for (const char *label : {"\"COne\"", "\"CTwo\"", "\"CThree\""}) {
        writer.add(
            DefineTouchSwitch,
            {own, {"down", codes.emplace_back(writer.keyCode())}, {"up", 0}, {"label", label}});
        writer.want(SetRadioGroup, {{"group", group}});
        own.translate(step);
    }
    writer.add(SetSwitch, {{"code", codes.front()}, {"on", 1}});
}

void writeMenu(ObjectWriter &writer)
{
    writer.add(DefineMenuKey, {writer.area,
                               {"down", 0},
                               {"up", 0},
                               {"first", writer.take(writer.numbers.menuCodes(3))},
                               {"text", "\"UCMenu|One|Two|Three\""}});
}

class KeyKind : public EditableKind
{
public:
    using EditableKind::EditableKind;

    /// A key that is drawn anew at each touch has its icon beneath it, on a face of about its size.
    /// Only a tab has no face. Any other picture beneath a transparent key is an object of its own.
    std::size_t layersBelow(const Scene &scene, const SceneObject &key,
                            std::span<const SceneObject> before) const override
    {
        const auto isLayer = [&](std::size_t depth, CommandId id) {
            return before.size() >= depth
                   && scene.mainStep(before[before.size() - depth]).command().id() == id;
        };
        if (scene.model().invertsKeys || !takesIcon(scene, key)
            || scene.settingBefore(key.mainStep, SetKeyColours).number("fill") != 0
            || !isLayer(1, DrawPicture) || !key.bounds.contains(before.back().bounds))
            return 0;
        constexpr int Slack = 3;
        const QRect face = isLayer(2, DrawBorder) ? before[before.size() - 2].bounds : QRect();
        if (face.isValid() && (face + (QMargins() + Slack)).contains(key.bounds)
            && (key.bounds + (QMargins() + Slack)).contains(face))
            return 2;
        return isTab(scene, key) ? 1 : 0;
    }

    /// A key that is inverted while pressed has its icon on top.
    bool hasLayerAbove(const Scene &scene, const SceneObject &key,
                       const SceneObject &next) const override
    {
        return scene.model().invertsKeys && takesIcon(scene, key)
               && !scene.stepWith(key, DrawPicture)
               && scene.mainStep(next).command().id() == DrawPicture
               && key.bounds.contains(next.bounds, true);
    }

    /// An icon that is too large for the new key would no longer belong to it, so it is made anew.
    Result<Change> resize(const Scene &scene, const SceneObject &key,
                          const QRect &bounds) const override
    {
        const QString icon = takesIcon(scene, key) ? iconOf(scene, key) : QString();
        if (icon.isEmpty())
            return EditableKind::resize(scene, key, bounds);
        Result<Change> change =
            andThen(setKeyIcon(scene, key, {}), forScene(dropIcons, scene.sharedDesign()));
        change =
            andThen(change, forObject([this, bounds](const Scene &now, const SceneObject &own) {
                        return resize(now, own, bounds);
                    }));
        return andThen(change, forObject(setKeyIcon, icon));
    }

    /// A switch's second code follows, unless it has a name of its own.
    Result<Change> rename(const Scene &scene, const SceneObject &key,
                          const QString &name) const override
    {
        const CommandSource &source = *scene.mainStep(key).source;
        Result<Change> change = EditableKind::rename(scene, key, name);
        if (type != ObjectType::Switch || source.command.number("down") == 0
            || source.command.number("up") == 0)
            return change;
        const int up = source.command.spec->indexOf("up");
        if (const QString off = constantAt(scene.build(), source, up);
            !off.isEmpty() && !isSameName(off, QString(scene.nameOf(key) + SwitchOffSuffix)))
            return change;
        return together(change,
                        forEach({&key}, [up, name](const Scene &now, const SceneObject &own) {
                            return nameArgument(now, own, up, name + SwitchOffSuffix);
                        }));
    }

    /// The picture of a switch has no room for words, so they stand beside it.
    static bool takesCaption(const Scene &scene, const SceneObject &key)
    {
        const Command &command = scene.mainStep(key).command();
        return scene.stepWith(key, DrawCaption)
               || ((command.id() == DefineButtonSwitch || command.id() == DefinePictureSwitch)
                   && command.data.isEmpty());
    }

    std::optional<Label> label(const Scene &scene, const SceneObject &key) const override
    {
        const Step *caption = scene.stepWith(key, DrawCaption);
        return caption ? labelOf(scene, *caption) : EditableKind::label(scene, key);
    }

    Result<Change> relabel(const Scene &scene, const SceneObject &key,
                           const Label &label) const override
    {
        if (!takesCaption(scene, key))
            return EditableKind::relabel(scene, key, label);
        const Step *caption = scene.stepWith(key, DrawCaption);
        if (caption && !label.text.isEmpty())
            return setLabel(scene, *caption, label);
        const Result<QString> text = textAsSource(scene, label.text);
        if (!text)
            return text.failure();
        MacroDraft draft(scene, scene.mainStep(key).ref.macro);
        if (caption)
            draft.remove(caption->ref.index);
        else if (!label.text.isEmpty())
            draft.insert(scene.mainStep(key).ref.index + 1,
                         NewCommands(scene.design()).add(DrawCaption, {{"text", *text}}).lines());
        return andThen(draft.finish(), forObject(nameAfter, label.text));
    }

    void addLookFields(FieldList &fields) const override
    {
        const Scene &scene = fields.scene;
        const bool isKey = fields.main.id() != ShowMenu;
        if (!isKey || fields.main.data.isNull() || takesIcon(scene, fields.object)
            || !labelOf(scene, scene.mainStep(fields.object)).text.isEmpty())
            fields.addFontAndInk(Tr::tr("Text colour"), isKey ? SetLabelColours : SetTextColours);
        fields.addFill(Tr::tr("Colour"), SetKeyColours);
        fields.promote("AE.frame");
    }

    void addFields(FieldList &fields) const override
    {
        const Scene &scene = fields.scene;
        const bool isPlain = takesIcon(scene, fields.object);
        if (takesCaption(scene, fields.object)) {
            const Label caption = label(scene, fields.object).value();
            fields.add(
                textField("caption", Tr::tr("Text"), caption.text,
                          ofObjectAndText([this, caption](const Scene &now, const SceneObject &key,
                                                          const QString &text) {
                              return relabel(now, key, {text, caption.isSource});
                          })));
        } else {
            fields.addLabel();
        }
        if (isPlain)
            fields.addIcon(ofObjectAndText(setKeyIcon));
        fields.promoteOwn("picture");
        addValueFields(fields);
        addLookFields(fields);
        if (const auto alignment =
                isPlain ? alignmentOf(scene, scene.mainStep(fields.object)) : std::nullopt) {
            const auto align = [](const Scene &now, const SceneObject &key, int value) {
                return setAlignment(now, now.mainStep(key), Alignment(value));
            };
            fields.add(choiceField(
                "alignment", Tr::tr("Alignment"), fields.hint(fields.main.id()), int(*alignment),
                {{Tr::tr("Left"), 0}, {Tr::tr("Centre"), 1}, {Tr::tr("Right"), 2}},
                ofObjectAndNumber(align)));
        }
        if (downCodeArgument(fields.main))
            fields.append(actionFields(scene, fields.object));
    }
};

/// Its label is only its title. One whose text is computed is edited as source, like any key.
class MenuKind : public KeyKind
{
public:
    using KeyKind::KeyKind;

    std::optional<Label> label(const Scene &scene, const SceneObject &menu) const override
    {
        const std::optional<MenuContents> contents = menuContentsOf(scene, menu);
        return contents ? Label{contents->title} : KeyKind::label(scene, menu);
    }

    Result<Change> relabel(const Scene &scene, const SceneObject &menu,
                           const Label &label) const override
    {
        return !label.isSource && menuContentsOf(scene, menu)
                   ? setMenuTitle(scene, menu, label.text)
                   : KeyKind::relabel(scene, menu, label);
    }

    void addFields(FieldList &fields) const override
    {
        if (const std::optional<MenuContents> contents =
                menuContentsOf(fields.scene, fields.object))
            addContentFields(fields, *contents);
        KeyKind::addFields(fields);
    }

private:
    static void addContentFields(FieldList &fields, const MenuContents &contents)
    {
        const QString hint = fields.hint(DefineMenuKey);
        if (Field *text = fields.promoteOwn("label"))
            *text = textField("menuTitle", Tr::tr("Title"), contents.title,
                              ofObjectAndText(setMenuTitle), hint);
        const auto setOpening = [](const Scene &scene, const SceneObject &menu, int opening) {
            return setMenuOpening(scene, menu, MenuOpening(opening));
        };
        fields.add(choiceField("menuOpening", Tr::tr("Direction"), hint, int(contents.opening),
                               {{Tr::tr("Downwards"), int(MenuOpening::Down)},
                                {Tr::tr("Upwards"), int(MenuOpening::Up)},
                                {Tr::tr("To the left"), int(MenuOpening::Left)},
                                {Tr::tr("To the right"), int(MenuOpening::Right)}},
                               ofObjectAndNumber(setOpening)));
        const auto setItems = [](const Scene &scene, const SceneObject &menu,
                                 const FieldValue &value) {
            return setMenuItems(scene, menu, value.items);
        };
        fields.add({.kind = Field::Kind::List,
                    .name = "menuItems",
                    .title = Tr::tr("Items"),
                    .value = {.items = listItemsOf(contents.items)},
                    .change = ofObject(setItems)});
    }
};

} // namespace

void addKeyKinds(KindList &kinds)
{
    const PaletteEntry key{
        NewObject::Key, PaletteGroup::Controls, "key", Tr::tr("Key"), AllModels, {60, 22},
        writeKey};
    const PaletteEntry button{NewObject::BitmapButton,
                              PaletteGroup::Controls,
                              "bitmapButton",
                              Tr::tr("Bitmap button"),
                              AllModels,
                              {20, 20},
                              writeBitmapButton};
    const PaletteEntry toggle{NewObject::Switch, PaletteGroup::Controls,
                              "switch",          Tr::tr("Switch"),
                              AllModels,         {60, 22},
                              writeSwitch,       nullptr,
                              sizeOfToggle};
    const PaletteEntry group{NewObject::RadioGroup,
                             PaletteGroup::Controls,
                             "radioGroup",
                             Tr::tr("Radio group"),
                             AllModels,
                             {60, 66},
                             writeRadioGroup};
    const PaletteEntry menu{NewObject::Menu, PaletteGroup::Controls, "menu",
                            Tr::tr("Menu"),  ModelsWithMenus,        {60, 22},
                            writeMenu};
    addKind<KeyKind>(kinds, {ObjectType::Key, key.title, {key, button}, "Key"});
    addKind<KeyKind>(kinds, {ObjectType::Switch, toggle.title, {toggle, group}, "Switch"});
    addKind<MenuKind>(kinds, {ObjectType::Menu, menu.title, {menu}});
}

} // namespace edip
