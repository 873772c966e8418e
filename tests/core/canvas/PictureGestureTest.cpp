#include "canvas/Reshape.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/objects/Gauge.h"
#include "canvas/pictures/IconSet.h"
#include "canvas/pictures/KeyIcons.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/screens/Parts.h"
#include "canvas/themes/Surroundings.h"
#include "design/scene/Pointing.h"
#include "support/ThemedShop.h"

using namespace edip;
using namespace edip::test;

/// Pictures, icons and dials, as text in, text out.
class PictureGestureTest : public QObject
{
    Q_OBJECT

private slots:
    void aLineGivesAPictureItsSizeAndColours()
    {
        const Folder folder;
        QImage stripes(4, 2, QImage::Format_RGB32);
        for (int x = 0; x < 8; ++x)
            stripes.setPixel(
                x % 4, x / 4,
                std::array<QRgb, 4>{0xFF000000, 0xFFFFFFFF, 0xFFFF0000, 0xFF0000FF}.at(x % 4));
        folder.put("a.png", encodePictureFile(stripes, "png"));
        const auto stored = [&folder](const QString &rest) {
            return folder.build("eDIPTFT43-A\nPicture: 1, <a.png>" + rest)
                .assets.at({ObjectKind::Picture, 1})
                ->images;
        };
        QCOMPARE(stored(", 40").size(), QSize(40, 20));
        QCOMPARE(stored(", 0,6").size(), QSize(12, 6));
        QCOMPARE(stored(", 10,10").size(), QSize(10, 10));
        const ImageSet tinted = stored(", 0,0, $102030, $405060, $708090, $A0B0C0");
        for (int x = 0; x < 4; ++x)
            QCOMPARE(tinted.colourOf(tinted.frames[0].pixels.at(x, 0)),
                     toRgb565(0x102030 + x * 0x303030));
        QVERIFY(!folder.build("eDIPTFT43-A\nPicture: 1, <a.png>, 0,8192").upload);
    }

    void aDroppedFileIsCopiedAndResized()
    {
        const Folder downloads;
        QImage logo(1600, 400, QImage::Format_RGB32);
        logo.fill(0xFF00FF00);
        downloads.put("my logo.png", encodePictureFile(logo, "png"));
        ThemedShop shop;
        const Result<Change> dropped =
            placeFile(*shop.scene, downloads.path("my logo.png"), {399, 249});
        QCOMPARE(shop.tried(dropped)->files.at(0).path, shop.path("pictures/my logo.png"));
        shop.apply(dropped);
        QCOMPARE(shop.under("; Pictures"),
                 "MyLogo = 1\nPicture: MyLogo, <pictures\\my logo.png>, 400");
        QCOMPARE(shop.selected().bounds, QRect(200, 200, 400, 100));

        const QRect smaller =
            inProportion(shop.selected().bounds, {400, 150, 200, 150}, Qt::LeftEdge | Qt::TopEdge);
        shop.apply(kindOf(shop.selected()).resize(*shop.scene, shop.selected(), smaller));
        QCOMPARE(shop.under("; Pictures"),
                 "MyLogo = 1\nPicture: MyLogo, <pictures\\my logo.png>, 200");
        QCOMPARE(shop.selected().bounds, QRect(400, 250, 200, 50));

        // Another use of the picture keeps its size.
        shop.apply(place(*shop.scene, NewObject::Picture, {0, 100}, {0, 100}));
        shop.apply(kindOf(shop.selected()).resize(*shop.scene, shop.selected(), {0, 100, 100, 25}));
        QCOMPARE(shop.object(1)->bounds.size(), QSize(200, 50));
        QCOMPARE(shop.object(2)->bounds.size(), QSize(100, 25));
        downloads.put("torn.png", encodePictureFile(logo, "png").left(60));
        QVERIFY(placeFile(*shop.scene, downloads.path("torn.png"), {})
                    .message()
                    .startsWith("torn.png: "));
    }

    void aBackgroundCoversTheScreenAndIsNotInTheWay()
    {
        ThemedShop shop(ModelId::Tft32);
        QImage photo(50, 20, QImage::Format_RGB32);
        photo.fill(0xFF0000FF);
        shop.put("sky.png", encodePictureFile(photo, "png"));
        shop.apply(setBackgroundPicture(*shop.scene, shop.path("sky.png")));
        QVERIFY(shop.under("Screen: Home").startsWith("#UI 0,0, Sky\n#ZF"));
        QVERIFY(shop.shows({0, 0}, 0x0000FF) && shop.shows({319, 239}, 0x0000FF));
        QVERIFY(!objectUnder(*shop.scene, {200, 200}, 0));
        shop.apply(setBackgroundPicture(*shop.scene, {}));
        QVERIFY(shop.shows({319, 239}, shop.rgb("Background")));
    }

    void aPictureIsPlacedThatThePageHas()
    {
        Workshop shop("eDIPTFT43-A\nPath <BITMAPS/monochrome/Button>\nPicture: 1[2], "
                      "<Round34x34_0.bmp>\nPicture: 2, <Round34x34_1.bmp>\nPowerOnMacro:\n#DL\n");
        const Scene other = sceneOf(shop.design, shop.scene->macro(), 1);
        QCOMPARE(shop.apply(place(other, NewObject::Picture, {5, 5}, {9, 9})), "#DL\n#UI 5,5, 2\n");
    }

