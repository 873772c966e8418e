#include "canvas/actions/KeyMacros.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/screens/Parts.h"
#include "design/scene/Pointing.h"
#include "edit/MacroBlocks.h"
#include "support/ThemedShop.h"

using namespace edip;
using namespace edip::test;

namespace {

QString canvasCase(const QString &name)
{
    return projectPath("tests/cases/strangers/canvas/" + name);
}

} // namespace

/// What one screen has started does not outlast it.
class ScreenEndingTest : public QObject
{
    Q_OBJECT

private slots:
    void theCompilerNamesAnAnimationThatIsLeftRunning()
    {
        QCOMPARE(problemsOf(compile(canvasCase("left-running.kmc"), DiskFileSystem())),
                 QStringList("16: the animation in line 10 of left-running.kmc goes on drawing "
                             "over this screen; write #WL 1 before this [left-running]"));
    }

    void theCompilerFollowsKeysAndTimers_data()
    {
        QTest::addColumn<QString>("first");
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("second");
        QTest::addColumn<int>("warnings");
        const QString loop = "#WD 1, 0,0, 1, 2,255\n";
        const QString input = "#EL 2,0, 0,0,99,30, \"\"\n#KS 1,2\n";
        QTest::newRow("by a key") << loop << "#MN 2"
                                  << "" << 1;
        QTest::newRow("by a timer") << loop + "#MG 2,10"
                                    << ""
                                    << "" << 1;
        QTest::newRow("by a menu") << loop + "#AM 0,0,50,30, 0,0,1, \"UCa|b|c\""
                                   << "MenuMacro: 2\n#MN 2"
                                   << "" << 1;
        QTest::newRow("by a menu whose items are stored")
            << loop + "#ST 1\n#AM 0,0,50,30, 0,0,1, \"UC\",1,7"
            << "MenuMacro: 2\n#MN 2\nString: 7, \"a|b|c\""
            << "" << 1;
        QTest::newRow("started by another key") << "#AT 0,0,9,9, 2,0, \"\""
                                                << "#MN 2\nTouchMacro: 2\n" + loop << "" << 1;
        QTest::newRow("another is ended") << loop << "#MN 2"
                                          << "#WL 2" << 1;
        QTest::newRow("a keyboard") << input << "#MN 2"
                                    << "#ED 2,0" << 1;
        QTest::newRow("neither") << input << "#MN 2"
                                 << "" << 2;
        QTest::newRow("an edit box") << input << "#MN 2"
                                     << "#KD 0" << 1;
        QTest::newRow("both ended") << input << "#MN 2"
                                    << "#KD 0\n#ED 0,0" << 0;
        QTest::newRow("ended by the key") << loop << "#WL 1\n#MN 2"
                                          << "" << 0;
        QTest::newRow("halted") << loop << "#MN 2"
                                << "#WC 1,0" << 0;
        QTest::newRow("started anew") << loop << "#MN 2" << loop << 0;
        QTest::newRow("played once") << "#WD 1, 0,0, 1, 1,255"
                                     << "#MN 2"
                                     << "" << 0;
        QTest::newRow("no way there") << loop << "#YS 1"
                                      << "" << 0;
        QTest::newRow("a bargraph") << "#BR 1, 0,0,99,9, 0,100, 0"
                                    << "#MN 2"
                                    << "" << 0;
    }

    void theCompilerFollowsKeysAndTimers()
    {
        QFETCH(const QString, first);
        QFETCH(const QString, key);
        QFETCH(const QString, second);
        const Workshop shop(
            QString(
                "eDIPTFT70-A\nAnimation: 1, <fast40ms.gif>\nPowerOnMacro:\n#MN 1\nMacro: 1\n#DL\n"
                "#AT 200,200,299,240, 1,0, \"\"\n%1\nTouchMacro: 1\n%2\nMacro: 2\n#AL "
                "0,0\n#DL\n%3\n")
                .arg(first, key, second),
            canvasCase("unsaved.kmc"));
        QTEST(int(std::ranges::count(shop.build->diagnostics, Warning::LeftRunning,
                                     &Diagnostic::warning)),
              "warnings");
    }

