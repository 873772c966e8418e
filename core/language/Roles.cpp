#include "language/Roles.h"

#include "device/CommandTable.h"
#include "device/Tr.h"

#include <QDir>
#include <QRegularExpression>

namespace edip {
namespace {

QString pathInArgument(const QString &argument)
{
    return QDir::cleanPath(
        argument.mid(1, argument.size() - 2).trimmed().toLower().replace('\\', '/'));
}

} // namespace

const std::vector<NamedRole> &colourRoles()
{
    static const std::vector<NamedRole> roles = {
        {ColourRole::Background, "Background", Tr::tr("Background")},
        {ColourRole::Surface, "Surface", Tr::tr("Surface")},
        {ColourRole::Control, "Control", Tr::tr("Keys")},
        {ColourRole::Line, "Line", Tr::tr("Lines", "drawn ones, not those of a text")},
        {ColourRole::Muted, "Muted", Tr::tr("Muted text")},
        {ColourRole::Text, "Text", Tr::tr("Text")},
        {ColourRole::Accent, "Accent", Tr::tr("Accent")},
        {ColourRole::Selected, "Selected", Tr::tr("Pressed keys")},
        {ColourRole::Warning, "Warning", Tr::tr("Warning")},
    };
    return roles;
}

const NamedRole *roleNamed(QStringView name)
{
    const auto role = std::ranges::find_if(colourRoles(), [name](const NamedRole &each) {
        return name.compare(each.name, Qt::CaseInsensitive) == 0;
    });
    return role == colourRoles().end() ? nullptr : &*role;
}

QString nameOf(FontRole role)
{
    static const QStringList names = {"SmallFont", "BodyFont", "TitleFont", "HugeFont"};
    return names.at(static_cast<int>(role));
}

std::vector<ThemeAsset> themeAssets(const Model &model)
{
    using enum FontRole;
    const int first = std::min(201, model.maxFontNumber - 3);
    std::vector<ThemeAsset> assets;
    for (const FontRole role : {Small, Body, Title, Huge})
        assets.push_back({nameOf(role), {ObjectKind::Font, first + static_cast<int>(role)}});

    // Menus use the body font, but take only fonts with low numbers. Themes of release 088a8ff have
    // it among the other fonts, so that number counts too.
    if (const CommandSpec *menuFont = CommandTable::of(model).find(CommandId::SetMenuFont)) {
        int &body = assets[static_cast<int>(Body)].key.number;
        if (const int highest = menuFont->parameters.front().range.maximum; body > highest)
            assets.push_back({nameOf(Body), {ObjectKind::Font, std::exchange(body, highest)}});
    }
    if (!model.hasBuiltInShapes)
        assets.push_back({TabShape, {ObjectKind::Border, 203}});
    return assets;
}

QStringList themeColourNames(const Model &model)
{
    QStringList names;
    for (const NamedRole &role : colourRoles())
        names << role.name << role.name + RgbSuffix;
    return model.hasColour() ? names : QStringList();
}

QString iconPath(const QString &icon)
{
    return "icons/" + icon + ".svg";
}

QString iconInArgument(const QString &argument)
{
    static const QRegularExpression form(R"(^icons/(\w+)\.svg$)");
    return form.match(pathInArgument(argument)).captured(1);
}

QString dialPath(int side)
{
    return QString("pictures/dial-%1.i16").arg(side);
}

bool isDialArgument(const QString &argument)
{
    return pathInArgument(argument).startsWith("pictures/dial-");
}

} // namespace edip
