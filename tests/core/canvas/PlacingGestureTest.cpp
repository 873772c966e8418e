#include "canvas/Reshape.h"
#include "canvas/Restructure.h"
#include "canvas/parts/Placings.h"
#include "canvas/properties/Fields.h"
#include "canvas/screens/Parts.h"
#include "canvas/values/States.h"
#include "design/scene/Pointing.h"
#include "language/KnownLanguages.h"
#include "support/Hosted.h"
#include "support/Suite.h"
#include "support/ThemedShop.h"
#include "texts/editing/TextEditing.h"

using namespace edip;
using namespace edip::test;

namespace {

struct PartShop : ThemedShop {
    explicit PartShop(ModelId model = ModelId::Tft43)
        : ThemedShop(model)
    {}

    Objects chosen() const { return scene->objectsWith(selection); }

    Field field(const QString &name) const
    {
        const Fields fields = fieldsOf(*scene, chosen());
        const auto found = std::ranges::find(fields, name, &Field::name);
        return found != fields.end() ? *found
                                     : throw std::runtime_error("no field " + name.toStdString());
    }

    /// Types into a field of the selection, or picks the option with that text.
    void set(const QString &name, const QString &text = {})
    {
        const Field own = field(name);
        const auto option = std::ranges::find(own.options, text, &FieldOption::text);
        if (!own.options.empty() && option == own.options.end())
            throw std::runtime_error("no option " + text.toStdString());
        apply(own.change(*scene, chosen(),
                         {own.options.empty() ? text.toInt() : option->value, text}));
    }

    const SceneObject &pick(QPoint point)
    {
        selection = {objectUnder(*scene, point, 0)->id};
        return selected();
    }

    /// A panel that leads to the screen Detail, with a title, a read-out and a lamp.
    void makeTile()
    {
        const ObjectKey home = scene->macro();
        addScreenNamed("Detail");
        show(home);
        add(NewObject::Border, {10, 50, 220, 100});
        set("pressable", "Yes");
        set("destination", "Detail");
        add(NewObject::Text, {20, 60, 1, 1});
        set("ZL.label", "Zone 1");
        add(NewObject::ReadOut, {20, 90, 150, 50});
        set("name", "Heat");
        add(NewObject::Lamp, {200, 60, 16, 16});
        set("name", "State");
        selection = idsOf(objectsInside(*scene, {5, 45, 240, 120}));
        apply(makePart(*scene, chosen()));
        set("name", "Tile");
    }
};

} // namespace

