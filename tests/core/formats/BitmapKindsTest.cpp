#include "device/Bytes.h"
#include "formats/pictures/PictureFile.h"
#include "support/Folder.h"
#include "support/Suite.h"

#include <QtEndian>

#include <zlib.h>

using namespace edip;
using namespace edip::test;

namespace {

QByteArray bitmapCase(const QString &name)
{
    return contentsOf(projectPath("tests/cases/files/bitmaps/" + name));
}

/// A letter for each pixel: r, g, b, w for white, k for black, '.' for none. Rows end in '/'.
QString lettersOf(const QImage &image)
{
    QString letters;
    for (int i = 0; i < image.width() * image.height(); ++i) {
        const QRgb pixel = image.pixel(i % image.width(), i / image.width());
        const int bright =
            (qRed(pixel) > 150) * 4 + (qGreen(pixel) > 150) * 2 + (qBlue(pixel) > 150);
        letters += qAlpha(pixel) == 0 ? '.' : "kbg?r??w"[bright];
        letters += (i + 1) % image.width() == 0 ? "/" : "";
    }
    return letters.chopped(1);
}

QByteArray word32(quint32 number)
{
    return bytesOf(
        {int(number >> 24), int(number >> 16 & 255), int(number >> 8 & 255), int(number & 255)});
}

QByteArray pngChunk(const QByteArray &type, const QByteArray &data)
{
    const QByteArray body = type + data;
    return word32(data.size()) + body
           + word32(crc32(0, reinterpret_cast<const Bytef *>(body.constData()), body.size()));
}

QByteArray packedRow(const char *pixels)
{
    return qCompress('\0' + hex(pixels)).mid(4);
}

/// Of three pixels in one row. `kind` is the depth and the colour type.
QByteArray pngOf(const char *kind, const QByteArray &chunks)
{
    return "\x89PNG\r\n\x1A\n" + pngChunk("IHDR", word32(3) + word32(1) + hex(kind) + hex("000000"))
           + chunks + pngChunk("IEND", {});
}

/// `rest` is the time as a fraction, what happens to the frame afterwards, and whether it blends.
QByteArray frameControl(int x, int width, const char *rest)
{
    return pngChunk("fcTL",
                    word32(0) + word32(width) + word32(1) + word32(x) + word32(0) + hex(rest));
}

QByteArray laterFrame(int x, int width, const char *rest, const char *pixels)
{
    return frameControl(x, width, rest) + pngChunk("fdAT", word32(0) + packedRow(pixels));
}

/// With a palette of nothing, red, green and blue. Its still picture is no part of the animation.
QByteArray apngOf(int frameCount, const QByteArray &frames)
{
    return pngOf("0803", pngChunk("acTL", word32(frameCount) + word32(0))
                             + pngChunk("PLTE", hex("000000 FF0000 00FF00 0000FF"))
                             + pngChunk("tRNS", hex("00")) + pngChunk("IDAT", packedRow("030303"))
                             + frames);
}

} // namespace

class BitmapKindsTest : public QObject
{
    Q_OBJECT

private slots:
    void isReadAsItsFormatSays_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("letters");
        const auto addPng = [](const char *kind, const char *key, const char *row,
                               const char *letters) {
            QTest::addRow("png %s", kind)
                << pngOf(kind, pngChunk("tRNS", hex(key)) + pngChunk("IDAT", packedRow(row)))
                << letters;
        };
        addPng("1002", "FFFF 0000 0000", "FFFF00000000 FFFE00000000 00000000FFFF", ".rb");
        addPng("1000", "FFFF", "FFFF FFFE 0000", ".wk");
        addPng("0802", "00FF 0000 0000", "FF0000 FE0000 0000FF", ".rb");
        addPng("0800", "00FF", "FF FE 00", ".wk");
        addPng("0400", "000F", "FE00", ".wk");
        addPng("0100", "0001", "A0", ".k.");

