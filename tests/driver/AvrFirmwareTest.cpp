#include "support/ExampleDrivers.h"

using namespace edip;
using namespace edip::test;

namespace {

const QString Heating = "resources/examples/heating/";
const QString ReleasedHeating = "tests/cases/released/heating/";
const QString Kiln = "resources/examples/kiln/";

/// What linking the driver adds to firmware, which is left as firmware.elf.
struct Footprint {
    Footprint(const DriverFolder &folder, const QString &firmware, const QString &options)
    {
        const auto sizesWith = [&](const QStringList &words) {
            folder.run("avr-gcc -mmcu=atmega328p -std=c99 -ffunction-sections -Wl,--gc-sections -o "
                       "firmware.elf"
                           + options + StrictWarnings,
                       words + QStringList(projectPath(firmware + "firmware/main.c")));
            const QByteArrayList sizes =
                folder.run("avr-size -A firmware.elf").simplified().split(' ');
            const auto of = [&](const char *name) {
                return sizes[sizes.indexOf(name) + 1].toInt();
            };
            return std::pair(of(".text") + of(".data"), of(".bss") + of(".data"));
        };
        const auto [ownFlash, ownRam] =
            sizesWith({"-Id/src", "-Wl,--unresolved-symbols=ignore-all"});
        const auto [allFlash, allRam] = sizesWith(folder.driverSources());

        // The firmware holds the Edip for the driver.
        const QString symbols = folder.run("avr-nm -S firmware.elf");
        state = QRegularExpression(R"((\w+) [bB] edip\b)")
                    .match(symbols)
                    .captured(1)
                    .toInt(nullptr, 16);
        flash = allFlash - ownFlash;
        ram = allRam - ownRam + state;
        qInfo("the driver takes %d of %d bytes of flash, and %d of %d of RAM", flash, allFlash, ram,
              allRam);
    }

    int flash = 0;
    int ram = 0;
    int state = 0;
};

/// Runs firmware.elf against a script in the project's folder `firmware`.
void simulate(const DriverFolder &folder, const QString &source, const QString &script, int steps)
{
    if (!QFileInfo::exists("/usr/include/simavr"))
        QSKIP("simavr is not installed");
    folder.run("gcc -O2 -Wall -Wextra -Werror -o simulate",
               {projectPath(Heating + "firmware/simulate.c"), "-lsimavr"});
    copyFolder(QFileInfo(source).dir().filePath("firmware"), folder.path("firmware"));
    ServedDisplay display({source, "--script", folder.path("firmware/" + script)});
    const HostProgram avr(folder.path("simulate"), {folder.path("firmware.elf"), display.port()});
    const Outcome outcome = display.awaitEnd();
    QCOMPARE(outcome.out, QString("ok\n").repeated(steps));
    QCOMPARE(outcome.exitCode, 0);
}

} // namespace

