#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "device/Packet.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <random>

using namespace edip;
using namespace edip::test;

namespace {

QString decodedText(const QByteArray &bytes, const Model &model = edip240())
{
    QStringList parts;
    for (qsizetype offset = 0; offset < bytes.size();) {
        const Decoded next = decodeCommand(model, bytes.sliced(offset));
        if (next.kind == Decoded::Kind::Incomplete)
            return (parts << "pending").join(' ');
        offset += next.length;
        if (next.kind != Decoded::Kind::Command) {
            parts.append(next.kind == Decoded::Kind::Fault ? "fault" : QString(next.character));
            continue;
        }
        QStringList arguments;
        for (const int number : next.command.numbers)
            arguments.append(QString::number(number));
        if (!next.command.data.isEmpty())
            arguments.append(next.command.data);
        parts.append(next.command.spec->letters + '(' + arguments.join(',') + ')');
    }
    return parts.join(' ');
}

Command randomCommand(const CommandSpec &spec, std::mt19937 &random)
{
    Command command{&spec};
    for (const Parameter &parameter : spec.parameters) {
        const int count = parameter.kind == ParameterKind::NumberList ? 3
                          : parameter.isNumber()                      ? 1
                                                                      : 0;
        for (int i = 0; i < count; ++i)
            command.numbers.append(static_cast<int>(random() % (1U << (8 * parameter.width))));
        if (count == 0)
            command.data = parameter.kind == ParameterKind::Image ? hex("01 01 80") : "a#,b";
    }
    return command;
}

} // namespace

class DeviceTest : public QObject
{
    Q_OBJECT

private slots:
    void eachModelHasEachNameAndMeaningOnce()
    {
        for (const Model &model : allModels()) {
            const CommandTable &table = CommandTable::of(model);
            for (const CommandSpec &spec : table.commands()) {
                QVERIFY2(table.find(spec.letters) == &spec && table.find(spec.id) == &spec,
                         spec.letters);
                for (const Parameter &parameter : spec.parameters) {
                    QVERIFY2(parameter.isNumber() || &parameter == &spec.parameters.back(),
                             spec.letters);
                    QVERIFY2(
                        parameter.allows(parameter.defaultValue.value_or(parameter.range.minimum)),
                        spec.letters);
                }
            }
        }
    }

    void everyCommandSurvivesEncodingAndWaitsForItsLastByte()
    {
        std::mt19937 random(seeded(2));
        for (const Model &model : allModels()) {
            for (const CommandSpec &spec : CommandTable::of(model).commands()) {
                if (spec.use == CommandUse::UploadOnly
                    || (spec.use == CommandUse::HostOnly && model.hasColour()))
                    continue;
                const Command command = randomCommand(spec, random);
                const QByteArray bytes = encodeCommand(command);
                const Decoded decoded = decodeCommand(model, bytes + "rest");
                QVERIFY2(decoded.length == bytes.size()
                             && decoded.command.numbers == command.numbers
                             && decoded.command.data == command.data,
                         spec.letters);
                for (qsizetype size = 0; size < bytes.size(); ++size)
                    QVERIFY2(decodeCommand(model, bytes.first(size)).kind
                                 == Decoded::Kind::Incomplete,
                             spec.letters);
            }
        }
    }

    void decodes_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("expected");
        const auto row = [](const QByteArray &bytes, const char *expected) {
            QTest::newRow(bytes.toPercentEncoding("#,;$ ")) << bytes << expected;
        };
        row("#MN1", "pending");
        row("#MN1,", "MN(1)");
        row("#GP$1f;$A0;", "GP(31,160)");
        row("#AL,0, 1\r", "AL(0,1)");
        row("#DL#TE", "DL() TE()");
        row("#MN1#DL", "MN(1) DL()");
        row("#X5,a", "X(5) a");
        row("##a", "# a");
        row("#ZL1,2,3, b\nc", "ZL(1,2,3, b) c");
        row("#SB2,65,$42,", "SB(AB)");
        row("#SB2,AB", "SB(AB)");
        row("#QQ#DL", "fault DL()");
        row("#MNx", "fault x");
        row("\x1B\x1B"
            "DL",
            "fault DL()");
        row("\x1B"
            "BA\x0D\x1B",
            "BA(13,27)");
        row("\x1B"
            "ZTtitle#TP1,2;",
            "ZT(title) TP(1,2)");
        row("\x1B"
            "ZTNo #1\x1B"
            "DL",
            "ZT(No #1) DL()");
    }

    void decodes()
    {
        QFETCH(QByteArray, bytes);
        QTEST(decodedText(bytes), "expected");
    }

    void coordinatesHaveTheModelsWidth()
    {
        QCOMPARE(decodedText(hex("1B 47 50 2C 01 02 00"), modelFor(ModelId::Tft43)), "GP(300,2)");
    }

    void framesPackets()
    {
        QCOMPARE(encodePacket({PacketKind::Data, hex("1B 44 4C")}), hex("11 03 1B 44 4C BF"));
        QCOMPARE(encodePacket(controlPacket(ControlRequest::SendBuffer)), hex("12 01 53 66"));
    }
};

EDIP_SUITE(DeviceTest);

#include "DeviceTest.moc"
