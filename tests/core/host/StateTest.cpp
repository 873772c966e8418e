#include "support/Hosted.h"
#include "support/Suite.h"
#include "support/ThemedShop.h"

#include <QRandomGenerator>

using namespace edip;
using namespace edip::test;

namespace {

const QStringList StateNames = {"A", "B", "C"};

QString panelOf(const Model &model, const QString &values, const QString &screen)
{
    return model.name + " \"states\"\nInclude <default_font.kmi>\n"
           + (model.hasColour() ? "Include <default_border.kmi>\n" : "") + values
           + "\nPowerOnMacro:\n#TC 0\n#ZF 2\n#AF 2\n#MN Home\nScreen: Home\n" + screen + '\n';
}

/// Objects that overlap at random and follow three choices. Without `states` the lines have
/// conditions, and else they are what a person would write for just those states.
QString randomScreen(const Model &model, quint32 seed, const std::optional<QList<int>> &states)
{
    QRandomGenerator random(seed);
    QStringList lines;
    for (int code = 1; code <= 9; ++code) {
        const QPoint from(random.bounded(150), random.bounded(80));
        const QString point = QString("%1,%2").arg(from.x()).arg(from.y());
        const QString area = point
                             + QString(", %1,%2")
                                   .arg(from.x() + 20 + random.bounded(60))
                                   .arg(from.y() + 14 + random.bounded(30));
        const int which = random.bounded(3);
        const QString value = "V" + QString::number(which);
        const QList<int> colours = {2 + random.bounded(5), 7 + random.bounded(4),
                                    11 + random.bounded(4)};
        const QString list = QString(", %1,%2,%3").arg(colours[0]).arg(colours[1]).arg(colours[2]);
        const QString colour = QString::number(colours[states ? states->at(which) : 0]);

        QString object;
        switch (random.bounded(model.hasColour() ? 8 : 6)) {
        case 0: object = "#GR " + area; break;
        case 1: object = "#ZL " + point + ", \"Text\""; break;
        case 2: object = "#AT " + area + QString(", %1,0, \"CKey\"").arg(code); break;
        case 3:
            object = model.hasColour() ? "#RF " + area + ", " + QString::number(colours[0])
                                       : "#RS " + area;
            break;
        case 4: object = "#GD " + area; break;
        case 5:
            object = !states ? "Lamp: " + area + ", " + value + list
                     : model.hasColour()
                         ? QString("#FR %1,%1,%1\n#RR ").arg(colour) + area + "\n#FR 8,1,1"
                         : "#RO " + area + ", " + colour;
            break;
        case 6:
            object = "#RF " + area + ", " + colour + (states ? "" : "\nColourBy: " + value + list);
            break;
        default:
            object = states ? "#FZ " + colour + ",0\n#ZL " + point + ", \"Ink\"\n#FZ 8,0"
                            : "#ZL " + point + ", \"Ink\"\nColourBy: " + value + list;
            break;
        }

        const int condition = random.bounded(4);
        const int subject = random.bounded(3);
        const int state = random.bounded(3);
        if (condition < 2 && !states)
            object = QString("%1: V%2, \"%3\"\n")
                         .arg(condition == 0 ? "ShowIf" : "HideIf")
                         .arg(subject)
                         .arg(StateNames[state])
                     + object + "\nEndIf:";
        if (condition >= 2 || !states || (states->at(subject) == state) == (condition == 0))
            lines.append(object);
    }
    return lines.join('\n');
}

std::set<int> keysOf(const Emulator &display)
{
    std::set<int> codes;
    for (const TouchArea &area : display.machine().touch.areas())
        codes.insert(area.downCode);
    return codes;
}

QString themed(ThemedShop &shop, const QString &values, const QString &screen)
{
    return shop.source()
               .replace("; Screens", values + "\n; Screens")
               .replace("<theme.kmi>", '<' + shop.path("theme.kmi") + '>')
           + screen + '\n';
}

std::set<Pixel> coloursIn(const Raster &picture, const QRect &area)
{
    std::set<Pixel> colours;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x)
            colours.insert(picture.at(x, y));
    }
    return colours;
}

} // namespace

