#include "support/RandomDesigner.h"
#include "support/ThemedShop.h"

using namespace edip;
using namespace edip::test;

namespace {

/// Huge objects may fill the display's memory. Any other error is a fault of the gesture.
bool isOwnFault(const Failure &refusal)
{
    return refusal.message.startsWith(faultyLine({}).message)
           && !refusal.message.contains("the project needs");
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
    }

    void aGestureIsRefusedOrLeavesAWholeProject()
    {
        QFETCH(int, model);
        QFETCH(QString, example);
        const ThemedShop fresh((ModelId(model)));
        Workshop shop =
            example.isEmpty()
                ? Workshop(fresh)
                : Workshop({}, projectPath(QString("resources/examples/%1/%1.kmc").arg(example)));
        RandomDesigner designer{QRandomGenerator(seeded(model))};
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
