// SPDX-License-Identifier: 0BSD

#include "edip_inquiry.h"

enum { AnswerPatience = 3000, WholeInformationBytes = 21, ChecksumBytes = 2 };

/// The longest record of an upload file has 256 bytes on the eDIP240, and 33 kB on the others.
enum {
    PacketBytes = 64,
    MonochromeRecordPackets = 256 / PacketBytes,
    ColourRecordPackets = 33 * (1024 / PacketBytes),
};

static uint16_t wordNumber(const EdipEvent *event, uint8_t index)
{
    const uint8_t *bytes = event->bytes + 2 * index;
    return 2 * index < event->length ? (uint16_t)(bytes[0] | (uint16_t)bytes[1] << 8) : 0;
}

bool edipReadInformation(const EdipEvent *event, EdipInformation *information)
{
    if (event->kind != EdipEventInformation)
        return false;
    information->width = wordNumber(event, 0);
    information->height = wordNumber(event, 1);
    information->memoryKilobytes = wordNumber(event, 6);
    information->describesMemory = event->length == WholeInformationBytes;
    information->checksum = wordNumber(event, 7);
    information->expectedChecksum = wordNumber(event, 8);
    information->usedBytes = wordNumber(event, 9);
    if (information->describesMemory)
        information->usedBytes |= (uint32_t)event->bytes[WholeInformationBytes - 1] << 16;
    return true;
}

static bool isChecksumOf(const EdipFingerprint *project, uint16_t checksum)
{
    return checksum == project->storedChecksum || checksum == project->wholeChecksum;
}

EdipStatus edipCompare(const EdipInformation *information, const EdipFingerprint *project)
{
    if (!information->describesMemory)
        return EdipCannotTell;
    const uint32_t lacking = project->usedBytes - information->usedBytes;
    return (lacking == 0 || lacking == ChecksumBytes)
                   && isChecksumOf(project, information->checksum)
                   && isChecksumOf(project, information->expectedChecksum)
               ? EdipOk
               : EdipOtherProject;
}

/// `mark` gets a project's mark that comes before the answer.
static EdipStatus askOnce(Edip *edip, EdipEventKind kind, EdipEvent *answer, uint32_t *mark)
{
    // The command is #S and the letter of its answer.
    EdipStatus status = edipFlush(edip);
    if (status == EdipOk) {
        edipStartCommand(edip, 'S', (char)kind);
        status = edipFinish(edip);
    }
    if (status == EdipOk)
        status = edipFlush(edip);

    // Time counts only while the line is well: its own retries come to an end.
    uint16_t before = edipNow(edip);
    for (uint16_t waited = 0; status == EdipOk && waited < AnswerPatience;) {
        edipYield(edip);
        const bool hasEvent = edipPollLine(edip, answer);
        if (hasEvent && answer->kind == kind)
            return EdipOk;
        if (hasEvent && mark && (uint8_t)answer->kind == EdipReportFit)
            *mark = (uint32_t)answer->value << 8 | answer->number;
        else if (hasEvent)
            edipDoubt(edip);
        const uint16_t now = edipNow(edip);
        if (edip->setbacks == 0)
            waited += (uint16_t)(now - before);
        before = now;
        status = (EdipStatus)edip->dropCause;
    }
    return status == EdipOk ? EdipCannotTell : status;
}

/// Sends carriage returns, which outside a record only move the terminal's cursor.
static EdipStatus fillUpRecord(Edip *edip)
{
    uint16_t packets = edip->isMonochrome ? MonochromeRecordPackets : ColourRecordPackets;
    EdipStatus status = EdipOk;
    for (; status == EdipOk && packets > 0; --packets) {
        edipStart(edip);
        for (uint8_t left = PacketBytes; left > 0; --left)
            edipPutByte(edip, '\r');
        status = edipFinish(edip);
        if (status == EdipOk)
            status = edipFlush(edip);
    }
    return status;
}

EdipStatus edipAsk(Edip *edip, EdipEventKind kind, EdipEvent *answer)
{
#if EDIPDRV_VALUES > 0
    edip->state.awaitsScreen =
        false; // The question stops the automatic macro that would lead there.
#endif

    // After a burn that broke off, the display takes the question for the rest of a record.
    EdipStatus status = askOnce(edip, kind, answer, NULL);
    if (status != EdipCannotTell)
        return status;
    status = fillUpRecord(edip);
    return status == EdipOk ? askOnce(edip, kind, answer, NULL) : status;
}

EdipStatus edipCheckMemory(Edip *edip, const EdipFingerprint *project)
{
    EdipEvent answer;
    EdipInformation information;
    const EdipStatus status = edipAsk(edip, EdipEventInformation, &answer);
    return status == EdipOk && edipReadInformation(&answer, &information)
               ? edipCompare(&information, project)
               : status;
}

EdipStatus edipCheckMark(Edip *edip, uint8_t macro, uint32_t wanted)
{
    // The first answer shows that the display listens, and the second that the macro has run.
    EdipEvent answer;
    uint32_t mark = 0;
    EdipStatus status = edipAsk(edip, EdipEventVersion, &answer);
    if (status == EdipOk) {
        edipStartCommand(edip, 'M', 'N');
        edipPutByte(edip, macro);
        status = edipFinish(edip);
    }
    if (status == EdipOk)
        status = askOnce(edip, EdipEventVersion, &answer, &mark);
    return status == EdipOk && mark != wanted ? EdipOtherProject : status;
}
