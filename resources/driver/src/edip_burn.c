// SPDX-License-Identifier: 0BSD
// An upload file is a stream of commands: a preamble that names the model and the checksum, records
// that each write a block of the memory, and a last one that restarts the display.

#include "edip_burn.h"

#include "edip_inquiry.h"

enum {
    MaxPreambleBytes = 512,
    MaxTries = 8,
    MaxQuestions = 2,
    RestartMilliseconds = 500,
    OldMemoryKilobytes = 32,
};

typedef struct Upload {
    EdipUploadReader reader;
    void *user;
    uint32_t size;

    // What surveyUpload() finds.
    uint32_t modelName;
    uint32_t firstRecord;
    uint32_t lastRecord;
    uint32_t memoryBytes;
    EdipFingerprint fingerprint;
} Upload;

typedef struct Record {
    uint32_t address;
    uint32_t data;
    uint32_t end;
    bool isEeprom;
    uint8_t action; ///< 'W' to write, 'J' to restart, or 0 if this is no record.
} Record;

static uint8_t byteAt(const Upload *upload, uint32_t offset)
{
    return offset < upload->size ? upload->reader(upload->user, offset) : 0;
}

static uint32_t numberAt(const Upload *upload, uint32_t offset, uint8_t width)
{
    uint32_t number = 0;
    for (uint8_t i = 0; i < width; ++i)
        number |= (uint32_t)byteAt(upload, offset + i) << 8 * i;
    return number;
}

static bool isCommandAt(const Upload *upload, uint32_t offset, uint8_t letter)
{
    return byteAt(upload, offset) == EdipEscape && byteAt(upload, offset + 1) == letter;
}

/// With the step of the progress bar or the pause that comes before it.
static Record recordAt(const Upload *upload, uint32_t offset)
{
    if (isCommandAt(upload, offset, 'B'))
        offset += 5;
    else if (isCommandAt(upload, offset, 'X'))
        offset += 3;
    Record record;
    const bool isRecord = isCommandAt(upload, offset, '&');
    record.isEeprom = byteAt(upload, offset + 2) == 'E';
    const uint8_t width = record.isEeprom ? 2 : 3;
    record.address = numberAt(upload, offset + 3, width);
    record.data = offset + 3 + width + width + 1;
    record.end = record.data + numberAt(upload, offset + 3 + width, width);
    record.action = isRecord && record.end <= upload->size ? byteAt(upload, record.data - 1) : 0;
    return record;
}

static uint16_t addToChecksum(uint16_t checksum, uint8_t byte)
{
    checksum ^= (uint16_t)((uint16_t)byte << 8);
    for (uint8_t bit = 0; bit < 8; ++bit)
        checksum = (uint16_t)(checksum << 1 ^ (checksum & 0x8000 ? 0x1021 : 0));
    return checksum;
}

/// The model follows the first blank, and the checksum the last '$'. Returns that checksum.
static uint16_t surveyPreamble(Upload *upload)
{
    uint32_t digits = 0;
    uint32_t offset = 0;
    for (; offset < MaxPreambleBytes && !isCommandAt(upload, offset, '&'); ++offset) {
        const uint8_t byte = byteAt(upload, offset);
        if (byte == ' ' && upload->modelName == 0)
            upload->modelName = offset + 1;
        if (byte == '$')
            digits = offset + 1;
    }
    upload->firstRecord = offset;

    uint16_t checksum = 0;
    for (uint8_t i = 0; i < 4; ++i) {
        const uint8_t digit = byteAt(upload, digits + i);
        checksum = (uint16_t)(checksum << 4 | ((digit > '9' ? digit + 9 : digit) & 0x0F));
    }
    return checksum;
}

/// Returns whether the file is whole.
static bool surveyUpload(Upload *upload)
{
    EdipFingerprint *fingerprint = &upload->fingerprint;
    const uint16_t announced = surveyPreamble(upload);
    upload->lastRecord = upload->firstRecord;
    Record record = recordAt(upload, upload->firstRecord);

    // The checksum inside is the first word of a data flash, and the last of an EEPROM.
    fingerprint->storedChecksum = (uint16_t)numberAt(upload, record.data, 2);
    for (; record.action == 'W'; record = recordAt(upload, upload->lastRecord)) {
        for (uint32_t offset = record.data; offset < record.end; ++offset) {
            const uint8_t byte = byteAt(upload, offset);
            fingerprint->wholeChecksum = addToChecksum(fingerprint->wholeChecksum, byte);
            if (record.isEeprom)
                fingerprint->storedChecksum =
                    (uint16_t)(fingerprint->storedChecksum >> 8 | (uint16_t)byte << 8);
        }
        fingerprint->usedBytes += record.end - record.data;
        upload->memoryBytes = record.address + (record.end - record.data);
        upload->lastRecord = record.end;
    }
    return record.action == 'J' && record.end == upload->size && upload->modelName != 0
           && fingerprint->usedBytes > 0 && fingerprint->wholeChecksum == announced;
}

/// Whether the version has the model's name, up to its hyphen.
static bool namesModel(const EdipEvent *version, const Upload *upload)
{
    for (uint8_t start = 0; start < version->length; ++start) {
        for (uint8_t i = 0; start + i < version->length; ++i) {
            const uint8_t letter = byteAt(upload, upload->modelName + i);
            if (letter == '-' && i > 0)
                return true;
            if (letter != version->bytes[start + i])
                break;
        }
    }
    return false;
}

