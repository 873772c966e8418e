#pragma once

#include "link/ProtocolClient.h"

namespace edip {

struct BurnOptions {
    std::optional<int> busAddress;
    bool verifies = true;
};

struct BurnProgress {
    enum class Stage { Sending, Verifying };

    Stage stage = Stage::Sending;
    qsizetype sentBytes = 0;
    qsizetype totalBytes = 0;
};

using BurnListener = std::function<void(const BurnProgress &)>;

/// Sends an upload file unchanged, and then compares the display's checksum and size with it.
/// A damaged file is refused before anything is sent. A failure says what state the display is in.
Status burn(ProtocolClient &client, const QByteArray &uploadFile, const BurnOptions &options,
            const BurnListener &listener = {});

} // namespace edip
