#include "device/Bytes.h"
#include "session/monitor/LineMonitor.h"
#include "support/Bench.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <QTemporaryDir>

using namespace edip;
using namespace edip::test;

namespace {

/// A host that writes its own packets, with the monitor on the line.
struct Host {
    explicit Host(const QString &macros)
        : bench("eDIP240-7\n" + macros)
    {}

    QString send(const QByteArray &bytes)
    {
        bench.display.receive(bytes);
        const QByteArray answer = bench.display.takeTransmitted();
        entries += monitor.hear({Traffic::Direction::ToDisplay, bytes}, {});
        entries += monitor.hear({Traffic::Direction::ToHost, answer}, {});
        return hexText(answer);
    }

    QString command(const QByteArray &bytes)
    {
        return send(encodePacket({PacketKind::Data, bytes}));
    }
    QString poll() { return send(hex("12 01 53 66")); }

    void tap(int x, int y)
    {
        bench.display.touch({TouchPhase::Down, {x, y}});
        bench.display.touch({TouchPhase::Up});
    }

    Bench bench;
    LineMonitor monitor{edip240(), Protocol::Small};
    QList<MonitorEntry> entries;
};

const QString EmptyAnswer = "06 11 00 11";

} // namespace

/// Problems that users of the displays have reported, each under its name.
class ReportedProblemsTest : public QObject
{
    Q_OBJECT

private slots:
    void aCommandRunsOnlyWhenSentTwice()
    {
        Host host("Macro 1\n#SB 9");
        QCOMPARE(host.send(hex("11 04 23 4D 4E 31 04")), "06");
        QCOMPARE(host.poll(), EmptyAnswer);
        QVERIFY(host.entries.back().kind == MonitorEntry::Kind::Pending);
        QCOMPARE(host.monitor.pendingText(),
                 "pending: #MN waits for a separator after its last number");
        host.command(",");
        QCOMPARE(host.entries.back().text, "#MN 1");
        QCOMPARE(host.monitor.pendingText(), "");
        QCOMPARE(host.poll(), "06 11 01 09 1B");
    }

    void programmingThroughTheHostsController()
    {
        for (const Model &model : allModels()) {
            const QByteArray file = uploadFileOf(model.name + '\n' + bulkSource(1200));
            for (const int size : {1, 17, model.maxPacketBytes}) {
                Bench bench(Emulator{model});
                QVERIFY(bench.client.sendCommands(file, size));
                QVERIFY(bench.display.memory() == decodeUpload(file)->memory);
            }
        }
    }

    void aReplyThatIsNeitherAckNorNak()
    {
        Bench bench;
        bench.line.toHost = [](QByteArray &answer) { answer = "\xFF"; };
        QVERIFY(bench.client.send({PacketKind::Data, "#DL"})
                    .message()
                    .startsWith("the display does not answer"));
        QVERIFY(!bench.burn(uploadFileOf("eDIP240-7")));
    }

    void whatTheTimeoutMeans()
    {
        struct Counter : EmulatorObserver {
            void drew(const Drawing & /*drawing*/) override { ++clears; }
            int clears = 0;
        } counter;
        Host host("");
        host.bench.display.setObserver(&counter);
        QCOMPARE(host.send(hex("11 03 1B 44")), "");
        host.bench.display.advance(Milliseconds(2001));
        QCOMPARE(host.send(hex("11 03 1B 44 4C BF")), "06");
        QCOMPARE(counter.clears, 1);
    }

    /// LinkWindowTest shows that the window says why.
    void aKeyGivesNoCode()
    {
        const QString key = "PowerOnMacro\n#AT 0,0,50,20,5,0,\"\"\n";
        Host plain(key);
        plain.tap(5, 5);
        QCOMPARE(plain.poll(), "06 11 04 1B 41 01 05 77");
        Host withMacro(key + "TouchMacro 5\n#DL");
        withMacro.tap(5, 5);
        QCOMPARE(withMacro.poll(), EmptyAnswer);
    }

    void aSwitchsStateCannotBeRead()
    {
        Host host("PowerOnMacro\n#AK 0,0,50,20,5,0,\"\"\n#AP 5,1");
        QCOMPARE(host.command(hex("1B 41 58 05")), "06");
        QCOMPARE(host.poll(), "06 11 05 1B 58 02 05 01 91");
        QCOMPARE(host.entries.back().text, "switch 5 is 1");
    }

    void aBarsValuesGetLost()
    {
        for (const char *removal : {"#BD1,1,", "#AL0,1,"}) {
            Host host("PowerOnMacro\n#BR 1,0,0,200,20,0,100,0,1\n#AB 1");
            for (const int value : {27, 0, 10, 13}) {
                host.command(bytesOf({Escape, 'B', 'A', 1, value, Escape, 'B', 'S', 1}));
                host.poll();
                QCOMPARE(host.entries.back().bytes, bytesOf({Escape, 'B', 2, 1, value}));
            }
            host.tap(100, 10);
            QVERIFY(host.poll() != EmptyAnswer);
            host.command(removal);
            host.tap(50, 10);
            QCOMPARE(host.poll(), EmptyAnswer);
        }
    }

    void aDriverForTheWrongModel()
    {
        Host host("Macro 1\n#SB 9");
        QCOMPARE(host.command(hex("1B 47 44 0A 00 14 00 64 00 32 00")), "06");
        QCOMPARE(host.entries.size(), 2);
        QCOMPARE(host.entries[0].text, "#GD 10,0,20,0");
        QVERIFY(host.entries[1].kind == MonitorEntry::Kind::Problem);
        QCOMPARE(host.entries[1].bytes, hex("64 00 32 00"));
        QVERIFY(host.entries[1].text.contains("left over after #GD"));
        host.command("#MN1,");
        QCOMPARE(host.poll(), "06 11 01 09 1B");
    }

    void umlautsAreMangled()
    {
        const QTemporaryDir folder;
        for (const char *letter : {"\xFC", "\xC3\xBC"}) {
            putFile(folder.filePath("p.kmc"),
                    "eDIP240-7\ninclude <default_constant.kmi>\nMacro 1\n#SB \""
                        + QByteArray(letter) + '"');
            const CompileResult result = compile(folder.filePath("p.kmc"), DiskFileSystem());
            QCOMPARE(*result.image.find({ObjectKind::Macro, 1}), hex("1B 53 42 01 81"));
        }
    }
};

EDIP_SUITE(ReportedProblemsTest);

#include "ReportedProblemsTest.moc"