static EdipStatus checkDisplay(Edip *edip, const Upload *upload)
{
    EdipEvent answer;
    EdipStatus status = edipAsk(edip, EdipEventVersion, &answer);
    if (status != EdipOk)
        return status == EdipCannotTell ? EdipNoAnswer : status;
    if (!namesModel(&answer, upload))
        return EdipOtherModel;

    EdipInformation information;
    status = edipAsk(edip, EdipEventInformation, &answer);
    const bool tellsSize = status == EdipOk && edipReadInformation(&answer, &information)
                           && information.memoryKilobytes > 0;
    if (status != EdipOk && (status != EdipCannotTell || !edip->isMonochrome))
        return status == EdipCannotTell ? EdipNoAnswer : status;
    const uint32_t kilobytes =
        tellsSize ? information.memoryKilobytes : (uint16_t)OldMemoryKilobytes;
    return upload->memoryBytes > kilobytes * 1024 ? EdipMemoryTooSmall : EdipOk;
}

/// Without an upload it sends carriage returns, which outside a record only move the cursor. Leaves
/// `offset` at the packet that has failed.
static EdipStatus sendPackets(Edip *edip, const Upload *upload, uint32_t *offset, uint32_t end)
{
    while (*offset < end) {
        uint32_t next = *offset;
        edipStart(edip);
        for (uint8_t room = edipLargestPacket(edip); room > 0 && next < end; --room, ++next)
            edipPutByte(edip, upload ? byteAt(upload, next) : '\r');
        const EdipStatus status = edipFinish(edip);
        if (status != EdipOk)
            return status;
        *offset = next;
    }
    return EdipOk;
}

/// A packet that is taken twice or not at all would shift the record, so that the display runs data
/// as commands. After silence the record is therefore filled up, and sent again as a whole.
static EdipStatus sendRecord(Edip *edip, const Upload *upload, uint32_t start, uint32_t end)
{
    for (int tries = 0; tries < MaxTries; ++tries) {
        uint32_t offset = start;
        edip->resendsAfterSilence = false;
        EdipStatus status = sendPackets(edip, upload, &offset, end);
        edip->resendsAfterSilence = true;
        if (status != EdipNoAnswer)
            return status;
        status = sendPackets(edip, NULL, &offset, end);
        if (status != EdipOk)
            return status;
    }
    return EdipGarbled;
}

static EdipStatus restartDisplay(Edip *edip, const Upload *upload)
{
    uint32_t offset = upload->lastRecord;
    edip->asksForEvents = false;
    const EdipStatus status = sendPackets(edip, upload, &offset, upload->size);
    for (const uint16_t start = edipNow(edip);
         (uint16_t)(edipNow(edip) - start) < RestartMilliseconds;) {
        edipYield(edip);
        edipWork(edip);
    }
    edip->asksForEvents = true;
    edipSelectAgain(edip);

    // What it has said before, such as a second answer after a lost ACK, no longer holds.
    edip->inboxNext = edip->inboxBytes;
    edip->takenBytes = edip->heldBytes;
    edip->stream = EdipInEvents;
    return status;
}

static EdipStatus sendUpload(Edip *edip, const Upload *upload)
{
    edip->asksForEvents = false;
    EdipStatus status = sendRecord(edip, upload, 0, upload->firstRecord);
    for (uint32_t start = upload->firstRecord; status == EdipOk && start < upload->lastRecord;) {
        const uint32_t end = recordAt(upload, start).end;
        status = sendRecord(edip, upload, start, end);
        start = end;
    }
    edip->asksForEvents = true;
    return status == EdipOk ? restartDisplay(edip, upload) : status;
}

static EdipStatus verify(Edip *edip, const Upload *upload)
{
    // A display that is slow to restart takes a question and then forgets it.
    EdipStatus verdict = EdipCannotTell;
    for (int questions = 0; questions < MaxQuestions && verdict == EdipCannotTell; ++questions)
        verdict = edipCheckMemory(edip, &upload->fingerprint);
    if (verdict == EdipNoAnswer || verdict == EdipGarbled)
        return verdict;

    // Asking has stopped the project's automatic macros, and taken its first events.
    const EdipStatus restarted = restartDisplay(edip, upload);
    if (verdict == EdipOtherProject)
        return EdipNotStored;
    return verdict == EdipOk ? restarted : verdict;
}

EdipStatus edipBurnFrom(Edip *edip, EdipUploadReader reader, void *user, uint32_t size)
{
    Upload upload = {reader, user, size, 0, 0, 0, 0, {0, 0, 0}};
    if (!surveyUpload(&upload))
        return EdipDamagedUpload;
    const bool waited = edip->waits;
    edip->waits = true;
    EdipStatus status = checkDisplay(edip, &upload);
    if (status == EdipOk)
        status = sendUpload(edip, &upload);
    if (status == EdipOk)
        status = verify(edip, &upload);
    edip->waits = waited;
    return status;
}

static uint8_t readArray(void *array, uint32_t offset)
{
    return EDIPDRV_ROM_BYTE(*(const uint8_t **)array + offset);
}

EdipStatus edipBurn(Edip *edip, const uint8_t *upload, uint32_t size)
{
    return edipBurnFrom(edip, readArray, &upload, size);
}
