#include "canvas/LabelNames.h"
#include "canvas/Restructure.h"
#include "canvas/actions/KeyActions.h"
#include "canvas/parts/Placings.h"
#include "canvas/screens/Parts.h"
#include "edit/Declarations.h"
#include "support/ThemedShop.h"

using namespace edip;
using namespace edip::test;

/// The source that gestures write reads as if the project's author had written it.
class WrittenSourceTest : public QObject
{
    Q_OBJECT

    static QString declaring(const QString &header, Section section,
                             const QString &text = "New = 9")
    {
        const Workshop shop(
            "eDIPTFT43-A\n" + header
            + "Macro: Home\n #DL\n #AT 0,0,40,40,Go,0,\"Go\"\n #BR Level,0,50,90,60,0,100,1\n");
        const TextEdit edit = declare(shop.design->lines(), section, text);
        return applyEdits(shop.mainFile, shop.text(), {edit})
            .section('\n', 1)
            .section("Macro:", 0, 0);
    }

    static void relabel(ThemedShop &shop, const QString &text)
    {
        const Step &step = shop.scene->mainStep(shop.selected());
        shop.apply(andThen(setLabel(*shop.scene, step, {text}),
                           forObject(nameAfterNewLabel, labelOf(*shop.scene, step).text)));
    }

private slots:
    void newLinesHaveTheFilesIndentation_data()
    {
        QTest::addColumn<QString>("indentation");
        QTest::newRow("tab") << "\t";
        QTest::newRow("two") << "  ";
        QTest::newRow("none") << "";
    }

    void newLinesHaveTheFilesIndentation()
    {
        QFETCH(QString, indentation);
        Workshop shop(QString("eDIPTFT43-A\nPowerOnMacro:\n~#MN 1\nScreen: 1\n~#AT "
                              "0,0,40,40,1,0,\"Go\"\n~#GD 50,50,60,60\n")
                          .replace('~', indentation));
        const ObjectKey first = shop.scene->macro();
        shop.apply(addScreen(*shop.design, std::nullopt));
        const ObjectKey second = shop.scene->macro();
        shop.apply(place(*shop.scene, NewObject::Key, {10, 10}, {90, 50}));
        shop.apply(setDestination(*shop.scene, shop.selected(), {Destination::Kind::Back}));
        shop.show(first);
        shop.apply(
            setDestination(*shop.scene, shop.select(0), {Destination::Kind::Screen, second}));
        shop.apply(makePart(*shop.scene, {&shop.select(1)}));

        QVERIFY(shop.text().count('#') > 5);
        for (const QString &line : shop.text().split('\n'))
            QVERIFY2(!line.contains('#') || line.startsWith(indentation + '#'),
                     qPrintable(shop.text()));
    }

    void numbersWithAConstantAreWrittenByName()
    {
        ThemedShop shop(ModelId::Edip240);
        shop.addKey("Eco", {0, 30, 50, 20});
        shop.addKey("Go", {60, 30, 50, 20});
        shop.apply(
            restyle(*shop.scene, {&shop.selected()}, CommandId::SetKeyFrame, {{"frame", 3}}));
        shop.apply(putAction(*shop.scene, shop.selected(), KeyTrigger::Main, std::nullopt,
                             {KeyAction::Kind::SendCode, 0, shop.constant("EcoKey")}));
        QCOMPARE(shop.under("TouchMacro: GoKey"), "#SB 27,\"A\",1, EcoKey");
        QVERIFY2(shop.source().contains("#AE KeyFrame") && !shop.source().contains("#AE 7"),
                 qPrintable(shop.source()));

        shop.add(NewObject::Bargraph, {0, 60, 100, 10});
        const Result<QStringList> lines =
            NewCommands(*shop.design)
                .add(CommandId::SetBargraphValue, {{"bar", 1}, {"value", 1}})
                .add(CommandId::DeleteTouchByCode,
                     {{"code", shop.constant("EcoKey")}, {"erase", 1}})
                .add(CommandId::DeleteTouchByCode, {{"code", 0}, {"erase", 0}})
                .body();
        QCOMPARE(lines->join("").simplified(), "#BA Bar1,1 #AL EcoKey,1 #AL 0,0");
    }

