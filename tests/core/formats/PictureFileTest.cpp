#include "formats/pictures/PictureFile.h"

#include "device/Bytes.h"
#include "support/Helpers.h"
#include "support/Programs.h"
#include "support/Suite.h"

#include <QImageWriter>

#include <random>

using namespace edip;
using namespace edip::test;

namespace {

QImage speckled()
{
    std::minstd_rand random(1);
    QImage image(9, 7, QImage::Format_RGB32);
    for (int i = 0; i < image.width() * image.height(); ++i)
        image.setPixel(i % image.width(), i / image.width(), 0xFF000000 | random());
    return image;
}

struct BmpParts {
    int headerBytes;
    int depth;
    int coding;
    QByteArray masksOrPalette;
    QByteArray pixels;
    int height = 1;
};

/// Three pixels wide. The masks lie in the header where that is long enough.
QByteArray bmpOf(const BmpParts &parts)
{
    QByteArray header;
    appendNumber(header, parts.headerBytes, 4);
    appendNumber(header, 3, parts.headerBytes == 12 ? 2 : 4);
    appendNumber(header, parts.height, parts.headerBytes == 12 ? 2 : 4);
    appendNumber(header, 1 | parts.depth << 16, 4);
    appendNumber(header, parts.coding, 4);
    header = header.leftJustified(40, '\0');
    if (parts.depth <= 8) {
        putNumber(header, 32, parts.masksOrPalette.size() / 4, 4);
        header = header.leftJustified(parts.headerBytes, '\0');
    }
    header = (header.left(parts.headerBytes) + parts.masksOrPalette)
                 .leftJustified(parts.headerBytes, '\0');
    QByteArray file = "BM";
    for (const qsizetype number :
         {14 + header.size() + parts.pixels.size(), {}, 14 + header.size()})
        appendNumber(file, number, 4);
    return file + header + parts.pixels;
}

const char *const RedGreenBlue = "0000FF00 00FF0000 FF000000";

QByteArray tgaOf(const char *type, const char *pixels)
{
    return hex("0000") + hex(type) + hex("0000000000 00000000 0300 0200 18 20") + hex(pixels);
}

/// The picture with an EXIF block that holds only the orientation.
QByteArray jpegOf(const QImage &image, int orientation)
{
    const QByteArray exif = hex("FFE1 0022") + "Exif" + hex("0000 4D4D002A00000008 0001")
                            + hex("0112 0003 00000001 00") + bytesOf({orientation})
                            + hex("0000 00000000");
    return encodePictureFile(image, "jpg").insert(2, exif);
}

QString colourLetter(QRgb colour)
{
    if (qAlpha(colour) == 0)
        return ".";
    return qRed(colour) > 200 ? "r" : qGreen(colour) > 200 ? "g" : qBlue(colour) > 200 ? "b" : "k";
}

} // namespace

