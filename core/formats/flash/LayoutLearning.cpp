#include "formats/flash/LayoutLearning.h"

#include "device/CommandCodec.h"
#include "device/Tr.h"
#include "formats/flash/StoredImages.h"
#include "formats/flash/UnknownDirectories.h"

#include <algorithm>

namespace edip {
namespace {

using Pages = MeasuredLayout::Pages;

enum class Likeness { None, Similar, Same };

std::vector<CommandId> commandsIn(const Model &model, QByteArrayView macro)
{
    std::vector<CommandId> commands;
    for (Decoded next = decodeCommand(model, macro); next.kind == Decoded::Kind::Command;
         macro = macro.sliced(next.length), next = decodeCommand(model, macro))
        commands.push_back(next.command.id());
    return commands;
}

/// A picture tells its own size, so what follows it does not count.
bool isSame(const FlashObject &ours, const QByteArray &theirs)
{
    return isMacro(ours.key.kind) ? theirs == ours.data : theirs.startsWith(ours.data);
}

Likeness likenessOf(const Model &model, const FlashObject &ours, const QByteArray &theirs)
{
    if (isSame(ours, theirs))
        return Likeness::Same;
    if (isMacro(ours.key.kind))
        return commandsIn(model, ours.data) == commandsIn(model, theirs) ? Likeness::Similar
                                                                         : Likeness::None;
    const Result<ImageSet> other = decodeStoredImages(model, {ours.key, theirs});
    const Result<ImageSet> one = other ? decodeStoredImages(model, ours) : other.failure();
    return one && one->size() == other->size() && one->frames.size() == other->frames.size()
               ? Likeness::Similar
               : Likeness::None;
}

/// How well the source's objects of one kind fit a directory.
struct Fit {
    int same = 0;
    int similar = 0;
    bool hasSameNumbers = false;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the 0 of the comparison.
    auto operator<=>(const Fit &) const = default;
};

class Learner
{
public:
    Learner(const Upload &file, const FlashImage &source)
        : m_model(*file.model)
        , m_directories(readUnknownDirectories(file.memory))
    {
        for (const FlashObject &object : source.objects()) {
            if (object.key.kind != ObjectKind::SystemMacro)
                m_source[object.key.kind].push_back(object);
        }
    }

    MeasuredLayout learn()
    {
        findSource();
        for (const UnknownDirectory &directory : m_directories) {
            if (const std::optional<ObjectKind> kind = directory.evidentKind;
                kind && !m_measured.proven.contains(*kind) && !isTaken(directory.index)
                && std::ranges::count(m_directories, kind, &UnknownDirectory::evidentKind) == 1)
                m_measured.prove(*kind, directory.index, directory.hasLength);
        }
        for (const auto &[kind, objects] : m_source)
            judgePages(kind, objects);
        return m_measured;
    }

    /// The file's objects of the kinds that were found.
    std::map<ObjectKey, QByteArray> foundObjects() const
    {
        std::map<ObjectKey, QByteArray> objects;
        for (const ObjectKind kind : m_measured.proven) {
            for (const auto &[place, bytes] : directoryOf(kind).objects)
                objects[{kind, place.number, place.slot}] = bytes;
        }
        return objects;
    }

private:
    using Pairing = std::pair<ObjectKind, const UnknownDirectory *>;

    bool isTaken(int directory) const
    {
        return m_measured.proven.contains(m_measured.layout.directories.at(directory));
    }

    const UnknownDirectory &directoryOf(ObjectKind kind) const
    {
        return *std::ranges::find(m_directories, m_measured.layout.directoryOf(kind),
                                  &UnknownDirectory::index);
    }

    Likeness likenessIn(const UnknownDirectory &directory, const FlashObject &object,
                        int slot) const
    {
        const auto found = directory.objects.find({object.key.number, slot});
        return found == directory.objects.end() ? Likeness::None
                                                : likenessOf(m_model, object, found->second);
    }

    /// None unless at least half agree. Similar ones count only if all the numbers do.
    std::optional<Fit> fitOf(const std::vector<FlashObject> &objects,
                             const UnknownDirectory &directory) const
    {
        Fit fit{.hasSameNumbers = objects.size() == directory.objects.size()};
        int onFirstPage = 0;
        for (const FlashObject &object : objects) {
            const Likeness likeness = likenessIn(directory, object, object.key.page);
            fit.same += likeness == Likeness::Same ? 1 : 0;
            fit.similar += likeness == Likeness::Similar ? 1 : 0;
            fit.hasSameNumbers =
                fit.hasSameNumbers
                && directory.objects.contains({object.key.number, object.key.page});
            onFirstPage += object.key.page == 0 ? 1 : 0;
        }

        // Where the other pages are is yet to be seen, so they do not count against it.
        const auto theirs = std::ranges::count_if(
            directory.objects, [](const auto &each) { return each.first.slot == 0; });
        const int agreeing = fit.same + (fit.hasSameNumbers ? fit.similar : 0);
        return agreeing > 0 && 2 * agreeing >= std::max<int>(onFirstPage, theirs)
                   ? std::optional(fit)
                   : std::nullopt;
    }

