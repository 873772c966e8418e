#include "session/readback/Rescue.h"

#include "compiler/sources/StockLibrary.h"
#include "formats/TextFile.h"
#include "formats/fonts/Fxt.h"
#include "formats/pictures/PictureFile.h"
#include "support/Bench.h"
#include "support/Suite.h"

#include <QTemporaryDir>

using namespace edip;
using namespace edip::test;

namespace {

Rescue rescueFrom(Rig &rig)
{
    const auto connection = rig.connect();
    const Result<Rescue> rescue =
        connection ? rescueFromDisplay((*connection)->client(), (*connection)->display())
                   : connection.failure();
    if (!rescue)
        throw std::runtime_error(rescue.message().toStdString());
    return *rescue;
}

Font fontIn(const QString &path)
{
    return *decodeFxt(decodeText(contentsOf(path)).text);
}

/// Transparent pixels come out in one colour, whatever the palette has for them.
QList<QImage> looksOf(const ImageSet &images)
{
    QList<QImage> looks;
    for (const Frame &frame : images.frames)
        looks.append(
            frame.pixels.isEmpty()
                ? QImage()
                : frameToImage(images, frame).convertToFormat(QImage::Format_ARGB32_Premultiplied));
    return looks;
}

} // namespace

class RescueTest : public QObject
{
    Q_OBJECT

private slots:
    void aUsersFontsComeBackGlyphForGlyph()
    {
        EDIP_NEEDS_SHARED();
        const QString sample = sharedPath("samples/cnc-edip240") + '/';
        const Upload upload = *readUploadFile(sample + "Technikerarbeit2012.EEP");
        Rig rig{Emulator(upload)};
        for (const Rescue &rescue : {rescueFrom(rig), *rescueFromUpload(upload)}) {
            const QTemporaryDir folder;
            QVERIFY(writeRescue(rescue, folder.path()));
            QCOMPARE(QDir(folder.path()).entryList(QDir::Files),
                     QStringList({"font1.FXT", "font2.FXT"}));
            QVERIFY(fontIn(folder.filePath("font1.FXT")) == fontIn(sample + "FONTS/GENEVA12.FXT"));
            QVERIFY(fontIn(folder.filePath("font2.FXT")) == fontIn(sample + "FONTS/Chicag14.FXT"));
        }
        QVERIFY(rig.display.memory() == upload.memory);
    }

    void allThatANewDisplayHoldsComesBack_data()
    {
        QTest::addColumn<int>("modelIndex");
        QTest::addColumn<bool>("hasProtocol");
        QTest::newRow("eDIP240 without protocol") << 0 << false;
        QTest::newRow("eDIPTFT43") << 2 << true;
    }

    /// The oldest firmware cannot compress a hardcopy, so it takes the longest.
    void allThatANewDisplayHoldsComesBack()
    {
        QFETCH(int, modelIndex);
        QFETCH(bool, hasProtocol);
        const Upload delivered =
            *compile(deliveredProject(allModels()[modelIndex]), DiskFileSystem()).upload;
        Rig rig(Emulator(
            delivered,
            {hasProtocol ? Protocol::Small : Protocol::Off, {1, 0}, {}, {}, Quirk::SlowFlash}));
        const Raster before = rig.display.hardcopy();
        rig.display.execute("#ZZ2,2,#ZW1,#GP1,1,#DO1,");
        const Rescue read = rescueFrom(rig);
        qInfo() << "seconds on the wire:" << rig.line.now().count() / 1000;

        const Rescue stored = *rescueFromUpload(delivered);
        QCOMPARE(read.remarks, QStringList());
        QCOMPARE(read.summary(),
                 modelIndex == 0 ? "fonts: 7" : "fonts: 8, patterns: 20, borders: 43");
        for (const auto &[key, images] : stored.objects) {
            QVERIFY2(looksOf(read.objects.at(key)) == looksOf(images), qPrintable(describe(key)));
            QCOMPARE(read.objects.at(key).firstNumber, images.firstNumber);
        }
        QVERIFY(rig.display.hardcopy() == before);
    }

