#include "link/burn/Fingerprint.h"

#include "formats/flash/UploadFile.h"

namespace edip {

Fingerprint::Fingerprint(const Model &model, const FlashMemory &memory)
    : m_summary(summariseMemory(model, memory))
    , m_wholeChecksum(wholeChecksum(memory))
{}

bool Fingerprint::matches(const DisplayInformation &display) const
{
    const auto isOurs = [this](int checksum) {
        return checksum == m_summary.storedCrc || checksum == m_wholeChecksum;
    };
    return matchesSize(m_summary.usedBytes, display) && isOurs(display.storageCrc)
           && isOurs(display.expectedStorageCrc);
}

bool Fingerprint::matchesSize(int usedBytes, const DisplayInformation &display)
{
    constexpr int ChecksumBytes = 2;
    return display.describesStorage
           && (display.usedBytes == usedBytes || display.usedBytes == usedBytes - ChecksumBytes);
}

} // namespace edip
