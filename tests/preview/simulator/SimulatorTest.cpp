#include "formats/pictures/PictureFile.h"
#include "preview/simulator/Speaker.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QClipboard>
#include <QSlider>
#include <QToolButton>

using namespace edip;
using namespace edip::test;

namespace {

const QByteArray PinSource = R"(eDIPTFT70-A
PowerOnMacro:
#TA
#GP 100,50
#VA 1
#YM 2,2,1
#AT 200,200,299,249,1,0,""
#AT 400,200,499,249,0,0,""
WatchdogMacro:
#GP 1,1
BitMacro: 8
#YW 3,1
AnalogMacro: 0
#GP 2,2
MatrixMacro: 4
#YT "A"
TouchMacro: 1
#MN 1
#X 10
#GP 4,4
Macro: 1
#GP 10,10
Macro: 1[1]
#GP 11,11
)";

} // namespace

/// The controls of the built-in display.
class SimulatorTest : public QObject
{
    Q_OBJECT

private slots:
    void pinsDriveMacrosAndOutliveAnEdit()
    {
        Studio studio(PinSource);
        QCOMPARE(studio.find<QLabel>("output3").toolTip(), "low");
        QTest::mouseClick(&studio.find<QToolButton>("input8"), Qt::LeftButton);
        QCOMPARE(studio.find<QLabel>("output3").toolTip(), "high");
        QTest::keyClick(&studio.find<QSlider>("analog1"), Qt::Key_PageUp);
        QVERIFY(studio.isLit(2, 2));
        QTest::mouseClick(&studio.find<QToolButton>("matrix4"), Qt::LeftButton);
        QVERIFY(studio.text("sound").contains("440 Hz"));

        studio.typeAtEnd("#GP 0,9");
        studio.settle();
        QVERIFY(studio.isLit(2, 2));
        QVERIFY(studio.find<QToolButton>("input8").isChecked());
        studio.trigger("watchdog");
        QVERIFY(studio.isLit(1, 1) && !studio.isLit(100, 50));
    }

    void theClockPausesAndThePageChanges()
    {
        Studio studio(PinSource);
        studio.choose("speed", "1000");
        studio.trigger("pause");
        studio.tap(250, 220);
        QTest::qWait(300); // Three times the macro's pause.
        QVERIFY(studio.isLit(10, 10) && !studio.isLit(4, 4));
        studio.trigger("pause");
        QTRY_VERIFY(studio.isLit(4, 4));
        studio.choose("page", "Page 1");
        QVERIFY(studio.isLit(11, 11) && !studio.isLit(10, 10));
    }

    void idleTouchesAreExplained()
    {
        Studio studio(PinSource);
        studio.tap(450, 220);
        QVERIFY(studio.text("explanation").startsWith("Both codes of this key are 0"));
        studio.tap(600, 400);
        QVERIFY(studio.text("explanation").startsWith("There is no touch area"));
    }

    void screenshotsHaveTheChosenLook()
    {
        Studio studio("eDIP240-7\nPowerOnMacro:\n#TA\n#GP 100,50");
        studio.choose("look", "Amber");
        studio.choose("displayZoom", "3");
        auto &view = studio.find<ScreenView>();
        QCOMPARE(view.widgetPoint({1, 0}).x() - view.widgetPoint({0, 0}).x(), 3);
        studio.trigger("copyScreenshot");
        const QImage copied = QGuiApplication::clipboard()->image();
        QVERIFY(qRed(copied.pixel(0, 0)) > 2 * qBlue(copied.pixel(0, 0)));
        QVERIFY(qGray(copied.pixel(100, 50)) < 64);
        studio.chooseFileNext(studio.path("shot"));
        studio.trigger("saveScreenshot");
        QCOMPARE(*readPictureFile(studio.path("shot.png")), copied);
    }

    void theKeyboardIsAFingerToo()
    {
        Studio studio("eDIP240-7\nPowerOnMacro:\n#GP 100,50\n#AT 15,5,25,15,9,0,\"\"");
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Right, Qt::Key_Down, Qt::Key_Space})
            QTest::keyClick(&studio.find<ScreenView>(), key);
        QVERIFY(studio.text("displayLog").endsWith("1B 41 01 09"));
    }

    void aNoteHasItsPitch()
    {
        const std::vector<qint16> samples =
            samplesOf({Sound::Kind::Note, 440, 7, Milliseconds(1000)});
        int periods = 1;
        for (std::size_t i = 1; i < samples.size(); ++i)
            periods += samples[i - 1] < 0 && samples[i] > 0 ? 1 : 0;
        QCOMPARE(std::ssize(samples), SampleRate);
        QCOMPARE(periods, 440);
    }
};

EDIP_SUITE(SimulatorTest);
#include "SimulatorTest.moc"
