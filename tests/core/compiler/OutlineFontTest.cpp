#include "compiler/assets/AssetCache.h"
#include "compiler/sources/StockLibrary.h"
#include "formats/pictures/PictureFile.h"
#include "support/Folder.h"
#include "support/Programs.h"
#include "support/Suite.h"

#include <QtEndian>

#include <random>

using namespace edip;
using namespace edip::test;

namespace {

QByteArray stockTypeface(const QString &name)
{
    return contentsOf(stockTypefaceFolder() + '/' + name);
}

qsizetype tableOffset(const QByteArray &font, const char *tag)
{
    return qFromBigEndian<quint32>(font.constData() + font.indexOf(tag) + 8);
}

QByteArray storedCodes(const Font &font)
{
    QByteArray codes;
    for (int code = font.firstNumber; code <= font.lastNumber(); ++code) {
        if (font.frame(code))
            codes += char(code);
    }
    return codes;
}

} // namespace

class OutlineFontTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        m_folder.put("Face.TTF", stockTypeface("DejaVuSans.ttf"));
        m_folder.put("all.ttc", stockTypeface("wqy-microhei.ttc"));
    }

    void storesAsciiAndWhatTheTextsUse()
    {
        QByteArray ascii;
        for (char code = ' '; code <= '~'; ++code)
            ascii += code;
        const Font font = fontOf("Font: 9, <face.ttf>, 24\nString: 1, 'é'");
        QCOMPARE(storedCodes(font), ascii + "\xE9");
        QCOMPARE(font.size().height(), 24);
        QCOMPARE(storedCodes(fontOf("CodeTable: 1\n'ü' = $81\nFont: 9, <face.ttf>, 24")),
                 ascii + "\x81");
    }

    void aNewCharacterChangesNoOther()
    {
        const Font before = fontOf("Unicode: 1\nFont: 9, <face.ttf>, 24");
        const Font after = fontOf("Unicode: 1\nFont: 9, <face.ttf>, 24\nString: 1, 'Ẩ'");
        QVERIFY(std::ranges::equal(before.frames, std::span(after.frames).first(95)));
        QVERIFY(!after.frames.back().pixels.inkBounds().isEmpty());
    }

    void namedCharactersFillTheHeight()
    {
        const Font font = fontOf("Unicode: 1\nFont: 9, <face.ttf>, 60, '17°'\nString: 1, '1'");
        QCOMPARE(storedCodes(font), "17\xF8");
        QVERIFY(font.frame('1')->pixels.inkBounds().height() >= 58);
        QCOMPARE(storedCodes(fontOf("Font: 9, <face.ttf>, 60, '5'")), "5");
    }

    void aFaceOfACollectionGoesByItsName()
    {
        QVERIFY(!fontOf("Font: 9, <all.ttc>, 24").hasEqualWidths());
        const Font mono = fontOf("Font: 9, <all.ttc|wenquanyi micro hei mono>, 24");
        QCOMPARE(mono.frame('i')->pixels.width(), mono.frame('n')->pixels.width());
    }

    void aSmoothFontBlendsItsEdgesAndIsTransparentBeyond()
    {
        const Raster screen = screenOf(m_folder.build(
            "eDIPTFT32-A\nFont: 9, <face.ttf>, 40, $FF0000, $0000FF\nPowerOnMacro:\n#TA\n#DF 4\n"
            "#FZ 7,0\n#ZF 9\n#ZL 0,0,'O'"));
        constexpr Pixel ScreenGreen = 0x07E0;
        std::set<Pixel> colours(screen.pixels().begin(), screen.pixels().end());
        QVERIFY(colours.erase(ScreenGreen) == 1 && colours.contains(0xF800) && colours.size() > 8);
        QVERIFY(!colours.contains(0x001F));
        QCOMPARE(screen.at(13, 20), ScreenGreen);
        for (const Pixel colour : colours) {
            const QRgb mixed = fromRgb565(colour);
            QVERIFY(qGreen(mixed) == 0 && std::abs(qRed(mixed) + qBlue(mixed) - 255) <= 9);
        }
    }

    void aCacheChangesNoByte()
    {
        const CompileOptions cached{.cache = std::make_shared<AssetCache>()};
        for (const QString text : {"Ж", "Жé", "ÖЖ", "a", "Жé"}) {
            const QString source = "eDIPTFT32-A\nUnicode: 1\nInclude <default_font.kmi>\n"
                                   "Font: 9, <face.ttf>, 20, 0, $FFFFFF\nString: 1, '"
                                   + text + '\'';
            QVERIFY(m_folder.build(source, cached).image == m_folder.build(source).image);
        }
    }

    void saysWhatIsWrongWithALine()
    {
        const auto problem = [this](const QString &source) {
            return problemsOf(m_folder.build(source)).join('\n');
        };
        QVERIFY(problem("eDIPTFT32-A\nFont: 9, <face.ttf>").contains("expected the height"));
        QVERIFY(problem("eDIPTFT32-A\nFont: 9, <face.ttf>, 20, 0").contains("background"));
        QVERIFY(problem("eDIPTFT32-A\nFont: 9, <face.ttf>, 20, $1000000, 0").contains("'ink' is"));
        QVERIFY(problem("eDIP240-7\nFont: 9, <face.ttf>, 20, 0, 0").contains("cannot show smooth"));
        QVERIFY(problem("eDIP240-7\nFont: 9, <Fonts/6x8.fxt>, 20").contains("no TTF, OTF or TTC"));
        QVERIFY(
            problem("eDIP240-7\nFont: 9, <DejaVuSans.ttf>, 20").contains("cannot find the file"));
        QVERIFY(problem("eDIP240-7\nFont: 9, <all.ttc|Other>, 20")
                    .endsWith("expected WenQuanYi Micro Hei, WenQuanYi Micro Hei Mono"));
    }

    void aBadFileIsRefusedWithinAGigabyte_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("lines");
        QTest::addColumn<QString>("cause");
        const QString line = "Font: 9, <bad.ttf>, 480\n";
        const QByteArray whole = stockTypeface("DejaVuSans.ttf");
        QTest::newRow("empty") << QByteArray() << line << "no TTF, OTF or TTC";
        QTest::newRow("web font") << "wOF2" + whole << line << "web font";
        QTest::newRow("cut") << whole.chopped(100) << line << "ends early";
        QTest::newRow("cut collection")
            << stockTypeface("wqy-microhei.ttc").left(99999) << line << "ends early";
        QTest::newRow("scratched")
            << QByteArray(whole).replace(tableOffset(whole, "glyf") + 900, 4, "oops") << line
            << "'glyf' fails its checksum";
        QTest::newRow("many faces")
            << "ttcf" + hex("00010000 FFFFFFFF") << line << "more than 256 faces";
        QTest::newRow("giant glyphs")
            << QByteArray(whole).replace(tableOffset(whole, "head") + 18, 2, hex("0010")) << line
            << "far too large";
        QString many;
        for (int number = 0; number < 200; ++number)
            many += QString("Font: %1, <bad.ttf>, 480, %1, 0\n").arg(number);
        QTest::newRow("many fonts") << whole << many << "the fonts take more than 256 MB";
    }

    void aBadFileIsRefusedWithinAGigabyte()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, lines);
        QFETCH(QString, cause);
        if (EDIP_IS_SANITIZED && lines.count('\n') > 1)
            QSKIP("this takes too long under the sanitizers");
        m_folder.put("bad.ttf", file);
        m_folder.put("p.kmc", "eDIPTFT70-A\n" + lines.toUtf8());
        const Outcome outcome = runEdipAfter(EDIP_IS_SANITIZED ? ":" : "ulimit -v 1048576",
                                             {"build", "p.kmc"}, m_folder.folder.path());
        QCOMPARE(outcome.exitCode, 1);
        QVERIFY2(outcome.err.contains(cause), qPrintable(outcome.err.left(300)));
    }

    /// The tables that have no checksum of ours.
    void aScratchedHeaderGivesAFontOrAnError()
    {
        std::mt19937 random(seeded(14));
        const QByteArray whole = stockTypeface("LiberationSans-Regular.ttf");
        for (int round = 0; round < 40; ++round) {
            QByteArray file = whole;
            const char *table = std::array{"head", "hhea", "maxp", "prep", "cvt "}[round % 5];
            for (int i = 0; i < 3; ++i)
                file[tableOffset(whole, table) + random() % 32] = char(random());
            m_folder.put("bad.ttf", file);
            const CompileResult build = m_folder.build("eDIPTFT32-A\nFont: 9, <bad.ttf>, 16");
            QCOMPARE(build.upload.has_value(), problemsOf(build).isEmpty());
            QVERIFY(!build.upload || build.assets.begin()->second->images.size().height() == 16);
        }
    }

private:
    Font fontOf(const QString &lines) const
    {
        const CompileResult build = m_folder.build("eDIPTFT32-A\n" + lines);
        if (!problemsOf(build).isEmpty())
            throw std::runtime_error(diagnosticsText(build).toStdString());
        return *decodeG16(*build.image.find({ObjectKind::Font, 9}));
    }

    Folder m_folder;
};

EDIP_SUITE(OutlineFontTest);

#include "OutlineFontTest.moc"
