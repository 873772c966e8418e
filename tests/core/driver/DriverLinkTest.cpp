#include "edip_buses.h"
#include "edip_inquiry.h"
#include "support/DriverBench.h"
#include "support/Suite.h"

#include <QRandomGenerator>

using namespace edip;
using namespace edip::test;

namespace {

const Model &tft70()
{
    return modelFor(ModelId::Tft70);
}

/// Bargraph events that tell their place in the row. Their payloads have ESC, ACK and DC1 in them.
QByteArray countingEvents(int count)
{
    QByteArray bytes;
    for (int i = 0; i < count; ++i)
        bytes += hex("1B 42 02") + char(i >> 8) + char(i);
    return bytes;
}

QList<int> placesOf(const std::vector<DriverEvent> &events)
{
    QList<int> places;
    for (const DriverEvent &event : events)
        places.append(event.kind == EdipEventBargraph ? 256 * event.number + event.value : -1);
    return places;
}

QList<int> placesUpTo(int count)
{
    QList<int> places(count);
    std::iota(places.begin(), places.end(), 0);
    return places;
}

/// A display on SPI or I2C, which checks the host against the datasheets.
struct ClockedDisplay {
    static ClockedDisplay &of(void *user) { return *static_cast<ClockedDisplay *>(user); }

    uint8_t give()
    {
        faults += std::exchange(paused, 0) < shortestPause ? 1 : 0;
        const int byte = lateBytes-- > 0 ? -1 : DriverBench::read(&bench);
        lateBytes = std::max(lateBytes, 0);
        return byte < 0 ? 0xFF : byte;
    }

    void take(uint8_t byte)
    {
        faults += shortestPause > 6 && std::exchange(paused, 0) < shortestPause ? 1 : 0;
        DriverBench::write(&bench, &byte, 1);
    }

    static void pause(void *user, uint8_t microseconds) { of(user).paused += microseconds; }

    static uint32_t milliseconds(void *user)
    {
        *of(user).bench.line.write({}); // Takes a millisecond.
        return DriverBench::milliseconds(&of(user).bench);
    }

    void exchangeSomething()
    {
        QCOMPARE(bench.send(hex("1B 53 42 04 1B 41 01 05")), EdipOk);
        const std::vector<DriverEvent> events = bench.pollFor(1000);
        QCOMPARE(events.size(), 1U);
        QCOMPARE(events[0].number, 5);
        QCOMPARE(edipTakeTrouble(&bench.driver), EdipOk);
        QCOMPARE(faults, 0);
    }

    DriverBench bench{Emulator(edip240())};
    int shortestPause = 6;
    int paused = 0;
    int lateBytes = 0;
    int faults = 0;
    QString transfers;
};

} // namespace

class DriverLinkTest : public QObject
{
    Q_OBJECT

private slots:
    void framesAreThoseOfTheDatasheet()
    {
        DriverBench bench;
        QByteArrayList frames;
        bench.line.toDisplay = [&frames](QByteArray &bytes) { frames.append(bytes); };
        bench.queueReplies("x");
        QCOMPARE(bench.send(hex("1B 44 4C")), EdipOk);
        QVERIFY(frames.isEmpty());
        QCOMPARE(edipFlush(&bench.driver), EdipOk);
        QCOMPARE(frames, QByteArrayList({hex("12 01 49 5C"), hex("12 01 53 66"), hex("12 01 52 65"),
                                         hex("11 03 1B 44 4C BF")}));
    }

    void aCommandIsQueuedWholeOrNotAtAll()
    {
        DriverBench bench;
        QByteArrayList payloads;
        bench.line.toDisplay = [&payloads](QByteArray &bytes) {
            if (bytes.front() == 0x11)
                payloads.append(bytes.sliced(2).chopped(1));
        };
        QCOMPARE(bench.send(QByteArray(251, 'x')), EdipTooLong);
        QCOMPARE(bench.send(QByteArray(40, 'a')), EdipOk);
        QCOMPARE(bench.send(QByteArray(40, 'b')), EdipBusy); // The eDIP240's packets hold 64.
        QCOMPARE(bench.send(QByteArray(24, 'c')), EdipOk);
        QCOMPARE(bench.line.now().count(), 0);
        bench.pollFor(50);
        QCOMPARE(bench.send(QByteArray(100, 'd')), EdipOk);
        bench.pollFor(50);
        edipSetWaiting(&bench.driver, true);
        QCOMPARE(bench.send(QByteArray(300, 'e')), EdipOk);
        QCOMPARE(payloads.first(), QByteArray(40, 'a') + QByteArray(24, 'c'));
        QCOMPARE(payloads.sliced(1).join(), QByteArray(100, 'd') + QByteArray(300, 'e'));
    }

