#include "device/table/TableBuilder.h"

namespace edip::table {
namespace {

using enum CommandId;

void addTerminal(TableBuilder &t)
{
    t.startGroup(Tr::tr("Terminal"));
    const Range columns{1, t.model().size.width() / 8};
    const Range lines{1, t.rows() / 8};
    const Parameters cell = number("column", Tr::tr("counted from 1"), columns)
                            + number("line", Tr::tr("counted from 1"), lines);
    t.add(SetTerminalColours, "FT", ColourModels, Tr::tr("Set the terminal's colours"),
          twoColours(), {8, 1});
    t.add(SetTerminalWindow, "TW", ColourModels,
          Tr::tr("Set the terminal's font and confine it to a window"),
          number("font", Tr::tr("1 is 8x8, 2 is 8x16"), {1, 2}) + cell
              + number("columns", Tr::tr("width in characters"), columns)
              + number("lines", Tr::tr("height in characters"), lines));
    t.add(MoveCursor, "TP", AllModels, Tr::tr("Move the cursor"), cell);
    t.add(ShowCursor, "TC", AllModels, Tr::tr("Show or hide the flashing cursor"), onOff(), {1});
    t.add(SaveCursor, "TS", AllModels, Tr::tr("Remember where the cursor is"));
    t.add(RestoreCursor, "TR", AllModels, Tr::tr("Move the cursor back to the remembered place"));
    t.add(HideTerminal, "TA", AllModels,
          Tr::tr("Switch the terminal off, so that it ignores text"));
    t.add(ShowTerminal, "TE", AllModels, Tr::tr("Switch the terminal on"));
    t.add(PrintText, "ZT", AllModels, Tr::tr("Write text to the terminal"),
          special(ParameterKind::TerminalText, "text", Tr::tr("may hold CR, LF and FF")));
    t.add(PrintVersion, "TV", AllModels, Tr::tr("Write the firmware version to the terminal"));
    t.add(PrintTitle, "TJ", ColourModels, Tr::tr("Write the project's title to the terminal"));
    t.add(PrintInterface, "TQ", ColourModels,
          Tr::tr("Write the interface settings to the terminal"));
    t.add(PrintInformation, "TI", ColourModels,
          Tr::tr("Clear the terminal and write version, title and checksum to it"));
}

void addDisplay(TableBuilder &t)
{
    t.startGroup(Tr::tr("Whole display"));
    t.add(SetDisplayColours, "FD", ColourModels, Tr::tr("Set the colours for filling and clearing"),
          twoColours(), {8, 1});
    t.add(DefineColour, "FP", ColourModels, Tr::tr("Change one colour of the palette"),
          number("colour", Tr::tr("palette entry"), {1, 32})
              + number("red", Tr::tr("the upper 5 bits count"))
              + number("green", Tr::tr("the upper 6 bits count"))
              + number("blue", Tr::tr("the upper 5 bits count")));
    t.add(ClearDisplay, "DL", AllModels, Tr::tr("Clear the display"));
    t.add(FillDisplay, "DS", AllModels, Tr::tr("Fill the display"));
    t.add(FillDisplayWithColour, "DF", ColourModels, Tr::tr("Fill the display with a colour"),
          colour("colour", Tr::tr("fill colour")));
    t.add(InvertDisplay, "DI", AllModels, Tr::tr("Invert the display"));
    t.add(HideDisplay, "DA", MonochromeModels, Tr::tr("Blank the display; drawing goes on unseen"));
    t.add(ShowDisplay, "DE", MonochromeModels, Tr::tr("Stop blanking the display"));
    t.add(ShowClipboard, "DC", MonochromeModels,
          Tr::tr("Show the clipboard; drawing goes on unseen"));
    t.add(ShowGraphics, "DN", MonochromeModels, Tr::tr("Stop showing the clipboard"));
    t.add(SetOrientation, "DO", ModelId::Tft43,
          Tr::tr("Turn the coordinate system to suit the mounting"), t.angle(), {0});
}

void addText(TableBuilder &t)
{
    t.startGroup(Tr::tr("Text"));
    const bool mono = t.hasDialectOf240();
    const Parameters text = special(
        ParameterKind::Text, "text",
        mono ? Tr::tr(
            "| starts a line, ~text~ and @text@ flash, \\ takes the next character as it is")
             : Tr::tr("| starts a line, \\ takes the next character as it is"));
    t.add(SetTextColours, "FZ", ColourModels, Tr::tr("Set the text colours"), twoColours(), {8, 0});
    t.add(SetTextFont, "ZF", AllModels, Tr::tr("Select the font for text"), t.font(),
          {mono                             ? 0
           : t.model().id == ModelId::Tft43 ? 5
                                            : 3});
    t.add(SetTextZoom, "ZZ", AllModels, Tr::tr("Enlarge text"), t.zoom(), {1, 1});
    t.add(SetTextSpacing, "ZY", AllModels, Tr::tr("Space out text"), t.spacing(), t.noSpacing());
    t.add(SetSpaceWidth, "ZJ", ColourModels, Tr::tr("Set the width of a space"),
          number("width", Tr::tr("0 as in the font, 1 like a digit, else pixels")), {0});
    t.add(SetTextAngle, "ZW", AllModels, Tr::tr("Turn text"), t.angle(), {0});
    t.add(SetTextMode, "ZV", MonochromeModels,
          Tr::tr("Set how text combines with what is under it"), linkMode(), {4});
    t.add(SetTextFlashing, "ZB", MonochromeModels, Tr::tr("Make text flash"), flashMode(), {0});
    t.add(SetStringCode, "ST", ColourModels,
          Tr::tr("Choose the code after which a text lists stored strings"),
          number("code", Tr::tr("0 for none")), {0});
    t.add(DrawTextLeft, "ZL", AllModels, Tr::tr("Draw text that starts at a point"),
          t.point() + text);
    t.add(DrawTextCentred, "ZC", AllModels, Tr::tr("Draw text centred on a point"),
          t.point() + text);
    t.add(DrawTextRight, "ZR", AllModels, Tr::tr("Draw text that ends at a point"),
          t.point() + text);
    t.add(DrawTextBox, "ZB", ColourModels,
          Tr::tr("Fill an area with the text background and place text in it"),
          t.area() + number("position", Tr::tr("1 top left to 9 bottom right, row by row"), {1, 9})
              + text);
}

void addLines(TableBuilder &t)
{
    t.startGroup(Tr::tr("Points and lines"));
    const Parameters step = number("step", Tr::tr("0..127 pixels; add 128 to go backwards"));
    const auto values = [&t](const char *name) {
        Parameters list = special(ParameterKind::NumberList, name, Tr::tr("up to 255 coordinates"));
        list.front().width = t.model().coordinateBytes;
        return list;
    };
    t.add(SetLineColours, "FG", ColourModels, Tr::tr("Set the line colours"), twoColours(), {8, 1});
    t.add(SetLineThickness, "GZ", AllModels,
          Tr::tr("Set the size of points and the thickness of lines"),
          number("width", Tr::tr("in pixels"), {1, 15})
              + number("height", Tr::tr("in pixels"), {1, 15}),
          {1, 1});
    t.add(SetLineMode, "GV", MonochromeModels,
          Tr::tr("Set how lines combine with what is under them"),
          number("mode", Tr::tr("1 set, 2 delete, 3 invert"), {1, 3}), {1});
    t.add(SetLinePattern, "GM", ColourModels, Tr::tr("Select a pattern for lines"), t.pattern(),
          {0});
    t.add(DrawPoint, "GP", AllModels, Tr::tr("Draw a point"), t.point());
    t.add(DrawLine, "GD", AllModels, Tr::tr("Draw a line"), t.area());
    t.add(DrawRectangle, "GR", AllModels, Tr::tr("Draw the outline of a rectangle"), t.area());
    t.add(SetLineStart, "GS", ColourModels,
          Tr::tr("Set the point from which lines and graphs go on"), t.point());
    t.add(ContinueLine, "GW", AllModels, Tr::tr("Draw a line on from the last point"), t.point());
    t.add(DrawGraphAlongX, "GX", ColourModels,
          Tr::tr("Draw a graph of y values, in equal steps along x"), step + values("y..."));
    t.add(DrawGraphAlongY, "GY", ColourModels,
          Tr::tr("Draw a graph of x values, in equal steps along y"), step + values("x..."));
}

void addAreas(TableBuilder &t)
{
    t.startGroup(Tr::tr("Areas"));
    t.add(ClearArea, "RL", AllModels, Tr::tr("Clear an area"), t.area());
    t.add(FillArea, "RS", AllModels, Tr::tr("Fill an area"), t.area());
    t.add(FillAreaWithColour, "RF", ColourModels, Tr::tr("Fill an area with a colour"),
          t.area() + colour("colour", Tr::tr("fill colour")));
    t.add(InvertArea, "RI", AllModels, Tr::tr("Invert an area"), t.area());
    t.add(CopyArea, "RC", ColourModels, Tr::tr("Copy an area to another place"),
          t.area() + t.point("3"));
    t.add(SetPatternColours, "FM", ColourModels, Tr::tr("Set the colours of two-colour patterns"),
          twoColours(), {8, 1});
    t.add(FillAreaWithPattern, "RM", AllModels, Tr::tr("Lay a pattern over an area"),
          t.area() + t.pattern());
    t.add(DrawPatternBox, "RO", AllModels, Tr::tr("Draw a rectangle filled with a pattern"),
          t.area() + t.pattern());
    t.add(DrawFrame, "RR", MonochromeModels, Tr::tr("Draw a frame over what is there"),
          t.area() + frame());
    t.add(DrawFrameBox, "RT", MonochromeModels, Tr::tr("Draw a frame and clear its inside"),
          t.area() + frame());
    t.add(SetBorderColours, "FR", ColourModels, Tr::tr("Set the colours of borders"),
          borderColours(), {8, 1, 1});
    t.add(SetBorder, "RE", ColourModels, Tr::tr("Select the border that #RR draws"),
          border() + t.angle(), {1, 0});
    t.add(DrawBorder, "RR", ColourModels, Tr::tr("Draw the selected border around an area"),
          t.area());
}

void addFlashing(TableBuilder &t)
{
    t.startGroup(Tr::tr("Flashing"));
    t.add(StopFlashing, "QL", MonochromeModels, Tr::tr("Stop an area from flashing"), t.area());
    t.add(FlashInverted, "QI", MonochromeModels, Tr::tr("Make an area alternate with its inverse"),
          t.area());
    t.add(FlashWithPattern, "QM", MonochromeModels, Tr::tr("Make an area alternate with a pattern"),
          t.area() + t.pattern());
    t.add(SetFlashTime, "QZ", MonochromeModels, Tr::tr("Set the pace of flashing"),
          number("time", Tr::tr("tenths of a second for each phase; 0 stops it"), {0, 15}), {6});
}

} // namespace

void addDrawingRows(TableBuilder &t)
{
    addTerminal(t);
    addDisplay(t);
    addText(t);
    addLines(t);
    addAreas(t);
    addFlashing(t);
}

} // namespace edip::table
