// On the emulator's clock, with the driver's own C on a line of 115200 baud.

#include "Timing.h"
#include "support/PanelBench.h"

#include <QRandomGenerator>

#include <benchmark/benchmark.h>

namespace edip {
namespace {

using test::PanelBench;
using test::PanelProject;

constexpr int ShownValues = 8;
constexpr QPoint OtherScreenKey(20, 115);

/// Two screens with eight read-outs each, and a key that leads to the other.
QString twoScreens(const Model &model)
{
    QString source = model.name + "\nUnicode: 1\nFont: 1, <Fonts\\8x16.FXT>\n";
    for (int value = 0; value < 2 * ShownValues; ++value)
        source += QString("Value: V%1, \"--.- °C\"\n").arg(value);
    source += "PowerOnMacro:\n#TC 0\n#ZF 1\n#AF 1\n#MN S0\n";
    for (int screen = 0; screen < 2; ++screen) {
        source += QString("TouchMacro: %1\n#MN S%2\nScreen: S%3\n#AT 0,105, 59,127, %1,0, \"\"\n")
                      .arg(screen + 1)
                      .arg(1 - screen)
                      .arg(screen);
        for (int place = 0; place < ShownValues; ++place) {
            source += QString("ReadOut: %1,%2, %1+99,%2+15, V%3\n")
                          .arg(place / 4 * 120)
                          .arg(place % 4 * 24)
                          .arg(screen * ShownValues + place);
        }
    }
    return source;
}

/// From a touch until the other screen has all its values, at each moment between two polls.
void valuesAfterTouch(benchmark::State &state)
{
    const Model &model = allModels()[state.range()];
    const PanelProject project(twoScreens(model));
    PanelBench bench(project);
    for (int value = 0; value < 2 * ShownValues; ++value)
        edipSetValue(&bench.driver, value, 200 + 11 * value);
    std::vector<Raster> screens;
    for (int screen = 0; screen < 2; ++screen) {
        bench.pollFor(300);
        bench.tap(OtherScreenKey);
        bench.pollFor(300);
        screens.push_back(bench.display.screen());
    }

    std::vector<double> times;
    for ([[maybe_unused]] const auto round : state) {
        for (int touch = 0; touch < 100; ++touch) {
            bench.pollFor(100 + touch);
            const Milliseconds start = bench.line.now();
            bench.tap(OtherScreenKey);
            while (bench.display.screen() != screens[touch % 2]
                   && bench.line.now() - start < Milliseconds(1000))
                bench.pollFor(1);
            times.push_back(static_cast<double>((bench.line.now() - start).count()));
        }
    }
    state.SetLabel(model.name.toStdString());
    state.counters["median_ms"] = medianOf(times);
    state.counters["worst_ms"] = std::ranges::max(times);
}

/// By hand, a number that is as long as the last is one #ZR with its digits alone. Another has
/// blanks before it, as far as it is shorter.
void valueBytes(benchmark::State &state)
{
    const Model &model = allModels()[state.range()];
    const PanelProject project(twoScreens(model));
    PanelBench bench(project);
    double sent = 0;
    bench.line.toDisplay = [&sent](QByteArray &bytes) {
        constexpr int Framing = 3;
        sent += bytes.startsWith('\x11') ? static_cast<double>(bytes.size() - Framing) : 0;
    };
    const auto costOf = [&](int number) {
        sent = 0;
        edipSetValue(&bench.driver, 0, number);
        bench.pollFor(50);
        return sent;
    };
    const auto lengthOf = [](int number) { return QString::number(number / 10.0, 'f', 1).size(); };
    bench.pollFor(300);
    costOf(0);

    const int withoutText = 3 + (model.hasColour() ? 4 : 2) + 1;
    QRandomGenerator random(1);
    for ([[maybe_unused]] const auto round : state) {
        // One drifts around zero. The other changes its length at every other step.
        for (const bool jumps : {false, true}) {
            double ours = 0;
            double byHand = 0;
            for (int change = 0; change < 1000; ++change) {
                const int last = edipValue(&bench.driver, 0);
                const int number =
                    jumps ? random.bounded(-400, 1000) : qRound(150 * std::sin(change / 40.0));
                ours += costOf(number);
                byHand += number == last
                              ? 0
                              : withoutText + double(std::max(lengthOf(number), lengthOf(last)));
            }
            state.counters[jumps ? "jumping_ratio" : "drifting_ratio"] = ours / byHand;
        }
        state.counters["unchanged_bytes"] = costOf(edipValue(&bench.driver, 0));
    }
    state.SetLabel(model.name.toStdString());
}

BENCHMARK(valuesAfterTouch)->DenseRange(0, 3)->Iterations(1);
BENCHMARK(valueBytes)->DenseRange(0, 3)->Iterations(1);

} // namespace
} // namespace edip
