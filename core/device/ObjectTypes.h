#pragma once

#include "device/Command.h"
#include "device/Model.h"

namespace edip {

/// What can be selected on a screen.
enum class ObjectType {
    Key,
    Switch,
    Menu,
    Bargraph,
    Instrument,
    EditBox,
    Keyboard,
    DrawingArea,
    FreeArea,
    Text,
    TextBox,
    ReadOut,
    Lamp,
    Chart,
    List,
    Stepper,
    Entry,
    DropDown,
    CheckBox,
    Banner,
    Popup,
    Line,
    Rectangle,
    FilledArea,
    Border,
    Picture,
    Animation,
    Placing, ///< A part as a whole. No command of the display starts it.
};

/// None unless the command starts an object.
std::optional<ObjectType> typeStartedBy(CommandId id);

/// A command that belongs to an object made by another, as `#BA` does to its bargraph.
struct Companion {
    ObjectType owner;
    std::optional<int> numberArgument; ///< Which names the owner; without it, the nearest is meant.
    bool comesFirst = false;           ///< It prepares the next such object.
};

std::optional<Companion> companionRole(CommandId id);

/// Whether its first argument is a number of its own that companions name.
bool isNumbered(const Command &command);

/// The argument with the code on pressing.
std::optional<int> downCodeArgument(const Command &command);

/// The arguments by which an object is told from others: its two codes, or its number.
std::vector<int> ownNumberArguments(const Command &command);

/// The argument whose constant is the object's name: its number, its code, or its picture.
std::optional<int> namingArgument(const Command &command);

/// The settings that decide how a command draws, of those that the model has.
std::vector<CommandId> stylesOf(const Model &model, CommandId id);

/// Commands that differ only in direction or alignment, this one among them; or none.
std::vector<CommandId> variantsOf(CommandId id);

/// Which arguments are coordinates. The list of a graph counts too.
std::optional<Qt::Orientation> axisOf(const Command &command, int argument);

/// The first of four arguments that are two corners.
std::optional<int> areaArgument(const Command &command);

} // namespace edip
