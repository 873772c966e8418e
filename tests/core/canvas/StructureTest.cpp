#include "canvas/Reshape.h"
#include "canvas/Restructure.h"
#include "canvas/actions/KeyActions.h"
#include "canvas/parts/Placings.h"
#include "canvas/screens/NavigationBar.h"
#include "canvas/screens/Parts.h"
#include "design/ReadOuts.h"
#include "design/ScreenMacros.h"
#include "edit/Declarations.h"
#include "edit/Start.h"
#include "export/host/HostHeader.h"
#include "map/ScreenMap.h"
#include "support/ThemedShop.h"

using namespace edip;
using namespace edip::test;

/// Screens, parts and names, as text in, text out.
class StructureTest : public QObject
{
    Q_OBJECT

private slots:
    void aDeletedObjectTakesItsNameAlong()
    {
        for (const NewObject object : {NewObject::Key, NewObject::Switch, NewObject::Bargraph}) {
            ThemedShop shop;
            const QString before = shop.source();
            shop.add(object, {20, 100, 200, 50});
            shop.apply(setName(*shop.scene, shop.selected(), "pump"));
            QVERIFY(shop.source().contains("\nPump = "));
            shop.apply(removeSelection(*shop.scene, {&shop.selected()}));
            QCOMPARE(shop.source(), before);
        }
    }

    void thingsGetNamesWhereverTheirNumberStands()
    {
        Workshop shop("eDIPTFT70-A\nPowerOnMacro:\n#MN 3\nMacro: 3\n#DL\n#AK 0,0,50,50, 5,6, "
                      "\"\"\n#AP 5,1\n#BR 5, 0,60,99,80, 0,100,0\n#BA 5,5\nTouchMacro: 5\n#MN 3\n");
        shop.apply(setName(*shop.scene, shop.select(0), "main pump"));
        shop.apply(setName(*shop.scene, shop.select(1), "Level"));
        shop.apply(setName(*shop.scene, shop.scene->macro(), "tank"));
        shop.apply(setName(*shop.scene, shop.select(0), "Fan"));
        QCOMPARE(shop.text(),
                 "eDIPTFT70-A\n\n; Screens\nTank = 3\n\n; Keys\nFan = 5\nFanOff = 6\n\n; "
                 "Controls\nLevel = 5\nPowerOnMacro:\n#MN Tank\nMacro: Tank\n#DL\n"
                 "#AK 0,0,50,50, Fan,FanOff, \"\"\n#AP Fan,1\n#BR Level, 0,60,99,80, 0,100,0\n#BA "
                 "Level,5\nTouchMacro: Fan\n#MN Tank\n");
        QCOMPARE(shop.scene->titleOf(*shop.object(1)), "Bargraph Level");
        QVERIFY(setName(*shop.scene, *shop.object(1), "fan").message().contains("already"));
        QVERIFY(!setName(*shop.scene, *shop.object(1), "42"));
        const QString header = QString(hostHeader(*shop.build, "p.h")).simplified();
        for (const char *line : {"EDIP_MACRO_TANK 3", "EDIP_KEY_FAN 5", "EDIP_BARGRAPH_LEVEL 5"})
            QVERIFY2(header.contains(line), line);
    }

    void aSampleTellsDecimalsAndUnit()
    {
        QCOMPARE(readOutFormat("-21,50 °C").decimals, 2);
        QCOMPARE(readOutFormat("--.- bar").unit, " bar");
        QCOMPARE(readOutFormat("12 m3/h").unit, " m3/h");
        QVERIFY(!readOutFormat("12:30").decimals && !readOutFormat("Ready").decimals);
        QCOMPARE(reformatted("21,5 °C", {2, "%"}), "21,50%");
        QCOMPARE(reformatted("--.- bar", {0, {}}), "--");
        QCOMPARE(reformatted("Ready", {1, " V"}), "0.0 V");
    }

    void theHeaderSaysHowToWriteAReadOut()
    {
        for (const ModelId model : {ModelId::Edip240, ModelId::Tft43}) {
            ThemedShop shop(model);
            shop.beginAsReleased();
            shop.add(NewObject::ReadOut, {20, 50, 200, 60});
            shop.apply(setName(*shop.scene, shop.selected(), "room"));
            const auto show = [&shop](const QString &text) {
                shop.apply(setLabel(*shop.scene, shop.scene->mainStep(shop.selected()), {text}));
            };
            show("1 bar");
            QCOMPARE(problemsOf(*shop.build), QStringList());
            show("-100.5 °C");
            const QString header = hostHeader(*shop.build, "p.h");
            const auto definition = [&header](const QString &name) {
                return header.section("EDIP_READOUT_ROOM_" + name, 1).section('\n', 0, 0).trimmed();
            };
            QCOMPARE(definition("DECIMALS"), "1");
            QCOMPARE(definition("UNIT"),
                     "\" \\370C\""); // The degree sign has its code in the ROM, 248.

            Finger host(*shop.build);
            host.display.execute(definition("START").remove('"').toLatin1() + "7.0 \370C"
                                 + definition("END").remove('"').replace("\\015", "\r").toLatin1());
            QCOMPARE(host.display.machine().drawing.text.style.font, shop.constant("BodyFont"));
            show("7.0 °C");
            QVERIFY(host.display.hardcopy() == shop.scene->picture());

            shop.apply(paste(*shop.scene, copyOf(*shop.scene, {&shop.selected()}), {0, 4}));
            QCOMPARE(shop.scene->titleOf(shop.selected()), "Read-out Value1 \"7.0 °C\"");
        }
    }