class PlacingGestureTest : public QObject
{
    Q_OBJECT

private slots:
    void makePartTurnsTextsAndValuesIntoParameters()
    {
        PartShop shop;
        shop.makeTile();
        QCOMPARE(shop.addedTo("Home"), "#ZF BodyFont\nPlace: Tile, 10,50, \"Zone 1\", Heat, State");
        QCOMPARE(shop.under("Part: Tile, !Zone!, Heat, State"), R"(#RR 0,0, 219,99
OnPress: DetailKey
#ZL 10,10, !Zone!
#ZF HugeFont
ReadOut: 10,40, 159,89, Heat
#ZF BodyFont
#RE Pill,0
Lamp: 190,10, 205,25, State, Muted, Seagreen, Warning
#RE Rounded,0)");
        QCOMPARE(shop.under("TouchMacro: DetailKey"), "#MN Detail");
        QVERIFY(shop.source().indexOf("TouchMacro:") > shop.source().indexOf("Part:"));
    }

    void repeatingMakesASetThatATileChoosesFrom()
    {
        PartShop shop;
        shop.makeTile();
        shop.set("repeat", "4");
        QCOMPARE(shop.under("; Values"), "Value: Zone, \"1\", 1, 4\nValue: Heat(Zone), "
                                         "\"--.-\"\nValue: State(Zone), \"Off|On|Fault\"");
        QVERIFY(shop.source().contains("Place: Tile, 238,158, \"Zone 4\", Heat(4), State(4)"));
        QVERIFY(!diagnosticsText(*shop.build).contains("warning"));

        Hosted panel{PanelProject(*shop.build)};
        QCOMPARE(panel.run("touch 20 200\nexpect-value Zone 3"), "");

        // What is added later can differ as well.
        shop.apply(openPlacing(*shop.scene, shop.pick({250, 60})));
        shop.add(NewObject::ReadOut, {400, 120, 50, 22});
        shop.set("name", "Goal");
        shop.set("makeParameters");
        QVERIFY(shop.source().contains("ReadOut: 162,70, 211,91, Goal"));
        QVERIFY(shop.source().contains("\"Zone 3\", Heat(3), State(3), Goal(3)"));
    }

    void aPlacingShowsAnyMemberOrTheChosenOne()
    {
        PartShop shop;
        shop.makeTile();
        shop.set("repeat", "4");
        shop.set("repeat", "2");
        QCOMPARE(shop.source().count("Place:"), 2);
        shop.pick({250, 60});
        shop.set("argument1", "Heat(4)");
        QVERIFY(shop.source().contains("\"Zone 2\", Heat(4), State(4)"));
        shop.set("argument1", "Heat");
        QVERIFY(shop.source().contains("\"Zone 2\", Heat, State\n"));
        Hosted panel{PanelProject(*shop.build)};
        QCOMPARE(panel.run("set Zone 3\ntouch 250 60\nexpect-value Zone 3"), "");

        shop.apply(openPlacing(*shop.scene, shop.pick({20, 145})));
        shop.pick({208, 68});
        shop.set("name", "Phase(1)");
        QVERIFY(shop.source().contains("Value: Phase(Zone)"));
    }

    void keysInALaterPlacingAreBoundAndDeleted()
    {
        PartShop shop;
        shop.makeTile();
        shop.set("repeat", "2");
        QVERIFY(!setPressable(*shop.scene, shop.pick({250, 60}), true)); // Its panel is a key.

        shop.apply(openPlacing(*shop.scene, shop.selected()));
        shop.add(NewObject::Switch, {400, 110, 50, 30});
        shop.set("value", "New value");
        QVERIFY2(shop.source().contains("BindSwitch: Switch1,"), qPrintable(shop.source()));

        shop.pick({242, 145});
        shop.apply(removeSelection(*shop.scene, shop.chosen()));
        QVERIFY2(!shop.source().contains("TouchMacro:"), qPrintable(shop.source()));
    }

    void anEditInOnePlacingShowsInAll()
    {
        PartShop shop;
        shop.makeTile();
        shop.set("repeat", "4");
        shop.apply(openPlacing(*shop.scene, shop.pick({250, 170})));
        const SceneObject &lamp = shop.pick({435, 175});
        QCOMPARE(lamp.type, ObjectType::Lamp);
        Reshape drag(*shop.scene);
        drag.move(lamp, {0, 60});
        const Raster preview = drag.picture();
        shop.apply(moveBy(*shop.scene, {&lamp}, {0, 60}));
        QVERIFY(shop.source().contains("Lamp: 190,70, 205,85,"));
        QVERIFY(shop.shows({207, 127}, shop.rgb("Muted")));
        QVERIFY(preview == shop.scene->picture());

        // A text that is a parameter changes for this placing alone.
        shop.pick({252, 175});
        shop.set("ZL.label", "Floor");
        QVERIFY(shop.source().contains("\"Floor\", Heat(4)")
                && shop.source().contains("\"Zone 3\", Heat(3)"));
    }

    void aPlacingMovesCopiesAndDissolvesAsOne()
    {
        PartShop shop;
        shop.makeTile();
        Reshape drag(*shop.scene);
        drag.move(shop.selected(), {-5, 7});
        const Raster preview = drag.picture();
        shop.apply(moveBy(*shop.scene, shop.chosen(), {-5, 7}));
        QVERIFY(preview == shop.scene->picture());
        shop.apply(paste(*shop.scene, copyOf(*shop.scene, shop.chosen()), {230, 0}));
        shop.set("argument0", "Other");
        QVERIFY(shop.source().contains("Place: Tile, 235,57, \"Other\", Heat, State"));

        const Raster before = shop.scene->picture();
        for (const QPoint point : {QPoint(240, 150), QPoint(10, 150)}) {
            shop.pick(point + QPoint(9, 0));
            shop.apply(dissolvePart(*shop.scene, shop.chosen()));
            QVERIFY(before == shop.scene->picture());
            Finger finger(*shop.build);
            finger.tap(point);
            QVERIFY(finger.display.hardcopy()
                    == shop.pictureOf({ObjectKind::Macro, shop.constant("Detail")}));
        }
        QVERIFY(!shop.source().contains("Part:"));
    }

    void placingsNest()
    {
        PartShop shop;
        shop.makeTile();
        shop.set("repeat", "2");
        const Raster before = shop.scene->picture();
        shop.selection = idsOf(objectsInside(*shop.scene, {5, 45, 470, 120}));
        shop.apply(makePart(*shop.scene, shop.chosen()));
        QVERIFY(before == shop.scene->picture());
        QVERIFY(shop.source().contains("Place: Tile, 228,0, \"Zone 2\", Heat2, State2"));
        shop.apply(openPlacing(*shop.scene, shop.selected()));
        QCOMPARE(shop.tried(placePart(*shop.scene, shop.scene->target())).message(),
                 "a part cannot lie in itself");
    }

    void eachPlacingsTextIsTranslated()
    {
        PartShop shop;
        shop.makeTile();
        shop.set("repeat", "2");
        shop.apply(addLanguage(*shop.design, *languageNamed("German"), languageNamed("English"), {})
                       ->change);
        QVERIFY2(shop.source().contains("Place: Tile, 238,50, Say,Zone2Text, Heat(2)"),
                 qPrintable(shop.source()));
        shop.scene = std::make_shared<Scene>(sceneOf(shop.design, shop.scene->macro(), 1));
        shop.pick({250, 60});
        QCOMPARE(shop.field("argument0").value.text, "Zone 2");
        shop.set("argument0", "Boden");
        QVERIFY(
            shop.source().contains(QRegularExpression(R"(String: Zone2Text\[German\], +"Boden")")));
    }

    void anObjectFollowsValues()
    {
        PartShop shop;
        shop.addKey("Start", {10, 100, 100, 40});
        shop.set("enabled", "New value");
        shop.set("enabled.name", "Door");
        shop.set("visible", "Door");
        shop.set("visible", "Always");
        QCOMPARE(
            shop.addedTo("Home"),
            "#ZF BodyFont\nDisableIf: Door\n#AT 10,100, 109,139, StartKey,0, \"CStart\"\nEndIf:");

        const QString source = shop.source();
        const Raster enabled = shop.scene->picture();
        shop.set("shown.Door", "on");
        QCOMPARE(shop.source(), source);
        Hosted panel{PanelProject(*shop.build)};
        QCOMPARE(panel.run("set Door on"), "");
        QVERIFY(shop.scene->picture() == panel.display.hardcopy()
                && shop.scene->picture() != enabled);

        shop.apply(paste(*shop.scene, copyOf(*shop.scene, shop.chosen()), {0, 50}));
        QCOMPARE(shop.source().count("EndIf"), 2);
        shop.apply(remove(*shop.scene, shop.chosen()));
        QCOMPARE(shop.source(), source);

        shop.add(NewObject::Border, {200, 100, 100, 40});
        shop.set("follows", "Door");
        QVERIFY(shop.source().contains("ColourBy: Door, Surface,Warning"));
        QVERIFY(shop.shows({250, 120}, shop.rgb("Warning")));
    }

    void aSwitchsTextStandsBesideIt()
    {
        PartShop shop;
        shop.add(NewObject::Switch, {10, 100, 52, 28});
        const Raster bare = shop.scene->picture();
        shop.set("caption", "Pump");
        QVERIFY(shop.source().contains("Caption: \"Pump\""));
        QCOMPARE(shop.scene->nameOf(shop.selected()), "PumpSwitch");
        QVERIFY(bare.copy({0, 90, 64, 50}) == shop.scene->picture().copy({0, 90, 64, 50}));
        QCOMPARE(shop.pick({80, 114}).type, ObjectType::Switch);
        shop.set("caption", "");
        QVERIFY(bare == shop.scene->picture());
    }
};

EDIP_SUITE(PlacingGestureTest);

#include "PlacingGestureTest.moc"
