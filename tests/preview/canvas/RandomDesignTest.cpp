#include "edit/Declarations.h"
#include "support/RandomDesigner.h"
#include "support/ThemedShop.h"

using namespace edip;
using namespace edip::test;

namespace {

/// Ends the first screen.
constexpr auto PlacedParts = R"(    Place: Pair, 4,30, "Left", Heat(1)
    Place: Pair, 124,30, "Right", Heat(2)

Part: Pair, !Title!, Heat
    #AT 0,0, 59,29, 20,0, "C",!Title!
    DisableIf: Door
    Place: Gauge, 0,34, Heat
    EndIf:

TouchMacro: 20
    StepValue: Heat, 1

Part: Gauge, Shown
    #BR 1, 0,0, 79,9, 0,100, 0%1
    BindBargraph: 1, Shown
    ReadOut: 0,12, 79,43, Shown)";

/// Huge objects may fill the display's memory, and what suits one placing of a part may not fit for
/// all. Any other error is a fault of the gesture.
bool isOwnFault(const Failure &refusal)
{
    return refusal.message.startsWith(faultyLine({}).message)
           && !refusal.message.contains(
               QRegularExpression("the project needs|a placing of the part|each placing needs"));
}

std::size_t looseEndCount(const CompileResult &build)
{
    return std::ranges::count_if(build.diagnostics, [](const Diagnostic &each) {
        return each.warning == Warning::Undefined || each.warning == Warning::Redefinition
               || each.warning == Warning::LeftRunning;
    });
}

} // namespace

class RandomDesignTest : public QObject
{
    Q_OBJECT

private slots:
    void aGestureIsRefusedOrLeavesAWholeProject_data()
    {
        QTest::addColumn<int>("model");
        QTest::addColumn<QString>("example");
        for (const Model &model : allModels())
            QTest::addRow("new %s", qPrintable(model.name)) << int(model.id) << "";
        for (const char *name : {"greenhouse", "coffee"})
            QTest::newRow(name) << int(ModelId::Tft32) << name;
        for (const Model &model : allModels())
            QTest::addRow("parts %s", qPrintable(model.name)) << int(model.id) << "parts";
    }

    void aGestureIsRefusedOrLeavesAWholeProject()
    {
        QFETCH(int, model);
        QFETCH(QString, example);
        const ThemedShop fresh((ModelId(model)));
        Workshop shop =
            example.isEmpty() || example == "parts"
                ? Workshop(fresh)
                : Workshop({}, projectPath(QString("resources/examples/%1/%1.kmc").arg(example)));
        if (example == "parts")
            shop.apply(
                Change{{TextEdit::insertAfter(
                            shop.mainFile, shop.scene->lines().lastLine(shop.mainFile),
                            QString(PlacedParts).arg(shop.scene->model().hasColour() ? "" : ",1")),
                        declare(shop.scene->lines(), Section::Values,
                                "Value: Zone, \"1\", 1, 4\nValue: Heat(Zone), \"--\"\nValue: Door, "
                                "\"off\"")}});
        RandomDesigner designer{QRandomGenerator(seeded(model))};
        designer.prefersParts = example == "parts";
        constexpr int Rounds = EDIP_IS_SANITIZED ? 20 : 100;
        constexpr int TooFew = EDIP_IS_SANITIZED ? 5 : 40;
        int done = 0;

        // A seed that draws many gestures without an effect gets some more rounds.
        for (int round = 0; round < (done > TooFew ? Rounds : Rounds * 5 / 4); ++round) {
            const std::vector<ObjectKey> screens = shop.design->screens();
            if (designer.random.bounded(5) == 0
                || std::ranges::count(screens, shop.scene->macro()) == 0)
                shop.show(designer.oneOf(screens));
            const std::shared_ptr<Scene> scene = shop.scene;
            designer.scene = scene;
            const Objects objects = designer.someObjects();
            shop.selection.clear();
            for (const SceneObject *object : objects)
                shop.selection.push_back(object->id);

            const auto what = [&] {
                return QString("round %1: %2 on %3")
                    .arg(round)
                    .arg(designer.last,
                         objects.empty() ? "the screen" : scene->titleOf(*objects[0]))
                    .toUtf8();
            };
            try {
                const Result<Change> change = designer.act(objects);
                const Result<Plan> plan = shop.tried(change);
                QVERIFY2(plan || !isOwnFault(plan.failure()),
                         what() + ": " + plan.message().toUtf8());
                if (!plan)
                    continue;
                shop.apply(change);
                done += plan->batches.empty() ? 0 : 1;
            } catch (const std::exception &error) {
                QFAIL(what() + ": " + error.what());
            }
            QVERIFY2(looseEndCount(*shop.build) == 0,
                     what() + diagnosticsText(*shop.build).toUtf8());
        }
        QVERIFY(done > TooFew);
    }
};

EDIP_SUITE(RandomDesignTest);
#include "RandomDesignTest.moc"
