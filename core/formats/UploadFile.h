#pragma once

#include "device/Command.h"
#include "formats/FlashMemory.h"

namespace edip {

/// What an upload file (.EEP, .DF) brings to a display. The file itself is a command stream that
/// shows a progress bar, writes the memory and restarts.
struct Upload {
    const Model *model = nullptr;
    QByteArray title;
    FlashMemory memory;
};

QByteArray encodeUpload(const Upload &upload);

/// Does not check the memory's checksum; readImage() does.
Result<Upload> decodeUpload(QByteArrayView file);

/// The last record of an upload file.
QByteArray restartRecord(const Model &model);

/// "EEP" or "DF".
QString uploadSuffix(const Model &model);

/// Applies a write record. Returns false, and changes nothing, if it reaches past the storage.
bool writeMemory(const Model &model, const Command &record, FlashMemory &memory);

} // namespace edip
