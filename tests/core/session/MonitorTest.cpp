#include "session/monitor/LineMonitor.h"
#include "support/Helpers.h"
#include "support/Programs.h"
#include "support/Suite.h"

using namespace edip;
using namespace edip::test;

namespace {

/// Each part of `traffic` is '>' or '<' and bytes in hexadecimal.
QStringList heard(const QStringList &traffic, Protocol protocol = Protocol::Small)
{
    LineMonitor monitor(edip240(), protocol);
    QStringList texts;
    for (const QString &part : traffic) {
        const auto direction =
            part[0] == '>' ? Traffic::Direction::ToDisplay : Traffic::Direction::ToHost;
        for (const MonitorEntry &entry :
             monitor.hear({direction, QByteArray::fromHex(part.toLatin1())}, {}))
            texts.append(entry.text);
    }
    return texts;
}

} // namespace

class MonitorTest : public QObject
{
    Q_OBJECT

private slots:
    void showsACommandOnceItIsAcknowledged()
    {
        const QString clear = ">11 03 1B 44 4C BF";
        QCOMPARE(
            heard({clear, "<15", clear, clear, "<06"}),
            QStringList({"NAK: the packet is discarded", "retry", "no answer", "retry", "#DL"}));
        QCOMPARE(heard({">11 03 1B 44 4C 00", "<15"}).front(), "wrong checksum; it should be BF");
        QCOMPARE(heard({">23 44 4C"}), QStringList({"outside any packet, and so ignored"}));
    }

    void decodesRepliesAcrossPacketsAndOnlyOnce()
    {
        const QString poll = ">12 01 53 66";
        const QString repeat = ">12 01 52 65";
        const QString rest = "<06 11 03 02 01 06 1D";
        QCOMPARE(heard({poll, "<06 11 00 11", poll, "<06 11 02 1B 42 70", poll,
                        "<06 11 03 02 01 06 00", repeat, rest, repeat, rest}),
                 QStringList({"the reply is damaged", "repeat the last reply", "bargraph 1 is at 6",
                              "repeat the last reply"}));
    }

    void waitsForTheRestOfAReplyOnlyAfterAFullPacket()
    {
        LineMonitor monitor(edip240(), Protocol::Small);
        Milliseconds now{0};
        const auto textsAfter = [&](const QByteArray &payload) {
            monitor.hear({Traffic::Direction::ToDisplay, hex("12 01 53 66")}, now);
            QList<MonitorEntry> entries = monitor.hear(
                {Traffic::Direction::ToHost, '\x06' + encodePacket({PacketKind::Data, payload})},
                now);
            entries += monitor.hear({}, now += Milliseconds(5000));
            return entries.isEmpty() ? QString() : entries.front().text;
        };
        monitor.hear({Traffic::Direction::ToDisplay, hex("12 03 44 04 C8 25")}, now);
        monitor.hear({Traffic::Direction::ToHost, hex("06")}, now);
        QCOMPARE(textsAfter(hex("1B 42 02 01")), "");
        QCOMPARE(textsAfter(hex("1B")), "bargraph 1 is at 27");
        QCOMPARE(textsAfter(hex("1B 45 51")), "the project's own bytes");
    }

    void blamesTheCoordinatesOnlyIfTheBytesDo_data()
    {
        QTest::addColumn<bool>("isColour");
        QTest::addColumn<QString>("hint");
        QTest::newRow("1B 47 50 0A 00 14 00") << false << "eDIP240-7 has 8 bits";
        QTest::newRow("1B 5A 4C 0A 00 14 00 48 69 00") << false << "eDIP240-7 has 8 bits";
        QTest::newRow("1B 47 50 0A 14 1B 5A 46 01") << true << "eDIPTFT43-A has 16 bits";
        QTest::newRow("1B 47 50 0A 14 01") << false << "is #GP x, y";
        QTest::newRow("1B 41 45 01 00") << false << "is #AE frame";
        QTest::newRow("1B 5A 46 05 00") << true << "is #ZF font";
        QTest::newRow("1B 47 50 0A 00 14 00 01 00") << true << "is #GP x, y";
        QTest::newRow("1B 5A 4C 0A 00 14 00 48 69 00 00") << true << "is #ZL x, y, text";
        QTest::newRow("1B 5A 4C 0A 00 14 00 48 69 0A 00") << true << "ended, at a CR or LF";
    }

    void blamesTheCoordinatesOnlyIfTheBytesDo()
    {
        QFETCH(bool, isColour);
        QFETCH(QString, hint);
        StreamDecoder decoder(isColour ? modelFor(ModelId::Tft43) : edip240());
        const MonitorEntry last = decoder.decodeCommands(hex(QTest::currentDataTag())).back();
        QVERIFY2(last.kind == MonitorEntry::Kind::Problem && last.text.endsWith(hint),
                 qPrintable(last.text));
    }

    void explainsTheCodesOfARadioGroup()
    {
        QCOMPARE(heard({"<1B 47 02 01 05 1B 47 02 02 00"}, Protocol::Off),
                 QStringList({"in radio group 1 the switch with the down code 5 is on",
                              "radio group 2 names no switch"}));
        const Outcome outcome = runEdip(
            {"run", "--model", "eDIP240-7", "--script", "/dev/stdin"}, {},
            "send #AR 3\nsend #AK 0,0,9,9,1,2,\"\"\nsend #AP 2,1\nsend #AL 2,0\nsend #AX 4");
        QCOMPARE(outcome.err.count("the switch with the up code 2 is in radio group 3, where up "
                                   "codes are ignored; name it by its down code 1"),
                 2);
        QVERIFY(outcome.err.contains("#AX: no key or switch has the code 4"));
    }

    void readsBareBytesWithTheProtocolOff()
    {
        QCOMPARE(heard({">48 69 1B 47 50 01", ">02", "<1B 48 03 01 0A 14 4F 4B"}, Protocol::Off),
                 QStringList({"terminal text \"Hi\"", "#GP 1,2", "free area touched at 10, 20",
                              "the project's own bytes"}));
    }
};

EDIP_SUITE(MonitorTest);

#include "MonitorTest.moc"
