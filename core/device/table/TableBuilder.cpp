#include "device/table/TableBuilder.h"

#include <algorithm>

namespace edip::table {

Parameters operator+(Parameters first, const Parameters &second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

void TableBuilder::add(CommandId id, const char *letters, ModelSet models, const QString &help,
                       const Parameters &parameters, const Defaults &defaults, CommandUse use)
{
    if (!m_model.isIn(models))
        return;
    CommandSpec command{id, letters, m_group, help, parameters, use};
    for (std::size_t i = 0; i < defaults.size(); ++i)
        command.parameters.at(i).defaultValue = defaults[i];
    m_commands.push_back(std::move(command));
}

CommandSpec &TableBuilder::rowOf(const char *letters)
{
    const auto row = std::ranges::find(m_commands, QByteArray(letters), &CommandSpec::letters);
    return m_commands.at(row - m_commands.begin());
}

void TableBuilder::since(ModelId model, FirmwareVersion version,
                         std::initializer_list<const char *> rows)
{
    if (model != m_model.id)
        return;
    for (const char *letters : rows)
        rowOf(letters).since = version;
}

void TableBuilder::valueSince(ModelId model, FirmwareVersion version, const char *row, int value)
{
    if (model == m_model.id)
        rowOf(row).laterValue = {value, version};
}

int TableBuilder::rows() const
{
    return m_model.canTurn ? m_model.size.width() : m_model.size.height();
}

Parameters TableBuilder::point(const QString &suffix) const
{
    return {{.name = 'x' + suffix,
             .help = Tr::tr("pixels from the left"),
             .kind = ParameterKind::X,
             .range = {0, m_model.size.width() - 1},
             .width = m_model.coordinateBytes},
            {.name = 'y' + suffix,
             .help = Tr::tr("pixels from the top"),
             .kind = ParameterKind::Y,
             .range = {0, rows() - 1},
             .width = m_model.coordinateBytes}};
}

Parameters TableBuilder::area() const
{
    return point("1") + point("2");
}

Parameters TableBuilder::zoom() const
{
    const Range range{1, m_model.maxZoom};
    return number("zoomX", Tr::tr("factor for the width"), range)
           + number("zoomY", Tr::tr("factor for the height"), range);
}

Parameters TableBuilder::angle() const
{
    return number("angle", Tr::tr("quarter turns, anticlockwise"), {0, hasDialectOf240() ? 1 : 3});
}

Parameters TableBuilder::font(const char *name, const QString &help) const
{
    return object(ObjectKind::Font, name,
                  help.isEmpty() ? Tr::tr("font number; 0 is the terminal's font") : help,
                  {0, m_model.maxFontNumber});
}

Parameters TableBuilder::pattern() const
{
    if (hasDialectOf240())
        return number("pattern", Tr::tr("built-in pattern; 0 is empty, 1 solid"), {0, 15});
    return object(ObjectKind::Pattern, "pattern", Tr::tr("pattern number; 0 for none"));
}

Parameters TableBuilder::spacing() const
{
    if (hasDialectOf240())
        return number("gap", Tr::tr("pixels between two lines"), {0, 15});
    return number("width", Tr::tr("pixels added beside each character"), {0, 15})
           + number("height", Tr::tr("pixels added above and below each line"), {0, 15});
}

Defaults TableBuilder::noSpacing() const
{
    return hasDialectOf240() ? Defaults{0} : Defaults{0, 0};
}

Parameters number(const char *name, const QString &help, Range range,
                  const std::vector<int> &specialValues)
{
    return {{.name = name, .help = help, .range = range, .specialValues = specialValues}};
}

Parameters wide(const char *name, const QString &help, Range range, int width)
{
    return {{.name = name, .help = help, .range = range, .width = width}};
}

Parameters special(ParameterKind kind, const char *name, const QString &help)
{
    return {{.name = name, .help = help, .kind = kind}};
}

Parameters object(ObjectKind kind, const char *name, const QString &help, Range range)
{
    return {{.name = name,
             .help = help,
             .kind = ParameterKind::Object,
             .range = range,
             .object = kind}};
}

Parameters onOff()
{
    return number("on", Tr::tr("0 off, 1 on"), {0, 1});
}

Parameters eraseFlag()
{
    return number("erase", Tr::tr("0 leaves the pixels, 1 erases them"), {0, 1});
}

Parameters tenths(const char *name, const QString &help)
{
    return number(name, Tr::tr("%1, in tenths of a second").arg(help));
}

Parameters colour(const char *name, const QString &help)
{
    return {{.name = name,
             .help = Tr::tr("%1; 0 is transparent, 255 keeps the colour").arg(help),
             .kind = ParameterKind::Colour,
             .range = {0, 32},
             .specialValues = {255}}};
}

Parameters twoColours()
{
    return colour("foreground", Tr::tr("colour of set pixels"))
           + colour("background", Tr::tr("colour of the other pixels"));
}

Parameters borderColours()
{
    return colour("outer", Tr::tr("colour of the outer line"))
           + colour("inner", Tr::tr("colour of the inner line"))
           + colour("fill", Tr::tr("colour of the inside"));
}

Parameters keyColours()
{
    return borderColours() + colour("pressedOuter", Tr::tr("outer line while pressed"))
           + colour("pressedInner", Tr::tr("inner line while pressed"))
           + colour("pressedFill", Tr::tr("inside while pressed"));
}

Parameters labelColours()
{
    return colour("normal", Tr::tr("colour at rest"))
           + colour("pressed", Tr::tr("colour while pressed"));
}

Parameters labelOffset()
{
    return number("dx", Tr::tr("0..7 pixels to the right; add 8 for left"), {0, 15})
           + number("dy", Tr::tr("0..7 pixels down; add 8 for up"), {0, 15});
}

Parameters border()
{
    return object(ObjectKind::Border, "border", Tr::tr("border number; 0 for none"));
}

Parameters frame()
{
    return number("frame", Tr::tr("built-in frame; even ones are filled, 0 is none"), {0, 18});
}

Parameters linkMode()
{
    return number("mode", Tr::tr("1 set, 2 delete, 3 invert, 4 replace, 5 replace inverted"),
                  {1, 5});
}

Parameters flashMode()
{
    return number("flashing", Tr::tr("0 steady, 1 on and off, 2 normal and inverted"), {0, 2});
}

Parameters valueScale()
{
    return special(ParameterKind::Text, "scale",
                   Tr::tr("two values and what each reads as, like \"0=-5.0;200=35.0\""));
}

} // namespace edip::table
