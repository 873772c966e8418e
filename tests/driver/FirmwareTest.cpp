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

    void theSketchWritesToThePinsOfEachBoard_data()
    {
        QTest::addColumn<QString>("board");
        QTest::addColumn<QByteArray>("writes");
        QTest::newRow("UNO R3") << "-DARDUINO_ARCH_AVR -DROOM=3" << QByteArray("0:3 0:1 ");
        QTest::newRow("Mega") << "-DARDUINO_ARCH_AVR -DHAVE_HWSERIAL1 -DROOM=63"
                              << QByteArray("1:4 ");
        QTest::newRow("UNO R4") << "-DARDUINO_ARCH_RENESAS -DROOM=0" << QByteArray("1:4 ");
        QTest::newRow("mbed") << "-DARDUINO_ARCH_MBED -DSERIAL_PORT_HARDWARE_OPEN=Serial2 -DROOM=0"
                              << QByteArray("1:4 ");
    }

    /// With a stand-in for the core. Another project's driver comes first among the libraries.
    void theSketchWritesToThePinsOfEachBoard()
    {
        QFETCH(const QString, board);
        const DriverFolder folder;
        runEdip({"export", exampleSource("oven"), "--driver", folder.path("other")});
        folder.exportFrom(exampleSource("greenhouse"));
        QVERIFY(contentsOf(folder.path("d/library.properties"))
                    .endsWith("includes=eDIPGreenhouse.h\n"));
        folder.put("Arduino.h",
                   "#pragma once\n#include <stdint.h>\n#include <stdio.h>\n"
                   "enum { LED_BUILTIN, OUTPUT };\nvoid pinMode(int, int) {}\n"
                   "void digitalWrite(int, int) {}\nint digitalRead(int) { return 0; }\n"
                   "unsigned long millis() { return 100; }\n"
                   "struct Stream { int number; void begin(long) {} int read() { return -1; }\n"
                   "int availableForWrite() { return ROOM; }\n"
                   "size_t write(const uint8_t *, size_t n) { printf(\"%d:%zu \", number, n); "
                   "return n; }\n"
                   "} Serial{0}, Serial1{1}, Serial2{2};\n");
        folder.put("main.cpp", "#include \"d/examples/Panel/Panel.ino\"\n"
                               "int isOwnProject = EDIP_TABNOTES;\n"
                               "int main() { setup(); for (int i = 0; i < 9; ++i) loop(); }\n");
        folder.run("g++ -xc++ -I. -Iother/src main.cpp -o sketch " + board, folder.driverSources());
        QTEST(folder.run("./sketch"), "writes");
    }

    void aCMakeProjectAddsTheDriverAndKeepsItsOwnFile()
    {
        const DriverFolder folder;
        folder.exportFrom(exampleSource("oven"));
        const QByteArray own = "cmake_minimum_required(VERSION 3.13)\nproject(host C)\n"
                               "add_subdirectory(d)\nadd_executable(host d/examples/posix/main.c)\n"
                               "target_link_libraries(host PRIVATE edip)\n";
        folder.put("CMakeLists.txt", own);
        folder.run(EDIP_CMAKE " -G Ninja -S . -B out");
        folder.run(EDIP_CMAKE " --build out");
        QVERIFY(QFileInfo::exists(folder.path("out/host")));

        QCOMPARE(
            runEdip({"export", exampleSource("oven"), "--driver", folder.folder.path()}).exitCode,
            0);
        QCOMPARE(contentsOf(folder.path("CMakeLists.txt")), own);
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
