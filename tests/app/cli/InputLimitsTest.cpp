#include "support/Folder.h"
#include "support/Programs.h"
#include "support/Suite.h"

using namespace edip;
using namespace edip::test;

namespace {

const QByteArray LimitedProject = "eDIPTFT43-A\nString: 1, \"a\"\n";

/// With a gigabyte and a small stack. The address sanitizer reserves terabytes.
Outcome runWithinLimits(const Folder &folder, const QStringList &arguments,
                        const QString &shellLine = ":")
{
    return runEdipAfter((EDIP_IS_SANITIZED ? "" : "ulimit -v 1048576; ulimit -s 512; ") + shellLine,
                        arguments, folder.folder.path());
}

void addRepetitionColumns()
{
    QTest::addColumn<QString>("name");
    QTest::addColumn<QByteArray>("start");
    QTest::addColumn<QByteArray>("repeated");
    QTest::addColumn<int>("times");
    QTest::addColumn<QByteArray>("end");
    QTest::addColumn<QString>("message");
}

struct Repetition {
    QByteArray start;
    QByteArray repeated;
    int times = 0;
    QByteArray end;
};

/// The message follows the name of the file.
void addRepetition(const char *name, const Repetition &file, const QString &message)
{
    QTest::newRow(name) << name << file.start << file.repeated << file.times << file.end
                        << name + message;
}

/// Writes the project and the row's file, and returns the name of that.
QString putRepetition(const Folder &folder)
{
    QFETCH(QString, name);
    QFETCH(QByteArray, start);
    QFETCH(QByteArray, repeated);
    QFETCH(int, times);
    QFETCH(QByteArray, end);
    folder.put("p.kmc", LimitedProject);
    folder.put(name, start + repeated.repeated(times) + end);
    return name;
}

} // namespace

/// The real `edip`, with text files at their limits.
class InputLimitsTest : public QObject
{
    Q_OBJECT

private slots:
    void tableIsRefused_data()
    {
        addRepetitionColumns();
        const QByteArray header = "Name,0\n";
        addRepetition("rows.csv", {header, "1,b\n", 1000000},
                      ":100002:1: error: the table has more than 100000 rows");
        addRepetition("columns.csv", {"Name", ",0", 1000000},
                      ":1:1: error: the table has more than 16384 columns");
        addRepetition("wide.csv", {header + "1", ",", 1000000},
                      ":2:1: error: the table has more than 16384 columns");
        addRepetition("cells.csv", {"Name,0,0,0,0\n", "1,b,b,b,b\n", 50001},
                      ":50002:1: error: the table has more than 200000 cells");
        addRepetition("text.csv", {header + "1,", "b", 65536},
                      ":2:1: error: a text has more than 65535 characters");
        addRepetition("name.csv", {header, "n", 1001, ",b"},
                      ":2:1: error: a name or a heading has more than 1000 characters");
        addRepetition("size.csv", {header, " ", 17 << 20},
                      ": error: a table of texts may have at most 16 MB");
        addRepetition("coded.csv", {header + "1,T\xFCr", "\n", 3 << 20},
                      ": error: a table that is not Unicode may have at most 2 MB");
        addRepetition("units.xlf", {"<xliff>", "<unit id='1'/>\n", 1000000, "</xliff>"},
                      ":100001:1: error: the table has more than 100000 rows");
        addRepetition("text.xlf",
                      {"<xliff><unit id='1'><source>", "b", 65536, "</source></unit></xliff>"},
                      ":1:1: error: a text has more than 65535 characters");
        addRepetition("deep.xlf", {"<xliff><unit id='1'><source>", "<g>", 100000},
                      ":1:1: error: the elements are nested more than 1000 deep");
    }

    void tableIsRefused()
    {
        QFETCH(QString, message);
        const Folder folder;
        const Outcome outcome =
            runWithinLimits(folder, {"texts", "p.kmc", "--import", putRepetition(folder)});
        QCOMPARE(outcome.exitCode, 1);
        QVERIFY2(outcome.err.contains(message), qPrintable(outcome.err.left(300)));
        QCOMPARE(contentsOf(folder.path()), LimitedProject);
    }

