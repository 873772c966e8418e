#include "canvas/Restructure.h"
#include "canvas/pictures/KeyIcons.h"
#include "canvas/screens/NavigationBar.h"
#include "language/KnownLanguages.h"
#include "support/ThemedShop.h"
#include "texts/editing/TextEditing.h"

using namespace edip;
using namespace edip::test;

namespace {

constexpr ObjectKey HomeScreen{ObjectKind::Macro, 1};

void addGerman(Workshop &shop)
{
    shop.apply(Change{
        addLanguage(*shop.design, *languageNamed("German"), languageNamed("English"), std::nullopt)
            ->change.edits});
}

void relabel(Workshop &shop, int object, int page, const QString &text)
{
    shop.scene = std::make_shared<Scene>(sceneOf(shop.design, shop.scene->macro(), page));
    shop.apply(setLabel(*shop.scene, shop.scene->mainStep(shop.select(object)), {text}));
}

/// As "English/German" for each object.
QStringList labelsOn(const Workshop &shop, const ObjectKey &screen)
{
    const Scene english = sceneOf(shop.design, screen, 0);
    const Scene german = sceneOf(shop.design, screen, 1);
    QStringList labels;
    for (const SceneObject &object : english.objects())
        labels.append(labelOf(english, english.mainStep(object)).text + '/'
                      + labelOf(german, german.mainStep(object)).text);
    return labels;
}

} // namespace

class RelabellingTest : public QObject
{
    Q_OBJECT

private slots:
    void aDuplicateGetsItsOwnText()
    {
        ThemedShop shop;
        shop.addKey("Pump", {20, 100, 200, 60});
        addGerman(shop);
        relabel(shop, 1, 1, "Pumpe");
        for (const int shift : {100, 200})
            shop.apply(paste(*shop.scene, copyOf(*shop.scene, {shop.object(1)}), {0, shift}));
        relabel(shop, 2, 0, "Light");
        relabel(shop, 3, 1, "Lüfter");
        QCOMPARE(labelsOn(shop, HomeScreen),
                 QStringList({"Home/Home", "Pump/Pumpe", "Light/Light", "Pump/Lüfter"}));
        QCOMPARE(problemsOf(*shop.build), QStringList());

        // A text that one label has to itself changes in its place.
        const qsizetype strings = shop.source().count("String:");
        relabel(shop, 1, 0, "Pump 1");
        QCOMPARE(labelsOn(shop, HomeScreen).at(1), "Pump 1/Pumpe");
        QCOMPARE(shop.source().count("String:"), strings);
    }

    void aDuplicatedScreenGetsItsOwnTexts()
    {
        for (const int page : {0, 1}) {
            ThemedShop shop;
            shop.apply(addScreen(*shop.design, HomeScreen));
            addGerman(shop);
            relabel(shop, 0, page, "Cellar");
            QCOMPARE(labelsOn(shop, HomeScreen), QStringList("Home/Home"));
            QCOMPARE(labelsOn(shop, shop.scene->macro()),
                     QStringList(page == 0 ? "Cellar/Cellar" : "Home/Cellar"));
        }
    }

    void aLiteralIsTranslatedWithoutItsEquals()
    {
        ThemedShop shop;
        addGerman(shop);
        shop.addKey("Home", {20, 100, 200, 60});
        shop.addKey("Home", {20, 200, 200, 60});
        relabel(shop, 2, 1, "Start");
        QCOMPARE(labelsOn(shop, HomeScreen), QStringList({"Home/Home", "Home/Home", "Home/Start"}));
    }

