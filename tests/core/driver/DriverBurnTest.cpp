#include "edip_burn.h"
#include "edip_inquiry.h"
#include "support/DriverBench.h"
#include "support/Suite.h"

#include <QDirIterator>
#include <QRandomGenerator>

using namespace edip;
using namespace edip::test;

namespace {

QByteArray updateFor(const Model &model)
{
    QString source = model.name + " \"a $1 b\"\nPowerOnMacro:\n#SB 27,\"A\",1,9\nMacro: 1\n";
    for (int i = 0; i < 300; ++i)
        source += QString("#ZL %1,1,\"#DL %1\"\n").arg(i % 200);
    return uploadFileOf(source);
}

EdipStatus burnWithDriver(DriverBench &bench, const QByteArray &file)
{
    return edipBurn(&bench.driver, reinterpret_cast<const uint8_t *>(file.data()), file.size());
}

bool holdsUpload(const DriverBench &bench, const QByteArray &file)
{
    return usedPart(bench.display.model(), bench.display.memory()) == decodeUpload(file)->memory;
}

} // namespace

class DriverBurnTest : public QObject
{
    Q_OBJECT

private slots:
    void burnsAndVerifiesDespiteEachQuirk()
    {
        for (const Model &model : allModels()) {
            const QByteArray file = updateFor(model);
            for (const QuirkSpec &each : allQuirks()) {
                if (each.quirk == Quirk::NoLengths)
                    continue; // Such a display needs another file.
                const bool isOnBus = each.quirk == Quirk::SharedBus;
                DriverBench bench(Emulator(
                    model, {},
                    {.address = isOnBus ? std::optional(2) : std::nullopt, .quirks = each.quirk}));
                if (isOnBus)
                    edipSelect(&bench.driver, 2);
                QVERIFY2(burnWithDriver(bench, file) == EdipOk && holdsUpload(bench, file),
                         qPrintable(model.name + ' ' + each.name));

                // The project has started afresh, and its first event is still there.
                const std::vector<DriverEvent> events = bench.pollFor(500);
                QVERIFY(events.size() == 1 && events[0].number == 9);
            }
        }
    }

    void burnsOverALineThatLosesPacketsAndAcks()
    {
        int givenUp = 0;
        for (int seed = 1; seed <= 12; ++seed) {
            const Model &model = allModels()[seed % 2];
            const QByteArray file = updateFor(model);
            DriverBench bench{Emulator(model)};
            QRandomGenerator random(seeded(seed));
            bench.line.toDisplay = bench.line.toHost = [&](QByteArray &bytes) {
                if (const int fault = random.bounded(60); fault < 2)
                    bytes.chop(fault == 0 ? bytes.size() : 1);
            };

            // Rarely all tries of one record are hit. The driver then says so, and can start anew.
            const EdipStatus first = burnWithDriver(bench, file);
            QCOMPARE(first == EdipGarbled ? burnWithDriver(bench, file) : first, EdipOk);
            QVERIFY(holdsUpload(bench, file));
            givenUp += first == EdipGarbled ? 1 : 0;
        }
        QVERIFY(givenUp <= 1);
    }

    void anAnswerFromBeforeTheBurnDoesNotCount()
    {
        DriverBench bench;
        QByteArray sent;
        bench.line.toDisplay = [&sent](QByteArray &bytes) { sent = bytes; };
        bench.line.toHost = [&sent, isFirst = true](QByteArray &bytes) mutable {
            if (sent.contains("\x1BSI") && std::exchange(isFirst, false))
                bytes.clear();
        };
        QCOMPARE(burnWithDriver(bench, updateFor(edip240())), EdipOk);
        QCOMPARE(edipTakeTrouble(&bench.driver), EdipRepeated);
    }

    void refusesBeforeItWritesAnything()
    {
        const Model &tft32 = modelFor(ModelId::Tft32);
        const QByteArray file = updateFor(tft32);
        QByteArray flipped = file;
        flipped[file.size() / 2] = char(~file[file.size() / 2]);
        DriverBench bench{Emulator(tft32)};
        for (const QByteArray &damaged : {flipped, file.chopped(1), file + 'x', QByteArray()})
            QCOMPARE(burnWithDriver(bench, damaged), EdipDamagedUpload);
        QCOMPARE(bench.line.writes, 0);
        QCOMPARE(burnWithDriver(bench, updateFor(modelFor(ModelId::Tft43))), EdipOtherModel);
        QCOMPARE(burnWithDriver(bench, updateFor(edip240())), EdipOtherModel);
        QCOMPARE(bench.display.memory().size(), 0);

        DriverBench small(Emulator(tft32, {}, {.memoryKilobytes = 33}));
        QCOMPARE(burnWithDriver(small, file), EdipMemoryTooSmall);
        QCOMPARE(small.display.memory().size(), 0);
    }

    void claimsNothingThatItCouldNotVerify()
    {
        const QByteArray file = updateFor(edip240());
        DriverBench locked;
        locked.display.protectMemory(true);
        QCOMPARE(burnWithDriver(locked, file), EdipNotStored);

        for (const int revision : {2, 3}) {
            DriverBench old(Emulator(edip240(), {}, {.firmware = {1, revision}}));
            QCOMPARE(burnWithDriver(old, file), EdipCannotTell);
            QVERIFY(holdsUpload(old, file));
        }

        DriverBench unplugged;
        unplugged.line.toDisplay = [&unplugged](QByteArray &bytes) {
            if (unplugged.line.writes > 40)
                bytes.clear();
        };
        QCOMPARE(burnWithDriver(unplugged, file), EdipNoAnswer);
    }

    void recoversFromABurnThatBrokeOffInsideARecord()
    {
        for (const Model *model : {&edip240(), &modelFor(ModelId::Tft70)}) {
            const QByteArray file = updateFor(*model);
            const bool isColour = model->hasColour();
            const QByteArray start =
                hex(isColour ? "1B 26 58 008000 008400 57" : "1B 26 45 0000 0001 57");
            DriverBench asked{Emulator(*model)};
            QVERIFY(asked.send(start) == EdipOk && edipFlush(&asked.driver) == EdipOk);
            const EdipFingerprint project{5000, 1, 1};
            QCOMPARE(edipCheckMemory(&asked.driver, &project), EdipOtherProject);

            DriverBench burnt{Emulator(*model)};
            QVERIFY(burnt.send(start) == EdipOk && edipFlush(&burnt.driver) == EdipOk);
            QCOMPARE(burnWithDriver(burnt, file), EdipOk);
            QVERIFY(holdsUpload(burnt, file));
        }
    }

    void burnsTheVendorsFiles()
    {
        EDIP_NEEDS_SHARED();
        int count = 0;
        for (QDirIterator files(sharedPath("samples"), {"*.EEP", "*.DF"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext(); ++count) {
            const QByteArray file = contentsOf(files.next());
            DriverBench bench{Emulator(*decodeUpload(file)->model)};
            QCOMPARE(burnWithDriver(bench, file), EdipOk);
            QVERIFY(holdsUpload(bench, file));
        }
        QCOMPARE(count, 3);
    }
};

EDIP_SUITE(DriverBurnTest);
#include "DriverBurnTest.moc"
