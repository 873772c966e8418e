#include "preview/map/MapView.h"
#include "support/MappedSource.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QDockWidget>
#include <QGraphicsItem>
#include <QListWidget>

using namespace edip;
using namespace edip::test;

namespace {

QPoint middleOfCard(const MapView &view, const QString &title)
{
    for (const QGraphicsItem *item : view.items()) {
        if (item->toolTip().startsWith("<nobr>" + title))
            return view.mapFromScene(item->sceneBoundingRect().center());
    }
    return {};
}

} // namespace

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
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, middleOfCard(view, "menu macro 8"));
        QTRY_COMPARE(studio.find<QComboBox>("canvasScreen").currentText(), "Screen 4");
    }
};

EDIP_SUITE(ScreenMapTest);
#include "ScreenMapTest.moc"
