#include "device/ObjectTypes.h"

#include "device/CommandTable.h"

#include <algorithm>

namespace edip {
namespace {

using enum CommandId;
using Ids = std::vector<CommandId>;

struct Row {
    Ids commands;
    std::optional<ObjectType> type;
    Ids styles; ///< Those that users most often want come first.
    bool areVariants = false;
};

Ids operator+(Ids first, const Ids &second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

std::vector<Row> makeRows()
{
    const Ids text = {SetTextFont,     SetTextColours, SetTextZoom,    SetTextMode,
                      SetTextFlashing, SetTextAngle,   SetTextSpacing, SetSpaceWidth};
    const Ids label = {SetLabelFont,  SetLabelColours, SetLabelZoom,
                       SetLabelAngle, SetLabelSpacing, SetLabelOffset};
    const Ids key = Ids{SetKeyFrame, SetKeyBorder, SetKeyColours} + label;
    const Ids button = Ids{SetKeyButton, SetButtonColours} + label;
    const Ids menu = {SetMenuFont, SetMenuColours, SetMenuZoom, SetMenuSpacing, SetMenuAngle};
    const Ids line = {SetLineColours, SetLineThickness, SetLineMode, SetLinePattern};
    const Ids picture = {SetPictureColours, SetPictureZoom,         SetPictureAngle,
                         SetPictureMirror,  SetPictureTransparency, SetPictureMode,
                         SetPictureFlashing};
    const Ids animation = {SetAnimationColours, SetAnimationZoom, SetAnimationAngle,
                           SetAnimationMirror, SetAnimationTransparency};
    const Ids group = {SetRadioGroup};
    return {
        {{DefineTouchKey}, ObjectType::Key, key},
        {{DefineTouchSwitch}, ObjectType::Switch, key + group},
        {{DefinePictureKey, DefineButtonKey}, ObjectType::Key, button},
        {{DefinePictureSwitch, DefineButtonSwitch}, ObjectType::Switch, button + group},
        {{DefineMenuKey}, ObjectType::Menu, key + menu},
        {{ShowMenu}, ObjectType::Menu, menu},
        {{DefineBargraphRight, DefineBargraphLeft, DefineBargraphUp, DefineBargraphDown},
         ObjectType::Bargraph,
         {SetBargraphColours, SetBargraphPattern, SetBargraphBorder, SetBargraphLineWidth},
         true},
        {{ShowBargraphValue},
         {},
         {SetBargraphValueFont, SetBargraphValueColours, SetBargraphValueZoom,
          SetBargraphValueSpacing, SetBargraphValueAngle}},
        {{DefineInstrument}, ObjectType::Instrument},
        {{ShowInstrumentValue},
         {},
         {SetInstrumentValueFont, SetInstrumentValueColours, SetInstrumentValueZoom,
          SetInstrumentValueSpacing, SetInstrumentValueAngle}},
        {{DefineEditBoxLeft, DefineEditBoxCentred, DefineEditBoxRight},
         ObjectType::EditBox,
         {SetEditFont, SetEditTextColours, SetEditBorder, SetEditBorderColours, SetEditMargins},
         true},
        {{ShowKeyboard},
         ObjectType::Keyboard,
         {SetKeyboardFonts, SetKeyboardBorders, SetKeyboardColours, SetKeyboardLabelColours,
          SetSpecialKeyColours, SetSpecialLabelColours, SetKeyboardBackground}},
        {{DefineDrawingArea}, ObjectType::DrawingArea},
        {{DefineFreeArea}, ObjectType::FreeArea},
        {{DrawTextLeft, DrawTextCentred, DrawTextRight}, ObjectType::Text, text, true},
        {{DrawTextBox, DrawWrappedText}, ObjectType::TextBox, text},
        {{DrawCaption}, {}, text},
        {{DefinePress}, {}, {SetKeyColours}},
        {{DrawLamp}, ObjectType::Lamp, {SetBorder}},
        {{DrawReadOut}, ObjectType::ReadOut, text},
        {{DrawChart, DrawSweepChart}, ObjectType::Chart, {}, true},
        {{DrawList}, ObjectType::List, {SetTextFont, SetTextColours}},
        {{DrawStepper}, ObjectType::Stepper, {SetTextFont, SetTextColours}},
        {{DrawEntry}, ObjectType::Entry, {SetTextFont, SetTextColours}},
        {{DrawDropDown}, ObjectType::DropDown, {SetTextFont, SetTextColours}},
        {{DrawCheckBox}, ObjectType::CheckBox, {SetTextFont, SetTextColours}},
        {{DrawBanner}, ObjectType::Banner},
        {{DrawPopup}, ObjectType::Popup},
        {{DrawAnalogValue}, ObjectType::Text},
        {{DrawPoint, DrawLine}, ObjectType::Line, line},
        {{SetLineStart}, ObjectType::Line},
        {{ContinueLine, DrawGraphAlongX, DrawGraphAlongY}, {}, line},
        {{DrawRectangle}, ObjectType::Rectangle, line},
        {{FillArea, ClearArea, InvertArea}, ObjectType::FilledArea, {SetDisplayColours}, true},
        {{FillAreaWithColour, FlashInverted, FlashWithPattern}, ObjectType::FilledArea},
        {{FillAreaWithPattern, DrawPatternBox},
         ObjectType::FilledArea,
         Ids{SetPatternColours} + line,
         true},
        {{DrawFrame, DrawFrameBox}, ObjectType::Border, {}, true},
        {{DrawBorder}, ObjectType::Border, {SetBorder, SetBorderColours}},
        {{DrawPicture, DrawSentPicture, DrawClipboard}, ObjectType::Picture, picture},
        {{StartAnimation, DrawAnimationFrame}, ObjectType::Animation, animation},

        // No objects, but they too must find their settings as they were.
        {{BeginScreen, ClearDisplay, FillDisplay, DeleteTouchByCode, DeleteTouchAt, DeleteBargraph,
          DeleteInstrument, DeleteEditBox, HideKeyboard, StopAnimation},
         {},
         {SetDisplayColours}},
        {{LoadPictureToClipboard, LoadSentPictureToClipboard}, {}, picture},
        {{LoadFrameToClipboard}, {}, animation},
    };
}

const Row *rowOf(CommandId id)
{
    static const std::vector<Row> rows = makeRows();
    const auto row = std::ranges::find_if(
        rows, [id](const Row &each) { return std::ranges::count(each.commands, id) > 0; });
    return row == rows.end() ? nullptr : &*row;
}

} // namespace

std::optional<ObjectType> typeStartedBy(CommandId id)
{
    const Row *row = rowOf(id);
    return row ? row->type : std::nullopt;
}

std::optional<Companion> companionRole(CommandId id)
{
    switch (id) {
    case BindBargraph:
    case SetBargraphValue:
    case TouchBargraph:
    case ShowBargraphValue:
    case DimWithBargraph: return Companion{ObjectType::Bargraph, 0};
    case TieBargraphToAnalog: return Companion{ObjectType::Bargraph, 1};
    case BindInstrument:
    case SetInstrumentValue:
    case TouchInstrument:
    case ShowInstrumentValue:
    case DimWithInstrument: return Companion{ObjectType::Instrument, 0};
    case TieInstrumentToAnalog: return Companion{ObjectType::Instrument, 1};
    case BindEditBox:
    case TouchEditBox:
    case SetPasswordCharacter:
    case ActivateEditBox: return Companion{ObjectType::EditBox, 0};
    case SetAnimationType:
    case SetAnimationTime:
    case ShowFrame: return Companion{ObjectType::Animation, 0};
    case BindSwitch:
    case SetSwitch: return Companion{ObjectType::Switch, 0};
    case ContinueLine:
    case DrawGraphAlongX:
    case DrawGraphAlongY: return Companion{ObjectType::Line};
    case DrawLimitLine: return Companion{ObjectType::Chart};
    case DefineKeyboard:
    case PlaceKeyboard:
    case SetKeyboardLabel:
    case SetKeyboardMacro: return Companion{ObjectType::Keyboard, {}, true};
    default: return std::nullopt;
    }
}

bool isNumbered(const Command &command)
{
    const std::optional<ObjectType> type = typeStartedBy(command.id());
    return type == ObjectType::Bargraph || type == ObjectType::Instrument
           || type == ObjectType::EditBox || command.id() == StartAnimation;
}

std::optional<int> downCodeArgument(const Command &command)
{
    const std::vector<Parameter> &parameters = command.spec->parameters;
    const auto code = std::ranges::find(parameters, ParameterKind::ReturnCode, &Parameter::kind);
    return code == parameters.end() ? std::nullopt
                                    : std::optional(static_cast<int>(code - parameters.begin()));
}

std::vector<int> ownNumberArguments(const Command &command)
{
    if (const std::optional<int> down = downCodeArgument(command))
        return {*down, *down + 1};
    return isNumbered(command) ? std::vector{0} : std::vector<int>();
}

std::optional<int> namingArgument(const Command &command)
{
    if (const std::optional<int> down = downCodeArgument(command))
        return command.flag(*down)       ? down
               : command.flag(*down + 1) ? std::optional(*down + 1)
                                         : std::nullopt;
    return isNumbered(command)           ? std::optional(0)
           : command.id() == DrawPicture ? std::optional(2)
                                         : std::nullopt;
}

std::vector<CommandId> stylesOf(const Model &model, CommandId id)
{
    const Row *row = rowOf(id);
    Ids styles = row ? row->styles : Ids();
    std::erase_if(styles,
                  [&model](CommandId style) { return !CommandTable::of(model).find(style); });
    return styles;
}

std::vector<CommandId> variantsOf(CommandId id)
{
    const Row *row = rowOf(id);
    return row && row->areVariants ? row->commands : Ids();
}

std::optional<Qt::Orientation> axisOf(const Command &command, int argument)
{
    if (argument > 0 && (command.id() == DrawGraphAlongX || command.id() == DrawGraphAlongY))
        return command.id() == DrawGraphAlongX ? Qt::Vertical : Qt::Horizontal;
    const std::vector<Parameter> &parameters = command.spec->parameters;
    const ParameterKind kind =
        argument < std::ssize(parameters) ? parameters[argument].kind : ParameterKind::Number;
    if (kind != ParameterKind::X && kind != ParameterKind::Y)
        return std::nullopt;
    return kind == ParameterKind::X ? Qt::Horizontal : Qt::Vertical;
}

std::optional<int> areaArgument(const Command &command)
{
    const std::vector<Parameter> &parameters = command.spec->parameters;
    for (int i = 0; i + 3 < std::ssize(parameters); ++i) {
        if (parameters[i].kind == ParameterKind::X && parameters[i + 2].kind == ParameterKind::X)
            return i;
    }
    return std::nullopt;
}

} // namespace edip
