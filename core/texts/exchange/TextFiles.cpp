#include "texts/exchange/TextFiles.h"

#include "device/Tr.h"
#include "export/ForeignUpload.h"
#include "formats/GitTraces.h"
#include "formats/TextFile.h"
#include "language/KnownLanguages.h"
#include "texts/exchange/Csv.h"
#include "texts/exchange/CsvEncoding.h"
#include "texts/exchange/Workbook.h"
#include "texts/exchange/WorkbookReading.h"
#include "texts/exchange/Xliff.h"
#include "texts/exchange/XliffReading.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>

#include <algorithm>

namespace edip {
namespace {

/// Whether `whole` has the lines of `part` in their order, with or without others between them.
bool hasAllLines(const QByteArray &whole, const QByteArray &part)
{
    if (part.isEmpty() || part.size() > whole.size())
        return false;
    const QByteArrayList lines = whole.split('\n');
    qsizetype next = 0;
    return std::ranges::all_of(part.split('\n'), [&](const QByteArray &line) {
        next = lines.indexOf(line, next) + 1;
        return next > 0;
    });
}

/// The languages to export besides the first. One that the project lacks is added to the table.
Result<std::vector<Language>> targetsOf(TextTable &table, const QString &wanted)
{
    std::vector<Language> &all = table.languages;
    if (wanted.isEmpty())
        return std::vector(all.begin() + 1, all.end());
    if (const Language *own = findLanguage(all, wanted))
        return std::vector(own->page == 0 ? 0 : 1, *own);
    const KnownLanguage *known = languageMeantBy(wanted);
    if (!known)
        return unknownLanguage(all, wanted);
    all.push_back({all.back().page + 1, known->constant, known->constant, known});
    for (TextRow &row : table.rows)
        row.cells[all.back().page] = {};
    return std::vector{all.back()};
}

Result<QByteArray> contentsFor(TextFormat format, const Design &design, TextTable table,
                               const std::vector<Language> &targets)
{
    if (format == TextFormat::Xliff)
        return xliffOf(table, briefsOf(design, table), targets,
                       QFileInfo(design.lines().mainFile()).fileName());
    table.languages.resize(1);
    table.languages.insert(table.languages.end(), targets.begin(), targets.end());
    return format == TextFormat::Csv ? csvOf(table, localCsvSeparator())
                                     : workbookOf(table, briefsOf(design, table));
}

void keepLanguage(TextSheet &sheet, const std::vector<Language> &languages, const QString &wanted)
{
    const auto meaningOf = [&languages](const QString &heading) {
        const Language *own = findLanguage(languages, heading);
        return std::pair(own, own ? nullptr : languageMeantBy(heading));
    };
    QHash<QString, bool> isWanted;
    std::erase_if(sheet.entries, [&](const SheetEntry &entry) {
        if (!isWanted.contains(entry.language))
            isWanted[entry.language] = meaningOf(entry.language) == meaningOf(wanted);
        return !isWanted[entry.language];
    });
    if (sheet.entries.empty() && sheet.faults.empty())
        sheet.addFault(0, Tr::tr("the file has no texts for '%1'").arg(wanted));
}

} // namespace

Result<TextFormat> textFormatOf(const QString &path)
{
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending == "xlsx")
        return TextFormat::Workbook;
    if (ending == "csv")
        return TextFormat::Csv;
    if (ending == "xlf" || ending == "xliff")
        return TextFormat::Xliff;
    return Failure{Tr::tr("expected a name that ends in .xlsx, .csv, .xlf or .xliff")};
}

WrittenOutputs exportTexts(const Design &design, const QString &path, const QString &language)
{
    const Result<TextFormat> format = textFormatOf(path);
    TextTable table = textTableOf(design);
    const Result<std::vector<Language>> targets =
        format ? targetsOf(table, language) : format.failure();
    if (!targets)
        return {Diagnostic{Severity::Error, {path}, targets.message()}};
    const Result<QByteArray> contents = contentsFor(*format, design, table, *targets);
    if (!contents)
        return {Diagnostic{Severity::Error, {path}, contents.message()}};
    WrittenOutputs written = writeExport(
        design.build(), {path, *contents},
        hasAllLines(*contents, contentsOrNothing(path)) ? Authorship::Ours : Authorship::Unknown);
    if (*format == TextFormat::Xliff && targets->size() > 1) {
        written.notes.push_back({Severity::Note,
                                 {path},
                                 Tr::tr("many translators' tools mix up the languages of one file; "
                                        "--language writes one for each")});
    }
    return written;
}

