#include "support/Folder.h"
#include "support/Hosted.h"
#include "support/Suite.h"

#include <QRandomGenerator>

using namespace edip;
using namespace edip::test;

namespace {

/// A read-out for so many characters of a font whose glyphs are all 6 pixels wide.
QString oneReadOut(const QString &value, int characters = 30, const QString &model = "eDIPTFT70-A")
{
    return model + "\nUnicode: 1\nFont: 1, <Fonts\\6x8.FXT>\n" + value
           + "\nPowerOnMacro:\n#TC 0\n#ZF 1\n#MN Home\nScreen: Home\n"
           + QString("ReadOut: 10,10, %1,17, V\n").arg(9 + 6 * characters);
}

} // namespace

class ValueLookTest : public QObject
{
    Q_OBJECT

private slots:
    void aValueIsWrittenAsItsSampleSays_data()
    {
        QTest::addColumn<QString>("sample");
        QTest::addColumn<int>("room");
        QTest::addColumn<QString>("set");
        QTest::addColumn<QString>("shown");
        const auto row = [](const QString &sample, int room, const QString &set,
                            const QString &shown) {
            QTest::addRow("%s", qPrintable(sample + ' ' + set + ' ' + QString::number(room)))
                << sample << room << set << shown;
        };
        row("--.- °C", 30, "21.5", "21.5 °C");
        row("--.- °C", 30, "-0,5 °C", "-0.5 °C");
        row("--.- °C", 30, "7", "7.0 °C");
        row("21,50 V", 30, "--", "--,-- V");
        row("+0.0", 30, "1.2", "+1.2");
        row("+0.0", 30, "-1.2", "-1.2");
        row("007", 30, "-42", "-042");
        row("007", 30, "1234", "1234");
        row("0-- m", 30, "7", "007 m");
        row("0-- m", 30, "--", "--- m");
        row("12 500 l", 30, "9800", "9 800 l");
        row("12 500 l", 30, "980", "980 l");
        row("12'500", 30, "-2147483647", "-2'147'483'647");
        row("1,234.5 W", 30, "1234567.8", "1,234,567.8 W");
        row("1.234,5 W", 30, "1000", "1.000,0 W");
        row("1,000 kg", 30, "12.5", "12,500 kg");
        row("1500 1/min", 30, "900", "900 1/min");
        row("0.0 V", 6, "99.9", "99.9 V");
        row("0.0 V", 6, "100", "###");
        row("0.0 V", 6, "-9.9", "-9.9 V");
        row("0.0 V", 6, "-10", "###");
        row("1 000", 6, "100000", "###");
        row("0", 2, "100", "##");
        row("Low|High", 30, "high", "High");
        row("off", 30, "on", "on");
        row("Nobody", 8, "\"Eight ch\"", "Eight ch");
        row("Nobody", 8, "\"Nine char\"", "Nine ...");
        row("Jörg", 8, "\"ö|\"\"; Ж\"", "ö\\|\"; ?");
        row("12:30", 8, "23:59", "23:59");
        row("2026-12-31", 10, "2027-01-01", "2027-01-01");
        row("007\", 4 ;", 8, "12ab", "12ab");
    }

    void aValueIsWrittenAsItsSampleSays()
    {
        QFETCH(QString, sample);
        QFETCH(int, room);
        QFETCH(QString, set);
        QFETCH(QString, shown);
        Hosted panel(oneReadOut("Value: V, \"" + sample + '"', room));
        QCOMPARE(panel.run("set V " + set + "\nsend #MN Home\nexpect-value V " + set), "");
        QCOMPARE(panel.text, shown);
    }

    void signsAndWordsFollowTheLanguage()
    {
        Hosted panel(oneReadOut("English = 0\nGerman = 1\nFrench = 2\nItalian = 3\nValue: V, \"1 "
                                "000.0 l/h\"\nValue: V[Italian], \"1'000.0 l/ora\""));
        QStringList shown;
        for (int page = 0; page < 4; ++page) {
            QCOMPARE(panel.run(QString("set V 9876.5\npage %1\nsend #MN Home").arg(page)), "");
            shown.append(panel.text);
        }
        QCOMPARE(shown,
                 QStringList({"9,876.5 l/h", "9.876,5 l/h", "9 876,5 l/h", "9'876.5 l/ora"}));
    }

