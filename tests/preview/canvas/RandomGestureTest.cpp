#include "canvas/Reshape.h"
#include "canvas/Restructure.h"
#include "canvas/objects/NewObjects.h"
#include "canvas/properties/Arguments.h"
#include "design/ScreenMacros.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "editor/source/SourceEditor.h"
#include "support/Suite.h"
#include "support/Workshop.h"

#include <QRandomGenerator>

using namespace edip;
using namespace edip::test;

namespace {

/// Its commands in its own macro, and for each the styles in force.
QByteArray fingerprintOf(const Scene &scene, const SceneObject &object)
{
    QByteArray bytes;
    for (const int step : object.steps) {
        if (scene.steps()[step].ref.macro != scene.mainStep(object).ref.macro)
            continue;
        const Command &command = scene.steps()[step].command();
        bytes += encodeCommand(command);
        for (const CommandId style : stylesOf(scene.model(), command.id()))
            bytes += encodeCommand(scene.settingBefore(step, style));
    }
    return bytes;
}

/// `except` is the main command of an object to leave out.
std::multiset<QByteArray> fingerprintsOf(const Scene &scene, const CommandSource *except = nullptr)
{
    std::multiset<QByteArray> all;
    for (const SceneObject &object : scene.objects()) {
        if (scene.mainStep(object).source != except)
            all.insert(fingerprintOf(scene, object));
    }
    return all;
}

struct Attempt {
    QString name;
    Result<Change> change;
    bool changesTarget = true;
    int newObjects = 0;
    std::function<bool(const Scene &, const SceneObject &)>
        isAsWanted; ///< Of some object afterwards.
};

Attempt randomGesture(QRandomGenerator &random, const Scene &scene, const SceneObject &target)
{
    const QRect screen = scene.picture().bounds();
    const auto liesAt = [type = target.type](const QRect &area) {
        return [=](const Scene &, const SceneObject &object) {
            return object.type == type && object.bounds == area;
        };
    };
    const auto somewhere = [&](QSize size) {
        return QRect({random.bounded(std::max(screen.width() - size.width(), 0) + 1),
                      random.bounded(std::max(screen.height() - size.height(), 0) + 1)},
                     size);
    };
    const Step &main = scene.mainStep(target);
    const std::vector<CommandId> styles = stylesOf(scene.model(), main.command().id());
    const QPoint delta = Reshape(scene).allowedMove(
        {&target}, somewhere(target.bounds.size()).topLeft() - target.bounds.topLeft());
    const int choice = random.bounded(8);
    if (choice == 0 && isResizable(scene, target)) {
        const QRect area = somewhere({random.bounded(12, 100), random.bounded(12, 60)});
        Reshape reshape(scene);
        reshape.resize(target, area);
        return {"resize", reshape.change(), true, 0, liesAt(area)};
    }
    if (choice <= 2 && !styles.empty()) {
        const CommandId style = styles[random.bounded(int(styles.size()))];
        const Parameter &parameter =
            scene.settingBefore(target.mainStep, style).spec->parameters[0];
        const int value =
            random.bounded(parameter.range.minimum, std::min(parameter.range.maximum, 3) + 1);
        return {"restyle",
                restyle(scene, {&target}, style,
                        {{CommandTable::of(scene.model()).at(style).parameters[0].name, value}}),
                true, 0,
                [=, bytes = encodeCommand(main.command())](const Scene &now,
                                                           const SceneObject &object) {
                    return encodeCommand(now.mainStep(object).command()) == bytes
                           && now.settingBefore(object.mainStep, style).number(0) == value;
                }};
    }
    if (choice == 3)
        return {"delete", remove(scene, {&target}), true, -1};
    if (choice == 4)
        return {"duplicate", paste(scene, copyOf(scene, {&target}), delta), false, 1};
    if (choice == 5)
        return {"order", reorder(scene, target, Order(random.bounded(4))), false};
    if (choice == 6) {
        const QRect area = somewhere({40, 20});
        const NewObject object =
            std::array{NewObject::Key, NewObject::Switch, NewObject::Bargraph, NewObject::Border}
                .at(random.bounded(4));
        return {"place", place(scene, object, area.topLeft(), area.bottomRight()), false, 1,
                [area](const Scene &, const SceneObject &each) { return each.bounds == area; }};
    }

    // What the edge of the screen has cut off may come to light.
    const int margin = target.type == ObjectType::Text ? 20 : 1; // It may be cut at a blank.
    const bool isWhole =
        (screen - QMargins(margin, margin, margin, margin)).contains(target.bounds);
    Result<Change> move = moveBy(scene, {&target}, delta);
    if (move)
        move->followUps.clear(); // They fit other objects to their new ground.
    return {"move", move, true, 0,
            isWhole ? liesAt(target.bounds.translated(delta)) : decltype(Attempt::isAsWanted)()};
}

/// In the real editor, where it must be one step.
bool undoRestores(const CompileResult &build, const TextEdits &edits)
{
    return std::ranges::all_of(edits, [&](const TextEdit &edit) {
        const QString before = build.sourceTexts[edit.file];
        SourceEditor editor(edit.file, {before});
        editor.apply(edit.file, edits);
        const bool agrees = editor.text() == applyEdits(edit.file, before, edits);
        editor.undo();
        return agrees && editor.text() == before;
    });
}

} // namespace

