#include "formats/pictures/PictureFile.h"
#include "support/Helpers.h"
#include "support/Suite.h"
#include "testing/RecordedTest.h"
#include "testing/ScriptRunner.h"

#include <QTemporaryDir>

using namespace edip;
using namespace edip::test;

class ScriptTest : public QObject
{
    Q_OBJECT

private slots:
    void aRunAndARecordedTestJudgeAScreenAlike_data()
    {
        QTest::addColumn<QSize>("size");
        QTest::addColumn<QString>("complaint");
        QTest::addColumn<bool>("hasDifference");
        QTest::newRow("missing") << QSize() << "a.png: cannot read the file" << false;
        QTest::newRow("smaller") << QSize(8, 4)
                                 << "a.png has 8x4 pixels, but the screen has 240x128" << false;
        QTest::newRow("blank") << QSize(240, 128) << "a.png in 1 pixel" << true;
    }

    void aRunAndARecordedTestJudgeAScreenAlike()
    {
        QFETCH(QSize, size);
        QFETCH(QString, complaint);
        QFETCH(bool, hasDifference);
        const QTemporaryDir folder;
        const QByteArray script = "expect-screen a.png";
        putFile(folder.filePath("a.test"), script);
        if (size.isValid())
            QVERIFY(savePicture(screenToImage(Raster(size), PixelFormat::Monochrome),
                                folder.filePath("a.png")));
        const Upload project = compileText("eDIP240-7\nPowerOnMacro:\n#TA\n#GP 5,5").upload.value();

        const TestOutcome outcome = runTest(folder.filePath("a.test"), {project}, {});
        QVERIFY(!outcome.failure.value().message.contains("1 pixels"));
        QVERIFY2(outcome.failure.value().message.contains(complaint),
                 qPrintable(outcome.failure->message));
        QCOMPARE(!outcome.difference.isNull(), hasDifference);
        QVERIFY(!QFileInfo::exists(folder.filePath("a.diff.png")));

        Emulator display(project);
        display.start();
        ScriptRunner runner(display);
        const ScriptStep step =
            parseScript(QString(script), {edip240(), {}, {}, folder.path()}).steps.at(0);
        QVERIFY(runner.run(step).message().contains(complaint));
        QCOMPARE(QFileInfo::exists(folder.filePath("a.diff.png")), hasDifference);

        QVERIFY(writeTestFiles(outcome.corrections, folder.path()));
        QVERIFY(runner.run(step));
        QCOMPARE(QFileInfo::exists(folder.filePath("a.diff.png")), hasDifference);
        QVERIFY(ScriptRunner(display).run(step));
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList({"a.png", "a.test"}));

        putFile(folder.filePath("a.actual.png"), "saved by a step");
        QVERIFY(!runTest(folder.filePath("a.test"), {project}, {}).failure);
        QVERIFY(QFileInfo::exists(folder.filePath("a.actual.png")));
        putFile(folder.filePath("a.diff.png"), "left by an earlier run");
        QVERIFY(!runTest(folder.filePath("a.test"), {project}, {}).failure);
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList({"a.png", "a.test"}));
    }
};

EDIP_SUITE(ScriptTest);

#include "ScriptTest.moc"
