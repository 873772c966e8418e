#include "formats/flash/UploadFile.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "formats/Files.h"
#include "formats/flash/Crc.h"
#include "formats/flash/DataFlashLayout.h"

namespace edip {
namespace {

constexpr qsizetype ChunkUnit = 1024;
constexpr char WriteAction = 'W';
constexpr char RestartAction = 'J';
constexpr QByteArrayView ModelMark = "program ";

QByteArray announcement(const Model &model)
{
    return ModelMark.toByteArray() + model.name.toLatin1() + "\r\n";
}

/// Nobody knows what the display does with it; it looks like a cursor command.
QByteArray sizeAndChecksum(qsizetype size, int checksum)
{
    return "#TP" + QByteArray::number(size) + ',' + checksumText(checksum).toLatin1() + ';';
}

QByteArray progressBars(const QByteArray &arguments)
{
    return "#BR1," + arguments + ";#BR2," + arguments + ';';
}

QByteArray writeRecord(const Model &model, CommandId id, int step, int address,
                       const QByteArray &bytes)
{
    return encodeCommand(model, CommandId::SetBargraphValue, {1, step})
           + encodeCommand(model, id, {address, int(bytes.size()), WriteAction}, bytes);
}

bool differs(const QByteArray &wanted, const QByteArray &held, qsizetype offset, qsizetype length)
{
    const QByteArray block = wanted.mid(offset, length);
    return block != held.mid(offset, block.size());
}

/// The title is shown with `#ZT`, and has no terminator but the `#TP` after it. So the display may
/// run whatever else in it reads as a command.
QByteArray withoutCommands(const Model &model, QByteArray title)
{
    for (qsizetype at = title.indexOf('#'); at >= 0 && at + 1 < title.size();
         at = title.indexOf('#', at + 1)) {
        if (CommandTable::of(model).find(title.mid(at + 1, commandLetterCount(title[at + 1]))))
            title.insert(at + 1, ' ');
    }
    return title;
}

QByteArray eepromRecords(const Upload &upload, const FlashMemory &held)
{
    constexpr int BlockBytes = 256;
    const QByteArray &memory = upload.memory.system;
    QByteArray file =
        "#MS0;#DL#TE#TC0;\f" + announcement(*upload.model) + Escape + "ZT"
        + withoutCommands(*upload.model, upload.title)
        + sizeAndChecksum(memory.size(), wholeChecksum(upload.memory))
        + progressBars("0,20,239,35,0," + QByteArray::number(memory.size() / BlockBytes) + ",1,4");
    for (int address = 0; address < memory.size(); address += BlockBytes) {
        if (!differs(memory, held.system, address, BlockBytes))
            continue;
        file += writeRecord(*upload.model, CommandId::ProgramSystemArea, address / BlockBytes,
                            address, memory.mid(address, BlockBytes));
    }
    return file;
}

struct Run {
    qsizetype offset;
    qsizetype length;
};

/// A run covers whole units, as in the vendor's files, since the flash is written in pages. It ends
/// at each multiple of `chunk`.
std::vector<Run> changedRuns(const QByteArray &wanted, const QByteArray &held, qsizetype chunk)
{
    std::vector<Run> runs;
    for (qsizetype offset = 0; offset < wanted.size();) {
        const qsizetype limit = (offset / chunk + 1) * chunk;
        qsizetype end = offset;
        while (end < limit && differs(wanted, held, end, ChunkUnit))
            end += ChunkUnit;
        if (end > offset)
            runs.push_back({offset, end - offset});
        offset = std::max(end, offset + ChunkUnit);
    }
    return runs;
}

/// The title goes straight to the terminal, where a '#' must be doubled.
QByteArray dataFlashRecords(const Upload &upload, const FlashMemory &held)
{
    constexpr qsizetype MostSteps = 254;
    const Model &model = *upload.model;
    const FlashMemory &memory = upload.memory;
    const qsizetype chunk = (memory.size() / ((MostSteps + 1) * ChunkUnit) + 1) * ChunkUnit;

    QByteArray file = "#MS0;#AA0;#YA0;#VA0;#TC0;#FT8,1;#TE#TW2,1,1,"
                      + QByteArray::number(model.size.width() / 8) + ','
                      + QByteArray::number(model.size.height() / 16) + ';' + announcement(model)
                      + '\n' + dataflash::title(memory).replace("#", "##")
                      + sizeAndChecksum(memory.system.size(), dataflash::DataStart)
                      + sizeAndChecksum(memory.size(), wholeChecksum(memory)) + "#FB4,3,8;#BM0;"
                      + progressBars("0,64," + QByteArray::number(model.size.width() - 1) + ",90,0,"
                                     + QByteArray::number(memory.size() / chunk) + ",1");
    for (const auto [offset, length] :
         changedRuns(memory.system, held.system, dataflash::DataStart)) {
        file += writeRecord(model, CommandId::ProgramSystemArea, 1, int(offset),
                            memory.system.mid(offset, length));
    }
    for (const auto [offset, length] : changedRuns(memory.data, held.data, chunk)) {
        file +=
            writeRecord(model, CommandId::ProgramDataArea, std::min(int(2 + offset / chunk), 255),
                        int(dataflash::DataStart + offset), memory.data.mid(offset, length));
    }
    return file;
}

std::optional<int> announcedChecksum(QByteArrayView command)
{
    bool isNumber = false;
    const int checksum = command.chopped(1).sliced(command.indexOf('$') + 1).toInt(&isNumber, 16);
    return isNumber ? std::optional(checksum) : std::nullopt;
}

const Model *announcedModel(QByteArrayView file)
{
    constexpr qsizetype PreambleBytes = 128;
    const QByteArrayView preamble = file.first(std::min(file.size(), PreambleBytes));
    for (const Model &model : allModels()) {
        if (preamble.contains(announcement(model)))
            return &model;
    }
    return nullptr;
}

} // namespace

QByteArray encodeUpload(const Upload &upload)
{
    return encodeChanges(upload, {});
}

const MeasuredLayout *adoptMeasuredLayout(Upload &upload, const MeasuredLayouts &measured)
{
    const auto found = measured.find(upload.model->id);
    if (found == measured.end() || !readImage(*upload.model, upload.memory, found->second.layout))
        return nullptr;
    upload.layout = found->second.layout;
    return &found->second;
}

Result<FlashMemory> inOtherLayout(const Upload &upload, const FlashLayout &layout)
{
    const Result<FlashImage> image = readImage(*upload.model, upload.memory, upload.layout);
    return image ? layOutImage(*upload.model, *image, layout) : image.failure();
}

QByteArray encodeChanges(const Upload &upload, const FlashMemory &held)
{
    const bool isEeprom = upload.model->storage == StorageKind::Eeprom;
    return (isEeprom ? eepromRecords(upload, held) : dataFlashRecords(upload, held))
           + restartCommands(*upload.model);
}

Result<Upload> decodeUpload(QByteArrayView file)
{
    Upload upload{announcedModel(file)};
    if (!upload.model)
        return Failure{Tr::tr("this is not an upload file for %1").arg(modelNames(AllModels))};

    for (qsizetype offset = 0; offset < file.size();) {
        const Decoded next = decodeCommand(*upload.model, file.sliced(offset));
        if (next.kind == Decoded::Kind::Incomplete)
            break;
        if (next.kind == Decoded::Kind::Fault)
            return Failure{Tr::tr("at byte %1: %2").arg(offset).arg(next.fault)};

        const Command &command = next.command;
        if (command.spec && command.id() == CommandId::PrintText)
            upload.title = command.data;
        if (command.spec && command.id() == CommandId::MoveCursor)
            upload.announcedChecksum = announcedChecksum(file.sliced(offset, next.length));
        if (command.spec && command.spec->use == CommandUse::UploadOnly) {
            if (command.number(2) == RestartAction) {
                if (upload.model->storage == StorageKind::DataFlash)
                    upload.title = dataflash::title(upload.memory);
                return upload;
            }
            if (!writeMemory(*upload.model, command, upload.memory))
                return Failure{Tr::tr("at byte %1: a write past the memory's end").arg(offset)};
        }
        offset += next.length;
    }
    return Failure{Tr::tr("the upload file is cut short")};
}

Result<Upload> readUploadFile(const QString &path)
{
    const Result<QByteArray> bytes = readFile(path);
    return bytes ? decodeUpload(*bytes) : bytes.failure();
}

int wholeChecksum(const FlashMemory &memory)
{
    return crc16(memory.data, crc16(memory.system));
}

QByteArray restartCommands(const Model &model)
{
    return encodeCommand(model, CommandId::Wait, {2})
           + encodeCommand(model, CommandId::ProgramSystemArea, {0, 0, RestartAction});
}

QString uploadSuffix(const Model &model)
{
    return model.storage == StorageKind::Eeprom ? "EEP" : "DF";
}

bool isUploadFileName(const QString &path)
{
    return std::ranges::any_of(allModels(), [&path](const Model &model) {
        return path.endsWith('.' + uploadSuffix(model), Qt::CaseInsensitive);
    });
}

QString describeMemoryUse(const Upload &upload)
{
    return Tr::tr("%1 of %2 bytes used").arg(upload.memory.size()).arg(upload.model->storageBytes);
}

bool writeMemory(const Model &model, const Command &record, FlashMemory &memory)
{
    const bool isData = record.id() == CommandId::ProgramDataArea;
    const bool hasDataArea = model.storage == StorageKind::DataFlash;
    const qsizetype start = isData ? dataflash::DataStart : 0;
    const qsizetype limit =
        hasDataArea && !isData ? dataflash::DataStart : model.extendedStorageBytes;
    const qsizetype address = record.number(0) - start;
    const qsizetype end = address + record.data.size();
    if (address < 0 || start + end > limit)
        return false;
    QByteArray &area = isData ? memory.data : memory.system;
    if (area.size() < end)
        area.append(end - area.size(), '\xFF');
    area.replace(address, record.data.size(), record.data);
    return true;
}

} // namespace edip