WrittenOutputs exportEachLanguage(const Design &design, const QString &path)
{
    const std::vector<Language> &all = design.languages();
    if (all.size() == 1)
        return exportTexts(design, path);
    const QFileInfo file(path);
    WrittenOutputs written;
    QStringList names;
    for (const Language &language : std::span(all).subspan(1)) {
        names.append(file.completeBaseName() + '.' + tagOf(language, all) + '.' + file.suffix());
        WrittenOutputs own =
            exportTexts(design, file.dir().filePath(names.back()), headingOf(language));
        if (own.failure)
            return own;
        written.notes.insert(written.notes.end(), own.notes.begin(), own.notes.end());
    }
    written.name = names.join(", ");
    return written;
}

TextImport readTextImport(const Design &design, const QString &path, const QString &language)
{
    const Result<TextFormat> format = textFormatOf(path);
    const Result<QByteArray> bytes = format ? readFile(path) : format.failure();
    if (const Status read = bytes ? checkHasNoConflict(*bytes) : bytes.failure(); !read)
        return {{}, {{Severity::Error, {path}, read.message()}}};
    if (bytes->size() > MaxSheetBytes) {
        return {{},
                {{Severity::Error,
                  {path},
                  Tr::tr("a table of texts may have at most %1 MB").arg(MaxSheetBytes >> 20)}}};
    }
    const TextTable table = textTableOf(design);
    TextSheet sheet = *format == TextFormat::Workbook ? readWorkbook(*bytes)
                      : *format == TextFormat::Csv    ? readCsv(*bytes, table)
                                                      : readXliff(*bytes, language);
    if (!language.isEmpty())
        keepLanguage(sheet, table.languages, language);
    TextImport found = compareSheet(design, table, sheet);
    for (Diagnostic &diagnostic : found.diagnostics)
        diagnostic.location.file = path;
    return found;
}

Result<ChangedSources> changedSources(const CompileResult &build, const Change &change)
{
    QStringList paths;
    for (const TextEdit &edit : change.edits)
        paths.append(edit.file);
    paths.removeDuplicates();

    ChangedSources changed;
    for (const QString &path : paths) {
        const bool isNew = !change.files.empty() && change.files.front().path == path;
        const Result<QByteArray> bytes = isNew ? change.files.front().contents : readFile(path);
        if (!bytes)
            return Failure{path + ": " + bytes.message()};
        TextFile file = decodeText(*bytes);
        if (!isNew && file.text != build.sourceTexts[path])
            return Failure{Tr::tr("%1 has changed meanwhile").arg(path)};

        // ASCII is UTF-8 too, which suits a project that is not for the vendor's tools anyway.
        const bool isAscii = file.encoding == Encoding::Windows1252 && bytes->isValidUtf8();
        if (isAscii && (isNew || build.symbols.textMode != TextMode::Vendor))
            file.encoding = Encoding::Utf8;
        file.text = applyEdits(path, file.text, change.edits);
        if (!encodeText(file)) {
            file.encoding = Encoding::Utf8;
            changed.nowInUtf8.append(path);
        }
        changed.files.push_back({path, *encodeText(file)});
    }
    return changed;
}

Status writeAllOrNone(const std::vector<OutputFile> &files)
{
    std::vector<std::pair<QString, Result<QByteArray>>> written;
    for (const OutputFile &file : files) {
        Result<QByteArray> before = readFile(file.path);
        const Status status = writeFile(file.path, file.contents);
        if (status) {
            written.emplace_back(file.path, std::move(before));
            continue;
        }
        QString message = file.path + ": " + status.message();
        for (const auto &[path, contents] : written) {
            if (!(contents ? bool(writeFile(path, *contents)) : QFile::remove(path)))
                message += "; " + Tr::tr("%1 could not be put back").arg(path);
        }
        return Failure{message};
    }
    return Done{};
}

} // namespace edip
