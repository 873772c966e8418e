#include "compiler/SingleLine.h"
#include "compiler/sources/StockLibrary.h"
#include "formats/pictures/PictureFile.h"
#include "support/Suite.h"
#include "support/Toolchain.h"
#include "support/Workshop.h"

using namespace edip;
using namespace edip::test;

namespace {

/// From left to right. A cluster has '+' on each side where it joins, and brackets if it is long.
QString glyphsFor(const QString &text, CommandId command = CommandId::DrawTextLeft, int page = 0)
{
    Shaper shaper{.rightToLeftPages = {1}};
    QString shown;
    for (const CodedCharacter each :
         shaper.shapeFor(command, encodeString(text, {}, TextMode::Shaped), page)) {
        const Cluster cluster = ClusterNumbers::isCluster(each.character)
                                    ? shaper.clusters.at(each.character)
                                    : Cluster{{each.character}};
        const QString letters = QString::fromStdU32String(cluster.text);
        shown += (cluster.joinsNext ? "+" : "")
                 + (letters.size() > 1 ? '[' + letters + ']' : letters)
                 + (cluster.joinsPrevious ? "+" : "");
    }
    return shown;
}

/// White on black, in a font of 24 pixels. Page 1 is Hebrew.
CompileResult shapedProject(const QString &lines)
{
    return compileText("eDIPTFT43-A\nShaping: 1\nEnglish = 0\nHebrew = 1\n"
                       "Font: 1, <Typefaces\\Inter-Regular.otf>, 24, $FFFFFF, 0\n"
                       "PowerOnMacro:\n#TA\n#ST 1\n#ZF 1\n#AF 1\n#AE 0,0\n"
                       + lines);
}

QRect inkOfLine(const Raster &screen, int line)
{
    return screen.copy({0, 24 * line, screen.width(), 24}).inkBounds();
}

/// How many runs of columns have ink.
int islandsIn(const Raster &line)
{
    int count = 0;
    bool hadInk = false;
    for (int x = 0; x < line.width(); ++x) {
        const bool hasInk = !line.copy({x, 0, 1, line.height()}).inkBounds().isEmpty();
        count += hasInk && !std::exchange(hadInk, hasInk) ? 1 : 0;
        hadInk = hasInk;
    }
    return count;
}

} // namespace

/// The letters are written as escapes where an editor would reorder the line.
class ShapingTest : public QObject
{
    Q_OBJECT

private slots:
    /// By the rules of UAX #9 and of Unicode's chapters on these scripts. In both columns A, B and
    /// G stand for the Hebrew alef, bet and gimel, and b, l and a for the Arabic beh, lam and alef.
    void glyphsAreOrderedAndJoined_data()
    {
        QTest::addColumn<QString>("glyphs");
        const auto add = [](const char *text, const QString &glyphs) {
            QTest::newRow(text) << glyphs;
        };
        add("ABG", "GBA");
        add("AB 12.5 G", "G 12.5 BA");
        add("AB (G)!", "!(G) BA");
        add("AB xyz", "xyz BA");
        add("xy AB, G z", "xy G ,BA z");
        add("AB|G 1", "BA|1 G");
        add("A\\|B", "B\\|A");
        add("  AB ", "  BA ");
        add("A\u05B8B", "B[A\u05B8]");
        add("\u200EAB x", "BA x");
        add("bbb", "b++b++b");
        add("bab", "ba++b");
        add("bla", "[la]++b");
        add("b\u064Eb", "b++[b\u064E]");
        add("b\u200Cb", "bb");
        add("b\u200D", "+b");
        add("น้ำที่ไป", "[น้ำ][ที่]ไป");
        add("क्षत्रिय", "[क्ष][त्रि]य");
        add("क्\u200Cष", "[क्\u200C]ष");
        add("க்கம்", "[க்]க[ம்]");
        add("q\u0303", "[q\u0303]");
    }

