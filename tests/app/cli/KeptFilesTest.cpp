#include "formats/pictures/PictureFile.h"
#include "support/Folder.h"
#include "support/Programs.h"
#include "support/Suite.h"

#include <QDir>

using namespace edip;
using namespace edip::test;

namespace {

struct ExportingProject : Folder {
    Outcome edip(const QStringList &arguments) const { return runEdip(arguments, folder.path()); }
    QStringList files(const QString &pattern) const { return QDir(path({})).entryList({pattern}); }

    Outcome build(const QByteArray &body) const
    {
        put("p.kmc", "eDIPTFT32-A\n" + body);
        return edip({"build", "p.kmc"});
    }
};

} // namespace

/// No build or export loses a file that we did not write.
class KeptFilesTest : public QObject
{
    Q_OBJECT

private slots:
    void theVendorsFontStaysInItsPlace_data()
    {
        QTest::addColumn<bool>("isRead");
        QTest::newRow("beside the source") << false;
        QTest::newRow("read by the source") << true;
    }

    void theVendorsFontStaysInItsPlace()
    {
        QFETCH(bool, isRead);
        const ExportingProject project;
        const QByteArray name = "Font9_Segoe UI_ANSI_N_48-48_22.fxt";
        copyFolder(projectPath("tests/cases/strangers/exports"), project.path({}));
        const QByteArray theirs = contentsOf(project.path(name));
        project.put("p.kmc", contentsOf(project.path("exported-font.kmc"))
                                 + (isRead ? "Font: 10, <" + name + ">" : ""));
        for (int round = 0; round < 2; ++round) {
            const Outcome outcome = project.edip({"build", "p.kmc"});
            QCOMPARE(outcome.exitCode, 0);
            QVERIFY2(outcome.err.contains(name + " is not from eDIP Studio, so it stays"),
                     qPrintable(outcome.err));
            QCOMPARE(contentsOf(project.path(name)), theirs);
        }

        QVERIFY(QFile::remove(project.path(name)));
        QVERIFY(!project.edip({"build", "exported-font.kmc"}).err.contains("stays"));
        QVERIFY(contentsOf(project.path(name)) != theirs);
    }

    void aBuildKeepsACopyOfWhatItReplaces_data()
    {
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("copy");
        const QByteArray macro = "\nMacro: 5\n#GP 1,@";
        QTest::newRow("header") << "ExportMacro: 1" + macro << "Macro_5.h"
                                << "Macro_5.vendor.h";
        QTest::newRow("named header") << "ExportMacro: 1, \"char\", <main.h>" + macro << "main.h"
                                      << "main.vendor.h";
        QTest::newRow("binary") << "ExportMacro: 2" + macro << "Macro_5.bin"
                                << "Macro_5.vendor.bin";
        QTest::newRow("overview") << QByteArray("ExportOverview: 1\nFont: 1, <Fonts\\6x8.FXT>")
                                  << "Font1_6x8_FXT_32-255.bmp"
                                  << "Font1_6x8_FXT_32-255.vendor.bmp";
        QTest::newRow("log") << macro << "p.log"
                             << "p.vendor.log";
        QTest::newRow("destination") << "Destination <notes.txt>" + macro << "notes.txt"
                                     << "notes.vendor.txt";
    }

    void aBuildKeepsACopyOfWhatItReplaces()
    {
        QFETCH(QByteArray, body);
        QFETCH(QString, name);
        QFETCH(QString, copy);
        const ExportingProject project;
        const auto build = [&](char digit) {
            return project.build(QByteArray(body).replace('@', digit));
        };
        project.put(name, "theirs");
        QVERIFY(build('1').err.endsWith("kept as " + copy + '\n'));
        QCOMPARE(contentsOf(project.path(copy)), "theirs");
        QVERIFY(contentsOf(project.path(name)) != "theirs");

        // Our own file needs no copy, until someone has changed it.
        QVERIFY(!build('2').err.contains("kept"));
        QCOMPARE(project.files("*vendor*"), {copy});
        project.put(name, "edited");
        QCOMPARE(build('3').exitCode, 0);
        QCOMPARE(contentsOf(project.path(copy)), "theirs");
        QCOMPARE(contentsOf(project.path(copy.replace("vendor", "vendor-2"))), "edited");
    }