    void aNewConstantGoesWithItsKind()
    {
        const QString header = "; pages\nHome = 1\n\n; codes\nGo = 1    ; starts it,\n          ; "
                               "at once\n; bars\nLevel = 1\n\n; The first page\n";
        const auto with = [&header](const QString &after) {
            return QString(header).replace(after, after + "New = 9\n");
        };
        QCOMPARE(declaring(header, Section::Screens), with("Home = 1\n"));
        QCOMPARE(declaring(header, Section::Keys), with("; at once\n"));
        QCOMPARE(declaring(header, Section::Gauges), with("Level = 1\n"));
    }

    void aNewConstantPartsNoCommentFromItsLine()
    {
        QCOMPARE(declaring("Home = 1\nLevel = 1\n; Keys\n; for the host\nGo = 1\n", Section::Keys),
                 "Home = 1\nLevel = 1\n; Keys\n; for the host\nGo = 1\nNew = 9\n");
        QCOMPARE(declaring("Go = 1\nLevel = 1\n\n; The first page\nHome = 1\n", Section::Parts),
                 "Go = 1\nLevel = 1\n\n; Parts\nNew = 9\n\n; The first page\nHome = 1\n");
        QCOMPARE(declaring("Home = 1\nLevel = 1\n\n; ---\n; Keys\nGo = 1\n\n", Section::Parts),
                 "Home = 1\nLevel = 1\n\n; Parts\nNew = 9\n\n; ---\n; Keys\nGo = 1\n\n");
    }

    void aNewPictureGoesWithThePictures()
    {
        const QString file = R"(, <BITMAPS\monochrome\Button\Round34x34_0.bmp>)";
        const QString pictures = "Logo = 1\nPicture: Logo" + file + '\n';
        const QString rest = "\nHome = 1\nGo = 1\nLevel = 1\n\n";
        const QString added = "New = 9\nPicture: New" + file;
        QCOMPARE(declaring(pictures + rest, Section::Pictures, added),
                 pictures + added + '\n' + rest);

        Workshop shop("eDIPTFT43-A\n; our logo\nPicture: 1" + file
                      + "\nMacro: 1\n #DL\n #UI 0,0,1\n");
        shop.apply(setName(*shop.scene, shop.select(0), "Logo"));
        QVERIFY2(shop.text().contains("Logo = 1\n; our logo\nPicture: Logo"),
                 qPrintable(shop.text()));
    }

    void labelsGiveNamesInAscii()
    {
        const QHash<QString, QString> stems = {{"7", "Digit7"},
                                               {"+", "Plus"},
                                               {"-", "Minus"},
                                               {".", "Point"},
                                               {"<", "Left"},
                                               {"Zurück", "Zurueck"},
                                               {"OK", "OK"},
                                               {"< Back", "Back"},
                                               {"Temp +", "TempPlus"},
                                               {"-10", "Minus10"},
                                               {"30 min", "Number30Min"},
                                               {"0.5", "Number0Point5"},
                                               {"Room|light", "RoomLight"},
                                               {"Пуск", "Pusk"},
                                               {"开始", ""},
                                               {"", ""},
                                               {"~~", ""}};
        for (const auto &[label, stem] : stems.asKeyValueRange())
            QCOMPARE(nameStemOfLabel(label), stem);
    }

    void aKeyIsNamedAfterItsLabel()
    {
        ThemedShop shop;
        const auto name = [&shop] { return shop.scene->nameOf(shop.selected()); };
        shop.addKey("7", {20, 100, 60, 60});
        QCOMPARE(name(), "Digit7Key");
        shop.apply(paste(*shop.scene, copyOf(*shop.scene, {&shop.selected()}), {70, 0}));
        QCOMPARE(name(), "Digit7Key2");
        relabel(shop, "8");
        QCOMPARE(name(), "Digit8Key");
        relabel(shop, "Zurück");
        QCOMPARE(name(), "ZurueckKey");
        shop.apply(setName(*shop.scene, shop.selected(), "LeaveKey"));
        relabel(shop, "Ende");
        QCOMPARE(name(), "LeaveKey");

        shop.add(NewObject::Key, {20, 200, 60, 60});
        shop.apply(paste(*shop.scene, copyOf(*shop.scene, {&shop.selected()}), {70, 0}));
        QCOMPARE(name(), "Key2");
    }
};

EDIP_SUITE(WrittenSourceTest);
#include "WrittenSourceTest.moc"
