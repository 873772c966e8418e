#include "formats/pictures/PictureFile.h"
#include "link/line/Posix.h"
#include "link/protocol/Connection.h"
#include "preview/mirror/MirrorView.h"
#include "preview/mirror/SimulatedView.h"
#include "preview/monitor/MonitorPanel.h"
#include "support/Helpers.h"
#include "support/Programs.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDockWidget>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QSpinBox>
#include <QToolButton>

#include <future>

using namespace edip;
using namespace edip::test;

namespace {

const QByteArray LinkedSource =
    "eDIP240-7 \"t\"\nPowerOnMacro:\n#TA\n#AT 100,50,140,70,5,0,\"\"\nTouchMacro: 5\n#GP 5,5";
constexpr int Patience = 30000;

void choosePort(Studio &studio, const QString &port)
{
    studio.find<QComboBox>("port").setEditText(port);
}

void type(Studio &studio, const QString &command)
{
    QTest::keyClicks(&studio.find<QLineEdit>("monitorCommand"), command);
    QTest::keyClick(&studio.find<QLineEdit>("monitorCommand"), Qt::Key_Return);
}

} // namespace

/// Drives the real window, with `edip serve` as the hardware.
class LinkWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void f5BurnsToTheChosenPortAndLeavesItFree()
    {
        const ServedDisplay display;
        Studio studio(LinkedSource);
        choosePort(studio, display.port());
        studio.press(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(
            studio.activity().startsWith("p.kmc on " + display.port() + ": burnt and verified"),
            Patience);
        QVERIFY(toMonochrome(display.screen()) == studio.find<ScreenView>().pixels());
        studio.typeAtEnd("0");
        studio.press(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(studio.activity().contains("only changes were sent"), Patience);
    }

    void theWindowWorksWhileABurnWaitsAndCanCancelIt()
    {
        Studio studio(LinkedSource);
        const auto silentLine = openPseudoTerminal(studio.path("silent"));
        choosePort(studio, studio.path("silent"));
        studio.press(Qt::Key_F5);
        QTRY_COMPARE(studio.activity(), "Connecting…");
        studio.tap(120, 60);
        QVERIFY(studio.isLit(5, 5));
        QTest::mouseClick(studio.find<ActivityBar>().findChild<QPushButton *>(), Qt::LeftButton);
        QTRY_VERIFY(studio.activity().endsWith("cancelled"));
    }

    void theUsersAddressComesBeforeTheSources()
    {
        const ServedDisplay display({"--model", "eDIP240-7", "--address", "0"});
        Studio studio(LinkedSource + "\nRS485Adr: 7");
        studio.inNextDialog(
            [](QDialog &dialog) { dialog.findChild<QSpinBox *>("burn/address")->setValue(0); });
        studio.trigger("settings");
        choosePort(studio, display.port());
        studio.press(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(studio.activity().contains("burnt and verified"), Patience);
    }

    void saysWhenTheSourcesPortIsNotThere()
    {
        Studio studio(LinkedSource + "\nUSB: \"no adapter has this name\"");
        studio.press(Qt::Key_F5);
        QTRY_VERIFY(studio.activity().contains("No real display was burnt"));
    }

    void asksBeforeStandInFontsAndOffersToCalibrate()
    {
        const ServedDisplay display({"--model", "eDIPTFT32-A", "--directories",
                                     "font,pattern,border,macro,touch,string,instrument,picture,"
                                     "button,menu,animation,process,analog,matrix,bit,port"});
        Studio studio("eDIPTFT32-A\ninclude <default_font.kmi>\nPowerOnMacro\n#TA\n#MN 1\nMacro "
                      "1\n#GP 100,50");
        choosePort(studio, display.port());
        studio.answerNext(QMessageBox::Cancel);
        studio.press(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(studio.activity().endsWith("nothing was written"), Patience);
        QVERIFY(studio.lastQuestion.contains("stand-ins"));

        studio.answerNext(QMessageBox::Yes, 2);
        studio.press(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(studio.activity().contains("burnt and verified"), Patience);
        QVERIFY(studio.lastQuestion.contains("Calibrating"));
        QCOMPARE(display.screen().pixelColor(100, 50), Qt::white);
        QVERIFY(studio.isLit(100, 50));
        studio.answerNext(QMessageBox::Close);
        studio.trigger("showCalibration");
        QVERIFY(studio.lastQuestion.contains("border,macro,touch"));
    }

    void theQuestionBeforeTheFirstBurnRescuesTheFonts()
    {
        const QTemporaryDir folder;
        QByteArray font = contentsOf(projectPath("resources/rom/terminal8x8.fxt"));
        putFile(folder.filePath("own.fxt"), font.replace("32 ' '\n........", "32 ' '\n#......."));
        putFile(folder.filePath("held.kmc"), "eDIP240-7\nFont: 3, <own.fxt>");
        const ServedDisplay display({folder.filePath("held.kmc")});
        Studio studio(LinkedSource + "\nFont: 3, <Fonts/8x8.FXT>");
        studio.placeAfter("#TA");
        studio.editor().insert("\n#ZF 3\n#ZL 7,7,\" \"");
        choosePort(studio, display.port());
        studio.answerNext(QMessageBox::Save);
        studio.press(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(studio.activity().contains("burnt and verified"), Patience);
        QVERIFY(studio.activity().contains("Rescued into"));
        QCOMPARE(display.screen().pixelColor(7, 7), Qt::black);
        QVERIFY(studio.isLit(7, 7));
        studio.trigger("forgetRescued");
        QTRY_VERIFY(!studio.isLit(7, 7));
    }

    void oldFirmwareIsSentToWarnedOfAndSimulated()
    {
        const ServedDisplay display({"--model", "eDIP240-7", "--firmware", "1.2"});
        Studio studio(LinkedSource + "\n#YW 1,1");
        choosePort(studio, display.port());
        studio.press(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(studio.activity().contains(": sent, not verified: firmware"),
                                 Patience);
        const Project &project = studio.find<Project>();
        QTRY_VERIFY(
            diagnosticsText(project.result()).contains(":7:1: warning: #YW needs firmware 1.6"));
        studio.tap(120, 60);
        QTRY_VERIFY(studio.text("displayLog").contains("#YW needs firmware 1.6"));
        studio.placeAfter("#YW");
        QTRY_VERIFY(studio.find<HelpLabel>().text().contains("since firmware 1.6"));
        studio.trigger("firmware1.6");
        QTRY_VERIFY(project.result().diagnostics.empty());
    }

    void aForeignFileBesideTheProjectIsOfferedAndKept()
    {
        const QByteArray source = "eDIPTFT32-A\nPowerOnMacro\n#MN 1\nMacro 1\n#GP 100,50";
        FlashLayout layout;
        std::swap(layout.directories[8], layout.directories[12]);
        const Upload vendors =
            *compileText(source, {.measured = {{ModelId::Tft32, {layout}}}}).upload;
        Studio studio;
        putFile(studio.path("p.DF"), encodeUpload(vendors));
        studio.open(source);
        QTRY_VERIFY(studio.activity().startsWith("p.DF is not known"));
        studio.answerNext(QMessageBox::Close);
        studio.find<QPushButton>("offer").click();
        QVERIFY2(studio.lastQuestion.contains("instrument,?,?,?,?,?,macro,?"),
                 qPrintable(studio.lastQuestion));
        studio.press(Qt::Key_F7);
        QTRY_VERIFY(studio.activity().endsWith("kept as p.vendor.DF"));
        QCOMPARE(contentsOf(studio.path("p.DF")), encodeUpload(vendors));
    }

    void comparesTheDisplayWithTheEmulator()
    {
        const ServedDisplay display;
        Studio studio(LinkedSource);
        choosePort(studio, display.port());
        studio.chooseFileNext(studio.folder.path());
        studio.trigger("checkDisplay");
        QTRY_VERIFY_WITH_TIMEOUT(studio.activity().contains("differ: 0"), Patience);
        QVERIFY(QFileInfo::exists(studio.path("report.html")));
    }

    void theMirrorsPicturesZoomAndPanTogether()
    {
        Studio studio("eDIPTFT70-A\nPowerOnMacro\n#GP 100,50");
        studio.find<QDockWidget>("mirror").toggleViewAction()->trigger();
        auto &real = studio.find<MirrorView>();
        auto &simulated = studio.find<SimulatedView>();
        const auto placeIn = [](const PixelView &view) {
            return view.mapToParent(view.widgetPoint({700, 400}));
        };
        QTRY_COMPARE(real.image().size(), QSize(800, 480));
        QTRY_COMPARE(placeIn(real), placeIn(simulated));

        studio.choose("mirrorZoom", "400");
        QTRY_COMPARE(real.widgetPoint({1, 0}).x() - real.widgetPoint({0, 0}).x(), 4);
        const QPoint before = placeIn(real);
        QCOMPARE(placeIn(simulated), before);
        QTest::mousePress(&simulated, Qt::MiddleButton, {}, {900, 900});
        QTest::mouseMove(&simulated, {870, 880});
        QTest::mouseRelease(&simulated, Qt::MiddleButton);
        QCOMPARE(placeIn(real), before - QPoint(30, 20));
        QCOMPARE(placeIn(simulated), placeIn(real));
    }

    void theMirrorShowsADifferenceUntilF5AndSurvivesUnplugging()
    {
        ServedDisplay display;
        Studio studio(LinkedSource);
        choosePort(studio, display.port());
        studio.find<QDockWidget>("mirror").toggleViewAction()->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(
            studio.text("mirrorSummary").contains(QRegularExpression("^Differing pixels.*Oldest")),
            Patience);
        auto &view = studio.find<MirrorView>();
        QTest::mouseClick(&view, Qt::LeftButton, {}, view.widgetPoint({100, 50}));
        QCOMPARE(studio.editor().cursorLine(), 4);

        studio.press(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(studio.text("mirrorSummary").startsWith("No difference. Oldest"),
                                 Patience);
        auto &simulated = studio.find<SimulatedView>();
        QTest::mouseClick(&simulated, Qt::LeftButton, {}, simulated.widgetPoint({120, 60}));
        QTRY_VERIFY(studio.text("mirrorSummary").startsWith("Differing pixels: 1."));

        display.stop();
        QTRY_VERIFY(studio.text("connectionState").endsWith("Trying again…"));
        QTRY_VERIFY(studio.text("monitorLog")
                        .endsWith("! the connection was lost; check the cable and the adapter"));
        QTRY_VERIFY(studio.text("connectionState").startsWith("Connection lost."));
        display.start();
        QTRY_VERIFY_WITH_TIMEOUT(studio.text("connectionState").endsWith("115200 baud"), Patience);
        QTRY_VERIFY_WITH_TIMEOUT(view.differingPixels() > 1, Patience);
    }

    void theMirrorsEntryConnectsAlsoWhereItOnlyRaisesTheDock()
    {
        const ServedDisplay display;
        Studio studio(LinkedSource);
        const auto &mirror = studio.find<QDockWidget>("mirror");
        mirror.toggleViewAction()->trigger();
        studio.find<QDockWidget>("display").raise();
        QTRY_VERIFY(mirror.visibleRegion().isEmpty());
        choosePort(studio, display.port());
        QVERIFY(!studio.find<QAction>("connect").isChecked());
        mirror.toggleViewAction()->trigger();
        QVERIFY(studio.find<QAction>("connect").isChecked());
    }

    void theMirrorForgetsItsPictureWithTheProjectOrThePort()
    {
        const ServedDisplay display;
        Studio studio(LinkedSource);
        choosePort(studio, display.port());
        studio.find<QDockWidget>("mirror").toggleViewAction()->trigger();
        const auto &view = studio.find<MirrorView>();
        QTRY_COMPARE_WITH_TIMEOUT(view.percentRead(), 100, Patience);

        putFile(studio.path("other.kmc"), "eDIPTFT32-A\nPowerOnMacro\n#GP 100,50");
        studio.window.open(studio.path("other.kmc"));
        QTRY_COMPARE(studio.text("mirrorSummary"), "Nothing read yet.");
        QTRY_COMPARE(view.picture().size(), QSize(320, 240));
        QCOMPARE(view.picture().pixelColor(0, 0).alpha(), 0);

        studio.trigger("connect");
        QTRY_COMPARE_WITH_TIMEOUT(view.percentRead(), 100, Patience);
        choosePort(studio, studio.path("another port"));
        QTRY_COMPARE(studio.text("mirrorSummary"), "Nothing read yet.");
    }

    void theMirrorWaitsOutASplashScreen()
    {
        const ServedDisplay display;
        Studio studio(LinkedSource + "\nResetMacro:\nMacro: 1\n#GP 7,7");
        studio.placeAfter("#TA");
        studio.editor().insert("\n#MG 1,5");
        choosePort(studio, display.port());
        studio.find<QDockWidget>("mirror").toggleViewAction()->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(studio.text("mirrorSummary").contains("Oldest"), Patience);
        studio.press(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(studio.find<MirrorView>().picture().pixelColor(7, 7) == Qt::black,
                                 Patience);
    }

    void triesLinesWithoutBurningAndMonitorsThem()
    {
        const ServedDisplay display;
        Studio studio(LinkedSource);
        choosePort(studio, display.port());
        studio.typeAtEnd("");
        studio.press(Qt::Key_Return, Qt::ControlModifier);
        QTRY_VERIFY_WITH_TIMEOUT(studio.text("monitorLog").endsWith("#GP 5,5"), Patience);
        QVERIFY(studio.isLit(5, 5));

        studio.trigger("tryAfterEdit");
        studio.typeAtEnd("0");
        QTRY_VERIFY(studio.text("monitorLog").endsWith("#GP 5,50"));
        type(studio, "#SB \"<b>\"");
        QTRY_VERIFY(
            studio.text("monitorLog").contains(QRegularExpression("\"<b>\"\n.*< 3C 62 3E")));
        type(studio, "#GP 1");
        QVERIFY(!studio.text("monitorNotice").isEmpty());

        studio.trigger("connect");
        QTRY_COMPARE(studio.text("connectionState"), "");
        QCOMPARE(display.screen().pixelColor(5, 50), Qt::black);
    }

    void theMonitorListsOwnBytesBesideTheMirror()
    {
        const QString source = projectPath("tests/cases/strangers/link/own-bytes.kmc");
        ServedDisplay display({source, "--script", "-"});
        Studio studio;
        studio.open(contentsOf(source));
        studio.settle();
        studio.tap(50, 30);
        QTRY_VERIFY(studio.text("monitorLog").endsWith("the project's own bytes"));

        choosePort(studio, display.port());
        studio.find<QDockWidget>("mirror").toggleViewAction()->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(studio.text("mirrorSummary").contains("Oldest"), Patience);
        studio.find<QPlainTextEdit>("monitorLog").clear();
        display.step("touch 50 30");
        display.step("touch 150 30");
        QTRY_VERIFY(
            studio.text("monitorLog")
                .contains(QRegularExpression("< 1B 45 51 +the project's own bytes\n.*key 5$")));
    }

    void theMonitorFollowsItsEndUntilTheUserScrollsAway()
    {
        MonitorPanel panel([](const MonitorEntry &, const QPalette &) { return QColor(); });
        panel.resize(400, 400);
        panel.show();
        QScrollBar &bar = *panel.findChild<QPlainTextEdit *>()->verticalScrollBar();
        const auto addLines = [&panel] {
            panel.add(QList<MonitorEntry>(50, {.text = "key 5"}), {});
            QCoreApplication::processEvents();
        };
        addLines();
        panel.resize(400, 150);
        addLines();
        QTRY_VERIFY(bar.value() > 50 && bar.value() == bar.maximum());
        bar.triggerAction(QScrollBar::SliderToMinimum);
        addLines();
        QCOMPARE(bar.value(), 0);
    }

    void saysWhyAKeySendsNothing()
    {
        Studio studio(LinkedSource);
        studio.tap(120, 60);
        QCOMPARE(studio.text("explanation"), "Nothing to the host: touch macro 5 takes this code.");
    }

    void aHostDrivesTheSimulatorAndGetsItsTouches()
    {
        Studio studio(LinkedSource);
        const QString port = studio.path("port");
        QTimer::singleShot(0, &studio.window, [&] {
            studio.find<QLineEdit>("link").setText(port);
            studio.find<QCheckBox>("echo").setChecked(true);
            studio.find<QSpinBox>("serveAddress").setValue(3);
            studio.find<QDialog>().accept();
        });
        studio.trigger("serve");
        QTRY_VERIFY(QFileInfo::exists(port));

        auto host = std::async(std::launch::async, [port] {
            const auto connection = Connection::open({port, {.busAddress = 3}}, {});
            if (!connection)
                return connection.message().toUtf8();
            ProtocolClient &client = (*connection)->client();
            QByteArray events = client.sendCommands("#AT0,0,30,20,9,0,\r", 64) ? "" : "refused";
            while (events.isEmpty() && client.now().count() < Patience
                   && client.pause(Milliseconds(10)))
                events = *client.poll();
            return events;
        });
        QTRY_VERIFY(studio.isLit(15, 0));
        studio.tap(10, 10);
        QTRY_VERIFY(host.wait_for(Milliseconds(0)) == std::future_status::ready);
        QCOMPARE(host.get(), hex("1B 41 01 09"));
        QVERIFY(studio.text("monitorLog").contains("key 9"));
        studio.trigger("serve");
        QTRY_VERIFY(!QFileInfo(port).isSymLink());
    }
};

EDIP_SUITE(LinkWindowTest);

#include "LinkWindowTest.moc"
