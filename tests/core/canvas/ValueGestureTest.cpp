#include "canvas/Restructure.h"
#include "canvas/actions/KeyActions.h"
#include "canvas/properties/Fields.h"
#include "canvas/screens/NavigationBar.h"
#include "canvas/screens/Parts.h"
#include "canvas/values/Conversion.h"
#include "canvas/values/ValueLine.h"
#include "design/ScreenMacros.h"
#include "support/PanelBench.h"
#include "support/ThemedShop.h"

using namespace edip;
using namespace edip::test;

namespace {

/// What typing into a field of the selection's properties, or picking one of its options, does.
Result<Change> entering(const Workshop &shop, const QString &name, const QString &text)
{
    const Objects selection = shop.scene->objectsWith(shop.selection);
    for (const Field &field : fieldsOf(*shop.scene, selection)) {
        const auto option = std::ranges::find(field.options, text, &FieldOption::text);
        if (field.name == name && (field.options.empty() || option != field.options.end()))
            return field.change(*shop.scene, selection,
                                field.options.empty() ? FieldValue{.text = text}
                                                      : FieldValue{option->value});
    }
    return Failure{"no such field or option"};
}

void enter(Workshop &shop, const QString &name, const QString &text)
{
    shop.apply(entering(shop, name, text));
}

/// What the runtime holds after these touches.
int valueAfter(const Workshop &shop, const QString &name, const QList<QPoint> &taps)
{
    const PanelProject project(*shop.build);
    PanelBench bench(project);
    bench.pollFor(300);
    for (const QPoint point : taps) {
        bench.tap(point);
        bench.pollFor(300);
    }
    return edipValue(&bench.driver, project.value(name));
}

} // namespace

/// Values on the canvas, as text in, text out, and with the runtime.
class ValueGestureTest : public QObject
{
    Q_OBJECT

private slots:
    void aReadOutComesAndGoesWithItsValue()
    {
        for (const Model &model : allModels()) {
            ThemedShop shop(model.id);
            const QString without = shop.source();
            shop.add(NewObject::ReadOut, {20, 50, 200, 60});
            QCOMPARE(shop.under("; Values"), "Value: Value1, \"--.-\"");
            QVERIFY(shop.addedTo("Home").contains("ReadOut: 20,50, 219,109, Value1\n"));
            QCOMPARE(problemsOf(*shop.build), QStringList());
            shop.apply(removeSelection(*shop.scene, {&shop.selected()}));
            QCOMPARE(shop.source(), without);
        }
    }

    void eachWidgetComesAndGoesWithItsValue()
    {
        using enum NewObject;
        for (const Model &model : allModels()) {
            ThemedShop shop(model.id);
            const QString without = shop.source();
            for (const NewObject widget :
                 {Chart, List, Stepper, Entry, DropDown, CheckBox, Banner}) {
                shop.add(widget, usualArea(*shop.scene, widget, QRect({}, model.size).center()));
                QCOMPARE(problemsOf(*shop.build), QStringList());
                QVERIFY(shop.under("; Values").startsWith("Value: Value1, "));
                shop.apply(removeSelection(*shop.scene, {&shop.selected()}));
                QCOMPARE(shop.source(), without);
            }
        }
    }

    void aChartHasAnAxisAndGetsFurtherCurves()
    {
        ThemedShop shop;
        shop.add(NewObject::Chart, {100, 100, 400, 250});
        enter(shop, "curve2", "New value");
        QCOMPARE(shop.under("; Values"), "Value: Value1, \"---\", 0, 100\nValue: Value2, \"---\"");
        QVERIFY(shop.source().contains("Chart: 100,100, 499,349, 60,1000, Value1, Value2\n"));
        enter(shop, "curve2", "None");
        QVERIFY(shop.source().contains("60,1000, Value1\n"));
    }

    void aNewPopupCanBeClosedAndHasNoTab()
    {
        ThemedShop shop;
        shop.add(NewObject::Stepper, {20, 100, 300, 60});
        shop.apply(place(*shop.scene, NewObject::Popup, {200, 100}, {599, 379}));
        QCOMPARE(problemsOf(*shop.build), QStringList());
        QVERIFY(shop.design->sourceOf(shop.scene->macro()).isPopup());
        QCOMPARE(navigationItems(*shop.scene).size(), 1U);

        const PanelProject project(*shop.build);
        PanelBench bench(project);
        edipSetScreen(&bench.driver, shop.scene->macro().number);
        bench.pollFor(300);
        QVERIFY(bench.driver.state.hasPopup);
        bench.tap(shop.scene->objects().back().bounds.center());
        bench.pollFor(300);
        QVERIFY(!bench.driver.state.hasPopup);
    }

