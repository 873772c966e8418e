#include "canvas/Reshape.h"
#include "canvas/Restructure.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/structure/NavigationBar.h"
#include "canvas/structure/Parts.h"
#include "insight/ScreenMacros.h"
#include "preview/canvas/properties/Fields.h"
#include "support/ThemedShop.h"

#include <QRandomGenerator>

using namespace edip;
using namespace edip::test;

namespace {

/// A user who presses whatever the canvas offers.
struct RandomDesigner {
    template <typename List>
    auto oneOf(const List &list)
    {
        return list[random.bounded(int(list.size()))];
    }

    /// A start and a length on one side of the screen: tiny, usual or huge, and often at an end.
    std::pair<int, int> stretch(int usual, int side)
    {
        const int length = std::clamp(
            oneOf(QList{1, random.bounded(2, 9), random.bounded(9, 40), usual, usual, side}), 1,
            side);
        return {oneOf(QList{0, side - length, random.bounded(side - length + 1)}), length};
    }

    QRect someArea(QSize usual)
    {
        const auto [left, width] = stretch(usual.width(), shop.scene->picture().width());
        const auto [top, height] = stretch(usual.height(), shop.scene->picture().height());
        return {left, top, width, height};
    }

    Result<Change> resize(const SceneObject &object)
    {
        const QRect area = someArea(object.bounds.size());
        return resizeTo(*shop.scene, object,
                        isScalable(*shop.scene, object)
                            ? inProportion(object.bounds, area, Qt::RightEdge | Qt::BottomEdge)
                            : area);
    }

    Result<Change> useField(const Objects &objects)
    {
        Fields fields = fieldsOf(*shop.scene, objects);
        std::erase_if(fields, [](const Field &field) { return !field.change || field.isDetail; });
        if (fields.empty())
            return Change{};
        const Field field = oneOf(fields);
        last = field.name;
        FieldValue value{field.options.empty()
                             ? random.bounded(field.range.minimum, field.range.maximum + 1)
                             : oneOf(field.options).value};
        if (field.kind == Field::Kind::Text)
            value.text = oneOf(QStringList{"Pump", "Left", "2.5 bar", "a \"b\"; c", "", "Größe 2"});
        if (field.kind == Field::Kind::Icon)
            value.text = oneOf(QStringList{"home", "10k", ""});
        if (field.kind == Field::Kind::PictureFile)
            value.text = projectPath("resources/icons/edip-studio.png");
        if (field.kind != Field::Kind::Colour)
            return field.change(*shop.scene, objects, value);
        return withColour(*shop.scene, objects,
                          random.bounded(2) ? PickedColour{random.bounded(9)}
                                            : PickedColour{.rgb = random.generate()},
                          [field](const Scene &scene, const Objects &selected, int entry) {
                              return field.change(scene, selected, {entry});
                          });
    }

    Result<Change> act(const Objects &objects)
    {
        const Scene &scene = *shop.scene;
        const int choice = random.bounded(30);
        last = QString::number(choice);
        const QPoint point = someArea({1, 1}).topLeft();
        const std::vector<ObjectKey> parts = partsOf(*shop.build);
        std::vector<NavigationItem> items = navigationItems(scene);
        if (choice < 7) {
            const PaletteEntry entry = oneOf(paletteEntries());
            const QRect area = someArea(entry.size);
            last = entry.name;
            return entry.object == NewObject::Icon
                       ? placeIcon(scene, "eco", area)
                       : place(scene, entry.object, area.topLeft(), area.bottomRight());
        }
        for (NavigationItem &item : items)
            item.isShown = random.bounded(3) > 0;
        switch (objects.empty() && choice < 14 ? 14 : choice) {
        case 7: return removeSelection(scene, objects);
        case 8: return paste(scene, copyOf(scene, objects), {8, 8});
        case 9: return makePart(scene, objects);
        case 10: return dissolvePart(scene, objects);
        case 11: return moveBy(scene, objects, point - objects.front()->bounds.topLeft());
        case 12: return objects.size() == 1 ? resize(*objects.front()) : Change{};
        case 13: return arrange(scene, objects, Arrangement(random.bounded(10)));
        case 14: return parts.empty() ? Change{} : placePart(scene, oneOf(parts));
        case 15:
            return addScreen(shop.build,
                             random.bounded(2) ? std::optional(scene.macro()) : std::nullopt);
        case 16: return setNavigationBar(scene, items);
        case 17: return removeScreen(scene, scene.macro());
        case 18: return moveScreen(scene, scene.macro(), oneOf(screensOf(*shop.build)));
        default: return useField(objects);
        }
    }

    Workshop &shop;
    QRandomGenerator random;
    QString last;
};

/// Huge objects may fill the display's memory. Any other error is a fault of the gesture.
bool isOwnFault(const Failure &refusal)
{
    return refusal.message.startsWith(faultyLine({}).message) && !refusal.message.contains("bytes");
}

std::size_t looseEndCount(const CompileResult &build)
{
    return std::ranges::count_if(build.diagnostics, [](const Diagnostic &each) {
        return each.warning == Warning::Undefined || each.warning == Warning::Redefinition
               || each.warning == Warning::LeftRunning;
    });
}

} // namespace

/// Seeded; EDIP_SEED gives another series.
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
        RandomDesigner designer{
            shop, QRandomGenerator(100 * model + qEnvironmentVariableIntValue("EDIP_SEED"))};
        int done = 0;
        for (int round = 0; round < 100; ++round) {
            const std::vector<ObjectKey> screens = screensOf(*shop.build);
            if (designer.random.bounded(5) == 0
                || std::ranges::count(screens, shop.scene->macro()) == 0)
                shop.show(designer.oneOf(screens));
            const std::shared_ptr<Scene> scene = shop.scene;
            const int index = designer.random.bounded(int(scene->objects().size()) + 1);
            Objects objects =
                index < std::ssize(scene->objects()) ? Objects{shop.object(index)} : Objects();
            if (!objects.empty() && designer.random.bounded(3) == 0)
                objects = groupOf(*scene, *objects.front());
            if (const SceneObject *other =
                    objects.size() == 1 ? shop.object(designer.random.bounded(index + 1)) : nullptr;
                other && other != objects[0] && designer.random.bounded(4) == 0)
                objects.push_back(other);
            shop.selection.clear();
            for (const SceneObject *object : objects)
                shop.selection.push_back(scene->mainStep(*object).ref);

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
                done += plan->stages.empty() ? 0 : 1;
            } catch (const std::exception &error) {
                QFAIL(what() + ": " + error.what());
            }
            QVERIFY2(looseEndCount(*shop.build) == 0,
                     what() + diagnosticsText(*shop.build).toUtf8());
        }
        QVERIFY(done > 40);
    }
};

EDIP_SUITE(RandomDesignTest);
#include "RandomDesignTest.moc"
#include "canvas/pictures/Sizing.h"
