#pragma once

#include "compiler/assets/Asset.h"
#include "compiler/assets/fonts/DefinedFont.h"
#include "compiler/checks/ProjectFacts.h"
#include "compiler/evaluation/Definitions.h"
#include "compiler/evaluation/Symbols.h"
#include "compiler/report/Reporter.h"
#include "compiler/report/SourceMap.h"
#include "compiler/text/TextSurvey.h"
#include "formats/flash/FlashImage.h"
#include "formats/flash/MeasuredLayout.h"

namespace edip {

class CheckMemory;

/// What the checks look at: a project that has compiled. A new member joins CheckMemory too.
struct CheckedProject {
    const Model &model;
    const FlashImage &image;
    const SourceMap &sourceMap;
    const Definitions &definitions;
    const std::map<ObjectKey, SharedAsset> &assets;
    const DefinedFonts &fonts;
    TextMode textMode;
    const QHash<int, CodeTable> &codeTables;
    const ClusterNumbers &clusters; ///< They follow from the texts.
    const std::vector<DeclaredText> &declaredTexts;
    FirmwareVersion firmware;
    Reporter &reporter;
    ProjectFacts facts = ProjectFacts::of(model, sourceMap);

    /// Page 0 stands in for what a page lacks. Null if there is none.
    const Asset *findAsset(const ObjectKey &key) const
    {
        const SharedAsset *found = findOnPage(assets, key);
        return found ? found->get() : nullptr;
    }

    /// About one argument, or else the whole command.
    void warn(Warning warning, const CommandSource &source, std::optional<std::size_t> argument,
              const QString &message) const
    {
        reporter.warnAt(warning, placeOf(source, argument), message);
    }

    static SourceLocation placeOf(const CommandSource &source, std::optional<std::size_t> argument)
    {
        SourceLocation location = source.location;
        if (argument && *argument < source.arguments.size())
            location.range = source.arguments[*argument];
        return location;
    }
};

/// Warns of each coordinate that lies beyond a screen of this size.
void checkCoordinates(const CheckedProject &project, const CommandSource &source, QSize screen);

/// What can be told from each command alone.
void checkCommands(const CheckedProject &project, CheckMemory &memory);

/// What can be told from each text alone, whatever its font.
void checkTexts(const CheckedProject &project, CheckMemory &memory);

/// What depends on the commands before: it follows each macro through its calls, on each page.
void checkRuns(const CheckedProject &project, CheckMemory &memory);

/// Warns where a screen is cleared while an animation, a keyboard or an edit box of the screen
/// before has not been ended.
void checkLeftRunning(const CheckedProject &project);

/// Warns about a theme, a navigation bar, a read-out or a way back that lacks a name or a comment.
void checkRoles(const CheckedProject &project, const ConstantTable<int> &constants);

/// Warns of each command that came after the firmware.
void checkFirmware(const CheckedProject &project, CheckMemory &memory);

/// Notes the first object whose place in the flash is a guess, and a virtual calibration.
LayoutBasis checkLayout(const CheckedProject &project, const MeasuredLayout &measured);

} // namespace edip
