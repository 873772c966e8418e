#include "compiler/flow/LastingObjects.h"

namespace edip {

std::optional<LastingObject> lastingObjectOf(const Command &command)
{
    using enum CommandId;
    switch (command.id()) {
    case StartAnimation: return LastingObject{StopAnimation, command.number(0)};
    case DefineBargraphRight:
    case DefineBargraphLeft:
    case DefineBargraphUp:
    case DefineBargraphDown: return LastingObject{DeleteBargraph, command.number(0)};
    case DefineInstrument: return LastingObject{DeleteInstrument, command.number(0)};
    case DefineEditBoxLeft:
    case DefineEditBoxCentred:
    case DefineEditBoxRight: return LastingObject{DeleteEditBox, command.number(0)};
    case ShowKeyboard: return LastingObject{HideKeyboard};
    case DefineMenuKey:
    case ShowMenu: return LastingObject{CancelMenu};
    default: return std::nullopt;
    }
}

bool isEndedBy(const LastingObject &object, const Command &command)
{
    using enum CommandId;
    return command.id() == object.ending
           && (object.ending == HideKeyboard || object.ending == CancelMenu
               || command.number(0) == object.number
               || (object.ending == DeleteEditBox && command.number(0) == 0));
}

QString endingSource(const LastingObject &object)
{
    using enum CommandId;
    switch (object.ending) {
    case StopAnimation: return QString("#WL %1").arg(object.number);
    case DeleteBargraph: return QString("#BD %1,0").arg(object.number);
    case DeleteInstrument: return QString("#ID %1,0").arg(object.number);
    case DeleteEditBox: return "#ED 0,0";
    case HideKeyboard: return "#KD 0";
    default: return "#NA";
    }
}

} // namespace edip
