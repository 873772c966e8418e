#include "compiler/sources/StockLibrary.h"
#include "device/CommandTable.h"
#include "emulator/Emulator.h"
#include "formats/TextFile.h"
#include "formats/fonts/Fxt.h"
#include "formats/pictures/G16.h"
#include "formats/pictures/PictureFile.h"
#include "formats/pictures/RunLength.h"
#include "support/Helpers.h"
#include "support/Programs.h"
#include "support/Suite.h"

#include <QDir>
#include <QRegularExpression>

using namespace edip;
using namespace edip::test;

namespace {

QString manual()
{
    return QString::fromUtf8(contentsOf(sharedPath("manuals/eDIPTFT32-compiler-manual.txt")));
}

FlashImage vendorImage(const QString &sample)
{
    const Upload upload = *readUploadFile(sharedPath("samples/" + sample + "/uxv-cs.DF"));
    return *readImage(*upload.model, upload.memory);
}

Emulator vendorDisplay(const QString &sample)
{
    const Upload upload = *readUploadFile(sharedPath("samples/" + sample + "/uxv-cs.DF"));
    Emulator display(*upload.model, upload.memory);
    display.start();
    display.execute("#TA#DL");
    return display;
}

} // namespace

/// Holds the colour models against their manual and the vendor's files, read in place.
class VendorColourTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { EDIP_NEEDS_SHARED(); }

    void decompilingAndBuildingGivesTheSameBytes()
    {
        for (const char *name : {"cnc-edip240/Technikerarbeit2012.EEP", "hsi-tft43/uxv-cs.DF",
                                 "compass-tft43/uxv-cs.DF"}) {
            QTemporaryDir folder;
            const QString file = sharedPath("samples/") + '/' + name;
            QCOMPARE(runEdip({"inspect", file}).exitCode, 0);
            QCOMPARE(runEdip({"decompile", file, "-o", folder.path()}).err, "");
            QCOMPARE(runEdip({"build", "main.kmc", "-o", "again", "--strict"}, folder.path()).err,
                     "");
            QVERIFY2(contentsOf(folder.filePath("again")) == contentsOf(file), name);
        }
    }

    void fontsAndInstrumentsAreTheVendorsBytes()
    {
        for (const QString sample : {"hsi-tft43", "compass-tft43"}) {
            const FlashImage vendor = vendorImage(sample);
            for (const QString &library : {QString(), sharedPath("samples/vendor-library")}) {
                const CompileResult result =
                    compile(sharedPath("samples/" + sample + "/uxv-cs.kmc"), DiskFileSystem(),
                            {.libraryFolder = library});
                QCOMPARE(diagnosticsText(result), "");
                QCOMPARE(result.image.objects().size(), vendor.objects().size());
                for (const FlashObject &object : vendor.objects()) {
                    const ObjectKind kind = object.key.kind;
                    const bool isStandIn = kind == ObjectKind::Pattern || kind == ObjectKind::Border
                                           || (kind == ObjectKind::Font && library.isEmpty());
                    const QByteArray *ours = result.image.find(object.key);
                    QVERIFY2(ours && (isStandIn || *ours == object.data),
                             qPrintable(sample + ' ' + describe(object.key)));
                }
            }
        }
    }

    void theRoseShowsThePictureOfItsValue()
    {
        Emulator display = vendorDisplay("hsi-tft43");
        display.execute("#IP1,0,0,1,0,0,179,#IA1,39,");
        const Raster screen = display.screen();
        const QImage rose(sharedPath("samples/hsi-tft43/hsi_rose/hsi_rose_040.png"));
        int compared = 0;
        for (int y = 0; y < rose.height(); ++y) {
            for (int x = 0; x < rose.width(); ++x) {
                if (qAlpha(rose.pixel(x, y)) < 255)
                    continue;
                QCOMPARE(screen.at(x, y), toRgb565(rose.pixel(x, y)));
                ++compared;
            }
        }
        QVERIFY(compared > 1000);
    }

    void theCompassTurnsAndComesBack()
    {
        Emulator display = vendorDisplay("compass-tft43");
        display.execute("#IP1,0,0,1,0,0,100,");
        const Raster start = display.screen();
        display.execute("#IA1,30,");
        QVERIFY(display.screen() != start);
        display.execute("#IA1,0,");
        QVERIFY(display.screen() == start);
    }

    void stockFontsHaveTheVendorsMetrics()
    {
        const auto metrics = [](const QString &path) {
            const Font font = path.endsWith(".G16") ? *decodeG16(contentsOf(path))
                                                    : *decodeFxt(decodeText(contentsOf(path)).text);
            QList<QSize> sizes = {{font.firstNumber, font.transparent.has_value()}};
            for (const Frame &glyph : font.frames)
                sizes.append(glyph.pixels.size());
            return sizes;
        };
        const QDir vendor(sharedPath("samples/vendor-library/Fonts"));
        const QFileInfoList ours = QDir(stockLibraryFolder() + "/Fonts").entryInfoList();

        // The two that start with _ hold patterns and borders of older displays.
        QCOMPARE(ours.size(), vendor.entryList({"[!_]*"}, QDir::Files).size());
        for (const QFileInfo &file : ours)
            QVERIFY2(metrics(file.filePath())
                         == metrics(vendor.entryInfoList({file.fileName()}).at(0).filePath()),
                     qPrintable(file.fileName()));
    }

    void stockConstantsHaveTheVendorsValues()
    {
        const QString source = "eDIPTFT32-A\ninclude <..\\default_constant.kmi>";
        const Symbols theirs =
            compileText(source, {.libraryFolder = sharedPath("samples/vendor-library")}).symbols;
        const Symbols ours = compileText(source).symbols;
        QCOMPARE(ours.numbers.names(), theirs.numbers.names());
        for (const QString &name : theirs.numbers.names())
            QCOMPARE(ours.numbers.find(name)->value, theirs.numbers.find(name)->value);
        QCOMPARE(ours.codeTables, theirs.codeTables);
    }

    void readsTheColourFontsOfTheLibrary()
    {
        const Result<Font> font = decodeG16(
            contentsOf(sharedPath("samples/vendor-library/Fonts/ZIF70colorTransparent.G16")));
        QVERIFY(font && font->transparent && font->frame('7'));
        QCOMPARE(font->size().height(), 70);
    }

    void drawsAColourFontInItsOwnColours()
    {
        const QString path = sharedPath("samples/vendor-library/Fonts/ZIF70colorTransparent.G16");
        const CompileResult project = compileText(
            "eDIPTFT32-A\nFont: 1 <" + path + ">\nPowerOnMacro:\n#TA\n#DF 2\n#ZF 1\n#ZL 0,0,\"7\"");
        Emulator display(*project.model, project.upload.value().memory);
        display.start();
        const Raster screen = display.screen();
        const Font font = *decodeG16(contentsOf(path));
        const Raster &glyph = font.frame('7')->pixels;
        for (int y = 0; y < glyph.height(); ++y) {
            for (int x = 0; x < glyph.width(); ++x)
                QCOMPARE(screen.at(x, y), glyph.at(x, y) == font.transparent
                                              ? 0x001F
                                              : font.colourOf(glyph.at(x, y)));
        }
    }

    void reproducesTheExportedMacroOfTheManual()
    {
        const QString section = manual().section("ExportMacro: 1,", 1).section("4.6.2", 0, 0);
        const CompileResult result =
            compileText("eDIPTFT32-A\ninclude <default_constant.kmi>\ninclude "
                        "<default_font.kmi>\nExportMacro: 1,"
                        + section.section("Output in", 0, 0));
        QCOMPARE(QString(result.exports.at(0).contents).simplified(),
                 section.mid(section.indexOf("/*")).simplified());
    }

    void reproducesTheRunLengthExamplesOfTheManual()
    {
        int unitBytes = 0;
        for (const QRegularExpressionMatch &example :
             QRegularExpression(R"(pixels:\s+([0-9A-F ]+)\s+compresses to\s+([0-9A-Ff ]+))")
                 .globalMatch(manual())) {
            const QByteArray plain = QByteArray::fromHex(example.captured(1).toLatin1());
            const QByteArray coded = QByteArray::fromHex(example.captured(2).toLatin1());
            QCOMPARE(compressRows(plain, plain.size(), ++unitBytes), coded);
            QCOMPARE(expandRuns(coded, plain.size(), unitBytes), plain);
        }
        QCOMPARE(unitBytes, 2);
    }

    void hasExactlyTheCommandsOfTheManual()
    {
        const QString chapter = manual()
                                    .section(QRegularExpression(R"(5\.1 +Terminal)"), -1)
                                    .section(QRegularExpression("\n *6 +Default Fonts"), 0, 0);
        QSet<QString> documented = {"#A@"}; // Only in the datasheet.
        for (const QRegularExpressionMatch &match :
             QRegularExpression("# ?([A-Z][A-Z+@]|X)(?![A-Za-z])").globalMatch(chapter))
            documented.insert('#' + match.captured(1));
        QSet<QString> ours;
        for (const CommandSpec &spec : CommandTable::of(modelFor(ModelId::Tft32)).commands()) {
            if (spec.use != CommandUse::UploadOnly)
                ours.insert(spec.name());
        }
        QCOMPARE(((ours - documented) + (documented - ours)).values().join(' '), "");
    }
};

EDIP_SUITE(VendorColourTest);

#include "VendorColourTest.moc"
