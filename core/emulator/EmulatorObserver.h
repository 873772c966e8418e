#pragma once

#include "device/ObjectKind.h"

namespace edip {

/// Hears what a real display would keep to itself. It must not call back into the emulator.
class EmulatorObserver
{
public:
    virtual ~EmulatorObserver() = default;

    /// A command could not be decoded or carried out. The display goes on with the next.
    virtual void faultOccurred(const QString & /*message*/) {}

    virtual void started(StartCause /*cause*/) {}
};

} // namespace edip
