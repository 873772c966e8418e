#include "formats/flash/MeasuredLayout.h"

#include "device/Tr.h"

#include <QStringList>

#include <algorithm>

namespace edip {
namespace {

bool isInKnownVendorFiles(ObjectKind kind)
{
    return kind == ObjectKind::Font || kind == ObjectKind::Pattern || kind == ObjectKind::Border
           || kind == ObjectKind::Instrument;
}

QString namesOf(const std::vector<ObjectKind> &kinds)
{
    QStringList names;
    for (const ObjectKind kind : kinds)
        names.append(directoryName(kind));
    return names.join(", ");
}

QString entriesText(const MeasuredLayout &measured)
{
    if (!measured.provesEntries)
        return Tr::tr("Table entries: not measured; calibrate again for that");
    std::vector<ObjectKind> with;
    std::vector<ObjectKind> without;
    for (const ObjectKind kind : measured.layout.directories) {
        if (measured.proven.contains(kind))
            (measured.layout.hasLength(kind) ? with : without).push_back(kind);
    }
    QStringList lines;
    if (!with.empty())
        lines.append(Tr::tr("Table entries with a length: %1").arg(namesOf(with)));
    if (!without.empty())
        lines.append(Tr::tr("Table entries without a length: %1").arg(namesOf(without)));
    return lines.join('\n');
}

QString pagesText(MeasuredLayout::Pages pages)
{
    switch (pages) {
    case MeasuredLayout::Pages::AsPresumed: return Tr::tr("Pages: as presumed");
    case MeasuredLayout::Pages::Otherwise: return Tr::tr("Pages: not as presumed");
    default: return Tr::tr("Pages: still open");
    }
}

} // namespace

MeasuredLayout MeasuredLayout::certain(const FlashLayout &layout)
{
    return {.layout = layout,
            .proven = {layout.directories.begin(), layout.directories.end()},
            .pages = Pages::AsPresumed};
}

void MeasuredLayout::prove(ObjectKind kind, int directory, bool hasLength)
{
    std::swap(layout.directories.at(layout.directoryOf(kind)), layout.directories.at(directory));
    proven.insert(kind);
    layout.setHasLength(kind, hasLength);

    // One kind of macro is the best guess for the others.
    for (const ObjectKind other : layout.directories) {
        if (isMacro(kind) && isMacro(other) && !proven.contains(other))
            layout.setHasLength(other, hasLength);
    }
}

bool MeasuredLayout::confirms(ObjectKind kind) const
{
    return kind == ObjectKind::SystemMacro || proven.contains(kind)
           || (isInKnownVendorFiles(kind)
               && layout.directoryOf(kind) == FlashLayout().directoryOf(kind));
}

std::vector<ObjectKind> MeasuredLayout::openKinds(const Model &model) const
{
    std::vector<ObjectKind> open;
    for (const ObjectKind kind : PresumedDirectories) {
        if (!confirms(kind) && (kind != ObjectKind::MenuMacro || model.isIn(ModelsWithMenus)))
            open.push_back(kind);
    }
    return open;
}

bool MeasuredLayout::contradicts(const MeasuredLayout &other) const
{
    return std::ranges::any_of(proven, [&](ObjectKind kind) {
        const ObjectKind rival = other.layout.directories.at(layout.directoryOf(kind));
        return rival == kind ? other.proven.contains(kind) && other.provesEntries
                                   && layout.hasLength(kind) != other.layout.hasLength(kind)
                             : other.proven.contains(rival) || other.proven.contains(kind);
    });
}

void MeasuredLayout::addEarlier(const MeasuredLayout &earlier)
{
    for (const ObjectKind kind : earlier.proven) {
        if (proven.contains(kind))
            continue;
        prove(kind, earlier.layout.directoryOf(kind), earlier.layout.hasLength(kind));
        provesEntries = provesEntries && earlier.provesEntries;
    }
    if (pages == Pages::Open)
        pages = earlier.pages;
    if (firmware.isEmpty())
        firmware = earlier.firmware;
    if (file.isEmpty())
        file = earlier.file;
}

QString calibrationReport(const Model &model, const MeasuredLayout &measured)
{
    QStringList lines = {Tr::tr("Model: %1").arg(model.name)};
    if (!measured.firmware.isEmpty())
        lines.append(Tr::tr("Firmware: %1").arg(measured.firmware));
    if (!measured.file.isEmpty())
        lines.append(Tr::tr("Learnt from: %1").arg(measured.file));

    const std::vector<ObjectKind> open = measured.openKinds(model);
    QStringList directories;
    bool isPresumed = true;
    for (const ObjectKind kind : measured.layout.directories) {
        const bool isKnown = open.empty() || measured.confirms(kind);
        isPresumed = isPresumed && (!isKnown || PresumedDirectories.at(directories.size()) == kind);
        directories.append(isKnown ? directoryName(kind) : "?");
    }
    lines << Tr::tr("Directories: %1").arg(directories.join(','))
          << (!isPresumed    ? Tr::tr("This differs from the presumed order.")
              : open.empty() ? Tr::tr("This is the presumed order.")
                             : Tr::tr("So far, this is the presumed order."))
          << entriesText(measured) << pagesText(measured.pages);
    if (!open.empty())
        lines.append(Tr::tr("Still open: %1").arg(namesOf(open)));
    if (measured.isVirtual)
        lines.append(Tr::tr("Note: %1").arg(virtualCalibrationNotice()));
    return lines.join('\n');
}

QString virtualCalibrationNotice()
{
    return Tr::tr(
        "this model's calibration was made against a virtual display or from a file of our "
        "own, so it proves nothing about a real display");
}

} // namespace edip
