#include "canvas/themes/NewProject.h"

#include "emulator/Emulator.h"
#include "formats/TextFile.h"

#include <QDir>

namespace edip {
namespace {

QString templateText(const QString &name, const Model &model, const QString &title)
{
    // A title is stored in Windows-1252, and stands in quotation marks.
    QString storable;
    for (const QChar each : title) {
        if (each != '"' && each.isPrint() && toWindows1252(each))
            storable += each;
    }
    return QString::fromUtf8(*readFile(":/templates/" + name + ".kmc"))
        .replace("MODEL", model.name)
        .replace("@Margin@", QString::number(screenMargin(model)))
        .replace("TITLE", storable.trimmed().isEmpty() ? "New project" : storable)
        .replace('\n', "\r\n");
}

QString plainTemplate(const Model &model)
{
    return model.hasColour() ? "colour" : "eDIP240-7";
}

} // namespace

QString plainProjectText(const Model &model)
{
    return templateText(plainTemplate(model), model, {});
}

Result<std::vector<OutputFile>>
newProjectFiles(const Model &model, const std::optional<ThemeChoice> &theme, const QString &name)
{
    Result<std::vector<OutputFile>> files =
        theme ? themeFiles(model, *theme) : std::vector<OutputFile>();
    if (!files)
        return files;
    const QString text = templateText(theme ? "themed" : plainTemplate(model), model, name);
    files->insert(files->begin(), {name + ".kmc", *encodeText({text, Encoding::Utf8, true})});
    return files;
}

Result<Raster> themeSample(const Model &model, const ThemeChoice &theme,
                           const CompileOptions &options)
{
    // The largest screen would make a thumbnail that nobody can read.
    const Model &shown = model.hasColour() ? modelFor(ModelId::Tft43) : model;
    const QDir folder(QDir::root().filePath("theme-sample"));
    const Result<std::vector<OutputFile>> own = themeFiles(shown, theme);
    if (!own)
        return own.failure();
    DiskFileSystem files;
    for (const OutputFile &file : *own)
        files.setUnsavedBytes(folder.filePath(file.path), file.contents);
    const QString mainFile = folder.filePath("sample.kmc");
    files.setUnsavedText(mainFile, templateText("sample-" + plainTemplate(shown), shown, {}));
    const CompileResult build = compile(mainFile, files, options);
    if (!build.upload)
        return Failure{build.diagnostics.front().message};
    Emulator display(*build.upload);
    display.start();
    return display.hardcopy();
}

} // namespace edip
