#include "compiler/Compiler.h"
#include "emulator/Emulator.h"

#include <benchmark/benchmark.h>
#include <cstring>
#include <stdexcept>

namespace edip {
namespace {

const QSize ScreenSize(800, 480);

/// Times `work` on a screen's worth of pixels.
template <typename Work>
void onScreen(benchmark::State &state, Work work)
{
    Raster screen(ScreenSize);
    for ([[maybe_unused]] const auto round : state) {
        work(screen);
        benchmark::DoNotOptimize(screen.pixels().data());
        benchmark::ClobberMemory();
    }
}

void fillBaseline(benchmark::State &state)
{
    onScreen(state, [](Raster &screen) {
        std::memset(screen.pixels().data(), 0x12, screen.pixels().size_bytes());
    });
}

void fillScreen(benchmark::State &state)
{
    onScreen(state,
             [](Raster &screen) { Painter(screen).fill(screen.bounds(), Ink::solid(0x1234)); });
}

void fillInsideMargin(benchmark::State &state)
{
    onScreen(state, [](Raster &screen) {
        Painter(screen).fill(screen.bounds().adjusted(1, 1, -1, -1), Ink::solid(0x1234));
    });
}

void copyBaseline(benchmark::State &state)
{
    onScreen(state, [](Raster &screen) {
        std::memcpy(screen.row(screen.height() / 2).data(), screen.pixels().data(),
                    screen.pixels().size_bytes() / 2);
    });
}

void copyHalfScreen(benchmark::State &state)
{
    onScreen(state, [](Raster &screen) {
        Painter(screen).copy({0, 0, screen.width(), screen.height() / 2}, {0, screen.height() / 2});
    });
}

void copyInsideMargin(benchmark::State &state)
{
    onScreen(state, [](Raster &screen) {
        Painter(screen).copy({1, 0, screen.width() - 2, screen.height() / 2},
                             {1, screen.height() / 2});
    });
}

/// A fault would make the display look quicker than it is.
struct FaultGuard : EmulatorObserver {
    void faultOccurred(const QString &message) override
    {
        throw std::runtime_error(message.toStdString());
    }
};

/// Macro 1 of panel.kmc arrives in packets, as from a host.
void mixedStream(benchmark::State &state)
{
    constexpr double LineBytesPerSecond = 230400.0 / 10;
    const CompileResult project = compile(EDIP_BENCHMARK_DIR "/panel.kmc", DiskFileSystem());
    if (!project.upload) {
        state.SkipWithError("panel.kmc does not compile");
        return;
    }
    const QByteArray packet =
        encodePacket({PacketKind::Data, *project.image.find({ObjectKind::Macro, 1})});
    FaultGuard guard;
    Emulator display(*project.model, project.upload->memory);
    display.setObserver(&guard);
    display.start();
    for ([[maybe_unused]] const auto round : state) {
        display.receive(packet);
        if (display.takeTransmitted() != QByteArray(1, Acknowledge))
            state.SkipWithError("the display refused the packet");
    }
    state.counters["line_seconds"] = {static_cast<double>(packet.size()) / LineBytesPerSecond,
                                      benchmark::Counter::kIsIterationInvariantRate};
}

BENCHMARK(fillBaseline);
BENCHMARK(fillScreen);
BENCHMARK(fillInsideMargin);
BENCHMARK(copyBaseline);
BENCHMARK(copyHalfScreen);
BENCHMARK(copyInsideMargin);
BENCHMARK(mixedStream);

} // namespace
} // namespace edip
