#include "formats/pictures/PictureFile.h"
#include "support/Suite.h"
#include "support/WidgetPanel.h"

#include <QRandomGenerator>

#include <edip_widgets.h>

using namespace edip;
using namespace edip::test;

namespace {

void writeCell(void * /*user*/, EdipCell *cell)
{
    if (cell->column == 0)
        qstrcpy(cell->text, QByteArray("Row|ö\\").repeated(cell->row % 7).constData());
    else
        edipCellNumber(cell, 4, 7 * cell->row);
}

bool settle(PanelBench &bench)
{
    bench.driver.state.quietPolls = 0;
    for (int time = 0;
         time < 20000 && (bench.driver.state.quietPolls < 3 || !edipIsShown(&bench.driver));
         time += 20)
        bench.pollFor(20);
    return edipIsShown(&bench.driver);
}

/// A user, firmware and a bad line, all at once.
class WidgetTurmoil : private EmulatorObserver
{
public:
    WidgetTurmoil(const PanelProject &project, Quirks quirks, quint32 seed)
        : bench(project, {.quirks = quirks})
        , m_project(project)
        , m_random(seed)
    {
        bench.line.toDisplay = [this](QByteArray &bytes) { disturb(bytes); };
        bench.line.toHost = [this](QByteArray &bytes) { disturb(bytes); };
        bench.display.setObserver(this);
        edipSetRows(&bench.driver, project.value("Recipe"), 50, writeCell);
    }

    void rage()
    {
        m_losses = std::array{0, 0, 0, 40, 10}.at(m_random.bounded(5));
        for (int left = 1 + m_random.bounded(16); left > 0; --left) {
            m_random.bounded(2) == 0 ? actAsUser() : actAsFirmware();
            bench.pollFor(std::array{0, 1, 3, 8, 25, 70, 200}.at(m_random.bounded(7)));
        }
        m_losses = 0;
        if (bench.display.machine().menu.open)
            bench.tap(scaledTo(bench.display.model(), {130, 10}));
    }

    PanelBench bench;
    QStringList faults;

private:
    void faultOccurred(const QString &message) override
    {
        // A command that comes too late finds its control gone. None may be garbled.
        if (!message.endsWith("is not defined") && !message.contains("no key or switch has"))
            faults.append(message);
    }

    void disturb(QByteArray &bytes)
    {
        if (m_losses > 0 && m_random.bounded(m_losses) == 0)
            bytes.size() < 4 || m_random.bounded(2) == 0 ? bytes.clear()
                                                         : void(++bytes[bytes.size() - 1]);
    }

    QPoint pointIn(const QRect &area)
    {
        return area.topLeft()
               + QPoint{m_random.bounded(area.width()), m_random.bounded(area.height())};
    }

    /// Taps, holds or drags. A list gets more than its share, and so does the last key of a pop-up.
    void actAsUser()
    {
        const std::span<const TouchArea> areas = bench.display.machine().touch.areas();
        const int count = int(areas.size());
        const int index = m_random.bounded(3) == 0 ? count - 1 - m_random.bounded(4)
                                                   : m_random.bounded(count + 1);
        const QRect area =
            index >= 0 && index < count ? areas[index].area : QRect({}, bench.display.model().size);
        bench.display.touch({TouchPhase::Down, pointIn(area)});
        for (int left = m_random.bounded(4) == 0 ? m_random.bounded(5) : 0; left > 0; --left) {
            bench.pollFor(m_random.bounded(300));
            actAsFirmware();
            bench.display.touch({TouchPhase::Move, pointIn(area)});
        }
        bench.display.touch({TouchPhase::Up});
    }