class PictureFileTest : public QObject
{
    Q_OBJECT

private slots:
    void aFileCutAnywhereIsRefusedOrWhole_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("suffix");
        for (const char *format : {"bmp", "png", "jpg", "ppm", "pgm", "ico", "tiff", "webp"}) {
            if (QImageWriter::supportedImageFormats().contains(format))
                QTest::newRow(format) << encodePictureFile(speckled(), format) << format;
        }
        const QString cases = projectPath("tests/cases/strangers/pictures") + '/';
        QTest::newRow("animation") << contentsOf(cases + "moving-dot.gif") << "gif";
        QTest::newRow("animated png")
            << contentsOf(projectPath("tests/cases/files/bitmaps/lamp.png")) << "png";
        QTest::newRow("bit fields") << contentsOf(cases + "header-56.bmp") << "bmp";
        QTest::newRow("thumbnail")
            << encodePictureFile(speckled(), "jpg").insert(2, hex("FFE2 0006 FFD8 FFD9")) << "jpg";
        QTest::newRow("bmp runs") << bmpOf(
            {40, 8, 1, hex(RedGreenBlue), hex("0003 00010200 0000 0302 0000 0001"), 2})
                                  << "bmp";
        QTest::newRow("tga") << tgaOf("02", "010203 040506 070809 0A0B0C 0D0E0F 101112") << "tga";
        QTest::newRow("tga runs") << tgaOf("0A", "83 010203 01 040506 070809") << "tga";
    }

    void aFileCutAnywhereIsRefusedOrWhole()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, suffix);
        QTest::failOnWarning(QRegularExpression(".*"));
        const auto whole = decodePictureFrames(file, suffix);
        QVERIFY2(whole, qPrintable(whole.message()));
        for (qsizetype length = 0; length < file.size(); ++length) {
            const auto cut = decodePictureFrames(file.first(length), suffix);

            // A GIF that is cut between two frames is one without its last byte.
            const std::size_t frames = cut && suffix == "gif" ? cut->size() : whole->size();
            QVERIFY2(!cut
                         || std::ranges::equal(*cut, std::span(*whole).first(frames), {},
                                               &PictureFrame::image, &PictureFrame::image),
                     qPrintable(QString("%1 of %2 bytes").arg(length).arg(file.size())));
        }
    }

    void aJpegWithAHoleIsRefused()
    {
        const QByteArray file = encodePictureFile(speckled().scaled(64, 64), "jpg");
        QCOMPARE(decodePictureFile(file.chopped(200) + hex("FFD9"), "jpg").message(),
                 "the file is damaged; copy or export it again");
    }

    void noLibraryPrints()
    {
        const QTemporaryDir folder;
        QByteArray png = encodePictureFile(speckled(), "png");
        png[png.size() - 30] = char(~png[png.size() - 30]);
        putFile(folder.filePath("a.png"), png);
        putFile(folder.filePath("a.tif"), hex("49492A00 FF000000 0000"));
        putFile(folder.filePath("a.jpg"), hex("FFD8 FFC0 0002 FFD9"));
        putFile(folder.filePath("p.kmc"),
                "eDIPTFT32-A\nPicture: 1,<a.png>\nPicture: 2,<a.tif>\nPicture: 3,<a.jpg>");
        const QStringList lines =
            runEdip({"build", "p.kmc"}, folder.path()).err.split('\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.filter(QRegularExpression("^p.kmc:.*: error: ")), lines);
        QCOMPARE(lines.size(), 3);
    }

    void readsEveryKindOfBmp_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("colours");
        for (const int header : {12, 16, 40, 52, 56, 64, 108, 124}) {
            QTest::addRow("24 bits, header %d", header)
                << bmpOf({header, 24, 0, {}, hex("0000FF 00FF00 FF0000 000000")}) << "rgb";
        }
        for (const int header : {40, 52, 56, 108, 124}) {
            QTest::addRow("palette, header %d", header)
                << bmpOf({header, 4, 0, hex(RedGreenBlue), hex("01200000")}) << "rgb";
            QTest::addRow("565, header %d", header) << bmpOf(
                {header, 16, 3, hex("00F80000 E0070000 1F000000"), hex("00F8 E007 1F00 0000")})
                                                    << "rgb";
            QTest::addRow("24 bits, red first, header %d", header)
                << bmpOf({header, 24, 3, hex("FF000000 00FF0000 0000FF00"),
                          hex("FF0000 00FF00 0000FF 000000")})
                << "rgb";
            QTest::addRow("ten bits each, header %d", header)
                << bmpOf({header, 32, 3, hex("0000F03F 00FC0F00 FF030000"),
                          hex("0000003F 00C00F00 F0030000")})
                << "rgb";
            QTest::addRow("1555, header %d", header)
                << bmpOf({header, 16, header < 56 ? 6 : 3,
                          hex("007C0000 E0030000 1F000000 00800000"), hex("00FC E003 1F80 0000")})
                << "r.b";
        }
        QTest::newRow("top down") << bmpOf({56, 24, 3, hex("0000FF00 00FF0000 FF000000"),
                                            hex("0000FF 00FF00 FF0000 000000") + QByteArray(12, 0),
                                            -2})
                                  << "rgb";
        QTest::newRow("no last padding")
            << bmpOf({40, 24, 0, {}, hex("0000FF 00FF00 FF0000")}) << "rgb";
    }

    void readsEveryKindOfBmp()
    {
        QFETCH(QByteArray, file);
        const Result<QImage> image = decodePictureFile(file, "bmp");
        QVERIFY2(image, qPrintable(image.message()));
        QString letters;
        for (int x = 0; x < image->width(); ++x)
            letters += colourLetter(image->pixel(x, 0));
        QTEST(letters, "colours");
    }

    /// The quarters, row by row, as the EXIF standard's table of orientations puts them.
    void turnsAPhotoAsViewersDo()
    {
        QImage quarters(2, 2, QImage::Format_RGB32);
        const std::array<QRgb, 4> colours = {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFF000000};
        for (int i = 0; i < 4; ++i)
            quarters.setPixel(i % 2, i / 2, colours[i]);
        QStringList seen;
        for (int orientation = 1; orientation <= 8; ++orientation) {
            const QImage image =
                *decodePictureFile(jpegOf(quarters.scaled(64, 32), orientation), "jpg");
            QCOMPARE(image.width(), orientation < 5 ? 64 : 32);
            seen.append(QString());
            for (int i = 0; i < 4; ++i)
                seen.back() += colourLetter(image.pixel(image.width() * (1 + i % 2 * 2) / 4,
                                                        image.height() * (1 + i / 2 * 2) / 4));
        }
        QCOMPARE(seen.join(' '), "rgbk grkb kbgr bkrg rbgk brkg kgbr gkrb");
    }
};

EDIP_SUITE(PictureFileTest);

#include "PictureFileTest.moc"