    void nothingIsDrawnOutsideAReadOutOfTheMonochromeModel()
    {
        for (int position = 1; position <= 9; ++position) {
            for (const char *sample : {"\"0\"", "\"x\""}) {
                Hosted panel(oneReadOut("Value: V, " + QString(sample), 3, "eDIP240-7")
                                 .replace(", V\n", QString(", V, %1\n").arg(position))
                                 .replace("#ZF 1", "#ZF 1\n#ZV 5"));
                for (const char *set : {"888", "8888", "-88"}) {
                    QCOMPARE(panel.run(QString("set V ") + set), "");
                    QCOMPARE(panel.display.screen().inkBounds(), QRect(10, 10, 18, 8));
                }
            }
        }
    }

    void theUnitStandsStillWhateverTheDigits()
    {
        Hosted panel(
            oneReadOut("Value: V, \"11.1 °C\"", 60)
                .replace("<Fonts\\6x8.FXT>", "<Typefaces\\Inter-SemiBold.otf>, 72, $FFFFFF, 0")
                .replace(",17, V", ",89, V, 4"));
        const int end = panel.display.screen().inkBounds().right();
        QCOMPARE(panel.run("set V 20.4"), "");
        QCOMPARE(panel.display.screen().inkBounds().right(), end);
    }

    void aTransparentReadOutErasesWithWhatLiesBehindIt()
    {
        const QString source =
            oneReadOut("Value: V, \"888\"").replace("ReadOut", "#RF 0,0, 300,50, 3\nReadOut");
        Hosted panel(source);
        QCOMPARE(panel.run("set V 1"), "");
        QVERIFY(panel.display.screen()
                == screenOf(compileText(QString(source).replace("888", "1"))));
    }

    void keysSetStepAndToggleWithinTheLimits()
    {
        Hosted panel(oneReadOut("Value: V, \"--.-\", \"-1\", 12\nValue: M, \"A|B|C\"\nValue: T, "
                                "\"on\"\nValue: Big, \"2147483646\"")
                     + R"(
#AT 0,100, 49,149, 1,0, ""
#AT 50,100, 99,149, 2,0, ""
#AT 100,100, 149,149, 3,0, ""
TouchMacro: 1
    StepValue: V, "0.5"
    StepValue: Big, 5
    ToggleValue: T
TouchMacro: 2
    StepValue: V, -15
    StepValue: M, -1
TouchMacro: 3
    SetValue: M, "B"
    SetValue: V, 7)");
        QCOMPARE(panel.run("touch 10 110\nexpect-value V 0.5\nexpect-value T off\nexpect-value Big "
                           "2147483647\n"
                           "touch 10 110\ntouch 10 110\nexpect-value V 1.2\ntouch 60 110\ntouch 60 "
                           "110\nexpect-value V -1\nexpect-value M B\n"
                           "set M C\ntouch 110 110\nexpect-value M B\nexpect-value V 0.7"),
                 "");
        QCOMPARE(panel.run("expect-value V 0.8"), "expected V 0.8, but got V 0.7");
    }

    void anEditBoxShowsAndTakesANumberOrAText()
    {
        Hosted panel(oneReadOut("Value: V, \"21.5\", -50, 300\nValue: Who, \"Jörg\", 8") + R"(
#EF 1
#EE 0
#EL 1,6, 0,100, 99,119, ""
BindEditBox: 1, V
#EL 2,0, 0,130, 99,149, ""
BindEditBox: 2, Who)");
        const auto box = [&panel](int number) {
            return panel.display.machine().editBoxes.at(number).text;
        };
        const auto type = [&panel](int number, const QString &text) {
            return panel.run(QString("send #EA %1\nsend #EB 12\nsend #ES \"%2\"\nsend #EB 13")
                                 .arg(number)
                                 .arg(text));
        };
        QCOMPARE(box(1) + box(2), "21.5J\x94rg");
        const QList<std::pair<QString, QByteArray>> cases = {
            {"7", "7.0"}, {"-2,59", "-2.5"}, {"999", "30.0"}, {"1.2.", "30.0"},
            {"", "30.0"}, {".5", "0.5"},     {"-", "0.5"}};
        for (const auto &[typed, held] : cases) {
            QCOMPARE(type(1, typed), "");
            QCOMPARE(panel.run("expect-value V " + held), "");
            QCOMPARE(box(1), held);
        }
        QCOMPARE(type(2, "Björn"), "");
        QCOMPARE(panel.run("expect-value Who Björn\nset Who Anna\nset V 123456"), "");
        QCOMPARE(box(1) + box(2), "#Anna");
    }

