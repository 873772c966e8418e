#include "texts/exchange/TextFiles.h"

#include "device/Tr.h"
#include "export/ForeignUpload.h"
#include "formats/GitTraces.h"
#include "formats/TextFile.h"
#include "language/KnownLanguages.h"
#include "texts/exchange/Csv.h"
#include "texts/exchange/CsvEncoding.h"
#include "texts/exchange/Xliff.h"
#include "texts/exchange/XliffReading.h"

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
    if (ending == "csv")
        return TextFormat::Csv;
    if (ending == "xlf" || ending == "xliff")
        return TextFormat::Xliff;
    return Failure{Tr::tr("expected a name that ends in .csv, .xlf or .xliff")};
}

WrittenOutputs exportTexts(const Design &design, const QString &path)
{
    const Result<TextFormat> format = textFormatOf(path);
    if (!format)
        return {Diagnostic{Severity::Error, {path}, format.message()}};
    const TextTable table = textTableOf(design);
    const QByteArray contents =
        *format == TextFormat::Csv
            ? csvOf(table, localCsvSeparator())
            : xliffOf(table, QFileInfo(design.lines().mainFile()).fileName());
    return writeExport(design.build(), {path, contents},
                       hasAllLines(contents, contentsOrNothing(path)) ? Authorship::Ours
                                                                      : Authorship::Unknown);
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
    TextSheet sheet =
        *format == TextFormat::Csv ? readCsv(*bytes, table) : readXliff(*bytes, language);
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
        if (isAscii && (isNew || build.symbols.textMode == TextMode::Unicode))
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
