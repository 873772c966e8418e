#include "formats/pictures/Blh.h"
#include "formats/pictures/G16.h"
#include "formats/pictures/PictureFile.h"
#include "pixels/PixelDocument.h"
#include "pixels/PixelDrawing.h"
#include "pixels/TwoColourFormats.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <QDirIterator>

using namespace edip;
using namespace edip::test;

namespace {

QString stroked(const QString &art, PixelTool tool, Pixel ink, const QList<QPoint> &way)
{
    PixelStroke stroke(rasterOf(art.split(' ')), tool, ink, way.front());
    for (const QPoint point : way)
        stroke.moveTo(point);
    return artOf(stroke.result()).join(' ');
}

/// The depth, the palette's size and whether it can be see-through.
QString storageOf(const QByteArray &file, const QString &suffix)
{
    if (suffix == "g16" || suffix == "blh")
        return QString::number((suffix == "g16" ? decodeG16(file) : decodeBlh(file))->depth);
    const QImage image = *decodePictureFile(file, suffix);
    return QString("%1 %2 %3")
        .arg(image.depth())
        .arg(image.colorCount())
        .arg(image.hasAlphaChannel());
}

} // namespace

class PixelEditingTest : public QObject
{
    Q_OBJECT

private slots:
    void toolsDraw()
    {
        using enum PixelTool;
        const QString empty = ".... .... ....";
        QCOMPARE(stroked(empty, Pencil, 1, {{0, 0}, {3, 0}, {3, 9}}), "#### ...# ...#");
        QCOMPARE(stroked("#### ####", Pencil, 0, {{1, 1}}), "#### #.##");
        QCOMPARE(stroked(empty, Line, 1, {{0, 0}, {3, 0}, {2, 2}}), "#... .#.. ..#.");
        QCOMPARE(stroked(empty, Rectangle, 1, {{3, 2}, {0, 0}}), "#### #..# ####");
        QCOMPARE(stroked(empty, Rectangle, 1, {{0, 0}, {0, 2}}), "#... #... #...");
        QCOMPARE(stroked(empty, FilledRectangle, 1, {{2, 1}, {9, 9}}), ".... ..## ..##");
        QCOMPARE(stroked("..#. .#.. #...", Fill, 1, {{0, 0}}), "###. ##.. #...");
    }

    void wholeSheetsChange()
    {
        const Raster pixels = rasterOf({"##.", "..."});
        QCOMPARE(artOf(invertedPixels(pixels)).join(' '), "..# ###");
        QCOMPARE(artOf(flippedPixels(pixels, Qt::Horizontal)).join(' '), ".## ...");
        QCOMPARE(artOf(flippedPixels(pixels, Qt::Vertical)).join(' '), "... ##.");
        QCOMPARE(artOf(shiftedPixels(pixels, {-1, 1})).join(' '), "... #.#");
        QCOMPARE(artOf(resizedPixels(pixels, {4, 1})).join(' '), "##..");
        QCOMPARE(artOf(tiledPixels(pixels, {5, 3})).join(' '), "##.## ..... ##.##");
    }

