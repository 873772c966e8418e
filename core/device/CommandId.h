#pragma once

namespace edip {

/// What a command does. The same letters can mean different commands on different models.
enum class CommandId {
    // Terminal
    SetTerminalColours,
    SetTerminalWindow,
    MoveCursor,
    ShowCursor,
    SaveCursor,
    RestoreCursor,
    HideTerminal,
    ShowTerminal,
    PrintText,
    PrintVersion,
    PrintTitle,
    PrintInterface,
    PrintInformation,

    // Whole display
    SetDisplayColours,
    DefineColour,
    ClearDisplay,
    FillDisplay,
    FillDisplayWithColour,
    InvertDisplay,
    HideDisplay,
    ShowDisplay,
    ShowClipboard,
    ShowGraphics,
    SetOrientation,

    // Text
    SetTextColours,
    SetTextFont,
    SetTextZoom,
    SetTextSpacing,
    SetSpaceWidth,
    SetTextAngle,
    SetTextMode,
    SetTextFlashing,
    SetStringCode,
    DrawTextLeft,
    DrawTextCentred,
    DrawTextRight,
    DrawTextBox,

    // Lines
    SetLineColours,
    SetLineThickness,
    SetLineMode,
    SetLinePattern,
    DrawPoint,
    DrawLine,
    DrawRectangle,
    SetLineStart,
    ContinueLine,
    DrawGraphAlongX,
    DrawGraphAlongY,

    // Areas
    ClearArea,
    FillArea,
    FillAreaWithColour,
    InvertArea,
    CopyArea,
    SetPatternColours,
    FillAreaWithPattern,
    DrawPatternBox,
    DrawFrame,
    DrawFrameBox,
    SetBorderColours,
    SetBorder,
    DrawBorder,

    // Flashing
    StopFlashing,
    FlashInverted,
    FlashWithPattern,
    SetFlashTime,

    // Pictures
    SetPictureColours,
    SetPictureZoom,
    SetPictureAngle,
    SetPictureMirror,
    SetPictureTransparency,
    SetPictureMode,
    SetPictureFlashing,
    DrawPicture,
    DrawSentPicture,
    DrawClipboard,
    CompressHardcopy,
    SendHardcopy,

    // Animations
    SetAnimationColours,
    SetAnimationZoom,
    SetAnimationAngle,
    SetAnimationMirror,
    SetAnimationTransparency,
    DrawAnimationFrame,
    StartAnimation,
    SetAnimationType,
    SetAnimationTime,
    ShowNextFrame,
    ShowPreviousFrame,
    ShowFrame,
    RunToFrame,
    StopAnimation,

    // Clipboard
    SaveDisplay,
    SaveArea,
    RestoreArea,
    PasteArea,
    LoadSentPictureToClipboard,
    LoadPictureToClipboard,
    LoadFrameToClipboard,
    SetClipboardUpdate,
    CopyToClipboard,
    CopyFromClipboard,
    CopyWithinClipboard,
    SetClipboardTransparency,
    AnimateThroughClipboard,

    // Bargraphs
    SetBargraphColours,
    SetBargraphPattern,
    SetBargraphBorder,
    SetBargraphLineWidth,
    DefineBargraphRight,
    DefineBargraphLeft,
    DefineBargraphUp,
    DefineBargraphDown,
    SetBargraphValue,
    RedrawBargraph,
    SendBargraphValue,
    DeleteBargraph,
    SetBargraphValueColours,
    SetBargraphValueFont,
    SetBargraphValueZoom,
    SetBargraphValueSpacing,
    SetBargraphValueAngle,
    ShowBargraphValue,

    // Instruments
    DefineInstrument,
    SetInstrumentValue,
    RedrawInstrument,
    SendInstrumentValue,
    DeleteInstrument,
    SetInstrumentValueColours,
    SetInstrumentValueFont,
    SetInstrumentValueZoom,
    SetInstrumentValueSpacing,
    SetInstrumentValueAngle,
    ShowInstrumentValue,

    // Macros
    RunMacro,
    RunTouchMacro,
    RunMenuMacro,
    RunPortMacro,
    RunBitMacro,
    RunMatrixMacro,
    RunProcessMacro,
    RunAnalogMacro,
    DisableMacros,
    EnableMacros,
    SelectPage,
    SavePage,
    RestorePage,
    RunMacroLater,
    RunMacrosOnce,
    RunMacrosInCycle,
    RunMacrosBackAndForth,
    DefineProcess,
    SetProcessInterval,
    EnableProcesses,
    Wait,

    // Touch
    SetKeyFrame,
    SetKeyBorder,
    SetKeyColours,
    SetKeyButton,
    SetButtonColours,
    SetRadioGroup,
    SetLabelColours,
    SetLabelFont,
    SetLabelZoom,
    SetLabelSpacing,
    SetLabelAngle,
    SetLabelOffset,
    DefineTouchKey,
    DefineTouchSwitch,
    DefinePictureKey,
    DefinePictureSwitch,
    DefineButtonKey,
    DefineButtonSwitch,
    DefineMenuKey,
    DefineDrawingArea,
    DefineFreeArea,
    TouchBargraph,
    TouchInstrument,
    EnableTouch,
    SetKeyInversion,
    SetKeyBeep,
    SetKeyVibration,
    SetTouchSound,
    SetValueReporting,
    InvertKey,
    SetSwitch,
    SendSwitchState,
    SendRadioGroupState,
    DeleteTouchByCode,
    DeleteTouchAt,
    AdjustTouch,

