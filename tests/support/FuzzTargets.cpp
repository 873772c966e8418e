#include "support/FuzzTargets.h"

#include "compiler/assets/AssetCache.h"
#include "compiler/assets/fonts/GlyphMaker.h"
#include "compiler/sources/ParseCache.h"
#include "compiler/sources/RememberedFiles.h"
#include "compiler/sources/StockLibrary.h"
#include "device/ReplyDecoder.h"
#include "emulator/Emulator.h"
#include "export/Decompiler.h"
#include "formats/TextFile.h"
#include "formats/flash/LayoutLearning.h"
#include "formats/flash/StoredImages.h"
#include "formats/fonts/Fxt.h"
#include "formats/fonts/Sfnt.h"
#include "formats/pictures/Blh.h"
#include "formats/pictures/G16.h"
#include "formats/pictures/PictureFile.h"
#include "instrument/InstrumentDesign.h"
#include "language/Parser.h"
#include "session/monitor/LineMonitor.h"
#include "support/DriverFuzzing.h"
#include "support/Helpers.h"
#include "support/Suite.h"
#include "support/Workbooks.h"
#include "testing/Script.h"
#include "texts/exchange/Csv.h"
#include "texts/exchange/CsvEncoding.h"
#include "texts/exchange/TextImport.h"
#include "texts/exchange/WorkbookReading.h"
#include "texts/exchange/XliffReading.h"

#include <QDir>
#include <QRegularExpression>

#include <stdexcept>

namespace edip::test {
namespace {

void require(bool isKept, const char *promise)
{
    if (!isKept)
        throw std::logic_error(promise);
}

/// The first byte chooses it.
const Model &modelOf(const QByteArray &bytes)
{
    return allModels()[bytes.isEmpty() ? 0 : uchar(bytes.front()) % allModels().size()];
}

/// The bytes as the main file, beside the compiler's test cases. Nothing else can be read.
class CaseFiles : public FileSystem
{
public:
    explicit CaseFiles(QByteArray source)
        : m_source(std::move(source))
    {}

    QString mainFile() const { return m_folder + "/fuzzed.kmc"; }

    Result<QByteArray> read(const QString &path) const override
    {
        if (path == mainFile())
            return m_source;
        const bool isOurs = isStockFile(path) || QDir::cleanPath(path).startsWith(m_folder);
        return isOurs ? disk().read(path) : Failure{"not a test case"};
    }

    /// Nothing changes there meanwhile.
    bool isFile(const QString &path) const override { return disk().isFile(path); }
    QStringList list(const QString &folder) const override { return disk().list(folder); }

private:
    static const FileSystem &disk()
    {
        static const DiskFileSystem real;
        static const RememberedFiles remembered(real);
        return remembered;
    }

