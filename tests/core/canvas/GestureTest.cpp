#include "canvas/Reshape.h"
#include "canvas/Restructure.h"
#include "canvas/actions/KeyMacros.h"
#include "canvas/objects/NewObjects.h"
#include "canvas/properties/Arguments.h"
#include "design/scene/Pointing.h"
#include "edit/LineEdits.h"
#include "support/Suite.h"
#include "support/Workshop.h"

using namespace edip;
using namespace edip::test;

namespace {

const QString MonochromeHead = "eDIP240-7\nx = 10\nxw = 30\nPowerOnMacro:\n";
const QString ColourHead = "eDIPTFT70-A\ninclude <default_constant.kmi>\nPowerOnMacro:\n";

} // namespace

/// Gestures as text in, text out.
class GestureTest : public QObject
{
    Q_OBJECT

private slots:
    void offsetsKeepTheExpression_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<int>("delta");
        QTest::addColumn<QString>("after");
        QTest::newRow("literal") << "12" << 7 << "19";
        QTest::newRow("hexadecimal") << "$0F" << 1 << "$10";
        QTest::newRow("first drag") << "x+xw" << 7 << "x+xw+7";
        QTest::newRow("second drag") << "x+xw+7" << 2 << "x+xw+9";
        QTest::newRow("past zero") << "x + 7" << -9 << "x - 2";
        QTest::newRow("back") << "x+xw+7" << -7 << "x+xw";
        QTest::newRow("product") << "x*2" << 1 << "x*2+1";
        QTest::newRow("shift") << "x<<1" << 3 << "(x<<1)+3";
        QTest::newRow("shift back") << "(x<<1)+3" << -3 << "x<<1";
    }

    void offsetsKeepTheExpression()
    {
        QFETCH(QString, before);
        QFETCH(int, delta);
        QTEST(withOffset(before, delta), "after");
    }

    void movingChangesOnlyTheCoordinates()
    {
        const QString line = "\t#at  x ,5,x+xw,  25, 1,0,'Go' ; keep me\r\n";
        Workshop shop(MonochromeHead + line);
        QCOMPARE(shop.apply(moveBy(*shop.scene, {shop.object(0)}, {7, 1})),
                 "\t#at  x+7 ,6,x+xw+7,  26, 1,0,'Go' ; keep me\r\n");
        QCOMPARE(shop.apply(moveBy(*shop.scene, {shop.object(0)}, {-7, -1})), line);
        QCOMPARE(shop.apply(moveBy(*shop.scene, {shop.object(0)}, {0, -50})),
                 "\t#at  x ,0,x+xw,  20, 1,0,'Go' ; keep me\r\n");
    }

    void theConstantCanChangeInstead()
    {
        Workshop shop(MonochromeHead + "#GR x,0,x+xw,9\n");
        const std::vector<const SourceNote *> constants = constantsOf(*shop.scene, *shop.object(0));
        QCOMPARE(constants.size(), 2U);
        const SourceNote &width = **std::ranges::find(constants, "xw", &SourceNote::text);
        QCOMPARE(shop.apply(setConstant(*shop.scene, width, 35), "x = "),
                 "xw = 35\nPowerOnMacro:\n#GR x,0,x+xw,9\n");
    }

    void unsafeLinesAreLockedWithTheReason()
    {
        Workshop shop(MonochromeHead + "#GP x++,3\nn = 0\ninclude <data/area.kmi>,2\n");
        QVERIFY(moveBy(*shop.scene, {shop.object(0)}, {1, 0})
                    .message()
                    .endsWith("changes a constant with ++"));
        QVERIFY(
            remove(*shop.scene, {shop.object(1)}).message().endsWith("included more than once"));
    }

    void restylingRestoresAndLeavesNothingBehind()
    {
        const QString body = "#DL\n#FZ RED,BLACK\n#ZL 0,0,\"a\"\n#ZL 0,20,\"b\"\n#ZL 0,40,\"c\"\n";
        Workshop shop(ColourHead + body);
        const auto recolour = [&shop](int index, int colour) {
            return shop.apply(restyle(*shop.scene, {shop.object(index)}, CommandId::SetTextColours,
                                      {{"foreground", colour}}));
        };
        QCOMPARE(recolour(1, 4),
                 "#DL\n#FZ RED,BLACK\n#ZL 0,0,\"a\"\n#FZ GREEN,BLACK\n#ZL 0,20,\"b\"\n"
                 "#FZ RED,BLACK\n#ZL 0,40,\"c\"\n");
        QCOMPARE(recolour(1, 2).count("#FZ"), 3);
        QCOMPARE(recolour(1, 3), body);
        recolour(1, 4);
        QCOMPARE(shop.apply(remove(*shop.scene, {shop.object(1)})),
                 "#DL\n#FZ RED,BLACK\n#ZL 0,0,\"a\"\n#ZL 0,40,\"c\"\n");
    }

    void aBargraphMovesAndGoesAsOne()
    {
        Workshop shop(ColourHead
                      + "#BR 1, 10,10, 99,29, 0,100, 1\n#GP 1,1\n#BX 1, 140,12, \"0=0;100=9\"\n#BA "
                        "1,5\n#AB 1\n");
        QCOMPARE(shop.apply(moveBy(*shop.scene, {shop.object(0)}, {1, 2})),
                 "#BR 1, 11,12, 100,31, 0,100, 1\n#GP 1,1\n#BX 1, 141,14, \"0=0;100=9\"\n#BA "
                 "1,5\n#AB 1\n");
        QVERIFY(shop.apply(paste(*shop.scene, copyOf(*shop.scene, {shop.object(0)}), {0, 30}))
                    .endsWith("#BR 2, 11,42, 100,61, 0,100, 1\n#BX 2, 141,44, \"0=0;100=9\"\n#BA "
                              "2,5\n#AB 2\n"));
        QCOMPARE(shop.apply(remove(*shop.scene, {shop.object(0), shop.object(2)})), "#GP 1,1\n");
    }

    void aScreenIsShownInTheStateThatLeadsToIt()
    {
        Workshop shop(ColourHead
                      + "#FG RED,BLACK\n#GP 1,1\n#AT 50,50,90,90,7,0,\"\"\nTouchMacro: 7\n#MN "
                        "2\nMacro: 2\n#GP 2,2\n");
        shop.show({ObjectKind::TouchMacro, 7});
        QCOMPARE(shop.scene->picture().at(1, 1), 0xF800);
        QCOMPARE(shop.scene->picture().at(2, 2), 0xF800);
        QCOMPARE(shop.apply(moveBy(*shop.scene, {objectUnder(*shop.scene, {2, 2}, 0)}, {1, 0}),
                            "Macro: 2"),
                 "#GP 3,2\n");
    }

    void arranges()
    {
        Workshop shop(MonochromeHead + "#GR 0,0,9,9\n#GR 12,5,31,9\n#GR 90,2,99,4\n");
        const auto all = [&shop](Arrangement how) {
            return shop.apply(
                arrange(*shop.scene, {shop.object(0), shop.object(1), shop.object(2)}, how));
        };
        QCOMPARE(all(Arrangement::SpreadAcross), "#GR 0,0,9,9\n#GR 40,5,59,9\n#GR 90,2,99,4\n");
        QCOMPARE(all(Arrangement::AlignTop), "#GR 0,0,9,9\n#GR 40,0,59,4\n#GR 90,0,99,2\n");
        QCOMPARE(all(Arrangement::SameHeight), "#GR 0,0,9,9\n#GR 40,0,59,9\n#GR 90,0,99,9\n");
        QCOMPARE(shop.apply(reorder(*shop.scene, *shop.object(0), Order::Forward)),
                 "#GR 40,0,59,9\n#GR 0,0,9,9\n#GR 90,0,99,9\n");
    }

    void labelsStayText()
    {
        Workshop shop(MonochromeHead + "#AT 0,0,99,19,1,0,\"Go\"\n");
        const auto relabel = [&shop](const QString &text) {
            return setLabel(*shop.scene, shop.scene->mainStep(*shop.object(0)), {text});
        };
        QCOMPARE(shop.apply(relabel("Reset; \"now\"")), "#AT 0,0,99,19,1,0,'CReset; \"now\"'\n");
        QVERIFY(!relabel("☃"));
    }

    void aKeyGoesToAScreenWithoutChangingItsTwin()
    {
        Workshop shop(MonochromeHead
                      + "#AT 0,0,9,9,1,0,\"\"\n#AT 20,0,29,9,1,0,\"\"\nTouchMacro: 1\n#YS "
                        "1\nMacro: 4\n#DL\n");
        shop.show(systemMacro(StartCause::PowerOn));
        QCOMPARE(shop.apply(setDestination(*shop.scene, shop.select(1),
                                           {Destination::Kind::Screen, {ObjectKind::Macro, 4}})),
                 "#AT 0,0,9,9,1,0,\"\"\n#AT 20,0,29,9,2,0,\"\"\nTouchMacro: 1\n#YS 1\n"
                 "\nTouchMacro: 2\n#YS 1\n#MN 4\nMacro: 4\n#DL\n");
    }

    void aKeyThatActsOnReleaseKeepsDoingSo()
    {
        Workshop shop(
            MonochromeHead
            + "#AT 0,0,9,9,0,1,\"\"\nTouchMacro: 1\n#MN 3\nMacro: 3\n#DL\nMacro: 4\n#DL\n");
        QCOMPARE(destinationOf(*shop.scene, *shop.object(0)).screen.number, 3);
        QVERIFY(shop.apply(setDestination(*shop.scene, shop.select(0),
                                          {Destination::Kind::Screen, {ObjectKind::Macro, 4}}))
                    .startsWith("#AT 0,0,9,9,0,1,\"\"\nTouchMacro: 1\n#MN 4\n"));
    }

    void aStoredLabelChangesOnItsPage()
    {
        Workshop shop(ColourHead
                      + "#ST 1\n#ZL 0,0, 1,7\nString: 7, \"On\"\nString: 7[1], \"An\" ; kept\n");
        const Scene german = sceneOf(shop.design, shop.scene->macro(), 1);
        const Step &text = german.mainStep(german.objects().front());
        QCOMPARE(labelOf(german, text).text, "An");
        QCOMPARE(shop.apply(setLabel(german, text, {"Ein"})),
                 "#ST 1\n#ZL 0,0, 1,7\nString: 7, \"On\"\nString: 7[1], \"Ein\" ; kept\n");
    }

    void objectsFitIntoTheLastPixel()
    {
        const Workshop bare("eDIPTFT70-A\nPowerOnMacro:\n#DL\n");
        int placed = 0;
        for (const PaletteEntry &entry : paletteEntries()) {
            Workshop shop = bare;
            if (const Result<Change> change =
                    place(*shop.scene, entry.object, {799, 479}, {900, 900})) {
                shop.apply(change);
                placed += shop.scene->objects().empty() ? 0 : 1;
            }
        }
        QCOMPARE(placed,
                 std::ssize(paletteEntries()) - 15); // They need a file, a choice or values.
    }

    void everyNewObjectShowsOrReactsInABareProject()
    {
        for (const Model &model : allModels()) {
            for (const PaletteEntry &entry : paletteEntries()) {
                const QByteArray what = (model.name + ' ' + entry.name).toLatin1();
                Workshop shop(model.name + "\nPowerOnMacro:\n    #TA\n    #DL\n");
                const QRect area = usualArea(*shop.scene, entry.object, {120, 64});
                const Result<Change> change =
                    place(*shop.scene, entry.object, area.topLeft(), area.bottomRight());
                const bool needsAsset =
                    entry.group == PaletteGroup::Widgets
                    || QStringList{"picture", "animation",     "instrument", "dial",
                                   "icon",    "navigationBar", "lamp"}
                           .contains(entry.name);
                QVERIFY2(bool(change) == (model.isIn(entry.models) && !needsAsset), what);
                if (!change)
                    continue;
                shop.apply(change);
                QVERIFY2(std::ranges::count(shop.build->diagnostics, Severity::Warning,
                                            &Diagnostic::severity)
                             == 0,
                         what + diagnosticsText(*shop.build).toUtf8());
                const Raster &picture = shop.scene->picture();
                const bool isUnseen = entry.name == "drawingArea" || entry.name == "freeArea";
                QVERIFY2(isUnseen ? shop.scene->touchAreas().size() == 1
                                  : picture != Raster(picture.size()),
                         what);
            }
        }
    }

    void aGestureThatWouldLeaveAnErrorIsRefused()
    {
        const QString refusal = "it would leave an error in the source: 'x' is -1;";
        const Workshop shop("eDIP240-7\nLeft = 5\nMacro: 1\n#DL\n#GP Left,0\n#GP Left-5,9\n");
        const SourceNote &left = *constantsOf(*shop.scene, *shop.object(0)).at(0);
        QCOMPARE(shop.tried(setConstant(*shop.scene, left, 4)).message().left(refusal.size()),
                 refusal);
        QCOMPARE(NewCommands(*shop.design)
                     .add(CommandId::DrawPoint, {{"x", QPoint(-1, 0)}})
                     .lines()
                     .message()
                     .left(refusal.size()),
                 refusal);
        QVERIFY(!NewCommands(*shop.design)
                     .add(CommandId::DrawPoint, {{"x", QPoint(1, 0)}})
                     .want(CommandId::SetLineThickness, {{"width", -1}, {"height", 1}})
                     .lines());
    }
};

EDIP_SUITE(GestureTest);
#include "GestureTest.moc"
