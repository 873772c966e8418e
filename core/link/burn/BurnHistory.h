#pragma once

#include "device/Reply.h"
#include "formats/flash/FlashMemory.h"
#include "formats/flash/UploadFile.h"

namespace edip {

/// The images last burnt from this computer, as upload files in a folder. It is a cache: what
/// cannot be stored or read only costs a full burn.
class BurnHistory
{
public:
    explicit BurnHistory(QString folder)
        : m_folder(std::move(folder))
    {}

    /// In the user's cache folder.
    static BurnHistory ofUser();

    void remember(const Upload &upload) const;

    /// What a display holds, going by its size and checksum. None unless just one image has them.
    std::optional<FlashMemory> find(const Model &model, const DisplayInformation &display) const;

private:
    QString m_folder;
};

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
