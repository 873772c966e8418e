#include "OpenWindow.h"
#include "Timing.h"
#include "canvas/themes/NewProject.h"
#include "formats/Files.h"
#include "language/KnownLanguages.h"
#include "preview/canvas/CanvasPanel.h"
#include "preview/canvas/CanvasView.h"
#include "preview/canvas/Sheet.h"
#include "preview/texts/TextsPanel.h"

#include <QAction>
#include <QDockWidget>
#include <QTimer>

#include <benchmark/benchmark.h>
#include <ctime>

namespace edip {
namespace {

constexpr int Screens = 200;
constexpr int Languages = 16;
constexpr int Tiles = 20;
constexpr int Rooms = 100; ///< Each has a title in every language, a number and a state.

QString declarationsOfRooms()
{
    QStringList languages;
    for (const KnownLanguage &language : knownLanguages()) {
        if (language.script == QChar::Script_Latin && languages.size() < Languages)
            languages.append(language.constant);
    }
    QString source;
    for (int page = 0; page < Languages; ++page)
        source += QString("%1 = %2\n").arg(languages.at(page)).arg(page);
    for (int room = 0; room < Rooms; ++room) {
        source += QString("Value: Heat%1, \"21.5 °C\"\nValue: Door%1, \"shut|open\"\n"
                          "Room%1Text = %2\n")
                      .arg(room)
                      .arg(20 + room);
        for (const QString &language : languages)
            source += QString("String: Room%1Text[%2], \"%3 %1\"\n")
                          .arg(QString::number(room), language, language.first(4));
    }
    return source;
}

/// A title, the tiles, and a key to the next screen.
QString screenOfTiles(int screen)
{
    QString source = QString("\nScreen: Floor%1\n    #ZL 10,10, \"Floor %1\"\n").arg(screen);
    for (int tile = 0; tile < Tiles; ++tile) {
        source += QString("    Place: Tile, %1,%2, Say,Room%3Text, Heat%3, Door%3\n")
                      .arg(10 + 156 * (tile % 5))
                      .arg(50 + 90 * (tile / 5))
                      .arg((7 * screen + tile) % Rooms);
    }
    return source
           + QString("    #AT 640,420, 780,470, %1,0, \"CNext\"\nTouchMacro: %1\n    #MN Floor%2\n")
                 .arg(screen + 1)
                 .arg((screen + 1) % Screens);
}

/// Returns the main file.
QString writeTiledProject(const QDir &folder)
{
    const Model &model = modelFor(ModelId::Tft70);
    const auto files = newProjectFiles(model, stockThemes(model).front(), "tiles");
    for (const OutputFile &file : *files)
        *writeFileAndFolders(folder.filePath(file.path), file.contents);

    QString source = "eDIPTFT70-A\nUnicode: 1\nInclude <default_constant.kmi>\n"
                     "Include <theme.kmi>\nInclude <rooms.kmi>\n\n; Screens\n";
    for (int screen = 0; screen < Screens; ++screen)
        source += QString("Floor%1 = %2\n").arg(screen).arg(screen + 1);
    source += "\nPowerOnMacro:\n#TA\n#MN UseTheme\n#MN Floor0\n#GP 700,10\n\n"
              "Part: Tile, !Title!, Shown, State\n"
              "    #RR 0,0, 149,83\n"
              "    #ZL 10,8, !Title!\n"
              "    ReadOut: 10,44, 109,75, Shown\n"
              "    Lamp: 118,48, 141,71, State, Muted, Accent\n";
    for (int screen = 0; screen < Screens; ++screen)
        source += screenOfTiles(screen);
    *writeFile(folder.filePath("rooms.kmi"), declarationsOfRooms().toUtf8());
    QString mainFile = folder.filePath(files->front().path);
    *writeFile(mainFile, source.toUtf8());
    return mainFile;
}

/// In milliseconds. The processor's time is that of all threads, and follows the load less.
class Stopwatch
{
public:
    Stopwatch() { m_clock.start(); }

    double clockTime() const { return 1000 * secondsOf(m_clock); }
    double processorTime() const
    {
        return 1000.0 * double(std::clock() - m_start) / CLOCKS_PER_SEC;
    }

private:
    QElapsedTimer m_clock;
    std::clock_t m_start = std::clock();
};

struct Laps {
    void add(const Stopwatch &watch)
    {
        clock.push_back(watch.clockTime());
        processor.push_back(watch.processorTime());
    }

