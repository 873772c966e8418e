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
        const int choice = random.bounded(24);
        last = QString::number(choice);
        const QPoint point(random.bounded(scene.picture().width()),
                           random.bounded(scene.picture().height()));
        const std::vector<ObjectKey> parts = partsOf(*shop.build);
        std::vector<NavigationItem> items = navigationItems(scene);
        if (choice < 4) {
            const PaletteEntry entry = oneOf(paletteEntries());
            const QRect area = keptOnScreen(scene, entry.size, point);
            last = entry.name;
            return entry.object == NewObject::Icon
                       ? placeIcon(scene, "eco", area)
                       : place(scene, entry.object, area.topLeft(), area.bottomRight());
        }
        for (NavigationItem &item : items)
            item.isShown = random.bounded(3) > 0;
        switch (objects.empty() && choice < 9 ? 9 : choice) {
        case 4: return removeSelection(scene, objects);
        case 5: return paste(scene, copyOf(scene, objects), {8, 8});
        case 6: return makePart(scene, objects);
        case 7: return dissolvePart(scene, objects);
        case 8: return moveBy(scene, objects, point - objects.front()->bounds.topLeft());
        case 9: return parts.empty() ? Change{} : placePart(scene, oneOf(parts));
        case 10:
            return addScreen(shop.build,
                             random.bounded(2) ? std::optional(scene.macro()) : std::nullopt);
        case 11: return setNavigationBar(scene, items);
        case 12: return removeScreen(scene, scene.macro());
        case 13: return moveScreen(scene, scene.macro(), oneOf(screensOf(*shop.build)));
        default: return useField(objects);
        }
    }

    Workshop &shop;
    QRandomGenerator random;
    QString last;
};

std::size_t undefinedCount(const CompileResult &build)
{
    return std::ranges::count_if(build.diagnostics, [](const Diagnostic &each) {
        return each.warning == Warning::Undefined || each.warning == Warning::Redefinition;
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
        QTest::newRow("new eDIP240") << int(ModelId::Edip240) << "";
        QTest::newRow("new eDIPTFT70") << int(ModelId::Tft70) << "";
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
        RandomDesigner designer{shop, QRandomGenerator(qEnvironmentVariableIntValue("EDIP_SEED"))};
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
                if (!plan)
                    continue;
                shop.apply(change);
                done += plan->stages.empty() ? 0 : 1;
            } catch (const std::exception &error) {
                QFAIL(what() + ": " + error.what());
            }
            QVERIFY2(undefinedCount(*shop.build) == 0,
                     what() + diagnosticsText(*shop.build).toUtf8());
        }
        QVERIFY(done > 40);
    }
};

EDIP_SUITE(RandomDesignTest);
#include "RandomDesignTest.moc"