    void aReadOutShowsAnotherValueByItsName()
    {
        ThemedShop shop;
        shop.add(NewObject::ReadOut, {20, 100, 300, 60});
        enter(shop, "name", "room");
        enter(shop, "unit", "°C");
        enter(shop, "decimals", "2");
        QCOMPARE(shop.under("; Values"), "Value: Room, \"--.-- °C\"");

        shop.apply(paste(*shop.scene, copyOf(*shop.scene, {&shop.selected()}), {0, 80}));
        QCOMPARE(shop.under("; Values"), "Value: Room, \"--.-- °C\"\nValue: Value1, \"--.-- °C\"");
        enter(shop, "name", "Room");
        QCOMPARE(shop.under("; Values"), "Value: Room, \"--.-- °C\"");
        QCOMPARE(shop.source().count(QRegularExpression("ReadOut: .*, Room\n")), 2);
    }

    void aBarSetsItsValueInTheValuesOwnRange()
    {
        ThemedShop shop;
        shop.add(NewObject::Bargraph, {100, 100, 408, 40});
        enter(shop, "value", "New value");
        enter(shop, "valueName", "Flow");
        enter(shop, "sample", "2.5 l");
        enter(shop, "minimum", "-5");
        enter(shop, "maximum", "5");
        QCOMPARE(shop.under("; Values"), "Value: Flow, \"2.5 l\", \"-5.0\", \"5.0\"");
        QVERIFY(shop.source().contains("BindBargraph: Bar1, Flow"));
        QVERIFY(!shop.source().contains("#BA"));
        QCOMPARE(valueAfter(shop, "Flow", {}), 25);
        QCOMPARE(valueAfter(shop, "Flow", {{104 + 100, 120}}), -25);
        QCOMPARE(entering(shop, "maximum", "-6").message(),
                 "the minimum must be less than the maximum");

        enter(shop, "decimals", "0");
        QVERIFY(shop.under("; Values").endsWith(" l\", -5, 5"));
        enter(shop, "value", "None");
        QVERIFY(!shop.source().contains("BindBargraph"));
    }

    void aRadioGroupGetsAChoiceOfItsLabels()
    {
        ThemedShop shop;
        shop.add(NewObject::RadioGroup, {20, 100, 600, 60});
        shop.select(1);
        enter(shop, "value", "New value");
        const ValueDefinition value = shop.build->symbols.values.at(0);
        QCOMPARE(value.format.names.size(), shop.source().count("#AK"));
        QCOMPARE(shop.source().count("BindSwitch"), shop.source().count("#AK"));
        QCOMPARE(valueAfter(shop, value.name, {shop.object(2)->bounds.center()}), 1);

        enter(shop, "sample", "Volt|Ampere|Watt");
        QVERIFY(shop.source().contains("BindSwitch: Switch2, Value1, \"Ampere\""));
        shop.scene = std::make_shared<Scene>(sceneOf(shop.design, shop.scene->macro(), 1));
        QCOMPARE(entering(shop, "sample", "V|A").message(),
                 "expected as many names as in Volt|Ampere|Watt");
        enter(shop, "sample", "V|A|W");
        QCOMPARE(shop.under("; Values"),
                 "Value: Value1, \"Volt|Ampere|Watt\"\nValue: Value1[1], \"V|A|W\"");
    }

    void keysSetStepAndToggle()
    {
        ThemedShop shop;
        shop.add(NewObject::Switch, {20, 300, 78, 45});
        enter(shop, "name", "Pump");
        enter(shop, "value", "New value");
        shop.add(NewObject::ReadOut, {20, 200, 300, 60});
        enter(shop, "name", "Level");
        enter(shop, "sample", "1.0");
        shop.addKey("Up", {20, 100, 200, 60});
        enter(shop, "newAction", "Step a value");
        enter(shop, "action0.target", "Level");
        enter(shop, "action0.value", "0.5");
        enter(shop, "newAction", "Toggle a value");
        QCOMPARE(shop.under("TouchMacro: UpKey"), "StepValue: Level, \"0.5\"\nToggleValue: Pump");
        const QList<QPoint> thrice(3, {100, 130});
        QCOMPARE(valueAfter(shop, "Level", thrice), 25);
        QCOMPARE(valueAfter(shop, "Pump", thrice), 1);

        shop.apply(setSample(*shop.scene, 1, "1"));
        QVERIFY(shop.under("TouchMacro: UpKey").startsWith("StepValue: Level, 1\n"));
    }