    void aPictureKeepsItsFormat_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("suffix");
        const Raster pixels = rasterOf({"#..", ".#."});
        const ImageSet bits{.frames = {{pixels}}};
        const QImage mono = frameToImage(bits, bits.frames[0]);
        QImage swapped = mono;
        swapped.invertPixels();
        swapped.setColorTable({mono.color(1), mono.color(0)});
        for (const char *suffix : {"bmp", "png"}) {
            const auto add = [suffix](const char *name, const QImage &image) {
                QTest::addRow("%s %s", name, suffix) << encodePictureFile(image, suffix) << suffix;
            };
            add("one bit", mono);
            add("black first", swapped);
            add("grey", mono.convertToFormat(QImage::Format_Grayscale8));
            add("true colour", mono.convertToFormat(QImage::Format_RGB32));
        }
        QImage clear = mono;
        clear.setColor(0, 0);
        QTest::newRow("clear png")
            << encodePictureFile(clear.convertToFormat(QImage::Format_ARGB32), "png") << "png";
        QTest::newRow("gif") << encodeTwoColourGif(pixels, false) << "gif";
        QTest::newRow("clear gif") << encodeTwoColourGif(pixels, true) << "gif";
        QTest::newRow("tga") << encodeTwoColourTga(pixels, true, false) << "tga";
        QTest::newRow("palette tga") << encodeTwoColourTga(pixels, false, true) << "tga";
        QTest::newRow("blh") << *encodeBlh(bits) << "blh";
        QTest::newRow("g16") << *encodeG16(bits) << "g16";
        QTest::newRow("palette g16")
            << *encodeG16({.depth = 4, .frames = {{pixels}}, .palette = {0xFFFF, 0, 0xF800}})
            << "g16";
    }

    void aPictureKeepsItsFormat()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, suffix);
        Result<PixelDocument> document = PixelDocument::decode(file, suffix);
        QVERIFY2(document, qPrintable(document.message()));
        QCOMPARE(artOf(document->pixels()).join(' '), "#.. .#.");
        QCOMPARE(*document->encode({}), file);

        document->resize({67, 31});
        const Raster drawn = tiledPixels(rasterOf({"##.#.", "...##"}), {67, 31});
        document->setPixels(drawn);
        const QByteArray saved = *document->encode({});
        QVERIFY(PixelDocument::decode(saved, suffix)->pixels() == drawn);
        QCOMPARE(storageOf(saved, suffix), storageOf(file, suffix));
    }

    void otherPicturesAreRefused()
    {
        const auto refusal = [](QRgb colour, const char *format) {
            QImage image(2, 2, QImage::Format_ARGB32);
            image.fill(Qt::white);
            image.setPixel(1, 0, colour);
            return PixelDocument::decode(encodePictureFile(image, format), format).message();
        };
        QCOMPARE(refusal(0xFFFF0000, "png"),
                 "this picture is not black and white: its pixel at 1, 0 is #FF0000");
        QVERIFY(refusal(0x80000000, "png").endsWith("half transparent"));
        QVERIFY(refusal(0, "png").contains("transparent pixels besides white"));
        QVERIFY(refusal(0xFF000000, "jpg").contains("BMP, PNG"));
        QVERIFY(PixelDocument::decode("65\n#x", "FXT").message().startsWith("line 2"));
        QVERIFY(!PixelDocument({8, 8}).encode("jpg"));
    }

    void aFontKeepsWhatWasNotTouched()
    {
        PixelDocument font = *PixelDocument::decode("; Gr\xF6\xDF"
                                                    "e\r\n\r\n65 'A'\r\n  #. ; top\r\n.#\r\n\r\n"
                                                    "; about B\r\n66\r\n##\r\n## ; base\r\n\r\n"
                                                    "70 stays\r\n\t#\r\n\t.",
                                                    "fxt");
        font.resize({3, 2});
        font.setPixels(rasterOf({"###", "..#"}));
        font.select(66);
        font.removeGlyph();
        font.addGlyph(71);
        font.addGlyph(32);
        QCOMPARE(*font.encode({}), "; Gr\xF6\xDF"
                                   "e\r\n\r\n32 $20 ' '\r\n.\r\n.\r\n\r\n"
                                   "65 'A'\r\n  ### ; top\r\n..#\r\n\r\n"
                                   "; about B\r\n; base\r\n\r\n"
                                   "70 stays\r\n\t#\r\n\t.\r\n\r\n71 $47 'G'\r\n.\r\n.\r\n");
    }

    void aFontsHeightIsThatOfAllGlyphs()
    {
        const QByteArray file =
            *encodeText({"1\n#\n#\n2\n##\n..\n", Encoding::Utf16LittleEndian, true});
        PixelDocument font = *PixelDocument::decode(file, "fxt");
        font.resize({1, 3});
        QVERIFY(font.encode({})->startsWith("\xFF\xFE"));
        QCOMPARE(decodeText(*font.encode({})).text, "1\n#\n#\n.\n2\n##\n..\n..\n");
        font.resize({1, 1});
        QCOMPARE(decodeText(*font.encode({})).text, "1\n#\n2\n##\n");
        QCOMPARE(artOf(font.sample({2, 9, 1})).join(' '), "###");
    }

    void undoReturnsToTheGlyphThatChanged()
    {
        PixelDocument font = *PixelDocument::decode("1\n#\n2\n#\n", "fxt");
        font.setPixels(font.pixels());
        QVERIFY(!font.canUndo());
        font.removeGlyph();
        font.removeGlyph();
        QCOMPARE(font.numbers(), {2});
        font.undo();
        QVERIFY(!font.isModified() && font.current() == 1);
        font.redo();
        QCOMPARE(font.numbers(), {2});
        font.undo();
        font.setPixels(rasterOf({"."}));
        QVERIFY(!font.canRedo());
    }

    void theVendorsFontsChangeInOneGlyphOnly()
    {
        EDIP_NEEDS_SHARED();
        QDirIterator files(sharedPath("samples/vendor-library/Fonts"), {"*.fxt"}, QDir::Files);
        QVERIFY(files.hasNext());
        while (files.hasNext()) {
            const QByteArray file = contentsOf(files.next());
            PixelDocument font = *PixelDocument::decode(file, "fxt");
            font.setPixels(invertedPixels(font.pixels()));
            const QByteArray saved = *font.encode({});
            QCOMPARE(saved.size(), file.size());
            qsizetype differing = 0;
            for (qsizetype at = 0; at < file.size(); ++at)
                differing += saved[at] != file[at] ? 1 : 0;
            QCOMPARE(differing, std::ssize(font.pixels().pixels()));
        }
    }
};

EDIP_SUITE(PixelEditingTest);

#include "PixelEditingTest.moc"