    void aPageThatAScreenBorrowsIsNoLanguage()
    {
        for (const char *lines : {"#MK 1\n#MK 0\n", "#MW\n#MN 9\n#MR\nMacro: 9\n#MK 1\n"}) {
            Hosted panel(oneReadOut("Value: V, \"1 m\"\nValue: V[1], \"1 ft\"") + lines);
            QCOMPARE(panel.run("set V 5\nset V --"), "");
            QCOMPARE(panel.text, "- m");
            QCOMPARE(panel.runner->host()->state().language, 0);
        }
    }

    void aGaugeThatRunsBackwardsAgreesWithItsReading()
    {
        Hosted panel(oneReadOut("Value: V, \"50\", 0, 100")
                     + "#BR 1, 0,100, 100,120, 100,0, 0\n#AB 1\nBindBargraph: 1, V");
        QCOMPARE(panel.run("set V 30"), "");
        QCOMPARE(panel.display.machine().bargraphs.at(1).value, 30);
        QCOMPARE(panel.run("touch 0 110\nexpect-value V 100"), "");
    }

    void aScreenGetsItsNumberAfterManySizesOfPictures()
    {
        Hosted panel(oneReadOut("Value: V, \"7\"\nPicture: 1, <"
                                + projectPath("resources/examples/heating/theme/tab.png") + ">\n"
                                + QString("W = PICTURE_W(1)\n").repeated(300)));
        QCOMPARE(panel.text, "7");
    }

    void valuesWaitWhileAMenuIsOpen()
    {
        for (const char *codes : {"0,0", "1,2"}) {
            for (const char *end : {"move 50 30\nup", "move 300 300\nup"}) {
                Hosted panel(
                    oneReadOut("Value: V, \"1\"").replace("10,10, 189,17", "0,30, 59,37")
                    + QString(
                          "#NF 1\n#AF 1\n#AE 0,0\n#AM 0,0, 99,19, %1,10, \"ULMenu|One|Two|Three\"\n"
                          "TouchMacro: 2\n#YS 1")
                          .arg(codes));
                QCOMPARE(panel.run("down 50 10"), "");
                const Raster open = panel.display.hardcopy();
                QCOMPARE(panel.run("set V 12345"), "");
                QVERIFY(panel.display.hardcopy() == open);
                QCOMPARE(panel.run(end), "");
                const Raster closed = panel.display.hardcopy();
                QCOMPARE(panel.text, "12345");
                QCOMPARE(panel.run("send #MN Home"), "");
                QVERIFY(panel.display.hardcopy() == closed);
            }
        }
    }

    void settingOneEditBoxLeavesTheKeysInAnother()
    {
        Hosted panel(
            oneReadOut("Value: V, \"1\"")
            + "#EF 1\n#EE 0\n#EL 1,8, 0,100, 199,129, \"\"\n#EL 2,8, 0,150, 199,179, \"\"\n"
              "#ET 1,0,0\n#ET 2,0,0\n#EA 1\nBindEditBox: 1, V");
        QCOMPARE(panel.run("touch 50 160\nsend #EB '6'\nset V 5\nsend #EB '7'\nexpect-reply"), "");
        const auto &boxes = panel.display.machine().editBoxes;
        QCOMPARE(boxes.at(1).text + ' ' + boxes.at(2).text, "5 67");
    }

    void aSplashScreenRunsItsTime()
    {
        Hosted panel(oneReadOut("Value: V, \"--\"")
                         .replace("#MN Home", "#MN Splash\nScreen: Splash\n#MG Home,20"));
        QCOMPARE(panel.run("set V 5\nwait 1900"), "");
        QCOMPARE(panel.text, "");
        QCOMPARE(panel.run("wait 200"), "");
        QCOMPARE(panel.text, "5");
    }

    void theHostShowsTheFirstScreenIfPowerOnDoesNot()
    {
        QCOMPARE(Hosted(oneReadOut("Value: V, \"12\"").remove("#MN Home")).text, "12");
    }

    void aScriptsMistakesAreNamed()
    {
        Hosted panel(
            oneReadOut("Value: V, \"--.-\"\nValue: Mode, \"Low|High\"\nValue: Who, \"\", 3"));
        QCOMPARE(panel.run("set Mod Low"), "the project has no value 'Mod'; did you mean 'Mode'?");
        QCOMPARE(panel.run("set Mode Mid"), "expected one of: Low, High");
        QCOMPARE(panel.run("set V 1.25"),
                 "expected a number such as 1.0, with no more decimals, that fits 32 bits");
        QCOMPARE(panel.run("set V 999999999"), panel.run("set V x"));
        QCOMPARE(panel.run("set Who Jörg"), "this value holds at most 3 bytes of UTF-8");
        QCOMPARE(panel.run("set Who ; nobody"),
                 "expected the value as it is shown, or in quotation marks");
    }

