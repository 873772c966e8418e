#include "session/monitor/Leftovers.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/Tr.h"

#include <algorithm>

namespace edip {
namespace {

/// No model has a pixel there, and no host draws that far past the edge.
constexpr int FarCoordinate = 1024;

bool hasFarCoordinate(const Command &command)
{
    constexpr int SmallNegative = 0x10000 - FarCoordinate;
    for (int i = 0; i < std::ssize(command.spec->parameters); ++i) {
        if (command.spec->parameters[i].isCoordinate() && command.number(i) >= FarCoordinate
            && command.number(i) < SmallNegative)
            return true;
    }
    return false;
}

/// Where the command at the start of `bytes` would end if a coordinate had `width` bytes. None if
/// it would be cut short, or lie far off the screen.
std::optional<qsizetype> endWithCoordinatesOf(int width, const CommandSpec &spec,
                                              const QByteArray &bytes)
{
    qsizetype end = 1 + spec.letters.size();
    for (const Parameter &parameter : spec.parameters) {
        const qsizetype start = end;
        end = !parameter.isNumber() ? bytes.indexOf('\0', start) + 1
                                    : start + (parameter.isCoordinate() ? width : parameter.width);
        if (end <= start || end > bytes.size()
            || (parameter.isCoordinate() && numberAt(bytes, start, width) >= FarCoordinate))
            return std::nullopt;
    }
    return end;
}

bool hasOtherCoordinates(const Model &model, const Command &command, const QByteArray &bytes)
{
    if (std::ranges::none_of(command.spec->parameters, &Parameter::isCoordinate))
        return false;
    if (model.coordinateBytes == 1)
        return endWithCoordinatesOf(2, *command.spec, bytes) == bytes.size();

    // The display has then swallowed the start of the next command.
    const std::optional<qsizetype> end = endWithCoordinatesOf(1, *command.spec, bytes);
    return hasFarCoordinate(command) && end && *end < bytes.size() && bytes[*end] == Escape;
}

} // namespace

QString explainLeftovers(const Model &model, const QByteArray &commandBytes,
                         const QByteArray &leftovers)
{
    const Command command = decodeCommand(model, commandBytes).command;
    const CommandSpec &spec = *command.spec;
    if (hasOtherCoordinates(model, command, commandBytes + leftovers)) {
        return Tr::tr("decoding went astray: these bytes are left over after %1. A "
                      "coordinate of the %2 has %3 bits")
            .arg(spec.name(), model.name)
            .arg(8 * model.coordinateBytes);
    }
    if (spec.hasText() && !commandBytes.endsWith('\0')) {
        return Tr::tr("these bytes go to the terminal: the text of %1 has already ended, at a CR "
                      "or LF")
            .arg(spec.name());
    }
    return Tr::tr("these bytes are left over, and go to the terminal. On the %1 the command "
                  "before them is %2")
        .arg(model.name, spec.signature());
}

} // namespace edip
