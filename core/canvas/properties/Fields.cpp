#include "canvas/properties/Fields.h"

#include "canvas/Names.h"
#include "canvas/pictures/KeyIcons.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/properties/Arguments.h"
#include "canvas/properties/FieldOptions.h"
#include "canvas/screens/NavigationBar.h"
#include "canvas/screens/Parts.h"
#include "canvas/screens/Screens.h"
#include "canvas/themes/SmoothFonts.h"
#include "canvas/themes/Surroundings.h"
#include "device/CommandTable.h"

namespace edip {
namespace {

/// What users ask for most, in their words, and then all the rest as details.
class FieldList
{
public:
    FieldList(const Scene &scene, const Objects &objects)
        : m_scene(scene)
        , m_objects(objects)
        , m_object(*objects.front())
        , m_main(scene.mainStep(m_object).command())
        , m_details(commandFields(scene, m_object, objects.size() > 1))
    {}

    Fields ofOne()
    {
        m_fields.push_back(
            {Field::Kind::Heading, "object", typeName(m_object.type), hint(m_main.id())});
        if (canBeNamed(m_scene, m_object)) {
            m_fields.push_back({.kind = Field::Kind::Text,
                                .name = "name",
                                .title = Tr::tr("Name"),
                                .help = Tr::tr("In the source, the map and the host header"),
                                .value = {.text = m_scene.nameOf(m_object)},
                                .change = ofObject([](const Scene &scene, const SceneObject &object,
                                                      const FieldValue &value) {
                                    return setName(scene, object, value.text);
                                })});
        }
        const bool isReadOut = m_object.type == ObjectType::ReadOut;
        promote(m_main.spec->letters + ".label", isReadOut ? Tr::tr("Sample") : QString());
        if (isReadOut)
            append(readOutFields(m_scene, m_object));
        addPicture();
        addLook();
        addAlignment();
        addValues();
        if (downCodeArgument(m_main))
            append(actionFields(m_scene, m_object));
        append(geometryFields(m_scene, m_objects));
        if (const std::optional<int> call = partCallOf(m_scene, m_object))
            addPart(m_scene.steps()[*call].command().calledMacro(), "partName");
        return withDetails();
    }

    Fields ofSeveral()
    {
        m_fields.push_back(
            {Field::Kind::Note, "several",
             Tr::tr("%1 objects. A style changes for all that have it.").arg(m_objects.size())});
        m_fields.push_back({.kind = Field::Kind::Button,
                            .name = "makePartButton",
                            .title = Tr::tr("Make Part"),
                            .change = [](const Scene &scene, const Objects &objects,
                                         const FieldValue &) { return makePart(scene, objects); }});
        addLook();
        append(geometryFields(m_scene, m_objects));
        return withDetails();
    }

    Fields ofPart(const ObjectKey &part)
    {
        addPart(part, "name");
        m_fields.push_back({Field::Kind::Note, "shared",
                            Tr::tr("Click it again for one of its objects. A change shows on every "
                                   "screen that has this part.")});
        append(geometryFields(m_scene, m_objects));
        return m_fields;
    }

private:
    QString hint(CommandId id) const { return commandHint(m_scene.model(), id); }
    void append(const Fields &more) { m_fields.insert(m_fields.end(), more.begin(), more.end()); }

    /// Takes a field out of the details. Null if the object has none of that name.
    Field *promote(const QString &name, const QString &title = {})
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

    Fields withDetails()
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

    void addPart(const ObjectKey &part, const QString &nameField)
    {
        m_fields.push_back(
            {Field::Kind::Heading, "part", Tr::tr("Part"), hint(CommandId::RunMacro)});
        if (part == m_scene.design().navigationBar()) {
            m_fields.push_back(
                {Field::Kind::NavigationBar, "navigationKeys", Tr::tr("Edit Navigation Bar…")});
        } else {
            m_fields.push_back(
                {.kind = Field::Kind::Text,
                 .name = nameField,
                 .title = Tr::tr("Name"),
                 .value = {.text = m_scene.design().nameOf(part)},
                 .change = [part](const Scene &scene, const Objects &, const FieldValue &value) {
                     return setName(scene, part, value.text);
                 }});
        }
    }

