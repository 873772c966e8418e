#include "studio/files/Recovery.h"
#include "support/Helpers.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QProcess>
#include <QStandardPaths>

#include <cstdlib>

using namespace edip;
using namespace edip::test;

namespace {

const QByteArray KeptSource = "eDIP240-7\r\n; \xFC\r\nPowerOnMacro:\r\n#TA\r\n#GP 100,50";

QFileInfoList recoveryFiles()
{
    return QDir(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)
                + "/edip-studio/recovery")
        .entryInfoList({"*.json"});
}

} // namespace

class SafekeepingTest : public QObject
{
    Q_OBJECT

private slots:
    void unsavedTextComesBackAfterAKill()
    {
        // The test starts itself a second time, to be the one that is killed.
        if (const QString path = qEnvironmentVariable("EDIP_VICTIM"); !path.isEmpty()) {
            qputenv("XDG_DATA_HOME", qgetenv("EDIP_VICTIM_DATA"));
            Studio victim;
            victim.window.open(path);
            victim.typeAtEnd("+1");
            QTRY_COMPARE(recoveryFiles().size(), 1);
            std::_Exit(99); // As when it is killed, nothing is tidied up.
        }

        Studio studio;
        putFile(studio.path("p.kmc"), KeptSource);
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("EDIP_VICTIM", studio.path("p.kmc"));
        environment.insert("EDIP_VICTIM_DATA", qEnvironmentVariable("XDG_DATA_HOME"));
        QProcess process;
        process.setProcessEnvironment(environment);
        process.start(QCoreApplication::applicationFilePath(),
                      {"SafekeepingTest", QTest::currentTestFunction()});
        QVERIFY(process.waitForFinished() && process.exitCode() == 99);

        studio.answerNext(QMessageBox::Cancel);
        QVERIFY(!studio.window.offerRecovery());
        studio.answerNext(QMessageBox::Yes);
        QVERIFY(studio.window.offerRecovery());
        QVERIFY(studio.window.isWindowModified());
        QCOMPARE(contentsOf(studio.path("p.kmc")), KeptSource);
        studio.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(contentsOf(studio.path("p.kmc")), KeptSource + "+1");
        QTRY_VERIFY(recoveryFiles().isEmpty());
    }

    void aLivingWindowsTextIsNotOffered()
    {
        Studio first(KeptSource);
        first.typeAtEnd("+1");
        QTRY_COMPARE(recoveryFiles().size(), 1);
        Studio second;
        QVERIFY(!second.window.offerRecovery());
    }

    void readsRecoveryFilesOfVersion1()
    {
        const auto files = decodeRecovery(R"({"version":1,"files":[{"path":"a.kmc"},
        {"path":"b.kmi","text":"x","encoding":"UTF-16 BE","byteOrderMark":true}]})");
        QVERIFY(files && !files->at(0).unsavedContents);
        QCOMPARE(*encodeText(*files->at(1).unsavedContents), hex("FEFF 0078"));
        QVERIFY(!decodeRecovery(R"({"version":2,"files":[{"path":"a.kmc"}]})"));
    }

    void followsChangesOnDisk()
    {
        Studio studio(KeptSource);
        for (const int y : {60, 70}) {
            putFile(studio.path("p.kmc"), KeptSource + "\r\n#GP 5," + QByteArray::number(y));
            QTRY_VERIFY(studio.isLit(5, y));
            QVERIFY(!studio.window.isWindowModified());
        }
        QVERIFY(QFile::remove(studio.path("p.kmc")));
        QTRY_VERIFY(studio.window.isWindowModified());
    }

    void asksBeforeEitherVersionIsLost()
    {
        Studio studio(KeptSource);
        studio.typeAtEnd("+1");
        studio.answerNext(QMessageBox::No);
        putFile(studio.path("p.kmc"), "theirs");
        QTRY_VERIFY(studio.lastQuestion.contains("Load that version"));
        QVERIFY(studio.editor().text().endsWith("50+1"));

        putFile(studio.path("p.kmc"), "theirs again");
        studio.answerNext(QMessageBox::Cancel);
        studio.trigger("save");
        QVERIFY(studio.lastQuestion.contains("Overwrite"));
        QCOMPARE(contentsOf(studio.path("p.kmc")), "theirs again");
    }

    void followsAnAssetThatChangesOrAppears()
    {
        Studio studio(KeptSource);
        studio.typeAtEnd("\rPicture: 1 <a.png>\r#UI 0,0,1");
        QImage picture(8, 8, QImage::Format_RGB32);
        for (const bool isBlack : {true, false}) {
            picture.fill(isBlack ? Qt::black : Qt::white);
            QVERIFY(picture.save(studio.path("a.png")));
            QTRY_COMPARE(studio.isLit(1, 1), isBlack);
        }
    }
};

EDIP_SUITE(SafekeepingTest);

#include "SafekeepingTest.moc"