class StateTest : public QObject
{
    Q_OBJECT

private slots:
    void eachStateLooksAsIfWrittenByHand()
    {
        const QString values = "Value: V0, \"A|B|C\"\nValue: V1, \"A|B|C\"\nValue: V2, \"A|B|C\"";
        QRandomGenerator random(seeded(32));
        for (int round = 0; round < 40; ++round) {
            const Model &model = allModels()[round % 4];
            const quint32 seed = random.generate();
            const QString source = panelOf(model, values, randomScreen(model, seed, std::nullopt));
            Hosted panel(source);
            QList<int> states(3);
            for (int step = 0; step < 5; ++step) {
                QCOMPARE(panel.run("wait 10"), "");
                const Finger byHand(
                    PanelProject(panelOf(model, values, randomScreen(model, seed, states))).build);
                const QString story =
                    source + QString("in %1%2%3").arg(states[0]).arg(states[1]).arg(states[2]);
                QVERIFY2(panel.display.hardcopy() == byHand.display.hardcopy(), qPrintable(story));
                QVERIFY2(keysOf(panel.display) == keysOf(byHand.display), qPrintable(story));
                const int value = random.bounded(3);
                states[value] = (states[value] + 1 + random.bounded(2)) % 3;
                QCOMPARE(panel.run(QString("set V%1 %2").arg(value).arg(StateNames[states[value]])),
                         "");
            }
        }
    }

