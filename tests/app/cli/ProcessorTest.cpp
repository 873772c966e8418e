#include "compiler/assets/BitmapPreparation.h"
#include "formats/pictures/PictureFile.h"
#include "link/protocol/Connection.h"
#include "support/Folder.h"
#include "support/Programs.h"
#include "support/Suite.h"

#include <QDir>
#include <QRandomGenerator>
#include <QStandardPaths>

using namespace edip;
using namespace edip::test;

namespace {

/// A copy of a project, and of what version 088a8ff showed of it on three processors.
struct SoftEdges : Folder {
    SoftEdges() { copyFolder(projectPath("tests/cases/released/soft-edges"), folder.path()); }

    Outcome run(const QByteArray &script, const QStringList &command = {"run"}) const
    {
        put("a.test", script);
        return runEdip(command + QStringList{"soft-edges.kmc", "--script", "a.test"},
                       folder.path());
    }
};

} // namespace

class ProcessorTest : public QObject
{
    Q_OBJECT

private slots:
    void everyProcessorBuildsTheSameBytes_data()
    {
        QTest::addColumn<QString>("source");
        const QDir examples(projectPath("resources/examples"));
        for (const QString &name : examples.entryList(QDir::Dirs | QDir::NoDotAndDotDot))
            QTest::newRow(qPrintable(name)) << examples.filePath(name + '/' + name + ".kmc");
        QTest::newRow("soft edges")
            << projectPath("tests/cases/released/soft-edges/soft-edges.kmc");
        QTest::newRow("palette") << projectPath("tests/cases/released/soft-edges/palette.kmc");
    }

