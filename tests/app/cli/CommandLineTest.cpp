#include "link/line/Posix.h"
#include "link/line/SerialTransport.h"
#include "support/Helpers.h"
#include "support/Programs.h"
#include "support/Suite.h"

#include <QDir>

using namespace edip;
using namespace edip::test;

namespace {

const QByteArray PlainProject =
    "eDIP240-7 \"t\"\nPowerOnMacro:\n#TA\n#SB 1\n#AT 10,10,50,30,Code,0,\"\"\n";

} // namespace

class CommandLineTest : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        m_folder.emplace(QDir::tempPath() + "/edip Prüfung XXXXXX");
        put("p.kmc", "Code = 5\n" + PlainProject);
    }

    void buildsBesideTheSourceOrWhereTold()
    {
        QCOMPARE(edip({"build", "p.kmc"}).exitCode, 0);
        put("q.kmc", PlainProject + "ExportMacro: 2\nMacro: 3\n");
        QCOMPARE(edip({"build", "q.kmc", "-o", "q.out", "-D", "Code=5"}).exitCode, 0);
        QCOMPARE(get("q.out"), get("p.EEP"));
    }

    void theLibraryReplacesWhatAStockFileNames()
    {
        QVERIFY(QDir(m_folder->path()).mkpath("lib/Fonts"));
        put("lib/Fonts/4x6.FXT", contentsOf(projectPath("tests/cases/compiler/data/tiny.fxt")));
        put("c.kmc", "eDIPTFT32-A\nInclude <default_font.kmi>\n");
        QCOMPARE(edip({"build", "c.kmc", "--library", "lib"}).exitCode, 0);
        QVERIFY(get("c.log").contains("font 1 from "
                                      + QDir::toNativeSeparators("lib/Fonts/4x6.FXT").toUtf8()));
    }

    void aFailedBuildKeepsTheOutput()
    {
        put("p.kmc", PlainProject);
        put("p.EEP", "old");
        const Outcome outcome = edip({"build", "p.kmc"});
        QCOMPARE(outcome.exitCode, 1);
        QCOMPARE(outcome.err, "p.kmc:5:17: error: the constant 'Code' is not defined\n");
        QCOMPARE(get("p.EEP"), "old");
    }

    void writesALogThatNamesStandIns()
    {
        put("t.kmc", "eDIPTFT32-A \"t\"\nLogFontWidth: 2\nFont: 1 "
                     "<..\\Fonts\\BIGZIF57.FXT>\nDestination <out.df>");
        QCOMPARE(edip({"build", "t.kmc"}).exitCode, 0);
        QVERIFY(get("out.df").startsWith("#MS0;"));
        const QByteArray log = get("out.log").simplified();
        QVERIFY(log.contains("font 1 from BIGZIF57.FXT (a stand-in from the stock library)"));
        QVERIFY(log.contains("48:'0'= 37"));
        QVERIFY(log.contains("Memory overview: System 1539 bytes 1 Font"));
    }

    void inspectsAndDecompilesAnUploadFile()
    {
        QCOMPARE(edip({"build", "p.kmc"}).exitCode, 0);
        QVERIFY(edip({"inspect", "p.EEP"})
                    .out.contains(QRegularExpression("the power-on macro +18 bytes")));
        QCOMPARE(edip({"decompile", "p.EEP", "-o", "back"}).exitCode, 0);
        QVERIFY(get("back/main.kmc").contains("#AT 10,10,50,30,5,0,\"\""));
        put("back/main.kmc", "mine");
        QCOMPARE(edip({"decompile", "p.EEP", "-o", "back"}).exitCode, 1);
        QCOMPARE(get("back/main.kmc"), "mine");

        put("p.EEP", get("p.EEP").replace("\x1BTA", "\x1BTE"));
        const Outcome damaged = edip({"inspect", "p.EEP"});
        QCOMPARE(damaged.exitCode, 1);
        QVERIFY(damaged.out.contains("WRONG"));
    }

    void neverOverwritesItsSource()
    {
        QCOMPARE(edip({"build", "p.kmc", "-o", "./p.kmc"}).exitCode, 1);
        QVERIFY(get("p.kmc").endsWith(PlainProject));
    }

    void strictMakesWarningsErrors()
    {
        put("w.kmc", "eDIP240-7\nMarco: 1\n");
        QCOMPARE(edip({"build", "w.kmc"}).exitCode, 0);
        QCOMPARE(edip({"build", "w.kmc", "--strict"}).exitCode, 1);
        QCOMPARE(edip({"build", "w.kmc", "--strict", "-Wno-misspelt-keyword"}).exitCode, 0);
        QCOMPARE(edip({"build", "w.kmc", "-Wno-such"}).exitCode, 2);
    }

    void exitCodes_data()
    {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<int>("code");
        for (const char *wrong :
             {"", "bild p.kmc", "build", "build p.kmc --fast", "build p.kmc q.kmc",
              "build p.kmc -D 1", "run", "run --model eDIP1", "serve p.kmc", "burn p.kmc",
              "burn p.kmc --port x --baud fast", "commands"})
            QTest::addRow("usage: %s", wrong) << wrong << 2;
        for (const char *faulty :
             {"build none.kmc", "build p.kmc -o none/x", "run none.eep", "run p.kmc --screen x.txt",
              "run p.kmc --script none", "run p.kmc --model eDIPTFT32-A",
              "burn p.kmc --port ./none/port", "serve p.kmc --pty p.kmc"})
            QTest::addRow("fault: %s", faulty) << faulty << 1;
        for (const char *right : {"--help", "--version", "burn --help", "run --model edip240-7"})
            QTest::addRow("fine: %s", right) << right << 0;
    }

    void exitCodes()
    {
        QFETCH(QString, arguments);
        QFETCH(int, code);
        const Outcome outcome = edip(arguments.split(' ', Qt::SkipEmptyParts));
        QCOMPARE(outcome.exitCode, code);
        QCOMPARE(outcome.err.isEmpty(), code == 0);
    }

    void listsCommands()
    {
        const QStringList lines =
            edip({"commands", "--model", "eDIP240-7"}).out.trimmed().split('\n');
        QCOMPARE(lines.filter(QRegularExpression("^#")), lines);
        QCOMPARE(lines.filter(QRegularExpression("^#GD x1, y1, x2, y2 +Draw a line$")).size(), 1);
    }

    void followsAScript()
    {
        put("s.txt", "; a comment\ntouch 20 20 ; the key\nexpect-reply 1B 41 01 05\nsend #SB "
                     "Code,\";\"\nscreen a b.bmp\nexpect-screen a b.bmp\n");
        const Outcome outcome = edip({"run", "p.kmc", "--script", "s.txt", "--screen", "end.ppm"});
        QCOMPARE(outcome.err, "");
        QCOMPARE(outcome.out, "reply 01\nreply 1B 41 01 05\nreply 05 3B\n");
        const QImage screen(m_folder->filePath("end.ppm"));
        QCOMPARE(screen.size(), QSize(240, 128));
        QCOMPARE(screen.pixel(10, 10), qRgb(0, 0, 0));
        QCOMPARE(screen.pixel(9, 10), qRgb(255, 255, 255));
    }

    void reportsFaultsInAScript()
    {
        put("s.txt", "tuoch 1 2\ntouch 1 128\n  send #GP 1,y\nbytes 1G\nup 3\ninput 1 0");
        QCOMPARE(edip({"run", "p.kmc", "--script", "s.txt"}).err,
                 "s.txt:1:1: error: there is no step 'tuoch'; did you mean 'touch'?\n"
                 "s.txt:2:9: error: expected Y, a number from 0 to 127\n"
                 "s.txt:3:14: error: the constant 'y' is not defined\n"
                 "s.txt:4:7: error: expected a byte in hexadecimal, such as 1B\n"
                 "s.txt:5:4: error: expected the end of the line, found '3'\n"
                 "s.txt:6:1: error: the eDIP240-7 has no inputs\n");
    }

    void failsOnAnUnmetExpectation()
    {
        put("s.txt", "expect-reply 02");
        QCOMPARE(edip({"run", "p.kmc", "--script", "s.txt"}).err,
                 "s.txt:1:1: error: expected 02, but got 01\n");
        put("s.txt", "screen a.png\nsend #GP 0,0\nexpect-screen a.png");
        const Outcome outcome = edip({"run", "p.kmc", "--script", "s.txt"});
        QCOMPARE(outcome.exitCode, 1);
        QVERIFY(
            outcome.err.startsWith("s.txt:3:1: error: the screen differs from a.png in 1 pixel"));
        QVERIFY(!outcome.err.contains("1 pixels"));
        QCOMPARE(QImage(m_folder->filePath("a.diff.png")).pixel(0, 0), qRgb(255, 0, 0));
    }

    void burnsToAServedDisplay()
    {
        ServedDisplay display;
        QCOMPARE(edip({"run", "p.kmc", "--screen", "start.png"}).exitCode, 0);
        const QImage start(m_folder->filePath("start.png"));
        QVERIFY(display.screen() != start);
        const Outcome outcome =
            edip({"burn", "p.kmc", "--port", display.port(), "--baud", "57600"});
        QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.err));
        QCOMPARE(display.screen(), start);
        QCOMPARE(display.stop(), 0);
        QVERIFY(!QFileInfo(display.port()).isSymLink());
    }

    void burnsAColourProjectAndReadsTheScreenBack()
    {
        put("c.kmc", "eDIPTFT43-A\nPowerOnMacro:\n#TA\n#RF 470,260,479,271,3\n");
        const ServedDisplay display({"--model", "eDIPTFT43-A"});
        QCOMPARE(edip({"burn", "c.kmc", "--port", display.port()}).exitCode, 0);
        const QImage screen = display.screen();
        QCOMPARE(screen.size(), QSize(480, 272));
        QCOMPARE(screen.pixelColor(479, 271), Qt::red);
        QCOMPARE(screen.pixelColor(469, 271), Qt::black);
    }

    void servesWithoutTheProtocol()
    {
        const ServedDisplay display({"--model", "eDIP240-7", "--no-protocol"});
        const auto line = openSerialPort({display.port()});
        QVERIFY((*line)->write("#SB1,$0D,"));
        QCOMPARE(*(*line)->read(Milliseconds(10000)), hex("0D"));
    }

    void servesOnAnExistingPortUntilThatVanishes()
    {
        auto cable = openPseudoTerminal(m_folder->filePath("cable"));
        QProcess serve;
        serve.start(QCoreApplication::applicationDirPath() + "/edip",
                    {"serve", m_folder->filePath("p.kmc"), "--port", m_folder->filePath("cable")});
        QVERIFY(serve.waitForReadyRead());
        QVERIFY((*cable)->write(hex("12 01 53 66")));
        QCOMPARE(*(*cable)->read(Milliseconds(10000)), hex("06 11 01 01 13"));
        cable->reset();
        QVERIFY(serve.waitForFinished());
        QCOMPARE(serve.exitCode(), 1);
    }

    void theExampleBuildsWithoutWarnings()
    {
        const Outcome outcome =
            edip({"run", "--strict", projectPath("resources/examples/greenhouse/greenhouse.kmc")});
        QCOMPARE(outcome.err, "");
        QCOMPARE(outcome.exitCode, 0);
    }

private:
    Outcome edip(const QStringList &arguments) const
    {
        return runEdip(arguments, m_folder->path());
    }
    void put(const QString &name, const QByteArray &bytes) const
    {
        putFile(m_folder->filePath(name), bytes);
    }
    QByteArray get(const QString &name) const { return contentsOf(m_folder->filePath(name)); }

    std::optional<QTemporaryDir> m_folder;
};

EDIP_SUITE(CommandLineTest);

#include "CommandLineTest.moc"