    /// Pairs a kind and a directory where each fits the other better than any rival does.
    void findSource()
    {
        std::map<Pairing, Fit> fits;
        for (const auto &[kind, objects] : m_source) {
            for (const UnknownDirectory &directory : m_directories) {
                if (const std::optional<Fit> fit = fitOf(objects, directory))
                    fits[{kind, &directory}] = *fit;
            }
        }
        const auto compete = [](const Pairing &one, const Pairing &other) {
            return one.first == other.first || one.second == other.second;
        };
        const auto isUnrivalled = [&](const auto &each) {
            return std::ranges::none_of(fits, [&](const auto &rival) {
                return &rival != &each && compete(each.first, rival.first)
                       && rival.second >= each.second;
            });
        };
        for (auto best = std::ranges::find_if(fits, isUnrivalled); best != fits.end();
             best = std::ranges::find_if(fits, isUnrivalled)) {
            const Pairing found = best->first;
            m_measured.prove(found.first, found.second->index, found.second->hasLength);
            std::erase_if(fits, [&](const auto &each) { return compete(each.first, found); });
        }
    }

    void judgePages(ObjectKind kind, const std::vector<FlashObject> &objects)
    {
        if (!m_measured.proven.contains(kind))
            return;
        const UnknownDirectory &directory = directoryOf(kind);
        for (const FlashObject &object : objects) {
            if (object.key.page == 0 || m_measured.pages == Pages::Otherwise)
                continue;
            if (likenessIn(directory, object, object.key.page) != Likeness::None) {
                m_measured.pages = Pages::AsPresumed;
                continue;
            }
            const auto liesElsewhere = [&](const auto &each) {
                const ObjectKey key{kind, each.first.number, each.first.slot};
                return key.number == object.key.number && isSame(object, each.second)
                       && std::ranges::count(objects, key, &FlashObject::key) == 0;
            };
            if (std::ranges::any_of(directory.objects, liesElsewhere))
                m_measured.pages = Pages::Otherwise;
        }
    }

    const Model &m_model;
    std::vector<UnknownDirectory> m_directories;
    std::map<ObjectKind, std::vector<FlashObject>> m_source;
    MeasuredLayout m_measured;
};

std::vector<ObjectDifference> differencesOf(const FlashImage &source,
                                            const MeasuredLayout &measured,
                                            std::map<ObjectKey, QByteArray> theirs)
{
    std::vector<ObjectDifference> differences;
    for (const FlashObject &object : source.objects()) {
        if (object.key.kind != ObjectKind::SystemMacro
            && !measured.proven.contains(object.key.kind))
            continue;
        const auto twin = theirs.extract(object.key);
        if (twin.empty())
            differences.push_back({object.key, object.data, std::nullopt});
        else if (!isSame(object, twin.mapped()))
            differences.push_back({object.key, object.data, twin.mapped()});
    }
    for (const auto &[key, bytes] : theirs)
        differences.push_back({key, std::nullopt, bytes});
    return differences;
}

} // namespace

Result<LearntLayout> learnLayout(const Upload &file, const FlashImage *source)
{
    if (file.model->storage != StorageKind::DataFlash)
        return Failure{Tr::tr("the %1 needs no calibration").arg(file.model->name)};
    if (const Status intact = checkIntegrity(summariseMemory(*file.model, file.memory)); !intact)
        return intact.failure();

    Learner learner(file, source ? *source : FlashImage());
    LearntLayout learnt{learner.learn()};
    if (learnt.measured.proven.empty())
        return Failure{Tr::tr("nothing in this file shows which directory holds what")};
    if (source) {
        std::map<ObjectKey, QByteArray> theirs = learner.foundObjects();
        for (const StoredObject &macro : dataflash::systemMacrosOf(file.memory))
            theirs[macro.key] = file.memory.system.mid(macro.offset, macro.length.value_or(0));
        learnt.differences = differencesOf(*source, learnt.measured, std::move(theirs));
    }
    return learnt;
}

} // namespace edip