/// The exported driver on an ATmega328P.
class AvrFirmwareTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { EDIP_NEEDS_PROGRAM("avr-gcc"); }

    void everyExamplesDriverCompilesWithoutWarnings()
    {
        compileEveryExamplesDriver("avr-gcc", "-std=c99 -mmcu=atmega328p");
    }

    void theSketchLinksWithTheArduinoCore()
    {
        const QString arduino = "/usr/share/arduino/hardware/arduino/avr";
        if (!QFileInfo::exists(arduino))
            QSKIP("the Arduino core is not installed");
        const DriverFolder folder;
        folder.exportFrom(exampleSource("greenhouse"));
        runEdip({"export", exampleSource("greenhouse"), "--upload-array", folder.path("u.c")});
        const QString core = arduino + "/cores/arduino/";
        const QString board =
            " -mmcu=atmega328p -DF_CPU=16000000L -DARDUINO_ARCH_AVR -ffunction-sections -Id/src "
            "-I"
            + core + " -I" + arduino + "/variants/standard";
        folder.run("avr-g++ -std=gnu++11 -include Arduino.h -c -xc++ d/examples/Panel/Panel.ino -o "
                   "sketch.o"
                   + board + " -Os -Wall -Wextra -Werror");
        folder.put("wire.cpp",
                   "#include <Wire.h>\n#include <edip_arduino.h>\nEdipI2cTransfers i2c;\n"
                   "EdipPort port = edipWirePort(i2c, Wire);\n");
        folder.run("avr-g++ -std=gnu++11 -fsyntax-only wire.cpp -Os -Wall -Wextra -Werror -I"
                   + arduino + "/libraries/Wire/src" + board);
        QStringList sources = folder.driverSources();
        for (const char *name : {"main.cpp", "abi.cpp", "Print.cpp", "HardwareSerial.cpp",
                                 "HardwareSerial0.cpp", "hooks.c", "wiring.c", "wiring_digital.c"})
            sources.append(core + name);
        sources.removeIf([&](const QString &source) {
            if (source.endsWith(".cpp"))
                folder.run("avr-g++ -std=gnu++11 -Os -w -c " + source + board);
            return source.endsWith(".cpp");
        });
        folder.run("avr-gcc -Os -w -Wl,--gc-sections -o sketch.elf u.c" + board,
                   sources + QDir(folder.folder.path()).entryList({"*.o"}));
        QVERIFY(folder.run("avr-nm sketch.elf").contains(" T edipPoll"));
    }

    void theHeatingFirmwareIsSmallAndAnswersAKey_data()
    {
        QTest::addColumn<QString>("project");
        QTest::addColumn<QString>("firmware");
        QTest::addColumn<int>("mostFlash");
        QTest::addColumn<int>("mostRam");
        QTest::newRow("with values") << Heating << Heating << 6980 << 450;
        QTest::newRow("as released") << ReleasedHeating << ReleasedHeating << 3878 << 330;
        QTest::newRow("released firmware, converted project")
            << Heating << ReleasedHeating << 8000 << 450;
    }

    void theHeatingFirmwareIsSmallAndAnswersAKey()
    {
        QFETCH(const QString, project);
        QFETCH(const QString, firmware);
        QFETCH(const int, mostFlash);
        QFETCH(const int, mostRam);
        const QString source = projectPath(project + "heating.kmc");
        const DriverFolder folder;
        folder.exportFrom(source);
        const Footprint taken(folder, firmware, "");
        QVERIFY(taken.flash > 1000 && taken.flash <= mostFlash);
        QVERIFY(taken.state > 100 && taken.ram <= mostRam);
        simulate(folder, source, "eco.test", 5);
    }

    void theKilnsFirmwareIsSmallAndRunsItsWidgets()
    {
        QVERIFY(contentsOf(projectPath(Kiln + "firmware/main.c")).count('\n') <= 60);
        const DriverFolder folder;
        folder.exportFrom(exampleSource("kiln"));
        const Footprint taken(folder, Kiln, " -flto -mcall-prologues -mrelax -fconserve-stack");

        folder.run("avr-gcc -mmcu=atmega328p -std=c99 -Os -r -nostdlib -o tables.o "
                   "d/src/edip_project.c d/src/edip_characters.c");
        const QString sections = folder.run("avr-size -A tables.o");
        const int tables =
            QRegularExpression(R"(progmem\S* +(\d+))").match(sections).captured(1).toInt();
        qInfo("%d bytes of that flash are the project's tables", tables);
        QVERIFY(tables > 1000 && tables <= 3700);
        QVERIFY(taken.flash - tables <= 16384);
        QVERIFY(taken.ram > 1000 && taken.ram <= 1400);
        simulate(folder, exampleSource("kiln"), "firing.test", 24);
    }

    void theLogTellsTheRamThatTheCompilerFinds()
    {
        for (const QString &source :
             {exampleSource("heating"), exampleSource("kiln"), exampleSource("coldstore"),
              projectPath("tests/cases/driver/every-feature.kmc")}) {
            const DriverFolder folder;
            folder.exportFrom(source);
            runEdip({"build", source, "-o", folder.path("p.df")});
            const QString told = QRegularExpression(R"(runtime takes (\d+) bytes)")
                                     .match(contentsOf(folder.path("p.log")))
                                     .captured(1);
            folder.put("size.c", "#include \"edip.h\"\n_Static_assert(sizeof(Edip) == "
                                     + told.toLatin1() + ", \"\");\n");
            folder.run("avr-gcc -mmcu=atmega328p -fsyntax-only -Id/src size.c");
        }
    }
};

EDIP_SUITE(AvrFirmwareTest);
#include "AvrFirmwareTest.moc"
