#include "session/readback/Rescue.h"

#include "compiler/assets/RescuedFiles.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "formats/flash/StoredImages.h"
#include "formats/flash/UnknownDirectories.h"
#include "session/readback/FontReader.h"
#include "session/readback/TileReader.h"

namespace edip {
namespace {

bool hasStandIns(ObjectKind kind)
{
    return kind == ObjectKind::Font || kind == ObjectKind::Pattern || kind == ObjectKind::Border;
}

Result<std::vector<ObjectKey>> candidatesOn(Sketchpad &pad)
{
    std::vector<ObjectKey> keys;
    const int lastFont =
        CommandTable::of(pad.model()).at(CommandId::SetTextFont).parameters.front().range.maximum;
    for (int number = 1; number <= lastFont; ++number)
        keys.push_back({ObjectKind::Font, number});

    // The eDIP240 has its patterns and frames in ROM.
    for (const ObjectKind kind : {ObjectKind::Pattern, ObjectKind::Border}) {
        const Result<std::vector<int>> numbers =
            pad.model().hasBuiltInShapes ? std::vector<int>() : findTiles(pad, kind);
        if (!numbers)
            return numbers.failure();
        for (const int number : *numbers)
            keys.push_back({kind, number});
    }
    return keys;
}

Status readAll(Rescue &rescue, Sketchpad &pad, const StepListener &listener)
{
    const Status wiped = pad.wipe();
    const Result<std::vector<ObjectKey>> keys = wiped ? candidatesOn(pad) : wiped.failure();
    if (!keys)
        return keys.failure();
    FontReader fonts(pad);
    for (int done = 0; const ObjectKey &key : *keys) {
        const Result<ReadObject> found =
            key.kind == ObjectKind::Font ? fonts.read(key.number) : readTiles(pad, key);
        if (!found)
            return found.failure();
        if (found->images)
            rescue.objects[key] = *found->images;
        if (!found->remark.isEmpty())
            rescue.remarks.append(describe(key) + ": " + found->remark);
        if (listener)
            listener(++done, static_cast<int>(keys->size()));
    }
    return Done{};
}

Result<std::vector<FlashObject>> objectsIn(const Upload &upload)
{
    if (upload.model->storage == StorageKind::Eeprom) {
        const Result<FlashImage> image = readImage(*upload.model, upload.memory);
        return image ? Result<std::vector<FlashObject>>(image->objects()) : image.failure();
    }
    if (const Status intact = checkIntegrity(summariseMemory(*upload.model, upload.memory));
        !intact)
        return intact.failure();
    std::vector<FlashObject> objects;
    for (const UnknownDirectory &directory : readUnknownDirectories(upload.memory)) {
        for (const auto &[place, bytes] : directory.objects) {
            if (directory.evidentKind)
                objects.push_back({{*directory.evidentKind, place.number, place.slot}, bytes});
        }
    }
    return objects;
}

} // namespace

QString Rescue::summary() const
{
    const auto count = [this](ObjectKind kind) {
        return std::ranges::count(objects, kind, [](const auto &each) { return each.first.kind; });
    };
    return model->hasBuiltInShapes ? Tr::tr("fonts: %1").arg(count(ObjectKind::Font))
                                   : Tr::tr("fonts: %1, patterns: %2, borders: %3")
                                         .arg(count(ObjectKind::Font))
                                         .arg(count(ObjectKind::Pattern))
                                         .arg(count(ObjectKind::Border));
}

Result<Rescue> rescueFromDisplay(ProtocolClient &client, const DisplayIdentity &display,
                                 const StepListener &listener)
{
    Sketchpad pad(client, display);
    Rescue rescue{display.model};
    const Status read = readAll(rescue, pad, listener);
    const Status restarted = pad.handBack(read);
    if (!read)
        return read.failure();
    if (!restarted)
        rescue.remarks.append(restarted.message());
    return rescue;
}

Result<Rescue> rescueFromUpload(const Upload &upload)
{
    const Result<std::vector<FlashObject>> objects = objectsIn(upload);
    if (!objects)
        return objects.failure();
    Rescue rescue{upload.model};
    for (const FlashObject &object : *objects) {
        if (!hasStandIns(object.key.kind))
            continue;
        if (const Result<ImageSet> images = decodeStoredImages(*upload.model, object))
            rescue.objects[object.key] = *images;
        else
            rescue.remarks.append(describe(object.key) + ": " + images.message());
    }
    return rescue;
}

Status writeRescue(const Rescue &rescue, const QString &folder)
{
    std::vector<OutputFile> files;
    for (const auto &[key, images] : rescue.objects) {
        const Result<OutputFile> file = rescuedFile(key, images);
        if (!file)
            return Failure{describe(key) + ": " + file.message()};
        files.push_back(*file);
    }
    return writeWithoutReplacing(files, folder);
}

} // namespace edip
