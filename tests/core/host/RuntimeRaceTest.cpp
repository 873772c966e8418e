#include "compiler/SingleLine.h"
#include "device/Bytes.h"
#include "device/CommandTable.h"
#include "edip_inquiry.h"
#include "support/PanelBench.h"
#include "support/Suite.h"

#include <QRandomGenerator>
#include <QRegularExpression>

using namespace edip;
using namespace edip::test;

namespace {

/// In the order of their lines.
enum TestValue { Room, Target, Pump, Mode, Presses, Name, Zone, FirstHeat = Zone + 2, SecondHeat };

constexpr QPoint ToHome(10, 120);
constexpr QPoint ToModes(50, 120);
constexpr QPoint ToEmpty(90, 120);
constexpr QPoint Count(130, 120);
constexpr QPoint English(170, 120);
constexpr QPoint German(210, 120);

/// Both screens have a bargraph 1 and a switch 20, for different values. A line that starts with
/// "c:" is for the colour models, and one with "m:" for the eDIP240.
QString panelSource(const Model &model)
{
    QString source = model.name + R"(
Unicode: 1
Characters: "ö"
Font: 1, <Fonts\6x8.FXT>
Font: 2, <Fonts\8x16.FXT>
c:English = 0
c:German = 1
Value: Room, "--.- °C"
Value: Target, "21 °C", 10, 30
Value: Pump, "off"
Value: Mode, "Low|Mid|High"
c:Value: Mode[German], "Tief|Mäßig|Hoch"
Value: Presses, "0"
Value: Name, "Nobody", 12
Value: Zone, "1", 1, 2
Value: Heat(Zone), "0"
c:Include <default_border.kmi>
Part: Tile, Shown
c:  #AE 1,0
    #AT 0,0, 109,17, Open,0, ""
c:  #AE 0,0
c:  #FZ 8,1
    ReadOut: 5,5, 104,12, Shown
c:  #FZ 8,0
TouchMacro: Open
    Choose: Shown

PowerOnMacro:
    #TC 0
    #ZF 1
    #AF 1
c:  #AE 0,0
    #MN Home
Macro: 100
    #AT 0,110, 39,127, 1,0, "CHome"
    #AT 40,110, 79,127, 2,0, "CModes"
    #AT 80,110, 119,127, 3,0, "CEmpty"
    #AT 120,110, 159,127, 4,0, "C+"
c:  #AT 160,110, 199,127, 5,0, "CEN"
c:  #AT 200,110, 239,127, 6,0, "CDE"
TouchMacro: 1
    #MN Home
TouchMacro: 2
    #MN Modes
TouchMacro: 3
    #MN Empty
TouchMacro: 4
    StepValue: Presses, 1
c:TouchMacro: 5
c:  #MK English
c:TouchMacro: 6
c:  #MK German
c:  #MN Modes

Screen: Home
    #MN 100
    #ZL 0,90, "Home"
    #ZF 2
    ReadOut: 0,0, 99,15, Room
    ReadOut: 0,20, 99,35, Target
    #ZF 1
    ReadOut: 120,0, 219,7, Name
    ReadOut: 120,10, 219,17, Presses
c:  #BR 1, 0,40, 99,59, 0,100, 1
m:  #BR 1, 0,40, 99,59, 0,100, 1,1
    #AB 1
    BindBargraph: 1, Target
    #AK 120,40, 179,59, 20,21, "CPump"
    BindSwitch: 20, Pump
    #NF 1
    #AM 180,40, 239,59, 0,0,1, "OCMenu|One|Two|Three|Four"
Screen: Modes
    #MN 100
    #ZL 40,90, "Modes"
    ReadOut: 20,4, 119,11, Mode
    ReadOut: 20,24, 119,31, Room
c:  #BR 1, 0,64, 99,79, 0,50, 1
m:  #BR 1, 0,64, 99,79, 0,50, 1,1
    BindBargraph: 1, Room
    #AR 1
    #AK 0,40, 59,59, 22,0, "CLow"
    #AK 60,40, 119,59, 23,0, "CMid"
    #AK 120,40, 179,59, 20,0, "CHigh"
    #AR 0
    BindSwitch: 22, Mode, "Low"
    BindSwitch: 23, Mode, "Mid"
    BindSwitch: 20, Mode, "High"
    Place: Tile, 125,0, Heat(1)
    Place: Tile, 125,20, Heat(2)
    ReadOut: 105,70, 204,77, Heat(Zone)
    ShowIf: Pump
    #RS 150,74, 239,85
    #AT 210,62, 239,72, 30,0, "CGo"
    EndIf:
Screen: Empty
    #MN 100
    #ZL 80,90, "Empty"
)";
    static const QRegularExpression colour("\nc:.*");
    static const QRegularExpression monochrome("\nm:.*");
    if (!hasCommand(model, CommandId::DefineMenuKey))
        source.remove(QRegularExpression("#(NF|AM) .*"));
    return source.remove(model.hasColour() ? monochrome : colour)
        .replace("\nc:", "\n")
        .replace("\nm:", "\n");
}