    void buildsForSeveralUploadFilesKnowEachOthersExports()
    {
        const ExportingProject project;
        project.put("p.kmc", "eDIPTFT32-A\nExportMacro: 1\nMacro: 5\n#GP 1,Y");
        for (const QString value : {"1", "2", "1", "2"})
            QCOMPARE(
                project.edip({"build", "p.kmc", "-D", "Y=" + value, "-o", value + ".DF"}).exitCode,
                0);
        QCOMPARE(project.files("*.h"), {"Macro_5.h"});
    }

    void aPictureThatTheSourceReadsIsNotReplaced()
    {
        const ExportingProject project;
        const QByteArray name = "Font1_6x8_FXT_32-255.bmp";
        const QByteArray picture =
            encodePictureFile(screenToImage(Raster({8, 8}), PixelFormat::Monochrome), "bmp");
        project.put(name, picture);
        const QByteArray reading = "Picture: 1, <" + name + ">\n";
        QCOMPARE(project.build(reading + "ExportOverview: 1\nFont: 1, <Fonts\\6x8.FXT>").exitCode,
                 0);
        QVERIFY(
            project.build(reading + "Destination <" + name + ">").err.contains("would overwrite"));
        project.build(reading);
        QCOMPARE(project.edip({"export", "p.kmc", "--header", name}).exitCode, 1);
        QCOMPARE(project.edip({"run", "p.kmc", "--screen", name}).exitCode, 1);
        project.put("a.test", "screen " + name);
        QCOMPARE(project.edip({"run", "p.kmc", "--script", "a.test"}).exitCode, 1);
        ServedDisplay display({project.path("p.kmc"), "--script", "-"});
        QVERIFY(display.step("screen " + project.path(name)).contains("would overwrite"));
        QCOMPARE(contentsOf(project.path(name)), picture);
    }

    void aHeaderReplacesOnlyAHeaderWithoutACopy()
    {
        const ExportingProject project;
        project.put("main.h", "theirs");
        for (const char *constant : {"A = 1", "A = 2"}) {
            project.build(constant);
            QCOMPARE(project.edip({"export", "p.kmc", "--header", "main.h"}).exitCode, 0);
        }
        QVERIFY(contentsOf(project.path("main.h")).contains("EDIP_A"));
        QCOMPARE(project.files("*.h"), QStringList({"main.earlier.h", "main.h"}));
        QCOMPARE(contentsOf(project.path("main.earlier.h")), "theirs");
    }

    void anExportKeepsATranslationThatWasNotImported()
    {
        for (const QString ending : {"csv", "xlf"}) {
            const ExportingProject project;
            const QString name = "t." + ending;
            const auto exportAfter = [&](const QByteArray &more) {
                project.build("String: 1, \"Pump\"\nString: 1[1], \"Pumpe\"\n" + more);
                return project.edip({"texts", "p.kmc", "--export", name}).exitCode;
            };
            QCOMPARE(exportAfter({}), 0);
            QCOMPARE(exportAfter("String: 2, \"Fan\""), 0);
            QCOMPARE(project.files("t.*"), {name});

            const QByteArray theirs = contentsOf(project.path(name)).replace("Pumpe", "Motor");
            project.put(name, theirs);
            QCOMPARE(exportAfter("String: 2, \"Fan\""), 0);
            QCOMPARE(contentsOf(project.path("t.earlier." + ending)), theirs);
            QVERIFY(contentsOf(project.path(name)).contains("Pumpe"));

            // An import would pass over a remark, but it is the translator's all the same.
            const QByteArray remarked =
                contentsOf(project.path(name))
                    .replace("Page 1\r", "Page 1,Comment\r")
                    .replace("</target>", "</target><note>Or Motor?</note>");
            project.put(name, remarked);
            QCOMPARE(exportAfter("String: 2, \"Fan\""), 0);
            QCOMPARE(contentsOf(project.path("t.earlier-2." + ending)), remarked);
        }
    }
};

EDIP_SUITE(KeptFilesTest);

#include "KeptFilesTest.moc"
