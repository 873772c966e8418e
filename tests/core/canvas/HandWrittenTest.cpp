#include "canvas/actions/KeyActions.h"
#include "canvas/parts/Placings.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/screens/NavigationBar.h"
#include "canvas/screens/Parts.h"
#include "canvas/themes/Colours.h"
#include "canvas/themes/Surroundings.h"
#include "edit/Declarations.h"
#include "support/ThemedShop.h"

using namespace edip;
using namespace edip::test;

namespace {

void retype(ThemedShop &shop, const QString &file, const QString &text)
{
    shop.files.setUnsavedText(shop.path(file), text);
    shop.rebuild();
    shop.show(shop.scene->macro());
}

/// Writes every use of a constant in lower case, but for the headings of macros, which name
/// screens.
void lowerUses(ThemedShop &shop)
{
    TextEdits edits;
    for (const SourceNote &note : shop.build->index.notes()) {
        const auto &[file, line, range] = note.location;
        if (note.kind == SourceNote::Kind::Use && file.startsWith(shop.folder.path())
            && !shop.scene->lines().line(file, line).startsWith(u"Macro:")
            && !shop.scene->lines().line(file, line).startsWith(u"Screen:"))
            edits.push_back(TextEdit::replace(file, line, range, note.text.toLower()));
    }
    shop.apply(Change{edits});
}

Result<Change> filling(const ThemedShop &shop, QRgb colour)
{
    return withColour(*shop.scene, {&shop.selected()}, {.rgb = colour}, setFill);
}

QString lostLinesCase()
{
    return QString::fromUtf8(
        contentsOf(projectPath("tests/cases/strangers/canvas/lost-lines.kmc")));
}

} // namespace

/// Gestures keep and understand what users have typed themselves.
class HandWrittenTest : public QObject
{
    Q_OBJECT

private slots:
    void aNewScreenKeepsLinesWithSimilarComments_data()
    {
        QTest::addColumn<QString>("lines");
        QTest::newRow("a text") << "#ZL 0,100,\"Exit\" ; shows the way back";
        QTest::newRow("a text with the very comment") << "#ZL 0,100,\"Exit\" ; the way back";
        QTest::newRow("a screen's call") << "#MN UseTheme ; the way back";
        QTest::newRow("a process")
            << "#MD 1,1, 0,0, 5\nProcessMacro: 0\n#MN 2 ; finds the way back";
        QTest::newRow("a key's call")
            << "#AT 0,0,9,9, 1,0, \"\"\nTouchMacro: 1\n#MN 2 ; not the way back";
    }

    void aNewScreenKeepsLinesWithSimilarComments()
    {
        QFETCH(const QString, lines);
        ThemedShop shop;
        retype(shop, "p.kmc", lostLinesCase() + lines + '\n');
        shop.apply(addScreen(*shop.design, std::nullopt));
        QVERIFY(shop.source().contains("#ZL 0,100,\"Exit\" ; shows the way back\n"));
        for (const QString &line : lines.split('\n'))
            QVERIFY2(shop.source().contains(line), qPrintable(line));
    }

    void aMarkIsTheWholeCommentWhateverBlanksFollow()
    {
        Workshop shop(
            "eDIP240-7\nA = 1 ; is kept while in use\nB = 2 ; kept while in use  \nMacro: 1\n#DL\n"
            "#AT 0,0,9,9, 1,0, \"\"\n#GP B,B\nTouchMacro: 1\n#MN 1 ;the way back \n");
        QVERIFY(destinationOf(*shop.scene, *shop.object(0)).kind == Destination::Kind::Back);
        shop.apply(removeSelection(*shop.scene, {shop.object(1)}));
        QVERIFY(shop.text().startsWith("eDIP240-7\nA = 1 ; is kept while in use\nMacro: 1"));
    }