    void tableAtTheLimitIsTaken_data()
    {
        addRepetitionColumns();
        addRepetition("full.csv", {"Name,0,0\n", "1,b,b\n", 100000}, {});
        addRepetition("blank rows.csv", {"Name,0\n1,b\n", ",\n", 1048574}, {});
        addRepetition("blank columns.csv", {"Name,0\n1,b", ",", 16382}, {});
    }

    void tableAtTheLimitIsTaken()
    {
        const Folder folder;
        const Outcome outcome =
            runWithinLimits(folder, {"texts", "p.kmc", "--import", putRepetition(folder)});
        QCOMPARE(outcome.exitCode, 0);
        QCOMPARE(contentsOf(folder.path()), "eDIPTFT43-A\nString: 1, \"b\"\n");
    }

    void scriptIsRefused_data()
    {
        addRepetitionColumns();
        addRepetition("lines.test", {"", "up\n", 3000000},
                      ":500001:1: error: the script has more than 500000 lines");
        addRepetition("size.test", {"up\nbytes", " 00", 20 << 20},
                      ":2:1: error: the script is larger than 16 MB");
        addRepetition("command.test", {"send #ZT ", "1,", 8000000},
                      ":1:6: error: the command has more than 1000000 characters");
        addRepetition("errors.test", {"", "x\n", 500000}, ":200:1: error: there is no step 'x'");
        addRepetition("path.test", {"screen ", "a/", 100000},
                      ":1:8: error: the file name has more than 1024 characters");
        addRepetition("word.test", {"", "x", 16000000}, ":1:1: error: there is no step 'xxx");
    }

    void scriptIsRefused()
    {
        QFETCH(QString, message);
        const Folder folder;
        const Outcome outcome =
            runWithinLimits(folder, {"run", "p.kmc", "--script", putRepetition(folder)});
        QCOMPARE(outcome.exitCode, 1);
        QVERIFY2(outcome.err.contains(message), qPrintable(outcome.err.left(300)));
        QVERIFY(outcome.err.size() < 20000);
    }

    void scriptCannotSwellByAConstant()
    {
        const Folder folder;
        folder.put("p.kmc", LimitedProject + "!a! = \"" + QByteArray(64000, 'a') + '"');
        folder.put("a.test", QByteArray("send #ZL 0,0,!a!\n").repeated(100000));
        const Outcome outcome = runWithinLimits(folder, {"run", "p.kmc", "--script", "a.test"});
        QVERIFY2(outcome.err.contains("commands take more than 64 MB"),
                 qPrintable(outcome.err.left(300)));
    }

    void scriptAtTheLimitRunsToItsEnd()
    {
        const Folder folder;
        folder.put("p.kmc", LimitedProject);
        folder.put("a.test", QByteArray("up\n").repeated(499999) + "expect-reply 01\n");
        const Outcome outcome = runWithinLimits(folder, {"run", "p.kmc", "--script", "a.test"});
        QVERIFY2(outcome.err.contains("a.test:500000:1: error: expected 01"),
                 qPrintable(outcome.err.left(300)));
    }

    void standardInputCannotPileUp()
    {
        const Folder folder;
        folder.put("p.kmc", LimitedProject);
        for (const QByteArray &input :
             {QByteArray("wait 1000\n").repeated(600000), QByteArray(17 << 20, 'x')}) {
            folder.put("input", input);
            const Outcome outcome = runWithinLimits(
                folder, {"serve", "p.kmc", "--pty", "display", "--script", "-"}, "exec <input");
            QCOMPARE(outcome.exitCode, 1);
            QVERIFY(outcome.out.endsWith(
                "failed: more than 500000 lines or 16 MB of input are waiting\n"));
        }
    }

    void standardInputIsTakenWhole()
    {
        const Folder folder;
        folder.put("p.kmc", LimitedProject);
        folder.put("input", QByteArray("page 0\r\n").repeated(20000) + "page 1");
        const Outcome outcome = runWithinLimits(
            folder, {"serve", "p.kmc", "--pty", "display", "--script", "-"}, "exec <input");
        QCOMPARE(outcome.exitCode, 0);
        QCOMPARE(outcome.out.count("ok\n"), 20001);
    }
};

EDIP_SUITE(InputLimitsTest);
#include "InputLimitsTest.moc"
