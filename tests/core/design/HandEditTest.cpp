#include "canvas/Restructure.h"
#include "canvas/Tidying.h"
#include "canvas/actions/KeyActions.h"
#include "canvas/pictures/KeyIcons.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/screens/NavigationBar.h"
#include "canvas/screens/Screens.h"
#include "edit/Renaming.h"
#include "edit/Start.h"
#include "language/KnownLanguages.h"
#include "support/ThemedShop.h"
#include "texts/editing/TextEditing.h"
#include "texts/table/TextTable.h"

using namespace edip;
using namespace edip::test;

namespace {

/// In all the project's own files, as a user would with the editor's Replace.
void replaceByHand(ThemedShop &shop, const QString &pattern, const QString &text)
{
    const QHash<QString, QString> before = shop.build->sourceTexts;
    for (const auto &[file, old] : before.asKeyValueRange()) {
        if (file.startsWith(shop.folder.path()))
            shop.files.setUnsavedText(file,
                                      QString(old).replace(QRegularExpression(pattern), text));
    }
    shop.rebuild();
    shop.show(shop.scene->macro());
    if (shop.build->sourceTexts == before)
        throw std::runtime_error("nothing matches " + pattern.toStdString());
}

QString roleWarningsOf(const CompileResult &build)
{
    QStringList messages;
    for (const Diagnostic &each : build.diagnostics) {
        if (each.warning == Warning::IncompleteRole)
            messages.append(each.message);
    }
    return messages.join('\n');
}

Result<TextEdits> renamedWithF2(const Workshop &shop, const QString &name)
{
    const SourceLocation &place = shop.design->lines().definitionOf(name)->location;
    return renameAt(*shop.build, {place.file, place.line, place.range.start}, "Other");
}

constexpr ObjectKey macroNumbered(int number)
{
    return {ObjectKind::Macro, number};
}

} // namespace

/// Each comment, name and path by which something is found is edited by hand. The thing is then
/// still found, or a warning names what it lacks.
class HandEditTest : public QObject
{
    Q_OBJECT

private slots:
    void aScreenStaysOneWhenAMacroCallsItAndThenDraws()
    {
        const QString alarm = "Macro: 9\n#MN 2\n#ZL 0,0,\"Alarm\"\n";
        const Workshop led("eDIP240-7\nMacro: 1\n#DL\n#AT 0,0,9,9,1,0,\"\"\nTouchMacro: 1\n#MN "
                           "2\nMacro: 2\n#DL\n#GP 1,1\n"
                           + alarm);
        QCOMPARE(led.design->screens(),
                 (std::vector{macroNumbered(1), macroNumbered(2), macroNumbered(9)}));

        // No key leads to this one yet.
        ThemedShop shop;
        shop.beginAsReleased();
        shop.addScreenNamed("Settings");
        replaceByHand(shop, "Macro: Settings", alarm + "Macro: Settings");
        QVERIFY(shop.design->isScreen(macroNumbered(2)) && shop.design->isScreen(macroNumbered(9)));

        // What only ever prepares a screen is still none.
        const Workshop framed("eDIP240-7\nMacro: 2\n#DL\n#GR 0,0,9,9\n" + alarm);
        QCOMPARE(framed.design->screens(), std::vector{macroNumbered(9)});
    }

    void theFirstScreenIsTheOneThatPowerOnLeaves_data()
    {
        QTest::addColumn<QString>("start");
        QTest::newRow("a call") << "#MN 1";
        QTest::newRow("a command after it") << "#MN 1\n#YH 50";
        QTest::newRow("a part after it") << "#MN 1\n#MN 3\n#YH 50";
        QTest::newRow("a splash screen before it") << "#MN 2\n#X 10\n#MN 1";
        QTest::newRow("through another macro") << "#MN 4\n#MN 3\n#YH 50";
    }

