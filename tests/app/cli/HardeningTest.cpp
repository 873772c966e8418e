#include "formats/pictures/PictureFile.h"
#include "support/Helpers.h"
#include "support/Programs.h"
#include "support/Suite.h"

#include <QDir>
#include <QRegularExpression>

using namespace edip;
using namespace edip::test;

namespace {

/// A folder with a blank and an umlaut in its name, inside another that must stay empty.
struct StrangersProject {
    explicit StrangersProject(const QByteArray &source)
    {
        QDir(outer.path()).mkdir("mein Gerät");
        putFile(path("p.kmc"), source);
    }

    QString path(const QString &name = {}) const { return outer.filePath("mein Gerät/" + name); }
    QStringList strays() const { return QDir(outer.path()).entryList(QDir::Files); }

    QTemporaryDir outer;
};

QByteArray blankPng(QSize size)
{
    QImage image(size, QImage::Format_Mono);
    image.fill(0);
    return encodePictureFile(image, "png");
}

} // namespace

/// The real `edip`, with input and surroundings that it must not trust.
class HardeningTest : public QObject
{
    Q_OBJECT

private slots:
    void refusesWithinAGigabyte_data()
    {
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<QString>("message");
        QTest::newRow("source size") << QByteArray(5 << 20, ' ') << "4 MB";
        QTest::newRow("cycle") << QByteArray("include <p.kmc>") << "includes itself";
        QTest::newRow("repeats") << QByteArray("Macro: 1\ninclude <many.kmi>,60000")
                                 << "1000000 lines";
        QTest::newRow("expression depth") << "a = " + QByteArray(100000, '(') << "500 levels deep";
        QTest::newRow("diagnostics") << QByteArray("#??\n").repeated(100000) << "200";
        QTest::newRow("division") << QByteArray("a = 1/(2-2)") << "division by zero";
        QTest::newRow("picture side") << QByteArray("Picture: 1 <wide.png>") << "8192 pixels";
        QTest::newRow("picture area")
            << QByteArray("Picture: 1 <huge.png>") << "picture takes more than";
        QTest::newRow("frames") << "Animation: 1" + QByteArray(", <large.png>").repeated(100)
                                << "512 MB";
        QTest::newRow("truncated")
            << QByteArray("Picture: 1 <cut.png>") << "cut.png: the file ends early";
        QTest::newRow("font lines") << QByteArray("Font: 1 <long.fxt>") << "524288 lines";
        QTest::newRow("wrong kind") << QByteArray("Font: 1 <wide.png>") << "wide.png: ";
    }

    void refusesWithinAGigabyte()
    {
        QFETCH(QByteArray, body);
        QFETCH(QString, message);
        const StrangersProject project("eDIPTFT70-A\n" + body);
        putFile(project.path("many.kmi"), QByteArray("#GP 1,2\n").repeated(100));
        putFile(project.path("wide.png"), blankPng({9000, 1}));
        putFile(project.path("large.png"), blankPng({4000, 4000}));
        if (body.contains("huge"))
            putFile(project.path("huge.png"), blankPng({8192, 8192}));
        if (body.contains("long"))
            putFile(project.path("long.fxt"), QByteArray(60 << 20, '\n'));
        putFile(project.path("cut.png"), blankPng({99, 99}).left(60));

        // The address sanitizer reserves terabytes.
        const Outcome outcome = runEdipAfter(EDIP_IS_SANITIZED ? ":" : "ulimit -v 1048576",
                                             {"build", "p.kmc"}, project.path());
        QCOMPARE(outcome.exitCode, 1);
        QVERIFY2(outcome.err.contains(message), qPrintable(outcome.err.right(300)));
    }

    void aWriteThatFailsHalfWayKeepsTheOldFile()
    {
        const StrangersProject project("eDIPTFT70-A\nMacro: 1\n#DL");
        putFile(project.path("p.DF"), "old");
        const Outcome outcome =
            runEdipAfter("trap '' XFSZ; ulimit -f 2", {"build", "p.kmc"}, project.path());
        QCOMPARE(outcome.exitCode, 1);
        QVERIFY2(outcome.err.contains("p.DF: error: cannot write the file: File too large"),
                 qPrintable(outcome.err));
        QCOMPARE(contentsOf(project.path("p.DF")), "old");
    }

