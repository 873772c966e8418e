#pragma once

#include <QMetaEnum>
#include <QObject>

namespace edip {
Q_NAMESPACE

// clang-format off
enum class ActionId {
    // File
    New, NewProject, Open, OpenRecent, OpenExample, ProjectFiles, Save, SaveAs, SaveAll, CloseFile,
    ExportHeader, ExportDriver, ExportUploadArray, ExportMap, Settings, Quit,
    // Edit
    Undo, Redo, Cut, Copy, Paste, SelectAll, Find, Replace, FindNext, FindPrevious, FindInProject,
    ToggleComment, Indent, Unindent, StepUp, StepDown,
    // Source
    Complete, OpenAtCursor, Rename, GoToDefinition, GoBack, FindUses, ShowOutline, NextProblem,
    ApplyRemedy,
    // View
    ResetLayout, ZoomIn, ZoomOut, FoldAll, NextFile, NextPanel,
    // Design
    Design, SourceBeside, NewScreen, DuplicateScreen, Theme, NavigationBar, UseValues,
    AddFont, AddPicture, NewInstrument, OpenInstrument, NewPixelPicture, EditPixels,
    AddLanguage, ExportTexts, ImportTexts,
    // Run
    Restart, PowerOn, Reset, Watchdog, BrownOut, Pause, Sound, SaveScreenshot, CopyScreenshot,
    ToggleBreakpoint, Continue, StepOver, StepInto, StepOut, StepBack, PickPixel, Record, RunTests,
    AcceptTest, Wander,
    // Display
    Build, Burn, BurnAll, Connect, HostDisplay,
    TryLines, TryMacro, TryAfterEdit, Calibrate, ShowCalibration,
    LearnLayout, WriteProbe, RescueDisplay, RescueFile, ForgetRescued, CheckDisplay, Firmware,
    Serve, PortChooser,
    // Help
    Reference, About,
};
// clang-format on
Q_ENUM_NS(ActionId)

/// Users' stored layouts hold these names.
enum class DockId {
    Display,
    Canvas,
    Map,
    Texts,
    Mirror,
    Problems,
    Assets,
    Results,
    Debugger,
    Tests,
    Monitor,
    Values
};
Q_ENUM_NS(DockId)

/// The object name of an action or a dock, and the name of its icon: "saveAs" for SaveAs.
template <typename Id>
QString objectNameOf(Id id)
{
    const QString key = QMetaEnum::fromType<Id>().valueToKey(static_cast<int>(id));
    return key.first(1).toLower() + key.sliced(1);
}

} // namespace edip
