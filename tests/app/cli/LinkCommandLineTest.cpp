#include "support/Helpers.h"
#include "support/Programs.h"
#include "support/Suite.h"

using namespace edip;
using namespace edip::test;

namespace {

const QString Shuffled = "font,pattern,border,macro,touch,string,instrument,picture,button,menu,"
                         "animation,process,analog,matrix,bit,port";

} // namespace

class LinkCommandLineTest : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        m_folder.emplace();
        putFile(m_folder->filePath("p.kmc"), "eDIP240-7\nx = 9\nPowerOnMacro\n#TA\n#GP 1,1\nMacro "
                                             "1\n#GP x,9\n#MN 2\nMacro 2\n#SB 2");
    }

    void identifiesADisplayWithOrWithoutProtocol()
    {
        const ServedDisplay display({"--model", "eDIPTFT32-A", "--no-protocol"});
        QVERIFY(
            edip({"identify", "--port", display.port()})
                .out.startsWith(
                    "eDIPTFT32-A at 115200 baud, with its protocol off\nFirmware: EA eDIPTFT32-A"));
        const Outcome refused = edip({"burn", "p.kmc", "--port", display.port()});
        QVERIFY(refused.exitCode == 1 && refused.err.endsWith("nothing was written\n"));
    }

    void needsAPortFromSomewhere()
    {
        QCOMPARE(edip({"burn", "p.kmc"}).exitCode, 2);
        putFile(m_folder->filePath("u.kmc"), "eDIP240-7\nUSB: \"no adapter has this name\"");
        const Outcome outcome = edip({"burn", "u.kmc"});
        QVERIFY(outcome.exitCode == 1 && outcome.err.contains("not attached"));
    }

    void theSecondBurnSendsChangesUnlessToldOtherwise()
    {
        const ServedDisplay display;
        const QStringList burn = {"burn", "p.kmc", "--port", display.port()};
        QVERIFY(!edip(burn).out.contains("only changes"));
        QVERIFY(edip(burn).out.contains("only changes"));
        const Outcome full = edip(burn + QStringList("--full"));
        QVERIFY(full.out.contains("Burnt and verified") && !full.out.contains("only changes"));
    }

    void aProtectedDisplayIsAFault()
    {
        const ServedDisplay display({"--model", "eDIP240-7", "--write-protect"});
        const Outcome outcome = edip({"burn", "p.kmc", "--port", display.port()});
        QVERIFY(outcome.exitCode == 1 && outcome.err.contains("write protection"));
    }

    void aCalibrationServesLaterBuilds()
    {
        putFile(m_folder->filePath("c.kmc"),
                "eDIPTFT32-A\ninclude <default_font.kmi>\nMacro 1\n#SB 65");
        const ServedDisplay display({"--model", "eDIPTFT32-A", "--directories", Shuffled});
        const QStringList burn = {"burn", "c.kmc", "--port", display.port()};
        const auto runsMacro = [&] {
            return edip({"monitor", "--port", display.port()}, "#MN 1\n").out.contains("< 41");
        };
        const QString notes = edip(burn).err;
        QVERIFY(notes.contains("--calibrate") && notes.contains("stand-ins"));
        QVERIFY(!runsMacro());
        QCOMPARE(edip(burn + QStringList("--calibrate")).exitCode, 0);
        QVERIFY(runsMacro());
        QVERIFY(edip({"calibrate", "--show"}).out.contains(Shuffled));

        QVERIFY(edip({"build", "c.kmc"}).err.contains("against a virtual display"));
        QVERIFY(edip({"inspect", "c.DF"}).err.contains("against a virtual display"));
        QVERIFY(edip({"inspect", "c.DF"}).out.contains("macro 1"));
        putFile(m_folder->filePath("s.txt"), "send #MN 1");
        QCOMPARE(edip({"run", "c.DF", "--script", "s.txt"}).out, "reply 41\n");
        QCOMPARE(edip({"calibrate", "--forget", "--model", "eDIPTFT32-A"}).exitCode, 0);
        QVERIFY(edip({"build", "c.kmc"}).err.contains("unconfirmed"));
    }

    void anUploadFileIsCalibratedForToo()
    {
        putFile(m_folder->filePath("c.kmc"), "eDIPTFT32-A\nMacro 1\n#SB 65\nMacro 2\n#SB 66");
        QCOMPARE(edip({"build", "c.kmc"}).exitCode, 0);
        const ServedDisplay display(
            {"--model", "eDIPTFT32-A", "--directories", Shuffled, "--quirk", "no-lengths"});
        QCOMPARE(edip({"burn", "c.DF", "--port", display.port(), "--calibrate"}).exitCode, 0);
        QVERIFY(edip({"monitor", "--port", display.port()}, "#MN 2\n").out.contains("< 42"));
        QCOMPARE(edip({"calibrate", "--forget", "--model", "eDIPTFT32-A"}).exitCode, 0);
    }

    void aLayoutIsLearntFromAFileThatABuildThenKeeps()
    {
        QCOMPARE(edip({"calibrate", "--probe", ".", "--model", "eDIPTFT70-A"}).exitCode, 0);
        const MeasuredLayout vendors = MeasuredLayout::certain({*parseDirectories(Shuffled)});
        const QByteArray file =
            encodeUpload(*compile(m_folder->filePath("probe.kmc"), DiskFileSystem(),
                                  {.measured = {{ModelId::Tft70, vendors}}})
                              .upload);
        putFile(m_folder->filePath("probe.DF"), file);
        putFile(m_folder->filePath("probe.log"), "theirs");

        const Outcome learnt = edip({"calibrate", "--from", "probe.DF", "probe.kmc"});
        QVERIFY2(learnt.out.contains(Shuffled) && learnt.err.isEmpty(),
                 qPrintable(learnt.out + learnt.err));
        putFile(m_folder->filePath("s.txt"), "send #MT 3");
        QVERIFY(
            edip({"run", "probe.DF", "--script", "s.txt"}).out.startsWith("reply 74 6F 75 63 68"));
        QCOMPARE(edip({"decompile", "probe.DF", "-o", "back"}).exitCode, 0);
        QVERIFY(contentsOf(m_folder->filePath("back/main.kmc"))
                    .contains("TouchMacro: 3\r\n    #SB \"touch"));

        QVERIFY(edip({"build", "probe.kmc"}).err.endsWith("kept as probe.vendor.DF\n"));
        QCOMPARE(contentsOf(m_folder->filePath("probe.DF")), file);
        QCOMPARE(edip({"calibrate", "--forget", "--model", "eDIPTFT70-A"}).exitCode, 0);
        QVERIFY(!edip({"build", "probe.kmc"}).err.contains("kept"));
        QCOMPARE(contentsOf(m_folder->filePath("probe.vendor.DF")), file);
        QCOMPARE(contentsOf(m_folder->filePath("probe.vendor.log")), "theirs");

        QVERIFY(edip({"calibrate", "--from", "probe.DF", "probe.kmc"})
                    .err.contains("eDIP Studio made it"));
        QVERIFY(edip({"build", "probe.kmc"}).err.contains("proves nothing"));
        QCOMPARE(edip({"calibrate", "--forget", "--model", "eDIPTFT70-A"}).exitCode, 0);
        QVERIFY(edip({"inspect", "probe.vendor.DF"}).err.contains("edip calibrate --from"));

        putFile(m_folder->filePath("probe.DF"), uploadFileOf("eDIPTFT70-A"));
        QVERIFY(edip({"build", "probe.kmc"}).err.endsWith("kept as probe.vendor-2.DF\n"));
    }

    void theServedDisplayPlaysItsTraits()
    {
        putFile(m_folder->filePath("new.kmc"), "eDIP240-7\nMacro 1\n#DL\n#YW 1,1");
        const ServedDisplay display({"--model", "eDIP240-7", "--firmware", "1.3", "--memory", "8",
                                     "--address", "3", "--quirk", "echo", "--quirk", "latency",
                                     "--quirk", "shared-bus"});
        const auto burn = [&](const QString &file, const QStringList &more = {}) {
            return edip(QStringList{"burn", file, "--port", display.port(), "--address", "3"}
                        + more);
        };
        QCOMPARE(edip({"build", "new.kmc"}).exitCode, 0);
        for (const char *file : {"new.kmc", "new.EEP"})
            QVERIFY(burn(file, {"--strict"}).err.endsWith("nothing was written\n"));
        const Outcome sent = burn("new.kmc");
        QVERIFY2(sent.err.startsWith(
                     "new.kmc:4:1: warning: #YW needs firmware 1.6, but the display has 1.3"),
                 qPrintable(sent.err));
        QVERIFY(sent.err.contains("latency timer"));
        QVERIFY(sent.exitCode == 0
                && sent.out.contains("Sent, not verified: 3642 of 8192 bytes used (new.kmc on "
                                     + display.port()));

        putFile(m_folder->filePath("large.kmc"), "eDIP240-7\ninclude <default_font.kmi>");
        const Outcome refused = burn("large.kmc");
        QVERIFY(refused.exitCode == 1 && refused.err.contains("does not fit"));
        QCOMPARE(edip({"serve", "--model", "eDIP240-7", "--pty", "x", "--quirk", "slow"}).exitCode,
                 2);
    }

    void checksAndRescuesAServedDisplay()
    {
        QByteArray font = contentsOf(projectPath("resources/rom/terminal8x8.fxt"));
        putFile(m_folder->filePath("own.fxt"),
                font.replace("..##....\n........", "..##....\n.......#"));
        putFile(m_folder->filePath("held.kmc"), "eDIP240-7\nFont: 3, <own.fxt>");
        const ServedDisplay display({m_folder->filePath("held.kmc")});
        QCOMPARE(edip({"check", "--port", display.port(), "-o", "report"}).exitCode, 0);
        QVERIFY(QFileInfo::exists(m_folder->filePath("report/report.html")));

        putFile(m_folder->filePath("f.kmc"), "eDIP240-7\nFont: 3, <Fonts/8x8.FXT>");
        const auto isTheDisplays = [&] {
            return edip({"build", "f.kmc"}).exitCode == 0
                   && decodeUpload(contentsOf(m_folder->filePath("f.EEP")))->memory
                          == compile(m_folder->filePath("held.kmc"), DiskFileSystem())
                                 .upload->memory;
        };
        QVERIFY(!isTheDisplays());
        QVERIFY(edip({"rescue", "--port", display.port(), "-o", "fonts"}).out.contains("fonts: 1"));
        QVERIFY(isTheDisplays());
        QCOMPARE(edip({"rescue", "--forget", "--model", "eDIP240-7"}).exitCode, 0);
        QVERIFY(!isTheDisplays());
    }

    void triesAMacroAndComparesThePicture()
    {
        const ServedDisplay display;
        const QStringList hardcopy = {"hardcopy", "--port", display.port(), "-o"};
        QCOMPARE(edip(hardcopy + QStringList("before.png")).exitCode, 0);
        const QStringList compare = hardcopy + QStringList({"after.png", "--expect", "before.png"});
        QCOMPARE(edip(compare).exitCode, 0);
        QCOMPARE(edip({"try", "p.kmc", "--port", display.port(), "--macro-at", "7"}).out,
                 "Sent 10 bytes\nreply 02\n");
        QVERIFY(edip(compare).err.contains("differs in 1 pixel;"));
        QCOMPARE(QImage(m_folder->filePath("after.diff.png")).pixel(9, 9), qRgb(255, 0, 0));
        QCOMPARE(edip({"try", "p.kmc", "--port", display.port(), "--lines", "1-2"}).exitCode, 1);
    }

    void theMonitorTakesTypedLinesAndSavesItsOwn()
    {
        const ServedDisplay display;
        const Outcome outcome = edip(
            {"monitor", "p.kmc", "--port", display.port(), "-o", "log.txt"}, "#GP x,1\n#QQ\n#SV");
        QVERIFY2(outcome.out.contains(QRegularExpression(
                     "> 1B 47 50 09 01 +#GP 9,1\n.*#SV\n.*< 1B 56 .*version \"EA ")),
                 qPrintable(outcome.out));
        QVERIFY(outcome.exitCode == 1 && outcome.err.startsWith("stdin:2:"));
        QCOMPARE(contentsOf(m_folder->filePath("log.txt")), outcome.out.toUtf8());
    }

private:
    Outcome edip(const QStringList &arguments, const QByteArray &input = {}) const
    {
        return runEdip(arguments, m_folder->path(), input);
    }

    std::optional<QTemporaryDir> m_folder;
};

EDIP_SUITE(LinkCommandLineTest);

#include "LinkCommandLineTest.moc"
