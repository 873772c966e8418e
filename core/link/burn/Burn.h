#pragma once

#include "link/burn/BurnHistory.h"
#include "link/protocol/Discovery.h"

namespace edip {

struct BurnOptions {
    bool verifies = true;
    bool sendsAll = false;              ///< Even what the history says that the display holds.
    std::optional<BurnHistory> history; ///< Without one, every burn is a full one.

    /// For the build of a source, the layout that it has. Its objects may then keep the addresses
    /// that they have in the display. Otherwise the display gets exactly the file's image.
    std::optional<FlashLayout> rearrangesIn;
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

struct BurnOutcome {
    bool isVerified = false;
    QString whyUnverified; ///< Empty if nobody asked for it.
    qsizetype usedBytes = 0;
    qsizetype capacity = 0;
    BurnProgress last;
};

/// Fails if the project is for another model, or too large for this display's memory.
Status checkFit(const DisplayIdentity &display, const Upload &upload,
                const BurnOptions &options = {});

/// Sends an upload file, or only what the display lacks of it, and then compares the display's
/// checksum and size with it; after a mismatch it sends the whole file again. A damaged file, or
/// one that does not fit, is refused before anything is written. A failure says what state the
/// display is in.
Result<BurnOutcome> burn(ProtocolClient &client, const QByteArray &uploadFile,
                         const BurnOptions &options, const BurnListener &listener = {});

} // namespace edip