    void aDeletedScreenLeavesWhatOthersUse()
    {
        ThemedShop shop;
        retype(shop, "p.kmc", lostLinesCase());
        const Raster home = shop.scene->picture();
        shop.apply(removeScreen(*shop.scene, {ObjectKind::Macro, 2}));
        QVERIFY(shop.source().endsWith(
            "Say,9\n\nPicture: 7, <theme\\tab.png>\nString: 9, \"Shared\"\nGap = 5\n"));
        QVERIFY(shop.scene->picture() == home);
    }

    void everyRemovedMacroLeavesItsOtherStatements()
    {
        const QString kept = "; For the host\nLimit = 5\n!Unit! = \"bar\"\nMaxSize: 99,99,1\n; "
                             "nowarn: off-screen\nString: 9, \"a\"\n";
        const QString head = "eDIPTFT32-A\nWide = 50\nMacro: 1\n#DL\n";
        const QString key = "#AT 0,0,Wide,9, 1,0, \"\"\n";
        const QString action = "TouchMacro: 1\n" + kept + "; Beep\n#YS 1\n";

        Workshop screen(head + "Macro: 2\n#DL\n" + key + action);
        screen.apply(removeScreen(*screen.scene, {ObjectKind::Macro, 2}));
        QCOMPARE(screen.text(), head + kept);

        Workshop lastAction(head + key + action);
        lastAction.apply(
            removeAction(*lastAction.scene, lastAction.select(0), KeyTrigger::Main, 0));
        QCOMPARE(lastAction.text(), head + key + kept);

        Workshop part(head + "#MN 2\nMacro: 2\n" + kept + "#GP 1,1\n");
        part.show({ObjectKind::Macro, 1});
        part.apply(dissolvePart(*part.scene, {part.object(0)}));
        QCOMPARE(part.text(), head + "#GP 1,1\n" + kept);

        Workshop wayBack(head + "ProcessMacro: 1\n" + kept + "#MN 1 ; the way back\n");
        wayBack.apply(addScreen(*wayBack.design, ObjectKey{ObjectKind::Macro, 1}));
        QVERIFY(wayBack.text().contains(kept) && !wayBack.text().contains("ProcessMacro"));
        QCOMPARE(wayBack.text().count("String:"), 1);
    }

    void aScreenThatOthersDependOnStays()
    {
        const ObjectKey first{ObjectKind::Macro, 1};
        const Workshop counting(
            "eDIP240-7\ny = 1\nMacro: 1\n#DL\n#GP 0,y++\nMacro: 2\n#DL\n#GP 0,Y\n");
        QCOMPARE(removeScreen(*counting.scene, first).message(),
                 "one of its commands changes 'Y', which is used further down");

        const QString body = "\n#DL\n#AT 0,0,9,9, 1,0, \"\"\n";
        const Workshop sharing("eDIP240-7\nMacro: 1" + body + "Macro: 2" + body
                               + "TouchMacro: 1\n#MN 1\n");
        QCOMPARE(removeScreen(*sharing.scene, first).message(),
                 "touch macro 1 still leads to macro 1");
    }

    void aDissolvedPartKeepsItsOtherCommands()
    {
        const QString body = "#YS 1\n#GP 1,1\n#AQ 2\n#GP 2,2\n#SB \"shown\"\n";
        Workshop shop("eDIP240-7\nMacro: 1\n#DL\n#MN 2\nMacro: 2\n" + body);
        shop.show({ObjectKind::Macro, 1});
        QCOMPARE(shop.apply(dissolvePart(*shop.scene, {shop.object(0), shop.object(1)})),
                 "#DL\n" + body);
    }

    void aPictureIsNamedAboveItsLine()
    {
        Workshop shop("eDIP240-7\nPicture: 1, <data\\arrow.bmp>\nMacro: 1\n#DL\n#UI 0,0, 1\n");
        shop.apply(setName(*shop.scene, shop.select(0), "Arrow"));
        QCOMPARE(shop.text(), "eDIP240-7\nArrow = 1\nPicture: Arrow, <data\\arrow.bmp>\nMacro: "
                              "1\n#DL\n#UI 0,0, Arrow\n");
    }