    void actAsFirmware()
    {
        Edip *host = &bench.driver;
        const auto set = [&](const char *name, int number) {
            edipSetValue(host, m_project.value(name), number);
        };
        const int choice = m_random.bounded(40);
        if (choice < 14) {
            for (int left = choice == 0 ? m_random.bounded(80) : 0; left >= 0; --left) {
                const char *name =
                    std::array{"Heat(1)", "Heat(2)", "Offset"}.at(m_random.bounded(3));
                set(name, m_random.bounded(9) == 0 ? EdipUnset
                          : name[0] == 'H'         ? m_random.bounded(1400)
                                                   : m_random.bounded(-50, 51));
                edipAddSample(host, m_project.value(name));
            }
        } else if (choice < 20) {
            set("Alarm", std::max(m_random.bounded(-2, 3), 0));
        } else if (choice < 23) {
            set("Zone", 1 + m_random.bounded(2));
        } else if (choice < 28) {
            const char *name = std::array{"Fan", "Run", "Run", "Mode"}.at(m_random.bounded(4));
            set(name, std::min(m_random.bounded(3), 1));
        } else if (choice < 31) {
            set("Recipe", m_random.bounded(60));
        } else if (choice < 33) {
            edipSetRows(host, m_project.value("Recipe"),
                        std::array{0, 3, 50, 1000}.at(m_random.bounded(4)), writeCell);
        } else if (choice < 35) {
            edipSetScreen(
                host, m_project.constant(
                          std::array{"Home", "Recipes", "Setup", "Help"}.at(m_random.bounded(4))));
        } else if (choice == 35) {
            edipClosePopup(host);
        } else if (choice == 36 && bench.display.model().hasColour()) {
            edipSetLanguage(host, m_random.bounded(2));
        } else if (choice == 37) {
            bench.display.start(StartCause::Watchdog);
        } else if (choice == 38) {
            edipClearSamples(host, m_project.value("Heat(1)"));
        }
    }

    const PanelProject &m_project;
    QRandomGenerator m_random;
    int m_losses = 0; ///< One in so many.
};

/// What must be true of a display. Beneath a pop-up the values stand still, so then that is only
/// its keys with what lies between them, and the banner.
struct Sight {
    Sight(const PanelProject &project, const PanelBench &bench)
        : pixels(bench.display.screen())
    {
        // Where two curves cross, either may lie on top.
        if (bench.display.model().hasColour())
            std::ranges::replace(pixels.pixels(), toRgb565(project.constant("MutedRgb")),
                                 toRgb565(project.constant("AccentRgb")));

        // The display's own keyboard starts with its first layout.
        if (const std::optional<ShownKeyboard> &keyboard = bench.display.machine().keyboard)
            pixels.paste(keyboard->area.topLeft(), Raster(keyboard->area.size()));

        const QRect banner = project.tables->widgets.banner.value().area;
        QRect keys;
        for (const TouchArea &each : bench.display.machine().touch.areas()) {
            if (each.area != pixels.bounds())
                keys |= each.area;
            areas.insert({each.area.x(), each.area.y(), each.area.width(), each.downCode});
        }
        const bool showsBanner = edipValue(&bench.driver, project.value("Alarm")) != 0;
        bannerPixels = showsBanner ? pixels.copy(banner) : Raster();
        if (edipHasPopup(&bench.driver))
            pixels = pixels.copy(keys);
    }

    bool operator==(const Sight &) const = default;

    Raster pixels;
    Raster bannerPixels;
    std::set<std::array<int, 4>> areas;
};

} // namespace

class WidgetRaceTest : public QObject
{
    Q_OBJECT

private slots:
    void whateverHappensEachWidgetEndsUpAsIfDrawnAfresh_data()
    {
        QTest::addColumn<int>("model");
        for (int model = 0; model < std::ssize(allModels()); ++model)
            QTest::newRow(qPrintable(allModels()[model].name)) << model;
    }

    void whateverHappensEachWidgetEndsUpAsIfDrawnAfresh()
    {
        QFETCH(const int, model);
        const PanelProject project(themedBuild(allModels()[model], EveryWidget));
        std::set<int> popups;
        for (const Quirks quirks : {Quirks(), Quirks(Quirk::Latency)}) {
            WidgetTurmoil turmoil(project, quirks, seeded(1) * 64 + (quirks ? 4 : 0) + model);
            for (int round = 0; round < 150; ++round) {
                const QByteArray where =
                    QString("quirks %1, round %2").arg(quirks.toInt()).arg(round).toLatin1();
                turmoil.rage();
                QVERIFY2(settle(turmoil.bench), where);
                QVERIFY2(turmoil.faults.isEmpty(), where + ": " + turmoil.faults.value(0).toUtf8());
                const EdipState &state = turmoil.bench.driver.state;
                QVERIFY2(!state.isRepeating, where);
                const int target = edipValue(&turmoil.bench.driver, project.value("Target(1)"));
                QVERIFY2(target >= 20 && target <= 1300, where);
                if (state.hasPopup)
                    popups.insert(state.popup);

                PanelBench fresh(project);
                fresh.pollFor(50);
                fresh.driver.state = state;
                fresh.driver.characters = turmoil.bench.driver.characters;
                fresh.driver.state.needsScreen = true;
                QVERIFY2(settle(fresh), where);
                QVERIFY2(Sight(project, turmoil.bench) == Sight(project, fresh), where);
            }
        }
        QVERIFY(std::ssize(popups) >= 4);
    }