    void aKeyKeepsTheAlignmentThatItsStringGaveIt()
    {
        Workshop shop("eDIPTFT32-A\nString: 20, \"LStop\"\nString: 20[1], "
                      "\"LHalt\"\nPowerOnMacro:\n#ST 1\n#MN 1\nMacro: 1\n#DL\n"
                      "#AT 0,0,99,30, 1,0, 1,20\n#AT 0,40,99,70, 2,0, 1,20\n");
        relabel(shop, 1, 1, "Ruhe");
        QCOMPARE(labelsOn(shop, HomeScreen), QStringList({"LStop/LHalt", "Stop/Ruhe"}));
        QVERIFY(shop.scene->mainStep(*shop.object(1)).command().data.startsWith('L'));
    }

    void aRenamedScreenKeepsOneTextForItsTitleAndItsKey()
    {
        ThemedShop shop(ModelId::Tft32);
        shop.apply(setNavigationBar(*shop.scene, navigationItems(*shop.scene)));
        addGerman(shop);
        shop.apply(setName(*shop.scene, HomeScreen, "Hall"));
        QCOMPARE(shop.source().count("\"Hall\""), 1);
        QVERIFY(!shop.source().contains("\"Home\""));
    }

    void aMenuKeepsItsLettersAndItsCopyGetsOtherCodes()
    {
        for (const bool hasLanguages : {false, true}) {
            ThemedShop shop;
            shop.add(NewObject::Menu, {20, 100, 200, 60});
            if (hasLanguages)
                addGerman(shop);
            shop.apply(paste(*shop.scene, copyOf(*shop.scene, {shop.object(1)}), {300, 0}));
            shop.add(NewObject::Menu, {20, 300, 200, 60});
            relabel(shop, 2, 0, "Load|Six|Ten|Two");
            QCOMPARE(labelsOn(shop, HomeScreen).mid(1, 2),
                     QStringList({"Menu|One|Two|Three/Menu|One|Two|Three",
                                  "Load|Six|Ten|Two/Load|Six|Ten|Two"}));
            for (const int menu : {1, 2, 3}) {
                const Command &command = shop.scene->mainStep(*shop.object(menu)).command();
                QVERIFY(command.data.startsWith("UC"));
                QCOMPARE(command.number(6), 3 * menu - 2);
            }
        }
    }

    void pastingAWholeScreenPutsNoDeadBarOverTheRealOne()
    {
        ThemedShop shop;
        shop.apply(setNavigationBar(*shop.scene, navigationItems(*shop.scene)));
        shop.addKey("Pump", {20, 100, 200, 60});
        Objects all;
        for (const SceneObject &object : shop.scene->objects())
            all.push_back(&object);
        const Snippet copied = copyOf(*shop.scene, all);
        shop.apply(addScreen(*shop.design, std::nullopt));
        const std::size_t before = shop.scene->objects().size();
        shop.apply(paste(*shop.scene, copied, {}));
        QCOMPARE(shop.scene->objects().size(), before + 2); // The title and the key.
    }

    void noLabelLeavesAWarningAboutItsFirstLetter()
    {
        for (const char *icon : {"", "eco"}) {
            ThemedShop shop;
            shop.add(NewObject::Key, {20, 100, 200, 100});
            shop.apply(setKeyIcon(*shop.scene, shop.selected(), icon));
            for (const QString text : {"", "Left", "pump", "", "Reset"}) {
                relabel(shop, 1, 0, text);
                QCOMPARE(problemsOf(*shop.build), QStringList());
                QCOMPARE(labelOf(*shop.scene, shop.scene->mainStep(shop.selected())).text, text);
            }
            shop.apply(setKeyIcon(*shop.scene, shop.selected(), {}));
            QVERIFY(shop.source().contains("\"CReset\""));
            relabel(shop, 1, 0, "pump");
            shop.apply(
                setAlignment(*shop.scene, shop.scene->mainStep(shop.selected()), Alignment::Left));
            QVERIFY(shop.source().contains("\"Lpump\""));
            shop.apply(setNavigationBar(*shop.scene, {{HomeScreen, "", ""}}));
            QCOMPARE(problemsOf(*shop.build), QStringList());
        }
    }
};

EDIP_SUITE(RelabellingTest);
#include "RelabellingTest.moc"