/// The same screen, and over it the values by commands that are written out here.
Raster freshDrawing(const PanelProject &project, const Edip &host)
{
    Emulator display = project.display();
    display.start();
    const bool isColour = display.model().hasColour();
    const bool isGerman = edipLanguage(&host) == 1;
    Symbols symbols = project.build.symbols;
    const auto send = [&](const QString &line) {
        display.execute(*assembleLine(display.model(), line, symbols)
                             .bytesOnPage(symbols.codes, display.page()));
    };
    const auto write = [&](int font, QPoint corner, bool isRight, const QString &text) {
        const QPoint end = corner + QPoint(99, font == 1 ? 7 : 15);
        const QString area =
            QString("%1,%2,%3,%4").arg(corner.x()).arg(corner.y()).arg(end.x()).arg(end.y());
        send("#ZF " + QString::number(font));
        send(isColour ? "#FZ 8,1" : "#RL " + area);
        send((isColour ? "#ZB " + area + (isRight ? ",6" : ",4")
                       : QString(isRight ? "#ZR %1,%2" : "#ZL %1,%2")
                             .arg((isRight ? end : corner).x())
                             .arg(corner.y()))
             + ",\"" + text + '"');
    };
    const auto number = [&host](TestValue value) { return edipValue(&host, value); };
    const QString room =
        (number(Room) == EdipUnset ? "--.-" : QString::number(number(Room) / 10.0, 'f', 1))
            .replace('.', isGerman ? ',' : '.')
        + " °C";

    if (isColour)
        send("#MK " + QString::number(edipLanguage(&host)));
    send("#MN " + QString::number(edipScreen(&host)));
    if (edipScreen(&host) == project.constant("Home")) {
        write(2, {0, 0}, true, room);
        write(2, {0, 20}, true, QString::number(number(Target)) + " °C");
        write(1, {120, 0}, false, QString::fromUtf8(edipText(&host, Name)));
        write(1, {120, 10}, true, QString::number(number(Presses)));
        send("#BA 1," + QString::number(5 * (number(Target) - 10)));
        send("#AP 20," + QString::number(number(Pump)));
    } else if (edipScreen(&host) == project.constant("Modes")) {
        write(1, {20, 4}, false,
              QString(isGerman ? "Tief Mäßig Hoch" : "Low Mid High").split(' ').at(number(Mode)));
        write(1, {20, 24}, true, room);
        send("#BA 1," + QString::number(std::clamp((std::max(number(Room), 0) + 5) / 10, 0, 50)));
        send(QString("#AP %1,1").arg(std::array{22, 23, 20}.at(number(Mode))));
        write(1, {130, 5}, true, QString::number(number(FirstHeat)));
        write(1, {130, 25}, true, QString::number(number(SecondHeat)));
        write(1, {105, 70}, true,
              QString::number(number(number(Zone) == 1 ? FirstHeat : SecondHeat)));
        if (number(Pump) == 1) {
            send("#RS 150,74, 239,85");
            send(R"(#AT 210,62, 239,72, 30,0, "CGo")");
        }
    }
    return display.screen();
}

