#include "compiler/checks/CheckedProject.h"
#include "device/Tr.h"

namespace edip {
namespace {

std::optional<QString> doubtAbout(const CheckedProject &project, const ObjectKey &key,
                                  const MeasuredLayout *measured)
{
    if (project.model.isMonochrome()) {
        const ImageSet *picture =
            key.kind == ObjectKind::Picture ? project.definitions.findImages(key) : nullptr;
        if (!picture || picture->frames.size() == 1)
            return std::nullopt;
        return Tr::tr("how the display stores the second picture of a key is unconfirmed; check "
                      "the pressed look on the display");
    }
    if (measured ? key.page == 0 || measured->confirmsPages : hasConfirmedDirectory(key))
        return std::nullopt;
    return (measured ? Tr::tr("calibration could not confirm how pages are stored, as for %1; "
                              "check the result on the display")
                     : Tr::tr("this build rests on unconfirmed flash directories, first for %1; "
                              "check the result on the display"))
        .arg(describe(key));
}

} // namespace

bool noteUnconfirmedLayout(const CheckedProject &project, const MeasuredLayout *measured)
{
    for (const FlashObject &object : project.image.objects()) {
        if (const std::optional<QString> doubt = doubtAbout(project, object.key, measured)) {
            project.reporter.noteAt(project.sourceMap.at(object.key).definition, *doubt);
            return true;
        }
    }
    return false;
}

} // namespace edip