    void aSettingThatOnlyAnEarlierRunHasMadeStays()
    {
        Workshop shop("eDIP240-7\nPowerOnMacro:\n#MN 1\nMacro: 1\n#DL\n#AF 3\n#AT 0,0,50,20, 0,0, "
                      "\"a\"\n#AF 5\n#AT 0,30,50,50, 2,0, \"b\"\nTouchMacro: 2\n#MN 1\n");
        shop.show({ObjectKind::TouchMacro, 2});
        shop.apply(removeSelection(*shop.scene, {shop.object(0)}));
        QVERIFY(shop.text().contains("#DL\n#AF 5\n"));
    }

    void aDissolvedPartKeepsItsComments()
    {
        Workshop shop("eDIP240-7\nMacro: 1\n#DL\n#MN 2\nMacro: 2\n; Tells the operator\n\n#YS "
                      "1\n#GZ 2,2 ; bold\n#GP 1,1 ; a dot\n");
        shop.show({ObjectKind::Macro, 1});
        QCOMPARE(shop.apply(dissolvePart(*shop.scene, {shop.object(0)})),
                 "#DL\n; Tells the operator\n#YS 1\n#GZ 2,2\n; bold\n#GP 1,1 ; a dot\n");
    }

    /// Each gesture is made on two projects, of which one spells its names in lower case.
    void theLetterCaseOfNamesChangesNoGesture()
    {
        using Shop = ThemedShop &;
        const auto bar = [](Shop s) {
            s.apply(setNavigationBar(*s.scene, navigationItems(*s.scene)));
        };
        const auto text = [](Shop s) { s.add(NewObject::Text, {40, 120, 30, 20}); };
        const auto icon = [](Shop s) { s.apply(placeIcon(*s.scene, "eco", {400, 120, 40, 40})); };
        const std::vector<std::function<void(Shop)>> gestures = {
            [](Shop s) {
                s.add(NewObject::Border, {20, 100, 200, 100});
            },
            [](Shop s) { s.apply(filling(s, 0xFF6347)); },
            text,
            text,
            icon,
            icon,
            [](Shop s) {
                s.add(NewObject::Key, {300, 200, 200, 60});
            },
            [](Shop s) { s.apply(setLabel(*s.scene, s.scene->mainStep(s.selected()), {"Pump"})); },
            [](Shop s) { s.apply(filling(s, s.rgb("Accent"))); },
            [](Shop s) {
                s.add(NewObject::Switch, {600, 200, 80, 50});
            },
            [](Shop s) { s.apply(setName(*s.scene, s.selected(), "Fan")); },
            [](Shop s) { s.addScreenNamed("Other"); },
            bar,
            bar,
            [](Shop s) { s.apply(addScreen(*s.design, std::nullopt)); },
            [](Shop s) {
                s.apply(setName(*s.scene, {ObjectKind::Macro, 1}, "Hall"));
            }};
        ThemedShop usual;
        ThemedShop lower;
        for (const auto &gesture : gestures) {
            lowerUses(lower);
            gesture(usual);
            gesture(lower);
            for (const char *file : {"p.kmc", "theme.kmi"})
                QCOMPARE(lower.source(file).toLower().split('\n'),
                         usual.source(file).toLower().split('\n'));
        }
        QVERIFY(lower.source().contains("tomato"));
    }

    void aNewColourLeavesTheUsersConstantAlone()
    {
        ThemedShop shop;
        retype(shop, "p.kmc", shop.source() + "tomatoRGB = 1\n");
        shop.add(NewObject::Border, {20, 100, 200, 100});
        shop.apply(filling(shop, 0xFF6347));
        shop.apply(removeSelection(*shop.scene, {&shop.selected()}));
        QCOMPARE(shop.constant("TomatoRgb"), 1);
    }
};

EDIP_SUITE(HandWrittenTest);
#include "HandWrittenTest.moc"