/// Does all sorts of things at once, and then lets the line come to rest.
class Turmoil : private EmulatorObserver
{
public:
    Turmoil(const PanelProject &project, Quirks quirks, quint32 seed)
        : bench(project, {.quirks = quirks})
        , m_project(project)
        , m_random(seed)
    {
        bench.line.toDisplay = [this](QByteArray &bytes) { disturb(bytes); };
        bench.line.toHost = [this](QByteArray &bytes) { disturb(bytes); };
        bench.display.setObserver(this);
    }

    void rage()
    {
        m_losses = std::array{0, 0, 30, 8}.at(m_random.bounded(4));
        pressed.clear();
        heard.clear();
        mayLoseKeys = false;
        pressesBefore = edipValue(&bench.driver, Presses);
        for (int left = 1 + m_random.bounded(12); left > 0; --left) {
            act();
            poll(std::array{0, 1, 3, 8, 25, 70}.at(m_random.bounded(6)));
        }
        m_losses = 0;
        bench.driver.state.quietPolls = 0;
        for (int time = 0;
             time < 20000 && (bench.driver.state.quietPolls < 3 || !edipIsShown(&bench.driver));
             time += 20)
            poll(20);
    }

    PanelBench bench;
    QList<int> pressed; ///< The keys of the bottom row, since the last restart, which empties the
                        ///< send buffer.
    QList<int> heard;
    bool mayLoseKeys = false; ///< Those before it.
    int pressesBefore = 0;
    QStringList faults;

private:
    void faultOccurred(const QString &message) override
    {
        // A command that comes too late finds its control gone. None may be garbled.
        if (!message.endsWith("is not defined") && !message.contains("no key or switch has"))
            faults.append(message);
    }

    /// A lost ACK makes the driver repeat its packet.
    void disturb(QByteArray &bytes)
    {
        if (m_isCut || (m_losses > 0 && m_random.bounded(m_losses) == 0))
            m_isCut || bytes.size() < 4 || m_random.bounded(2) == 0
                ? bytes.clear()
                : void(++bytes[bytes.size() - 1]);
    }

    void poll(int duration)
    {
        for (const DriverEvent &event : bench.pollFor(duration)) {
            if (event.kind == EdipEventKey && event.number < 20)
                heard.append(event.number);
        }
    }

    void act()
    {
        Edip *host = &bench.driver;
        const bool isColour = bench.display.model().hasColour();
        const int choice = m_random.bounded(52);
        if (choice < 14) {
            const int key = m_random.bounded(isColour ? 6 : 4);
            bench.tap(std::array{ToHome, ToModes, ToEmpty, Count, English, German}.at(key));
            pressed.append(key + 1);
        } else if (choice < 16) {
            bench.display.touch({TouchPhase::Down, {200, 50}});
            edipSetText(host, Name, choice == 14 ? "Menu" : "Open");
            poll(m_random.bounded(60));
            bench.display.touch({TouchPhase::Move, {200, choice == 14 ? 30 : 100}});
            bench.display.touch({TouchPhase::Up});
        } else if (choice < 20) {
            bench.tap({m_random.bounded(180), 50});
        } else if (choice < 27) {
            edipSetValue(host, Room,
                         m_random.bounded(8) == 0 ? EdipUnset : m_random.bounded(-400, 900));
        } else if (choice < 33) {
            const auto value = TestValue(Target + m_random.bounded(3));
            edipSetValue(host, value,
                         value == Target ? m_random.bounded(10, 31)
                                         : m_random.bounded(value == Pump ? 2 : 3));
        } else if (choice < 35) {
            edipSetText(host, Name, std::array{"Jörg", "", "Twelve bytes"}.at(m_random.bounded(3)));
        } else if (choice < 37) {
            isColour &&choice == 35
                ? edipSetLanguage(host, m_random.bounded(2))
                : void(edipSetScreen(
                    host, m_project.constant(m_random.bounded(2) == 0 ? "Home" : "Modes")));
        } else if (choice < 39) {
            bench.display.start(StartCause(m_random.bounded(SystemMacroCount)));
            mayLoseKeys = true;
            pressed.clear();
        } else if (choice < 45) {
            edipSetValue(host, FirstHeat + m_random.bounded(2), m_random.bounded(2000));
        } else if (choice < 47) {
            edipSetValue(host, Zone, 1 + m_random.bounded(2));
        } else if (choice < 51) {
            bench.display.touch({TouchPhase::Down, {130, 10 + 20 * m_random.bounded(2)}});
            edipSetValue(host, FirstHeat, m_random.bounded(2000));
            poll(m_random.bounded(60));
            bench.display.touch({TouchPhase::Up});
        } else if (m_random.bounded(4) == 0) {
            m_isCut = true;
            poll(12000);
            m_isCut = false;
        }
    }