    void aPartOfTheReleasedKindIsSharedAndEditedOnce()
    {
        ThemedShop shop;
        const ObjectKey home = shop.scene->macro();
        shop.apply(Change{
            {declare(shop.scene->lines(), Section::Parts, "Header", 2),
             TextEdit::insertAfter(shop.mainFile, shop.scene->lines().lastLine(shop.mainFile),
                                   "    #MN Header\n\nHelpKey = 1\nMacro: Header\n    #RR 500,10, "
                                   "779,89\n    #AT 600,20, 759,79, HelpKey,0, \"CHelp\"")}});

        const ObjectKey other = shop.addScreenNamed("Other");
        shop.apply(placePart(*shop.scene, shop.design->parts().at(0)));
        QVERIFY(!placePart(*shop.scene, shop.design->parts().at(0)));
        QCOMPARE(groupOf(*shop.scene, *shop.object(2)).size(), 2);
        shop.apply(moveBy(*shop.scene, groupOf(*shop.scene, *shop.object(2)), {0, 100}));
        QCOMPARE(shop.under("Macro: Header"),
                 "#RR 500,110, 779,189\n#AT 600,120, 759,179, HelpKey,0, \"CHelp\"");

        shop.apply(removeSelection(*shop.scene, groupOf(*shop.scene, *shop.object(1))));
        QCOMPARE(shop.addedTo("Other"), "#ZF BodyFont");
        QCOMPARE(shop.design->screens(), (std::vector{home, other}));
        shop.show(home);
        shop.apply(dissolvePart(*shop.scene, groupOf(*shop.scene, *shop.object(1))));
        QVERIFY(shop.addedTo("Home").contains("#RR 500,110, 779,189\n#AT 600,120, 759,179, "));
        QVERIFY(!shop.source().contains("Header") && !shop.source().contains("; Parts"));
    }

    void aPartKeepsItsStylesAndThoseOfTheScreen()
    {
        Workshop shop("eDIP240-7\nPowerOnMacro:\n#MN 1\nMacro: 1\n#DL\n#GZ 3,3\n#GR 0,0,20,20\n#GR "
                      "30,0,50,20\n#GZ 1,1\n");
        const Raster before = shop.scene->picture();
        shop.apply(makePart(*shop.scene, {shop.object(0)}));
        QVERIFY(shop.scene->picture() == before);
        shop.apply(addScreen(*shop.design, std::nullopt));
        shop.apply(placePart(*shop.scene, shop.design->firstPlacings().at(0)));
        QVERIFY(shop.scene->picture().copy({0, 0, 25, 25}) == before.copy({0, 0, 25, 25}));
    }

    void theNavigationBarLeadsToEachScreenAndMarksIt()
    {
        for (const auto &[model, theme] : {std::pair(ModelId::Tft70, std::optional(0)),
                                           {ModelId::Tft32, std::nullopt},
                                           {ModelId::Edip240, 0}}) {
            ThemedShop shop(model, theme);
            const bool isReleased = !theme;
            if (isReleased)
                shop.beginAsReleased();
            shop.addScreenNamed("Schedule");
            shop.addScreenNamed("Settings");
            const QString without = shop.source();
            shop.apply(setNavigationBar(*shop.scene, navigationItems(*shop.scene)));
            QCOMPARE(problemsOf(*shop.build), QStringList());
            QVERIFY(shop.under(isReleased ? "Macro: Schedule\n    #AL 0,0\n    #DL"
                                          : "Screen: Schedule")
                        .startsWith("#MN NavigationBar\n#AP ScheduleTab,1"));
            QCOMPARE(shop.source().count("#AK"), 3);

            const std::vector<ObjectKey> screens = shop.design->screens();
            const QSize size = shop.scene->picture().size();
            Finger finger(*shop.build);
            for (const int index : {2, 1, 1, 0}) {
                finger.tap({size.width() * (2 * index + 1) / 6, size.height() - 8});
                QVERIFY(finger.display.hardcopy() == shop.pictureOf(screens[index]));
                QVERIFY(finger.display.machine().touch.areas()[index].isOn);
                QCOMPARE(finger.takeReplies(),
                         hex("1B 41 01")
                             + char(finger.display.machine().touch.areas()[index].downCode));
            }
            const ScreenMap map = mapScreens(*shop.build, 0, {}, false);
            QVERIFY(map.titles.contains("Schedule (macro 2)"));
            QVERIFY(std::ranges::count(map.arrows, "ScheduleTab", &MapArrow::label) > 0);

            std::vector<NavigationItem> items = navigationItems(*shop.scene);
            QCOMPARE(items[2].icon, navigationTakesIcons(shop.design->theme()) ? "settings" : "");
            const SceneObject &homeKey =
                *std::ranges::find(shop.scene->objects(), ObjectType::Switch, &SceneObject::type);
            shop.apply(putAction(*shop.scene, homeKey, KeyTrigger::Main, std::nullopt,
                                 {KeyAction::Kind::Beep, 0, 2}));
            items[1].isShown = false;
            items[2].label = "Setup";
            shop.apply(setNavigationBar(*shop.scene, items));
            QVERIFY(!shop.source().contains("ScheduleTab")
                    && !shop.source().contains("ScheduleIcon")
                    && shop.source().contains("Setup\""));
            QCOMPARE(shop.under("TouchMacro: HomeTab"),
                     QString(isReleased ? "#SB 27,\"A\",1, HomeTab\n" : "") + "#YS 2\n#MN Home");
            shop.apply(setName(*shop.scene, screens[0], "Hall"));
            QCOMPARE(shop.source().count("Hall\""), 2 - (theme ? 0 : 1));
            QVERIFY(shop.source().contains("#AP HallTab,1"));
            shop.apply(setName(*shop.scene, screens[0], "Home"));
            QVERIFY(!navigationItems(*shop.scene)[1].isShown);
            shop.apply(setNavigationBar(*shop.scene, {}));
            QCOMPARE(shop.source(), without);
        }
    }