    QString m_folder = projectPath("tests/cases/compiler");
    QByteArray m_source;
};

CompileOptions sharedCaches()
{
    static const CompileOptions options{.cache = std::make_shared<AssetCache>(),
                                        .keepsIndex = true,
                                        .parseCache = std::make_shared<ParseCache>()};
    return options;
}

/// An include that is repeated thousands of times takes as long as thousands of other inputs.
bool mayRunAway(const QByteArray &source)
{
    static const QRegularExpression manyTimes(R"((?i)include.*>(?![ ,]*\d?\s*(\n|;|$)))");
    return QString::fromLatin1(source).contains(manyTimes);
}

/// A source, a form feed, and the source after an edit.
bool takesEdit(const QByteArray &bytes)
{
    if (mayRunAway(bytes))
        return false;
    const QByteArrayList texts = bytes.split('\f');
    const CaseFiles before(texts.front());
    const CaseFiles after(texts.back());
    CompileOptions warm = sharedCaches();
    warm.parseCache = std::make_shared<ParseCache>();
    warm.incremental = compile(before.mainFile(), before, warm).incremental;
    const CompileResult cold =
        compile(after.mainFile(), after, {.cache = warm.cache, .keepsIndex = true});
    require(differenceOf(compile(after.mainFile(), after, warm), cold).isEmpty(),
            "a rebuild equals a cold build");
    return cold.upload.has_value();
}

bool takesSource(const QByteArray &bytes)
{
    if (mayRunAway(bytes))
        return false;
    const CaseFiles files(bytes);
    const CompileResult result = compile(files.mainFile(), files, sharedCaches());
    const bool hasError =
        std::ranges::count(result.diagnostics, Severity::Error, &Diagnostic::severity) > 0;
    require(hasError != result.upload.has_value(), "a build has either an image or an error");
    return !hasError;
}

bool takesFxt(const QByteArray &bytes)
{
    const Result<Font> font = decodeFxt(decodeText(bytes).text);
    require(!font || *decodeFxt(QString::fromLatin1(encodeFxt(*font))) == *font,
            "a font survives being written");
    return bool(font);
}

bool takesG16(const QByteArray &bytes)
{
    const Result<ImageSet> images = decodeG16(bytes);
    if (const Result<QByteArray> again = images ? encodeG16(*images) : images.failure())
        require(decodeG16(*again)->frames == images->frames, "a G16 survives being written");
    return bool(images);
}

bool takesBlh(const QByteArray &bytes)
{
    const Result<ImageSet> picture = decodeBlh(bytes);
    if (const Result<QByteArray> again = picture ? encodeBlh(*picture) : picture.failure())
        require(*decodeBlh(*again) == *picture, "a BLH survives being written");
    return bool(picture);
}

bool takesI16(const QByteArray &bytes)
{
    const Result<QByteArray> body = instrumentBody(bytes);
    if (!body || !decodeInstrument(*body))
        return false;
    needleSweep(*body);
    return true;
}

/// As a display stores it. The first byte chooses the model, and the second the kind.
bool takesStoredObject(const QByteArray &bytes)
{
    const auto kind =
        ObjectKind(uchar(bytes.mid(1, 1).leftJustified(1).front()) % int(ObjectKind::Macro));
    return bool(decodeStoredImages(modelOf(bytes), {{kind}, bytes.mid(2)}));
}

bool takesDesign(const QByteArray &bytes)
{
    const Result<InstrumentDesign> design = decodeDesign(bytes);
    require(!design
                || *decodeDesign(instrumentFile(*instrumentBody(bytes)) + encodeDesign(*design))
                       == *design,
            "a design survives being written");
    return bool(design);
}

bool takesPicture(const QByteArray &bytes)
{
    const Result<std::vector<PictureFrame>> frames = decodePictureFrames(bytes, "tga", {24, 24});
    require(!frames || !frames->front().image.isNull(), "a picture that is taken has pixels");
    return bool(frames);
}

bool takesSfnt(const QByteArray &bytes)
{
    return bool(checkSfnt(bytes));
}

bool takesBitmapFont(const QByteArray &bytes)
{
    const Result<Typeface> face = isSfnt(bytes) ? Failure() : Typeface::fromBytes(bytes);
    const Result<GlyphMaker> maker =
        face ? GlyphMaker::forBitmapFont({*face}, 0, Shading::BlackAndWhite) : face.failure();
    const Result<Raster> cell = maker ? maker->cell('L') : maker.failure();
    require(!cell || cell->height() == maker->height(), "a glyph is as high as its font");
    return bool(cell);
}

bool takesUpload(const QByteArray &bytes)
{
    const Result<Upload> upload = decodeUpload(bytes);
    if (!upload)
        return false;
    summariseMemory(*upload->model, upload->memory);
    if (upload->model->hasColour())
        std::ignore = learnLayout(*upload, nullptr);
    return bool(decompile(*upload));
}

bool takesScript(const QByteArray &bytes)
{
    const QString text = decodeText(bytes).text;
    static const Symbols symbols =
        compileText("eDIPTFT32-A\nValue: Heat, \"--.-\"\nValue: Name, \"x\"\nValue: Row, \"--\"\n")
            .symbols;
    const Script script = parseScript(text, {modelFor(ModelId::Tft32), symbols});
    require(std::ssize(script.steps) + std::ssize(script.errors) <= splitLines(text).size(),
            "a line is one step or one error");
    return script.errors.empty();
}

/// As a bare stream and as packets, since a fuzzer seldom hits on a checksum.
bool takesHostBytes(const QByteArray &bytes)
{
    static const std::vector<Emulator> delivered = [] {
        std::vector<Emulator> all;
        for (const Model &model : allModels()) {
            Emulator &display =
                all.emplace_back(compile(deliveredProject(model), DiskFileSystem()).upload.value());
            display.startWithoutMacro();

            // A font is decoded at its first use, and copies of the display share that.
            for (int font = 8; font >= 0; --font)
                display.execute("#ZF " + QByteArray::number(font) + "\r#ZL 0,0, \r");
        }
        return all;
    }();
    const Model &model = modelOf(bytes);
    const QByteArray stream = bytes.mid(1);
    Emulator display = delivered.at(&model - allModels().data());
    display.receive(stream);
    display.execute(stream);
    display.advance(Milliseconds(300));
    display.touch({TouchPhase::Down, {20, 20}});
    display.touch({TouchPhase::Move, {25, 40}});
    display.touch({TouchPhase::Up});

    // Composing the layers takes as long as all the rest.
    require(stream.size() % 16 != 0 || display.screen().size() == model.size,
            "the panel keeps its size");
    for (const Protocol protocol : {Protocol::Small, Protocol::Off})
        LineMonitor(model, protocol).hear({Traffic::Direction::ToDisplay, stream}, {});
    return true;
}

bool takesDisplayBytes(const QByteArray &bytes)
{
    const Model &model = modelOf(bytes);
    const QByteArray stream = bytes.mid(1);
    for (const Protocol protocol : {Protocol::Small, Protocol::Off})
        LineMonitor(model, protocol).hear({Traffic::Direction::ToHost, stream}, {});
    QByteArrayView rest = stream;
    while (!rest.isEmpty()) {
        const DecodedReply reply = decodeReply(model, rest);
        if (reply.kind == DecodedReply::Kind::Incomplete)
            return false;
        require(reply.length > 0 && reply.length <= rest.size(), "a reply lies in the stream");
        describe(reply);
        rest = rest.sliced(reply.length);
    }
    return true;
}

/// Whatever a translator's file holds, each line that it would write must be one line of source.
bool importsSheet(const std::function<TextSheet(const TextTable &)> &read)
{
    static const CompileResult build = compileText(R"(eDIPTFT43-A "Seed"
        English = 0
        German = 1
        String: 20[German], "Grüße"
        PowerOnMacro:
        #AT 0,0,99,30,1,0,"CStart")",
                                                   {.keepsIndex = true});
    static const TextTable table = textTableOf(Design(build));
    const TextImport found = compareSheet(Design(build), table, read(table));
    const Result<TableChange> plan = changeTexts(Design(build), found.request);
    if (found.hasErrors() || !plan)
        return false;
    const QString main = build.sourceFiles.front();
    const QString source = applyEdits(main, build.sourceTexts[main], plan->change.edits);
    for (const QStringView line : splitLines(source))
        require(!parseLine(line).error, "an import writes lines that parse");
    return true;
}

bool takesCsv(const QByteArray &bytes)
{
    const QString text = QString::fromUtf8(bytes);
    require(withoutSpreadsheetGuard(guardedForSpreadsheet(text)) == text, "a guard comes off");
    return importsSheet([&bytes](const TextTable &table) { return readCsv(bytes, table); });
}

bool takesXliff(const QByteArray &bytes)
{
    return importsSheet([&bytes](const TextTable &) { return readXliff(bytes); });
}

bool takesWorkbook(const QByteArray &bytes)
{
    return importsSheet([&bytes](const TextTable &) { return readWorkbook(bytes); });
}

/// The XML of a sheet, of its strings and of its styles, parted by form feeds, since a fuzzer
/// seldom gets past the checksums of a ZIP file.
bool takesWorksheet(const QByteArray &bytes)
{
    const QByteArrayList parts = bytes.split('\f');
    return takesWorkbook(workbookAround(parts.value(0), parts.value(1), parts.value(2)));
}

} // namespace

const QMap<QString, FuzzTarget> &fuzzTargets()
{
    static const QMap<QString, FuzzTarget> targets = {
        {"source", takesSource},
        {"edit", takesEdit},
        {"stored", takesStoredObject},
        {"design", takesDesign},
        {"fxt", takesFxt},
        {"g16", takesG16},
        {"blh", takesBlh},
        {"i16", takesI16},
        {"upload", takesUpload},
        {"script", takesScript},
        {"host", takesHostBytes},
        {"display", takesDisplayBytes},
        {"picture", takesPicture},
        {"svg", takesPicture},
        {"sfnt", takesSfnt},
        {"bitmapfont", takesBitmapFont},
        {"csv", takesCsv},
        {"xliff", takesXliff},
        {"workbook", takesWorkbook},
        {"worksheet", takesWorksheet},
        {"driver", driverTakesReplies},
        {"driverupload", driverTakesUpload},
        {"runtime", runtimeTakesReports},
    };
    return targets;
}

} // namespace edip::test
