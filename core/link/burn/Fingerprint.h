#pragma once

#include "device/Reply.h"
#include "formats/flash/FlashMemory.h"

namespace edip {

/// What `#SI` may tell of a memory image. No document says whether its size includes the checksum,
/// or which of the two checksums it reports, so each of them counts.
class Fingerprint
{
public:
    Fingerprint(const Model &model, const FlashMemory &memory);

    bool matches(const DisplayInformation &display) const;

    /// Whether an image of this size can be the display's.
    static bool matchesSize(int usedBytes, const DisplayInformation &display);

    const MemorySummary &summary() const { return m_summary; }

private:
    MemorySummary m_summary;
    int m_wholeChecksum;
};

} // namespace edip
