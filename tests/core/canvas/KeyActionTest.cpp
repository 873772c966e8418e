#include "canvas/Restructure.h"
#include "canvas/actions/KeyActions.h"
#include "canvas/screens/Parts.h"
#include "design/ScreenMacros.h"
#include "language/KnownLanguages.h"
#include "support/ThemedShop.h"
#include "texts/editing/TextEditing.h"

using namespace edip;
using namespace edip::test;

/// What keys do, as text in, text out, and on the display.
class KeyActionTest : public QObject
{
    Q_OBJECT

private slots:
    void aKeyTakesSeveralActionsAndLosesThemAgain()
    {
        ThemedShop shop;
        shop.add(NewObject::Bargraph, {20, 200, 300, 30});
        shop.add(NewObject::Switch, {20, 250, 78, 45});
        shop.addKey("Eco", {20, 100, 200, 60});
        const QString without = shop.source();
        for (const KeyAction &action :
             possibleActions(*shop.scene, shop.selected(), KeyTrigger::Main))
            shop.apply(
                putAction(*shop.scene, shop.selected(), KeyTrigger::Main, std::nullopt, action));
        shop.apply(putAction(*shop.scene, shop.selected(), KeyTrigger::Main, 1,
                             {.kind = KeyAction::Kind::SendText, .text = "a;\"b"}));
        QCOMPARE(shop.under("TouchMacro: EcoKey"), "#SB 27,\"A\",1, EcoKey\n#SB 'a;\"b'\n#BA "
                                                   "Bar1,0\n#AP Switch1,1\n#YW 1,1\n#YS 2\n#YH 30");
        QCOMPARE(actionsOf(*shop.scene, shop.selected(), KeyTrigger::Main).at(1).text, "a;\"b");

        Finger finger(*shop.build);
        finger.tap({100, 130});
        QCOMPARE(finger.takeReplies(), hex("1B 41 01 03") + "a;\"b");
        QCOMPARE(finger.display.machine().bargraphs.at(1).value, 0);
        while (actionOf(*shop.scene, shop.selected()))
            shop.apply(removeAction(*shop.scene, shop.selected(), KeyTrigger::Main, 0));
        QCOMPARE(shop.source(), without);
    }

    void aSwitchHasActionsForOnAndForOff()
    {
        ThemedShop shop(ModelId::Edip240);
        shop.add(NewObject::Switch, {20, 50, 80, 24});
        for (const KeyTrigger trigger : {KeyTrigger::Main, KeyTrigger::TurnedOff})
            shop.apply(putAction(*shop.scene, shop.selected(), trigger, std::nullopt,
                                 {KeyAction::Kind::SetOutput, 2, trigger == KeyTrigger::Main}));
        QCOMPARE(shop.under("TouchMacro: Switch1") + ' ' + shop.under("TouchMacro: Switch1Off"),
                 "#YW 2,1 #YW 2,0");
    }

    void aDestinationCanBeTakenAwayAgain()
    {
        ThemedShop shop;
        const ObjectKey home = shop.scene->macro();
        shop.addScreenNamed("Other");
        shop.addKey("Leave", {20, 100, 200, 60});
        const QString without = shop.source();
        shop.apply(setDestination(*shop.scene, shop.selected(), {Destination::Kind::Screen, home}));
        QCOMPARE(shop.under("TouchMacro: LeaveKey"), "#MN Home");
        shop.apply(setDestination(*shop.scene, shop.selected(), {}));
        QCOMPARE(shop.source(), without);
    }

    void aFirstScreenThatDoesNotClearIsOfferedAndThenClears()
    {
        Workshop shop("eDIP240-7\nPowerOnMacro:\n#MN 1\nMacro: 1\n#TA\n#GP 1,1\nMacro: 2\n#DL\n#AT "
                      "0,0,20,20, 7,0, \"\"\n");
        QCOMPARE(shop.design->screens().size(), 2);
        shop.show({ObjectKind::Macro, 2});
        QCOMPARE(shop.apply(setDestination(*shop.scene, shop.select(0),
                                           {Destination::Kind::Screen, {ObjectKind::Macro, 1}}),
                            "Macro: 1"),
                 "#AL 0,0\n#DL\n#TA\n#GP 1,1\nMacro: 2\n#DL\n#AT 0,0,20,20, 7,0, "
                 "\"\"\n\nTouchMacro: 7\n#MN 1\n");
    }

    void aBackKeyKeepsItsWayThroughCutAndPaste()
    {
        ThemedShop shop;
        shop.addScreenNamed("Setup");
        shop.addKey("Leave", {10, 90, 78, 36});
        shop.apply(setDestination(*shop.scene, shop.selected(), {Destination::Kind::Back}));
        const Snippet snippet = copyOf(*shop.scene, {&shop.selected()});
        shop.apply(cutSelection(*shop.scene, {&shop.selected()}));
        shop.apply(paste(*shop.scene, snippet, {}));
        QCOMPARE(shop.under("TouchMacro: LeaveKey"), "#MN Home ; the way back");
    }

