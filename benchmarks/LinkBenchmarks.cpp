#include "PacedDisplay.h"
#include "Timing.h"
#include "compiler/Compiler.h"
#include "formats/pictures/PictureFile.h"
#include "link/Burn.h"
#include "link/Mirror.h"

#include <QRandomGenerator>

#include <benchmark/benchmark.h>

namespace edip {
namespace {

const Model &tft70()
{
    return modelFor(ModelId::Tft70);
}

/// Of a payload in full packets, each of which brings `overhead` more bytes onto the line.
double wireSeconds(qsizetype payload, int overhead)
{
    const qsizetype packets = (payload + tft70().maxPacketBytes - 1) / tft70().maxPacketBytes;
    return static_cast<double>(payload + packets * overhead) / BytesPerSecond;
}

/// 2 MB of pictures that do not compress, and a screen of 24 keys whose touch macros keep them
/// from telling the host.
Upload project(const QTemporaryDir &folder, const QString &label)
{
    QImage noise(800, 440, QImage::Format_RGB32);
    QRandomGenerator(1).fillRange(reinterpret_cast<quint32 *>(noise.bits()),
                                  noise.sizeInBytes() / 4);
    noise.save(folder.filePath("noise.bmp"));
    QString source = "eDIPTFT70-A\ninclude <default_font.kmi>\ninclude <default_border.kmi>\n"
                     "Picture 1 <noise.bmp>\nPicture 2 <noise.bmp>\nPicture 3 <noise.bmp>\n"
                     "PowerOnMacro\n#TA\n#MN 1\nMacro 1\n#ZL 10,10,\""
                     + label + "\"\n";
    for (int key = 0; key < 24; ++key) {
        source += QString("#AT %1,%2,%1+109,%2+69,1,0,\"Key %3\"\n")
                      .arg(20 + key % 6 * 128)
                      .arg(60 + key / 6 * 100)
                      .arg(key);
    }
    DiskFileSystem files;
    files.setUnsavedText(folder.filePath("p.kmc"), source + "TouchMacro 1\n#GZ 1,1");
    return compile(folder.filePath("p.kmc"), files).upload.value();
}

/// Takes over three minutes.
void linkBurn(benchmark::State &state)
{
    const QTemporaryDir folder;
    const QByteArray first = encodeUpload(project(folder, "Pump"));
    const QByteArray second = encodeUpload(project(folder, "Pump and valve"));
    const BurnOptions options{.history = BurnHistory(folder.filePath("history"))};
    PacedDisplay display(Emulator{tft70()});
    for ([[maybe_unused]] const auto round : state) {
        QElapsedTimer timer;
        timer.start();
        const Status full = burn(display.client(), first, options);
        const double fullSeconds = secondsOf(timer);
        timer.start();
        if (!full || !burn(display.client(), second, options))
            state.SkipWithError("the burn failed");
        state.counters["bytes"] = static_cast<double>(first.size());
        state.counters["full_over_wire"] = fullSeconds / wireSeconds(first.size(), 4);
        state.counters["label_percent"] = 100 * secondsOf(timer) / fullSeconds;
    }
}

/// Each key is pressed at some moment of the sweep, and held until the mirror has all of it.
void linkMirror(benchmark::State &state)
{
    const QTemporaryDir folder;
    Emulator emulator(tft70(), project(folder, "Pump").memory);
    emulator.start();
    QList<QRect> keys;
    for (const TouchArea &key : emulator.machine().touch.areas())
        keys.append(key.area);
    PacedDisplay display(emulator);
    Mirror mirror(tft70(), tft70().size);
    mirror.watch(keys);
    const auto catchUp = [&] {
        const Raster wanted = display.hardcopy();
        while (mirror.picture() != wanted || mirror.unreadTileCount() > 0)
            *mirror.readNext(display.client());
    };
    catchUp();

    QRandomGenerator random(1);
    double total = 0;
    double worst = 0;
    for ([[maybe_unused]] const auto round : state) {
        for (const QRect &key : keys) {
            for (int reads = random.bounded(20); reads > 0; --reads)
                *mirror.readNext(display.client());
            QElapsedTimer timer;
            timer.start();
            display.touch({TouchPhase::Down, key.center()});
            catchUp();
            total += secondsOf(timer);
            worst = std::max(worst, secondsOf(timer));
            display.touch({TouchPhase::Up});
            catchUp();
        }
    }
    const double hardcopy = wireSeconds(2 * tft70().size.width() * tft70().size.height(), 8);
    state.counters["hardcopy_seconds"] = hardcopy;
    state.counters["mean_percent"] = 100 * total / static_cast<double>(keys.size()) / hardcopy;
    state.counters["worst_percent"] = 100 * worst / hardcopy;
}

BENCHMARK(linkBurn)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(linkMirror)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace edip