    void addPicture()
    {
        const QString icon = iconOf(m_scene, m_object);
        if (takesIcon(m_scene, m_object) || !icon.isEmpty()) {
            m_fields.push_back({.kind = Field::Kind::Icon,
                                .name = "iconName",
                                .title = Tr::tr("Icon"),
                                .help = hint(CommandId::DrawPicture),
                                .value = {.text = icon},
                                .change = ofObject([](const Scene &scene, const SceneObject &object,
                                                      const FieldValue &value) {
                                    return takesIcon(scene, object)
                                               ? setKeyIcon(scene, object, value.text)
                                           : value.text.isEmpty()
                                               ? removeSelection(scene, {&object})
                                               : setIcon(scene, object, value.text);
                                })});
        } else if (promote("UI.picture")) {
            m_fields.push_back({.kind = Field::Kind::PictureFile,
                                .name = "pictureFile",
                                .title = Tr::tr("Choose File…"),
                                .change = ofObject([](const Scene &scene, const SceneObject &object,
                                                      const FieldValue &value) {
                                    return setPictureFile(scene, object, value.text);
                                })});
        }
        if (const std::optional<int> ink = m_object.type == ObjectType::Picture
                                               ? iconColourOf(m_scene, m_object)
                                               : std::nullopt) {
            addColour("ink", Tr::tr("Colour"), CommandId::DrawPicture, *ink,
                      ofObject([](const Scene &scene, const SceneObject &object,
                                  const FieldValue &value) {
                          return setIconColour(scene, object, value.number);
                      }));
        }
        for (const char *name : {"AU.picture", "AJ.picture", "WD.animation"})
            promote(name);
    }

    void addColour(const QString &name, const QString &title, CommandId command, int entry,
                   FieldChange change)
    {
        m_fields.push_back({.kind = Field::Kind::Colour,
                            .name = name,
                            .title = title,
                            .help = hint(command),
                            .value = {entry},
                            .change = std::move(change)});
    }

    void addLook()
    {
        using enum CommandId;
        const bool isKey = downCodeArgument(m_main).has_value();
        const bool isBare = isKey && !m_main.data.isNull()
                            && labelOf(m_scene, m_scene.mainStep(m_object)).text.isEmpty()
                            && !takesIcon(m_scene, m_object);
        const std::optional<CommandId> setting =
            isBare ? std::nullopt : fontSettingOf(m_scene, m_object);
        if (Field *font = setting ? promote(
                              CommandTable::of(m_scene.model()).find(*setting)->letters + ".font")
                                  : nullptr) {
            std::erase_if(font->options, [this](const FieldOption &option) {
                return baseFontOf(m_scene.lines(), option.value) != option.value;
            });
            font->value = {baseFontOf(m_scene.lines(), font->value.number)};
            font->change = [id = *setting](const Scene &scene, const Objects &objects,
                                           const FieldValue &value) {
                return andThen(setFont(scene, objects, id, value.number), fitKeyIcon);
            };
        }
        const auto ofAll = [](auto edit) {
            return [edit](const Scene &scene, const Objects &objects, const FieldValue &value) {
                return objects.empty() ? Change{} : edit(scene, objects, value.number);
            };
        };
        const bool isText = m_object.type == ObjectType::Text
                            || m_object.type == ObjectType::TextBox
                            || m_object.type == ObjectType::ReadOut;
        if (const std::optional<int> ink = setting ? inkOf(m_scene, m_object) : std::nullopt)
            addColour("ink", isText ? Tr::tr("Colour") : Tr::tr("Text colour"),
                      isKey ? SetLabelColours : SetTextColours, *ink, ofAll(setInk));
        promote("FB.foreground", Tr::tr("Colour"));
        if (const std::optional<int> fill = fillOf(m_scene, m_object);
            m_object.type != ObjectType::Bargraph && (fill || m_main.id() == DrawTextBox))
            addColour("fill", isText ? Tr::tr("Background") : Tr::tr("Colour"),
                      isKey                       ? SetKeyColours
                      : isText                    ? SetTextColours
                      : m_main.id() == DrawBorder ? SetBorderColours
                                                  : m_main.id(),
                      fill.value_or(0), ofAll(setFill));
        if (m_object.type == ObjectType::Line || m_object.type == ObjectType::Rectangle) {
            promote("FG.foreground", Tr::tr("Colour"));
            promote("GZ.width", Tr::tr("Thickness across"));
            promote("GZ.height", Tr::tr("Thickness down"));
        }
        if (m_object.type == ObjectType::Border)
            promote("FR.outer", Tr::tr("Outline"));
        for (const char *name : {"AE.frame", "RR.frame", "RT.frame", "RM.pattern", "RO.pattern"})
            promote(name);
    }

