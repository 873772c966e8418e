#pragma once

#include "device/Command.h"
#include "emulator/io/Sound.h"
#include "formats/pictures/Raster.h"

namespace edip {

/// Where a command stands in the flash; the compiler's source map leads from there to its line.
struct MacroPlace {
    ObjectKey macro;
    qsizetype offset = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the 0 of the comparison.
    auto operator<=>(const MacroPlace &) const = default;
};

struct Drawing {
    QRect area;
    const Command *command = nullptr; ///< Null if a finger, an animation or terminal text drew it.
    std::optional<MacroPlace> place;  ///< None if the command came from the host.
    const Raster *graphics = nullptr; ///< The layer afterwards; valid only during the call.
};

/// Hears what a real display would keep to itself. It must not change the emulator meanwhile.
class EmulatorObserver
{
public:
    virtual ~EmulatorObserver() = default;

    /// A command could not be decoded or carried out. The display goes on with the next.
    virtual void faultOccurred(const QString & /*message*/) {}

    virtual void started(StartCause /*cause*/) {}

    /// Asked before each command of a macro. True holds the display there until resume().
    virtual bool holdsBefore(const MacroPlace & /*place*/) { return false; }

    /// Something has changed the graphics layer.
    virtual void drew(const Drawing & /*drawing*/) {}

    /// A touch has gone to this macro, and so sends no code to the host.
    virtual void touchWentTo(const ObjectKey & /*macro*/) {}

    /// A sound begins now.
    virtual void sounded(const Sound & /*sound*/) {}
};

} // namespace edip
