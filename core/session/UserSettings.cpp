#include "session/UserSettings.h"

#include "device/Tr.h"

namespace edip {
namespace {

QString groupOf(const Model &model)
{
    return "calibration/" + model.name;
}

} // namespace

std::unique_ptr<QSettings> openUserSettings()
{
    return std::make_unique<QSettings>(QSettings::IniFormat, QSettings::UserScope, "edip-studio",
                                       "edip-studio");
}

MeasuredLayouts loadCalibrations(const QSettings &settings)
{
    MeasuredLayouts layouts;
    for (const Model &model : allModels()) {
        const QString group = groupOf(model);
        const Result<DirectoryOrder> directories =
            parseDirectories(settings.value(group + "/directories").toStringList().join(','));
        if (directories) {
            layouts[model.id] = {*directories, settings.value(group + "/confirmsPages").toBool(),
                                 settings.value(group + "/firmware").toString()};
        }
    }
    return layouts;
}

Status storeCalibration(QSettings &settings, const Model &model,
                        const std::optional<MeasuredLayout> &layout)
{
    const QString group = groupOf(model);
    settings.remove(group);
    if (layout) {
        settings.setValue(group + "/directories", directoriesText(layout->directories));
        settings.setValue(group + "/confirmsPages", layout->confirmsPages);
        settings.setValue(group + "/firmware", layout->firmware);
    }
    settings.sync();
    if (settings.status() != QSettings::NoError)
        return Failure{Tr::tr("cannot write the settings file %1").arg(settings.fileName())};
    return Done{};
}

} // namespace edip
