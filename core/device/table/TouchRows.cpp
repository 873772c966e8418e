#include "device/table/TableBuilder.h"

namespace edip::table {
namespace {

using enum CommandId;

void addKeyStyles(TableBuilder &t)
{
    t.startGroup(Tr::tr("Look of keys"));
    t.add(SetKeyFrame, "AE", MonochromeModels, Tr::tr("Select the frame of new keys"), frame(),
          {1});
    t.add(SetKeyBorder, "AE", ColourModels, Tr::tr("Select the border of new keys"),
          border() + t.angle(), {1, 0});
    t.add(SetKeyColours, "FE", ColourModels, Tr::tr("Set the border colours of new keys"),
          keyColours(), {8, 1, 2, 8, 1, 7});
    t.add(SetKeyButton, "AC", ColourModels, Tr::tr("Select the button picture of new keys"),
          object(ObjectKind::Button, "button", Tr::tr("button number")) + t.angle() + t.zoom(),
          {1, 0, 1, 1});
    t.add(SetButtonColours, "FC", ColourModels, Tr::tr("Set the colours of two-colour buttons"),
          twoColours() + colour("pressedForeground", Tr::tr("set pixels while pressed"))
              + colour("pressedBackground", Tr::tr("other pixels while pressed")),
          {8, 1, 8, 1});
    t.add(SetLabelColours, "FA", ColourModels, Tr::tr("Set the colours of key labels"),
          labelColours(), {8, 1});
    t.add(SetLabelFont, "AF", AllModels, Tr::tr("Select the font of key labels"), t.font(),
          {t.hasDialectOf240() ? 0 : 5});
    t.add(SetLabelZoom, "AZ", AllModels, Tr::tr("Enlarge key labels"), t.zoom(), {1, 1});
    t.add(SetLabelSpacing, "AY", AllModels, Tr::tr("Space out key labels"), t.spacing(),
          t.noSpacing());
    t.add(SetLabelAngle, "AW", AllModels, Tr::tr("Turn key labels"), t.angle(), {0});
    t.add(SetLabelOffset, "AO", ColourModels, Tr::tr("Shift the label of a pressed key"),
          labelOffset(), {0, 0});
}

void addTouchAreas(TableBuilder &t)
{
    t.startGroup(Tr::tr("Touch areas"));
    const Parameters codes = special(ParameterKind::ReturnCode, "down",
                                     Tr::tr("touch macro or code on pressing; 0 for none"))
                             + special(ParameterKind::ReturnCode, "up",
                                       Tr::tr("touch macro or code on release; 0 for none"));
    const Parameters label = special(
        ParameterKind::Text, "label",
        t.hasDialectOf240()
            ? Tr::tr("a first C, L or R aligns it; | starts a line")
            : Tr::tr("a first C, L or R aligns it; | starts a line, ~ the label while pressed"));
    const Parameters picture = object(ObjectKind::Picture, "picture", Tr::tr("picture number"));
    const Parameters pen = number("thickness", Tr::tr("of the line, in pixels"), {1, 15});
    t.add(SetRadioGroup, "AR", AllModels,
          Tr::tr("Put new switches in a group of which only one is on"),
          number("group", Tr::tr("0 for no group")), {0});
    t.add(DefineTouchKey, "AT", AllModels, Tr::tr("Define a key"), t.area() + codes + label);
    t.add(DefineTouchSwitch, "AK", AllModels,
          Tr::tr("Define a switch, which each touch turns on or off"), t.area() + codes + label);
    t.add(DefinePictureKey, "AU", MonochromeModels, Tr::tr("Define a key from a picture"),
          t.point() + picture + codes + label);
    t.add(DefinePictureSwitch, "AJ", MonochromeModels, Tr::tr("Define a switch from a picture"),
          t.point() + picture + codes + label);
    t.add(DefineButtonKey, "AU", ColourModels, Tr::tr("Define a key from the selected button"),
          t.point() + codes + label);
    t.add(DefineButtonSwitch, "AJ", ColourModels,
          Tr::tr("Define a switch from the selected button"), t.point() + codes + label);
    t.add(
        DefineMenuKey, "AM", ModelsWithMenus, Tr::tr("Define a key that opens a menu"),
        t.area()
            + special(ParameterKind::ReturnCode, "down",
                      Tr::tr("touch macro or code on opening; 0 for none"))
            + special(ParameterKind::ReturnCode, "up",
                      Tr::tr("touch macro or code on cancelling; 0 for none"))
            + number("first", Tr::tr("menu macro or code of the first item; the others follow"))
            + special(
                ParameterKind::Text, "text",
                Tr::tr(
                    "direction (U down, O up, L, R), alignment (C, L, R), then label|item|item")));
    t.add(DefineDrawingArea, "AD", AllModels, Tr::tr("Define an area in which a finger draws"),
          t.area()
              + (t.hasDialectOf240() ? pen : pen + colour("colour", Tr::tr("colour of the line"))));
    t.add(DefineFreeArea, "AH", AllModels,
          Tr::tr("Define an area that reports every touch with its place"), t.area());
    t.add(TouchBargraph, "AB", AllModels, Tr::tr("Let a finger set a bargraph"),
          number("bar", Tr::tr("bargraph number"), {1, t.model().maxBargraphs}));
    t.add(TouchInstrument, "A+", ColourModels, Tr::tr("Let a finger set an instrument"),
          number("gauge", Tr::tr("one of the four instruments on the screen"), {1, 4}));
}

void addTouchControl(TableBuilder &t)
{
    t.startGroup(Tr::tr("Touch control"));
    const Parameters code = number("code", Tr::tr("its down or up code"));
    t.add(EnableTouch, "AA", AllModels, Tr::tr("Switch the touch panel on or off"), onOff(), {1});
    t.add(SetKeyInversion, "AI", AllModels, Tr::tr("Show keys as pressed while they are touched"),
          onOff(), {1});
    t.add(SetKeyBeep, "AS", AllModels, Tr::tr("Beep when a key is touched"), onOff(), {1});
    t.add(SetKeyVibration, "A*", ModelId::Tft70, Tr::tr("Vibrate when a key is touched"),
          number("strength", Tr::tr("0 off, 1 weak to 3 strong"), {0, 3}), {0});
    t.add(SetTouchSound, "A-", ModelId::Tft70, Tr::tr("Choose the sound for a kind of touch area"),
          number("kind",
                 Tr::tr("0 all, 1 key, 2 switch, 3 bargraph, 4 instrument, 5 drawing area, 6 free "
                        "area, 7 menu key, 8 menu item, 9 keyboard, 10 edit box"),
                 {0, 10})
              + number("sound", Tr::tr("0 for none; 255 keeps it"), {0, 80}, {255})
              + number("volume", Tr::tr("255 keeps it"), {0, 7}, {255}));
    t.add(SetValueReporting, "AQ", AllModels,
          Tr::tr("Choose when a value set by touch goes to the host"),
          number("when", Tr::tr("0 never, 1 on release, 2 on every change"), {0, 2}), {1});
    t.add(InvertKey, "AN", AllModels, Tr::tr("Swap the pressed and the normal look of a key"),
          code);
    t.add(SetSwitch, "AP", AllModels, Tr::tr("Turn a switch on or off"), code + onOff());
    t.add(SendSwitchState, "AX", AllModels, Tr::tr("Send a switch's state to the host"), code);
    t.add(SendRadioGroupState, "AG", AllModels,
          Tr::tr("Send the code of a group's active switch to the host"),
          number("group", Tr::tr("group number"), {1, 255}));
    t.add(DeleteTouchByCode, "AL", AllModels, Tr::tr("Remove touch areas by their code"),
          number("code", Tr::tr("down or up code; 0 for all areas")) + eraseFlag());
    t.add(DeleteTouchAt, "AV", AllModels, Tr::tr("Remove the touch area at a point"),
          t.point() + eraseFlag());
    t.add(AdjustTouch, t.hasDialectOf240() ? "@" : "A@", AllModels,
          Tr::tr("Start the adjustment of the touch panel"));
}

void addMenus(TableBuilder &t)
{
    t.startGroup(Tr::tr("Menus"));
    t.add(SetMenuColours, "FN", ModelId::Tft70, Tr::tr("Set the colours of menus"),
          twoColours() + colour("frame", Tr::tr("colour of the frame")), {8, 1, 8});
    Parameters menuFont = t.font();
    menuFont.front().range.maximum = t.hasDialectOf240() ? 15 : 31;
    t.add(SetMenuFont, "NF", ModelsWithMenus, Tr::tr("Select the font of menus"), menuFont,
          {t.hasDialectOf240() ? 0 : 5});
    t.add(SetMenuZoom, "NZ", ModelsWithMenus, Tr::tr("Enlarge menus"), t.zoom(), {1, 1});
    t.add(SetMenuSpacing, "NY", ModelsWithMenus, Tr::tr("Space out menus"), t.spacing(),
          t.noSpacing());
    t.add(SetMenuAngle, "NW", ModelsWithMenus, Tr::tr("Turn menus"), t.angle(), {0});
    t.add(SetMenuOpening, "NT", ModelsWithMenus,
          Tr::tr("Choose who opens the menu of a touched key"),
          number("mode", Tr::tr("0 ask the host, 1 the display, 2 open the requested menu now"),
                 {0, 2}),
          {1});
    t.add(ShowMenu, "ND", ModelsWithMenus, Tr::tr("Show a menu that commands operate"),
          t.point() + number("item", Tr::tr("the selected item, counted from 1"))
              + special(ParameterKind::Text, "items", Tr::tr("separated by |")));
    t.add(SelectNextItem, "NN", ModelsWithMenus, Tr::tr("Select the next menu item"));
    t.add(SelectPreviousItem, "NP", ModelsWithMenus, Tr::tr("Select the previous menu item"));
    t.add(CloseMenuAndSend, "NS", ModelsWithMenus,
          Tr::tr("Close the menu and send the selected item to the host"));
    t.add(CloseMenuAndRun, "NM", ModelsWithMenus,
          Tr::tr("Close the menu and run the selected item's menu macro"),
          number("first", Tr::tr("menu macro of the first item; the others follow")));
    t.add(CancelMenu, "NA", ModelsWithMenus, Tr::tr("Close the menu without a choice"));
}

} // namespace

void addTouchRows(TableBuilder &t)
{
    addKeyStyles(t);
    addTouchAreas(t);
    addTouchControl(t);
    addMenus(t);
}

} // namespace edip::table