    void aCancelledRescueGivesTheDisplayBack()
    {
        Bench bench("eDIP240-7\nPowerOnMacro\n#GP 200,100");
        const DisplayIdentity display = *findDisplay(bench.client, {});
        ProtocolClient client(bench.line, [&bench] { return bench.line.writes > 60; });
        QCOMPARE(rescueFromDisplay(client, display).message(), "cancelled");
        QCOMPARE(bench.display.hardcopy().inkBounds(), QRect(200, 100, 1, 1));
    }

    void aFontInColoursIsNamedNotGuessed()
    {
        Rig rig{Emulator(
            compileText("eDIPTFT32-A\nUnicode: 1\nFont: 9, <Typefaces/Inter-Regular.otf>, 16, "
                        "$FFFFFF, $202830\nMacro 1\n#ZF 9\n#ZL 0,0,\"A\"")
                .upload.value())};
        const Rescue rescue = rescueFrom(rig);
        QVERIFY(rescue.objects.empty());
        QCOMPARE(rescue.remarks,
                 QStringList("font 9: it has colours of its own, and is not rescued"));
    }

    void aBuildTakesThemInPlaceOfStandIns()
    {
        EDIP_NEEDS_SHARED();
        const Upload vendors = *readUploadFile(sharedPath("samples/hsi-tft43/uxv-cs.DF"));
        const QTemporaryDir folder;
        QVERIFY(writeRescue(*rescueFromUpload(vendors), folder.path()));
        const QString source = "eDIPTFT43-A\ninclude <default_font.kmi>\ninclude "
                               "<default_pattern.kmi>\ninclude <default_border.kmi>";
        const FlashImage original = *readImage(*vendors.model, vendors.memory);
        for (const CompileOptions &options :
             {CompileOptions{.rescued = {{ModelId::Tft43, {folder.path()}}}},
              CompileOptions{.libraryFolder = folder.path()}}) {
            const CompileResult result = compileText(source, options);
            QCOMPARE(result.image.objects().size(), 8 + 20 + 43);
            for (const FlashObject &object : result.image.objects())
                QVERIFY2(object.data == *original.find(object.key),
                         qPrintable(describe(object.key)));
        }
    }

    void onlyAFontOfItsSizeReplacesAStandIn()
    {
        const QString source = "eDIP240-7\nFont: 1, <Fonts/4x6.FXT>\nFont: 2, <Fonts/6x8.FXT>";
        const Upload stock = *compileText(source).upload;
        Rescue rescue = *rescueFromUpload(stock);
        const QTemporaryDir newer;
        QVERIFY(writeRescue(rescue, newer.path()));

        Font &small = rescue.objects.at({ObjectKind::Font, 1});
        small.frames.at('A' - small.firstNumber).pixels.set(3, 5, 1);
        rescue.objects[{ObjectKind::Font, 2}] = small;
        QVERIFY(writeRescue(rescue, newer.path()).message().contains("is there already"));
        const QTemporaryDir older;
        QVERIFY(writeRescue(rescue, older.path()));

        // The stand-ins themselves, rescued later, do not hide the original.
        const CompileResult result =
            compileText(source, {.rescued = {{ModelId::Edip240, {newer.path(), older.path()}}}});
        QVERIFY(result.assets.at({ObjectKind::Font, 1})->images == small);
        QVERIFY(result.standIns == std::vector<ObjectKey>({{ObjectKind::Font, 2}}));
        QVERIFY(describeImports(result.imports)
                    .join('\n')
                    .contains("font1.FXT, rescued from a display"));

        QVERIFY(diagnosticsText(compileText(source, {.rescued = {{ModelId::Edip240,
                                                                  {older.filePath("gone")}}}}))
                    .count("is gone")
                == 1);
        Font capitals = small;
        capitals.frames.resize('Z' - capitals.firstNumber + 1);
        QVERIFY(!isOriginalOf(ObjectKind::Font, capitals,
                              rescueFromUpload(stock)->objects.at({ObjectKind::Font, 1})));

        const CompileResult russian =
            compileText(source + "\nUnicode: 1\nMacro 1\n#ZF 1\n#ZL 0,0,\"Жук A\"",
                        {.rescued = {{ModelId::Edip240, {older.path()}}}});
        QCOMPARE(diagnosticsText(russian), "");
        QVERIFY(*russian.assets.at({ObjectKind::Font, 1})->images.frame('A') == *small.frame('A'));
    }
};

EDIP_SUITE(RescueTest);

#include "RescueTest.moc"
