#include "canvas/Restructure.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/objects/MenuContents.h"
#include "language/KnownLanguages.h"
#include "support/ThemedShop.h"
#include "texts/editing/TextEditing.h"

using namespace edip;
using namespace edip::test;

namespace {

const QString TwoMenus = "eDIPTFT70-A\nMacro: 1\n#DL\n#AM 0,0, 99,29, 0,0, 1, \"UCMenu|One|Two\"\n"
                         "#AM 0,50, 99,79, 0,0, 3, \"UCMore|Six\"\nMenuMacro: 1\n#YS 2\n";

void showPage(Workshop &shop, int page)
{
    shop.scene = std::make_shared<Scene>(sceneOf(shop.design, shop.scene->macro(), page));
}

QString menuOnPage(const Workshop &shop, int object, int page)
{
    const Scene scene = sceneOf(shop.design, shop.scene->macro(), page);
    const MenuContents contents = menuContentsOf(scene, scene.objects().at(object)).value();
    return contents.title + ": " + contents.items.join(", ");
}

} // namespace

class MenuGestureTest : public QObject
{
    Q_OBJECT

private slots:
    void theLabelIsTheTitleAlone()
    {
        Workshop shop(TwoMenus);
        QCOMPARE(kindOf(*shop.object(0)).label(*shop.scene, *shop.object(0))->text, "Menu");
        shop.apply(kindOf(*shop.object(0)).relabel(*shop.scene, shop.select(0), {"Unit"}));
        QVERIFY(shop.apply(setMenuOpening(*shop.scene, shop.select(0), MenuOpening::Up))
                    .contains("\"OCUnit|One|Two\""));
    }

    void aBarStaysInItsItem()
    {
        Workshop shop(TwoMenus);
        const QString source =
            shop.apply(setMenuItems(*shop.scene, shop.select(0), {{"A|B", 0}, {"C:\\", 1}}));
        QVERIFY2(source.contains("1, \"UCMenu|A\\|B|C:\\\\\""), qPrintable(source));
        QCOMPARE(menuOnPage(shop, 0, 0), "Menu: A|B, C:\\");
        QVERIFY(!setMenuItems(*shop.scene, shop.select(0), {}));
    }

    void macrosFollowTheirItemsToFreeCodes()
    {
        Workshop shop(TwoMenus);
        QString source =
            shop.apply(setMenuItems(*shop.scene, shop.select(0), {{"Two", 1}, {"One", 0}}));
        QVERIFY(source.contains("1, \"UCMenu|Two|One\"") && source.contains("MenuMacro: 2\n"));
        source = shop.apply(
            setMenuItems(*shop.scene, shop.select(0), {{"Two", 0}, {"One", 1}, {"Ten", {}}}));
        QVERIFY(source.contains("4, \"UCMenu|Two|One|Ten\"") && source.contains("MenuMacro: 5\n"));
        source = shop.apply(setMenuItems(*shop.scene, shop.select(0), {{"Two", 0}, {"Ten", 2}}));
        QVERIFY(source.contains("4, \"UCMenu|Two|Ten\"") && source.contains("MenuMacro: 6\n"));
    }

    void aMacroOfTwoMenusIsNotMoved()
    {
        Workshop shop(QString(TwoMenus).replace("0,0, 3,", "0,0, 1,"));
        QVERIFY(setMenuItems(*shop.scene, shop.select(0), {{"Two", 1}, {"One", 0}})
                    .message()
                    .contains("used elsewhere"));
    }

    void lettersInAStoredStringAreNoPartOfTheTitle()
    {
        for (const int inCommand : {0, 1, 2}) {
            const QString letters = "UC";
            Workshop shop(
                QString("eDIPTFT70-A\nString: 1, \"%1Menu|One\"\nMacro: 1\n#DL\n#ST 1\n#AM 0,0, "
                        "99,29, 0,0, 1, %2 1,1\n")
                    .arg(letters.mid(inCommand),
                         inCommand == 0 ? QString() : '"' + letters.left(inCommand) + "\","));
            QCOMPARE(menuOnPage(shop, 0, 0), "Menu: One");
            shop.apply(setMenuTitle(*shop.scene, shop.select(0), "Load"));
            shop.apply(setMenuOpening(*shop.scene, shop.select(0), MenuOpening::Right));
            QCOMPARE(menuOnPage(shop, 0, 0), "Load: One");
            QCOMPARE(menuContentsOf(*shop.scene, *shop.object(0))->opening, MenuOpening::Right);
        }
    }

    void itemsMoveInAllLanguagesAndOnlyInThisMenu()
    {
        ThemedShop shop;
        shop.add(NewObject::Menu, {20, 100, 200, 60});
        shop.apply(Change{addLanguage(*shop.design, *languageNamed("German"),
                                      languageNamed("English"), std::nullopt)
                              ->change.edits});
        showPage(shop, 1);
        shop.apply(
            setMenuItems(*shop.scene, shop.select(1), {{"Eins", 0}, {"Zwei", 1}, {"Drei", 2}}));
        QCOMPARE(menuOnPage(shop, 1, 0), "Menu: One, Two, Three");
        shop.apply(paste(*shop.scene, copyOf(*shop.scene, {shop.object(1)}), {300, 0}));

        shop.apply(
            setMenuItems(*shop.scene, shop.select(1), {{"Three", 2}, {"One", 0}, {"A|B", {}}}));
        QCOMPARE(menuOnPage(shop, 1, 0), "Menu: Three, One, A|B");
        QCOMPARE(menuOnPage(shop, 1, 1), "Menu: Drei, Eins, A|B");
        QCOMPARE(menuOnPage(shop, 2, 1), "Menu: Eins, Zwei, Drei");

        showPage(shop, 1);
        shop.apply(setMenuItems(*shop.scene, shop.select(1), {{"Eins", 1}}));
        QCOMPARE(menuOnPage(shop, 1, 0), "Menu: One");
        QCOMPARE(menuOnPage(shop, 1, 1), "Menu: Eins");
    }
};

EDIP_SUITE(MenuGestureTest);
#include "MenuGestureTest.moc"