    /// QEMU's "max" has AVX2 and exact reciprocals, and its "qemu64" has not even SSE4.
    void everyProcessorBuildsTheSameBytes()
    {
        if (EDIP_IS_SANITIZED || QSysInfo::buildCpuArchitecture() != "x86_64"
            || QStandardPaths::findExecutable("qemu-x86_64").isEmpty())
            QSKIP("this needs qemu-x86_64, and a build for that without sanitizers");
        QFETCH(QString, source);
        const Folder out;
        QCOMPARE(runEdip({"build", source, "-o", out.path("native")}).exitCode, 0);
        for (const QString processor : {"max", "qemu64"}) {
            const Outcome outcome =
                runEdipAfter("set -- qemu-x86_64 -cpu " + processor + " \"$@\"",
                             {"build", source, "-o", processor}, out.folder.path());
            QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.err));
            QVERIFY2(contentsOf(out.path(processor)) == contentsOf(out.path("native")),
                     qPrintable(processor));
        }
    }

    /// Each of these equal drawings is painted by whichever thread is free.
    void everyThreadDrawsTheSamePixels()
    {
        const Folder project;
        QImage noise(90, 70, QImage::Format_RGB32);
        QRandomGenerator random(seeded());
        for (QRgb &pixel : pixelsOf(noise))
            pixel = random.generate() | 0xFF000000;
        const QByteArray drawing =
            "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' "
            "width='230' height='230'><image width='200' height='190' transform='rotate(10)' "
            "xlink:href='data:image/png;base64,"
            + encodePictureFile(noise, "png").toBase64() + "'/></svg>";
        QByteArray source = "eDIPTFT70-A\n";
        for (const QByteArray number : {"1", "2", "3", "4", "5", "6", "7", "8"}) {
            project.put(number + ".svg", drawing + "<!--" + number + "-->");
            source += "Picture: " + number + ", <" + number + ".svg>\n";
        }
        project.put("p.kmc", source);
        const CompileResult build = compile(project.path("p.kmc"), DiskFileSystem());
        QSet<QByteArray> pictures;
        for (int number = 1; number <= 8; ++number)
            pictures.insert(build.image.findWithFallback({ObjectKind::Picture, number})->data);
        QCOMPARE(pictures.size(), 1);
    }

    void whatAnyProcessorHasRecordedPasses()
    {
        const SoftEdges project;
        const QByteArray recorded = contentsOf(project.path("xeon.png"));
        QVERIFY(*readPictureFile(project.path("xeon.png"))
                != *readPictureFile(project.path("max.png")));
        const QByteArray script = "expect-screen xeon.png\nwait-screen 100 max.png\n"
                                  "wait-screen 0 0 0 99 99 qemu64.png\n"
                                  "send #DL\npower\nexpect-screen xeon.png";
        for (const QStringList &command :
             {QStringList{"run"}, {"run", "--accept"}, {"serve", "--pty", project.path("port")}}) {
            const Outcome outcome = project.run(script, command);
            QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.err));
        }
        QCOMPARE(contentsOf(project.path("xeon.png")), recorded);
    }

    void aShrunkPictureWithAPalettePassesToo()
    {
        const SoftEdges project;
        project.put("a.test", "expect-screen palette-epyc.png\nexpect-screen palette-qemu64.png");
        QVERIFY(*readPictureFile(project.path("palette-epyc.png"))
                != *readPictureFile(project.path("palette-qemu64.png")));
        QCOMPARE(
            runEdip({"run", "palette.kmc", "--script", "a.test"}, project.folder.path()).exitCode,
            0);
    }

    void aPictureThatIsRecordedNowMustBeMetExactly()
    {
        const SoftEdges project;
        QCOMPARE(project.run("screen now.png\nexpect-screen now.png").exitCode, 0);
        QImage marked = *readPictureFile(project.path("xeon.png"));
        marked.setText(ExactScreenKey,
                       readPictureFile(project.path("now.png"))->text(ExactScreenKey));
        QVERIFY(savePicture(marked, project.path("now.png")));
        QCOMPARE(project.run("expect-screen now.png").exitCode, 1);
    }

    void nothingElseIsTolerated_data()
    {
        QTest::addColumn<QPoint>("pixel");
        QTest::addColumn<int>("flippedBits");
        QTest::newRow("background") << QPoint(300, 200) << 0x0020;
        QTest::newRow("transparent corner") << QPoint(0, 100) << 0x0020;
        QTest::newRow("opaque middle") << QPoint(24, 124) << 0x0020;
        QTest::newRow("opaque middle, zoomed") << QPoint(148, 148) << 0x0001;
        QTest::newRow("opaque middle, tinted") << QPoint(174, 24) << 0x0800;
        QTest::newRow("soft pixel, four steps") << QPoint(10, 124) << 0x0080;
        QTest::newRow("dithered pixel, four steps") << QPoint(24, 24) << 0x0080;
    }

    void nothingElseIsTolerated()
    {
        QFETCH(QPoint, pixel);
        QFETCH(int, flippedBits);
        const SoftEdges project;
        QImage picture = *readPictureFile(project.path("xeon.png"));
        picture.setPixel(pixel, fromRgb565(toRgb565(picture.pixel(pixel)) ^ flippedBits));
        QVERIFY(savePicture(picture, project.path("a.png")));
        QVERIFY(project.run("expect-screen a.png").err.contains("differs from a.png in 1 pixel;"));
    }

    void theToleranceFollowsWhatAHostDraws()
    {
        const SoftEdges project;
        project.put(
            "host.kmc",
            contentsOf(project.path("soft-edges.kmc")).replace("PowerOnMacro:", "Macro: 1"));
        ServedDisplay display({project.path("host.kmc"), "--script", "-"});
        const QString expectation = "expect-screen " + project.path("xeon.png");
        QVERIFY(display.step(expectation).startsWith("failed"));
        const auto connection = Connection::open({display.port()}, {});
        QVERIFY((*connection)->client().sendCommands("#MN1,", 64));
        QCOMPARE(display.step(expectation), "ok");
    }
};

EDIP_SUITE(ProcessorTest);

#include "ProcessorTest.moc"
