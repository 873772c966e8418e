#include "canvas/properties/FieldList.h"

#include "canvas/pictures/KeyIcons.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/properties/Arguments.h"
#include "canvas/properties/FieldOptions.h"
#include "canvas/properties/Fields.h"
#include "canvas/themes/SmoothFonts.h"
#include "canvas/themes/Surroundings.h"
#include "device/CommandTable.h"

namespace edip {
namespace {

FieldChange ofAllObjects(Result<Change> (*edit)(const Scene &, const Objects &, int))
{
    return [edit](const Scene &scene, const Objects &objects, const FieldValue &value) {
        return objects.empty() ? Change{} : edit(scene, objects, value.number);
    };
}

} // namespace

FieldList::FieldList(const Scene &scene, const SceneObject &object, bool isOneOfSeveral)
    : scene(scene)
    , object(object)
    , main(scene.mainStep(object).command())
    , m_details(commandFields(scene, object, isOneOfSeveral))
{}

Field *FieldList::promote(const QString &name, const QString &title)
{
    const auto found = std::ranges::find(m_details, name, &Field::name);
    if (found == m_details.end())
        return nullptr;
    Field &field = m_fields.emplace_back(std::move(*found));
    m_details.erase(found);
    field.title = title.isEmpty() ? field.title : title;
    field.isDetail = false;
    return &field;
}

Field *FieldList::promoteOwn(const QString &parameter, const QString &title)
{
    return promote(main.spec->letters + '.' + parameter, title);
}

void FieldList::addFontAndInk(const QString &inkTitle, CommandId inkSetting)
{
    const std::optional<CommandId> setting = fontSettingOf(scene, object);
    if (!setting)
        return;
    if (Field *font = promote(CommandTable::of(scene.model()).at(*setting).letters + ".font")) {
        std::erase_if(font->options, [this](const FieldOption &option) {
            return baseFontOf(scene.lines(), option.value) != option.value;
        });
        font->value = {baseFontOf(scene.lines(), font->value.number)};
        font->change = [id = *setting](const Scene &now, const Objects &objects,
                                       const FieldValue &value) {
            return andThen(setFont(now, objects, id, value.number), fitKeyIcon);
        };
    }
    if (const std::optional<int> ink = inkOf(scene, object))
        addColour("ink", inkTitle, inkSetting, *ink, ofAllObjects(setInk));
}

/// A text box can be filled even while it is transparent.
void FieldList::addFill(const QString &title, CommandId setting)
{
    if (const std::optional<int> fill = fillOf(scene, object);
        fill || (object.type == ObjectType::TextBox && scene.model().hasColour()))
        addColour("fill", title, setting, fill.value_or(0), ofAllObjects(setFill));
}

void FieldList::addVariants(const QString &title)
{
    if (const std::vector<FieldOption> variants = variantOptions(scene.model(), main.id());
        variants.size() > 1) {
        add(choiceField("variant", title, hint(main.id()), int(main.id()), variants,
                        ofObjectAndNumber([](const Scene &now, const SceneObject &own, int id) {
                            return setVariant(now, own, CommandId(id));
                        })));
    }
}

void FieldList::addColour(const QString &name, const QString &title, CommandId command, int entry,
                          FieldChange change)
{
    add({Field::Kind::Colour, name, title, hint(command), {entry}, {}, {}, std::move(change)});
}

void FieldList::addIcon(FieldChange change)
{
    const QString help = hint(CommandId::DrawPicture);
    Field field =
        textField("iconName", Tr::tr("Icon"), iconOf(scene, object), std::move(change), help);
    field.kind = Field::Kind::Icon;
    add(field);
}

Fields FieldList::finish()
{
    for (auto field = m_details.begin(); field != m_details.end(); ++field) {
        const bool isEmptied =
            field->kind == Field::Kind::Heading
            && (field + 1 == m_details.end() || field[1].kind == Field::Kind::Heading);
        if (!isEmptied)
            m_fields.push_back(*field);
    }
    return m_fields;
}

} // namespace edip