    void silenceIsWaitedOutAndThenReported()
    {
        DriverBench bench;
        QList<qint64> times;
        bench.line.toDisplay = [&](QByteArray &bytes) {
            times.append(bench.line.now().count());
            bytes.clear();
        };
        edipSetWaiting(&bench.driver, true);
        QCOMPARE(bench.send("a"), EdipNoAnswer);
        QCOMPARE(times.size(), 4);
        QVERIFY(times[1] - times[0] > 2000 && bench.line.now().count() < 10000);
        QCOMPARE(edipTakeTrouble(&bench.driver), EdipNoAnswer);

        bench.line.toDisplay = [](QByteArray &) {};
        QCOMPARE(bench.send("a"), EdipOk);
        QCOMPARE(edipTakeTrouble(&bench.driver), EdipOk);
    }

    void aPortThatNeverTakesOrNeverStopsHoldsNobody()
    {
        DriverBench deaf;
        deaf.bytesInAWrite = 0;
        deaf.send("a");
        QCOMPARE(edipFlush(&deaf.driver), EdipNoAnswer);

        DriverBench flooded;
        const auto endless = [](void *user) {
            *static_cast<DriverBench *>(user)->line.write({});
            return 0xFF;
        };
        flooded.open({DriverBench::write, endless, DriverBench::milliseconds, &flooded});
        flooded.send("a");
        QCOMPARE(edipFlush(&flooded.driver), EdipNoAnswer);
    }

    void aLostAckRunsThePacketTwiceAndSaysSo_data()
    {
        QTest::addColumn<QByteArray>("answer");
        QTest::addColumn<int>("runs");
        QTest::newRow("lost") << QByteArray() << 2;
        QTest::newRow("damaged") << hex("FF") << 2;
        QTest::newRow("after a stray byte") << hex("FF 06") << 1;
    }

    void aLostAckRunsThePacketTwiceAndSaysSo()
    {
        QFETCH(QByteArray, answer);
        QFETCH(int, runs);
        DriverBench bench;
        bench.line.toHost = [&answer, isFirst = true](QByteArray &bytes) mutable {
            if (bytes == hex("06") && std::exchange(isFirst, false))
                bytes = answer;
        };
        bench.send(hex("1B 53 42 01 07"));
        QCOMPARE(int(bench.pollFor(3000).size()), runs);
        QCOMPARE(edipTakeTrouble(&bench.driver), runs == 2 ? EdipRepeated : EdipOk);
    }

    void aFullBufferIsWaitedFor()
    {
        DriverBench bench(Emulator(tft70(), {}, {.quirks = Quirk::SlowFlash}));
        edipSetWaiting(&bench.driver, true);
        QCOMPARE(bench.send(hex("1B 58 1E")), EdipOk); // Three seconds.
        for (int i = 0; i < 3; ++i)
            QCOMPARE(bench.send(hex("1B 53 42 C8") + QByteArray(200, 'a')), EdipOk);
        QCOMPARE(bench.pollFor(2000).size(), 600U);
        QCOMPARE(edipTakeTrouble(&bench.driver), EdipOk);
    }

    void anyOneLostPacketCostsNoEventAndRepeatsNone()
    {
        for (int victim = 0; victim < 30; ++victim) {
            DriverBench bench;
            int count = 0;
            bench.line.toDisplay = bench.line.toHost = [&](QByteArray &bytes) {
                if (count++ == victim)
                    bytes.clear();
            };

            // Equal events in a row must not be taken for a repetition.
            for (int i = 0; i < 3; ++i) {
                count = 0;
                bench.queueReplies(hex("1B 41 01 05"));
                QCOMPARE(bench.pollFor(2600).size(), 1U);
            }
            count = 0;
            bench.queueReplies(countingEvents(60));
            QCOMPARE(placesOf(bench.pollFor(3000)), placesUpTo(60));
        }
    }

    void damageThatKeepsTheChecksumIsFound()
    {
        for (const int victim : {0, 1}) {
            DriverBench bench;
            int count = 0;
            bench.line.toHost = [&](QByteArray &bytes) {
                if (bytes.contains(hex("42 02 01 09")) && count++ == victim)
                    bytes.replace(hex("01 09"), hex("02 08"));
            };
            bench.queueReplies(hex("1B 42 02 01 09"));
            QCOMPARE(placesOf(bench.pollFor(1000)), QList<int>{256 + 9});
            QVERIFY(count > 2);
        }
    }

    void aNoisyLineInventsNoEvent_data()
    {
        QTest::addColumn<int>("bytesPerFault");
        QTest::addColumn<bool>("losesNone");
        QTest::newRow("1 in 400") << 400 << true;
        QTest::newRow("1 in 60") << 60 << false;
        QTest::newRow("1 in 8") << 8 << false;
    }