    /// The press is reported only after the host has taken its key away.
    void aStepperThatGoesUnderAFingerDoesNotRunOn()
    {
        const PanelProject project(themedBuild(
            modelFor(ModelId::Tft43),
            "Value: V, \"0\"\nValue: Alarm, \"None|Hot\"\nValue: Locked, \"off\"\nScreen: Home\n"
            "HideIf: Locked\nStepper: 0,0, 199,39, V\nEndIf:\nBanner: 0,0, 479,44, Alarm\n"
            "Screen: Other\n#DL"));
        for (const QString cause : {"Other", "Alarm", "Locked"}) {
            PanelBench bench(project);
            bench.pollFor(300);
            while (!edipIsIdle(&bench.driver))
                bench.pollFor(1);
            bench.display.touch({TouchPhase::Down, {190, 20}});
            cause == "Other" ? edipSetScreen(&bench.driver, project.constant(cause))
                             : edipSetValue(&bench.driver, project.value(cause), 1);
            bench.pollFor(100);
            bench.display.touch({TouchPhase::Up, {190, 20}});
            bench.pollFor(2000);
            QCOMPARE(edipValue(&bench.driver, project.value("V")), 1);
        }
    }

    /// Its group takes several packets. A finger lands at each moment from when it looks grey.
    void aKeyIsDeadAsSoonAsItLooksDisabled()
    {
        const PanelProject project(
            themedBuild(modelFor(ModelId::Tft43),
                        "Value: V, \"0\"\nValue: Locked, \"off\"\nScreen: Home\nDisableIf: Locked\n"
                        "#AT 0,0, 99,39, 1,0, \"CGo\"\nStepper: 0,42, 199,81, "
                        "V\nEndIf:\nTouchMacro: 1\nStepValue: V, 1"));
        for (int delay = 0; delay < 60; delay += 2) {
            PanelBench bench(project);
            bench.pollFor(300);
            const auto label = [&bench] { return bench.display.screen().copy({20, 10, 60, 20}); };
            const Raster alive = label();
            edipSetValue(&bench.driver, project.value("Locked"), 1);
            for (int time = 0; time < 1000 && label() == alive; ++time)
                bench.pollFor(1);
            bench.pollFor(delay);
            bench.tap({50, 20});
            bench.pollFor(300);
            QCOMPARE(edipValue(&bench.driver, project.value("V")), 0);
        }
    }

    void noValueEverDrawsThroughTheBannerOrAPopup()
    {
        struct Watch : EmulatorObserver {
            void drew(const Drawing &drawing) override
            {
                count += drawing.area.intersects(area) ? 1 : 0;
            }
            QRect area;
            int count = 0;
        };

        const Model &model = modelFor(ModelId::Tft43);
        const PanelProject project(themedBuild(model, EveryWidget));
        PanelBench bench(project);
        const auto flood = [&](int duration) {
            for (int time = 0; time < duration; ++time) {
                edipSetValue(&bench.driver, project.value("Heat(1)"), time);
                edipAddSample(&bench.driver, project.value("Heat(1)"));
                bench.pollFor(1);
            }
        };

        for (const bool isPopup : {false, true}) {
            flood(100);
            isPopup ? bench.tap(scaledTo(model, {190, 52}))
                    : void(edipSetValue(&bench.driver, project.value("Alarm"), 1));
            flood(400); // Neither waits for the flood to end.
            QCOMPARE(bench.driver.state.reportedScreen != project.constant("Home"), isPopup);

            Watch watch;
            watch.area =
                isPopup ? QRect({}, model.size) : project.tables->widgets.banner.value().area;
            bench.display.setObserver(&watch);
            flood(500);
            bench.display.setObserver(nullptr);
            QCOMPARE(watch.count, 0);
        }
    }
};

EDIP_SUITE(WidgetRaceTest);

#include "WidgetRaceTest.moc"