    void theFirstScreenIsTheOneThatPowerOnLeaves()
    {
        QFETCH(QString, start);
        Workshop shop("eDIPTFT43-A\nPowerOnMacro:\n" + start
                      + "\nMacro: 1\n#DL\n#GP 1,1\nMacro: 2\n#DL\n#GP 2,2\nMacro: 3\n#GP "
                        "3,3\nMacro: 4\n#MN 1\n");
        QCOMPARE(shop.design->firstScreen(), macroNumbered(1));
        QCOMPARE(shop.design->screens(), (std::vector{macroNumbered(1), macroNumbered(2)}));
        QCOMPARE(shop.design->parts(), std::vector{macroNumbered(3)});
        shop.apply(setStartScreen(*shop.scene, macroNumbered(2)));
        QCOMPARE(shop.design->firstScreen(), macroNumbered(2));
    }

    /// Firmware knows it as EdipScreenHome.
    void aFirstScreenNeedNotClearAfterItsBackground()
    {
        const Workshop shop(
            "eDIP240-7\nPowerOnMacro:\n#MN 1\n#MN 2\nMacro: 1\n#DL\n#GP 1,1\nMacro: 2\n#GP 2,2\n");
        QCOMPARE(shop.design->firstScreen(), macroNumbered(2));
        QCOMPARE(shop.design->screens(), (std::vector{macroNumbered(1), macroNumbered(2)}));
    }

    void eachNameOfTheThemeIsMissedAndRefusedToF2()
    {
        const QStringList fonts = {"UseTheme", "SmallFont", "BodyFont", "TitleFont", "HugeFont"};
        const QStringList colours = {"Accent", "AccentRgb", "Background", "WarningRgb", "Tab"};
        for (const ModelId model : {ModelId::Edip240, ModelId::Tft43, ModelId::Tft70}) {
            for (const QString &name : model == ModelId::Edip240 ? fonts : fonts + colours) {
                ThemedShop shop(model);
                QVERIFY(renamedWithF2(shop, name).message().contains('\'' + name + '\''));
                QVERIFY(renamedWithF2(shop, "Home"));
                replaceByHand(shop, "\\b" + name + "\\b", "Other");
                QVERIFY2(roleWarningsOf(*shop.build).startsWith("the theme lacks " + name + ';'),
                         qPrintable(name + diagnosticsText(*shop.build)));
            }
        }

        ThemedShop released;
        replaceByHand(released, "BodyFont = 31", "BodyFont = 202");
        QCOMPARE(roleWarningsOf(*released.build), "");
        replaceByHand(released, "BodyFont", "Other");
        QVERIFY(roleWarningsOf(*released.build).contains("lacks BodyFont;"));
    }

    void whatIsNoHalfThemeGetsNoWarning()
    {
        ThemedShop thrifty(ModelId::Edip240);
        replaceByHand(thrifty, "HugeFont = 15\\s+Font: HugeFont.*", "");
        QCOMPARE(problemsOf(*thrifty.build), QStringList());

        ThemedShop lowerCase;
        replaceByHand(lowerCase, "Accent", "accent");
        QVERIFY(problemsOf(*lowerCase.build).isEmpty() && lowerCase.design->theme().hasColours());

        const Workshop own("eDIPTFT43-A\nAccent = 3\nText = 8\nTitleFont = 0\nMacro: 1\n#DL\n");
        QVERIFY(roleWarningsOf(*own.build).isEmpty() && renamedWithF2(own, "Accent"));
    }

    void aRenamedNavigationBarIsMissed()
    {
        ThemedShop shop;
        shop.addScreenNamed("Settings");
        shop.apply(setNavigationBar(*shop.scene, navigationItems(*shop.scene)));
        QVERIFY(renamedWithF2(shop, "NavigationBar").message().contains("'NavigationBar'"));

        replaceByHand(shop, "HomeTab", "FirstKey");
        shop.apply(setNavigationBar(*shop.scene, navigationItems(*shop.scene)));
        QCOMPARE(problemsOf(*shop.build), QStringList());
        QCOMPARE(shop.source().count("#AK"), 2);
        QVERIFY(shop.source().contains("#AP FirstKey,1") && !shop.source().contains("HomeTab"));

        replaceByHand(shop, "NavigationBar", "Footer");
        QVERIFY(
            roleWarningsOf(*shop.build).contains("SettingsTab, but is not named NavigationBar"));
    }

