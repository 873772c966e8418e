#include "export/Reports.h"

#include "compiler/sources/StockLibrary.h"
#include "design/Design.h"
#include "device/Bytes.h"
#include "device/Tr.h"
#include "export/host/RuntimeTables.h"
#include "formats/Characters.h"
#include "formats/TextFile.h"
#include "formats/flash/StoredImages.h"
#include "language/Directives.h"

namespace edip {
namespace {

QString bytesColumn(qsizetype count)
{
    constexpr int Digits = 8;
    return QString(Digits - QString::number(count).size(), ' ')
           + Tr::tr("%n bytes", nullptr, int(count));
}

QString memoryOverview(const Upload &upload, const FlashImage &image)
{
    struct Sum {
        int count = 0;
        qsizetype bytes = 0;
    };
    std::map<ObjectKind, Sum> sums;
    qsizetype rest = upload.memory.size();
    for (const FlashObject &object : image.objects()) {
        if (object.key.kind == ObjectKind::SystemMacro)
            continue;
        ++sums[object.key.kind].count;
        sums[object.key.kind].bytes += object.data.size();
        rest -= object.data.size();
    }

    const auto row = [](const QString &count, const QString &name, qsizetype bytes) {
        return count.rightJustified(5) + ' ' + name.leftJustified(14) + bytesColumn(bytes) + '\n';
    };
    QString text = Tr::tr("Memory overview:") + '\n' + row({}, Tr::tr("System"), rest);
    for (const auto &[kind, sum] : sums)
        text += row(QString::number(sum.count), directiveFor({kind}).keyword, sum.bytes);
    return text + row({}, Tr::tr("Total"), upload.memory.size()) + describeMemoryUse(upload);
}

QString objectRow(const Model &model, const FlashObject &object)
{
    QString row = "  " + describe(object.key).leftJustified(28) + bytesColumn(object.data.size());
    if (isMacro(object.key.kind) || object.key.kind == ObjectKind::String)
        return row;
    const Result<ImageSet> images = decodeStoredImages(model, object);
    return row + "  " + (images ? describeImages(object.key.kind, *images) : images.message());
}

/// Empty for a project without values.
QString runtimeOverview(const CompileResult &result)
{
    const Result<SharedTables> tables =
        result.symbols.values.isEmpty() ? SharedTables() : RuntimeTables::of(Design(result));
    if (!tables || !*tables)
        return tables ? QString() : tables.message() + '\n';
    return Tr::tr("The runtime takes %1 bytes of an AVR's RAM besides the stack, of which %2 are "
                  "the samples of charts.")
               .arg((*tables)->ramOnAvr())
               .arg((*tables)->sampleBytes)
           + '\n';
}

/// Control characters in a title could steer the terminal that shows the listing.
QString printable(const QByteArray &bytes)
{
    QString text = fromWindows1252(bytes);
    std::ranges::replace_if(
        text, [](QChar c) { return !c.isPrint(); }, '?');
    return text;
}

QStringList codeListing(const CharacterCodes &codes)
{
    QStringList lines;
    for (const auto &[page, table] : codes.tables) {
        lines << QString()
              << (page == 0 ? Tr::tr("Codes of characters beyond ASCII:")
                            : Tr::tr("Codes on page %1, which has its own:").arg(page));
        for (const auto &[code, character] : table)
            lines.append(QString::asprintf("  %3d $%02X  ", code, code)
                         + describeCharacter(character));
        if (const auto clusters = codes.clusterTables.find(page);
            clusters != codes.clusterTables.end())
            lines.append("  "
                         + Tr::tr("%n further codes are glyphs of shaped texts", nullptr,
                                  int(clusters->second.size())));
    }
    return lines;
}

} // namespace

QString buildLog(const CompileResult &result, const QString &signature)
{
    const Upload &upload = result.upload.value();
    QStringList lines = {"eDIP Studio: " + upload.model->name + " \"" + printable(upload.title)
                             + '"',
                         signature, QString()};
    for (const QString &path : result.sourceFiles)
        lines.append(Tr::tr("source %1").arg(describeFile(path)));
    lines << describeImports(result.imports);
    if (result.symbols.textMode != TextMode::Vendor)
        lines << codeListing(result.symbols.codes);
    lines << QString();
    for (const Diagnostic &diagnostic : result.diagnostics)
        lines.append(formatDiagnostic(diagnostic));
    lines << QString() << memoryOverview(upload, result.image) << runtimeOverview(result);
    return lines.join('\n');
}

Inspection inspectUpload(const Upload &upload)
{
    const MemorySummary summary = summariseMemory(*upload.model, upload.memory);
    const auto verdict = [](int stated, int actual) {
        return stated == actual ? Tr::tr("%1, correct").arg(checksumText(stated))
                                : Tr::tr("%1, WRONG: the bytes give %2")
                                      .arg(checksumText(stated), checksumText(actual));
    };
    const int whole = wholeChecksum(upload.memory);
    QStringList lines = {
        Tr::tr("Model: %1").arg(upload.model->name),
        Tr::tr("Title: %1").arg(printable(upload.title)),
        Tr::tr("CRC in the memory image: %1").arg(verdict(summary.storedCrc, summary.actualCrc))};
    if (upload.announcedChecksum)
        lines.append(Tr::tr("CRC at the start of the file: %1")
                         .arg(verdict(*upload.announcedChecksum, whole)));

    const Result<FlashImage> image = readImage(*upload.model, upload.memory, upload.layout);
    if (!image)
        return {lines.join('\n'), image.failure()};
    if (upload.announcedChecksum.value_or(whole) != whole)
        return {lines.join('\n'),
                Failure{Tr::tr("the checksum at the start of the file is wrong")}};

    lines << QString() << Tr::tr("Contents:");
    for (const FlashObject &object : image->objects())
        lines.append(objectRow(*upload.model, object));
    lines << QString() << memoryOverview(upload, *image);
    return {lines.join('\n')};
}

} // namespace edip
