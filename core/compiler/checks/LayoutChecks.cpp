#include "compiler/checks/CheckedProject.h"
#include "device/Tr.h"

namespace edip {
namespace {

/// Returns whether there is such an object. `text` may name it as %1.
template <typename Predicate>
bool noteFirst(const CheckedProject &project, Predicate isMeant, QString text)
{
    const std::vector<FlashObject> &objects = project.image.objects();
    const auto first = std::ranges::find_if(objects, [&](const FlashObject &object) {
        // The macros that the compiler adds for a `Screen:` have no line.
        return isMeant(object.key) && project.sourceMap.contains(object.key);
    });
    if (first != objects.end())
        project.reporter.noteAt(project.sourceMap.at(first->key).definition,
                                text.replace("%1", describe(first->key)));
    return first != objects.end();
}

void noteSecondPicture(const CheckedProject &project)
{
    const auto hasTwoPictures = [&project](const ObjectKey &key) {
        const ImageSet *picture =
            key.kind == ObjectKind::Picture ? project.definitions.findImages(key) : nullptr;
        return picture && picture->frames.size() > 1;
    };
    noteFirst(project, hasTwoPictures,
              Tr::tr("how the display stores the second picture of a key is unconfirmed; check "
                     "the pressed look on the display"));
}

} // namespace

LayoutBasis checkLayout(const CheckedProject &project, const MeasuredLayout &measured)
{
    using Pages = MeasuredLayout::Pages;
    if (project.model.storage == StorageKind::Eeprom) {
        noteSecondPicture(project);
        return LayoutBasis::Confirmed;
    }
    const auto isOpenIn = [](const MeasuredLayout &known) {
        return [&known](const ObjectKey &key) {
            return !known.confirms(key.kind) || (key.page != 0 && known.pages == Pages::Open);
        };
    };
    const bool isVirtual =
        measured.isVirtual && noteFirst(project, isOpenIn({}), virtualCalibrationNotice());
    if (measured.pages == Pages::Otherwise) {
        noteFirst(
            project, [](const ObjectKey &key) { return key.page != 0; },
            Tr::tr("calibration could not confirm how pages are stored, as for %1; "
                   "check the result on the display"));
    }
    if (noteFirst(project, isOpenIn(measured),
                  Tr::tr("this build rests on unconfirmed flash directories, first for %1; "
                         "check the result on the display")))
        return LayoutBasis::Guess;
    return isVirtual ? LayoutBasis::VirtualDisplay : LayoutBasis::Confirmed;
}

} // namespace edip