    void renamedLanguageMarksAreStillKeptUp()
    {
        ThemedShop shop;
        shop.apply(addLanguage(*shop.design, *languageNamed("Russian"), languageNamed("English"),
                               std::nullopt)
                       ->change);
        shop.add(NewObject::RadioGroup, {20, 100, 600, 60});
        const auto choose = [&shop](int page) {
            shop.apply(putAction(*shop.scene, shop.select(2 + page), KeyTrigger::Main, std::nullopt,
                                 {KeyAction::Kind::ChangeLanguage, 0, page}));
        };
        choose(1);
        replaceByHand(shop, "MarkLanguage", "ShowChoice");
        choose(0);
        QVERIFY(!shop.source().contains("ShowChoice"));
        QCOMPARE(shop.source().count("#AP RussianSwitch,1"), 1);
        QCOMPARE(shop.source().count("#AP EnglishSwitch,1"), 1);

        // A macro that sets another switch for each language is the user's own.
        replaceByHand(shop, "Screen: Home",
                      "Macro: 90\n#AP 90,1\nMacro: 90[1]\n#AP 91,1\nScreen: Home\n#MN 90");
        choose(1);
        QVERIFY(shop.source().contains("#MN 90") && shop.source().contains("#AP 91,1"));
    }

    void aReadOutsCommentMayVary_data()
    {
        QTest::addColumn<QString>("comment");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("warnings");
        const auto row = [](const char *comment, const char *name, const char *warnings) {
            QTest::newRow(comment) << comment << name << warnings;
        };
        row("; read-out: Room", "Room", "off-screen");
        row(";Read-out:Room  ", "Room", "off-screen");
        row("; READ-OUT : Living room", "Living room", "off-screen");
        row("; read-out: Room ; nowarn: off-screen", "Room", "");
        row("; read-out: Room, nowarn: off-screen, cut-text", "Room", "");
        row("; nowarn: off-screen ; read-out: Room", "Room", "");
        row("; nowarn: off-screen read-out: Room", "Room", "");
        row("; readout: Room", "", "incomplete-role off-screen");
        row("; Read out: Room", "", "incomplete-role off-screen");
        row("; read-out Room", "", "incomplete-role off-screen");
        row("; read-out:", "", "incomplete-role off-screen");
        row("; nowarn: off-screen ; readout: Room", "", "incomplete-role");
        row("; this is no read-out: Room", "", "off-screen");
        row("; read out by the host", "", "off-screen");
        row("; readout label", "", "off-screen");
        row("; readout: see manual", "", "off-screen");
        row("; prose, nowarn: off-screen", "", "off-screen");
    }

    void aReadOutsCommentMayVary()
    {
        QFETCH(QString, comment);
        QFETCH(QString, name);
        QFETCH(QString, warnings);
        Workshop shop("eDIP240-7\nMacro: 1\n#DL\n#ZL 230,0,\"21.5 bar\" " + comment + '\n');
        QStringList given;
        for (const Diagnostic &each : shop.build->diagnostics)
            given.append(warningName(each.warning.value()));
        given.sort();
        QCOMPARE(given.join(' '), warnings);

        // The header, the canvas and the table of texts agree.
        QCOMPARE(shop.design->readOuts().empty() ? "" : shop.design->readOuts()[0].name, name);
        QCOMPARE(shop.scene->nameOf(*shop.object(0)), name);
        QCOMPARE(textTableOf(*shop.design).rows.empty(), !name.isEmpty());
        if (!name.isEmpty()) {
            shop.apply(setName(*shop.scene, shop.select(0), "Hall"));
            QVERIFY(shop.text().endsWith(comment.replace(name, "Hall") + '\n'));
        }
    }

    void aReadOutsCommentOnAnotherLineIsMissed()
    {
        const Workshop shop("eDIP240-7\nMacro: 1\n#RL 0,0,50,9 ; read-out: Room\n#ZL 0,0,\"1\"\n");
        QVERIFY(roleWarningsOf(*shop.build).contains("only a command that draws a text"));
    }

