#include "canvas/Names.h"
#include "canvas/parts/Placings.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/properties/Fields.h"
#include "canvas/properties/ShownNames.h"
#include "canvas/themes/ThemeFonts.h"
#include "design/ScreenMacros.h"

namespace edip {
namespace {

void addBackgroundFields(Fields &fields, const Scene &scene)
{
    if (const std::optional<int> colour = backgroundColourOf(scene)) {
        fields.push_back({.kind = Field::Kind::Colour,
                          .name = "background",
                          .title = Tr::tr("Background"),
                          .help = commandHint(scene.model(), CommandId::FillDisplayWithColour),
                          .value = {*colour},
                          .change = [](const Scene &now, const Objects &, const FieldValue &value) {
                              return setBackgroundColour(now, value.number);
                          }});
    }
    const FieldChange setPicture = [](const Scene &now, const Objects &, const FieldValue &value) {
        return setBackgroundPicture(now, value.text);
    };
    fields.push_back(buttonField("backgroundPicture", Tr::tr("Background Picture…"), setPicture,
                                 Field::Kind::PictureFile));
    if (backgroundPictureOf(scene))
        fields.push_back(
            buttonField("noBackgroundPicture", Tr::tr("Remove Background Picture"), setPicture));
}

void addThemeFields(Fields &fields, const std::vector<QRgb> &colours)
{
    fields.push_back(
        {Field::Kind::Heading, "theme", Tr::tr("Colours of all screens"), "theme.kmi"});
    for (std::size_t i = 0; i < colours.size(); ++i) {
        const NamedRole &role = colourRoles()[i];
        fields.push_back({.kind = Field::Kind::Rgb,
                          .name = role.name + RgbSuffix,
                          .title = role.title,
                          .help = role.name + RgbSuffix,
                          .value = {static_cast<int>(colours[i])},
                          .change = [i](const Scene &now, const Objects &,
                                        const FieldValue &value) -> Result<Change> {
                              std::vector<QRgb> all = now.theme().colours;
                              all.resize(colourRoles().size());
                              all[i] = static_cast<QRgb>(value.number);
                              return setThemeColours(now, all);
                          }});
    }
}

void addTypefaceFields(Fields &fields, const Design &design)
{
    const std::vector<ThemeTypeface> typefaces = typefacesAtHand(design);
    std::vector<FieldOption> options;
    options.reserve(typefaces.size());
    for (const ThemeTypeface &each : typefaces)
        options.push_back({each.title, static_cast<int>(options.size())});
    fields.push_back(
        {Field::Kind::Heading, "themeFonts", Tr::tr("Type of all screens"), "theme.kmi"});
    fields.push_back(choiceField(
        "typeface", Tr::tr("Typeface"),
        Tr::tr("Design > Theme also offers font files and installed typefaces."), 0, options,
        [typefaces](const Scene &now, const Objects &, const FieldValue &value) {
            return setThemeTypeface(now, typefaces.at(value.number));
        }));
}

} // namespace

Fields screenFields(const Scene &scene)
{
    if (scene.openedPlacing()) {
        const auto rename = [](const Scene &now, const Objects &, const FieldValue &value) {
            return now.openedPlacing() ? renamePart(now, now.target(), value.text) : Change{};
        };
        return {{Field::Kind::Heading, "part", Tr::tr("Part")},
                textField("name", Tr::tr("Name"), scene.design().nameOf(scene.target()), rename),
                {Field::Kind::Note, "hint",
                 Tr::tr("Select an object, or place one from the palette.")}};
    }
    const bool clears = clearsDisplay(scene.build(), scene.macro());
    Fields fields = {{Field::Kind::Heading, "screen", clears ? Tr::tr("Screen") : Tr::tr("Part")}};
    const auto rename = [](const Scene &now, const Objects &, const FieldValue &value) {
        return setName(now, now.macro(), value.text);
    };
    if (scene.macro().kind != ObjectKind::SystemMacro)
        fields.push_back(
            textField("name", Tr::tr("Name"), shownNameOf(scene.design(), scene.macro()), rename));
    if (clears && !scene.design().sourceOf(scene.macro()).isPopup())
        addBackgroundFields(fields, scene);
    fields.push_back(
        {Field::Kind::Note, "hint", Tr::tr("Select an object, or place one from the palette.")});
    if (const std::vector<QRgb> colours = scene.theme().colours; !colours.empty())
        addThemeFields(fields, colours);
    if (typefaceOf(scene.design()))
        addTypefaceFields(fields, scene.design());
    return fields;
}

} // namespace edip
