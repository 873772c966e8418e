#include "canvas/GroupLayout.h"

#include "canvas/objects/EditableKind.h"
#include "canvas/pictures/KeyIcons.h"
#include "canvas/pictures/Pictures.h"
#include "formats/pictures/PictureFile.h"
#include "support/ThemedShop.h"

using namespace edip;
using namespace edip::test;

namespace {

Objects objectsFrom(const Workshop &shop, int first = 0)
{
    Objects objects;
    for (int i = first; i < std::ssize(shop.scene->objects()); ++i)
        objects.push_back(shop.object(i));
    return objects;
}

} // namespace

/// Fitting objects into a box or a grid, as text in, text out.
class GroupLayoutTest : public QObject
{
    Q_OBJECT

private slots:
    void areasScaleLinesStayLevelAndTextsMove()
    {
        Workshop shop("eDIP240-7\nMacro: 1\n#DL\n#RS 10,10, 29,29\n#RS 40,10, 59,29\n#GD 10,49, "
                      "59,49\n#ZL 10,35, \"a\"\n");
        const QSize text = shop.object(3)->bounds.size();
        const QString source =
            shop.apply(resizeTogether(*shop.scene, objectsFrom(shop), {10, 10, 100, 80}));
        QVERIFY2(source.contains("#RS 10,10, 49,49\n#RS 70,10, 109,49\n#GD 10,89, 109,89\n#ZL 10,"),
                 qPrintable(source));
        QCOMPARE(shop.object(3)->bounds.size(), text);
        QVERIFY(shop.object(3)->bounds.top() > 55);
    }

    void aDialKeepsItsProportionsAndAKeyItsIcon()
    {
        ThemedShop shop;
        shop.add(NewObject::Dial, {100, 100, 200, 200});
        shop.add(NewObject::Key, {340, 100, 160, 200});
        shop.apply(setKeyIcon(*shop.scene, shop.selected(), "home"));
        shop.apply(resizeTogether(*shop.scene, objectsFrom(shop, 1), {100, 100, 300, 100}));
        QCOMPARE(shop.scene->objects().size(), 3);
        QCOMPARE(shop.object(1)->bounds, QRect(100, 100, 100, 100));
        QCOMPARE(shop.object(2)->bounds, QRect(280, 100, 120, 100));
        QCOMPARE(iconOf(*shop.scene, *shop.object(2)), "home");
    }

    void aLockedObjectStopsAll()
    {
        const Workshop shop(
            "eDIP240-7\nx = 1\nMacro: 1\n#DL\n#RS x++,10, 29,29\n#RS 40,10, 59,29\n");
        QVERIFY(!resizeTogether(*shop.scene, objectsFrom(shop), {0, 0, 99, 99}));
        QVERIFY(!layOutAsGrid(*shop.scene, objectsFrom(shop), {1, 4}));
    }

    void aGridKeepsTheReadingOrderAndWhatLiesOnACell()
    {
        Workshop shop("eDIP240-7\nMacro: 1\n#DL\n#RS 90,10, 109,29\n#RS 10,14, 39,33\n#RS 50,12, "
                      "69,31\n#RL 52,14, 55,17\n");
        QCOMPARE(shop.apply(layOutAsGrid(*shop.scene, objectsFrom(shop), {2, 5})),
                 "#DL\n#RS 10,35, 29,54\n#RS 10,10, 39,29\n#RS 45,10, 64,29\n#RL 47,12, 50,15\n");
        QCOMPARE(gridOf(*shop.scene, objectsFrom(shop)).columns, 2);
        QCOMPARE(gridOf(*shop.scene, objectsFrom(shop)).gap, 5);
        QCOMPARE(layOutAsGrid(*shop.scene, objectsFrom(shop), {1, 50}).message(),
                 "this grid would be larger than the screen");
    }

    void aPictureFillsItsBox()
    {
        ThemedShop shop;
        QImage image(40, 20, QImage::Format_RGB32);
        image.fill(Qt::red);
        shop.put("a.png", encodePictureFile(image, "png"));
        shop.apply(placeFileInBox(*shop.scene, shop.path("a.png"), {100, 100, 200, 200}));
        QCOMPARE(shop.selected().bounds, QRect(100, 150, 200, 100));
        shop.apply(placeFile(*shop.scene, shop.path("a.png"), {500, 100}));
        QCOMPARE(shop.selected().bounds.size(), QSize(40, 20));
        shop.apply(fitPictureInto(*shop.scene, shop.selected(), {400, 300, 300, 60}));
        QCOMPARE(shop.selected().bounds, QRect(490, 300, 120, 60));
    }
};

EDIP_SUITE(GroupLayoutTest);
#include "GroupLayoutTest.moc"
