#include "device/Bytes.h"
#include "link/protocol/Inquiry.h"
#include "session/monitor/LineMonitor.h"
#include "support/DriverBench.h"
#include "support/Suite.h"

using namespace edip;
using namespace edip::test;

namespace {

const QByteArray KeyFive = hex("1B 41 01 05");

/// What a reader has made of the replies: own bytes as they are, and "<key 5>" for an event.
QByteArray transcriptOf(const QList<MonitorEntry> &entries)
{
    QByteArray transcript;
    for (const MonitorEntry &entry : entries) {
        if (entry.direction == Traffic::Direction::ToHost
            && entry.kind == MonitorEntry::Kind::Content) {
            transcript +=
                entry.text.endsWith("own bytes") ? entry.bytes : '<' + entry.text.toLatin1() + '>';
        }
    }
    return transcript;
}

QByteArray transcriptOf(const std::vector<DriverEvent> &events)
{
    QByteArray transcript;
    for (const DriverEvent &event : events) {
        transcript += event.kind == EdipEventByte ? bytesOf({event.number})
                      : event.kind == EdipEventKey
                          ? "<key " + QByteArray::number(event.number) + '>'
                          : "<other>";
    }
    return transcript;
}

/// A host with the monitor, on a line to an emulated display.
struct MonitoredRig : Rig {
    explicit MonitoredRig(Protocol protocol)
        : Rig(Emulator(edip240(), {}, {protocol}))
        , connection(std::move(*connect()))
        , monitor(edip240(), protocol)
    {
        connection->setListener(
            [this](const Traffic &traffic) { entries += monitor.hear(traffic, line.now()); });
    }

    void queue(const QByteArray &bytes)
    {
        display.execute(encodeCommand(edip240(), CommandId::SendBytes, {}, bytes));
    }

    QByteArray listen()
    {
        for (int i = 0; i < 20; ++i) {
            *connection->client().poll();
            *connection->client().pause(Milliseconds(30));
        }
        return transcriptOf(std::exchange(entries, {}));
    }

    std::unique_ptr<Connection> connection;
    LineMonitor monitor;
    QList<MonitorEntry> entries;
};

} // namespace

/// Every reader of replies passes on what a macro sends with `#SB`, and finds the event after it.
class OwnBytesTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<QByteArray>("own");

        // The first seven are those of a CNC controller's panel.
        for (const char *letters :
             {"EQ",  "ET",    "AAS",       "ABE",   "ATD",   "A0R",   "AAX",     "",    "\x1B",
              "A",   "E",     "V",         "U",     "UL",    "ULE",   "EQx",     "JOG", "WZG",
              "VER", "A\x01", "B\x02\x01", "H\x05", "I\x15", "I\x0E", "EQ\x1BVQ"}) {
            const QByteArray own = Escape + QByteArray(letters);
            QTest::newRow(qPrintable(hexText(own))) << own;
        }
    }

    void theDriverReportsThem()
    {
        QFETCH_GLOBAL(QByteArray, own);
        for (const Model *model : {&edip240(), &modelFor(ModelId::Tft70)}) {
            DriverBench bench{Emulator(*model)};
            bench.queueReplies(own);
            QCOMPARE(transcriptOf(bench.pollFor(200)), own);

            // Each place at which a packet can end. A full one that goes on after the head of a
            // hardcopy cannot be told from a hardcopy.
            const qsizetype lastSplit =
                own.startsWith(HardcopyHead) ? HardcopyHead.size() : (own + KeyFive).size();
            for (qsizetype split = 0; split <= lastSplit; ++split) {
                const QByteArray before(split == 0 ? 0 : EdipReplyLimit - split, '.');
                bench.queueReplies(before + own + KeyFive);
                QCOMPARE(transcriptOf(bench.pollFor(200)), before + own + "<key 5>");
            }
        }
    }

    void theMonitorListsThem()
    {
        QFETCH_GLOBAL(QByteArray, own);
        for (const Protocol protocol : {Protocol::Small, Protocol::Off}) {
            MonitoredRig rig(protocol);
            rig.queue(own);
            QCOMPARE(rig.listen(), own);
            rig.queue(KeyFive);
            QCOMPARE(rig.listen(), "<key 5>");
            rig.queue(own + KeyFive);
            QCOMPARE(rig.listen(), own + "<key 5>");
        }
    }

    void theMonitorListsThemHoweverTheyAreSplit()
    {
        QFETCH_GLOBAL(QByteArray, own);
        LineMonitor monitor(edip240(), Protocol::Off);
        QList<MonitorEntry> entries;
        for (const char byte : own)
            entries += monitor.hear({Traffic::Direction::ToHost, QByteArray(1, byte)}, {});
        entries += monitor.hear({Traffic::Direction::ToHost, KeyFive}, {});
        entries += monitor.hear({}, Milliseconds(1000));
        QCOMPARE(transcriptOf(entries), own + "<key 5>");
    }

    void questionsAndHardcopiesSetThemAside()
    {
        QFETCH_GLOBAL(QByteArray, own);
        for (const Protocol protocol : {Protocol::Small, Protocol::Off}) {
            MonitoredRig rig(protocol);
            ProtocolClient &client = rig.connection->client();
            rig.display.execute("#GD0,0,239,127,");
            rig.queue(own + KeyFive);
            QCOMPARE(askForInformation(client)->size, edip240().size);
            QCOMPARE(client.takeEvents(), own + KeyFive);

            const QRect area(80, 32, 80, 16);
            for (const QByteArray &events : {own, own + KeyFive}) {
                rig.queue(events);
                const Milliseconds start = client.now();
                QVERIFY(*takeHardcopy(client, edip240(), area)
                        == rig.display.hardcopy().copy(area));
                QVERIFY(client.now() - start < Milliseconds(1000));
                QCOMPARE(client.takeEvents(), events);
            }
        }
    }
};

EDIP_SUITE(OwnBytesTest);
#include "OwnBytesTest.moc"