    void anAnimationStopsWithItsScreenWhicheverIsMadeFirst()
    {
        for (const auto &[isScreenFirst, isReleased] :
             {std::pair(false, false), {true, false}, {false, true}, {true, true}}) {
            ThemedShop shop(ModelId::Tft32);
            if (isReleased)
                shop.beginAsReleased();
            const ObjectKey home = shop.scene->macro();
            const ObjectKey other{ObjectKind::Macro, 2};
            for (const bool addsScreen : {isScreenFirst, !isScreenFirst}) {
                shop.apply(addsScreen
                               ? addScreen(*shop.design, std::nullopt)
                               : placeFile(*shop.scene, canvasCase("fast40ms.gif"), {200, 60}));
                shop.show(home);
            }
            shop.addKey("Go", {20, 150, 100, 40});
            shop.apply(
                setDestination(*shop.scene, shop.selected(), {Destination::Kind::Screen, other}));
            QCOMPARE(shop.source().contains("Macro: Screen2\n    #AL 0,0\n    #WL 1\n    #DL\n"),
                     isReleased);
            QCOMPARE(shop.source().contains("#WL"), isReleased);
            Finger finger(*shop.build);
            finger.tap({70, 170});
            QVERIFY(finger.display.hardcopy() == shop.pictureOf(other));
        }
    }

    void everyScreenEndsTheControlsOfTheOthers_data()
    {
        QTest::addColumn<bool>("isReleased");
        QTest::newRow("screens") << false;
        QTest::newRow("macros") << true;
    }

    void everyScreenEndsTheControlsOfTheOthers()
    {
        QFETCH(const bool, isReleased);
        ThemedShop shop;
        if (isReleased)
            shop.beginAsReleased();
        const ObjectKey home = shop.scene->macro();
        const ObjectKey earlier = shop.addScreenNamed("Earlier");
        shop.show(home);
        shop.add(NewObject::Bargraph, {20, 100, 200, 30});
        shop.add(NewObject::Dial, {20, 150, 100, 100});
        shop.add(NewObject::Menu, {20, 300, 150, 50});
        shop.add(NewObject::PinEntry, {400, 100, 350, 350});
        QVERIFY(shop.selected().type == ObjectType::EditBox);
        const ObjectKey later = shop.addScreenNamed("Later");

        // A copy has to end them too, once it has lost its own.
        shop.apply(addScreen(*shop.design, home));
        const ObjectKey copy = shop.scene->macro();
        shop.apply(removeSelection(*shop.scene,
                                   objectsInside(*shop.scene, shop.scene->picture().bounds())));
        QCOMPARE(problemsOf(*shop.build), QStringList());
        for (const ObjectKey &screen : {earlier, later, copy}) {
            Finger finger(*shop.build);
            finger.tap({90, 325});
            const Machine &machine = finger.display.machine();
            QVERIFY(machine.menu.open && machine.keyboard && !machine.bargraphs.empty());
            finger.display.execute(encodeCommand(callOf(*shop.build->model, screen)));
            QVERIFY(!machine.menu.open && !machine.keyboard && machine.editBoxes.empty());
            QVERIFY(machine.bargraphs.empty() && machine.instruments.empty());
            QVERIFY(finger.display.hardcopy() == shop.pictureOf(screen));
        }
    }

    void whatASourceKeepsAcrossItsScreensIsLeftAlone()
    {
        Workshop shop("eDIP240-7\nMacro: 1\n#DL\n#BR 1, 0,0,99,9, 0,100, 0,1\nMacro: 2\n#DL\n");
        shop.apply(place(*shop.scene, NewObject::Bargraph, {0, 20}, {99, 29}));
        QVERIFY(shop.text().endsWith("Macro: 2\n#BD 2,0\n#DL\n"));
    }

    void noCopyEndsABargraphThatAnotherScreenRedraws()
    {
        for (const int copied : {1, 2}) {
            Workshop shop("eDIP240-7\nMacro: 1\n#DL\n#BR 1, 0,0,99,9, 0,100, 0,1\nMacro: "
                          "2\n#DL\n#BZ 1\n#GP 0,0\nMacro: 3\n#DL\n");
            shop.apply(addScreen(*shop.design, ObjectKey{ObjectKind::Macro, copied}));
            QVERIFY(shop.text().contains("Macro: 2\n#DL\n#BZ 1\n")
                    && shop.text().contains("Macro: 3\n#DL\n"));
            QCOMPARE(shop.text().count("#BD"), copied == 1 ? 1 : 0); // In the copy that defines it.
        }
    }
};

EDIP_SUITE(ScreenEndingTest);
#include "ScreenEndingTest.moc"
