#include "session/LineMonitor.h"
#include "support/Helpers.h"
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

    void readsBareBytesWithTheProtocolOff()
    {
        QCOMPARE(heard({">48 69 1B 47 50 01", ">02", "<1B 48 03 01 0A 14 4F 4B"}, Protocol::Off),
                 QStringList({"terminal text \"Hi\"", "#GP 1,2", "free area touched at 10, 20",
                              "the project's own bytes"}));
    }
};

EDIP_SUITE(MonitorTest);

#include "MonitorTest.moc"
