#include "device/table/TableBuilder.h"

namespace edip::table {
namespace {

using enum CommandId;

void addEditBoxes(TableBuilder &t)
{
    t.startGroup(Tr::tr("Edit boxes"));
    const Parameters box = number("box", Tr::tr("edit box number"), {1, 15});
    const Parameters boxOrAll = number("box", Tr::tr("edit box number; 0 for all"), {0, 15});
    const Parameters definition =
        box + number("length", Tr::tr("most characters; 0 for no limit")) + t.area()
        + special(ParameterKind::Text, "text", Tr::tr("the text to start with"));
    t.add(SetEditBorderColours, "FQ", ModelId::Tft70,
          Tr::tr("Set the border colours of new edit boxes"), borderColours(), {8, 1, 1});
    t.add(SetEditTextColours, "FH", ModelId::Tft70,
          Tr::tr("Set the text colours of new edit boxes"),
          twoColours() + colour("activeForeground", Tr::tr("text while active"))
              + colour("activeBackground", Tr::tr("background while active")),
          {8, 1, 1, 8});
    t.add(SetEditMargins, "EO", ModelId::Tft70,
          Tr::tr("Set the space between an edit box's border and its text field"),
          number("left", Tr::tr("in pixels")) + number("top", Tr::tr("in pixels"))
              + number("right", Tr::tr("in pixels")) + number("bottom", Tr::tr("in pixels")),
          {0, 0, 0, 0});
    t.add(SetEditFont, "EF", ModelId::Tft70, Tr::tr("Select the font of new edit boxes"), t.font(),
          {5});
    t.add(SetEditBorder, "EE", ModelId::Tft70, Tr::tr("Select the border of new edit boxes"),
          border(), {1});
    t.add(SetEditBackground, "EH", ModelId::Tft70,
          Tr::tr("Keep what new edit boxes cover, on the clipboard layer"), onOff(), {0});
    t.add(DefineEditBoxLeft, "EL", ModelId::Tft70,
          Tr::tr("Define an edit box with its text on the left"), definition);
    t.add(DefineEditBoxCentred, "EC", ModelId::Tft70,
          Tr::tr("Define an edit box with its text centred"), definition);
    t.add(DefineEditBoxRight, "ER", ModelId::Tft70,
          Tr::tr("Define an edit box with its text on the right"), definition);
    t.add(DeleteEditBox, "ED", ModelId::Tft70, Tr::tr("Forget an edit box"),
          boxOrAll + eraseFlag());
    t.add(TouchEditBox, "ET", ModelId::Tft70, Tr::tr("Let a finger activate an edit box"),
          box
              + object(ObjectKind::TouchMacro, "activated",
                       Tr::tr("touch macro on activation; 0 for none"))
              + object(ObjectKind::TouchMacro, "deactivated",
                       Tr::tr("touch macro on deactivation; 0 for none")));
    t.add(SetPasswordCharacter, "EP", ModelId::Tft70,
          Tr::tr("Hide an edit box's text behind one character"),
          box + number("character", Tr::tr("its code; 0 shows the text")));
    t.add(ActivateEditBox, "EA", ModelId::Tft70, Tr::tr("Choose the edit box that takes input"),
          number("box", Tr::tr("edit box number; 0 for none"), {0, 15}));
    t.add(SendEditText, "EG", ModelId::Tft70, Tr::tr("Send an edit box's text to the host"),
          boxOrAll);
    t.add(TypeCharacter, "EB", ModelId::Tft70,
          Tr::tr("Type one character into the active edit box"),
          number("code", Tr::tr("a character, or 8 backspace, 10 cancel, 12 clear, 13 send")));
    t.add(TypeText, "ES", ModelId::Tft70, Tr::tr("Type text into the active edit box"),
          special(ParameterKind::Text, "text", Tr::tr("the characters")));
}

void addKeyboards(TableBuilder &t)
{
    t.startGroup(Tr::tr("Keyboards"));
    const Parameters layout = number("layout", Tr::tr("layout number"), {1, 4});
    t.add(SetKeyboardColours, "FK", ModelId::Tft70,
          Tr::tr("Set the border colours of character keys"), keyColours(), {8, 1, 2, 8, 1, 7});
    t.add(SetSpecialKeyColours, "FS", ModelId::Tft70,
          Tr::tr("Set the border colours of special keys"), keyColours(), {8, 1, 9, 8, 1, 16});
    t.add(SetKeyboardBorders, "KE", ModelId::Tft70,
          Tr::tr("Select the borders of a keyboard's keys"),
          border()
              + object(ObjectKind::Border, "specialBorder",
                       Tr::tr("border of special keys; 0 for none")),
          {1, 1});
    t.add(SetKeyboardLabelColours, "FF", ModelId::Tft70,
          Tr::tr("Set the label colours of character keys"), labelColours(), {8, 1});
    t.add(SetSpecialLabelColours, "FY", ModelId::Tft70,
          Tr::tr("Set the label colours of special keys"), labelColours(), {1, 8});
    t.add(SetKeyboardFonts, "KF", ModelId::Tft70, Tr::tr("Select the fonts of a keyboard"),
          t.font("letterFont", Tr::tr("character keys with one character"))
              + t.font("wordFont", Tr::tr("character keys with a longer label"))
              + t.font("specialLetterFont", Tr::tr("special keys with one character"))
              + t.font("specialWordFont", Tr::tr("special keys with a longer label")),
          {6, 5, 6, 5});
    t.add(SetKeyboardLabel, "KL", ModelId::Tft70, Tr::tr("Give a key a label of its own"),
          number("code", Tr::tr("the key's code; 0 forgets all labels"))
              + special(ParameterKind::Text, "label", Tr::tr("shown on the key")));
    t.add(SetKeyboardLabelOffset, "KO", ModelId::Tft70,
          Tr::tr("Shift the label of a pressed keyboard key"), labelOffset(), {0, 0});
    t.add(DefineKeyboard, "KB", ModelId::Tft70, Tr::tr("Define a keyboard layout"),
          layout
              + special(ParameterKind::Text, "keys",
                        Tr::tr("| starts a row; \\1..\\4 layout, \\5 shift, \\6 caps lock, \\8 "
                               "backspace, \\A cancel, \\C clear, \\D send, \\N gap")));
    t.add(PlaceKeyboard, "KP", ModelId::Tft70, Tr::tr("Set where keyboards appear"),
          t.area() + number("gap", Tr::tr("pixels between keys")));
    t.add(ShowKeyboard, "KS", ModelId::Tft70, Tr::tr("Show a keyboard"),
          layout
              + number("box", Tr::tr("the edit box that gets the keys; 0 for the host"), {0, 15}));
    t.add(HideKeyboard, "KD", ModelId::Tft70, Tr::tr("Remove the keyboard"), eraseFlag());
    t.add(SetKeyboardBackground, "KH", ModelId::Tft70,
          Tr::tr("Keep what a keyboard covers, and choose its background"),
          number("keep", Tr::tr("1 saves it on the clipboard layer"), {0, 1})
              + colour("colour", Tr::tr("colour behind the keys")),
          {0, 0});
    t.add(SetKeyboardMacro, "KM", ModelId::Tft70,
          Tr::tr("Run a matrix macro when a keyboard key is pressed"),
          number("code", Tr::tr("the key's code; 0 for all keys"))
              + object(ObjectKind::MatrixMacro, "macro", Tr::tr("matrix macro; 0 for none")));
}

} // namespace

void addTextInputRows(TableBuilder &t)
{
    addEditBoxes(t);
    addKeyboards(t);
}

} // namespace edip::table
