#include "link/Mirror.h"
#include "link/burn/Calibration.h"
#include "link/protocol/Inquiry.h"
#include "session/BurnTexts.h"
#include "support/Bench.h"
#include "support/Layouts.h"
#include "support/Suite.h"

#include <QTemporaryDir>

using namespace edip;
using namespace edip::test;

namespace {

/// It leaves the terminal on, so that a stray byte shows.
QString quirkProject(const Model &model, const QString &label)
{
    return model.name + "\nPowerOnMacro\n#TC 0\n#ZF 0\n#MN 2\nMacro 1\n#ZL 9,40,\"" + label
           + "\"\nMacro 2\n#GD 0,30,99,60\n#MN 1\n" + bulkSource(6000);
}

DisplayTraits randomTraits(const Model &model, QRandomGenerator &random)
{
    DisplayTraits traits{.protocol = random.bounded(4) == 0 ? Protocol::Off : Protocol::Small,
                         .firmware = {1, random.bounded(2) == 0 ? 6 : random.bounded(6)}};
    for (const QuirkSpec &each : allQuirks())
        traits.quirks.setFlag(each.quirk, random.bounded(2) == 0);
    const bool hasBus = model.hasColour() || traits.firmware.revision >= 3;
    if (hasBus && random.bounded(2) == 0)
        traits.address = random.bounded(8);
    if (hasBus && random.bounded(8) == 0)
        traits.memoryKilobytes = model.hasColour() ? 36 : 8;
    return traits;
}

} // namespace

/// Meets a display as a user would, with a connection for each job.
class QuirkTest : public QObject
{
    Q_OBJECT

private slots:
    void everyJobSucceedsOrNamesTheCause_data()
    {
        QTest::addColumn<int>("modelIndex");
        QTest::addColumn<DisplayTraits>("traits");
        for (const int index : {0, 2}) {
            const auto add = [index](const QString &name, const DisplayTraits &traits) {
                QTest::newRow(qPrintable(allModels()[index].name + ' ' + name)) << index << traits;
            };
            for (const QuirkSpec &each : allQuirks()) {
                add(each.name,
                    {.address = each.quirk == Quirk::SharedBus ? std::optional(3) : std::nullopt,
                     .quirks = each.quirk});
                add(each.name + " without protocol",
                    {.protocol = Protocol::Off, .quirks = each.quirk});
            }
            for (int revision = 0; revision < LatestFirmware.revision; ++revision)
                add("firmware 1." + QString::number(revision), {.firmware = {1, revision}});
            for (const int address : {0, 7})
                add("address " + QString::number(address), {.address = address});
            add("small memory", {.memoryKilobytes = index == 0 ? 8 : 36});
        }
        for (int seed = 0; seed < (EDIP_IS_SANITIZED ? 8 : 60); ++seed) {
            QRandomGenerator random(seeded(seed));
            QTest::addRow("mix %d", seed)
                << seed % 4 << randomTraits(allModels()[seed % 4], random);
        }
    }

    void everyJobSucceedsOrNamesTheCause()
    {
        QFETCH(int, modelIndex);
        QFETCH(DisplayTraits, traits);
        const Model &model = allModels()[modelIndex];
        Rig rig(Emulator(model, {}, traits,
                         model.hasColour() ? shuffledLayout(modelIndex) : FlashLayout()));
        const QTemporaryDir history;
        m_options = {};

        if (model.hasColour())
            calibrateOn(rig, traits);
        for (const char *label : {"first", "a longer one", "x"}) {
            if (QTest::currentTestFailed())
                return;
            const Upload project = *compileText(quirkProject(model, label), m_options).upload;
            burnOn(rig, traits, project, history.path(), label != QByteArray("first"));
            if (!traits.memoryKilobytes)
                mirrorOf(rig, traits, project);
        }
        const std::optional<Emulator> &neighbour = rig.line.cable().neighbour();
        QVERIFY(!neighbour
                || (neighbour->memory().size() == 0 && !neighbour->machine().port.isSelected()));
        if (traits.address && traits.protocol == Protocol::Small)
            QVERIFY(!rig.display.machine().port.isSelected());
    }

    /// Without the remedy each of these would go wrong, so the display does play them.
    void theQuirksAreReal()
    {
        const Model &model = modelFor(ModelId::Tft32);
        const Upload upload = *compileText(quirkProject(model, "a")).upload;
        const auto informationWith = [&](Quirks quirks) {
            Bench bench(Emulator(upload, {.quirks = quirks}));
            return *askForInformation(bench.client);
        };
        QCOMPARE(informationWith(Quirk::SizeWithoutChecksum).usedBytes, upload.memory.size() - 2);
        QCOMPARE(informationWith(Quirk::AnnouncedChecksum).storageCrc,
                 decodeUpload(encodeUpload(upload))->announcedChecksum);

        const auto answerTo = [&](const DisplayTraits &traits, const QByteArray &bytes) {
            Bench bench(Emulator(model, {}, traits));
            return bench.line.write(bytes) ? *bench.line.read(Milliseconds(15)) : QByteArray();
        };
        const QByteArray restart = encodePacket({PacketKind::Data, restartCommands(model).mid(3)});
        QCOMPARE(answerTo({}, restart), hex("06"));
        QCOMPARE(answerTo({.quirks = Quirk::RestartCutsAck}, restart), QByteArray());
        QCOMPARE(answerTo({.quirks = Quirk::Echo}, restart), restart + hex("06"));
        QCOMPARE(answerTo({.address = 3}, restart), QByteArray());
        QCOMPARE(answerTo({.address = 3, .quirks = Quirk::SharedBus}, restart), hex("06"));

        for (const bool hasQuirk : {false, true}) {
            Rig rig(Emulator(model, {},
                             {Protocol::Off,
                              LatestFirmware,
                              {},
                              {},
                              hasQuirk ? Quirk::SlowFlash | Quirk::PrintsNul : Quirks()}));
            rig.display.execute(QByteArray(1, '\0'));
            QCOMPARE(rig.display.hardcopy().inkBounds().isEmpty(), !hasQuirk);
            QVERIFY(rig.line.write(encodeUpload(upload)) && rig.line.read(Milliseconds(5000)));
            QCOMPARE(rig.display.memory() == upload.memory, !hasQuirk);
        }
    }