    void theReleasedHeatingIsConvertedAtOnce()
    {
        const Folder folder;
        copyFolder(projectPath("tests/cases/released/heating"), folder.folder.path());
        Workshop shop({}, folder.path("heating.kmc"));
        shop.apply(useScreensAndValues(*shop.scene));
        QStringList names;
        for (const ValueDefinition &value : shop.build->symbols.values)
            names.append(value.name);
        QCOMPARE(names, QStringList({"Target", "Room", "Outside", "Value1", "HotWater"}));
        QCOMPARE(shop.text().count("\nScreen: "), 4);
        QVERIFY(!shop.text().contains("#AL") && !shop.text().contains("read-out:"));
        QVERIFY(shop.text().contains("Value: Room, \"--.- °C\""));
        QCOMPARE(valueAfter(shop, "Target", {}), 21);
        QCOMPARE(valueAfter(shop, "Value1", {{300, 440}, {400, 170}}), 1);
        QCOMPARE(useScreensAndValues(*shop.scene).message(),
                 "the project has nothing left to convert");
    }

    void aConvertedProjectLooksAsBefore_data()
    {
        QTest::addColumn<QString>("path");
        for (const QString name : {"greenhouse", "oven", "brewery", "charger"})
            QTest::newRow(qPrintable(name))
                << projectPath("resources/examples/" + name + '/' + name + ".kmc");
    }

    void aConvertedProjectLooksAsBefore()
    {
        QFETCH(const QString, path);
        Workshop shop({}, path);
        const SharedDesign before = shop.design;
        shop.apply(useScreensAndValues(*shop.scene));
        QVERIFY(shop.build->panel);
        QStringList problems = problemsOf(*shop.build);
        problems.removeIf([](const QString &each) { return each.endsWith("[gauge-reading]"); });
        QCOMPARE(problems, problemsOf(before->build()));

        // Only a gauge that no finger sets has changed: it no longer shows a made-up value.
        int compared = 0;
        for (const auto &[key, macro] : before->build().sourceMap) {
            if (key.kind != ObjectKind::TouchMacro || !clearsDisplay(before->build(), key))
                continue;
            const Scene scene = sceneOf(shop.design, key, 0);
            const bool hasMeasurement = std::ranges::any_of(scene.steps(), [&](const Step &step) {
                return showsValue(step.command().id())
                       && !shop.build->symbols.values[step.command().number("value")]
                               .format.initial.number;
            });
            QVERIFY2(hasMeasurement || scene.picture() == sceneOf(before, key, 0).picture(),
                     qPrintable(before->nameOf(key)));
            compared += hasMeasurement ? 0 : 1;
        }
        QVERIFY(compared >= 2);
    }

    void aStrangersProjectWithNumberedMacrosIsConverted()
    {
        EDIP_NEEDS_SHARED();
        Workshop shop({}, sharedPath("samples/cnc-edip240/Technikerarbeit2012.kmc"));
        const Raster before = Finger(*shop.build).display.hardcopy();
        shop.apply(useScreensAndValues(*shop.scene));
        QVERIFY(shop.build->panel && Finger(*shop.build).display.hardcopy() == before);
    }

    void aGaugesValueIsWhatItsReadingShows()
    {
        Workshop shop({}, projectPath("resources/examples/oven/oven.kmc"));
        shop.apply(useScreensAndValues(*shop.scene));
        QCOMPARE(shop.design->nameOf(shop.scene->macro()), "HeatScreen");
        for (const char *line : {"Value: Heat, \"180\", 50, 250", "\"10=50;50=250\"",
                                 "Value: Mode, \"Fan|Bake|Grill\"", "Value: Lamp, \"off\""})
            QVERIFY2(shop.text().contains(line), line);
    }
};

EDIP_SUITE(ValueGestureTest);

#include "ValueGestureTest.moc"
