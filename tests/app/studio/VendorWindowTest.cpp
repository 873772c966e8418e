#include "support/Helpers.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QPlainTextEdit>

using namespace edip;
using namespace edip::test;

/// Opens copies of real projects in the window.
class VendorWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { EDIP_NEEDS_SHARED(); }

    void clickingLeadsThroughTheCncMenus()
    {
        Studio studio;
        copyFolder(sharedPath("samples/cnc-edip240"), studio.path("cnc"));
        studio.window.open(studio.path("cnc/Technikerarbeit2012.kmc"));
        QTRY_VERIFY(studio.isLit(200, 107));
        studio.tap(200, 115); // To the main menu.
        studio.tap(40, 60);   // Opens the first pull-down menu.
        studio.tap(40, 82);   // Its first item sends "ABE", and the key behind it "AAS".
        studio.tap(120, 60);
        QCOMPARE(studio.text("displayLog"), "To the host: 1B 41 42 45\nTo the host: 1B 41 41 53");

        QVERIFY(QFile::remove(studio.path("cnc/Technikerarbeit2012.EEP")));
        studio.press(Qt::Key_F5);
        QTRY_VERIFY(studio.activity().contains("burnt and verified"));
        QCOMPARE(contentsOf(studio.path("cnc/Technikerarbeit2012.EEP")),
                 contentsOf(sharedPath("samples/cnc-edip240/Technikerarbeit2012.EEP")));
    }
};

EDIP_SUITE(VendorWindowTest);

#include "VendorWindowTest.moc"