        const auto addTga = [](const char *type, const char *depthAndDescriptor,
                               const QByteArray &pixels, const char *letters) {
            QTest::addRow("tga %s %s %s", type, depthAndDescriptor, letters)
                << hex("0000") + hex(type) + hex("0000000000 00000000 0200 0200")
                       + hex(depthAndDescriptor) + pixels
                << letters;
        };
        const QByteArray colours = hex("0000FF 00FF00 FF0000 000000");
        addTga("02", "1800", colours, "bk/rg");
        addTga("02", "1810", colours, "kb/gr");
        addTga("02", "1820", colours, "rg/bk");
        addTga("0A", "1830", '\3' + colours, "gr/kb");
        const QByteArray withAlpha = hex("0000FFFF 00FF0000 FF0000FF 00000000");
        addTga("02", "2028", withAlpha, "r./b.");
        addTga("02", "2020", withAlpha, "rg/bk");
        addTga("02", "2028",
               withAlpha + QByteArray(495, 0) + hex("22000000 00000000") + "TRUEVISION-XFILE."
                   + '\0',
               "rg/bk");
        addTga("02", "1021", hex("00FC E003 1F80 0000"), "r./b.");
        addTga("02", "1021", hex("007C E003 1F00 0000"), "rg/bk");
        addTga("0A", "1020", hex("03 00FC E003 1F80 0000"), "rg/bk");
    }

    void isReadAsItsFormatSays()
    {
        QFETCH(QByteArray, file);
        const Result<QImage> image = decodePictureFile(file, "tga");
        QVERIFY2(image, qPrintable(image.message()));
        QTEST(lettersOf(*image), "letters");
    }

    void theReportedFilesAreRead()
    {
        const auto lettersIn = [](const QString &name, const QRect &area) {
            return lettersOf(decodePictureFile(bitmapCase(name), name.right(3))->copy(area));
        };
        QCOMPARE(lettersIn("a16.png", {7, 7, 2, 2}), "../.b");
        QCOMPARE(lettersIn("a16.png", {23, 23, 2, 2}), "b./..");
        QCOMPARE(lettersIn("right-to-left.tga", {47, 0, 1, 1}), "b");
        QCOMPARE(lettersIn("x32-no-alpha-bits.tga", {0, 0, 1, 1}), "r");
        QCOMPARE(decodePictureFrames(bitmapCase("no-trailer.gif"), "gif")->size(),
                 decodePictureFrames(bitmapCase("no-trailer.gif") + ';', "gif")->size());
        QVERIFY(!decodePictureFrames(bitmapCase("no-trailer.gif").chopped(1), "gif"));
    }

    void anAnimatedPngPlays()
    {
        const Folder folder;
        folder.put("lamp.png", bitmapCase("lamp.png"));
        Emulator display(*folder
                              .build("eDIPTFT43-A\nAnimation: 1, <lamp.png>\nPowerOnMacro:\n#TC 0\n"
                                     "#WD 1, 0,0, 1, 2, 255")
                              .upload);
        display.start();
        QCOMPARE(display.screen().at(8, 8), 0xF800);
        display.advance(Milliseconds(250));
        QCOMPARE(display.screen().at(8, 8), 0x07E0);
    }

    void theFramesOfAPngBuildOnEachOther()
    {
        const QByteArray file = apngOf(5, laterFrame(0, 3, "0003 000A 00 00", "010101")
                                              + laterFrame(1, 2, "0004 0000 02 01", "0200")
                                              + laterFrame(1, 2, "0001 0001 01 00", "0003")
                                              + laterFrame(2, 1, "0000 0001 00 01", "02")
                                              + laterFrame(0, 1, "0096 03E8 00 00", "00"));
        QStringList seen;
        const Result<std::vector<PictureFrame>> frames = decodePictureFrames(file, "png");
        for (const PictureFrame &frame : *frames)
            seen.append(lettersOf(frame.image) + QString::number(frame.delay));
        QCOMPARE(seen.join(' '), "rrr3 rgr1 r.b10 r.g1 ..g2");
        QCOMPARE(lettersOf(*decodePictureFile(file, "png")), "bbb");
    }

    void aDamagedAnimatedPngIsRefused()
    {
        const QByteArray frame = laterFrame(0, 3, "0001 000A 00 00", "010101");
        for (const QByteArray &file :
             {apngOf(2, frame), apngOf(1, laterFrame(1, 3, "0001 000A 00 00", "010101")),
              apngOf(1, QByteArray(frame).replace(hex("0001 000A"), hex("0002 000A")))})
            QCOMPARE(decodePictureFrames(file, "png").message(),
                     "the file is damaged; copy or export it again");
    }

    void aShortFrameLastsATenth()
    {
        const Folder folder;
        const CompileResult build =
            folder.build("eDIPTFT43-A\nAnimation: 1, <"
                         + projectPath("tests/cases/strangers/canvas/fast40ms.gif") + '>');
        QCOMPARE(build.assets.at({ObjectKind::Animation, 1})->images.frames.at(1).delay, 1);
    }
};

EDIP_SUITE(BitmapKindsTest);

#include "BitmapKindsTest.moc"
