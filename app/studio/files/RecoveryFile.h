#pragma once

#include "editor/source/EditorTabs.h"

namespace edip {

// What a window has open, with the text that is not saved, as JSON; see docs/formats.md.

QByteArray encodeRecovery(const std::vector<OpenFile> &files);

/// None for a damaged file, or one from a later release.
std::optional<std::vector<OpenFile>> decodeRecovery(const QByteArray &bytes);

} // namespace edip
