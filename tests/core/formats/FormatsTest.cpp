#include "device/Bytes.h"
#include "formats/CodePageTables.h"
#include "formats/Files.h"
#include "formats/TextFile.h"
#include "formats/flash/Crc.h"
#include "formats/fonts/Fh7.h"
#include "formats/fonts/Fxt.h"
#include "formats/fonts/TerminalFont.h"
#include "formats/pictures/Blh.h"
#include "formats/pictures/G16.h"
#include "formats/pictures/PictureFile.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <QRandomGenerator>
#include <QStringDecoder>
#include <QTemporaryDir>

#include <numeric>
#include <random>

using namespace edip;
using namespace edip::test;

namespace {

const QString SmallProject = "eDIP240-7 \"Title\"\nFont: 2 <data/tiny.fxt>\nMenuMacro: 1\n#DL\n";

} // namespace

class FormatsTest : public QObject
{
    Q_OBJECT

private slots:
    void crcHasTheStandardCheckValue()
    {
        QCOMPARE(crc16("123456789"), 0x31C3);
        QCOMPARE(crc16("6789", crc16("12345")), 0x31C3);
    }

    /// Short pieces go byte by byte, as the check value does.
    void crcOfALongInputIsThatOfItsPieces()
    {
        QRandomGenerator random(seeded(1));
        for (const int size : {511, 512, 513, 514, 1024, 8703, 8704, 8705, 50001}) {
            QByteArray bytes(size, 0);
            std::ranges::generate(bytes, [&random] { return char(random.generate()); });
            int expected = 0xBEEF;
            for (int done = 0; done < size; done += 9)
                expected = crc16(bytes.mid(done, 9), expected);
            QCOMPARE(crc16(bytes, 0xBEEF), expected);
        }
    }

    void builtInCodePagesAreThoseOfIcu()
    {
        if (!QStringDecoder("IBM437").isValid())
            QSKIP("this Qt has no ICU");
        for (const char *name : {"IBM437", "IBM850", "IBM852", "IBM866", "ISO-8859-1", "ISO-8859-2",
                                 "ISO-8859-5", "ISO-8859-15", "KOI8-R", "macintosh", "windows-874",
                                 "windows-1250", "windows-1251", "windows-1253", "windows-1254",
                                 "windows-1255", "windows-1256", "windows-1257", "windows-1258"}) {
            for (int code = 0x80; code <= 0xFF; ++code) {
                const QByteArray byte(1, char(code));
                QCOMPARE(decodeInCodePage(name, byte).value_or(QChar(QChar::ReplacementCharacter)),
                         QString(QStringDecoder(name)(byte)));
            }
        }
    }

    void storesAFontWithGaps()
    {
        const Result<Font> font =
            decodeFxt(u"; wrong header\n65 $FF 'x'\n#.\n.#\n\n67\n#########\n........#\n");
        const QByteArray stored = hex(
            "46 48 37 00 41 43 09 02 19 00 000000000000  02 0000 00 0200 09 0200  80 40 FF80 0080");
        QCOMPARE(*encodeFh7(*font), stored);
        QVERIFY(*decodeFh7(stored) == *font);
        QVERIFY(!decodeFh7(stored.chopped(1)));
        QCOMPARE(encodeFh7(terminalFont(edip240()))->at(3), 1);
        QVERIFY(*decodeFxt(QString(encodeFxt(*font))) == *font);
    }

    void namesTheLineOfAFontFault()
    {
        QCOMPARE(decodeFxt(u"65\n##\n#\n").message(),
                 "line 3: this row has 1 pixel, but the glyph's first has 2");
        QCOMPARE(decodeFxt(u"65\n##\n66\n#\n#").message(),
                 "line 3: glyph 66 has 2 rows, but the first has 1");
        QCOMPARE(decodeFxt(u"\n256\n#").message(), "line 2: a character code must be 0..255");
        QCOMPARE(decodeFxt(u"65\n#x").message(),
                 "line 2: expected a character code or a row of '#' and '.'");
        QCOMPARE(decodeFxt(u"; nothing").message(), "the font has no glyphs");
    }

    void storesPictures()
    {
        const ImageSet key{.frames = {{rasterOf({"#.......#"})}, {rasterOf({".#######."})}}};
        QCOMPARE(*encodeBlh(key), hex("09 01 80 80  09 01 7F 00"));
        QVERIFY(*decodeBlh(*encodeBlh(key)) == key);
        QVERIFY(!decodeBlh(hex("09 01 80")));
        QVERIFY(!encodeBlh({.frames = {{Raster({256, 1})}}}));
    }

    /// From noise to a single colour, across the point where runs begin to pay.
    void codesRunsWhereverTheySaveMoreThanATenth()
    {
        std::mt19937 random(seeded(1));
        for (const int depth : {1, 4, 8, 16}) {
            for (int repeats = 0; repeats <= 100; ++repeats) {
                Raster pixels(QSize(100, 3));
                for (int i = 0; i < 300; ++i)
                    pixels.pixels()[i] = i % 100 < repeats ? 0 : random() % (1U << depth);
                const qsizetype plain =
                    codeFrame(pixels, depth, RunLengthCoding::Never).bytes.size();
                const qsizetype coded =
                    codeFrame(pixels, depth, RunLengthCoding::Always).bytes.size();
                QCOMPARE(codeFrame(pixels, depth, RunLengthCoding::WhereShorter).isCompressed,
                         10 * coded < 9 * plain);
            }
        }
    }