    std::vector<double> clock;
    std::vector<double> processor;
};

/// The window on that project, with the canvas on its first screen.
class TiledWindow : private QObject
{
public:
    TiledWindow()
    {
        m_open.window().findChild<QAction *>("design")->trigger();
        settle();
        canvas().viewport()->installEventFilter(this);
    }

    MainWindow &window() { return m_open.window(); }
    CanvasView &canvas() { return *window().findChild<CanvasView *>(); }

    /// Lets the window finish what it does after a build, such as the thumbnails.
    static void settle()
    {
        for (bool isBusy = true; isBusy;) {
            const Stopwatch watch;
            QEventLoop loop;
            QTimer::singleShot(400, &loop, &QEventLoop::quit);
            loop.exec();
            isBusy = watch.processorTime() > 40;
        }
    }

    /// Edits and cold builds take turns. An edit lasts until the canvas paints it.
    void measure(benchmark::State &state, const std::function<void(int)> &edit)
    {
        Laps builds;
        for (int turn = 0; turn < 7; ++turn) {
            m_watch = {};
            const CompileResult cold = compile(m_mainFile, DiskFileSystem());
            builds.add(m_watch);
            m_oldPicture = canvas().pixels();
            m_watch = {};
            edit(turn);
            while (m_oldPicture)
                QApplication::processEvents(QEventLoop::WaitForMoreEvents);
            settle();
        }
        state.counters["edit_ms"] = medianOf(m_edits.clock);
        state.counters["cold_build_ms"] = medianOf(builds.clock);
        state.counters["times_cold_build"] = medianOf(m_edits.clock) / medianOf(builds.clock);
        state.counters["edit_cpu_ms"] = medianOf(m_edits.processor);
        state.counters["cpu_times_cold_build"] =
            medianOf(m_edits.processor) / medianOf(builds.processor);
    }

private:
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        if (event->type() == QEvent::Paint && m_oldPicture && canvas().pixels() != *m_oldPicture) {
            m_edits.add(m_watch);
            m_oldPicture.reset();
        }
        return false;
    }

    Stopwatch m_watch;
    Laps m_edits;
    std::optional<Raster> m_oldPicture;
    QTemporaryDir m_folder;
    QString m_mainFile = writeTiledProject(m_folder.filePath("project"));
    OpenWindow m_open{m_mainFile};
};

void tilesDrag(benchmark::State &state)
{
    TiledWindow tiled;
    const CanvasView &view = tiled.canvas();
    const Raster before = view.pixels();
    sendMouse(view, QEvent::MouseButtonPress, {140, 70});
    for ([[maybe_unused]] const auto round : state) {
        Laps steps;
        for (int step = 0; step < 101; ++step) {
            const Stopwatch watch;
            sendMouse(view, QEvent::MouseMove, {160 + step, 70 + step});
            steps.add(watch);
        }
        state.counters["step_ms"] = medianOf(steps.clock);
        state.counters["step_cpu_ms"] = medianOf(steps.processor);
        state.counters["frame_ms"] = 1000.0 / 60;
    }
    if (view.pixels() == before)
        state.SkipWithError("nothing was dragged");
}

void tilesNewKey(benchmark::State &state)
{
    TiledWindow tiled;
    for ([[maybe_unused]] const auto round : state) {
        tiled.measure(state, [&tiled](int turn) {
            const QPoint corner(10 + 88 * turn, 420);
            tiled.canvas().sheet().place(NewObject::Key, corner, corner + QPoint(80, 50),
                                         Sizing::Drawn);
        });
    }
}

/// In the table of texts, below the canvas, which is on the page of that language.
void tilesTranslation(benchmark::State &state)
{
    constexpr int Page = 1;
    TiledWindow tiled;
    auto &dock = *tiled.window().findChild<QDockWidget *>("texts");
    tiled.window().addDockWidget(Qt::BottomDockWidgetArea, &dock);
    dock.show();
    emit tiled.window().findChild<CanvasPanel *>()->pageChosen(Page);
    TiledWindow::settle();
    auto &table = *tiled.window().findChild<TextsPanel *>();
    for ([[maybe_unused]] const auto round : state) {
        tiled.measure(state, [&table](int turn) {
            emit table.changesRequested({{"Room0Text", Page, QString("Hall %1").arg(turn)}});
        });
    }
}

BENCHMARK(tilesDrag)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(tilesNewKey)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(tilesTranslation)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace edip