    const PanelProject &m_project;
    QRandomGenerator m_random;
    int m_losses = 0; ///< One in so many.
    bool m_isCut = false;
};

} // namespace

/// The runtime on a real line's terms: it is slow, it loses bytes, and the display does not wait.
class RuntimeRaceTest : public QObject
{
    Q_OBJECT

private slots:
    void whateverHappensTheScreenEndsUpTrue_data()
    {
        QTest::addColumn<int>("model");
        for (int model = 0; model < std::ssize(allModels()); ++model)
            QTest::newRow(qPrintable(allModels()[model].name)) << model;
    }

    void whateverHappensTheScreenEndsUpTrue()
    {
        QFETCH(int, model);
        const PanelProject project(panelSource(allModels()[model]));
        QList<Quirks> series = {{}, ~Quirks()};
        for (const QuirkSpec &spec : allQuirks())
            series.append(spec.quirk);
        for (const Quirks quirks : std::as_const(series)) {
            Turmoil turmoil(project, quirks,
                            seeded(1) * 4096 + (quirks.toInt() & 0x3FF) * 4 + model);
            for (int round = 0; round < 25; ++round) {
                turmoil.rage();
                const QByteArray where =
                    QString("quirks %1, round %2").arg(quirks.toInt()).arg(round).toLatin1();
                const Edip &host = turmoil.bench.driver;
                QVERIFY2(edipIsShown(&turmoil.bench.driver), where);
                QVERIFY2(turmoil.faults.isEmpty(), where + ": " + turmoil.faults.value(0).toUtf8());
                QVERIFY2(turmoil.bench.display.screen() == freshDrawing(project, host), where);
                QVERIFY2(turmoil.bench.display.page() == edipLanguage(&host), where);
                const qsizetype certain =
                    turmoil.mayLoseKeys ? turmoil.pressed.size() : turmoil.heard.size();
                QVERIFY2(std::ranges::equal(turmoil.heard.mid(turmoil.heard.size() - certain),
                                            turmoil.pressed),
                         where);
                if (!turmoil.mayLoseKeys)
                    QCOMPARE(edipValue(&host, Presses) - turmoil.pressesBefore,
                             turmoil.pressed.count(4));
            }
        }
    }

    void whileTheHostLeadsNoValueEverLandsOnAnotherScreen()
    {
        const PanelProject project(panelSource(modelFor(ModelId::Tft43)));
        PanelBench bench(project, {.quirks = Quirk::Latency});
        bench.pollFor(300);
        bench.tap(ToEmpty);
        bench.pollFor(300);
        const Raster empty = bench.display.screen().copy({0, 0, 240, 100});
        const QRect title(80, 90, 40, 8);
        for (int delay = 0; delay < 60; ++delay) {
            bench.tap(ToHome);
            for (int time = 0; time < 500; ++time) {
                edipSetValue(&bench.driver, Room, time);
                if (time == 250 + delay)
                    bench.tap(ToEmpty);
                bench.pollFor(1);
                const Raster &shown = bench.display.machine().screen.graphics;
                if (time > 250 && shown.copy(title) == empty.copy(title))
                    QVERIFY(shown.copy(empty.bounds()) == empty);
            }
            QCOMPARE(edipScreen(&bench.driver), project.constant("Empty"));
        }
    }

