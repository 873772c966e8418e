#pragma once

#include "canvas/themes/NewProject.h"
#include "compiler/assets/AssetCache.h"
#include "support/Folder.h"
#include "support/PanelBench.h"

#include <QRegularExpression>

namespace edip::test {

/// A point of a screen of 240 by 128 pixels, on this model's.
inline QPoint scaledTo(const Model &model, QPoint point)
{
    return {point.x() * model.size.width() / 240, point.y() * model.size.height() / 128};
}

/// A project in the model's first theme. In `body`, `[x1,y1,x2,y2]` is an area of a screen of 240
/// by 128 pixels, and a line that starts with "c:" is for the colour models alone.
inline CompileResult themedBuild(const Model &model, QString body, CompileOptions options = {})
{
    static const QRegularExpression area(R"(\[(\d+),(\d+),(\d+),(\d+)\])");
    for (QRegularExpressionMatch match; (match = area.match(body)).hasMatch();) {
        const auto point = [&](int first, int more) {
            return scaledTo(model, {match.captured(first).toInt() + more,
                                    match.captured(first + 1).toInt() + more})
                   - QPoint(more, more);
        };
        body.replace(match.capturedStart(), match.capturedLength(),
                     QString("%1,%2, %3,%4")
                         .arg(point(1, 0).x())
                         .arg(point(1, 0).y())
                         .arg(point(3, 1).x())
                         .arg(point(3, 1).y()));
    }
    static const QRegularExpression colourLine("\nc:.*");
    body = model.hasColour() ? body.replace("\nc:", "\n") : body.replace(colourLine, "\n");

    static const auto cache = std::make_shared<AssetCache>();
    const QDir folder(QDir::root().filePath("widget-panel/" + model.name));
    DiskFileSystem files;
    const Result<std::vector<OutputFile>> theme = themeFiles(model, stockThemes(model).front());
    for (const OutputFile &file : *theme)
        files.setUnsavedBytes(folder.filePath(file.path), file.contents);
    files.setUnsavedText(folder.filePath("p.kmc"),
                         model.name + "\nUnicode: 1\nInclude <theme.kmi>\n" + body
                             + "\nPowerOnMacro:\n#TA\n#MN UseTheme\n#MN Home\n");
    options.keepsIndex = true;
    options.cache = cache;
    return compile(folder.filePath("p.kmc"), files, options);
}

/// Every widget. The keys of the bottom row lead to Home, Recipes and Setup, and open Help. The
/// drop-down's key fits in one packet of the eDIP240, since a bad line can garble a longer command.
inline const QString EveryWidget = R"(English = 0
c:German = 1
Value: Zone, "1", 1, 2
Value: Heat(Zone), "---- °C", 0, 1300
Value: Target(Zone), "900 °C", 20, 1300
Value: Offset, "0.0 K", "-5.0", "5.0"
Value: Recipe, "--"
Value: Name, "Bisque", 12
Value: Mode, "Slow|Even|Fast"
c:Value: Mode[German], "Langsam|Mäßig|Schnell"
Value: Fan, "off"
Value: Alarm, "None|Door open|Too hot"
Value: Run, "on"
Stop = 9
Macro: 100
    #AT [0,110,59,127], 1,0, "CHome"
    #AT [61,110,119,127], 2,0, "CRecipes"
    #AT [121,110,179,127], 3,0, "CSetup"
    #AT [181,110,239,127], 4,0, "CHelp"
    ReadOut: [180,0,239,15], Heat
TouchMacro: 1
    #MN Home
TouchMacro: 2
    #MN Recipes
TouchMacro: 3
    #MN Setup
TouchMacro: 4
    #MN Help
TouchMacro: 5
    ClosePopup:
TouchMacro: 6
    Edit: Mode
TouchMacro: Stop
    SetValue: Run, "off"
Screen: Home
    #MN 100
    Banner: [0,0,239,15], Alarm
    Chart: [0,17,139,107], 50, 30000, Heat, Target
    LimitLine: Heat, 1200
    Stepper: [142,17,239,38], Zone
    Entry: [142,42,239,62], Target
    #AT [142,86,239,107], Stop,0, "CStop"
    Confirm: "Stop the firing?"
Screen: Recipes
    #MN 100
    List: [0,17,169,107], Recipe, 90
    Entry: [172,17,239,38], Name
Screen: Setup
    #MN 100
    DropDown: [0,17,109,38], Mode
    DisableIf: Run, "off"
    Stepper: [0,42,129,63], Offset, "0.5"
    CheckBox: [0,67,109,85], Fan, "Fan"
    EndIf:
    CheckBox: [0,88,109,106], Run, "Running"
    SweepChart: [134,17,239,107], 30, 1000, Offset
Screen: Help
    Popup: [40,24,199,104]
    ReadOut: [50,40,149,56], Heat
    #AT [50,78,109,98], 6,0, "CMode"
    #AT [130,78,189,98], 5,0, "CClose"
)";

} // namespace edip::test