    void theUnitStandsStillWhileTheDigitsChange()
    {
        Hosted panel("eDIPTFT43-A\nUnicode: 1\nValue: V, \"--.- °C\"\n"
                     "Font: 9, <Typefaces\\Inter-SemiBold.otf>, 72, $FFFFFF, $000000\n"
                     "PowerOnMacro:\n#TC 0\n#MN Home\nScreen: Home\n#ZF 9\n#FZ 8,1\n"
                     "ReadOut: 0,0, 399,79, V, 4");
        const auto lastLitColumn = [&panel](const QString &number) {
            panel.run("set V " + number);
            const Raster screen = panel.display.hardcopy();
            int x = screen.width() - 1;
            while (x > 0 && screen.copy({x, 0, 1, 80}) == Raster({1, 80}))
                --x;
            return x;
        };
        QVERIFY(lastLitColumn("11.1") > lastLitColumn("1.1"));
        for (const char *number : {"20.4", "35.6", "78.9"})
            QCOMPARE(lastLitColumn(number), lastLitColumn("11.1"));
    }

    void aNumberLooksTheSameWhicheverWasBeforeIt()
    {
        QRandomGenerator random(seeded(5));
        const auto oneOf = [&random](const QStringList &options) {
            return options[random.bounded(options.size())];
        };
        for (int round = 0; round < 60; ++round) {
            const bool isColour = round % 3 > 0;
            const QString font =
                isColour && round % 2 == 0
                    ? "<Typefaces\\Inter-Regular.otf>, 21, $FFFFFF, $0000FF"
                    : oneOf({"<Fonts\\6x8.FXT>", "<Fonts\\GENEVA10.FXT>", "<Fonts\\CHICAG14.FXT>"});
            const QString source =
                QString("%1\nValue: V, \"%2\"\nFont: 1, %3\nPowerOnMacro:\n#TC 0\n#MN Home\n"
                        "Screen: Home\n#ZF 1\n%4\n%5\nReadOut: 10,10, %6,%7, V, %8")
                    .arg(isColour ? "eDIPTFT32-A" : "eDIP240-7",
                         oneOf({"--.- V", "+--.-", "- ---.- l", "000.0 mm"}), font,
                         isColour
                             ? oneOf({"#FZ 8,2", "#FZ 8,0", "#FZ 8,2\n#ZY 2,3", "#FZ 8,2\n#ZJ 7"})
                             : oneOf({"#ZV 1", "#ZV 2", "#ZV 4", "#ZV 5"}),
                         oneOf({"", "#ZZ 2,1", "#ZZ 1,2"}))
                    .arg(150 + random.bounded(80))
                    .arg(52 + random.bounded(9))
                    .arg(1 + random.bounded(9));
            Hosted panel(source);
            for (int step = 0; step < 6; ++step) {
                const QString set = "set V " + oneOf({"", "", "-"})
                                    + oneOf({"1", "8", "11", "48", "1111", "4080"})
                                    + oneOf({".1", ".0"});
                QCOMPARE(panel.run(set), "");
                const Raster changed = panel.display.hardcopy();
                QCOMPARE(panel.run("set V --\n" + set), "");
                QVERIFY2(changed == panel.display.hardcopy(), qPrintable(source + '\n' + set));
            }
        }
    }

    void aReleasedReadOutKnowsGroupsFromItsUnit()
    {
        const auto formatOf = [](const QString &sample) {
            const ReadOutFormat format = readOutFormat(sample);
            return format.decimals ? QString::number(*format.decimals) + format.unit : "text";
        };
        QCOMPARE(formatOf("12 500 l"), "0 l");
        QCOMPARE(formatOf("1\u00A0234\u00A0567,8 m"), "1 m");
        QCOMPARE(formatOf("12'500 Fr."), "0 Fr.");
        QCOMPARE(formatOf("1234 567 l"), "text");
        QCOMPARE(formatOf("0.123 456 V"), "text");
    }
};

EDIP_SUITE(ValueLookTest);

#include "ValueLookTest.moc"
