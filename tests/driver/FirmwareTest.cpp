#include "support/ExampleDrivers.h"

using namespace edip;
using namespace edip::test;

/// The exported driver in programs for this computer, against `edip serve`.
class FirmwareTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { EDIP_NEEDS_PROGRAM("gcc"); }

    void everyExamplesDriverCompilesWithoutWarnings()
    {
        compileEveryExamplesDriver("gcc", "-std=c99 -Wconversion");
        compileEveryExamplesDriver("g++", "-xc++ -std=c++11 -Wconversion");
    }

    void thePosixExampleHearsAKeyAndKnowsItsProject()
    {
        const DriverFolder folder;
        folder.exportFrom(exampleSource("heating"));
        folder.run("gcc -std=c99 d/examples/posix/main.c -o host" + StrictWarnings,
                   folder.driverSources());
        for (const QString example : {"heating", "oven"}) {
            ServedDisplay display({exampleSource(example), "--script", "-"});
            HostProgram host(folder.path("host"), {display.port()});
            QByteArray heard;
            const auto hearsKey = [&] {
                display.step("send #SB 27,\"A\",1,5");
                heard += host.readAllStandardOutput();
                return heard.contains("key 5\n");
            };
            QTRY_VERIFY_WITH_TIMEOUT(hearsKey(), 30000);
            QCOMPARE(host.readAllStandardError().contains("another project"), example == "oven");
        }
    }

    void thePosixExampleHearsOwnBytesAndTheKeyAfterThem()
    {
        const QString source = projectPath("tests/cases/strangers/link/own-bytes.kmc");
        const DriverFolder folder;
        folder.exportFrom(source);
        folder.run("gcc -std=c99 d/examples/posix/main.c -o host", folder.driverSources());
        ServedDisplay display({source, "--script", "-"});
        HostProgram host(folder.path("host"), {display.port()});
        QByteArray heard;
        const auto hearsAfter = [&](const QString &step, const char *line) {
            if (!step.isEmpty())
                display.step(step);
            return (heard += host.readAllStandardOutput()).contains(line);
        };
        QTRY_VERIFY_WITH_TIMEOUT(hearsAfter("send #SB 7", "byte 7\n"), 30000);
        display.step("touch 50 30");
        display.step("touch 150 30");
        QTRY_VERIFY_WITH_TIMEOUT(hearsAfter({}, "byte 27\nbyte 69\nbyte 81\nkey 5\n"), 30000);
    }

    void aProgramBurnsItsUploadArray()
    {
        const DriverFolder folder;
        folder.exportFrom(exampleSource("greenhouse"));
        QCOMPARE(
            runEdip({"export", exampleSource("greenhouse"), "--upload-array", folder.path("u.c")})
                .exitCode,
            0);
        QByteArray program = contentsOf(folder.path("d/examples/posix/main.c"));
        folder.put("burn.c", program.replace("edipBegin(&edip, &port);", R"(edipBegin(&edip, &port);
            printf("%d ", edipCheckProject(&edip));
            printf("%d ", edipBurn(&edip, edipUpload, edipUploadSize));
            printf("%d", edipCheckProject(&edip));
            return 0;)"));
        folder.run("g++ -xc++ burn.c u.c -o burn" + StrictWarnings, folder.driverSources());
        const ServedDisplay display;
        QCOMPARE(folder.run("./burn", {display.port()}), "-6 0 0");
    }
};

EDIP_SUITE(FirmwareTest);
#include "FirmwareTest.moc"
