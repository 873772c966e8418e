#include "canvas/themes/Themes.h"

#include "canvas/themes/ThemeFonts.h"
#include "compiler/sources/FileLocator.h"
#include "device/CommandTable.h"
#include "edit/Start.h"
#include "insight/Lookup.h"

#include <QDir>

namespace edip {
namespace {

/// The figures of `theme.kmi` that depend on the model.
QHash<QString, int> themeFigures(const Model &model)
{
    const auto pixels = [&model](int small, int medium, int large) {
        return qRound(forScreenSize(model, small, medium, large));
    };
    return {{"Small", pixels(15, 16, 22)},
            {"Body", pixels(18, 20, 28)},
            {"Title", pixels(24, 28, 42)},
            {"Huge", pixels(40, 48, 72)},
            {"Toggle", pixels(48, 52, 78)},
            {"BodyNumber", themeAssets(model).at(int(FontRole::Body)).key.number}};
}

QString themeText(const Model &model, const ThemeChoice &theme, const CopiedTypeface &typeface,
                  const QDir &folder)
{
    QString text = QString::fromUtf8(*readFile(folder.filePath(ThemeFile)));
    if (hasCommand(model, CommandId::ShowKeyboard))
        text += QString::fromUtf8(*readFile(folder.filePath("text-input.kmi")));
    for (std::size_t i = 0; i < theme.colours.size(); ++i)
        text.replace('@' + colourRoles()[i].name + '@', rgbText(theme.colours[i]));
    const QHash<QString, int> figures = themeFigures(model);
    for (const auto &[name, figure] : figures.asKeyValueRange())
        text.replace('@' + name + '@', QString::number(figure));
    text.replace("@Regular@", argumentForCopy(typeface.regular));
    text.replace("@Bold@", argumentForCopy(typeface.bold));
    return text.replace('\n', "\r\n");
}

/// What the theme has taken from the project, now that both are built together.
Result<Change> refuseClashes(const Scene &scene, const CompileResult &before)
{
    const CompileResult &build = scene.build();
    const QString file = build.sourceMap.at(scene.theme().macro.value()).definition.file;
    for (const SourceNote &note : build.index.notes()) {
        if (note.kind == SourceNote::Kind::Definition && note.location.file == file
            && before.symbols.numbers.find(note.text))
            return Failure{
                Tr::tr("the theme needs the name '%1'; rename yours first").arg(note.text)};
    }
    const auto redefinitions = [](const CompileResult &result) {
        return std::ranges::count(result.diagnostics, Warning::Redefinition, &Diagnostic::warning);
    };
    if (redefinitions(build) > redefinitions(before))
        return Failure{Tr::tr(
            "the project uses a number that the theme needs for a font, a border or a macro")};
    for (const auto &[key, source] : allCommands(before)) {
        const bool takesRole =
            source.command.id() == CommandId::DefineColour
            && source.command.number(0)
                   >= build.symbols.numbers.find(colourRoles().front().name)->value;
        if (takesRole)
            return Failure{
                Tr::tr("the theme needs the palette entry %1").arg(source.command.number(0))};
    }
    return Change{};
}

} // namespace

/// A smooth font is made for one background. So background, surface, keys and pressed keys of a
/// theme are about equally bright. Each value is one that 16 bits can show exactly.
std::vector<ThemeChoice> stockThemes(const Model &model)
{
    if (!model.hasColour())
        return {{"rounded", Tr::tr("Rounded")}};
    return {
        {"light",
         Tr::tr("Light"),
         {0xEFF3F7, 0xFFFFFF, 0xE7EBEF, 0xCED7DE, 0x5A6573, 0x182029, 0x1869D6, 0xCEE3F7,
          0xC63021}},
        {"dark",
         Tr::tr("Dark"),
         {0x101418, 0x182431, 0x293442, 0x394552, 0x94AAB5, 0xEFF3F7, 0x4AAEF7, 0x184163,
          0xF78263}},
        {"ember",
         Tr::tr("Ember"),
         {0x181418, 0x292429, 0x393439, 0x4A454A, 0xADAAA5, 0xF7F3EF, 0xF79A39, 0x5A3818,
          0xF76163}},
        {"sage",
         Tr::tr("Sage"),
         {0xEFEFE7, 0xFFFFF7, 0xE7E7DE, 0xCED3C6, 0x5A655A, 0x212821, 0x29794A, 0xCEE7CE,
          0xB54110}},
        {"contrast",
         Tr::tr("High contrast"),
         {0x000000, 0x000000, 0x000000, 0xFFFFFF, 0xDEDFDE, 0xFFFFFF, 0xFFDF00, 0x00309C,
          0xFF7173}},
    };
}

Result<std::vector<OutputFile>> themeFiles(const Model &model, const ThemeChoice &theme,
                                           const QString &projectFolder)
{
    const Result<CopiedTypeface> typeface =
        copyTypeface(theme.typeface.value_or(usualTypeface(model)), projectFolder);
    if (!typeface)
        return typeface.failure();
    const QDir folder(model.hasColour() ? ":/themes/colour" : ":/themes/monochrome");
    std::vector<OutputFile> files = {
        {ThemeFile, themeText(model, theme, *typeface, folder).toUtf8()}};
    std::ranges::copy(typeface->files, std::back_inserter(files));
    for (const QString &name : QDir(folder.filePath("theme")).entryList(QDir::Files))
        files.push_back({"theme/" + name, *readFile(folder.filePath("theme/" + name))});
    return files;
}

Result<Change> withFiles(const Scene &scene, Change change, std::vector<OutputFile> files)
{
    const Result<QString> folder = folderForFiles(scene.build());
    if (!folder && !files.empty())
        return folder.failure();
    for (OutputFile &file : files)
        file.path = joinPath(*folder, file.path);
    change.files = std::move(files);
    return change;
}

int screenMargin(const Model &model)
{
    return model.hasColour() ? qRound(forScreenSize(model, 12, 12, 24)) : 2;
}

Result<Change> setThemeColours(const Scene &scene, const std::vector<QRgb> &colours)
{
    const std::vector<QRgb> old = scene.theme().colours;
    if (old.size() != colours.size())
        return Failure{Tr::tr("the project's theme lacks the constant of one of its colours")};
    Change change;
    for (std::size_t i = 0; i < colours.size(); ++i) {
        if (old[i] == (colours[i] & RGB_MASK))
            continue;
        const QString name = colourRoles()[i].name + RgbSuffix;
        const SourceNote *definition = scene.lines().definitionOf(name);
        const std::optional<TextRange> range =
            definition ? scene.lines().assignedRange(*definition) : std::nullopt;
        if (!range)
            return Failure{
                Tr::tr("'%1' is not simply assigned in one of the project's files").arg(name)};
        change.edits.push_back(replacing(definition->location, *range, rgbText(colours[i])));
    }
    return change;
}

Result<Change> setTheme(const Scene &scene, const ThemeChoice &theme)
{
    if (!scene.theme().macro)
        return addTheme(scene, theme);
    return together(setThemeColours(scene, theme.colours),
                    theme.typeface ? setThemeTypeface(scene, *theme.typeface) : Change{});
}

Result<Change> addTheme(const Scene &scene, const ThemeChoice &theme)
{
    const Result<QString> folder = folderForFiles(scene.build());
    const Result<std::vector<OutputFile>> files =
        folder ? themeFiles(scene.model(), theme, *folder) : folder.failure();
    if (!files)
        return files.failure();
    const Result<Change> change = withFiles(
        scene, {{insertAssetLines(scene.build(), "Include <" + ThemeFile + '>')}}, *files);
    return andThen(
        change,
        [before = scene.sharedDesign()](const Scene &now, const Objects &) -> Result<Change> {
            if (!now.theme().macro)
                return Failure{
                    Tr::tr("the project's folder has another file named %1").arg(ThemeFile)};
            return together(refuseClashes(now, before->build()),
                            runAtEveryStart(now.design(),
                                            NewCommands(now.design()).addCall(*now.theme().macro)));
        });
}

} // namespace edip
