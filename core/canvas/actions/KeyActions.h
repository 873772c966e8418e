#pragma once

#include "canvas/ObjectLabels.h"
#include "canvas/actions/KeyMacros.h"
#include "edit/Change.h"
#include "edit/NewCommands.h"

namespace edip {

/// One thing that a key does before it goes anywhere, which is one command of its touch macro.
struct KeyAction {
    enum class Kind {
        SetValue,
        StepValue,
        ToggleValue,
        ChooseMember,
        EditValue,
        ClosePopup,
        SendCode,
        SendText,
        SetBargraph,
        SetInstrument,
        SetSwitch,
        SetOutput,
        ChangeLanguage,
        Beep,
        Dim,
        Other
    };

    Kind kind = Kind::Other;
    int target = 0; ///< The number of the value, gauge, switch or output.
    int value = 0;
    QString text; ///< To send; or for Other, the command as it is written.
};

/// For `#SB`: the bytes that a key without a macro would send. `code` is source.
Argument keyReply(const QString &code);

/// In the order of the macro's commands.
std::vector<KeyAction> actionsOf(const Scene &scene, const SceneObject &key, KeyTrigger trigger);

/// One of each kind that this key could get, with values to start from.
std::vector<KeyAction> possibleActions(const Scene &scene, const SceneObject &key,
                                       KeyTrigger trigger);

/// Those of the screen that an action of this kind can set, by the number that it names them with.
std::map<int, const SceneObject *> actionTargets(const Scene &scene, KeyAction::Kind kind);

/// The values that an action of this kind can change, by their numbers.
std::vector<int> actionValues(const CompileResult &build, KeyAction::Kind kind);

/// An action on one of those, with an amount to start from.
KeyAction actionOnValue(const CompileResult &build, KeyAction::Kind kind, int value);

/// In place of the one at `index`, or else as the last. A change of language draws the screen
/// again, unless the key goes to another.
Result<Change> putAction(const Scene &scene, const SceneObject &key, KeyTrigger trigger,
                         std::optional<std::size_t> index, const KeyAction &action);

Result<Change> removeAction(const Scene &scene, const SceneObject &key, KeyTrigger trigger,
                            std::size_t index);

/// What the key asks before it acts. An empty question takes that away.
Result<Change> setQuestion(const Scene &scene, const SceneObject &key, const Label &question);

/// A radio group that chooses the language has to show the one in force whenever it is drawn. So
/// its screen calls a macro that each page has its own of. This writes that macro for the group of
/// the selected switch, and does nothing for other keys.
Result<Change> markLanguage(const Scene &scene, const SceneObject &key);

} // namespace edip
