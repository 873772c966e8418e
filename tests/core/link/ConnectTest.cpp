#include "device/CommandCodec.h"
#include "link/line/Posix.h"
#include "session/settings/PortChoice.h"
#include "support/Bench.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <QTemporaryDir>

using namespace edip;
using namespace edip::test;

namespace {

QString choice(const PortChoice &user, const QString &lines)
{
    const QList<PortDescription> attached = {
        {"COM4", "Serial"}, {"ttyUSB0", "eDIP Programmer", true}, {"ttyUSB1", "Mouse", true}};
    const Result<ConnectionTarget> target =
        chooseTarget(user, compileText("eDIP240-7\n" + lines).transfer, attached);
    if (!target)
        return target.message();
    QStringList words = {target->port};
    for (const int baud : target->search.baudRates.mid(0, 3))
        words.append(QString::number(baud));
    return words.join(' ')
           + (target->search.busAddress ? " @" + QString::number(*target->search.busAddress) : "");
}

} // namespace

class ConnectTest : public QObject
{
    Q_OBJECT

private slots:
    void listsAPortOfMacOsOnce()
    {
        QStringList names;
        for (const PortDescription &port : withoutDialInTwins(
                 {{"tty.usbserial-A.1"}, {"cu.usbserial-A.1"}, {"tty.alone"}, {"ttyS0"}}))
            names.append(port.name);
        QCOMPARE(names, QStringList({"cu.usbserial-A.1", "tty.alone", "ttyS0"}));
    }

    void findsRateProtocolAndModel()
    {
        for (const Model &model : allModels()) {
            for (const Protocol protocol : {Protocol::Small, Protocol::Off}) {
                Bench bench(Emulator(model, {}, {protocol}));

                // At a wrong rate the bytes arrive as others; here as the start of a long packet.
                bench.line.toDisplay = [&bench](QByteArray &bytes) {
                    if (bench.line.baud != 9600)
                        bytes = bench.line.baud == 230400 ? hex("11 F0") : hex("80 F8");
                };
                const Result<DisplayIdentity> found =
                    findDisplay(bench.client, {standardBaudRates()});
                QVERIFY2(found, qPrintable(found.message()));
                QVERIFY(found->model == &model && found->protocol == protocol
                        && found->baud == 9600);
                QVERIFY(found->firmware.startsWith("EA " + model.name));
            }
        }
    }

    void saysWhatItHasTried()
    {
        Bench bench;
        bench.line.toDisplay = [](QByteArray &bytes) { bytes.clear(); };
        const QString message = findDisplay(bench.client, {{9600, 19200}, 5}).message();
        QVERIFY(message.contains("at 9600, 19200 baud") && message.endsWith("its address is 5"));
    }

    void freesADisplayThatABurnHasLeftInsideARecord_data()
    {
        QTest::addColumn<bool>("isColour");
        QTest::addColumn<int>("recordBytes");
        QTest::addColumn<int>("baud");
        QTest::newRow("eDIP240") << false << 256 << 115200;
        QTest::newRow("eDIP240 at another rate") << false << 256 << 9600;
        QTest::newRow("colour") << true << 1024 << 115200;
        QTest::newRow("colour at another rate") << true << 4096 << 230400;
        QTest::newRow("the longest record") << true << 33 * 1024 << 115200;
    }

    void freesADisplayThatABurnHasLeftInsideARecord()
    {
        QFETCH(bool, isColour);
        QFETCH(int, recordBytes);
        QFETCH(int, baud);
        const Model &model = isColour ? modelFor(ModelId::Tft70) : edip240();
        const QByteArray file = uploadFileOf(model.name + "\nMacro 1\n#DL");
        const QByteArray record = encodeCommand(
            model, isColour ? CommandId::ProgramDataArea : CommandId::ProgramSystemArea,
            {isColour ? 0x8000 : 0, recordBytes, 'W'}, QByteArray(recordBytes, 'x'));
        for (const Protocol protocol : {Protocol::Small, Protocol::Off}) {
            for (const int arrived : {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 100, recordBytes}) {
                Bench bench(Emulator(model, {}, {protocol}));
                const QByteArray start = record.left(arrived);
                bench.client.setProtocol(protocol);
                QVERIFY(bench.client.sendCommands(start, model.maxPacketBytes));
                bench.line.toDisplay = [&](QByteArray &bytes) {
                    if (bench.line.baud != baud)
                        bytes.clear();
                };
                const Result<DisplayIdentity> found =
                    findDisplay(bench.client, {standardBaudRates()});
                QVERIFY2(found, qPrintable(QString::number(arrived) + ": " + found.message()));
                QVERIFY(found->protocol == protocol && bench.burn(file) && bench.holds(file));
            }
        }
    }

