#include "session/settings/UserSettings.h"

#include "device/Tr.h"

#include <QDir>

namespace edip {
namespace {

using Pages = MeasuredLayout::Pages;

QString groupOf(const Model &model)
{
    return "calibration/" + model.name;
}

QString rescueKey(const Model &model)
{
    return "rescued/" + model.name;
}

std::set<ObjectKind> kindsIn(const QVariant &names)
{
    std::set<ObjectKind> kinds;
    for (const QString &name : names.toStringList().join(',').split(',')) {
        if (const std::optional<ObjectKind> kind = kindOfDirectory(name))
            kinds.insert(*kind);
    }
    return kinds;
}

template <typename Predicate>
QString namesOfKinds(Predicate isMeant)
{
    QStringList names;
    for (const ObjectKind kind : PresumedDirectories) {
        if (isMeant(kind))
            names.append(directoryName(kind));
    }
    return names.join(',');
}

std::optional<MeasuredLayout> loadCalibration(const QSettings &settings, const Model &model)
{
    const auto value = [&](const char *key) { return settings.value(groupOf(model) + '/' + key); };
    const Result<DirectoryOrder> directories =
        parseDirectories(value("directories").toStringList().join(','));
    if (!directories)
        return std::nullopt;
    MeasuredLayout measured = MeasuredLayout::certain({*directories});
    measured.pages = !value("confirmsPages").isValid() ? Pages::Open
                     : value("confirmsPages").toBool() ? Pages::AsPresumed
                                                       : Pages::Otherwise;
    measured.firmware = value("firmware").toString();
    if (!value("proven").isValid()) {
        // In this shorter form, only the version tells of a virtual display.
        measured.provesEntries = false;
        measured.isVirtual = measured.firmware == "EA " + model.name + " V1.6 Rev.D TP+";
        return measured;
    }
    measured.proven = kindsIn(value("proven"));
    const std::set<ObjectKind> withLength = kindsIn(value("withLength"));
    for (const ObjectKind kind : PresumedDirectories)
        measured.layout.setHasLength(kind, withLength.contains(kind));
    measured.provesEntries = value("provesEntries").toBool();
    measured.file = value("file").toString();
    measured.isVirtual = value("isVirtual").toBool();
    return measured;
}

Status flush(QSettings &settings)
{
    settings.sync();
    if (settings.status() != QSettings::NoError)
        return Failure{Tr::tr("cannot write the settings file %1").arg(settings.fileName())};
    return Done{};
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
        if (const std::optional<MeasuredLayout> measured = loadCalibration(settings, model))
            layouts[model.id] = *measured;
    }
    return layouts;
}

Status storeCalibration(QSettings &settings, const Model &model,
                        const std::optional<MeasuredLayout> &measured)
{
    settings.remove(groupOf(model));
    if (!measured)
        return flush(settings);
    settings.beginGroup(groupOf(model));
    settings.setValue("directories", directoriesText(measured->layout.directories));
    settings.setValue(
        "proven", namesOfKinds([&](ObjectKind kind) { return measured->proven.contains(kind); }));
    settings.setValue("withLength", namesOfKinds([&](ObjectKind kind) {
                          return measured->layout.hasLength(kind);
                      }));
    settings.setValue("provesEntries", measured->provesEntries);
    if (measured->pages != Pages::Open)
        settings.setValue("confirmsPages", measured->pages == Pages::AsPresumed);
    settings.setValue("firmware", measured->firmware);
    settings.setValue("file", measured->file);
    settings.setValue("isVirtual", measured->isVirtual);
    settings.endGroup();
    return flush(settings);
}

Result<KeptCalibration> addCalibration(QSettings &settings, const Model &model,
                                       MeasuredLayout found)
{
    const MeasuredLayout earlier =
        loadCalibration(settings, model).value_or(MeasuredLayout{.isVirtual = true});
    const bool contradicts = found.contradicts(earlier);
    const bool hasGaps = earlier.firmware.isEmpty() && !earlier.openKinds(model).empty();
    if (found.isVirtual && !earlier.isVirtual && (contradicts || !hasGaps)) {
        return KeptCalibration{
            earlier,
            Tr::tr("a real calibration is stored, and stays. To use this one, forget that first")};
    }
    std::optional<QString> notice;
    if (!contradicts && (found.isVirtual || !earlier.isVirtual))
        found.addEarlier(earlier);
    else if (!earlier.isVirtual)
        notice = Tr::tr("this takes the place of an earlier calibration, which said:") + '\n'
                 + calibrationReport(model, earlier);
    const Status stored = storeCalibration(settings, model, found);
    return stored ? Result<KeptCalibration>({std::move(found), notice}) : stored.failure();
}

RescueFolders loadRescueFolders(const QSettings &settings)
{
    RescueFolders folders;
    for (const Model &model : allModels()) {
        if (const QStringList paths = settings.value(rescueKey(model)).toStringList();
            !paths.isEmpty())
            folders[model.id] = paths;
    }
    return folders;
}

Status addRescueFolder(QSettings &settings, const Model &model, const QString &folder)
{
    QStringList paths = settings.value(rescueKey(model)).toStringList();
    paths.prepend(QDir(folder).absolutePath());
    paths.removeDuplicates();
    settings.setValue(rescueKey(model), paths);
    return flush(settings);
}

Status forgetRescueFolders(QSettings &settings, const Model &model)
{
    settings.remove(rescueKey(model));
    return flush(settings);
}

} // namespace edip
