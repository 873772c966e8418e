#include "Child.h"
#include "LargeProject.h"
#include "Timing.h"
#include "compiler/Compiler.h"
#include "compiler/assets/Parallel.h"

#include <QDirIterator>
#include <QImage>

#include <benchmark/benchmark.h>

namespace edip {
namespace {

/// A cold build against decoding the project's PNGs on one core. Decoding them on all cores shows
/// the least that the machine allows. The three take turns.
void compareWithDecoding(benchmark::State &state, const QString &mainFile)
{
    QByteArrayList pictures;
    for (QDirIterator files(QFileInfo(mainFile).path(), {"*.png"}, QDir::Files,
                            QDirIterator::Subdirectories);
         files.hasNext();)
        pictures.append(*readFile(files.next()));
    const auto build = [&mainFile] { return compile(mainFile, DiskFileSystem()); };
    const auto decode = [&pictures] {
        for (const QByteArray &bytes : pictures)
            QImage::fromData(bytes, "png");
    };
    const auto decodeOnAllCores = [&pictures] {
        forEachInParallel(pictures.size(), [&pictures](std::size_t index) {
            QImage::fromData(pictures.at(qsizetype(index)), "png");
        });
    };
    if (!build().upload)
        state.SkipWithError("the project does not build, or ../shared is absent");
    for ([[maybe_unused]] const auto round : state) {
        std::vector<double> decoding;
        std::vector<double> sharedDecoding;
        std::vector<double> building;
        for (int turn = 0; turn < 31; ++turn) {
            decoding.push_back(medianTime(1, decode));
            sharedDecoding.push_back(medianTime(1, decodeOnAllCores));
            building.push_back(medianTime(1, build));
        }
        state.counters["build_ms"] = medianOf(building);
        state.counters["decode_ms"] = medianOf(decoding);
        state.counters["times_decoding"] = medianOf(building) / medianOf(decoding);
        state.counters["decoding_on_all_cores"] = medianOf(sharedDecoding) / medianOf(decoding);
    }
}

/// A real project with three instruments of 181 PNGs each.
void coldSampleBuild(benchmark::State &state)
{
    compareWithDecoding(state, EDIP_BENCHMARK_DIR "/../../shared/samples/hsi-tft43/uxv-cs.kmc");
}

/// They fill the display's memory.
void coldSeparatePictures(benchmark::State &state)
{
    const LargeProject project({.lines = 0, .pictures = 500, .pictureSize = {64, 64}});
    compareWithDecoding(state, project.mainFile());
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
BENCHMARK(coldSeparatePictures)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(tenfoldBuild)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace edip
