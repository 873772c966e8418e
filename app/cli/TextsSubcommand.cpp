#include "cli/Input.h"
#include "cli/Subcommands.h"
#include "compiler/assets/AssetCache.h"
#include "device/Tr.h"
#include "edit/Plan.h"
#include "texts/editing/TextFonts.h"
#include "texts/editing/TextPlaces.h"
#include "texts/exchange/TextFiles.h"
#include "texts/table/TextWidths.h"

#include <QFileInfo>

#include <algorithm>

namespace edip::cli {
namespace {

/// Tells what is left to do for each language.
void printStateOfTexts(const Design &design)
{
    const TextTable table = textTableOf(design);
    const Overflows overflows = findOverflows(design, table);
    for (const Language &language : table.languages) {
        int given = 0;
        int missing = 0;
        int wide = 0;
        for (const TextRow &row : table.rows) {
            const TextCell &cell = row.cells.at(language.page);
            given += cell.state == TextCell::State::Given ? 1 : 0;
            missing += cell.state == TextCell::State::Missing ? 1 : 0;
            if (const auto overflow = overflows.find({row.name, language.page});
                overflow != overflows.end()) {
                ++wide;
                report({Severity::Note, cell.location,
                        Tr::tr("too wide: %1").arg(overflow->second.description())});
            }
        }
        print(language.title + ": "
              + Tr::tr("%1 present, %2 missing, %3 too wide").arg(given).arg(missing).arg(wide));
    }
}

ExitCode importTextsFrom(const QString &path, const QString &language, const SharedDesign &design,
                         const CompileOptions &options, bool mayWriteOutside)
{
    const CompileResult &build = design->build();
    TextImport found = readTextImport(*design, path, language);
    for (const Diagnostic &diagnostic : found.diagnostics)
        report(diagnostic);
    if (found.hasErrors())
        return ExitCode::Fault;

    found.request.spareFile = spareTextsFile(build);
    const Result<TableChange> texts = changeTexts(*design, found.request);
    const Result<Plan> plan = planTexts(texts, {design, DiskFileSystem(), options});
    const Result<ChangedSources> sources =
        plan ? changedSources(build, texts->change) : plan.failure();
    if (!sources)
        return fail(path, sources.message());
    const QString folder = QFileInfo(build.sourceFiles.front()).absolutePath();
    for (const OutputFile &file : sources->files) {
        if (!mayWriteOutside && !liesWithin(file.path, folder)) {
            return fail(file.path, Tr::tr("the import would change this file, outside the "
                                          "project's folder; add --allow-outside to let it"));
        }
    }
    if (const std::optional<Recoding> recoding = findRecoding(build, plan->outcome->build())) {
        report({Severity::Warning, build.modelLocation, recoding->consequence});
        for (const QString &note : recoding->fonts + QStringList(recoding->remedy))
            report({Severity::Note, build.modelLocation, note});
    }
    if (const Status written = writeAllOrNone(sources->files); !written)
        return fail(path, written.message());

    for (const QString &file : sources->nowInUtf8) {
        report({Severity::Note,
                {file},
                Tr::tr("this file is now in UTF-8, since Windows-1252 lacks some of its letters")});
    }
    std::ranges::for_each(newDiagnostics(build, plan->outcome->build()), report);
    print(Tr::tr("Texts changed: %1").arg(texts->changedTexts));
    printStateOfTexts(*plan->outcome);
    return ExitCode::Success;
}

} // namespace

ExitCode exchangeTexts(Arguments &arguments)
{
    arguments.addOption({"export"}, Tr::tr("The .xlsx, .csv or .xlf file to write."), "OUT");
    arguments.addOption({"import"}, Tr::tr("The .xlsx, .csv or .xlf file to take texts from."),
                        "IN");
    arguments.addOption({"language"}, Tr::tr("The one language to exchange, by name or code."),
                        "NAME");
    arguments.addOption({"allow-outside"},
                        Tr::tr("Let the source write files outside the project's folder."));
    arguments.addCompileOptions();
    arguments.parse(InputUse::Required);
    const bool imports = arguments.has("import");
    const QString path = arguments.value(imports ? "import" : "export");
    const QString language = arguments.value("language");
    if (imports == arguments.has("export"))
        arguments.reject(Tr::tr("give either --export or --import"));
    else if (const Result<TextFormat> format = textFormatOf(path); !format)
        arguments.reject(path + ": " + format.message());
    CompileOptions options = arguments.compileOptions();
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    options.keepsIndex = true;
    options.cache = std::make_shared<AssetCache>();
    const SharedDesign design =
        Design::of(std::make_shared<CompileResult>(compileAndReport(arguments.input(), options)));
    if (!design)
        return ExitCode::Fault;
    if (imports)
        return importTextsFrom(path, language, design, options, arguments.has("allow-outside"));
    if (!reportWritten(exportTexts(*design, path, language)))
        return ExitCode::Fault;
    printStateOfTexts(*design);
    return ExitCode::Success;
}

} // namespace edip::cli