    void theRowsOfAWrittenBitmapArePaddedWithZeros()
    {
        constexpr QSize Size(3, 16);
        constexpr int PixelBytes = 4 * Size.height();
        QImage(32, Size.height(), QImage::Format_Mono).fill(1); // Leaves used memory of that size.
        const QByteArray file = encodePictureFile(frameToImage({}, {Raster(Size)}), "bmp");
        QCOMPARE(file.last(PixelBytes), QByteArray(PixelBytes, 0));
    }

    void pastingMovesEachPixelWhateverOverlapsOrSticksOut()
    {
        QRandomGenerator random(seeded(1));
        const auto point = [&random] {
            return QPoint{random.bounded(-2, 7), random.bounded(-2, 7)};
        };
        const auto numbered = [&random](int first) {
            Raster raster({random.bounded(1, 5), random.bounded(1, 5)});
            std::iota(raster.pixels().begin(), raster.pixels().end(), first);
            return raster;
        };
        for (int round = 0; round < 5000; ++round) {
            Raster target = numbered(0);
            const bool isWithin = round % 2 == 0;
            const Raster source = isWithin ? target : numbered(100);
            const QRect area = QRect::span(point(), point());
            const QPoint topLeft = point();

            Raster expected = target;
            for (int y = 0; y < target.height(); ++y) {
                for (int x = 0; x < target.width(); ++x) {
                    const QPoint from = QPoint(x, y) - topLeft + area.topLeft();
                    if (area.contains(from) && source.bounds().contains(from))
                        expected.set(x, y, source.at(from.x(), from.y()));
                }
            }
            target.paste(topLeft, isWithin ? target : source, area);
            QVERIFY2(target == expected, qPrintable(QString::number(round)));
        }
    }

    void laysOutTheEeprom()
    {
        const QByteArray memory =
            compileText("eDIP240-7\nMenuMacro: 1\n#DL\nResetMacro:\n#X 1").upload->memory.system;
        QCOMPARE(memory.size(), 0xE30 + 6 + 2);
        QCOMPARE(memory.first(4), hex("36 0E FF FF"));
        QCOMPARE(memory.mid(0x224, 4), hex("33 0E 03 00"));
        QCOMPARE(memory.mid(0xA34, 4), hex("30 0E 03 00"));
        QCOMPARE(numberAt(memory, 0xE36, 2), crc16(memory.chopped(2)));
    }

    void readsBackAnUploadFile()
    {
        const CompileResult built = compileText(SmallProject);
        const Result<Upload> upload = decodeIntactUpload(encodeUpload(*built.upload));
        QCOMPARE(upload->title, "Title");
        QVERIFY(upload->memory == built.upload->memory);
        QVERIFY(readImage(edip240(), upload->memory)->objects() == built.image.objects());
    }

    void noticesADamagedUploadFile()
    {
        const QByteArray file = uploadFileOf(SmallProject);
        const FlashMemory memory = decodeUpload(file)->memory;
        QCOMPARE(decodeIntactUpload(file.chopped(1)).message(), "the upload file is cut short");
        QVERIFY(decodeIntactUpload("hello").message().startsWith("this is not an upload file"));
        std::mt19937 random(seeded(3));
        for (int round = 0; round < 500; ++round) {
            QByteArray changed = file;
            changed[random() % file.size()] = static_cast<char>(random());
            const Result<Upload> upload = decodeIntactUpload(changed);
            QVERIFY(!upload || upload->memory.system.startsWith(memory.system));
        }
    }

    void everyByteSurvivesLoadingAndSaving()
    {
        QByteArray all;
        for (int byte = 1; byte < 256; ++byte)
            all.append(static_cast<char>(byte));
        for (const QByteArray &bytes :
             {all, hex("EFBBBF 61 0D0A 0A"), hex("C3BC"), hex("FFFE 6100"), hex("FEFF 0061")})
            QCOMPARE(*encodeText(decodeText(bytes)), bytes);
        QCOMPARE(decodeText(hex("80 FC 9F")).text, "€üŸ");
        QCOMPARE(encodeText({"a\r\nΩ"}).message(), "Windows-1252 lacks Ω U+03A9 (line 2)");
    }

    void saysWhyAFileIsOutOfReach()
    {
        QTemporaryDir folder;
        QCOMPARE(readFile(folder.path()).message(), "cannot read the file: it is a folder");
        const QString start = "cannot write the file: ";
        QCOMPARE(writeFile(folder.path(), "x").message(), start + "it is a folder");
        QCOMPARE(writeFile(folder.filePath("missing/file"), "x").message(),
                 start + "the folder " + folder.filePath("missing") + " does not exist");
        QVERIFY(writeFile(folder.filePath("file"), "x"));
        QCOMPARE(writeFileAndFolders(folder.filePath("file/a/b"), "x").message(),
                 start + folder.filePath("file") + " is a file, not a folder");
    }

    void aFontsRemarkIsTheFirstWordAfterItsName()
    {
        const QString text = "65 ; Typeface: late\r\n; Typeface:\r\n;code PAGE : koi8-r (old)\r\n"
                             "; Old typeface: no\n; Typeface: Inter.otf";
        QCOMPARE(fxtRemark(text, "Code page"), "koi8-r");
        QCOMPARE(fxtRemark(text, "Typeface"), "Inter.otf");
        QCOMPARE(fxtRemark(text, "Width"), "");
    }
};

EDIP_SUITE(FormatsTest);

#include "FormatsTest.moc"
