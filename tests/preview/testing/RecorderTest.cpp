#include "link/line/SerialTransport.h"
#include "link/protocol/ProtocolClient.h"
#include "support/Programs.h"
#include "support/Studio.h"
#include "support/Suite.h"
#include "widgets/PictureView.h"

#include <QDir>
#include <QListWidget>

#include <future>

using namespace edip;
using namespace edip::test;

namespace {

const QByteArray RecordedSource =
    "eDIP240-7\nPowerOnMacro:\n#TA\n#AT 100,50,140,70,1,0,\"\"\nTouchMacro: 1\n#SB 7\n#GP 5,5";

} // namespace

class RecorderTest : public QObject
{
    Q_OBJECT

private slots:
    void recordsReplaysShowsTheDifferenceAndAccepts()
    {
        Studio studio(RecordedSource);
        studio.trigger("pause");
        studio.trigger("record");
        studio.tap(120, 60);
        studio.inNextDialog(
            [](QDialog &dialog) { dialog.findChild<QLineEdit *>()->setText("größe 1"); });
        studio.trigger("record");
        QTRY_COMPARE(studio.text("verdict"), "Passed.");
        const QString script = studio.path("tests/größe 1.test");
        QCOMPARE(QString(contentsOf(script)),
                 "expect-screen \"größe 1/1.png\"\ntouch 120 60\nexpect-reply 07\n"
                 "expect-screen \"größe 1/2.png\"\n");
        QCOMPARE(runEdip({"run", studio.path("p.kmc"), "--script", script}).exitCode, 0);

        studio.typeAtEnd("0");
        studio.trigger("runTests");
        QTRY_COMPARE(studio.text("verdict"), "Line 4: the screen differs from 2.png in 2 pixels");
        const QImage difference = studio.find<PictureView>("testDifference").picture();
        QVERIFY(difference.pixel(5, 50) == difference.pixel(5, 5)
                && difference.pixel(5, 5) != difference.pixel(6, 5));
        studio.trigger("acceptTest");
        QTRY_COMPARE(studio.text("verdict"), "Passed.");
        QCOMPARE(runEdip({"run", studio.path("p.kmc"), "--script", script}).exitCode,
                 1); // That is the saved source.
    }

    void aRecordingWithAHostRunsWithAndWithoutIt()
    {
        // It answers the key with a square, and asks for a byte of its own.
        const auto host = [](const QString &port) {
            const auto line = openSerialPort({port});
            if (!line)
                return false;
            ProtocolClient client(**line);
            for (Result<QByteArray> events = QByteArray(); events && events->isEmpty();)
                events = client.now().count() < 60000 ? client.poll() : Failure{};
            return bool(client.sendCommands("#SB1,9,#RS20,20,29,29,", 64));
        };
        Studio studio(RecordedSource);
        const QString port = studio.path("port");
        studio.inNextDialog(
            [port](QDialog &dialog) { dialog.findChild<QLineEdit *>("link")->setText(port); });
        studio.trigger("serve");
        QTRY_VERIFY(QFileInfo::exists(port));
        studio.trigger("record");
        auto first = std::async(std::launch::async, host, port);
        studio.tap(120, 60);
        QTRY_VERIFY(studio.isLit(25, 25)
                    && first.wait_for(Milliseconds(0)) == std::future_status::ready);
        studio.inNextDialog([](QDialog &dialog) { dialog.findChild<QLineEdit *>()->setText("a"); });
        studio.trigger("record");
        QTRY_COMPARE(studio.text("verdict"), "Passed.");
        const QString script = studio.path("tests/a.test");
        QVERIFY(contentsOf(script).endsWith("expect-reply 07\nwait-screen 5000 \"a/2.png\"\n"));
        QCOMPARE(QImage(studio.path("tests/a/2.png")).pixelColor(25, 25), Qt::black);

        ServedDisplay display({studio.path("p.kmc"), "--script", script});
        auto second = std::async(std::launch::async, host, display.port());
        const Outcome outcome = display.awaitEnd();
        QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.err));
    }

    void acceptingKeepsCommentsAndStaysInItsFolder()
    {
        const QTemporaryDir folder;
        putFile(folder.filePath("p.kmc"), RecordedSource);
        QDir(folder.path()).mkdir("tests");
        const QString script = folder.filePath("tests/a.test");
        const QStringList arguments = {"run", folder.filePath("p.kmc"), "--script", script,
                                       "--accept"};
        putFile(script, "touch 120 60\r\nexpect-reply 01 02 ; why\r\n");
        QCOMPARE(runEdip(arguments).exitCode, 0);
        QCOMPARE(contentsOf(script), "touch 120 60\r\nexpect-reply 07 ; why\r\n");
        putFile(script, "expect-screen ../outside.png");
        QVERIFY(runEdip(arguments).err.contains("lies outside"));
        QVERIFY(!QFileInfo::exists(folder.filePath("outside.png")));
    }

    void ourExamplesPassTheirTests()
    {
        for (const QFileInfo &example : QDir(projectPath("resources/examples"))
                                            .entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
            Studio studio;
            studio.window.open(example.filePath() + '/' + example.fileName() + ".kmc");
            studio.trigger("runTests");
            auto &list = studio.find<QListWidget>("testList");
            QVERIFY2(list.count() > 0, qPrintable(example.fileName()));
            QTRY_VERIFY2(list.findItems("✓", Qt::MatchStartsWith).size() == list.count(),
                         qPrintable(studio.text("verdict")));
        }
    }
};

EDIP_SUITE(RecorderTest);
#include "RecorderTest.moc"
