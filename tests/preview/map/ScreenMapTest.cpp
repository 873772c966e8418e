#include "preview/map/MapView.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QDockWidget>
#include <QListWidget>

using namespace edip;
using namespace edip::test;

namespace {

const QByteArray MappedSource = R"(eDIPTFT70-A
PowerOnMacro:
#TA
#MN 1
Macro: 1
#AL 0,0
#DL
#AT 100,50,199,99,1,0,"CNext"
#AK 300,50,399,99,0,2,"COff"
#AM 500,50,599,99,0,0,7,"UCMenu|One|Two"
TouchMacro: 1
#DL
#GP 1,1
TouchMacro: 2
#AL 0,0
#DL
#X 20
#MN 1
TouchMacro: 3
#GP 3,3
MenuMacro: 8
#AL 0,0
#DL
Macro: 9
#AL 0,0
#DL
#AT 0,0,9,9,4,0,""
TouchMacro: 4
#MN 1
Macro: 1[1]
#DL
)";

QStringList waysOf(const ScreenMap &map)
{
    QStringList ways;
    for (const MapArrow &arrow : map.arrows)
        ways.append(map.titles[arrow.from] + ' ' + arrow.label + ' ' + map.titles[arrow.to]);
    return ways;
}

} // namespace

class ScreenMapTest : public QObject
{
    Q_OBJECT

private slots:
    void findsWaysAndFaults()
    {
        const CompileResult build = compileText(MappedSource, {.keepsIndex = true});
        const ScreenMap map = mapScreens(build, 0, {}, {});
        QVERIFY(map.isComplete);
        QCOMPARE(map.titles, (QStringList{"macro 1", "touch macro 1", "touch macro 2",
                                          "menu macro 8", "macro 9"}));
        QVERIFY(map.screens.back().isHostOnly);
        for (const char *way : {"macro 1 \"Next\" touch macro 1", "macro 1 \"Off\" touch macro 2",
                                "touch macro 2 after 2 s macro 1", "macro 1 \"Two\" menu macro 8",
                                "macro 9 key 4/0 macro 1"})
            QVERIFY2(waysOf(map).contains(way), qPrintable(waysOf(map).join('\n')));

        using enum MapFinding::Kind;
        std::vector<std::pair<MapFinding::Kind, int>> findings;
        for (const MapFinding &finding : map.findings)
            findings.emplace_back(finding.kind, finding.location.line);
        QVERIFY((findings
                 == decltype(findings){{BuriedKey, 8},
                                       {BuriedKey, 9},
                                       {BuriedKey, 10},
                                       {DeadEnd, 21},
                                       {UnreachedMacro, 19}}));

        const ScreenMap cutShort = mapScreens(build, 0, {.presses = 2}, {});
        QVERIFY(!cutShort.isComplete);
        QCOMPARE(cutShort.pressCount, 2);
    }

    void theDockLeadsToTheCanvasAndExportsEachPage()
    {
        Studio studio;
        studio.open(MappedSource);
        studio.find<QDockWidget>("map").raise();
        QTRY_VERIFY(studio.text("mapSummary").startsWith("Screens: 5 of"));
        QCOMPARE(studio.find<QListWidget>("mapFindings").count(), 5);
        studio.chooseFileNext(studio.path("map.png"));
        studio.trigger("exportMap");
        QTRY_COMPARE(studio.activity(), "Wrote map.png, map-page1.png");
        QVERIFY(QImage(studio.path("map.png")).width()
                > QImage(studio.path("map-page1.png")).width());

        auto &view = studio.find<MapView>();
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.middleOf(3));
        QTRY_COMPARE(studio.find<QComboBox>("canvasScreen").currentText(), "menu macro 8");
    }

    void mapsARealProject()
    {
        EDIP_NEEDS_SHARED();
        const CompileResult build =
            compile(sharedPath("samples/cnc-edip240/Technikerarbeit2012.kmc"), DiskFileSystem(),
                    {.keepsIndex = true});
        const ScreenMap map = mapScreens(build, 0, {}, {});
        QVERIFY(map.isComplete);
        const QString titles = map.titles.join('\n');
        for (const char *name :
             {"TmStartMenu", "TmHauptMenu", "TmVersion", "TmHand", "menu macro 10", "menu macro 11",
              "menu macro 12", "menu macro 13"})
            QVERIFY2(titles.contains(name, Qt::CaseInsensitive), qPrintable(titles));
    }
};

EDIP_SUITE(ScreenMapTest);
#include "ScreenMapTest.moc"