    void waitingForABusyDisplayLeavesNoMark()
    {
        for (const Protocol protocol : {Protocol::Small, Protocol::Off}) {
            Bench bench(Emulator(modelFor(ModelId::Tft32), {},
                                 {.protocol = protocol, .quirks = Quirk::PrintsNul}));
            bench.client.setProtocol(protocol);
            bench.display.execute("#X45,");
            QVERIFY(askForInformation(bench.client));
            QVERIFY(bench.line.writtenBytes > 1000); // It has padded.
            QVERIFY(bench.display.hardcopy().inkBounds().isEmpty());
        }
    }

    void anOldFirmwareLacksItsCommands()
    {
        const QString source = "eDIP240-7\nPowerOnMacro\n#AQ 1\n#AQ 2\n#TS\n#AG 1\n#YW 1,1";
        QCOMPARE(diagnosticsText(compileText(source)), "");
        const CompileResult result = compileText(source, {.firmware = {1, 1}});
        QStringList warnings;
        for (const Diagnostic &each : result.diagnostics)
            warnings.append(QString::number(each.location.line) + ' '
                            + each.message.section(',', 0, 0));
        QCOMPARE(warnings, QStringList({"4 #AQ 2 needs firmware 1.2", "5 #TS needs firmware 1.2",
                                        "6 #AG needs firmware 1.3", "7 #YW needs firmware 1.6"}));
        QCOMPARE(firmwareNotices(*result.upload, {1, 3}).size(), 1);

        for (const int revision : {2, 3}) {
            Bench bench(Emulator(*result.upload, {.firmware = {1, revision}}));
            QCOMPARE(bench.display.takeReplies(),
                     revision == 3 ? hex("1B 47 02 01 00") : QByteArray());
            QCOMPARE(bench.faults.size(), 4 - revision);
        }
    }

private:
    void calibrateOn(Rig &rig, const DisplayTraits &traits)
    {
        const auto connection = rig.connect(traits.address);
        QVERIFY2(connection, qPrintable(connection.message()));
        const DisplayIdentity &display = (*connection)->display();
        const auto [found, status] = calibrate((*connection)->client(), display);
        QVERIFY2(status, qPrintable(status.message()));
        const int firstWithStrings = display.model->id == ModelId::Tft32   ? 2
                                     : display.model->id == ModelId::Tft43 ? 5
                                                                           : 0;
        const bool lacksStrings = traits.firmware.revision < firstWithStrings;
        QCOMPARE(calibrationLimit(display).has_value(), lacksStrings);
        QVERIFY(found.openKinds(*display.model)
                == (lacksStrings ? std::vector{ObjectKind::String} : std::vector<ObjectKind>()));
        m_options.measured[display.model->id] = found;
    }

    static void burnOn(Rig &rig, const DisplayTraits &traits, const Upload &project,
                       const QString &history, bool isEdit)
    {
        const auto connection = rig.connect(traits.address);
        QVERIFY2(connection, qPrintable(connection.message()));
        QCOMPARE(latencyNotice((*connection)->display()).has_value(),
                 traits.quirks.testFlag(Quirk::Latency) && traits.protocol == Protocol::Small);
        const FlashMemory before = rig.display.memory();
        const Result<BurnOutcome> outcome =
            burn((*connection)->client(), encodeUpload(project),
                 {.history = BurnHistory(history), .rearrangesIn = project.layout});
        if (traits.memoryKilobytes) {
            QVERIFY2(outcome.message().startsWith("the project does not fit"),
                     qPrintable(outcome.message()));
            QVERIFY(rig.display.memory() == before);
            return;
        }
        QVERIFY2(outcome, qPrintable(outcome.message()));
        const bool canVerify = project.model->hasColour() || traits.firmware.revision >= 4;
        QCOMPARE(outcome->isVerified, canVerify);
        QCOMPARE(outcome->whyUnverified.contains("V1.4"), !canVerify);
        QCOMPARE(outcome->last.sendsChangesOnly, isEdit && canVerify);
        QCOMPARE(outcome->last.attempt, 1);
        const FlashImage wanted = *readImage(*project.model, project.memory, project.layout);
        for (const FlashObject &object : wanted.objects())
            QVERIFY(rig.display.machine().flash.objects().at(object.key) == object.data);
    }

    static void mirrorOf(Rig &rig, const DisplayTraits &traits, const Upload &project)
    {
        constexpr QRect Drawn(0, 0, 120, 64);
        const auto connection = rig.connect(traits.address);
        QVERIFY2(connection, qPrintable(connection.message()));
        Mirror mirror(*project.model, Drawn.size(), (*connection)->display().version());
        while (mirror.unreadTileCount() > 0)
            QVERIFY(mirror.readNext((*connection)->client()));
        Emulator expected(project);
        expected.start();
        QVERIFY(!mirror.picture().inkBounds().isEmpty());
        QVERIFY(mirror.picture() == expected.hardcopy().copy(Drawn));
        QVERIFY(rig.display.screen() == expected.screen());
    }

    CompileOptions m_options;
};

EDIP_SUITE(QuirkTest);

#include "QuirkTest.moc"
