#include "support/Suite.h"
#include "support/Toolchain.h"

#include <QRegularExpression>

using namespace edip;
using namespace edip::test;

namespace {

const QString StrictWarnings = " -Os -Wall -Wextra -Wpedantic -Wshadow -Wcast-qual -Wundef -Werror";

QString exampleSource(const QString &name)
{
    return projectPath("resources/examples/" + name + '/' + name + ".kmc");
}

QString heatingFirmware(const QString &name)
{
    return projectPath("resources/examples/heating/firmware/" + name);
}

/// A program that stays until the test ends.
struct HostProgram : QProcess {
    HostProgram(const QString &program, const QStringList &arguments) { start(program, arguments); }

    ~HostProgram() override
    {
        kill();
        waitForFinished();
    }
};

} // namespace

/// The exported driver in real compilers, and programs made with it against `edip serve`.
class FirmwareTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { EDIP_NEEDS_PROGRAM("gcc"); }

    void everyExamplesDriverCompilesWithoutWarnings_data()
    {
        QTest::addColumn<QString>("options");
        QTest::newRow("gcc") << "-std=c99 -Wconversion";
        QTest::newRow("g++") << "-xc++ -std=c++11 -Wconversion";
        QTest::newRow("avr-gcc") << "-std=c99 -mmcu=atmega328p";
        QTest::newRow("arm-none-eabi-gcc") << "-std=c99 -Wconversion -mcpu=cortex-m0 -mthumb";
    }

    void everyExamplesDriverCompilesWithoutWarnings()
    {
        QFETCH(QString, options);
        const QString compiler = QTest::currentDataTag();
        EDIP_NEEDS_PROGRAM(compiler);
        const QStringList examples =
            QDir(projectPath("resources/examples")).entryList(QDir::Dirs | QDir::NoDotAndDotDot);
        QVERIFY(examples.size() > 5);
        for (const QString &example : examples) {
            const DriverFolder folder;
            folder.exportFrom(exampleSource(example));
            folder.put("all.c", "#include \"edip.h\"\n");
            folder.run(compiler + ' ' + options + StrictWarnings + " -r -nostdlib all.c -o all.o",
                       folder.driverSources());

            // No heap, no printf and no floating point: only what a compiler calls by itself.
            static const QRegularExpression allowed(
                R"(^ +U (mem(set|cpy|move)|__(do_c\w+|tablejump\w+|u?div\w*[qhs]i\d|u?mul\w*[hs]i\d)"
                R"(|gnu_thumb\w+|aeabi_u?idiv\w*|stack_chk_fail|gxx_personality_v0)|_GLOBAL_\w+)$)");
            const QString nm = compiler.contains('-') ? compiler.chopped(3) + "nm" : "nm";
            for (const QByteArray &line : folder.run(nm + " -u all.o").split('\n'))
                QVERIFY2(line.isEmpty() || allowed.match(line).hasMatch(), line);
        }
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

    void theSketchLinksWithTheArduinoCore()
    {
        const QString arduino = "/usr/share/arduino/hardware/arduino/avr";
        EDIP_NEEDS_PROGRAM("avr-gcc");
        if (!QFileInfo::exists(arduino))
            QSKIP("the Arduino core is not installed");
        const DriverFolder folder;
        folder.exportFrom(exampleSource("greenhouse"));
        runEdip({"export", exampleSource("greenhouse"), "--upload-array", folder.path("u.c")});
        const QString core = arduino + "/cores/arduino/";
        const QString board = " -mmcu=atmega328p -DF_CPU=16000000L -ffunction-sections -Id/src "
                              "-I"
                              + core + " -I" + arduino + "/variants/standard";
        folder.run("avr-g++ -std=gnu++11 -include Arduino.h -c -xc++ d/examples/Panel/Panel.ino -o "
                   "sketch.o"
                   + board + " -Os -Wall -Wextra -Werror");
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

    void theHeatingFirmwareIsSmallAndAnswersAKey()
    {
        EDIP_NEEDS_PROGRAM("avr-gcc");
        const DriverFolder folder;
        folder.exportFrom(exampleSource("heating"));
        const auto sizesWith = [&folder](const QStringList &words) {
            folder.run("avr-gcc -mmcu=atmega328p -std=c99 -ffunction-sections -Wl,--gc-sections -o "
                       "heating.elf"
                           + StrictWarnings,
                       words + QStringList(heatingFirmware("main.c")));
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
            QRegularExpression(R"((\w+) b edip\n)").match(symbols).captured(1).toInt(nullptr, 16);
        const int flash = allFlash - ownFlash;
        const int ram = allRam - ownRam + state;
        qInfo("the driver takes %d of %d bytes of flash, and %d of %d of RAM", flash, allFlash, ram,
              allRam);
        QVERIFY(flash > 1000 && flash < 4000 && state > 100 && ram < 350);

        if (!QFileInfo::exists("/usr/include/simavr"))
            QSKIP("simavr is not installed");
        folder.run("gcc -O2 -Wall -Wextra -Werror -o simulate",
                   {heatingFirmware("simulate.c"), "-lsimavr"});
        copyFolder(heatingFirmware(""), folder.path("firmware"));
        ServedDisplay display(
            {exampleSource("heating"), "--script", folder.path("firmware/eco.test")});
        const HostProgram avr(folder.path("simulate"),
                              {folder.path("heating.elf"), display.port()});
        const Outcome outcome = display.awaitEnd();
        QCOMPARE(outcome.out, QString("ok\n").repeated(5));
        QCOMPARE(outcome.exitCode, 0);
    }
};

EDIP_SUITE(FirmwareTest);
#include "FirmwareTest.moc"
