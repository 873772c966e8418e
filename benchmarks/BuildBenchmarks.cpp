#include "Child.h"
#include "LargeProject.h"
#include "Timing.h"
#include "compiler/Compiler.h"

#include <QDirIterator>
#include <QImage>

#include <benchmark/benchmark.h>

namespace edip {
namespace {

/// A real project with three instruments of 181 PNGs each.
void coldSampleBuild(benchmark::State &state)
{
    const QString folder = EDIP_BENCHMARK_DIR "/../../shared/samples/hsi-tft43";
    QByteArrayList pictures;
    for (QDirIterator files(folder, {"*.png"}, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();)
        pictures.append(*readFile(files.next()));
    const auto build = [&folder] { return compile(folder + "/uxv-cs.kmc", DiskFileSystem()); };
    if (!build().upload)
        state.SkipWithError("the reference material in ../shared is absent");
    for ([[maybe_unused]] const auto round : state) {
        const double decoding = medianTime(5, [&pictures] {
            for (const QByteArray &bytes : pictures)
                QImage::fromData(bytes, "png");
        });
        const double building = medianTime(5, build);
        state.counters["build_ms"] = building;
        state.counters["decode_ms"] = decoding;
        state.counters["times_decoding"] = building / decoding;
    }
}

void tenfoldBuild(benchmark::State &state)
{
    const LargeProject usual({.lines = 5000, .pictures = 1});
    const LargeProject tenfold({.lines = 50000, .pictures = 10});
    const auto time = [](const LargeProject &project) {
        return medianTime(7, [&project] { compile(project.mainFile(), DiskFileSystem()); });
    };
    const auto megabytes = [](const LargeProject &project) {
        return runProgram("edip-benchmarks", {"--child", "build", project.mainFile()}).toDouble()
               / 1024;
    };
    for ([[maybe_unused]] const auto round : state) {
        state.counters["usual_ms"] = time(usual);
        state.counters["times_the_time"] = time(tenfold) / state.counters["usual_ms"];
        state.counters["usual_MB"] = megabytes(usual);
        state.counters["times_the_memory"] = megabytes(tenfold) / state.counters["usual_MB"];
    }
}

BENCHMARK(coldSampleBuild)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(tenfoldBuild)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace edip
