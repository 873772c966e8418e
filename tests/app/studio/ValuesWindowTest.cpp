#include "formats/pictures/PictureFile.h"
#include "support/Programs.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QCheckBox>
#include <QSlider>
#include <QSpinBox>
#include <QToolButton>

using namespace edip;
using namespace edip::test;

namespace {

/// The bar is lit up to the column of its value. The key steps that by ten.
const QByteArray TankSource = "eDIP240-7 \"t\"\nValue: Level, \"120\", 0, 200\n"
                              "Value: Flow, \"--.-\"\nValue: Pump, \"off\"\n"
                              "PowerOnMacro:\n#TA\n#MN Home\nScreen: Home\n"
                              "#BR 1, 0,45, 200,55, 0,200, 0,1\nBindBargraph: 1, Level\n"
                              "#AT 0,100, 50,120, 5,0, \"\"\n"
                              "#AK 60,100, 110,120, 6,7, \"\"\nBindSwitch: 6, Pump\n"
                              "TouchMacro: 5\nStepValue: Level, 10\n";

void typeValue(const Studio &studio, const QString &name, const QString &text)
{
    auto &field = studio.find<QLineEdit>("field." + name);
    field.selectAll();
    QTest::keyClicks(&field, text);
    QTest::keyClick(&field, Qt::Key_Return);
}

} // namespace

/// The Values panel in the real window.
class ValuesWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void thePanelAndTheSimulatorFollowEachOther()
    {
        Studio studio(TankSource);
        studio.find<QSlider>("slider.Level").setValue(180);
        QTRY_VERIFY(studio.isLit(170, 50));
        studio.tap(20, 110);
        studio.tap(80, 110);
        QTRY_COMPARE(studio.find<QLineEdit>("field.Level").text(), "190");
        QTRY_VERIFY(studio.find<QCheckBox>("switch.Pump").isChecked());
        QCOMPARE(studio.text("displayLog"), "To the host: 1B 41 01 05\nTo the host: 1B 41 01 06");

        typeValue(studio, "Flow", "1.25");
        QVERIFY(studio.text("valuesNote").startsWith("Flow: expected a number such as 1.0"));
        typeValue(studio, "Level", "30");
        QTRY_VERIFY(!studio.isLit(40, 50));
        QCOMPARE(studio.text("valuesNote"), "");

        // An edit keeps what has been set.
        studio.typeAtEnd("Value: More, \"0\"");
        studio.settle();
        QCOMPARE(studio.find<QLineEdit>("field.More").text(), "0");
        QVERIFY(studio.isLit(20, 50) && !studio.isLit(40, 50));
    }

    void theDebuggerStepsBackInAScreenThatTheRuntimeHasCalled()
    {
        Studio studio;
        studio.open(
            "eDIPTFT43-A\nValue: V, \"1\"\nPowerOnMacro:\n#TC 0\n#MN One\nTouchMacro: 1\n#MN Two\n"
            "Screen: One\n#AE 0,0\n#AT 90,40, 140,70, 1,0, \"\"\n#GP 200,200\n"
            "Screen: Two\n#GP 1,1\n#GP 2,2\n#GP 3,3\n");
        studio.settle();
        QTRY_VERIFY(studio.isLit(200, 200));
        studio.placeAfter("#GP 1,1");
        studio.press(Qt::Key_F9);
        studio.tap(100, 50);
        studio.press(Qt::Key_F10);
        studio.press(Qt::Key_F10);
        QTRY_COMPARE(studio.editor().cursorLine(), 15);
        studio.press(Qt::Key_F10, Qt::ShiftModifier);
        QTRY_COMPARE(studio.editor().cursorLine(), 14);
        QVERIFY(studio.isLit(1, 1) && !studio.isLit(2, 2));
    }

    void onlyMeasurementsWander()
    {
        const Studio studio(TankSource);
        studio.trigger("wander");
        QTRY_VERIFY(studio.find<QLineEdit>("field.Flow").text().front().isDigit());
        QCOMPARE(studio.find<QLineEdit>("field.Level").text(), "120");
    }

    void aRecordingNotesValues()
    {
        Studio studio(TankSource);
        studio.trigger("pause");
        studio.trigger("record");
        typeValue(studio, "Level", "30");
        studio.tap(20, 110);
        studio.inNextDialog([](QDialog &dialog) { dialog.findChild<QLineEdit *>()->setText("a"); });
        studio.trigger("record");
        QTRY_COMPARE(studio.text("verdict"), "Passed.");
        const QByteArray script = contentsOf(studio.path("tests/a.test"));
        QVERIFY2(script.contains("\nset Level 30\n")
                     && script.contains("\nexpect-value Level 40\n"),
                 script);
    }

    void thePanelFeedsAChartAndAListAndARecordingNotesIt()
    {
        Studio studio("eDIP240-7 \"t\"\nValue: Heat, \"50\", 0, 100\nValue: Row, \"--\"\n"
                      "PowerOnMacro:\n#TA\n#MN Home\nScreen: Home\n"
                      "Chart: 0,0, 100,127, 20,0, Heat\nList: 120,0, 239,127, Row\n");
        studio.trigger("pause");
        studio.trigger("record");
        const Raster empty = studio.find<ScreenView>().pixels();
        studio.find<QToolButton>("sample.Heat").click();
        QTRY_VERIFY(studio.find<ScreenView>().pixels() != empty);

        studio.find<QSpinBox>("rows.Row").setValue(1);
        studio.tap(150, 60);
        QCOMPARE(studio.find<QLineEdit>("field.Row").text(), "--");
        studio.tap(150, 8);
        QTRY_COMPARE(studio.find<QLineEdit>("field.Row").text(), "0");

        studio.inNextDialog([](QDialog &dialog) { dialog.findChild<QLineEdit *>()->setText("a"); });
        studio.trigger("record");
        QTRY_COMPARE(studio.text("verdict"), "Passed.");
        const QByteArray script = contentsOf(studio.path("tests/a.test"));
        QVERIFY2(script.contains("\nsample Heat\n") && script.contains("\nrows Row 1\n"), script);
    }

    void theWindowIsTheHostOfAConnectedDisplay()
    {
        constexpr int Patience = 30000;
        Studio studio(TankSource);
        ServedDisplay display({studio.path("p.kmc"), "--script", "-"});
        studio.find<QComboBox>("port").setEditText(display.port());
        studio.trigger("hostDisplay");
        QTRY_COMPARE_WITH_TIMEOUT(studio.text("valuesNote"), "The display follows these values.",
                                  Patience);
        studio.find<QSlider>("slider.Level").setValue(30);
        const auto isAlike = [&] {
            display.step("screen \"" + studio.path("served.png") + '"');
            return toMonochrome(QImage(studio.path("served.png")))
                   == studio.find<ScreenView>().pixels();
        };
        QTRY_VERIFY_WITH_TIMEOUT(!studio.isLit(40, 50) && isAlike(), Patience);
        display.step("touch 20 110");
        QTRY_COMPARE_WITH_TIMEOUT(studio.find<QLineEdit>("field.Level").text(), "40", Patience);
        QTRY_VERIFY_WITH_TIMEOUT(isAlike(), Patience);
    }
};

EDIP_SUITE(ValuesWindowTest);

#include "ValuesWindowTest.moc"
