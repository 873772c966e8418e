#include "map/ScreenMap.h"
#include "support/Helpers.h"
#include "support/MappedSource.h"
#include "support/Suite.h"
#include "support/WidgetPanel.h"

using namespace edip;
using namespace edip::test;

namespace {

QStringList waysOf(const ScreenMap &map)
{
    QStringList ways;
    for (const MapArrow &arrow : map.arrows)
        ways.append(map.titles[arrow.from] + ' ' + arrow.label + ' ' + map.titles[arrow.to]);
    return ways;
}

} // namespace

class MappingTest : public QObject
{
    Q_OBJECT

private slots:
    void widgetsAreNoFaultsAndAPopupIsAScreen()
    {
        for (const Model &model : allModels()) {
            const ScreenMap map = mapScreens(themedBuild(model, EveryWidget), 0, {}, {});
            QCOMPARE(map.titles.size(), 4);
            QCOMPARE(waysOf(map).filter(QRegularExpression("\"Help\" Help")).size(), 3);
            for (const MapFinding &finding : map.findings)
                QFAIL(qPrintable(QString("finding %1 in line %2")
                                     .arg(int(finding.kind))
                                     .arg(finding.location.line)));
        }
    }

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

    void thumbnailIsTheScreenAtHalfItsSize()
    {
        const CompileResult build = compileText(
            "eDIPTFT70-A\nPowerOnMacro:\n#TA\n#RF 400,0,799,239,8", {.keepsIndex = true});
        Raster expected({400, 240});
        expected.paste({200, 0}, Raster({200, 120}, 0xFFFF));
        QVERIFY(mapScreens(build, 0, {}, {}).screens.at(0).picture.pixels() == expected);
    }

    void screensReachedAgainGiveTheSameMap()
    {
        std::vector<CompileResult> builds = {compileText(MappedSource, {.keepsIndex = true})};
        for (const QString name : {"coffee", "heating"}) {
            builds.push_back(
                compile(projectPath("resources/examples/" + name + '/' + name + ".kmc"),
                        DiskFileSystem(), {.keepsIndex = true}));
        }
        for (const CompileResult &build : builds) {
            const ScreenMap kept = mapScreens(build, 0, {.keptStates = 150}, {});
            const ScreenMap repeated = mapScreens(build, 0, {.keptStates = 0}, {});
            QVERIFY(kept.screens.size() > 2);
            QCOMPARE(repeated.titles, kept.titles);
            QCOMPARE(waysOf(repeated), waysOf(kept));
            QCOMPARE(repeated.findings.size(), kept.findings.size());
            for (std::size_t i = 0; i < kept.screens.size(); ++i)
                QVERIFY(repeated.screens[i].picture.pixels() == kept.screens[i].picture.pixels());
        }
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

EDIP_SUITE(MappingTest);

#include "MappingTest.moc"