    void aNoisyLineInventsNoEvent()
    {
        QFETCH(int, bytesPerFault);
        QFETCH(bool, losesNone);
        constexpr int Count = 300;
        int arrived = 0;
        for (int seed = 1; seed <= 5; ++seed) {
            QRandomGenerator random(seeded(seed));
            DriverBench bench(Emulator(seed % 2 == 0 ? edip240() : tft70()));
            bench.line.toDisplay = bench.line.toHost = [&](QByteArray &bytes) {
                for (qsizetype i = 0; i < bytes.size(); ++i) {
                    const int fault = random.bounded(3 * bytesPerFault);
                    if (fault < 3)
                        bytes.replace(i, fault % 2 == 0 ? 1 : 0,
                                      QByteArray(fault > 0 ? 1 : 0, char(random.bounded(256))));
                }
            };
            QList<int> places;
            for (int sent = 0; sent < Count;) {
                const int burst =
                    std::min(1 + random.bounded(sent % 3 == 0 ? 40 : 3), Count - sent);
                bench.queueReplies(countingEvents(sent + burst).sliced(5 * sent));
                sent += burst;
                places += placesOf(bench.pollFor(sent < Count ? 1500 : 30000));
            }
            QVERIFY(!places.contains(-1));
            QVERIFY(std::ranges::adjacent_find(places, std::greater_equal()) == places.end());
            QVERIFY(!losesNone || places == placesUpTo(Count));
            arrived += int(places.size());
        }
        QVERIFY(arrived > 0 || bytesPerFault < 10);
    }

    void aReadThatWaitsStarvesNothing()
    {
        DriverBench bench;
        const auto slowRead = [](void *user) {
            const int byte = DriverBench::read(user);
            auto &line = static_cast<DriverBench *>(user)->line;
            for (int i = 0; byte < 0 && i < 50; ++i)
                *line.write({});
            return byte;
        };
        bench.open({DriverBench::write, slowRead, DriverBench::milliseconds, &bench});
        bench.pollFor(300);
        bench.send(hex("1B 53 42 01 07"));
        QCOMPARE(bench.pollFor(1000).size(), 1U);
        for (int i = 0; i < 3 && !edipIsIdle(&bench.driver); ++i)
            bench.pollFor(1);
        QVERIFY(edipIsIdle(&bench.driver));
    }

    void aBacklogFitsASmallUartBuffer()
    {
        DriverBench bench{Emulator(tft70())};
        bench.line.toHost = [](QByteArray &bytes) { bytes.truncate(63); };
        for (int start = 0; start < 2; ++start) {
            bench.display.start();
            bench.queueReplies(countingEvents(40));
            QCOMPARE(placesOf(bench.pollFor(1000)), placesUpTo(40));
        }
    }

    void afterGivingUpTheRestOfAnEventIsNoEvent()
    {
        DriverBench bench;
        edipSetWaiting(&bench.driver, true);
        bench.send("a");
        bench.queueReplies(countingEvents(20));
        bench.line.toHost = [](QByteArray &bytes) { bytes.truncate(20); };
        for (int i = 0; i < 100 && bench.send("a") == EdipOk; ++i) {
        }
        QCOMPARE(edipTakeTrouble(&bench.driver), EdipGarbled);
        bench.line.toHost = [](QByteArray &) {};
        QVERIFY(bench.pollFor(500).empty());
        bench.queueReplies(countingEvents(2));
        QCOMPARE(placesOf(bench.pollFor(500)), placesUpTo(2));
    }

    void eachDisplayOfABusIsAskedInItsTurn()
    {
        DriverBench bench(Emulator(tft70(), {}, {.address = 3, .quirks = Quirk::SharedBus}));
        bench.queueReplies(countingEvents(30));
        std::vector<DriverEvent> events;
        for (int address = 7; bench.line.now().count() < 2000;) {
            if (EdipEvent event; edipPoll(&bench.driver, &event))
                events.emplace_back(event);
            else if (edipSelect(&bench.driver, 10 - address) == EdipOk)
                address = 10 - address;
        }
        QCOMPARE(placesOf(events), placesUpTo(30));
    }