    void goingBackFindsTheScreenThatLedThere()
    {
        for (const ModelId model : {ModelId::Edip240, ModelId::Tft70}) {
            ThemedShop shop(model);
            const ObjectKey home = shop.scene->macro();
            const ObjectKey setup = shop.addScreenNamed("Setup");
            const ObjectKey help = shop.addScreenNamed("Help");
            const auto link = [&shop](const ObjectKey &from, int left, const Destination &to) {
                shop.show(from);
                shop.addKey("K" + QString::number(from.number) + QString::number(left),
                            {left, 90, 78, 36});
                shop.apply(setDestination(*shop.scene, shop.selected(), to));
            };
            link(help, 0, {Destination::Kind::Back});
            link(setup, 0, {Destination::Kind::Back});
            link(setup, 160, {Destination::Kind::Screen, help});
            link(home, 80, {Destination::Kind::Screen, setup});
            QCOMPARE(shop.under("TouchMacro: K30Key"), "#MN Setup ; the way back");

            link(home, 160, {Destination::Kind::Screen, help});
            QCOMPARE(shop.under("TouchMacro: K30Key"), "#MZ 4,1 ; the way back");
            QCOMPARE(problemsOf(*shop.build), QStringList());
            Finger finger(*shop.build);
            for (const auto &[left, screen] : {std::pair(160, help),
                                               {0, home},
                                               {80, setup},
                                               {160, help},
                                               {0, setup},
                                               {160, help},
                                               {0, setup},
                                               {0, home}}) {
                finger.tap({left + 30, 110});
                QVERIFY(finger.display.hardcopy() == shop.pictureOf(screen));
            }
            shop.apply(setDestination(*shop.scene, shop.selected(), {}));
            QCOMPARE(shop.under("TouchMacro: K30Key"), "#MN Setup ; the way back");
            QVERIFY(!shop.source().contains("#MD") && !shop.source().contains("ProcessMacro"));
        }
    }

    void aKeyChangesTheLanguageAndALabelChangesOnlyOnItsPage()
    {
        ThemedShop shop;
        shop.apply(Change{addLanguage(*shop.design, *languageNamed("Russian"),
                                      languageNamed("English"), std::nullopt)
                              ->change.edits});
        shop.addKey("Русский", {20, 100, 200, 60});
        const std::vector<KeyAction> possible =
            possibleActions(*shop.scene, shop.selected(), KeyTrigger::Main);
        shop.apply(putAction(
            *shop.scene, shop.selected(), KeyTrigger::Main, std::nullopt,
            *std::ranges::find(possible, KeyAction::Kind::ChangeLanguage, &KeyAction::kind)));
        QCOMPARE(shop.under("TouchMacro: RusskiyKey"), "#MK Russian\n#MN Home");

        // One label is in the table by now, and the other is still a literal.
        shop.addKey("Stop", {20, 200, 200, 60});
        const Raster english = shop.scene->picture();
        for (const auto &[index, text] : {std::pair(0, "Дом"), {2, "Стоп"}}) {
            const Scene russian = sceneOf(shop.design, shop.scene->macro(), 1);
            shop.apply(setLabel(russian, russian.mainStep(russian.objects().at(index)), {text}));
            const Scene changed = sceneOf(shop.design, shop.scene->macro(), 1);
            QCOMPARE(labelOf(changed, changed.mainStep(changed.objects().at(index))).text, text);
        }
        QVERIFY(shop.scene->picture() == english);
        Finger finger(*shop.build);
        finger.tap({100, 130});
        QVERIFY(finger.display.hardcopy()
                == sceneOf(shop.design, shop.scene->macro(), 1).picture());
    }

    void aRadioGroupShowsTheLanguageInForce()
    {
        ThemedShop shop;
        shop.apply(Change{addLanguage(*shop.design, *languageNamed("Russian"),
                                      languageNamed("English"), std::nullopt)
                              ->change.edits});
        shop.add(NewObject::RadioGroup, {20, 100, 600, 60});
        for (const int page : {1, 0})
            shop.apply(putAction(*shop.scene, shop.select(2 + page), KeyTrigger::Main, std::nullopt,
                                 {KeyAction::Kind::ChangeLanguage, 0, page}));
        QCOMPARE(problemsOf(*shop.build), QStringList());
        QCOMPARE(shop.under("Macro: MarkLanguage[English]"),
                 "#AP EnglishSwitch,1\nMacro: MarkLanguage[Russian]\n#AP RussianSwitch,1");
        Finger finger(*shop.build);
        for (const int index : {2, 1}) {
            finger.tap({120 + 200 * index, 130});
            for (int other = 0; other < 3; ++other)
                QCOMPARE(finger.display.machine().touch.areas()[other].isOn, other == index);
        }
    }
};

EDIP_SUITE(KeyActionTest);
#include "KeyActionTest.moc"
