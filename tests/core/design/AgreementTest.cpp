#include "canvas/Restructure.h"
#include "compiler/flow/Routes.h"
#include "edit/LineTracking.h"
#include "export/host/ReadOutRecipe.h"
#include "insight/ShownFont.h"
#include "support/Workshop.h"

using namespace edip;
using namespace edip::test;

/// All features follow macros alike, and know an object again after its source has changed.
class AgreementTest : public QObject
{
    Q_OBJECT

private slots:
    /// Power-on selects font 2, but the only way to the text is over a screen that selects font 3.
    void canvasEditorAndDriverNameTheSameFont_data()
    {
        QTest::addColumn<QString>("way");
        QTest::newRow("key") << "#AT 0,0,9,9,2,0,\"\"\nTouchMacro: 2\n#MN 2";
        QTest::newRow("timer") << "#MG 2,10";
        QTest::newRow("menu") << "#AM 0,0,50,20,0,0,1,\"UCM|a|b\"\nMenuMacro: 2\n#MN 2";
    }

    void canvasEditorAndDriverNameTheSameFont()
    {
        QFETCH(QString, way);
        Workshop shop("eDIP240-7\nFont: 2, <Fonts/6x8.fxt>\nFont: 3, <Fonts/7x12.fxt>\nMacro: "
                      "2\n#DL\n#ZL 0,0,\"1\" ; read-out: A\n"
                      "PowerOnMacro:\n#ZF 2\n#AT 0,0,9,9,1,0,\"\"\nTouchMacro: 1\n#ZF 3\n"
                      + way);
        shop.show({ObjectKind::Macro, 2});
        QCOMPARE(
            shop.scene->settingBefore(shop.object(0)->mainStep, CommandId::SetTextFont).number(0),
            3);
        QCOMPARE(fontInForce(*shop.build, {shop.mainFile, 6}), (ObjectKey{ObjectKind::Font, 3}));
        QCOMPARE(readOutRecipes(*shop.design).at(0).opening.at(0).number("font"), 3);
    }

    void theWalkerGoesWhereTheDisplayDoes()
    {
        const Workshop shop(
            "eDIPTFT43-A\nPowerOnMacro:\n#MW\n#MK 1\n#MN 1\n#MN 2\n#MR\n#MN 1\n"
            "Macro: 1\n#GP 1,0\nMacro: 1[1]\n#GP 2,0\nMacro: 2\n#GP 3,0\n#MN 2\nMacro: 2[1]\n");
        QList<int> points;
        MacroWalker walker(shop.build->sourceMap);
        for (walker.start(systemMacro(StartCause::PowerOn)); walker.next();) {
            if (walker.command().id() == CommandId::DrawPoint)
                points.append(walker.command().number("x"));
        }
        // The page's own macro 1; page 0's macro 2 for the empty one, once; and page 0 restored.
        QCOMPARE(points, (QList{2, 3, 1}));
    }

    void anObjectIsKnownAfterOthersOfItsKindComeBeforeIt()
    {
        const QString head = "eDIP240-7\nMacro: 1\n#DL\n";
        const QString rest = "#GP 1,1\n#MN 2\nMacro: 2\n#GP 2,2\n#GP 3,3\n";
        Workshop shop(head + rest);
        const SharedScene before = shop.scene;
        const ObjectIds ids = {shop.object(0)->id, shop.object(2)->id};
        const auto leftEdgesIn = [](const Scene &scene, const ObjectIds &moved) {
            QList<int> edges;
            for (const SceneObject *object : scene.objectsWith(moved))
                edges.append(object->bounds.left());
            return edges;
        };

        shop.selection = ids;
        shop.apply(Change{{TextEdit::insertBefore(shop.mainFile, 4, "#GP 8,8\n#GP 9,9"),
                           TextEdit::removeLine(shop.mainFile, 7)}});
        QCOMPARE(leftEdgesIn(*shop.scene, shop.selection), (QList{1, 3}));

        // The same when the edits are not known, as after typing.
        QCOMPARE(leftEdgesIn(*shop.scene, idsAfter(ids, before->lines(), shop.scene->lines())),
                 (QList{1, 3}));
        const Workshop typed(head + QString(rest).replace("3,3", "33,3"));
        QCOMPARE(leftEdgesIn(*typed.scene, idsAfter(ids, before->lines(), typed.scene->lines())),
                 (QList{1, 33}));

        // One that has gone does not hand its selection to the next.
        shop.apply(remove(*shop.scene, {shop.scene->objectsWith(shop.selection).at(0)}));
        QCOMPARE(leftEdgesIn(*shop.scene, shop.selection), QList{3});
    }
};

EDIP_SUITE(AgreementTest);
#include "AgreementTest.moc"
