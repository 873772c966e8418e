#include "compiler/flow/LastingObjects.h"

#include "device/CommandTable.h"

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
    if (command.id() == BeginScreen)
        return true;
    return command.id() == object.ending
           && (object.ending == HideKeyboard || object.ending == CancelMenu
               || command.number(0) == object.number
               || (object.ending == DeleteEditBox && command.number(0) == 0));
}

Command endingOf(const Model &model, const LastingObject &object)
{
    Command ending{&CommandTable::of(model).at(object.ending)};
    for (const Parameter &parameter : ending.spec->parameters)
        ending.numbers.append(parameter.name == "erase" || parameter.name == "box" ? 0
                                                                                   : object.number);
    return ending;
}

} // namespace edip
