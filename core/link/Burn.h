#pragma once

#include "link/BurnHistory.h"
#include "link/ProtocolClient.h"

namespace edip {

struct BurnOptions {
    std::optional<int> busAddress;
    bool verifies = true;
    bool sendsAll = false;              ///< Even what the history says that the display holds.
    std::optional<BurnHistory> history; ///< Without one, every burn is a full one.
};

struct BurnProgress {
    enum class Stage { Sending, Verifying };

    Stage stage = Stage::Sending;
    qsizetype sentBytes = 0;
    qsizetype totalBytes = 0;
    bool sendsChangesOnly = false;
    int attempt = 1;
    Milliseconds timeLeft{0};
};

using BurnListener = std::function<void(const BurnProgress &)>;

/// Sends an upload file, or only what the display lacks of it, and then compares the display's
/// checksum and size with it; after a mismatch it sends the whole file again. A damaged file, or
/// one for another model, is refused before anything is written. A failure says what state the
/// display is in.
Status burn(ProtocolClient &client, const QByteArray &uploadFile, const BurnOptions &options,
            const BurnListener &listener = {});

} // namespace edip