    void glyphsAreOrderedAndJoined()
    {
        QFETCH(QString, glyphs);
        const auto inScripts = [](QString text) {
            const QString letters = "\u05D0\u05D1\u05D2\u0628\u0644\u0627";
            for (int i = 0; i < letters.size(); ++i)
                text.replace(QChar("ABGbla"[i]), letters[i]);
            return text;
        };
        QCOMPARE(glyphsFor(inScripts(QString::fromUtf8(QTest::currentDataTag()))),
                 inScripts(glyphs));
    }

    void whatSteersACommandStaysInPlace()
    {
        QCOMPARE(glyphsFor("C\u05D0\u05D1~\u05D2!", CommandId::DefineTouchKey),
                 "C\u05D1\u05D0~!\u05D2");
        QCOMPARE(glyphsFor("Uc\u05D0\u05D1|\u05D2", CommandId::DefineMenuKey),
                 "Uc\u05D1\u05D0|\u05D2");
        QCOMPARE(glyphsFor("\u05D0\u200F\u05D1", CommandId::PrintText), "\u05D0\u05D1");
        QCOMPARE(glyphsFor("USB \u05D0", CommandId::DrawTextLeft, 0), "USB \u05D0");
        QCOMPARE(glyphsFor("USB \u05D0", CommandId::DrawTextLeft, 1), "\u05D0 USB");
    }

    void lettersThatJoinHaveNoGap()
    {
        for (const QString font :
             {"<Typefaces\\Inter-Regular.otf>, 31, $FFFFFF, 0", "<Typefaces\\DejaVuSans.ttf>, 14",
              "<Typefaces\\Inter-SemiBold.otf>, 19", "<Fonts\\geneva10.fxt>"}) {
            for (const QString word : {"مستقبلكم", "تشغيل", "पूर्णदुनिया"}) {
                const CompileResult build =
                    shapedProject("#ZF 2\n#ZL 0,0,\"" + word + "\"\nFont: 2, " + font);
                QCOMPARE(problemsOf(build), {});
                QVERIFY2(islandsIn(screenOf(build)) == 1, qPrintable(font + word));
            }
        }
    }

    /// Each cluster starts on a whole pixel, so the two are compared where they are blurred.
    void wordsLookAsHarfBuzzDrawsThem_data()
    {
        QTest::addColumn<QString>("word");
        QTest::newRow("Arabic") << "المضخة";
        QTest::newRow("Hebrew") << "משאבה";
        QTest::newRow("Thai") << "เครื่องน้ำ";
        QTest::newRow("Devanagari") << "क्षत्रिय";
    }