    void namesTheRecordThatItCannotFillUp()
    {
        const Model &model = modelFor(ModelId::Tft70);
        Bench bench(Emulator(model, {}, {Protocol::Off}));
        bench.display.receive(hex("1B 26 58 008000 004000 57"));
        QVERIFY(findDisplay(bench.client, {{1200}}).message().contains("inside a record"));
    }

    void namesTheAddressThatAnswers()
    {
        Rig rig(Emulator(edip240(), {}, {.address = 3}));
        QVERIFY(rig.connect().message().endsWith("these addresses answer: 3"));
        QCOMPARE(rig.connect(4).message(),
                 "no display has the address 4; these addresses answer: 3");
        QVERIFY(rig.connect(3));
    }

    void aWrongAddressLeavesTheDisplaySelected()
    {
        Rig rig(Emulator{edip240()});
        QVERIFY(rig.connect(5).message().startsWith("a display answers without an address"));
        QVERIFY(rig.display.machine().port.isSelected());
    }

    void aDisplayWithoutAddressIsFoundAfterOneWasUsed()
    {
        Rig rig(Emulator{edip240()});
        for (const int address : {0, 7}) {
            QVERIFY(rig.connect(address));
            QVERIFY(!rig.display.machine().port.isSelected());
            QVERIFY(rig.connect());
        }
    }

    void aDamagedEchoIsNoAnswer()
    {
        Rig rig(Emulator(edip240(), {}, {.quirks = Quirk::Echo}));
        const auto connection = rig.connect();
        rig.display.execute("#KA1,");
        rig.line.toHost = [](QByteArray &bytes) { bytes.fill(Acknowledge); };
        QVERIFY(!*(*connection)->client().trySelect(2, Milliseconds(100)));
    }

    void theUsersChoiceComesBeforeTheSources()
    {
        QCOMPARE(choice({}, "COM4: 9600"), "COM4 9600");
        QCOMPARE(choice({}, "COM4: 9600\nAutoScan: 1"), "COM4 9600 115200 230400");
        QCOMPARE(choice({}, "USB: 230400, \"eDIP Programmer\"\nRS485Adr: 7"), "ttyUSB0 230400 @7");
        QCOMPARE(choice({}, "COM4: 9600\nUSB: \"Other\""), "COM4 9600");
        QCOMPARE(choice({"mine"}, "COM4: 9600"), "mine 9600 115200");
        QCOMPARE(choice({"mine"}, ""), "mine 115200 230400 57600");
        QCOMPARE(choice({{}, 4800, 2}, "COM4: 9600\nAutoScan: 1\nRS485Adr: 7"), "COM4 4800 @2");
        QCOMPARE(choice({}, "COM5: 9600"),
                 "the source names COM5, which is not attached; choose a port");
        QVERIFY(choice({}, "USB: \"\"").contains("fits ttyUSB0, ttyUSB1"));
    }

    void aPortThatNobodyReadsIsNoLostConnection()
    {
        const QTemporaryDir folder;
        const auto farEnd = openPseudoTerminal(folder.filePath("port"));
        const QString message = Connection::open({folder.filePath("port")}, {}).message();
        QVERIFY2(message.startsWith("the display does not answer"), qPrintable(message));
    }

    void aPortThatGoesIsALostConnection()
    {
        const QTemporaryDir folder;
        auto farEnd = openPseudoTerminal(folder.filePath("port"));
        const auto line = openSerialPort({folder.filePath("port")});
        farEnd->reset();
        const QString plain = "the connection was lost; check the cable and the adapter";
        QCOMPARE((*line)->read(Milliseconds(1000)).message(), plain);
        QCOMPARE((*line)->write("#DL").message(), plain);
    }

    void aMissingOrBusyPortGetsItsRemedy()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("port");
        QVERIFY(openSerialPort({path}).message().endsWith("check its name and the cable"));
        const auto farEnd = openPseudoTerminal(path);
        const auto first = openSerialPort({path});
        QVERIFY(first);
        QVERIFY(openSerialPort({path}).message().contains("another program has it open"));
    }
};

EDIP_SUITE(ConnectTest);

#include "ConnectTest.moc"