    void aDisabledKeyIsGreyAndDead()
    {
        for (const Model &model : allModels()) {
            Hosted panel(
                panelOf(model, "Value: Door, \"off\"\nValue: Count, \"0\"", R"(DisableIf: Door
                #AT 10,10, 89,39, 5,0, "CStart"
                EndIf:
                TouchMacro: 5
                StepValue: Count, 1)"));
            QCOMPARE(panel.run("touch 20 20\nexpect-value Count 1"), "");
            const Raster enabled = panel.display.hardcopy();
            QCOMPARE(panel.run("set Door on\ntouch 20 20\nexpect-value Count 1"), "");
            QVERIFY(panel.display.hardcopy() != enabled);
            QCOMPARE(panel.run("set Door off\ntouch 20 20\nexpect-value Count 2"), "");
            QVERIFY(panel.display.hardcopy() == enabled);
        }
    }

    void aDisabledKeyKeepsTheTouchFromThePanelBeneath()
    {
        for (const Model &model : allModels()) {
            Hosted panel(
                panelOf(model, "Value: Door, \"on\"\nValue: Count, \"0\"", R"(#GR 0,0, 199,99
                OnPress: 6
                DisableIf: Door
                #AT 10,10, 89,39, 5,0, "CStart"
                EndIf:
                TouchMacro: 5
                StepValue: Count, 1
                TouchMacro: 6
                StepValue: Count, 10)"));
            QCOMPARE(panel.run("wait 10"), "");
            const Raster grey = panel.display.hardcopy();
            QCOMPARE(panel.run("touch 20 20\nexpect-value Count 0"), "");
            QCOMPARE(panel.run("set Door off\ntouch 20 20\nexpect-value Count 1"), "");
            QCOMPARE(panel.run("set Door on\ntouch 20 20\ntouch 150 80\nexpect-value Count 11"),
                     "");
            QVERIFY(panel.display.hardcopy() == grey);
        }
    }

    void aNumberShowsAReadOutFromItsThreshold()
    {
        Hosted panel(panelOf(modelFor(ModelId::Tft43), "Value: Heat, \"--\"",
                             "ShowIf: Heat, 80\nReadOut: 0,0, 59,19, Heat\nEndIf:"));
        QCOMPARE(panel.run("set Heat 79"), "");
        const Raster empty = panel.display.hardcopy();
        QCOMPARE(coloursIn(empty, {0, 0, 60, 20}).size(), 1);
        QCOMPARE(panel.run("set Heat 80"), "");
        QCOMPARE(panel.text, "80");
        QCOMPARE(panel.run("set Heat --"), "");
        QVERIFY(panel.display.hardcopy() == empty);
    }

    void whatLiesOnAKeySurvivesTheTouch()
    {
        for (const Model &model : allModels()) {
            const QString value = "Value: Heat, \"--\"";
            for (const QString &key :
                 {QString("#AT 10,10, 129,69, 5,0, \"\""),
                  QString(model.hasColour() ? "#RR 10,10, 129,69" : "#RR 10,10, 129,69, 7")
                      + "\nOnPress: 5"}) {
                const QString source =
                    panelOf(model, value,
                            key
                                + "\n#ZL 20,20, \"Heat\"\nReadOut: 20,40, 99,59, Heat\n"
                                  "TouchMacro: 5\nStepValue: Heat, 1");
                Hosted panel(source);
                Hosted untouched(source);
                QCOMPARE(
                    panel.run("set Heat 12\ndown 30 30\nexpect-value Heat 13\nset Heat 345\nup"),
                    "");
                QCOMPARE(untouched.run("set Heat 345"), "");
                QVERIFY2(panel.display.hardcopy() == untouched.display.hardcopy(),
                         qPrintable(source));
            }
        }
    }

    void aKeyWithAReadOutStillSendsItsUpCode()
    {
        for (const Model &model : allModels()) {
            Hosted panel(
                panelOf(model, "Value: Door, \"off\"\nValue: Count, \"0\"", R"(DisableIf: Door
    #AT 10,10, 129,69, 5,6, ""
    ReadOut: 20,40, 99,59, Count
    EndIf:
TouchMacro: 6
    StepValue: Count, 1)"));
            QCOMPARE(panel.run("down 30 30\nwait 100\nup\nexpect-value Count 1"), "");
        }
    }

    void thePictureDependsOnTheValuesAndNotOnTheirHistory_data()
    {
        QTest::addColumn<QString>("screen");
        QTest::addColumn<QString>("steps");
        QTest::newRow("values under a banner") << "ReadOut: 0,0, 59,19, Heat\n#AK 70,0, 139,29, "
                                                  "7,8, \"\"\nBindSwitch: 7, Mode, \"B\"\n"
                                                  "ShowIf: On\n#RS 0,5, 199,49\nEndIf:"
                                               << "set On on\nset Heat 42\nset Mode B";
        QTest::newRow("a read-out on a switch")
            << "#AK 0,0, 99,49, 7,8, \"\"\nReadOut: 10,10, 69,29, Heat\nBindSwitch: 7, On"
            << "set Heat 42\nset Mode B\nset On on";
        QTest::newRow("read-outs on a radio group")
            << "#AR 1\n#AK 0,0, 69,49, 7,0, \"\"\nReadOut: 10,10, 59,29, Heat\n"
               "#AK 80,0, 149,49, 8,0, \"\"\nReadOut: 90,10, 139,29, Heat\n#AK 160,0, 229,49, 9,0, "
               "\"\"\n"
               "#AR 0\nBindSwitch: 7, Mode, \"A\"\nBindSwitch: 8, Mode, \"B\"\nBindSwitch: 9, "
               "Mode, \"C\""
            << "set On on\nset Heat 42\ntouch 170 10\nset Mode A\nset Mode B";
        QTest::newRow("a hidden and a disabled radio switch")
            << "#AR 1\nHideIf: On\n#AK 0,0, 69,49, 7,0, \"\"\nBindSwitch: 7, Mode, \"A\"\nEndIf:\n"
               "DisableIf: On\n#AK 80,0, 149,49, 8,0, \"\"\nBindSwitch: 8, Mode, "
               "\"B\"\nEndIf:\n#AR 0"
            << "set On on\nset Heat 42\nset Mode B\ntouch 10 10";
    }

    void thePictureDependsOnTheValuesAndNotOnTheirHistory()
    {
        QFETCH(QString, screen);
        QFETCH(QString, steps);
        const QString values = "Value: On, \"%1\"\nValue: Heat, \"%2\"\nValue: Mode, \"%3\"";
        for (const Model &model : allModels()) {
            Hosted panel(panelOf(model, values.arg("off", "--", "A|B|C"), screen));
            QCOMPARE(panel.run(steps), "");
            const Raster changed = panel.display.hardcopy();
            QCOMPARE(panel.run("reset"), "");
            QVERIFY2(changed == panel.display.hardcopy(), qPrintable(model.name));

            Hosted fresh(panelOf(model, values.arg("on", "42", "B|A|C"), screen));
            QCOMPARE(fresh.run("wait 10"), "");
            QVERIFY2(changed == fresh.display.hardcopy(), qPrintable(model.name));
        }
    }

    void aValueStaysUnderWhatIsShownOverIt()
    {
        for (const Model &model : allModels()) {
            Hosted panel(panelOf(model, "Value: On, \"on\"\nValue: Heat, \"--\"",
                                 "ReadOut: 0,0, 59,19, Heat\nShowIf: On\n#RS 0,0, 99,49\nEndIf:"));
            QCOMPARE(panel.run("set Heat 42"), "");
            QCOMPARE(coloursIn(panel.display.hardcopy(), {0, 0, 100, 50}).size(), 1);
        }
    }

    void aKeyboardComesBackAfterABannerAndADisabledOneIsGone()
    {
        Hosted panel(panelOf(modelFor(ModelId::Tft70),
                             "Value: Alarm, \"off\"\nValue: Locked, \"off\"", R"(DisableIf: Locked
    #KB 1, "123|456"
    #KP 0,100, 299,199, 4
    #KS 1,0
    EndIf:
    ShowIf: Alarm
    #RS 0,50, 399,149
    EndIf:)"));
        QCOMPARE(panel.run("wait 10"), "");
        const Raster before = panel.display.hardcopy();
        QCOMPARE(panel.run("set Alarm on\nset Alarm off"), "");
        QVERIFY(panel.display.machine().keyboard && panel.display.hardcopy() == before);
        QCOMPARE(panel.run("set Locked on"), "");
        QVERIFY(!panel.display.machine().keyboard);
    }

    void aReadOutShowsThroughATransparentKeyAfterATouch()
    {
        ThemedShop shop(ModelId::Tft43);
        Hosted panel(themed(shop, "Value: Heat, \"--\"", R"(
    ReadOut: 20,60, 99,89, Heat
    #FE Line,Control,0, Accent,Accent,0
    #AT 10,50, 129,149, 5,0, "C||Heat")"));
        QCOMPARE(panel.run("set Heat 42"), "");
        const Raster before = panel.display.hardcopy();
        QCOMPARE(panel.run("touch 30 100"), "");
        QVERIFY(panel.display.hardcopy() == before);
    }

    void aDisabledPressAndADisabledChoiceShowWhatTheyAre()
    {
        const QString values = "Value: Locked, \"off\"\nValue: Pump, \"off\"";
        Hosted dotted(
            panelOf(edip240(), values, "DisableIf: Locked\n#RR 0,0, 99,49, 7\nOnPress: 5\nEndIf:"));
        QCOMPARE(dotted.run("set Locked on"), "");
        QCOMPARE(coloursIn(dotted.display.hardcopy(), {10, 10, 20, 20}).size(), 2);
        QVERIFY(keysOf(dotted.display).empty());

        Hosted grey(
            panelOf(modelFor(ModelId::Tft43), values,
                    "DisableIf: Locked\n#AK 0,0, 99,49, 5,6, \"\"\nBindSwitch: 5, Pump\nEndIf:"));
        QCOMPARE(grey.run("set Locked on"), "");
        const Raster off = grey.display.hardcopy();
        QCOMPARE(grey.run("set Pump on"), "");
        QVERIFY(grey.display.hardcopy() != off);
    }

    void anIconIsFittedColouredAndGreyedTogether()
    {
        ThemedShop shop(ModelId::Tft43);
        const QString values = "Value: Locked, \"off\"\nValue: Hot, \"on\"\nPicture: 9, <"
                               + projectPath("resources/examples/heating/icons/eco.svg")
                               + ">, 40,40, $FFFFFF, $000000\n"
                                 "Part: Icons\n#UI 0,0, 9\n#UI 50,0, 9\nColourBy: Hot, Text, %1\n";
        const QString screen =
            "\n#RF 0,50, 199,149, White\nDisableIf: Locked\nPlace: Icons, 10,60\nEndIf:";
        Hosted panel(themed(shop, values.arg("Red"), screen));
        const auto leastRedIn = [&panel](const QRect &area) {
            int least = 255;
            for (const Pixel pixel : coloursIn(panel.display.hardcopy(), area))
                least = std::min(least, qRed(fromRgb565(pixel)));
            return least;
        };
        QCOMPARE(panel.run("wait 10"), "");
        QVERIFY(leastRedIn({10, 60, 40, 40}) < 20);
        QVERIFY(leastRedIn({60, 60, 40, 40}) > 240); // Red on white has no dark rim.
        QCOMPARE(panel.run("set Locked on"), "");
        QVERIFY(leastRedIn({10, 60, 90, 40}) > 100 && leastRedIn({60, 60, 40, 40}) < 240);
        QVERIFY(diagnosticsText(compileText(themed(shop, values.arg(0), screen)))
                    .contains("cannot be transparent"));
    }

    void smoothTextTakesAStatesColourAndAGroundsContrast()
    {
        ThemedShop shop(ModelId::Tft43);
        Hosted panel(themed(shop, "Value: Hot, \"off\"\nPart: Word\n#ZL 0,0, \"HEAT\"\n", R"(
            #ZF HugeFont
            #ZL 0,50, "HEAT"
            ColourBy: Hot, Text, Warning
            #RF 200,40, 479,139, Black
            Place: Word, 220,50
            Place: Word, 220,150)"));
        const auto has = [&panel](const QRect &area, QRgb colour) {
            return coloursIn(panel.display.hardcopy(), area).contains(toRgb565(colour));
        };
        QVERIFY(has({0, 50, 150, 50}, shop.rgb("Text"))
                && !has({0, 50, 150, 50}, shop.rgb("Warning")));
        QCOMPARE(panel.run("set Hot on"), "");
        QVERIFY(has({0, 50, 150, 50}, shop.rgb("Warning"))
                && !has({0, 50, 150, 50}, shop.rgb("Text")));
        QVERIFY(has({220, 50, 150, 50}, 0xFFFFFF));
        QVERIFY(has({220, 150, 150, 50}, shop.rgb("Text")));
    }

    void aTextBoxWrapsInEachLanguage()
    {
        const QString head = R"(eDIPTFT43-A "wrap"
            Font: 1, <Fonts\6x8.FXT>
            String: 1, "one two three-four five"
            String: 1[1], "Donaudampfschiff ahoi"
            PowerOnMacro:
            #TC 0
            #ST 1
            #ZF 1
            #MK )";
        for (const auto &[page, lines] :
             {std::pair("0", "one two|three-four|five"), {"1", "Donaudampf|schiff|ahoi"}}) {
            const CompileResult wrapped =
                compileText(head + page + "\nTextBox: 0,0, 59,39, 2, 1,1");
            QVERIFY(!diagnosticsText(wrapped).contains("warning"));
            QVERIFY(Finger(wrapped).display.hardcopy()
                    == Finger(compileText(head + page + "\n#ZB 0,0, 59,39, 2, \"" + lines + '"'))
                           .display.hardcopy());
        }
        QVERIFY(diagnosticsText(compileText(head + "0\nTextBox: 0,0, 59,15, 2, 1,1"))
                    .contains("the text needs 24 pixels of height, but the box has 16"));
        QVERIFY(diagnosticsText(compileText(head + "0\n#ZB 0,0, 59,39, 2, 1,1"))
                    .contains("the text needs 138 pixels, but the box has 60"));
    }
};

EDIP_SUITE(StateTest);

#include "StateTest.moc"