    void wordsLookAsHarfBuzzDrawsThem()
    {
        EDIP_NEEDS_PROGRAM("hb-view");
        QFETCH(QString, word);
        const auto blurred = [](const QImage &picture) {
            QImage dark = picture.convertToFormat(QImage::Format_RGB32);
            dark.invertPixels();
            return picture.copy(toMonochrome(dark).inkBounds())
                .scaled(24, 8, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        };
        const DriverFolder folder;
        const QString name = QString("NotoSans%1-Regular.ttf").arg(QTest::currentDataTag());
        folder.put(name, contentsOf(stockTypefaceFolder() + '/' + name));
        folder.put("word", word.toUtf8());
        const QImage wanted =
            blurred(QImage::fromData(folder.run("hb-view --font-size=80 --foreground=FFFFFF "
                                                "--background=000000 -O png --text-file=word "
                                                + name)));
        const auto differenceFor = [&](const QString &mode) {
            const QImage seen = blurred(screenToImage(
                screenOf(folder.build("eDIPTFT70-A\n" + mode + ": 1\nFont: 1, <" + name
                                      + ">, 140, $FFFFFF, 0\nPowerOnMacro:\n#TA\n#ZF 1\n#ZL 0,0,\""
                                      + word + '"')),
                PixelFormat::Rgb565));
            int sum = 0;
            for (int i = 0; i < 24 * 8; ++i)
                sum += std::abs(qGreen(seen.pixel(i % 24, i / 24))
                                - qGreen(wanted.pixel(i % 24, i / 24)));
            return sum / (24 * 8);
        };
        QVERIFY2(differenceFor("Shaping") < 16, QByteArray::number(differenceFor("Shaping")));
        QVERIFY(differenceFor("Unicode") > 24);
    }

    void aBoxWrapsInTheOrderOfReadingAndAlignsToTheRight()
    {
        const CompileResult build = shapedProject(
            "TextBox: 0,0,99,99,1, 1,20\nString: 20, \"i i\"\n"
            "String: 20[Hebrew], \"\u05E9\u05E9\u05E9\u05E9\u05E9\u05E9 \u05D5\u05D5\u05D5\"");
        QCOMPARE(problemsOf(build), {});
        QVERIFY(inkOfLine(screenOf(build), 0).right() < 20);
        const Raster hebrew = screenOf(build, 1);
        QVERIFY(inkOfLine(hebrew, 0).width() > 3 * inkOfLine(hebrew, 1).width());
        for (const int line : {0, 1})
            QVERIFY(Range({97, 99}).contains(inkOfLine(hebrew, line).right()));
    }

    void whatIsAlignedToTheLeftMovesWithTheLanguage()
    {
        const CompileResult build = shapedProject(
            "#ZB 0,0,199,23,4, 1,20\n#AT 0,24,199,47,1,0,\"L\",1,20\n#ZB 0,48,199,71,5, 1,20\n#ZB "
            "0,72,199,95,4, 1,21\n"
            "#ZL 0,96, 1,22\nString: 20, \"i\"\nString: 20[Hebrew], \"\u05D5\"\nString: 21, \"i\"\n"
            "String: 22[Hebrew], \"\u05E9\u05E9\u05E9\u05D5|\u05D5\"");
        QCOMPARE(problemsOf(build), {});
        const auto sidesOn = [&build](int page) {
            QString sides;
            for (int line = 0; line < 4; ++line)
                sides += "LCR"[inkOfLine(screenOf(build, page), line).center().x() / 67];
            return sides;
        };
        QCOMPARE(sidesOn(0), "LLCL");
        QCOMPARE(sidesOn(1), "RRCL");
        QCOMPARE(inkOfLine(screenOf(build, 1), 5).right(),
                 inkOfLine(screenOf(build, 1), 4).right());
    }

    /// "بلا" has three characters and two glyphs.
    void theCommandsAfterAShorterTextKeepTheirPlaces()
    {
        const CompileResult build = shapedProject("#ZL 0,0,\"بلا\"\n#ZL 0,24,\"بلا\"\n#GP 5,60");
        const Raster screen = screenOf(build);
        QCOMPARE(inkOfLine(screen, 1), inkOfLine(screen, 0));
        QCOMPARE(inkOfLine(screen, 2), QRect(5, 12, 1, 1));
        const ObjectKey start = systemMacro(StartCause::PowerOn);
        QCOMPARE(commandAt(build.sourceMap, start, build.image.find(start)->lastIndexOf("GP"))
                     ->command.id(),
                 CommandId::DrawPoint);
    }

    void aTextIsMeasuredAsItIsShaped()
    {
        const CompileResult build = shapedProject(
            "#ZL 0,0,\"تشغيل\"\nWide = STRING_W(\"تشغيل\", STRING_P(1,1,0,0,0,0), 1)");
        QVERIFY(
            std::abs(*build.symbols.numbers.valueOf("Wide") - inkOfLine(screenOf(build), 0).width())
            <= 3);
    }

    void aHostSendsConstantsAsTheyAreShaped()
    {
        CompileResult build = shapedProject("!Word! = \"تشغيل\"\nMacro: 1\n#ZL 0,0,!Word!");
        const auto bytesFor = [&build](const QString &line) {
            return assembleLine(*build.model, line, build.symbols)
                .bytesOnPage(build.symbols.codes, 0);
        };
        QCOMPARE(*bytesFor("#ZL 0,0,\"تشغيل\""), *build.image.find({ObjectKind::Macro, 1}));
        QVERIFY(bytesFor("#ZL 0,0,\"لت\"").message().contains("no glyph for this form"));
    }

    /// Each glyph of this font is one row with the low byte of its character's number.
    void aBitmapFontGivesTheFormsThatItHas()
    {
        QByteArray glyphs;
        for (const Range block :
             {Range{0x621, 0x63A}, Range{0x641, 0x64A}, Range{0xFE80, 0xFEFC}}) {
            for (int each = block.minimum; each <= block.maximum; ++each)
                glyphs += QString::asprintf("STARTCHAR a\nENCODING %d\nDWIDTH 8 0\nBBX 8 1 0 "
                                            "5\nBITMAP\n%02X\nENDCHAR\n",
                                            each, each & 0xFF)
                              .toLatin1();
        }
        const QByteArray dots = contentsOf(projectPath("tests/cases/files/fonts/dots.bdf"));
        const Folder folder;
        folder.put("a.bdf",
                   dots.left(dots.indexOf("CHARS 1")) + "CHARS 161\n" + glyphs + "ENDFONT\n");
        const Raster screen =
            screenOf(folder.build("eDIP240-7\nShaping: 1\nFont: 1, <a.bdf>\nPowerOnMacro:\n#TC "
                                  "0\n#ZF 1\n#ZL 0,0,\"بلم لا\""));
        QCOMPARE(packRows(screen.copy({0, 0, 8, 1}), 1), hex("FB"));
        QCOMPARE(packRows(screen.copy({screen.inkBounds().right() - 23, 0, 24, 1}), 1),
                 hex("E2 E0 91"));
    }

    void whatCannotBeShapedIsNamed()
    {
        QVERIFY(problemsOf(compileText("eDIPTFT43-A\nUnicode: 1\nString: 1, \"ب\""))
                    .value(0)
                    .contains("add the line 'Shaping: 1'"));
        QVERIFY(problemsOf(shapedProject("#ZT \"ب\"")).join("").contains("cannot be shaped"));
        QVERIFY(problemsOf(shapedProject("#ZF 0\n#ZL 0,0,\"ب\""))
                    .value(0)
                    .contains("has no glyph for ب U+0628"));
    }

    void fillersForAnotherFontAreWarnedAbout()
    {
        const QString calls = "#MN 1\n#ZZ 2,2\n#MN 1\nMacro: 1\n#ZB 0,0,199,59,";
        QVERIFY(
            problemsOf(shapedProject(calls + "1,\"\u05D0\"")).value(0).contains("shared-style"));
        QCOMPARE(problemsOf(shapedProject(calls + "2,\"\u05D0\"")), {});
    }

    void aQuestionIsInEnglishRatherThanBackwards()
    {
        const auto codesWith = [](const QString &mode) {
            const CharacterCodes codes =
                compileText("eDIPTFT43-A\n" + mode
                            + ": 1\nHebrew = 1\nString: 20[Hebrew], \"x\"\nScreen: Home\n"
                              "#AT 0,0,99,40,1,0,\"x\"\nConfirm: \"x\"")
                    .symbols.codes;
            return codes.onPage(1).size() + codes.clusterTables.size();
        };
        QCOMPARE(codesWith("Unicode"), 0U);
        QCOMPARE(codesWith("Shaping"), 1U);
    }

    void theCanvasNamesAnObjectByItsWords()
    {
        const Workshop shop(
            "eDIPTFT43-A\nShaping: 1\nPowerOnMacro:\n#DL\n#AT 0,0,99,40,1,0,\"Cبلا\"");
        QVERIFY(shop.scene->titleOf(shop.scene->objects().back()).endsWith(" \"بلا\""));
    }

    void otherScriptsKeepTheirBytes()
    {
        const QString rest = ": 1\nFont: 1, <Fonts\\geneva10.fxt>\nMacro: 1\n#AT "
                             "0,0,90,20,1,0,\"LЖä\u200B(x)\"\n#ZB 0,0,99,30,1,\"é\"";
        QCOMPARE(uploadFileOf("eDIPTFT43-A\nShaping" + rest),
                 uploadFileOf("eDIPTFT43-A\nUnicode" + rest));
    }
};

EDIP_SUITE(ShapingTest);

#include "ShapingTest.moc"