    void iconsAreFoundAndComeWithTheirLicence()
    {
        QVERIFY(findIcons({}).size() > 2000);
        QCOMPARE(findIcons("Water drop").front(), "water_drop");
        QVERIFY(findIcons("temperature").contains("thermostat"));
        QCOMPARE(likelyIcon("Alarm list"), "warning");
        for (const QString &name : findIcons({}).first(50))
            QVERIFY2(!iconDrawing(name).isEmpty(), qPrintable(name));

        ThemedShop shop;
        const QString without = shop.source();
        const Result<Change> change = placeIcon(*shop.scene, "stop", {100, 100, 48, 48});
        QVERIFY(shop.tried(change)->files.at(1).contents.contains("Apache License"));
        shop.apply(change);
        QCOMPARE(
            shop.under("; Pictures"),
            "StopIcon = 1\nPicture: StopIcon, <icons\\stop.svg>, 48,48, AccentRgb, BackgroundRgb");

        // A square of half the icon's size.
        QVERIFY(shop.shows({113, 113}, shop.rgb("Accent"))
                && shop.shows({110, 110}, shop.rgb("Background")));
        shop.apply(setIconColour(*shop.scene, shop.selected(), shop.constant("Warning")));
        QVERIFY(shop.shows({124, 124}, shop.rgb("Warning")));
        shop.apply(removeSelection(*shop.scene, {&shop.selected()}));
        QCOMPARE(shop.source(), without);
    }

    void anIconIsAPartOfItsKeyAndOutlastsATouch()
    {
        for (const ModelId model : {ModelId::Edip240, ModelId::Tft70}) {
            ThemedShop shop(model);
            shop.addKey("Go", {20, 70, 200, 40});
            const QString without = shop.source();
            const Raster plain = shop.scene->picture();
            shop.apply(setKeyIcon(*shop.scene, shop.selected(), "play_arrow"));
            shop.apply(setKeyIcon(*shop.scene, shop.selected(), "stop"));
            QVERIFY(shop.scene->picture() != plain && !shop.source().contains("PlayArrow"));
            Finger finger(*shop.build);
            finger.display.touch({TouchPhase::Down, {100, 90}});
            QVERIFY(finger.display.hardcopy() != shop.scene->picture());
            finger.display.touch({TouchPhase::Up, {100, 90}});
            QVERIFY(finger.display.hardcopy() == shop.scene->picture());

            shop.apply(
                kindOf(shop.selected()).resize(*shop.scene, shop.selected(), {120, 30, 100, 96}));
            QCOMPARE(shop.scene->objects().size(), 2);
            QVERIFY(shop.source().contains(model == ModelId::Tft70 ? "\"C|Go\"" : "\"C||Go\""));
            QCOMPARE(labelOf(*shop.scene, shop.scene->mainStep(shop.selected())).text, "Go");
            shop.apply(
                kindOf(shop.selected()).resize(*shop.scene, shop.selected(), {20, 70, 200, 40}));
            shop.apply(setKeyIcon(*shop.scene, shop.selected(), {}));
            QCOMPARE(shop.source(), without);
        }
    }

    void aDialShowsItsValueAndFollowsAFinger()
    {
        ThemedShop shop;
        shop.add(NewObject::Dial, {100, 100, 240, 240});
        shop.apply(setArgument(*shop.scene, shop.selected(), shop.scene->mainStep(shop.selected()),
                               6, 80));
        QVERIFY(shop.source().contains("\"0=0;80=80\""));
        shop.apply(
            kindOf(shop.selected()).resize(*shop.scene, shop.selected(), {100, 100, 260, 260}));
        QCOMPARE(shop.under("; Pictures"), "Ring = 1\nInstrument: Ring, <pictures\\dial-260.i16>, "
                                           "AccentRgb, BackgroundRgb, LineRgb");
        QVERIFY(shop.shows({120, 230}, shop.rgb("Accent"))
                && shop.shows({340, 230}, shop.rgb("Line")));
        Finger finger(*shop.build);
        finger.tap({230, 120});
        QCOMPARE(finger.takeReplies(), hex("1B 46 02 01 28"));
    }

    void aBarMovesAndGrowsWithItsTrack()
    {
        ThemedShop shop;
        shop.add(NewObject::Bargraph, {100, 100, 200, 30});
        shop.apply(
            kindOf(shop.selected()).resize(*shop.scene, shop.selected(), {90, 100, 300, 40}));
        shop.apply(moveBy(*shop.scene, {&shop.selected()}, {10, 0}));
        QVERIFY(shop.addedTo("Home").contains("#RR 100,100, 399,139\n#FR Line,Surface,Surface\n#BR "
                                              "Bar1, 104,104, 395,135, 0,100, 4\n"));

        shop.apply(setDimsBacklight(*shop.scene, shop.selected(), true));
        QVERIFY(shop.addedTo("Home").contains("0,100, 4\n#AB Bar1\n#YB Bar1"));
        shop.apply(setDimsBacklight(*shop.scene, shop.selected(), false));
        QVERIFY(!shop.source().contains("#YB"));
    }

    void aTransparentKeyLeavesAnIconBeneathItAlone()
    {
        ThemedShop shop;
        shop.apply(placeIcon(*shop.scene, "eco", {100, 120, 60, 60}));
        const QString withIcon = shop.source();
        shop.add(NewObject::Key, {80, 100, 100, 100});
        shop.apply(setFill(*shop.scene, {&shop.selected()}, 0));
        shop.apply(setLabel(*shop.scene, shop.scene->mainStep(shop.selected()), {"Go"}));
        QCOMPARE(shop.scene->objects().size(), 3);
        QCOMPARE(iconOf(*shop.scene, shop.selected()), "");

        shop.apply(setKeyIcon(*shop.scene, shop.selected(), "home"));
        QCOMPARE(shop.scene->objects().size(), 3);
        QCOMPARE(iconOf(*shop.scene, shop.selected()), "home");
        shop.apply(removeSelection(*shop.scene, {&shop.selected()}));
        QCOMPARE(shop.source(), withIcon);
    }
};

EDIP_SUITE(PictureGestureTest);
#include "PictureGestureTest.moc"