    void aRestartKeepsTheScreenAndTheLanguageAndIsTold()
    {
        const PanelProject project(panelSource(modelFor(ModelId::Tft32)));
        PanelBench bench(project);
        bench.pollFor(100);
        bench.tap(German);
        edipSetValue(&bench.driver, Room, 215);
        bench.pollFor(200);
        const Raster before = bench.display.screen();

        bench.display.start(StartCause::Watchdog);
        QVERIFY(bench.display.screen() != before);
        const std::vector<DriverEvent> events = bench.pollFor(200);
        QVERIFY(bench.display.screen() == before);
        QCOMPARE(events.size(), 2);
        QCOMPARE(std::pair(events[0].kind, int(events[0].number)), std::pair(EdipEventRestart, 2));
        QCOMPARE(std::pair(events[1].kind, int(events[1].number)),
                 std::pair(EdipEventScreen, project.constant("Modes")));
    }

    void aKeyLeadsOnAlthoughTheStartIsHeardLate()
    {
        const PanelProject project(panelSource(modelFor(ModelId::Tft43)));
        PanelBench bench(project);
        edipCallScreen(&bench.driver, project.constant("Home"));
        bench.driver.asksForEvents = false;
        QCOMPARE(edipFlush(&bench.driver), EdipOk);
        bench.driver.asksForEvents = true;
        bench.tap(ToModes);
        bench.pollFor(300);
        QCOMPARE(edipScreen(&bench.driver), project.constant("Modes"));
    }

    void aTouchComesAsItselfAndThenAsItsValue()
    {
        const PanelProject project(panelSource(edip240()));
        PanelBench bench(project);
        bench.pollFor(200);
        bench.tap({99, 50});
        bench.tap({150, 50});
        QList<std::pair<int, int>> told;
        for (const DriverEvent &event : bench.pollFor(200))
            told.append({event.kind, event.number});
        const QList<std::pair<int, int>> expected = {{EdipEventBargraph, 1},
                                                     {EdipEventValue, Target},
                                                     {EdipEventKey, 20},
                                                     {EdipEventValue, Pump}};
        QCOMPARE(told, expected);
        QCOMPARE(edipValue(&bench.driver, Target), 30);
        QCOMPARE(edipValue(&bench.driver, Pump), 1);
    }

    void noReplyLeadsOutOfAValuesLimits()
    {
        const PanelProject project(
            QString(contentsOf(projectPath("tests/cases/driver/every-feature.kmc"))));
        PanelBench bench(project);
        QRandomGenerator random(seeded(3));
        for (int round = 0; round < 1500; ++round) {
            const char letter = "ABEEFNrslwhcmep"[random.bounded(15)];
            QByteArray payload(1, char(random.bounded(random.bounded(4) == 0 ? 256 : 4)));
            for (int left = letter == 'E' ? random.bounded(120) : letter == 'B' || letter == 'F';
                 left > 0; --left)
                payload += char(random.bounded(28, 256));
            bench.queueReplies(QByteArray(1, Escape) + letter + char(payload.size()) + payload);
            bench.pollFor(random.bounded(40));
            QVERIFY(uint32_t(edipValue(&bench.driver, project.value("Mode"))) <= 1);
            QVERIFY(qstrlen(edipText(&bench.driver, project.value("Who"))) <= 64);
        }
    }

    void aHostThatIsResetTakesTheDisplayOver()
    {
        const PanelProject project(panelSource(modelFor(ModelId::Tft70)));
        PanelBench bench(project);
        bench.pollFor(100);
        bench.tap(German);
        bench.pollFor(200);

        bench.open(bench.driver.port);
        edipUseTables(&bench.driver, &bench.tables);
        bench.pollFor(200);
        QCOMPARE(edipScreen(&bench.driver), project.constant("Home"));
        QVERIFY(bench.display.screen() == freshDrawing(project, bench.driver));
    }