    void screensAreReorderedStartedAndDeleted()
    {
        ThemedShop shop(ModelId::Tft32);
        const QString fresh = shop.source();
        const ObjectKey home = shop.scene->macro();
        const ObjectKey second = shop.addScreenNamed("Zone two");
        QVERIFY(shop.under("Screen: ZoneTwo").contains("\"Zone two\""));
        shop.addKey("Go", {20, 100, 100, 40});
        shop.apply(moveScreen(*shop.scene, second, home));
        QCOMPARE(shop.design->screens(), (std::vector{second, home}));
        shop.apply(setStartScreen(*shop.scene, second));
        QVERIFY(shop.under("Macro: Start").endsWith("#MN ZoneTwo"));
        QCOMPARE(removeScreen(*shop.scene, second).message(),
                 "Start (macro 0) still leads to ZoneTwo");
        shop.apply(setStartScreen(*shop.scene, home));
        shop.apply(moveScreen(*shop.scene, second, std::nullopt));
        shop.apply(removeScreen(*shop.scene, second));
        QCOMPARE(shop.source(), fresh);
    }

    void macrosThatPrepareOrDecorateAScreenAreNone()
    {
        const auto screensIn = [](const char *name) {
            const Workshop shop({}, projectPath(QString("resources/examples/%1/%1.kmc").arg(name)));
            QStringList names;
            for (const ObjectKey &screen : shop.design->screens())
                names.append(shop.design->nameOf(screen));
            return names.join(' ');
        };
        QCOMPARE(screensIn("coffee"), "Home Brew");
        QCOMPARE(screensIn("greenhouse"), "Overview TabWatering TabNotes");
    }

    void aMoveThatWouldChangeACommandIsRefused()
    {
        const Workshop shop(
            "eDIP240-7\nx = 1\nMacro: 1\n#DL\n#GP x,0\nx = 2\nMacro: 2\n#DL\n#GP x,0\n");
        QVERIFY(shop.tried(moveScreen(*shop.scene, {ObjectKind::Macro, 1}, std::nullopt))
                    .message()
                    .contains("would change macro 1"));
    }

    void aBarAtTheTopIsRuledOffBelow()
    {
        const Folder folder;
        putFile(folder.path(),
                contentsOf(projectPath("tests/cases/strangers/canvas/bar-at-top.kmc")));
        Workshop shop({}, folder.path());
        shop.apply(setNavigationBar(*shop.scene, navigationItems(*shop.scene)));
        shop.apply(moveBy(*shop.scene, groupOf(*shop.scene, *shop.object(0)), {0, -480}));
        shop.apply(addTheme(*shop.scene, stockThemes(*shop.build->model).front()));
        shop.apply(setNavigationBar(*shop.scene, navigationItems(*shop.scene)));
        QVERIFY(shop.text().contains("#RF 0,0, 799,79, Surface\n    #GD 0,80, 799,80\n"));
    }

    void aSmallDialAtTheTopKeepsItsReadingOnTheScreen()
    {
        ThemedShop shop;
        const SceneObject &dial = shop.add(NewObject::Dial, {100, 0, 30, 30});
        QCOMPARE(shop.scene->stepWith(dial, CommandId::ShowInstrumentValue)->command().number(2),
                 0);
    }
};

EDIP_SUITE(StructureTest);
#include "StructureTest.moc"
