#include "Child.h"
#include "LargeProject.h"
#include "OpenWindow.h"
#include "Timing.h"
#include "preview/canvas/CanvasView.h"
#include "studio/files/Examples.h"

#include <QAction>
#include <QListWidget>
#include <QThreadPool>
#include <QTimer>

#include <benchmark/benchmark.h>
#include <ctime>

namespace edip {
namespace {

constexpr LargeProject::Size SmallProject{.lines = 300, .pictures = 1};

void runEvents(int milliseconds)
{
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

/// Keys and cold builds take turns.
void typing(benchmark::State &state)
{
    const LargeProject project({});
    OpenWindow window(project.mainFile());
    for ([[maybe_unused]] const auto round : state) {
        std::vector<double> builds;
        std::vector<double> keys;
        for (int turn = 0; turn < 21; ++turn) {
            builds.push_back(medianTime(1, [&] { compile(project.mainFile(), DiskFileSystem()); }));
            keys.push_back(medianTime(31, [&window] { window.movePoint(); }));
        }
        state.counters["key_ms"] = medianOf(keys);
        state.counters["cold_build_ms"] = medianOf(builds);
    }
}

/// The example `heating`, with its theme, icons, smooth fonts and two languages.
void typingInThemedExample(benchmark::State &state)
{
    const QTemporaryDir folder;
    const QString mainFile =
        *installExample({"heating", ":/examples/heating/heating.kmc"}, folder.path());
    const QByteArray start = "    #MN Start\n";
    QByteArray source = QByteArray(*readFile(mainFile)).replace("\r", "");
    source.insert(source.indexOf(start, source.indexOf("PowerOnMacro:")) + start.size(),
                  "#ZL 700,400,\"x\"\n");
    *writeFile(mainFile, source);
    const double cold = medianTime(5, [&] { compile(mainFile, DiskFileSystem()); });
    OpenWindow window(mainFile);
    int step = 0;
    for ([[maybe_unused]] const auto round : state) {
        state.counters["key_ms"] = medianTime(301, [&] { window.retype(QChar('a' + ++step % 2)); });
        state.counters["cold_build_ms"] = cold;
    }
}

/// Each new character is one that no font has drawn before. The two kinds of key take turns.
void typingNewCharacters(benchmark::State &state)
{
    const LargeProject project(
        {.lines = static_cast<int>(state.range(0)), .pictures = 1, .hasSmoothFonts = true});
    OpenWindow window(project.mainFile());
    char16_t next = u'一';
    for ([[maybe_unused]] const auto round : state) {
        std::vector<double> usual;
        std::vector<double> novel;
        for (int turn = 0; turn < 101; ++turn) {
            window.retype('a');
            usual.push_back(medianTime(1, [&] { window.retype('b'); }));
            novel.push_back(medianTime(1, [&] { window.retype(QChar(next++)); }));
        }
        state.counters["key_ms"] = medianOf(usual);
        state.counters["new_ms"] = medianOf(novel);
        state.counters["times_other_key"] = medianOf(novel) / medianOf(usual);
    }
}

/// Beside the canvas and the thumbnails of 50 screens, against the same with the thumbnails hidden.
/// The pauses let them be drawn, and the next key then comes while that goes on.
void typingWithThumbnails(benchmark::State &state)
{
    const LargeProject project({.pictures = 1});
    OpenWindow open(project.mainFile());
    open.window().findChild<QAction *>("design")->trigger();
    open.window().findChild<QAction *>("sourceBeside")->trigger();
    runEvents(500);
    const CanvasView &view = *open.window().findChild<CanvasView *>();
    auto &strip = *open.window().findChild<QListWidget *>("screenStrip");
    int step = 0;
    const auto type = [&] {
        runEvents(255);
        const Raster before = view.pixels();
        return medianTime(1, [&] {
            open.retypeFirstLabel(QChar('a' + ++step % 2));
            while (view.pixels() == before)
                QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        });
    };
    for ([[maybe_unused]] const auto round : state) {
        std::array<std::vector<double>, 2> times;
        for (int turn = 0; turn < 62; ++turn) {
            strip.setVisible(turn % 2 == 1);
            type();
            times.at(turn % 2).push_back(type());
        }
        state.counters["screens"] = strip.count();
        state.counters["key_ms"] = medianOf(times[1]);
        state.counters["times_without"] = medianOf(times[1]) / medianOf(times[0]);
    }
}

/// From a move of the mouse to the painted canvas, on a screen of 100 keys and texts.
void canvasDrag(benchmark::State &state)
{
    const LargeProject project({.lines = 300, .pictures = 1, .rows = 50});
    OpenWindow open(project.mainFile());
    open.window().findChild<QAction *>("design")->trigger();
    runEvents(300);
    const CanvasView &view = *open.window().findChild<CanvasView *>();
    const Raster before = view.pixels();
    sendMouse(view, QEvent::MouseButtonPress, {250, 16});
    int step = 0;
    for ([[maybe_unused]] const auto round : state) {
        state.counters["step_ms"] = medianTime(201, [&] {
            ++step;
            sendMouse(view, QEvent::MouseMove, {270 + step, 16 + step});
        });
        state.counters["frame_ms"] = 1000.0 / 60;
    }
    if (view.pixels() == before)
        state.SkipWithError("nothing was dragged");
}

/// The three take turns.
void windowStart(benchmark::State &state)
{
    const LargeProject project(SmallProject);
    const auto timeUntil = [&project](const char *task) {
        return medianTime(1, [&] {
            runProgram("edip-benchmarks", {"--child", task, project.mainFile()});
        });
    };
    for ([[maybe_unused]] const auto round : state) {
        std::vector<double> bare;
        std::vector<double> editor;
        std::vector<double> picture;
        for (int turn = 0; turn < 41; ++turn) {
            bare.push_back(medianTime(1, [] { runProgram("edip-bare-window"); }));
            editor.push_back(timeUntil("editor"));
            picture.push_back(timeUntil("window"));
        }
        state.counters["bare_ms"] = medianOf(bare);
        state.counters["editor_times_bare"] = medianOf(editor) / medianOf(bare);
        state.counters["picture_times_bare"] = medianOf(picture) / medianOf(bare);
    }
}

void idleWindow(benchmark::State &state)
{
    constexpr int Seconds = 10;
    const LargeProject project(SmallProject);
    const OpenWindow open(project.mainFile());
    runEvents(2000);
    for ([[maybe_unused]] const auto round : state) {
        const std::clock_t start = std::clock();
        runEvents(1000 * Seconds);
        state.counters["percent_of_a_core"] =
            100.0 * double(std::clock() - start) / CLOCKS_PER_SEC / Seconds;
    }
}

void manyEdits(benchmark::State &state)
{
    const LargeProject project(SmallProject);
    OpenWindow open(project.mainFile());
    const auto memoryAfter = [&open](int edits) {
        for (int edit = 0; edit < edits; ++edit)
            open.movePoint();
        return memoryFigure("VmRSS") / 1024;
    };
    for ([[maybe_unused]] const auto round : state) {
        state.counters["before_MB"] = memoryAfter(200);
        state.counters["after_10000_MB"] = memoryAfter(10000);
    }
}

BENCHMARK(canvasDrag)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(typingWithThumbnails)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(windowStart)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(idleWindow)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(manyEdits)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(typingNewCharacters)->Arg(300)->Arg(5000)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(typingInThemedExample)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(typing)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace edip
