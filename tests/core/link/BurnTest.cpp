#include "link/protocol/Inquiry.h"
#include "session/BurnTexts.h"
#include "support/Bench.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <QDir>
#include <QTemporaryDir>

using namespace edip;
using namespace edip::test;

namespace {

const QString BurntProject =
    "eDIP240-7\nPowerOnMacro:\n#TA\n#GP 3,4\n#SB 7\n#MG 1,50\nMacro: 1\n#SB 8\n";

QByteArray colourProject(const QString &label)
{
    return uploadFileOf("eDIPTFT43-A\n" + bulkSource(60000) + "Macro: 1\n#ZL 0,0,\"" + label + '"');
}

} // namespace

class BurnTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { m_file = uploadFileOf(BurntProject); }

    void burnsAndLeavesTheProjectFreshlyStarted()
    {
        Bench bench;
        QVERIFY(bench.burn(m_file));
        QCOMPARE(bench.progress.sentBytes, m_file.size());
        QVERIFY(bench.holds(m_file));
        bench.display.advance(Milliseconds(5000));
        QCOMPARE(bench.display.takeReplies(), hex("07 08"));
    }

    void repeatsAfterDamagedAndShortenedPackets()
    {
        Bench bench;
        bench.line.toDisplay = [&bench](QByteArray &frame) {
            if (bench.line.writes % 7 == 0)
                frame.back() = static_cast<char>(~frame.back());
            else if (bench.line.writes % 23 == 0)
                frame.chop(2);
        };
        bench.line.toHost = [](QByteArray &answer) { answer.prepend('\xFF'); };
        QVERIFY(bench.burn(m_file));
        QVERIFY(bench.holds(m_file));
    }

    void noLostAcknowledgementMakesTheDisplayRunData()
    {
        const QByteArray file = uploadFileOf(BurntProject + bulkSource(600));
        Bench clean;
        QVERIFY(clean.burn(file));
        for (int lost = 1; lost <= clean.line.writes; ++lost) {
            Bench bench;
            bench.line.toHost = [&bench, lost](QByteArray &answer) {
                if (bench.line.writes == lost)
                    answer.clear();
            };
            QVERIFY(bench.burn(file) && bench.holds(file));
            QCOMPARE(bench.progress.attempt, 1);
            QCOMPARE(bench.display.machine().port.address(), 0);
        }
    }

    void aPacketTakenTwiceIsFoundAndBurntAgain()
    {
        Bench bench;
        bool isDoubled = false;
        bench.line.toDisplay = [&isDoubled](QByteArray &frame) {
            if (frame.contains("\x1B&E") && !std::exchange(isDoubled, true))
                frame += frame;
        };
        QVERIFY(bench.burn(m_file) && bench.holds(m_file));
        QCOMPARE(bench.progress.attempt, 2);
    }

    void aLineThatAlwaysSpoilsTheImageIsNoSuccess()
    {
        Bench bench;
        bench.line.toDisplay = [](QByteArray &frame) { frame.replace("\x1BGP", "\x1BPG"); };
        const Status status = bench.burn(m_file);
        QVERIFY2(status.message().contains("its project is damaged"), qPrintable(status.message()));
        QCOMPARE(bench.progress.attempt, 3);
    }

    void anAnswerLeftInTheSendBufferDoesNotVerify()
    {
        Bench bench(BurntProject);
        bench.display.execute("#SI#SI");
        bench.line.toDisplay = [](QByteArray &frame) {
            frame.replace("\x1BGP", "\x1BPG");
            frame.replace(hex("00 00 4A"), hex("00 4A 00")); // No restart empties the buffer.
        };
        QVERIFY(!bench.burn(m_file));
    }

    void waitsWhileTheReceiveBufferIsFull()
    {
        Bench bench;
        int refusals = 0;
        bench.line.toDisplay = [&bench](QByteArray &frame) {
            if (frame.contains("#MS0"))
                bench.display.execute("#X 50,");
        };
        bench.line.toHost = [&refusals](QByteArray &answer) {
            refusals += answer == "\x15" ? 1 : 0;
        };
        const QByteArray file = uploadFileOf(BurntProject + bulkSource(4000));
        QVERIFY(bench.burn(file) && bench.holds(file));
        QVERIFY(refusals > 0);
    }

    void saysHowFarItGotAndTheNextBurnRecovers()
    {
        const QByteArray file = colourProject("a");
        Bench bench(Emulator(modelFor(ModelId::Tft43)));
        bench.line.toDisplay = [&bench](QByteArray &frame) {
            if (bench.progress.sentBytes > 500)
                frame.clear();
        };
        const QString message = bench.burn(file).message();
        QVERIFY(message.contains(QString("Only %1 of").arg(bench.progress.sentBytes)));
        QVERIFY(message.contains("DPOM"));
        bench.line.toDisplay = [](QByteArray &) {};
        QVERIFY(bench.burn(file) && bench.holds(file));
    }

    void aLoopingDisplayIsNoSuccess()
    {
        Bench bench("eDIP240-7\nPowerOnMacro\n#MN 1\nMacro 1\n#X 1\n#MN 1");
        QVERIFY(bench.burn(m_file).message().contains("DPOM"));
        bench.display.startWithoutMacro();
        QVERIFY(bench.burn(m_file));
    }

    void namesTheWriteProtection()
    {
        Bench bench("eDIP240-7\nMacro 1\n#DL");
        bench.display.protectMemory(true);
        QVERIFY(bench.burn(m_file).message().contains("pin 19 (EEP_WP) must not be high"));
        QCOMPARE(bench.progress.attempt, 1);
    }

    void anEmptyDisplayCanBeProtectedToo()
    {
        Bench bench;
        bench.display.protectMemory(true);
        QVERIFY(bench.burn(m_file).message().contains("write protection"));
    }

    void aChecksumOfAnUnknownKindIsNotBlamedOnTheCable()
    {
        Bench bench;
        bench.line.toHost = [](QByteArray &answer) {
            if (const qsizetype at = answer.indexOf("\x1BI\x15"); at >= 0)
                answer =
                    '\x06'
                    + encodePacket({PacketKind::Data, answer.mid(at, 24).replace(17, 4, "abab")});
        };
        QVERIFY(bench.burn(m_file).message().startsWith(
            "sent, not verified: the display finds its memory intact"));
        QCOMPARE(bench.progress.attempt, 1);
    }

    void firmwareThatHidesItsMemoryGetsALargeProjectOnlyUnverified()
    {
        const QByteArray large = uploadFileOf("eDIP240-7\n" + bulkSource(40000));
        Bench bench(Emulator(edip240(), {}, {.firmware = {1, 2}, .memoryKilobytes = 64}));
        QVERIFY(bench.burn(large).message().contains("may not fit"));
        QCOMPARE(bench.display.memory().size(), 0);
        QVERIFY(bench.burn(large, {.verifies = false}) && bench.holds(large));
    }

    void canBeCancelled()
    {
        Bench bench;
        ProtocolClient client(bench.line, [&bench] { return bench.line.writes >= 9; });
        QVERIFY(burn(client, m_file, {}).message().startsWith("cancelled"));
        QCOMPARE(bench.line.writes, 9);
    }

    void cancellingAnywhereLeavesTheDisplayReady_data()
    {
        QTest::addColumn<DisplayTraits>("traits");
        QTest::newRow("protocol on") << DisplayTraits{};
        QTest::newRow("protocol off") << DisplayTraits{Protocol::Off};
        QTest::newRow("protocol off, slow flash")
            << DisplayTraits{.protocol = Protocol::Off, .quirks = Quirk::SlowFlash};
    }

    void cancellingAnywhereLeavesTheDisplayReady()
    {
        QFETCH(DisplayTraits, traits);
        for (const Model *model : {&edip240(), &modelFor(ModelId::Tft43)}) {
            const QByteArray file = uploadFileOf(model->name + '\n' + bulkSource(1200));
            for (int last = 1;; ++last) {
                Bench bench(Emulator(*model, {}, traits));
                ProtocolClient client(bench.line, [&] { return bench.line.writes >= last; });
                client.setProtocol(traits.protocol);
                if (burn(client, file, {})) {
                    QVERIFY(last > 20);
                    break;
                }
                bench.client.setProtocol(traits.protocol);
                QVERIFY(bench.client.pause(Milliseconds(1000)));
                QVERIFY2(*hasCaughtUp(bench.client, 200, Milliseconds(100)),
                         qPrintable(model->name + ' ' + QString::number(last)));
            }
        }
    }

    void sendsNothingOfADamagedFile()
    {
        Bench bench;
        QByteArray file = m_file;
        file[1000] = 'x';
        QVERIFY(bench.burn(file).message().contains("damaged"));
        QCOMPARE(bench.line.writes, 0);
    }

    void refusesAnotherModel()
    {
        Bench bench(Emulator(modelFor(ModelId::Tft70)));
        QCOMPARE(
            bench.burn(m_file, {.verifies = false}).message(),
            "the project is for the eDIP240-7, but this is an eDIPTFT70-A; nothing was written");
        QCOMPARE(bench.display.memory().size(), 0);
    }

    void selectsTheBusAddress()
    {
        Bench bench;
        bench.display.execute("#KA9,");
        QVERIFY(!*bench.client.trySelect(3, Milliseconds(100)));
        QVERIFY(*bench.client.trySelect(9, Milliseconds(100)) && bench.burn(m_file));
    }

    void findsTheDisplayOnItsBusAfterTheRestart()
    {
        for (const QString &last : {QString(), QString("#KA 12")}) {
            Bench bench;
            const int address = last.isEmpty() ? 0 : 12;
            bool hasRestarted = false;
            bench.line.toDisplay = [&](QByteArray &frame) {
                if (std::exchange(hasRestarted, frame.contains(restartCommands(edip240())))) {
                    bench.display.advance(Milliseconds(300));
                    bench.display.receive(encodePacket(
                        controlPacket(ControlRequest::Address, QByteArray("S") + char(99))));
                }
            };
            QVERIFY(*bench.client.trySelect(0, Milliseconds(100)));
            QVERIFY(bench.burn(uploadFileOf("eDIP240-7\nPowerOnMacro\n" + last)));
            QCOMPARE(bench.client.address(), address);
        }
    }

    void burnsWithTheProtocolOff()
    {
        Bench bench(Emulator(edip240(), {}, {Protocol::Off}));
        bench.client.setProtocol(Protocol::Off);
        QVERIFY(bench.burn(m_file) && bench.holds(m_file));
    }

    void sendsOnlyWhatChanged()
    {
        const QTemporaryDir folder;
        const BurnOptions options{.history = BurnHistory(folder.path())};
        Bench bench(Emulator(modelFor(ModelId::Tft43)));
        QVERIFY(bench.burn(colourProject("old"), options) && !bench.progress.sendsChangesOnly);
        for (const char *label : {"a longer one", "x"}) {
            bench.line.writtenBytes = 0;
            QVERIFY(bench.burn(colourProject(label), options) && bench.holds(colourProject(label)));
            QVERIFY(bench.progress.sendsChangesOnly && bench.line.writtenBytes < 4500);
        }
        QVERIFY(bench.burn(colourProject("x"), {.sendsAll = true, .history = options.history}));
        QCOMPARE(bench.progress.totalBytes, colourProject("x").size());

        Bench small;
        const QByteArray changed = uploadFileOf(BurntProject + "#DL");
        QVERIFY(small.burn(m_file, options) && small.burn(changed, options)
                && small.holds(changed));
        QVERIFY(small.progress.totalBytes < changed.size() / 3);
    }

    void fallsBackToAFullBurnOnDoubt()
    {
        const QTemporaryDir folder;
        const BurnOptions options{.history = BurnHistory(folder.path())};
        Bench bench;
        QVERIFY(bench.burn(m_file, options));

        // The changes go wrong on the way.
        const QByteArray changed = uploadFileOf(BurntProject + "#DL");
        bench.line.toDisplay = [&bench](QByteArray &frame) {
            if (bench.progress.sendsChangesOnly)
                frame.replace("\x1B"
                              "DL",
                              "\x1B"
                              "LD");
        };
        QVERIFY(bench.burn(changed, options) && bench.holds(changed));
        QVERIFY(!bench.progress.sendsChangesOnly && bench.progress.attempt == 2);

        // The remembered images are damaged.
        for (const QFileInfo &file : QDir(folder.path()).entryInfoList(QDir::Files))
            putFile(file.filePath(), contentsOf(file.filePath()).replace("\x1BGP", "\x1BPG"));
        QVERIFY(bench.burn(m_file, options));
        QVERIFY(!bench.progress.sendsChangesOnly && bench.progress.attempt == 1);
    }

    void twoImagesWithOneChecksumAreBurntInFull()
    {
        // Adding the CRC's polynomial leaves it as it is.
        const QByteArray first = uploadFileOf("eDIP240-7\nMacro 1\n#SB 0,0,0\n" + bulkSource(1000));
        const QByteArray second =
            uploadFileOf("eDIP240-7\nMacro 1\n#SB 1,$10,$21\n" + bulkSource(1000));
        QCOMPARE(summariseMemory(edip240(), decodeUpload(first)->memory).storedCrc,
                 summariseMemory(edip240(), decodeUpload(second)->memory).storedCrc);
        const QTemporaryDir folder;
        Bench bench;
        QVERIFY(bench.burn(first, {.history = BurnHistory(folder.path())}));
        bench.display.protectMemory(true);
        QVERIFY(bench.burn(second, {.history = BurnHistory(folder.path())})
                    .message()
                    .contains("protection"));
        bench.display.protectMemory(false);
        for (const QByteArray &file : {second, m_file}) {
            QVERIFY(bench.burn(file, {.history = BurnHistory(folder.path())}) && bench.holds(file));
            QVERIFY(!bench.progress.sendsChangesOnly);
        }
    }

    void tellsOfStandInFontsOnlyWhereTheyReplaceOthers()
    {
        const QTemporaryDir folder;
        const BurnHistory history(folder.path());
        CompileResult project = compileText("eDIP240-7\ninclude <default_font.kmi>");
        const auto notices = [&](Bench &bench) {
            return standInNotice(*project.upload, project.standIns,
                                 *askForInformation(bench.client), history)
                .has_value();
        };
        Bench blank;
        QVERIFY(!notices(blank));
        Bench used(BurntProject);
        QVERIFY(notices(used));
        QVERIFY(used.burn(encodeUpload(*project.upload), {.history = history}));
        QVERIFY(!notices(used));
        project = compileText("eDIP240-7\ninclude <default_font.kmi>\nUnicode: 1\nCharacters: 'Ж'");
        QVERIFY(!notices(used));
        project = compileText("eDIP240-7\nFont: 5, <Fonts/Times20.fxt>");
        QVERIFY(notices(used));
    }

private:
    QByteArray m_file;
};

EDIP_SUITE(BurnTest);

#include "BurnTest.moc"