    void saysWhatIsReadOnly()
    {
        const StrangersProject project("eDIP240-7");
        QDir(project.path()).mkdir("locked");
        putFile(project.path("p.h"), "");
        QFile::setPermissions(project.path("p.h"), QFile::ReadOwner);
        QFile::setPermissions(project.path("locked"), QFile::ReadOwner | QFile::ExeOwner);

        // Nothing is read-only for root, until it gives up its privileges.
        const auto complaint = [&project](const QStringList &arguments) {
            return runEdipAfter(
                       R"([ $(id -u) != 0 ] || set -- setpriv --bounding-set -dac_override "$@")",
                       arguments, project.path())
                .err;
        };
        const QString folderIsLocked = "the folder " + project.path("locked") + " is read-only\n";
        QVERIFY(complaint({"build", "p.kmc", "-o", "locked/p.EEP"}).endsWith(folderIsLocked));
        QVERIFY(complaint({"export", "p.kmc", "--driver", "locked/a/b"}).endsWith(folderIsLocked));
        QVERIFY(complaint({"export", "p.kmc", "--header", "p.h"}).endsWith("it is read-only\n"));
    }

    void writingOutsideTheProjectNeedsConsent_data()
    {
        QTest::addColumn<QByteArray>("line");
        QTest::addColumn<QString>("stray");
        QTest::newRow("destination") << QByteArray("Destination <..\\x.eep>") << "x.eep";
        QTest::newRow("export") << QByteArray("ExportMacro: 1, \"char\", <../x.h>") << "x.h";
        QTest::newRow("linked folder") << QByteArray("Destination <up/x.eep>") << "x.eep";
    }

    void writingOutsideTheProjectNeedsConsent()
    {
        QFETCH(QByteArray, line);
        QFETCH(QString, stray);
        const StrangersProject project("eDIP240-7\n" + line + "\nMacro: 1\n#DL");
        QVERIFY(QFile::link(project.outer.path(), project.path("up")));
        QCOMPARE(runEdip({"run", project.path("p.kmc")}).exitCode, 0);
        const Outcome refused = runEdip({"build", project.path("p.kmc")});
        QCOMPARE(refused.exitCode, 1);
        QVERIFY(refused.err.contains("--allow-outside"));
        QCOMPARE(project.strays(), QStringList());
        QCOMPARE(QDir(project.path()).entryList(QDir::Files), QStringList("p.kmc"));
        QCOMPARE(runEdip({"build", project.path("p.kmc"), "--allow-outside"}).exitCode, 0);
        QVERIFY(project.strays().contains(stray));
    }

    void speaksGermanByLocaleOrSetting()
    {
        const StrangersProject project("eDIP240-7\na = 1/0");
        const auto complaint = [&project](const QString &shellLine) {
            return runEdipAfter(shellLine + "; export XDG_CONFIG_HOME=\"$PWD\"", {"build", "p.kmc"},
                                project.path())
                .err;
        };
        QVERIFY(complaint("export LANGUAGE=de").contains(": error: Division durch"));
        QVERIFY(complaint("export LANGUAGE=fr").contains(": error: division by zero"));
        QDir(project.path()).mkdir("edip-studio");
        putFile(project.path("edip-studio/edip-studio.ini"), "[window]\nlanguage=de\n");
        QVERIFY(complaint("export LANGUAGE=en").contains("Division durch"));
    }

    void theManPageNamesEverySubcommand()
    {
        const QString page = contentsOf(projectPath("resources/man/edip.1"));
        const QStringList usages =
            runEdip({"--help"}).out.split('\n').filter(QRegularExpression("^edip "));
        QVERIFY(usages.size() > 10);
        for (const QString &usage : usages)
            QVERIFY2(page.contains("\\fB" + usage.section(' ', 1, 1) + "\\fR"), qPrintable(usage));
    }
};

EDIP_SUITE(HardeningTest);
#include "HardeningTest.moc"
