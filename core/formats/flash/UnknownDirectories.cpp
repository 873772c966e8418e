#include "formats/flash/UnknownDirectories.h"

#include "device/Bytes.h"
#include "formats/pictures/G16.h"
#include "formats/pictures/Tiles.h"

#include <algorithm>
#include <set>

namespace edip {
namespace {

using dataflash::Table;

/// Where something in the system block begins, and where the block ends.
std::set<qsizetype> boundariesOf(const FlashMemory &memory, const std::vector<Table> &tables)
{
    std::set<qsizetype> boundaries = {memory.system.size(),
                                      dataflash::DataStart + memory.data.size()};
    for (const Table &table : tables)
        boundaries.insert(table.address);
    for (const StoredObject &macro : dataflash::systemMacrosOf(memory))
        boundaries.insert(macro.offset);
    return boundaries;
}

/// None unless each table has room for entries of this form, and they all point into the data.
std::optional<std::vector<StoredObject>> readInForm(const FlashMemory &memory, int directory,
                                                    bool hasLength)
{
    const std::vector<Table> tables = dataflash::tablesOf(memory);
    const std::set<qsizetype> boundaries = boundariesOf(memory, tables);
    const auto isAstray = [&memory](const StoredObject &entry) {
        return entry.offset < 0 || entry.length == 0
               || entry.offset + entry.length.value_or(1) > memory.data.size();
    };
    std::vector<StoredObject> all;
    for (const Table &table : tables) {
        if (table.directory != directory)
            continue;
        const auto next = boundaries.upper_bound(table.address);
        const Result<std::vector<StoredObject>> entries =
            dataflash::entriesOf(memory, table, {}, hasLength);
        if (next == boundaries.end() || table.address + table.bytes(hasLength) > *next || !entries
            || entries->empty() || entries->back().key.number != table.last
            || std::ranges::any_of(*entries, isAstray))
            return std::nullopt;
        all.insert(all.end(), entries->begin(), entries->end());
    }
    return all.empty() ? std::nullopt : std::optional(all);
}

bool keepsToItsPalette(const Result<ImageSet> &tiles)
{
    return tiles && std::ranges::all_of(tiles->frames, [&tiles](const Frame &frame) {
               return std::ranges::max(frame.pixels.pixels()) < tiles->palette.size();
           });
}

/// Macro stands for any kind of macro, and Picture also for a button or an animation.
std::optional<ObjectKind> familyOf(const QByteArray &object)
{
    if (decodeInstrument(object))
        return ObjectKind::Instrument;
    if (const Result<ImageSet> images = decodeG16(object))
        return images->firstNumber >= ' ' ? ObjectKind::Font : ObjectKind::Picture;
    if (object.startsWith(Escape))
        return ObjectKind::Macro;
    if (keepsToItsPalette(decodePattern(object)))
        return ObjectKind::Pattern;
    if (keepsToItsPalette(decodeBorder(object)))
        return ObjectKind::Border;
    return object.indexOf('\0') == object.size() - 1 ? std::optional(ObjectKind::String)
                                                     : std::nullopt;
}

std::optional<ObjectKind> evidentKindOf(const UnknownDirectory &directory)
{
    std::set<std::optional<ObjectKind>> families;
    for (const auto &[place, object] : directory.objects)
        families.insert(familyOf(object));

    // A font with codes below the space looks like an animation.
    if (families.contains(ObjectKind::Font))
        families.erase(ObjectKind::Picture);
    const std::optional<ObjectKind> family = *families.begin();
    return families.size() == 1 && family != ObjectKind::Macro && family != ObjectKind::Picture
               ? family
               : std::nullopt;
}

} // namespace

std::vector<UnknownDirectory> readUnknownDirectories(const FlashMemory &memory)
{
    const FlashMemory used = dataflash::usedPart(memory);
    std::map<int, std::vector<StoredObject>> entriesByDirectory;
    std::set<qsizetype> starts = {used.data.size()};
    for (int index = 0; index < std::ssize(PresumedDirectories); ++index) {
        std::optional<std::vector<StoredObject>> entries = readInForm(used, index, true);
        if (!entries)
            entries = readInForm(used, index, false);
        for (const StoredObject &entry : entries.value_or(std::vector<StoredObject>())) {
            entriesByDirectory[index].push_back(entry);
            starts.insert(entry.offset);
        }
    }

    std::vector<UnknownDirectory> directories;
    qsizetype total = 0;
    for (const auto &[index, entries] : entriesByDirectory) {
        UnknownDirectory directory{index, entries.front().length.has_value()};
        for (const StoredObject &entry : entries) {
            const qsizetype length =
                entry.length.value_or(*starts.upper_bound(entry.offset) - entry.offset);
            if (total += length; total > 2 * used.data.size())
                return {}; // Objects do not overlap like that.
            directory.objects[{entry.key.number, entry.key.page}] =
                used.data.mid(entry.offset, length);
        }
        directory.evidentKind = evidentKindOf(directory);
        directories.push_back(std::move(directory));
    }
    return directories;
}

} // namespace edip
