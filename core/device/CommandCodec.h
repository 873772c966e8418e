#pragma once

#include "device/Command.h"
#include "device/Model.h"

namespace edip {

/// The binary form of a command, with count and terminator where it needs them.
QByteArray encodeCommand(const Command &command);

/// The binary form of a command that `model` has.
QByteArray encodeCommand(const Model &model, CommandId id, std::initializer_list<int> numbers = {},
                         const QByteArray &data = {});

/// What the first bytes of a command stream turned out to be.
struct Decoded {
    enum class Kind {
        Incomplete, ///< More bytes are needed to tell.
        Character,  ///< For the terminal.
        Command,
        Fault,
    };

    Kind kind = Kind::Incomplete;
    qsizetype length = 0; ///< Bytes used; at least 1 unless incomplete.
    char character = 0;
    Command command;
    QString fault;
};

/// Reads one command, in binary or ASCII mode, or one terminal character from the front of `bytes`.
Decoded decodeCommand(const Model &model, QByteArrayView bytes);

/// All whole commands in a stream, such as a macro. Characters and faults are passed over.
std::vector<Command> decodeCommands(const Model &model, QByteArrayView bytes);

} // namespace edip
