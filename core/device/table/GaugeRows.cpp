#include "device/table/TableBuilder.h"

namespace edip::table {
namespace {

using enum CommandId;

Parameters valueRange()
{
    return number("start", Tr::tr("the value of an empty gauge"))
           + number("end", Tr::tr("the value of a full gauge"));
}

Parameters newValue()
{
    return number("value", Tr::tr("between its start and end values"));
}

void addBargraphs(TableBuilder &t)
{
    t.startGroup(Tr::tr("Bargraphs"));
    const bool mono = t.hasDialectOf240();
    const Parameters bar = number("bar", Tr::tr("bargraph number"), {1, t.model().maxBargraphs});
    const Parameters look =
        mono ? number("type", Tr::tr("0 bar, 1 bar in a box, 2 line, 3 line in a box"), {0, 3})
                   + number("style", Tr::tr("pattern of a bar, or width of a line"))
             : number("type",
                      Tr::tr("0 bar, 2 line, 4 border as bar, 6 border as line; add 1 for a box"),
                      {0, 7});
    const Parameters definition = bar + t.area() + valueRange() + look;
    t.add(SetBargraphColours, "FB", ColourModels, Tr::tr("Set the colours of new bargraphs"),
          twoColours() + colour("box", Tr::tr("colour of the box")), {8, 1, 8});
    t.add(SetBargraphPattern, "BM", ColourModels, Tr::tr("Select the pattern of new bargraphs"),
          t.pattern(), {0});
    t.add(SetBargraphBorder, "BE", ColourModels, Tr::tr("Select the border of new bargraphs"),
          border(), {1});
    t.add(SetBargraphLineWidth, "BB", ColourModels, Tr::tr("Set the line width of new bargraphs"),
          number("width", Tr::tr("pixels; 0 lets the display choose")), {0});
    t.add(DefineBargraphRight, "BR", AllModels, Tr::tr("Define a bargraph that grows to the right"),
          definition);
    t.add(DefineBargraphLeft, "BL", AllModels, Tr::tr("Define a bargraph that grows to the left"),
          definition);
    t.add(DefineBargraphUp, "BO", AllModels, Tr::tr("Define a bargraph that grows upwards"),
          definition);
    t.add(DefineBargraphDown, "BU", AllModels, Tr::tr("Define a bargraph that grows downwards"),
          definition);
    t.add(SetBargraphValue, "BA", AllModels, Tr::tr("Give a bargraph a new value"),
          bar + newValue());
    t.add(RedrawBargraph, mono ? "BZ" : "BN", AllModels, Tr::tr("Draw a bargraph again"), bar);
    t.add(SendBargraphValue, "BS", AllModels, Tr::tr("Send a bargraph's value to the host"), bar);
    t.add(DeleteBargraph, "BD", AllModels, Tr::tr("Forget a bargraph and its touch area"),
          bar + eraseFlag());
    t.add(SetBargraphValueColours, "FX", ColourModels,
          Tr::tr("Set the colours of bargraph readings"), twoColours(), {8, 1});
    t.add(SetBargraphValueFont, "BF", ColourModels, Tr::tr("Select the font of bargraph readings"),
          t.font(), {5});
    t.add(SetBargraphValueZoom, "BZ", ColourModels, Tr::tr("Enlarge bargraph readings"), t.zoom(),
          {1, 1});
    t.add(SetBargraphValueSpacing, "BY", ColourModels, Tr::tr("Space out bargraph readings"),
          t.spacing(), t.noSpacing());
    t.add(SetBargraphValueAngle, "BW", ColourModels, Tr::tr("Turn bargraph readings"), t.angle(),
          {0});
    t.add(ShowBargraphValue, "BX", ColourModels,
          Tr::tr("Show a bargraph's value as a reading that ends at a point"),
          bar + t.point() + valueScale());
}

void addInstruments(TableBuilder &t)
{
    t.startGroup(Tr::tr("Instruments"));
    const Parameters gauge =
        number("gauge", Tr::tr("one of the four instruments on the screen"), {1, 4});
    t.add(DefineInstrument, "IP", ColourModels, Tr::tr("Place a stored instrument"),
          gauge + t.point()
              + object(ObjectKind::Instrument, "instrument",
                       Tr::tr("number of the stored instrument"))
              + t.angle() + valueRange());
    t.add(SetInstrumentValue, "IA", ColourModels, Tr::tr("Give an instrument a new value"),
          gauge + newValue());
    t.add(RedrawInstrument, "IN", ColourModels, Tr::tr("Draw an instrument again"), gauge);
    t.add(SendInstrumentValue, "IS", ColourModels, Tr::tr("Send an instrument's value to the host"),
          gauge);
    t.add(DeleteInstrument, "ID", ColourModels, Tr::tr("Forget an instrument and its touch area"),
          gauge + eraseFlag());
    t.add(SetInstrumentValueColours, "FI", ColourModels,
          Tr::tr("Set the colours of instrument readings"), twoColours(), {8, 1});
    t.add(SetInstrumentValueFont, "IF", ColourModels,
          Tr::tr("Select the font of instrument readings"), t.font(), {5});
    t.add(SetInstrumentValueZoom, "IZ", ColourModels, Tr::tr("Enlarge instrument readings"),
          t.zoom(), {1, 1});
    t.add(SetInstrumentValueSpacing, "IY", ColourModels, Tr::tr("Space out instrument readings"),
          t.spacing(), t.noSpacing());
    t.add(SetInstrumentValueAngle, "IW", ColourModels, Tr::tr("Turn instrument readings"),
          t.angle(), {0});
    t.add(ShowInstrumentValue, "IX", ColourModels,
          Tr::tr("Show an instrument's value as a reading that ends at a point"),
          gauge + t.point() + valueScale());
}

} // namespace

void addGaugeRows(TableBuilder &t)
{
    addBargraphs(t);
    addInstruments(t);
}

} // namespace edip::table
