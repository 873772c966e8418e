#pragma once

#include "device/Model.h"

namespace edip {

/// The text of `edip_commands.h`: a function for each command that a host may send, under the name
/// of its CommandId.
QString driverCommands(const Model &model);

} // namespace edip
