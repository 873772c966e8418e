#include "support/ExampleDrivers.h"

using namespace edip;
using namespace edip::test;

namespace {

const QString Heating = "resources/examples/heating/";
const QString ReleasedHeating = "tests/cases/released/heating/";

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
        const auto sizesWith = [&](const QStringList &words) {
            folder.run("avr-gcc -mmcu=atmega328p -std=c99 -ffunction-sections -Wl,--gc-sections -o "
                       "heating.elf"
                           + StrictWarnings,
                       words + QStringList(projectPath(firmware + "firmware/main.c")));
            const QByteArrayList sizes = folder.run("avr-size heating.elf").simplified().split(' ');
            const int data = sizes[7].toInt();
            return std::pair(sizes[6].toInt() + data, sizes[8].toInt() + data);
        };

        // What linking the driver adds, and the Edip, which the firmware holds for it.
        const auto [ownFlash, ownRam] =
            sizesWith({"-Id/src", "-Wl,--unresolved-symbols=ignore-all"});
        const auto [allFlash, allRam] = sizesWith(folder.driverSources());
        const QString symbols = folder.run("avr-nm -S heating.elf");
        const int state =
            QRegularExpression(R"((\w+) b edip\b)").match(symbols).captured(1).toInt(nullptr, 16);
        const int flash = allFlash - ownFlash;
        const int ram = allRam - ownRam + state;
        qInfo("the driver takes %d of %d bytes of flash, and %d of %d of RAM", flash, allFlash, ram,
              allRam);
        QVERIFY(flash > 1000 && flash <= mostFlash && state > 100 && ram <= mostRam);

        if (!QFileInfo::exists("/usr/include/simavr"))
            QSKIP("simavr is not installed");
        folder.run("gcc -O2 -Wall -Wextra -Werror -o simulate",
                   {projectPath(Heating + "firmware/simulate.c"), "-lsimavr"});
        copyFolder(projectPath(project + "firmware"), folder.path("firmware"));
        ServedDisplay display({source, "--script", folder.path("firmware/eco.test")});
        const HostProgram avr(folder.path("simulate"),
                              {folder.path("heating.elf"), display.port()});
        const Outcome outcome = display.awaitEnd();
        QCOMPARE(outcome.out, QString("ok\n").repeated(5));
        QCOMPARE(outcome.exitCode, 0);
    }
};

EDIP_SUITE(AvrFirmwareTest);
#include "AvrFirmwareTest.moc"
