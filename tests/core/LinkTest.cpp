#include "common/EmulatorTransport.h"
#include "link/Burn.h"
#include "link/Inquiry.h"
#include "support/Helpers.h"
#include "support/Suite.h"

using namespace edip;
using namespace edip::test;

namespace {

const QString Project =
    "eDIP240-7\nPowerOnMacro:\n#TA\n#GP 3,4\n#SB 7\n#MG 1,50\nMacro: 1\n#SB 8\n";

/// A line on which a test may change what goes in either direction.
class FaultyLine : public EmulatorTransport
{
public:
    using EmulatorTransport::EmulatorTransport;

    std::function<void(QByteArray &)> toDisplay = [](QByteArray &) {};
    std::function<void(QByteArray &)> toHost = [](QByteArray &) {};
    int writes = 0;

    Status write(const QByteArray &bytes) override
    {
        ++writes;
        QByteArray changed = bytes;
        toDisplay(changed);
        return EmulatorTransport::write(changed);
    }

    Result<QByteArray> read(Milliseconds timeout) override
    {
        QByteArray bytes = *EmulatorTransport::read(timeout);
        if (!bytes.isEmpty())
            toHost(bytes);
        return bytes;
    }
};

struct Bench {
    Bench() { display.start(); }

    Status burn(const BurnOptions &options = {}) { return edip::burn(client, file, options); }
    bool holdsProject() const { return display.memory() == decodeUpload(file)->memory; }

    QByteArray file = uploadFileOf(Project);
    Emulator display{edip240()};
    FaultyLine line{display};
    ProtocolClient client{line};
};

} // namespace

class LinkTest : public QObject
{
    Q_OBJECT

private slots:
    void burnsAndLeavesTheProjectFreshlyStarted()
    {
        Bench bench;
        qsizetype sent = 0;
        QVERIFY(burn(bench.client, bench.file, {},
                     [&sent](const BurnProgress &progress) { sent = progress.sentBytes; }));
        QCOMPARE(sent, bench.file.size());
        QVERIFY(bench.holdsProject());
        bench.display.advance(Milliseconds(5000));
        QCOMPARE(bench.display.takeReplies(), hex("07 08"));
    }

    void repeatsAfterDamagedAndShortenedPackets()
    {
        Bench bench;
        bench.line.toDisplay = [&bench](QByteArray &frame) {
            if (bench.line.writes % 7 == 0)
                frame.back() = static_cast<char>(~frame.back());
            else if (bench.line.writes % 11 == 0)
                frame.chop(2);
        };
        bench.line.toHost = [](QByteArray &answer) { answer.prepend('\xFF'); };
        QVERIFY(bench.burn());
        QVERIFY(bench.holdsProject());
    }

    void aStrayByteIsNoAcknowledgement()
    {
        Bench bench;
        bench.line.toHost = [](QByteArray &answer) { answer = "\xFF"; };
        QVERIFY(bench.burn().message().startsWith("the display does not answer"));
    }

    void aPacketTakenTwiceIsNoSuccess()
    {
        Bench bench;
        // The packet before the macros pushes them out of place if it comes twice.
        const qsizetype packetWithMacro = bench.file.indexOf("\x1BGP") / 64 + 1;
        bench.line.toHost = [&bench, packetWithMacro](QByteArray &answer) {
            if (bench.line.writes == packetWithMacro - 1)
                answer.clear();
        };
        const Status status = bench.burn();
        QVERIFY(!bench.holdsProject());
        QVERIFY2(status.message().startsWith("verification failed"), qPrintable(status.message()));
    }

    void saysHowFarItGot()
    {
        Bench bench;
        bench.line.toDisplay = [&bench](QByteArray &frame) {
            if (bench.line.writes > 2)
                frame.clear();
        };
        QVERIFY(bench.burn().message().contains("Only 128 of"));
    }

    void aLoopingDisplayIsNoSuccess()
    {
        Bench bench;
        bench.display = Emulator(
            edip240(),
            compileText("eDIP240-7\nPowerOnMacro\n#MN 1\nMacro 1\n#X 1\n#MN 1").upload->memory);
        bench.display.start();
        QVERIFY(bench.burn().message().contains("loop"));
        bench.display.startWithoutMacro();
        QVERIFY(bench.burn());
    }

    void canBeCancelled()
    {
        Bench bench;
        ProtocolClient client(bench.line, [&bench] { return bench.line.writes >= 5; });
        QVERIFY(burn(client, bench.file, {}).message().startsWith("cancelled"));
        QCOMPARE(bench.line.writes, 5);
    }

    void sendsNothingOfADamagedFile()
    {
        Bench bench;
        bench.file[1000] = 'x';
        QVERIFY(bench.burn().message().contains("damaged"));
        QCOMPARE(bench.line.writes, 0);
    }

    void selectsTheBusAddress()
    {
        Bench bench;
        bench.display.execute("#KA9,");
        QVERIFY(!bench.burn({.busAddress = 3}));
        QVERIFY(bench.burn({.busAddress = 9}));
    }

    void asksAgainForADamagedReply()
    {
        Bench bench;
        bench.display.execute("#TA#GD0,0,239,127,");
        bench.line.toHost = [&bench](QByteArray &answer) {
            if (answer.size() > 4 && bench.line.writes % 5 == 0)
                answer[3] = static_cast<char>(~answer[3]);
        };
        QVERIFY(*takeHardcopy(bench.client, edip240(), edip240().size) == bench.display.screen());
    }
};

EDIP_SUITE(LinkTest);

#include "LinkTest.moc"
