#include "Child.h"
#include "LargeProject.h"
#include "formats/Files.h"

#include <benchmark/benchmark.h>

namespace edip {
namespace {

/// How far the map of 150 screens on the eDIPTFT70 raises the window's peak memory. The first
/// screen leads to half of them, so that many wait to be explored at once, and each of those to one
/// more. All have a photograph of the given width, which is what compresses least.
void screenMapMemory(benchmark::State &state)
{
    constexpr int Screens = 150;
    constexpr int Half = Screens / 2;
    const auto width = static_cast<int>(state.range(0));
    const LargeProject project({.lines = 0, .pictures = 1, .pictureSize = {width, width * 3 / 5}});
    QString source = *readFile(project.mainFile()) + "\nMacro: 0\n#AL 0,0\n#DL\n";
    for (int key = 1; key <= Half; ++key) {
        const int x = key % 15 * 50;
        const int y = 30 + key / 15 * 40;
        source += QString("#AT %1,%2, %1+45,%2+35, %3,0, \"C%3\"\n").arg(x).arg(y).arg(key);
    }
    for (int key = 1; key < Screens; ++key) {
        source += QString("TouchMacro: %1\n#AL 0,0\n#DL\n#UI 0,0,1\n#ZL 20,20,\"Screen %1\"\n"
                          "#AT 10,420, 129,469, 255,0, \"CBack\"\n")
                      .arg(key);
        if (key + Half < Screens)
            source += QString("#AT 150,420, 269,469, %1,0, \"CMore\"\n").arg(key + Half);
    }
    *writeFile(project.mainFile(), (source + "TouchMacro: 255\n#MN 0\n").toUtf8());
    for ([[maybe_unused]] const auto round : state) {
        const QByteArrayList figures =
            runProgram("edip-benchmarks", {"--child", "map", project.mainFile()}).split(' ');
        state.counters["screens"] = figures.at(0).toInt();
        state.counters["window_MB"] = figures.at(1).toDouble() / 1024;
        state.counters["map_MB"] = figures.at(2).toDouble() / 1024;
    }
}

BENCHMARK(screenMapMemory)->Arg(100)->Arg(800)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace edip