    void aWayBackKeepsItsRoleOrIsMissed()
    {
        const auto source = [](const QString &process, const QString &key) {
            return "eDIP240-7\nMacro: 1\n#DL\n#AT 0,0,9,9,1,0,\"\"\n#MD 4,2,1,1,0 " + process
                   + "\nTouchMacro: 1\n#MZ 4,1 " + key + '\n';
        };
        const QString mark = "; the way back";
        for (const QString &key : {QString(mark + " \t"), QString(mark + " ; nowarn: undefined"),
                                   QString("; nowarn: undefined " + mark)}) {
            const Workshop shop(source(mark, key));
            QVERIFY2(destinationOf(*shop.scene, *shop.object(0)).kind == Destination::Kind::Back,
                     qPrintable(key));
            QCOMPARE(roleWarningsOf(*shop.build), "");
        }
        for (const char *lost : {"", "; The way back", "; shows the way back"}) {
            QVERIFY(roleWarningsOf(*Workshop(source(mark, lost)).build).contains("lacks a #MZ"));
            QVERIFY(roleWarningsOf(*Workshop(source(lost, mark)).build).contains("lacks a #MD"));
        }
    }

    void noGestureCutsTheWayOfAKeyThatHasLostItsComment()
    {
        const Workshop shop("eDIP240-7\nMacro: 1\n#DL\n#AT 0,0,9,9,1,0,\"\"\n#MD 4,2,1,1,0 ; the "
                            "way back\nTouchMacro: 1\n#MZ 4,1 ; the way back (checked)\n");
        const Result<Plan> plan =
            planGesture(addScreen(*shop.design, std::nullopt), {.design = shop.design,
                                                                .files = shop.files,
                                                                .options = {.keepsIndex = true},
                                                                .scene = shop.scene});
        QVERIFY2(plan.message().startsWith("line 7 of")
                     && plan.message().endsWith("'; the way back'"),
                 qPrintable(plan.message()));
    }

    void anOwnedColourIsKnownOnlyByItsWholeComment()
    {
        for (const auto &[comment, isOwned] : {std::pair("kept while in use  ", true),
                                               {"kept while in use ; nowarn: redefinition", true},
                                               {"mine, not just kept while in use", false}}) {
            Workshop shop(QString("eDIPTFT43-A\nTomato = 17 ; %1\nMacro: 1\n#FP "
                                  "Tomato,255,99,71\n#RF 0,0,9,9,Tomato\n")
                              .arg(comment));
            shop.apply(remove(*shop.scene, {shop.object(0)}));
            QCOMPARE(shop.text().contains("Tomato"), !isOwned);
        }
    }

    void anIconKeyStaysOneObjectWhenALayerSlips()
    {
        for (const auto &[layer, slipped] :
             {std::pair("#RR 100,100, 299,219", "#RR 101,100, 300,219"),
              {"#AT 100,100, 299,219", "#AT 100,99, 299,218"},
              {"#UI (\\d+)", "#UI \\1+1"}}) {
            ThemedShop shop;
            shop.addKey("Home", {100, 100, 200, 120});
            shop.apply(setKeyIcon(*shop.scene, shop.selected(), "home"));
            replaceByHand(shop, layer, slipped);
            QCOMPARE(shop.scene->objects().size(), 2);
            QCOMPARE(iconOf(*shop.scene, *shop.object(1)), "home");

            // Without its face, the icon is a picture that happens to lie under a key.
            replaceByHand(shop, "#RR .*", "");
            QCOMPARE(shop.scene->objects().size(), 3);
        }
    }

    void iconsAndDialsAreFoundByAnySpellingOfTheirPath()
    {
        for (const char *folder : {"<\\1/", "<./\\1/", R"(<.\\1\)"}) {
            ThemedShop shop;
            shop.apply(placeIcon(*shop.scene, "home", {10, 100, 48, 48}));
            shop.add(NewObject::Dial, {200, 100, 120, 120});
            replaceByHand(shop, R"(<(icons|pictures)\\)", folder);
            QCOMPARE(iconOf(*shop.scene, *shop.object(1)), "home");
            QVERIFY(kindOf(*shop.object(2)).isScalable(*shop.scene, *shop.object(2)));
        }
    }
};

EDIP_SUITE(HandEditTest);
#include "HandEditTest.moc"