    void aChangeCostsOneCommandAndNoChangeNone()
    {
        const PanelProject project(panelSource(modelFor(ModelId::Tft43)));
        PanelBench bench(project);
        bench.pollFor(200);
        QByteArray sent;
        bench.line.toDisplay = [&sent](QByteArray &bytes) {
            sent += bytes.startsWith('\x11') ? bytes.sliced(2).chopped(1) : QByteArray();
        };
        const auto costOf = [&](TestValue value, int number) {
            edipSetValue(&bench.driver, value, number);
            bench.pollFor(100);
            return std::exchange(sent, {});
        };
        costOf(Room, 1050);
        QCOMPARE(costOf(Room, 200), hex("1B 5A 42 0000 0000 6300 0F00 06") + "20.0 \370C" + '\0');

        // The unit's three characters take 24 pixels, and stay.
        QCOMPARE(costOf(Room, 215), hex("1B 5A 52 4B00 0000") + "21.5" + '\0');
        QCOMPARE(costOf(Room, 215), "");
        QCOMPARE(costOf(Mode, 2), "");
        QCOMPARE(costOf(Pump, 1), hex("1B 41 50 14 01"));

        edipHoldValues(&bench.driver, true);
        QCOMPARE(costOf(Pump, 0), "");
        edipHoldValues(&bench.driver, false);
        QCOMPARE(costOf(Pump, 0), hex("1B 41 50 14 00"));

        // The firmware's own text finds the font that the screen has left.
        bench.send("\x1BZL");
        bench.pollFor(100);
        QCOMPARE(sent, hex("1B 5A 46 01  1B 46 5A 08 00  1B 5A 4C"));
    }

    void firmwareCanTellWhetherTheProjectFitsIt()
    {
        for (const Model &model : allModels()) {
            const QString source = panelSource(model);
            const PanelProject own(source);
            const auto fitOf = [&](const QString &other) {
                PanelBench bench(own);
                ProtocolClient client(bench.line);
                *burn(client, encodeUpload(*compileText(other).upload), {});
                return edipCheckMark(&bench.driver, own.build.panel->fitMacro.value(),
                                     numberAt(own.build.panel->fitMark, 0, 3));
            };
            const auto with = [&source](const char *old, const char *other) {
                return QString(source).replace(old, other);
            };
            QCOMPARE(fitOf(source), EdipOk);
            QCOMPARE(fitOf(with("\"CPump\"", "\"CCirculation\"") + "#GP 1,1\n"), EdipOk);
            QCOMPARE(fitOf(with("0,20, 99,35", "0,21, 99,36")), EdipOtherProject);
            QCOMPARE(fitOf(with("8x16.FXT", "7x12.FXT")), EdipOtherProject);
            QCOMPARE(fitOf(with("Low|Mid|High", "Mid|Low|High")), EdipOtherProject);
            QCOMPARE(fitOf(model.name + "\nPowerOnMacro:\n#TA"), EdipOtherProject);
        }
    }

    void firmwaresCommandsGetThroughWhileValuesFillTheLine()
    {
        const PanelProject project(panelSource(edip240()));
        PanelBench bench(project);
        int queued = 0;
        for (int time = 0; time < 1000; ++time) {
            for (const TestValue value : {Room, Target, Presses})
                edipSetValue(&bench.driver, value, 10 + time % 20);
            if (EdipEvent event; !edipPoll(&bench.driver, &event)
                                 && bench.send(hex("1B 59 53 00").repeated(12)) == EdipOk)
                ++queued;
        }
        QVERIFY(queued > 20);
        bench.pollFor(500);
        QVERIFY(bench.display.screen() == freshDrawing(project, bench.driver));
    }
};

EDIP_SUITE(RuntimeRaceTest);

#include "RuntimeRaceTest.moc"
