#include "compiler/assets/AssetCache.h"
#include "compiler/assets/BitmapPreparation.h"
#include "compiler/assets/ErrorDiffusion.h"
#include "compiler/assets/fonts/FontChoice.h"
#include "device/CommandCodec.h"
#include "formats/flash/StoredImages.h"
#include "formats/fonts/Fxt.h"
#include "formats/pictures/G16.h"
#include "formats/pictures/PictureFile.h"
#include "formats/pictures/Tiles.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <QColorSpace>
#include <QTemporaryDir>

#include <random>
#include <set>

using namespace edip;
using namespace edip::test;

namespace {

constexpr Pixel Red = 0xF800;
constexpr Pixel Green = 0x07E0;
constexpr Pixel Blue = 0x001F;

/// A letter for each pixel: red, green, blue, black (k), white, and '.' for transparent.
QImage imageOf(const QStringList &rows)
{
    static const QMap<QChar, QRgb> colours = {{'r', 0xFFFF0000},
                                              {'g', 0xFF00FF00},
                                              {'b', 0xFF0000FF},
                                              {'k', 0xFF000000},
                                              {'w', 0xFFFFFFFF}};
    QImage image(rows.front().size(), rows.size(), QImage::Format_ARGB32);
    for (int i = 0; i < image.width() * image.height(); ++i)
        image.setPixel(i % image.width(), i / image.width(),
                       colours.value(rows[i / image.width()][i % image.width()]));
    return image;
}

QStringList lettersOf(const ImageSet &images, std::size_t frame = 0)
{
    static const QMap<Pixel, QChar> letters = {
        {Red, 'r'}, {Green, 'g'}, {Blue, 'b'}, {0, 'k'}, {0xFFFF, 'w'}};
    const Raster &pixels = images.frames.at(frame).pixels;
    QStringList rows(pixels.height());
    for (int y = 0; y < pixels.height(); ++y) {
        for (const Pixel pixel : pixels.row(y))
            rows[y] +=
                pixel == images.transparent ? '.' : letters.value(images.colourOf(pixel), '?');
    }
    return rows;
}

QImage filled(QSize size, QColor colour)
{
    QImage image(size, QImage::Format_ARGB32);
    image.fill(colour);
    return image;
}

} // namespace

class AssetTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { m_folder.emplace(); }

    void readsEachFileFormat()
    {
        const QStringList picture = {"rg", "bw"};
        for (const char *name : {"a.bmp", "a.png"}) {
            save(name, picture);
            QCOMPARE(lettersOf(import(QString("Picture: 1 <%1>").arg(name))), picture);
        }
        // Run-length coded, bottom row first: two of blue, then red and green.
        put("a.tga",
            hex("00 00 0A 0000000000 0000 0000 0200 0200 18 00  81 FF0000  01 0000FF 00FF00"));
        QCOMPARE(lettersOf(import("Picture: 1 <a.tga>")), QStringList({"rg", "bb"}));

        QVERIFY(filled({8, 8}, Qt::white).save(m_folder->filePath("a.jpg")));
        QCOMPARE(lettersOf(import("Picture: 1 <a.jpg>")).front(), "wwwwwwww");

        put("a.g16", m_result.image.objects().front().data);
        QCOMPARE(lettersOf(import("MaxSize: 4,4,1\nPicture: 1 <a.g16>")).front(), "wwww");
    }

    void storesAG16AsTheManualDescribes()
    {
        save("a.png", {"r."});
        import("Picture: 1 <a.png>");
        QCOMPARE(m_result.image.objects().front().data,
                 hex("1B554C 0000 0000 473136 10 01 CBAF 00 03 00 00 0200 0100  0200 0100 1E0000 "
                     "00  00F8 CBAF"));
    }

    void anAnimatedGifKeepsFramesAndDelays()
    {
        // One pixel, red for 0.2 s and then blue for 0.5 s.
        put("a.gif",
            "GIF89a"
                + hex("0100 0100 80 00 00 FF0000 0000FF  21F904 00 1400 00 00  2C 0000 0000 0100 "
                      "0100 00 02 02 4401 00"
                      "21F904 00 3200 00 00  2C 0000 0000 0100 0100 00 02 02 4C01 00  3B"));
        const ImageSet animation = import("Animation: 1 <a.gif>");
        QCOMPARE(animation.depth, 4);
        QCOMPARE(animation.firstNumber, 1);
        QCOMPARE(lettersOf(animation, 0) + lettersOf(animation, 1), QStringList({"r", "b"}));
        QCOMPARE(animation.frames[0].delay, 2);
        QCOMPARE(animation.frames[1].delay, 5);
        QCOMPARE(import("Picture: 1 <a.gif>").frames.size(), 1);
    }

    void aGifWithTransparencyKeepsItsColours()
    {
        put("a.gif", "GIF89a"
                         + hex("0100 0100 80 00 00 182048 0000FF  21F904 01 0000 01 00 "
                               "2C 0000 0000 0100 0100 00 02 02 4401 00  3B"));
        const ImageSet picture = import("Picture: 1 <a.gif>");
        QCOMPARE(picture.colourOf(picture.frames[0].pixels.at(0, 0)), 3 << 11 | 8 << 5 | 9);
    }

    void aTgaWithAPaletteKeepsItsColours()
    {
        put("a.tga", hex("00 01 01 0000 0100 18 0000 0000 0100 0100 08 00  482018  00"));
        const ImageSet picture = import("Picture: 1 <a.tga>");
        QCOMPARE(picture.depth, 4);
        QCOMPARE(picture.colourOf(picture.frames[0].pixels.at(0, 0)), 3 << 11 | 8 << 5 | 9);
    }

    void compressStoresWhatChanges()
    {
        save("1.png", {"rgb"});
        save("2.png", {"rgw"});
        QCOMPARE(lettersOf(import("Animation: 1 <1.png>,<2.png>"), 1).front(), "rgw");
        QCOMPARE(lettersOf(import("Compress: 1\nAnimation: 1 <1.png>,<2.png>"), 1).front(), "..w");
    }

    void shrinksWhatIsTooLarge()
    {
        QVERIFY(filled({640, 240}, Qt::red).save(m_folder->filePath("a.png")));
        QCOMPARE(import("Picture: 1 <a.png>").size(), QSize(320, 120));
        QCOMPARE(import("MaxSize: 80,80,1\nPicture: 1 <a.png>").size(), QSize(80, 30));
        QCOMPARE(import("MaxSize: 80,80,0\nPicture: 1 <a.png>").size(), QSize(80, 80));
        QCOMPARE(import("MaxSize: 900,900,0\nPicture: 1 <a.png>").size(), QSize(640, 240));
    }

    void limitsTheDepth()
    {
        QImage ramp(64, 64, QImage::Format_RGB32);
        for (int i = 0; i < 64 * 64; ++i)
            ramp.setPixel(i % 64, i / 64, qRgb(i % 64 * 4, i / 64 * 4, 0));
        QVERIFY(ramp.save(m_folder->filePath("a.png")));
        // 16 and 256 colours over two channels leave cells of about 64 and 16; dithering strays by
        // less than two steps of 8.
        for (const auto &[depth, tolerance] : {std::pair(4, 48), {8, 20}, {16, 15}}) {
            const ImageSet picture =
                import(QString("MaxColorDepth: %1\nPicture: 1 <a.png>").arg(depth));
            QCOMPARE(picture.depth, depth);
            for (int i = 0; i < 64 * 64; ++i) {
                const QRgb colour =
                    fromRgb565(picture.colourOf(picture.frames[0].pixels.pixels()[i]));
                QVERIFY(std::abs(qRed(colour) - i % 64 * 4) <= tolerance
                        && std::abs(qGreen(colour) - i / 64 * 4) <= tolerance);
            }
        }
        save("a.png", {"bw"});
        QCOMPARE(artOf(import("MaxColorDepth: 1\nPicture: 1 <a.png>").frames[0].pixels).front(),
                 "#.");
    }

    void ditheringKeepsTheAverage()
    {
        // Halfway between two of the display's reds.
        const QImage halfway = filled({32, 32}, QColor(20, 0, 0));
        QVERIFY(halfway.save(m_folder->filePath("true.png")));
        QVERIFY(halfway.convertToFormat(QImage::Format_Indexed8, QList{qRgb(20, 0, 0)})
                    .save(m_folder->filePath("palette.png")));
        for (int mode = 0; mode < 4; ++mode) {
            for (const auto &[name, bit] : {std::pair("true", 1), {"palette", 2}}) {
                const ImageSet picture =
                    import(QString("Dithering: %1\nPicture: 1 <%2.png>").arg(mode).arg(name));
                const auto brighter =
                    std::ranges::count(picture.frames[0].pixels.pixels(), 3 << 11);
                QVERIFY2(
                    (mode & bit) != 0 ? brighter > 450 && brighter < 570 : brighter == 0,
                    qPrintable(QString("%1 in mode %2: %3").arg(name).arg(mode).arg(brighter)));
            }
        }
    }

    /// Against the method as books give it, with holes and with channels at their brightest.
    void ditheringSpreadsEachChannelByItself()
    {
        constexpr int Side = 40;
        std::mt19937 random(seeded(1));
        QImage image(Side, Side, QImage::Format_ARGB32);
        const auto level = [&] { return int(random() % 2 ? random() % 256 : 255 - random() % 9); };
        for (QRgb &pixel : pixelsOf(image))
            pixel = random() % 20 == 0 ? 0 : qRgb(level(), level(), level());

        Raster expected(image.size());
        for (const auto &[from, to, bits] : {std::tuple(16, 11, 5), {8, 5, 6}, {0, 0, 5}}) {
            const int step = 256 >> bits;
            std::map<std::pair<int, int>, int> errors; // In 256ths of a level.
            for (int i = 0; i < Side * Side; ++i) {
                const int x = i % Side;
                const int y = i / Side;
                if (image.pixel(x, y) == 0)
                    continue;
                int own = int(image.pixel(x, y) >> from & 255);
                own -= own % step == own >> bits ? own % step : 0;
                const int wanted = std::min(16 * own + errors[{x, y}] / 16, 16 * (256 - step));
                expected.set(x, y, expected.at(x, y) | wanted / (16 * step) << to);
                for (const auto &[dx, dy, share] :
                     {std::tuple(1, 0, 7), {-1, 1, 3}, {0, 1, 5}, {1, 1, 1}})
                    errors[{x + dx, y + dy}] += share * (wanted % (16 * step));
            }
        }
        QVERIFY(dithered(image) == expected);
    }

    void makesAColourTransparent()
    {
        save("a.png", {"rgr", "gbg", "rgw"});
        QCOMPARE(lettersOf(import("MakeTransparent: 1\nPicture: 1 <a.png>")),
                 QStringList({".g.", "gbg", ".gw"}));
        QCOMPARE(lettersOf(import("MakeTransparent: 5\nPicture: 1 <a.png>"))[1], "g.g");
        QCOMPARE(lettersOf(import("MakeTransparent: 9\nMaxColorDepth: 4\nPicture: 1 <a.png>"))[2],
                 "rg.");
        save("a.png", {"r."});
        QCOMPARE(lettersOf(import("MakeTransparent: 1\nPicture: 1 <a.png>")).front(), "r.");
    }

    void removesAMargin()
    {
        save("plain.png", {"www", "wrw"});
        save("clear.png", {"...", ".r."});
        const auto widths = [this](const QString &options) {
            return QSize(import(options + "\nPicture: 1 <plain.png>").size().width(),
                         import(options + "\nPicture: 1 <clear.png>").size().width());
        };
        QCOMPARE(widths("RemoveBorder: 0"), QSize(3, 3));
        QCOMPARE(widths("RemoveBorder: 1"), QSize(1, 1));
        QCOMPARE(widths("RemoveBorder: 2"), QSize(3, 3));
        QCOMPARE(widths("RemoveBorder: 2\nMaxSize: 2,2,0"), QSize(1, 1));
        QCOMPARE(widths("RemoveBorder: 3"), QSize(3, 1));
        QCOMPARE(widths("MaxSize: 2,2,0"), QSize(2, 1));
    }

    void appliesAlphaThresholdAndGamma()
    {
        QVERIFY(filled({1, 1}, QColor(255, 0, 0, 100)).save(m_folder->filePath("a.png")));
        QCOMPARE(lettersOf(import("Picture: 1 <a.png>")).front(), ".");
        QCOMPARE(lettersOf(import("AlphaThreshold: 100\nPicture: 1 <a.png>")).front(), "r");
        QCOMPARE(lettersOf(import("AlphaThreshold: 0\nPicture: 1 <a.png>")).front(), "r");

        // Linear 128 is 188 in sRGB.
        QImage linear = filled({1, 1}, QColor(128, 0, 0));
        linear.setColorSpace(QColorSpace::SRgbLinear);
        QVERIFY(linear.save(m_folder->filePath("a.png")));
        QCOMPARE(import("Picture: 1 <a.png>").frames[0].pixels.at(0, 0) >> 11, 128 / 8);
        QCOMPARE(import("DoGamma: 1\nPicture: 1 <a.png>").frames[0].pixels.at(0, 0) >> 11, 188 / 8);
    }

    void compressesAsTold()
    {
        save("flat.png", {"rrrrrrrr"});
        save("busy.png", {"rgrgrgrg"});
        const auto bytes = [this](int mode, const char *name) {
            import(QString("DoRLE: %1\nPicture: 1 <%2.png>").arg(mode).arg(name));
            return m_result.image.objects().front().data.size() - 30;
        };
        QCOMPARE(QList({bytes(0, "flat"), bytes(1, "flat"), bytes(2, "flat")}),
                 QList<qsizetype>({16, 3, 3}));
        QCOMPARE(QList({bytes(0, "busy"), bytes(1, "busy"), bytes(2, "busy")}),
                 QList<qsizetype>({16, 17, 16}));
    }

    void g16SurvivesEveryDepthAndDamage()
    {
        std::mt19937 random(seeded(5));
        for (int round = 0; round < 400; ++round) {
            ImageSet images{.depth = std::array{1, 4, 8, 16}[round % 4], .firstNumber = 7};
            images.palette.resize(images.depth == 4 || images.depth == 8 ? 1 << images.depth : 0,
                                  5);
            for (int i = 0; i < 2; ++i) {
                images.frames.push_back({Raster(QSize(1 + random() % 300, 1 + random() % 3)), i});
                Pixel value = 0;
                for (Pixel &pixel : images.frames.back().pixels.pixels())
                    pixel = value =
                        random() % (1 + round) == 0 ? random() % (1 << images.depth) : value;
            }
            QByteArray file = *encodeG16(images, static_cast<RunLengthCoding>(round % 3));
            QVERIFY(*decodeG16(file) == images);
            QCOMPARE(decodeCommand(modelFor(ModelId::Tft32), file + "more").length, file.size());
            QVERIFY(!decodeG16(file.chopped(1 + random() % file.size())));
        }
    }

    void patternsAndBordersTakeTheDisplaysColoursWhereTheyCan()
    {
        save("p.png", QStringList(8, "kwwwwwww"));
        const ImageSet pattern = import("Pattern: 1 <p.png>");
        QVERIFY(std::ranges::equal(pattern.palette, TwoColourPalette));
        QCOMPARE(artOf(pattern.frames[0].pixels).front(), "#.......");
        save("p.png", QStringList(8, "rgb.rgb."));
        QCOMPARE(lettersOf(import("Pattern: 1 <p.png>")).front(), "rgb.rgb.");

        save("b.png", QStringList(24, QString("gggggggggggggggggggggrb.")));
        const ImageSet border = import("Border: 1 <b.png>,<b.png>");
        QVERIFY(std::ranges::equal(border.palette, SegmentPalette));
        QCOMPARE(lettersOf(border, 1).back().right(4), "grbk");
        QCOMPARE(m_result.image.objects().front().data.mid(12 + 2 * 64, 8),
                 hex("03 03 03 03 03 02 01 00"));
    }

    void anInstrumentKeepsOnlyItsNeedles()
    {
        save("d_08.png", {"bbb", "bbb"});
        save("d_09.png", {"bbb", "b.r"});
        save("d_10.png", {"gb.", "bg."});
        const ImageSet instrument = import("Instrument: 1 <d_??.png>");
        QCOMPARE(lettersOf(instrument, 1), QStringList({"r"}));
        QCOMPARE(instrument.frames[1].offset, QPoint(2, 1));
        QCOMPARE(lettersOf(instrument, 2), QStringList({"g.", ".g"}));
    }

    void winFontFillsItsHeight()
    {
        const Font font = import(
            "ExportWinFont: 1\nExportOverview: 1\nWinFont: 9, \"DejaVu Sans\",0,0, 69-70 + 72, 20");
        QCOMPARE(font.size().height(), 20);
        QVERIFY(font.firstNumber == 69 && !font.frame(71) && font.lastNumber() == 72);
        const QStringList h = artOf(font.frame('H')->pixels);
        QVERIFY(h.front().contains(QRegularExpression(R"(^\.*#+\.+#+\.*$)"))
                && h.front() == h.back());

        QCOMPARE(QFileInfo(m_result.exports.at(0).path).fileName(),
                 "Font9_DejaVu Sans_ANSI_N_69-72_20.fxt");
        QVERIFY(*decodeFxt(QString(m_result.exports[0].contents)) == font);
        QVERIFY(m_result.exports.at(1).path.endsWith("_20.bmp")
                && QImage::fromData(m_result.exports[1].contents).width() > 60);
    }

    void winFontKnowsScriptsAndStyles()
    {
        const auto glyph = [this](const QString &arguments, int code) {
            const Font font = import("WinFont 1 \"DejaVu Sans\"," + arguments + ", 24");
            return font.frame(code) ? artOf(font.frame(code)->pixels).join('\n') : QString();
        };
        // Cyrillic Zhe is C6 in code page 1251, and U+0416.
        const QString zhe = glyph("204,0, $C6,$C6", 0xC6);
        QVERIFY(zhe.contains('#'));
        QCOMPARE(glyph("-40,0, $416", 40), zhe);
        QVERIFY(glyph("0,0, $C6", 0xC6) != zhe);
        QCOMPARE(glyph("-40,0, 72 + $415-$416", 42), zhe);
        QVERIFY(glyph("0,1, 72", 72).count('#') > glyph("0,0, 72", 72).count('#'));
        const QStringList italic = glyph("0,2, 72", 72).split('\n');
        QVERIFY(italic.front().indexOf('#') > italic.back().indexOf('#'));
    }

    void aMissingFontIsReplacedByItsKind()
    {
        const QList<InstalledFont> fonts = {{"Other"},
                                            {"Liberation Serif"},
                                            {"Liberation Sans", {true}},
                                            {"Liberation Sans"},
                                            {"DejaVu Sans Mono"}};
        QCOMPARE(chooseFont(fonts, "Arial", {}), &fonts[3]);
        QCOMPARE(chooseFont(fonts, "Arial", {true, true}), &fonts[2]);
        QCOMPARE(chooseFont(fonts, "Times New Roman", {}), &fonts[1]);
        QCOMPARE(chooseFont(fonts, "Courier New", {}), &fonts[4]);
        QCOMPARE(chooseFont(fonts, "OTHER", {}), &fonts[0]);
        const QList<InstalledFont> none;
        CompileOptions options;
        options.fonts = [&none]() -> const QList<InstalledFont> & { return none; };
        QVERIFY(diagnosticsText(compileText("eDIP240-7\nWinFont 1 \"A\",0,0,65,8", options))
                    .endsWith("no fonts are installed on this computer"));
    }

    void convertsOnlyWhatHasChanged()
    {
        m_options.cache = std::make_shared<AssetCache>();
        m_converted.clear();
        save("a.png", {"r"});
        save("b.png", {"r"});
        import("Picture: 1 <a.png>");
        import("Picture: 1 <b.png>");
        QCOMPARE(m_converted.size(), 1);
        QCOMPARE(import("MaxColorDepth: 4\nPicture: 1 <a.png>").depth, 4);
        save("a.png", {"g"});
        QCOMPARE(lettersOf(import("Picture: 1 <a.png>")).front(), "g");
        QCOMPARE(m_converted.size(), 3);
    }

    void saysWhyAnAssetCannotBeUsed()
    {
        const auto problemOf = [this](const QByteArray &line) {
            put("p.kmc", "eDIPTFT32-A\n" + line);
            return diagnosticsText(compile(m_folder->filePath("p.kmc"), DiskFileSystem()));
        };
        save("a.png", {"r"});
        put("empty.g16", *encodeG16({.depth = 16, .frames = {Frame()}}));
        QVERIFY(problemOf("Pattern: 1 <empty.g16>").endsWith("the picture is empty"));
        QVERIFY(problemOf("Animation: 1" + QByteArray(",<a.png>").repeated(257))
                    .endsWith("there are more than 256 frames"));
        // Code page 1253 leaves D2 unused.
        QVERIFY(problemOf("WinFont: 1 \"DejaVu Sans\",161,0,$D2,20")
                    .endsWith("the script has none of these characters"));
    }

    void tooMuchForTheFlashNamesTheLargest()
    {
        QVERIFY(filled({1500, 1500}, Qt::red).save(m_folder->filePath("a.png")));
        put("p.kmc",
            "eDIPTFT32-A\nDoRLE: 0\nMaxSize: 2000,2000,1\nMacro: 1\n#DL\nPicture: 7 <a.png>");
        QVERIFY(
            diagnosticsText(compile(m_folder->filePath("p.kmc"), DiskFileSystem()))
                .endsWith("the largest items are picture 7 (4500030 bytes), macro 1 (3 bytes)"));
    }

private:
    void put(const QString &name, const QByteArray &bytes)
    {
        putFile(m_folder->filePath(name), bytes);
    }
    void save(const QString &name, const QStringList &rows)
    {
        QVERIFY(imageOf(rows).save(m_folder->filePath(name)));
    }

    /// The one object of these lines, read back from how it is stored.
    ImageSet import(const QString &lines)
    {
        put("p.kmc", "eDIPTFT32-A\n" + lines.toUtf8());
        m_result = compile(m_folder->filePath("p.kmc"), DiskFileSystem(), m_options);
        if (!m_result.upload)
            throw std::runtime_error(diagnosticsText(m_result).toStdString());
        m_converted.insert(m_result.assets.begin()->second);
        return *decodeStoredImages(*m_result.model, m_result.image.objects().front());
    }

    std::optional<QTemporaryDir> m_folder;
    CompileOptions m_options;
    CompileResult m_result;
    std::set<SharedAsset> m_converted; ///< Each conversion makes another.
};

EDIP_SUITE(AssetTest);

#include "AssetTest.moc"
