// The example "kiln" on the emulator's clock, with the driver's own C on a line of 115200 baud.

#include "Timing.h"
#include "edip_widgets.h"
#include "support/WidgetPanel.h"

#include <benchmark/benchmark.h>

namespace edip {
namespace {

using test::PanelBench;
using test::PanelProject;

const PanelProject &kiln()
{
    static const PanelProject project(compile(EDIP_BENCHMARK_DIR
                                              "/../resources/examples/kiln/kiln.kmc",
                                              DiskFileSystem(), {.keepsIndex = true}));
    return project;
}

/// Both curves move, so that no sample is cheaper than another.
void addSample(PanelBench &bench, int value, int other, int count)
{
    edipSetValue(&bench.driver, value, 600 + qRound(500 * std::sin(count / 9.0)));
    edipSetValue(&bench.driver, other, 600 + qRound(400 * std::cos(count / 5.0)));
    edipAddSample(&bench.driver, value);
}

/// From a touch on `key` until the picture is whole, at each moment between two polls. A touch on
/// `back` undoes it.
void timeKey(benchmark::State &state, PanelBench &bench, QPoint key, QPoint back)
{
    bench.pollFor(500);
    bench.tap(key);
    bench.pollFor(500);
    const Raster whole = bench.display.screen();
    std::vector<double> times;
    for ([[maybe_unused]] const auto round : state) {
        for (int touch = 0; touch < 40; ++touch) {
            bench.tap(back);
            bench.pollFor(500 + touch);
            const Milliseconds start = bench.line.now();
            bench.tap(key);
            while (bench.display.screen() != whole && bench.line.now() - start < Milliseconds(1000))
                bench.pollFor(1);
            times.push_back(static_cast<double>((bench.line.now() - start).count()));
            bench.pollFor(100);
        }
    }
    state.counters["median_ms"] = medianOf(times);
    state.counters["worst_ms"] = std::ranges::max(times);
}

void widgetZoneOpens(benchmark::State &state)
{
    PanelBench bench(kiln());
    for (int count = 0; count < 250; ++count)
        addSample(bench, kiln().value("Temperature(1)"), kiln().value("Setpoint(1)"), count);
    timeKey(state, bench, {100, 85}, {60, 245});
}

void widgetListTurns(benchmark::State &state)
{
    PanelBench bench(kiln());
    edipSetRows(&bench.driver, kiln().value("Recipe"), 1000, [](void *, EdipCell *cell) {
        if (cell->column == 0)
            qstrcpy(cell->text, ("Stoneware " + QByteArray::number(cell->row)).constData());
        else
            edipCellNumber(cell, kiln().value("Setpoint(1)"), 1000 + cell->row);
    });
    bench.pollFor(500);
    bench.tap({300, 245});
    timeKey(state, bench, {286, 192}, {286, 66});
}

/// The dearest sample of two curves, with its packets' frames, on a narrow chart and a wide one.
void widgetSampleBytes(benchmark::State &state)
{
    const Model &model = allModels()[state.range()];
    for ([[maybe_unused]] const auto round : state) {
        for (const QString kind : {"Chart", "SweepChart"}) {
            for (const int right : {119, 239}) {
                const PanelProject project(test::themedBuild(
                    model, QString("Value: A, \"----\", 0, 1300\nValue: B, \"----\"\nScreen: Home\n"
                                   "%1: [0,0,%2,127], %3, 1000, A, B")
                               .arg(kind)
                               .arg(right)
                               .arg(right / 3)));
                PanelBench bench(project);
                bench.pollFor(500);
                qsizetype sent = 0;
                bench.line.toDisplay = [&sent](QByteArray &bytes) {
                    sent += bytes.startsWith('\x11') ? bytes.size() : 0;
                };
                qsizetype most = 0;
                for (int count = 0; count < 300; ++count) {
                    addSample(bench, 0, 1, count);
                    bench.pollFor(50);
                    most = std::max(most, std::exchange(sent, 0));
                }
                state.counters[(kind + (right == 239 ? "_wide" : "_narrow")).toStdString()] =
                    static_cast<double>(most);
            }
        }
    }
    state.SetLabel(model.name.toStdString());
}

BENCHMARK(widgetZoneOpens)->Iterations(1);
BENCHMARK(widgetListTurns)->Iterations(1);
BENCHMARK(widgetSampleBytes)->DenseRange(0, 3)->Iterations(1);

} // namespace
} // namespace edip
