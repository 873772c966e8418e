#include "support/Hosted.h"
#include "support/Suite.h"

using namespace edip;
using namespace edip::test;

namespace {

const QString Zones = R"(eDIPTFT43-A "zones"
Font: 1, <Fonts\6x8.FXT>
Value: Zone, "1", 1, 4
Value: Heat(Zone), "--- C"
Value: Goal(Zone), "20 C", 0, 99
Part: Tile, Heat
    #AT 0,0, 49,29, Open,0, ""
    ReadOut: 0,40, 49,49, Heat
TouchMacro: Open
    Choose: Heat
    #MN Detail
PowerOnMacro:
    #TC 0
    #ZF 1
    #MN Home
Screen: Home
    Place: Tile, 0,0, Heat(1)
    Place: Tile, 100,0, Heat(3)
Screen: Detail
    ReadOut: 0,0, 49,9, Heat(Zone)
    #AT 0,100, 49,129, 5,0, ""
TouchMacro: 5
    StepValue: Goal, 1
)";

} // namespace

class ValueSetTest : public QObject
{
    Q_OBJECT

private slots:
    void oneScreenShowsAndChangesTheChosenMember()
    {
        Hosted panel(Zones);
        QCOMPARE(panel.run("set Heat(1) 111\nset Heat(3) 333\ntouch 110 10\nexpect-value Zone 3"),
                 "");
        QCOMPARE(panel.text, "333 C");
        QCOMPARE(
            panel.run(
                "set Heat(1) 112\ntouch 10 110\nexpect-value Goal(3) 21\nexpect-value Goal(1) 20"),
            "");
        QCOMPARE(panel.text, "333 C");
        QCOMPARE(panel.run("set Zone 1"), "");
        QCOMPARE(panel.text, "112");
        QCOMPARE(panel.run("set Heat(4) 4\nset Zone 9"), ""); // Firmware may go past the limits.
        QCOMPARE(panel.text, "4 C");
        QCOMPARE(panel.run("set Heat 1"), "expected one member of a set, such as Heat(1)");
    }

    void refusesWhatIsNoMember_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("message");
        QTest::newRow("beyond") << "SetValue: Goal(5), 1"
                                << "this is 5, but 'Goal' goes from 1 to 4";
        QTest::newRow("no set") << "SetValue: Zone(1), 1"
                                << "'Zone' is a single value, and no set";
        QTest::newRow("whole set") << "Choose: Goal"
                                   << "expected one member of a set";
        QTest::newRow("chooser without limits") << "Value: N, \"1\"\nValue: S(N), \"1\""
                                                << "a whole number with limits";
        QTest::newRow("too many") << "Value: N, \"1\", 0, 2000000000\nValue: S(N), \"1\""
                                  << "at most 255 values";
    }

    void refusesWhatIsNoMember()
    {
        QFETCH(QString, line);
        QFETCH(QString, message);
        const QString errors = diagnosticsText(compileText(Zones + line));
        QVERIFY2(errors.contains(message), qPrintable(errors));
    }
};

EDIP_SUITE(ValueSetTest);

#include "ValueSetTest.moc"
