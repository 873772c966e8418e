#include "device/table/TableBuilder.h"

#include <limits>

namespace edip::table {

namespace {

/// One parameter like `each` for every state.
Parameters forStates(const Parameters &each)
{
    constexpr std::array<const char *, MaxStates> Names = {"first", "second", "third",   "fourth",
                                                           "fifth", "sixth",  "seventh", "eighth"};
    Parameters all;
    for (const char *name : Names) {
        Parameter &own = all.emplace_back(each.front());
        own.name = name;
        own.isOptional = all.size() > 1;
    }
    return all;
}

void addStateRows(TableBuilder &t, const Parameters &value, const Parameters &state)
{
    using enum CommandId;
    const QString help = Tr::tr("for that state");
    const Parameters colours = forStates(colour("", help));
    t.add(DrawLamp, "Lamp", ColourModels,
          Tr::tr("Draw the selected border in a colour for each state of a value"),
          t.area() + value + colours);
    t.add(DrawLamp, "Lamp", MonochromeModels,
          Tr::tr("Draw a rectangle with a pattern for each state of a value"),
          t.area() + value + forStates(number("", help, {0, 15})));
    t.add(ColourByValue, "ColourBy", ColourModels,
          Tr::tr("Give what is drawn before it a colour for each state of a value"),
          value + colours);
    t.add(PictureByValue, "PictureBy", AllModels,
          Tr::tr("Replace the picture before it by one for each state of a value"),
          value + forStates(object(ObjectKind::Picture, "", help)));
    t.add(ShowIf, "ShowIf", AllModels, Tr::tr("Show what follows only while a value has a state"),
          value + state);
    t.add(HideIf, "HideIf", AllModels, Tr::tr("Hide what follows while a value has a state"),
          value + state);
    t.add(EnableIf, "EnableIf", AllModels,
          Tr::tr("Leave what follows grey and dead unless a value has a state"), value + state);
    t.add(DisableIf, "DisableIf", AllModels,
          Tr::tr("Leave what follows grey and dead while a value has a state"), value + state);
    t.add(EndIf, "EndIf", AllModels, Tr::tr("End the last ShowIf, HideIf, EnableIf or DisableIf"));
}

void addWidgetRows(TableBuilder &t, const Parameters &value, const Parameters &amount)
{
    using enum CommandId;
    const auto optional = [](const char *name, const QString &help, Parameters one) {
        one.front().name = name;
        one.front().help = help;
        one.front().isOptional = true;
        return one;
    };
    const Parameters words = special(ParameterKind::Text, "text", Tr::tr("| starts a line"));
    t.startGroup(Tr::tr("Widgets"));

    const QString curve = Tr::tr("the value of a further curve");
    const Parameters chart =
        t.area() + number("samples", Tr::tr("the least that it shows of each curve"), {8, 250})
        + wide("interval", Tr::tr("milliseconds between two samples; 0 for no time axis"),
               {0, 86'400'000}, 4)
        + special(ParameterKind::Value, "value",
                  Tr::tr("the first curve; its limits give the axis"))
        + optional("second", curve, value) + optional("third", curve, value)
        + optional("fourth", curve, value);
    t.add(DrawChart, "Chart", AllModels,
          Tr::tr("Draw a trend chart that scrolls as the firmware adds samples"), chart);
    t.add(DrawSweepChart, "SweepChart", AllModels,
          Tr::tr("Draw a trend chart whose new samples overwrite the oldest"), chart);
    t.add(DrawLimitLine, "LimitLine", AllModels,
          Tr::tr("Give the chart before it a line at a number of one of its curves"),
          value + amount);

    const QString column = Tr::tr("the width of a further column, in pixels");
    const Parameters width = wide("", {}, {0, t.model().size.width()}, 2);
    t.add(DrawList, "List", AllModels, Tr::tr("Draw a list of the rows that the firmware gives"),
          t.area() + special(ParameterKind::Value, "value", Tr::tr("the selected row, from 0"))
              + optional("second", column, width) + optional("third", column, width)
              + optional("fourth", column, width));
    t.add(DrawStepper, "Stepper", AllModels,
          Tr::tr("Show a value between a minus and a plus key, which repeat while held"),
          t.area() + value + optional("step", Tr::tr("without it, 1 in the last decimal"), amount));
    t.add(DrawEntry, "Entry", AllModels,
          Tr::tr("Show a number or a text, and open a keypad or a keyboard for it when tapped"),
          t.area() + value);
    t.add(DrawDropDown, "DropDown", AllModels,
          Tr::tr("Show a choice, and offer its names when tapped"), t.area() + value);
    t.add(DrawCheckBox, "CheckBox", AllModels,
          Tr::tr("Show and set a value that is on or off, with a text beside it"),
          t.area() + value + words);
    t.add(DrawBanner, "Banner", AllModels,
          Tr::tr("Show a message over every screen, unless its value is the first name or empty"),
          t.area() + value);
    t.add(DrawPopup, "Popup", AllModels,
          Tr::tr("Make this screen a pop-up, which lies on a panel over the screen before"),
          t.area());
    t.add(ClosePopup, "ClosePopup", AllModels, Tr::tr("Have the host close the pop-up"));
    t.add(ConfirmKey, "Confirm", AllModels,
          Tr::tr("Let the key before it ask a question, and act only after Yes"), words);
    t.add(EditValue, "Edit", AllModels,
          Tr::tr("Have the host open the keypad, the keyboard or the names of a value"), value);
}

} // namespace

void addStatementRows(TableBuilder &t)
{
    using enum CommandId;
    constexpr int Largest = std::numeric_limits<int>::max();
    const Parameters value = special(ParameterKind::Value, "value", Tr::tr("its name"));
    const auto amount = [](const char *name, const QString &help) {
        Parameters one = wide(name, help, {-Largest, Largest}, 4);
        one.front().kind = ParameterKind::Amount;
        return one;
    };
    const auto optional = [](Parameters one) {
        one.front().isOptional = true;
        return one;
    };

    // The line `Screen:` starts a macro, and so has its row among the directives.
    t.startGroup(Tr::tr("Values"));
    t.add(BeginScreen, "Screen", AllModels, Tr::tr("End the screen before, and tell the host"));
    t.startGroup(Tr::tr("Parts"));
    Parameters part = object(ObjectKind::Placing, "part", Tr::tr("its name"), {0, Largest});
    part.front().width = 4;
    t.add(PlacePart, "Place", AllModels,
          Tr::tr("Draw a part, with its coordinates counted from a point"),
          part + t.point()
              + special(ParameterKind::ByteList, "arguments...",
                        Tr::tr("a text, a number or a value for each of its parameters")));

    t.add(DefinePress, "OnPress", AllModels,
          Tr::tr("Let the panel, picture, text or part before it be pressed, as a key is"),
          special(ParameterKind::ReturnCode, "down",
                  Tr::tr("touch macro or code on pressing; 0 for none"))
              + optional(special(ParameterKind::ReturnCode, "up",
                                 Tr::tr("touch macro or code on release; 0 for none"))));

    t.startGroup(Tr::tr("Text"));
    const Parameters words = special(ParameterKind::Text, "text", Tr::tr("| starts a line"));
    t.add(DrawWrappedText, "TextBox", AllModels,
          Tr::tr("Draw text in an area, wrapped to its width in each language"),
          t.area() + number("position", Tr::tr("1 top left to 9 bottom right, row by row"), {1, 9})
              + words);
    t.add(DrawCaption, "Caption", AllModels,
          Tr::tr("Draw text to the right of what is drawn before it, such as a switch"), words);

    t.startGroup(Tr::tr("Values"));
    t.add(DrawReadOut, "ReadOut", AllModels,
          Tr::tr("Show a value in an area, in the text style that is in force"),
          t.area() + value
              + optional(number("position",
                                Tr::tr("1 top left to 9 bottom right; without it, a number lies "
                                       "right and all else left"),
                                {1, 9})));
    t.add(BindBargraph, "BindBargraph", AllModels,
          Tr::tr("Let a bargraph show a value between its limits, and set it if it is touchable"),
          number("bar", Tr::tr("bargraph number"), {1, t.model().maxBargraphs}) + value);
    t.add(
        BindInstrument, "BindInstrument", ColourModels,
        Tr::tr("Let an instrument show a value between its limits, and set it if it is touchable"),
        number("gauge", Tr::tr("one of the four instruments on the screen"), {1, 4}) + value);
    t.add(BindSwitch, "BindSwitch", AllModels, Tr::tr("Let a switch show and set a value"),
          number("code", Tr::tr("its down code"), {1, 255}) + value
              + optional(amount(
                  "choice", Tr::tr("the value while it is on, such as \"Eco\"; without it, 1"))));
    t.add(BindEditBox, "BindEditBox", ModelsWithTextInput,
          Tr::tr("Let an edit box show and set a text or a number"),
          number("box", Tr::tr("edit box number"), {1, 15}) + value);
    addStateRows(
        t, value,
        optional(amount(
            "state", Tr::tr("one of a choice's names, or the least of a number; without it, on"))));
    t.add(
        SetValue, "SetValue", AllModels, Tr::tr("Have the host set a value"),
        value
            + amount("amount", Tr::tr("its own number, such as 215, or as it is shown: \"21.5\"")));
    t.add(StepValue, "StepValue", AllModels,
          Tr::tr("Have the host add to a value, up to its limits; a choice goes round"),
          value
              + amount("step", Tr::tr("its own number, such as -5, or as it is shown: \"-0.5\"")));
    t.add(ToggleValue, "ToggleValue", AllModels,
          Tr::tr("Have the host turn a value on if it is off, and else off"), value);
    t.add(ChooseMember, "Choose", AllModels,
          Tr::tr("Have the host choose this member of a set, and so those of its number in the "
                 "other sets"),
          value);

    addWidgetRows(
        t, value,
        amount("amount", Tr::tr("its own number, such as 215, or as it is shown: \"21.5\"")));
}

} // namespace edip::table
