#pragma once

#include "device/CommandSpec.h"

#include <QRect>
#include <QVarLengthArray>

namespace edip {

/// A command with its arguments.
struct Command {
    const CommandSpec *spec = nullptr;
    QVarLengthArray<int, 12> numbers; ///< In the order of the parameters; a list comes last.
    QByteArray data;                  ///< Text, bytes or picture, without count or terminator.

    CommandId id() const { return spec->id; }
    int number(int index) const { return numbers[index]; }
    int number(const char *parameter) const { return numbers[spec->indexOf(parameter)]; }
    void set(const char *parameter, int value) { numbers[spec->indexOf(parameter)] = value; }
    bool flag(int index) const { return numbers[index] != 0; }
    QPoint point(int index) const { return {numbers[index], numbers[index + 1]}; }
    QSize size(int index) const { return {numbers[index], numbers[index + 1]}; }

    /// The rectangle with two corners at `index`, in whichever order they come.
    QRect area(int index) const { return QRect::span(point(index), point(index + 2)); }

    /// Of a command that callsMacro().
    ObjectKey calledMacro(int page = 0) const
    {
        return {spec->parameters[0].object.value(), number(0), page};
    }

    bool operator==(const Command &) const = default;
};

} // namespace edip
