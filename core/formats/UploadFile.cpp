#include "formats/UploadFile.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/Tr.h"
#include "formats/Crc.h"

namespace edip {
namespace {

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

QByteArray eepromRecords(const Upload &upload)
{
    constexpr int BlockBytes = 256;
    const QByteArray &memory = upload.memory.system;
    QByteArray file =
        "#MS0;#DL#TE#TC0;\f" + announcement(*upload.model) + Escape + "ZT" + upload.title
        + sizeAndChecksum(memory.size(), crc16(memory))
        + progressBars("0,20,239,35,0," + QByteArray::number(memory.size() / BlockBytes) + ",1,4");
    for (int address = 0; address < memory.size(); address += BlockBytes) {
        file += writeRecord(*upload.model, CommandId::ProgramSystemArea, address / BlockBytes,
                            address, memory.mid(address, BlockBytes));
    }
    return file;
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
    return eepromRecords(upload) + encodeCommand(*upload.model, CommandId::Wait, {2})
           + restartRecord(*upload.model);
}

Result<Upload> decodeUpload(QByteArrayView file)
{
    Upload upload{announcedModel(file)};
    if (!upload.model)
        return Failure{Tr::tr("this is not an upload file for %1").arg(modelNames(AllModels))};

    if (upload.model->storage != StorageKind::Eeprom)
        return Failure{
            Tr::tr("upload files for the %1 cannot be read yet").arg(upload.model->name)};

    for (qsizetype offset = 0; offset < file.size();) {
        const Decoded next = decodeCommand(*upload.model, file.sliced(offset));
        if (next.kind == Decoded::Kind::Incomplete)
            break;
        if (next.kind == Decoded::Kind::Fault)
            return Failure{Tr::tr("at byte %1: %2").arg(offset).arg(next.fault)};

        const Command &command = next.command;
        if (command.spec && command.id() == CommandId::PrintText)
            upload.title = command.data;
        if (command.spec && command.spec->use == CommandUse::UploadOnly) {
            if (command.number(2) == RestartAction)
                return upload;
            if (!writeMemory(*upload.model, command, upload.memory))
                return Failure{Tr::tr("at byte %1: a write past the memory's end").arg(offset)};
        }
        offset += next.length;
    }
    return Failure{Tr::tr("the upload file is cut short")};
}

Result<Upload> decodeIntactUpload(QByteArrayView file)
{
    Result<Upload> upload = decodeUpload(file);
    if (!upload)
        return upload;
    const Result<FlashImage> image = readImage(*upload->model, upload->memory);
    return image ? upload : image.failure();
}

QByteArray restartRecord(const Model &model)
{
    return encodeCommand(model, CommandId::ProgramSystemArea, {0, 0, RestartAction});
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
    const qsizetype address = record.number(0);
    const qsizetype end = address + record.data.size();
    if (end > model.extendedStorageBytes)
        return false;
    QByteArray &area = memory.system;
    if (area.size() < end)
        area.append(end - area.size(), '\xFF');
    area.replace(address, record.data.size(), record.data);
    return true;
}

} // namespace edip
