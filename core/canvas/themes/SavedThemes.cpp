#include "canvas/themes/SavedThemes.h"

#include "compiler/sources/StockLibrary.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace edip {
namespace {

constexpr QLatin1String DescriptionFile("theme.json");
constexpr int DescriptionFormat = 1;

QJsonObject jsonOfFace(const FontFace &face)
{
    QJsonObject json{
        {isStockFile(face.path) ? "builtIn" : "file", QFileInfo(face.path).fileName()}};
    if (!face.name.isEmpty())
        json["face"] = face.name;
    return json;
}

QByteArray descriptionOf(const std::vector<QRgb> &colours, const QString &title,
                         const CopiedTypeface &typeface)
{
    QJsonObject roles;
    for (std::size_t i = 0; i < colours.size(); ++i)
        roles[colourRoles().at(i).name] = '#' + rgbText(colours[i]).sliced(1);
    const QJsonObject faces{{"title", title},
                            {"regular", jsonOfFace(typeface.regular)},
                            {"bold", jsonOfFace(typeface.bold)}};
    return QJsonDocument(
               QJsonObject{{"format", DescriptionFormat}, {"colours", roles}, {"typeface", faces}})
        .toJson();
}

Failure lacking(const QString &entry)
{
    return {Tr::tr("%1 has no valid '%2'").arg(DescriptionFile, entry)};
}

Result<FontFace> faceFromJson(const QJsonObject &typeface, const QString &entry, const QDir &folder)
{
    const QJsonObject json = typeface[entry].toObject();
    const bool isBuiltIn = json.contains("builtIn");
    const QString name = json[isBuiltIn ? "builtIn" : "file"].toString();
    if (name.isEmpty() || name.contains('/') || name.contains('\\'))
        return lacking(entry);
    const FontFace face{(isBuiltIn ? stockTypefaceFolder() : folder.filePath("fonts")) + '/' + name,
                        json["face"].toString()};
    const Result<Typeface> opened = openFace(face);
    return opened ? Result(face) : opened.failure();
}

Result<std::vector<QRgb>> coloursFromJson(const QJsonValue &json, const Model &model)
{
    static const QRegularExpression rgb("^#[0-9A-Fa-f]{6}$");
    if (!json.isObject())
        return lacking("colours");
    if (json.toObject().isEmpty() || !model.hasColour())
        return stockThemes(model).front().colours;
    std::vector<QRgb> colours;
    for (const NamedRole &role : colourRoles()) {
        const QString text = json[role.name].toString();
        if (!text.contains(rgb))
            return lacking(role.name);
        colours.push_back(text.sliced(1).toUInt(nullptr, 16));
    }
    return colours;
}

Result<ThemeChoice> readSavedTheme(const QDir &folder, const Model &model)
{
    const Result<QByteArray> bytes = readFile(folder.filePath(DescriptionFile));
    if (!bytes)
        return Failure{DescriptionFile + ": " + bytes.message()};
    QJsonParseError error;
    const QJsonObject json = QJsonDocument::fromJson(*bytes, &error).object();
    if (error.error != QJsonParseError::NoError)
        return Failure{DescriptionFile + ": " + error.errorString()};
    if (json["format"].toInt() > DescriptionFormat)
        return Failure{Tr::tr("it was saved by a newer version of this program")};

    const Result<std::vector<QRgb>> colours = coloursFromJson(json["colours"], model);
    const QJsonObject faces = json["typeface"].toObject();
    const Result<FontFace> regular =
        colours ? faceFromJson(faces, "regular", folder) : colours.failure();
    const Result<FontFace> bold = regular ? faceFromJson(faces, "bold", folder) : regular;
    if (!bold)
        return bold.failure();
    const QString title = faces["title"].toString(QFileInfo(regular->path).completeBaseName());
    return ThemeChoice{folder.dirName(), folder.dirName(), *colours,
                       ThemeTypeface{title, *regular, *bold}};
}

Failure cannotWriteIn(const QString &folder)
{
    return {Tr::tr("the folder %1 cannot be changed").arg(QDir::toNativeSeparators(folder))};
}

} // namespace

QString SavedThemes::usualFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)
           + "/edip-studio/themes";
}

/// A folder whose name starts with a dot is one that is being written or removed.
QStringList SavedThemes::names() const
{
    QStringList names =
        QDir(m_folder).entryList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name | QDir::IgnoreCase);
    names.removeIf([](const QString &name) { return name.startsWith('.'); });
    return names;
}

std::vector<SavedTheme> SavedThemes::load(const Model &model) const
{
    std::vector<SavedTheme> themes;
    for (const QString &name : names())
        themes.push_back({name, readSavedTheme(QDir(m_folder).filePath(name), model)});
    return themes;
}

bool SavedThemes::contains(const QString &name) const
{
    return names().contains(name, Qt::CaseInsensitive);
}

Status SavedThemes::save(const QString &name, const std::vector<QRgb> &colours,
                         const ThemeTypeface &typeface) const
{
    static const QRegularExpression unfit(R"(^$|^[. ]|[. ]$|[\\/:*?"<>|\x00-\x1F])");
    if (name.contains(unfit))
        return Failure{Tr::tr("the name must do for a folder: no dot at either end, and none of %1")
                           .arg(R"(\ / : * ? " < > |)")};
    Result<CopiedTypeface> copy = copyTypeface(typeface, {});
    if (!copy)
        return copy.failure();
    copy->files.push_back({DescriptionFile, descriptionOf(colours, typeface.title, *copy)});

    // The theme is written beside its place, and then changes places with the old one.
    QDir folder(m_folder);
    if (!folder.mkpath("."))
        return cannotWriteIn(m_folder);
    const QTemporaryDir work(folder.filePath(".saving-XXXXXX"));
    if (!work.isValid())
        return cannotWriteIn(m_folder);
    if (const Status written = writeFiles(copy->files, work.filePath("new")); !written)
        return written.failure();
    const QStringList all = names();
    const auto old = all.contains(name) ? std::ranges::find(all, name)
                                        : std::ranges::find_if(all, [&name](const QString &each) {
                                              return isSameName(each, name);
                                          });
    if (old != all.end() && !folder.rename(*old, work.filePath("old")))
        return cannotWriteIn(m_folder);
    if (folder.rename(work.filePath("new"), name))
        return Done{};
    if (old != all.end())
        folder.rename(work.filePath("old"), *old);
    return cannotWriteIn(m_folder);
}

/// Moving it away first leaves no half of a theme, and of a link removes only the link.
Status SavedThemes::remove(const QString &name) const
{
    if (!names().contains(name))
        return Done{};
    QDir folder(m_folder);
    const QTemporaryDir bin(folder.filePath(".removing-XXXXXX"));
    return bin.isValid() && folder.rename(name, bin.filePath("old")) ? Status(Done{})
                                                                     : cannotWriteIn(m_folder);
}

} // namespace edip
