#pragma once

#include "formats/flash/FlashMemory.h"

/// The memory of the eDIP240, as described in docs/formats.md.
namespace edip::eeprom {

/// The caller checks that the result fits 16-bit addresses. Objects stay where `held` has them;
/// unless that is empty, it must be exactly the used bytes of an intact image.
QByteArray layOut(const FlashImage &image, const QByteArray &held = {});

MemorySummary summarise(QByteArrayView memory);

/// `memory` must be exactly the used bytes of an intact image.
Result<std::vector<ObjectView>> view(QByteArrayView memory);

} // namespace edip::eeprom
