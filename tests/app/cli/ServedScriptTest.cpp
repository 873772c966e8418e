#include "link/protocol/Connection.h"
#include "support/Folder.h"
#include "support/Programs.h"
#include "support/Suite.h"

using namespace edip;
using namespace edip::test;

namespace {

const QString ScriptedSource = "eDIP240-7\nPowerOnMacro:\n#TA\n#AT 100,50,140,70,5,0,\"\"\n"
                               "TouchMacro: 9\n#X 3\n#RS 0,0,7,7\n#SB 1\n";

/// The top left corner once touch macro 9 has run.
void putCorner(const Folder &folder)
{
    QImage corner(10, 8, QImage::Format_RGB32);
    for (int i = 0; i < 80; ++i)
        corner.setPixel(i % 10, i / 10, i % 10 < 8 ? 0xFF000000 : 0xFFFFFFFF);
    QVERIFY(corner.save(folder.path("1.png")));
}

} // namespace

class ServedScriptTest : public QObject
{
    Q_OBJECT

private slots:
    void stepsComeOneByOneWhileAHostTalks()
    {
        const Folder folder;
        folder.build(ScriptedSource);
        putCorner(folder);
        ServedDisplay display({folder.path(), "--script", "-", "--monitor"});
        const auto connection = Connection::open({display.port()}, {});
        ProtocolClient &host = (*connection)->client();

        QCOMPARE(display.step("; a comment gets no answer\n\ntouch 120 60"), "ok");
        QCOMPARE(*host.poll(), hex("1B 41 01 05"));
        QVERIFY(host.sendCommands("#SB1,7,", 64));
        QCOMPARE(display.step("expect-reply 1B 41 01 05"), "ok");
        QCOMPARE(display.step("tuch 1 1"),
                 "failed: there is no step 'tuch'; did you mean 'touch'?");

        const QString corner = " 0,0 9,7 " + folder.path("1.png");
        QVERIFY(display.step("wait-screen 50" + corner).contains("in 64 pixels"));
        QVERIFY(QFileInfo::exists(folder.path("1.diff.png")));
        QCOMPARE(display.step("host 1B 44 53"), "ok"); // Left to the real one.
        QVERIFY(host.sendCommands("#MT9,", 64));
        QCOMPARE(display.step("wait-screen 30000" + corner), "ok");
        QCOMPARE(*host.poll(), hex("07 01"));
        QVERIFY(
            display.step("wait-screen 600000 " + folder.path("1.png")).contains("has 10x8 pixels"));
        QVERIFY(display.step("wait-screen 600000 none.png").contains("cannot read"));

        const Outcome outcome = display.awaitEnd();
        QVERIFY(outcome.exitCode == 1 && outcome.out.isEmpty());
        QVERIFY2(outcome.err.contains("-:5:1: error: there is no step")
                     && outcome.err.contains("#MT 9"),
                 qPrintable(outcome.err));
        QVERIFY(!QFileInfo(display.port()).isSymLink());
    }

    void aFileIsCheckedFirstAndFollowedToItsEnd()
    {
        const Folder folder;
        folder.build(ScriptedSource);
        const auto serve = [&folder](const QByteArray &script) {
            folder.put("a.test", script);
            return runEdip({"serve", "p.kmc", "--pty", "port", "--script", "a.test"},
                           folder.folder.path());
        };
        const Outcome good = serve("send #MT 9\nwait 400\nexpect-reply 01\nscreen all.png");
        QVERIFY2(good.exitCode == 0 && good.out == "ok\nok\nok\nok\n", qPrintable(good.out));

        const Outcome bad = serve("expect-screen all.png\nwait-screen 0 20,0 239,127 all.png");
        QCOMPARE(bad.exitCode, 1);
        QVERIFY2(bad.out.startsWith("failed: the screen differs") && bad.out.endsWith("\nok\n"),
                 qPrintable(bad.out));

        const Outcome faulty = serve("up\nwait-screen 10 0,0 240,5 all.png");
        QVERIFY(faulty.exitCode == 1 && faulty.out.isEmpty());
        QVERIFY2(faulty.err.contains("a.test:2:20: error: expected X2"), qPrintable(faulty.err));
    }

    void withoutAHostTheWaitIsInEmulatedTime()
    {
        const Folder folder;
        folder.build(ScriptedSource);
        putCorner(folder);
        const auto run = [&folder](const QByteArray &timeout) {
            folder.put("a.test", "host 1B 4D 54 09\nwait-screen " + timeout + " 0 0 9 7 1.png");
            return runEdip({"run", folder.path(), "--script", folder.path("a.test")}).exitCode;
        };
        QCOMPARE(run("299"), 1);
        QCOMPARE(run("300"), 0);
    }
};

EDIP_SUITE(ServedScriptTest);
#include "ServedScriptTest.moc"