    void talksToOneDisplayOfABusWithEcho()
    {
        DriverBench bench(
            Emulator(tft70(), {}, {.address = 3, .quirks = Quirk::SharedBus | Quirk::Echo}));
        bench.bytesInAWrite = 2;
        const QByteArray answerSix = hex("1B 53 42 01 06");
        QCOMPARE(edipSelect(&bench.driver, 3), EdipOk);
        bench.send(answerSix);
        QCOMPARE(edipSelect(&bench.driver, 7), EdipBusy);
        QCOMPARE(bench.pollFor(500).size(), 1U);
        QCOMPARE(edipTakeTrouble(&bench.driver), EdipOk);
        QVERIFY(!bench.line.cable().neighbour()->machine().port.isSelected());

        bench.display.start(); // It forgets its selection.
        bench.send(answerSix);
        QCOMPARE(bench.pollFor(3000).size(), 1U);
        QVERIFY(bench.line.cable().neighbour()->machine().port.replies().isEmpty());

        while (edipSelect(&bench.driver, 7) == EdipBusy)
            bench.pollFor(1);
        bench.send(answerSix);
        QCOMPARE(bench.pollFor(500).size(), 1U);
        QVERIFY(!bench.display.machine().port.isSelected());
        QVERIFY(bench.display.machine().port.replies().isEmpty());
    }

    void clocksAnswersOverSpi()
    {
        for (const bool isFast : {false, true}) {
            ClockedDisplay display{.shortestPause = isFast ? 100 : 6, .lateBytes = 3};
            const auto transfer = [](void *user, uint8_t byte) -> uint8_t {
                ClockedDisplay &self = ClockedDisplay::of(user);
                if (byte == 0xFF)
                    return self.give();
                self.take(byte);
                return 0xFF;
            };
            EdipSpi spi{transfer, ClockedDisplay::pause, ClockedDisplay::milliseconds, &display,
                        isFast};
            display.bench.open(edipSpiPort(&spi));
            display.exchangeSomething();
        }
    }

    void writesAndReadsWholeTransfersOverI2c()
    {
        ClockedDisplay display;
        EdipI2c i2c{[](void *user, uint8_t address) {
                        ClockedDisplay::of(user).transfers += QString::asprintf("[%X ", address);
                        return true;
                    },
                    [](void *user, uint8_t byte) {
                        ClockedDisplay::of(user).transfers += 'w';
                        ClockedDisplay::of(user).take(byte);
                        return true;
                    },
                    [](void *user, bool isLast) {
                        ClockedDisplay::of(user).transfers += isLast ? 'L' : 'r';
                        return ClockedDisplay::of(user).give();
                    },
                    [](void *user) { ClockedDisplay::of(user).transfers += ']'; },
                    ClockedDisplay::pause,
                    ClockedDisplay::milliseconds,
                    &display,
                    0xDE};
        display.bench.open(edipI2cPort(&i2c));
        display.exchangeSomething();
        QVERIFY2(display.transfers.startsWith("[DE wwww][DF rrrrrL][DE wwwwwwwwwww][DF L]")
                     && display.transfers.contains("[DE wwww][DF rrrrrrrL]"),
                 qPrintable(display.transfers));
    }

    void needsNoMoreOfI2cThanWireHas()
    {
        ClockedDisplay display{.shortestPause = 0, .lateBytes = 3};
        EdipI2cTransfers i2c{
            [](void *user, uint8_t address, const uint8_t *bytes, uint8_t count) {
                ClockedDisplay &self = ClockedDisplay::of(user);
                const bool isThere = !self.transfers.isEmpty(); // It is still starting.
                self.transfers += QString::asprintf("[%X w%d]", address, count);
                return isThere && DriverBench::write(&self.bench, bytes, count) == count;
            },
            [](void *user, uint8_t address, uint8_t *bytes, uint8_t count) {
                ClockedDisplay::of(user).faults += address == 0x6F && count == 1 ? 0 : 1;
                *bytes = ClockedDisplay::of(user).give();
                return true;
            },
            ClockedDisplay::milliseconds,
            &display,
            0xDE,
            8};
        display.bench.open(edipI2cTransfersPort(&i2c));
        display.exchangeSomething();
        QVERIFY2(display.transfers.startsWith("[6F w4][6F w4][6F w8][6F w3]"),
                 qPrintable(display.transfers));
    }

    void aCallThatWaitsKeepsYielding()
    {
        static QList<qint64> times;
        DriverBench bench;
        bench.line.toDisplay = [](QByteArray &bytes) { bytes.clear(); };
        edipWhileWaiting(&bench.driver, [](void *user) {
            times.append(static_cast<DriverBench *>(user)->line.now().count());
        });
        bench.send("a");
        bench.pollFor(100);
        QVERIFY(times.isEmpty());

        times.append(bench.line.now().count());
        QCOMPARE(edipFlush(&bench.driver), EdipNoAnswer);
        EdipEvent answer;
        QCOMPARE(edipAsk(&bench.driver, EdipEventVersion, &answer), EdipNoAnswer);
        times.append(bench.line.now().count());
        QVERIFY(times.back() > 10000);
        QVERIFY(std::ranges::adjacent_find(times, [](qint64 a, qint64 b) { return b - a > 10; })
                == times.end());
    }
};

EDIP_SUITE(DriverLinkTest);
#include "DriverLinkTest.moc"