class RandomGestureTest : public QObject
{
    Q_OBJECT

private slots:
    void gesturesChangeOnlyTheirObject_data()
    {
        QTest::addColumn<QString>("path");
        for (const char *name : {"brewery", "charger", "greenhouse", "oven"})
            QTest::newRow(name) << projectPath(QString("resources/examples/%1/%1.kmc").arg(name));
        QTest::newRow("cnc") << sharedPath("samples/cnc-edip240/Technikerarbeit2012.kmc");
    }

    void gesturesChangeOnlyTheirObject()
    {
        QFETCH(QString, path);
        if (!QFileInfo::exists(path))
            EDIP_NEEDS_SHARED();
        Workshop shop({}, path);
        std::vector<ObjectKey> screens;
        for (const auto &[key, source] : shop.build->sourceMap) {
            if (isMacro(key.kind) && clearsDisplay(*shop.build, key))
                screens.push_back(key);
        }
        QRandomGenerator random(seeded());
        constexpr int Rounds = EDIP_IS_SANITIZED ? 30 : 150;
        int done = 0;
        for (int round = 0; round < Rounds; ++round) {
            shop.show(screens[random.bounded(int(screens.size()))]);
            const std::shared_ptr<Scene> before = shop.scene;
            const Scene elsewhere =
                sceneOf(shop.design, screens[random.bounded(int(screens.size()))], 0);
            if (before->objects().empty())
                continue;
            const SceneObject &target = *shop.object(random.bounded(int(before->objects().size())));
            const Attempt attempt = randomGesture(random, *before, target);
            if (!attempt.change)
                continue;
            ++done;
            const QByteArray what =
                QString("round %1: %2 %3 in %4, seen from %5")
                    .arg(QString::number(round), attempt.name, before->titleOf(target),
                         describe(before->macro()), describe(elsewhere.macro()))
                    .toUtf8();
            QVERIFY2(undoRestores(*shop.build, attempt.change->edits), what);
            shop.apply(attempt.change);

            const Scene &after = *shop.scene;
            const bool canUnderlie =
                target.type == ObjectType::Picture || target.type == ObjectType::Border;
            if (canUnderlie && attempt.newObjects >= 0
                && std::ssize(after.objects())
                       == std::ssize(before->objects()) + attempt.newObjects - 1)
                continue; // It has become a key's icon, or a bargraph's frame.
            const CommandSource *changed =
                attempt.changesTarget ? before->mainStep(target).source : nullptr;
            QVERIFY2(std::ssize(after.objects())
                         == std::ssize(before->objects()) + attempt.newObjects,
                     what);
            QVERIFY2(std::ranges::includes(fingerprintsOf(after), fingerprintsOf(*before, changed)),
                     what);

            // Without a key, the way to the other screen may differ, and so what that inherits.
            const bool cutsAWay =
                attempt.newObjects < 0 && downCodeArgument(before->mainStep(target).command());
            QVERIFY2(cutsAWay
                         || std::ranges::includes(
                             fingerprintsOf(sceneOf(shop.design, elsewhere.macro(), 0)),
                             fingerprintsOf(elsewhere, changed)),
                     what);
            QVERIFY2(!attempt.isAsWanted
                         || std::ranges::any_of(
                             after.objects(),
                             [&after, &test = attempt.isAsWanted](const SceneObject &object) {
                                 return test(after, object);
                             }),
                     what);
        }
        QVERIFY(done > (EDIP_IS_SANITIZED ? 15 : 80));
    }
};

EDIP_SUITE(RandomGestureTest);
#include "RandomGestureTest.moc"