    void addAlignment()
    {
        if (const std::optional<Alignment> alignment =
                takesIcon(m_scene, m_object) ? alignmentOf(m_scene, m_scene.mainStep(m_object))
                                             : std::nullopt) {
            m_fields.push_back({Field::Kind::Choice,
                                "alignment",
                                Tr::tr("Alignment"),
                                hint(m_main.id()),
                                {int(*alignment)},
                                {},
                                {{Tr::tr("Left"), 0}, {Tr::tr("Centre"), 1}, {Tr::tr("Right"), 2}},
                                ofObject([](const Scene &scene, const SceneObject &object,
                                            const FieldValue &value) {
                                    return setAlignment(scene, scene.mainStep(object),
                                                        Alignment(value.number));
                                })});
        }
        if (Field *position = promote("ZB.position", Tr::tr("Alignment"))) {
            position->kind = Field::Kind::Choice;
            position->options = positionOptions();
        }
        if (const std::vector<FieldOption> variants = variantOptions(m_scene.model(), m_main.id());
            variants.size() > 1) {
            const QString title = m_object.type == ObjectType::Bargraph  ? Tr::tr("Direction")
                                  : hasLabel(m_scene.mainStep(m_object)) ? Tr::tr("Alignment")
                                                                         : Tr::tr("Form");
            m_fields.push_back({Field::Kind::Choice,
                                "variant",
                                title,
                                hint(m_main.id()),
                                {int(m_main.id())},
                                {},
                                variants,
                                ofObject([](const Scene &scene, const SceneObject &object,
                                            const FieldValue &value) {
                                    return setVariant(scene, object, CommandId(value.number));
                                })});
        }
    }

    void addValues()
    {
        const QString own = m_main.spec->letters;
        promote(own + ".start", Tr::tr("Range from"));
        promote(own + ".end", Tr::tr("Range to"));
        promote("BA.value");
        promote("IA.value");
        if (const std::optional<bool> dims = dimsBacklight(m_scene, m_object)) {
            m_fields.push_back({Field::Kind::Choice,
                                "dims",
                                Tr::tr("Controls"),
                                hint(CommandId::DimWithBargraph),
                                {*dims ? 1 : 0},
                                {},
                                {{Tr::tr("The host"), 0}, {Tr::tr("The backlight"), 1}},
                                ofObject([](const Scene &scene, const SceneObject &gauge,
                                            const FieldValue &value) {
                                    return setDimsBacklight(scene, gauge, value.number != 0);
                                })});
        }
        promote(own + ".length", Tr::tr("Most characters"));
        promote("KS.box", Tr::tr("Types into"));
        if (m_object.type == ObjectType::Keyboard)
            m_fields.push_back({Field::Kind::KeyboardLayouts, "layouts", Tr::tr("Edit Layouts…")});
    }

    const Scene &m_scene;
    const Objects &m_objects;
    const SceneObject &m_object;
    const Command &m_main;
    Fields m_details;
    Fields m_fields;
};

} // namespace

Fields fieldsOf(const Scene &scene, const Objects &objects)
{
    if (objects.empty())
        return screenFields(scene);
    if (const Status unlocked = checkUnlocked(scene, objects); !unlocked)
        return {{Field::Kind::Note, "lock", unlocked.message()}};
    FieldList list(scene, objects);
    if (objects.size() == 1)
        return list.ofOne();
    const std::optional<int> call = selectedPart(scene, objects);
    return call ? list.ofPart(scene.steps()[*call].command().calledMacro()) : list.ofSeveral();
}

} // namespace edip
