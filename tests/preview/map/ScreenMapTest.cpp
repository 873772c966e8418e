#include "preview/map/MapView.h"
#include "support/MappedSource.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QDockWidget>
#include <QListWidget>

using namespace edip;
using namespace edip::test;

class ScreenMapTest : public QObject
{
    Q_OBJECT

private slots:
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
};

EDIP_SUITE(ScreenMapTest);
#include "ScreenMapTest.moc"