    // Menus
    SetMenuColours,
    SetMenuFont,
    SetMenuZoom,
    SetMenuSpacing,
    SetMenuAngle,
    SetMenuOpening,
    ShowMenu,
    SelectNextItem,
    SelectPreviousItem,
    CloseMenuAndSend,
    CloseMenuAndRun,
    CancelMenu,

    // Edit boxes
    SetEditBorderColours,
    SetEditTextColours,
    SetEditMargins,
    SetEditFont,
    SetEditBorder,
    SetEditBackground,
    DefineEditBoxLeft,
    DefineEditBoxCentred,
    DefineEditBoxRight,
    DeleteEditBox,
    TouchEditBox,
    SetPasswordCharacter,
    ActivateEditBox,
    SendEditText,
    TypeCharacter,
    TypeText,

    // Keyboards
    SetKeyboardColours,
    SetSpecialKeyColours,
    SetKeyboardBorders,
    SetKeyboardLabelColours,
    SetSpecialLabelColours,
    SetKeyboardFonts,
    SetKeyboardLabel,
    SetKeyboardLabelOffset,
    DefineKeyboard,
    PlaceKeyboard,
    ShowKeyboard,
    HideKeyboard,
    SetKeyboardBackground,
    SetKeyboardMacro,

    // Backlight
    SwitchBacklight,
    SetBrightness,
    IncreaseBrightness,
    DecreaseBrightness,
    SetFadeTime,
    DimWithBargraph,
    DimWithInstrument,
    SaveBrightness,

    // Ports
    WriteOutput,
    WriteExtendedOutputs,
    SendInput,
    EnableInputScan,
    InvertInputs,
    AssignBitMacro,
    DefineMatrix,
    AssignMatrixMacro,

    // Analogue inputs
    CalibrateAnalog,
    EnableAnalogScan,
    SendVoltage,
    SetAnalogLimits,
    AssignAnalogMacro,
    TieBargraphToAnalog,
    TieInstrumentToAnalog,
    RedrawAnalogGauges,
    SetAnalogValueColours,
    SetAnalogValueFont,
    SetAnalogValueZoom,
    SetAnalogValueSpacing,
    SetAnalogValueAngle,
    SetAnalogValueScale,
    SendAnalogValue,
    PrintAnalogValue,
    DrawAnalogValue,

    // Sound
    SwitchBuzzer,
    SetSoundOptions,
    PlayJingles,
    PlayNotes,
    PlayTouchSound,

    // Host
    SendBytes,
    SendVersion,
    SendTitle,
    SendInformation,
    SetBusAddress,

    // Records of an upload file
    ProgramSystemArea,
    ProgramDataArea,

    // Statements: keywords of ours that stand among a macro's commands. No display knows them.
    BeginScreen,
    PlacePart,
    DefinePress,
    DrawWrappedText,
    DrawCaption,
    DrawChart,
    DrawSweepChart,
    DrawList,
    DrawStepper,
    DrawEntry,
    DrawDropDown,
    DrawCheckBox,
    DrawBanner,
    DrawPopup,
    DrawLimitLine,
    ConfirmKey,
    EditValue,
    ClosePopup,
    DrawReadOut,
    BindBargraph,
    BindInstrument,
    BindSwitch,
    BindEditBox,
    DrawLamp,
    ColourByValue,
    PictureByValue,
    ShowIf,
    HideIf,
    EnableIf,
    DisableIf,
    EndIf,
    SetValue,
    StepValue,
    ToggleValue,
    ChooseMember,
};

/// Whether the compiler puts the display's own commands in its place.
constexpr bool isStatement(CommandId id)
{
    return id >= CommandId::BeginScreen;
}

/// Whether the compiler makes other commands and statements of it, in the look of the theme.
constexpr bool isWidget(CommandId id)
{
    return id >= CommandId::DrawChart && id <= CommandId::ClosePopup;
}

/// Whether it is a widget with an area and a value.
constexpr bool isValueWidget(CommandId id)
{
    return id >= CommandId::DrawChart && id <= CommandId::DrawBanner;
}

constexpr bool drawsChart(CommandId id)
{
    return id == CommandId::DrawChart || id == CommandId::DrawSweepChart;
}

/// Whether it gives a value a place on the screen.
constexpr bool showsValue(CommandId id)
{
    return id >= CommandId::DrawReadOut && id <= CommandId::BindEditBox;
}

/// Whether what is drawn up to the next EndIf depends on a value.
constexpr bool opensCondition(CommandId id)
{
    return id >= CommandId::ShowIf && id <= CommandId::DisableIf;
}

/// Whether it lets a value decide how something looks.
constexpr bool givesStates(CommandId id)
{
    return id >= CommandId::DrawLamp && id <= CommandId::DisableIf;
}

constexpr bool changesValue(CommandId id)
{
    return id >= CommandId::SetValue;
}

/// Whether its last argument is a label whose first letter may be the alignment.
constexpr bool definesLabelledKey(CommandId id)
{
    return id >= CommandId::DefineTouchKey && id <= CommandId::DefineButtonSwitch;
}

/// Whether it runs, at once, the macro or the placing that its first argument names.
constexpr bool callsMacro(CommandId id)
{
    return (id >= CommandId::RunMacro && id <= CommandId::RunAnalogMacro)
           || id == CommandId::PlacePart;
}

constexpr bool drawsText(CommandId id)
{
    return (id >= CommandId::DrawTextLeft && id <= CommandId::DrawTextBox)
           || id == CommandId::DrawWrappedText || id == CommandId::DrawCaption;
}

constexpr bool wipesDisplay(CommandId id)
{
    return id == CommandId::ClearDisplay || id == CommandId::FillDisplay
           || id == CommandId::FillDisplayWithColour || id == CommandId::BeginScreen;
}

} // namespace edip
