#include "PacedDisplay.h"
#include "Timing.h"
#include "compiler/Compiler.h"
#include "compiler/assets/AssetCache.h"
#include "formats/TextFile.h"
#include "formats/pictures/PictureFile.h"
#include "link/Mirror.h"
#include "link/burn/Burn.h"
#include "session/virtual/EmulatorTransport.h"

#include <QRandomGenerator>
#include <QRegularExpression>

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
QString sourceOfProject(const QTemporaryDir &folder, const QString &label)
{
    QImage noise(800, 440, QImage::Format_RGB32);
    QRandomGenerator(1).fillRange(reinterpret_cast<quint32 *>(noise.bits()),
                                  noise.sizeInBytes() / 4);
    noise.save(folder.filePath("noise.bmp"));
    QString source = "eDIPTFT70-A\ninclude <default_font.kmi>\ninclude <default_border.kmi>\n"
                     "PowerOnMacro\n#TA\n#MN 1\nMacro 1\n#ZL 10,10,\""
                     + label + "\"\n";
    for (int key = 0; key < 24; ++key) {
        source += QString("#AT %1,%2,%1+109,%2+69,1,0,\"Key %3\"\n")
                      .arg(20 + key % 6 * 128)
                      .arg(60 + key / 6 * 100)
                      .arg(key);
    }
    return source
           + "TouchMacro 1\n#GZ 1,1\nPicture 1 <noise.bmp>\nPicture 2 <noise.bmp>\nPicture 3 "
             "<noise.bmp>";
}

CompileResult compileAs(const QString &path, const QString &source,
                        const CompileOptions &options = {})
{
    DiskFileSystem files;
    files.setUnsavedText(path, source);
    return compile(path, files, options);
}

Upload project(const QTemporaryDir &folder, const QString &label)
{
    return compileAs(folder.filePath("p.kmc"), sourceOfProject(folder, label)).upload.value();
}

/// Lengthens or shortens a text, changes a number, or doubles or removes a command, in one line.
QString editedAtRandom(const QString &source, QRandomGenerator &random)
{
    static const QRegularExpression number(R"(\b\d+\b)");
    QStringList lines = source.split('\n');
    const qsizetype index = random.bounded(lines.size());
    QString &line = lines[index];
    const qsizetype quote = line.lastIndexOf('"');
    const bool isCommand = line.trimmed().startsWith('#');
    const int kind = random.bounded(5);
    if (const QRegularExpressionMatch match = number.match(line);
        kind == 0 && isCommand && match.hasMatch())
        line.replace(match.capturedStart(), match.capturedLength(),
                     QString::number(match.captured().toInt() + 1));
    else if (kind == 1 && quote > 0)
        line.insert(quote, QString(1 + random.bounded(12), 'x'));
    else if (kind == 2 && quote > 0)
        line.remove(quote - 1, 1);
    else if (kind == 3 && isCommand)
        line += '\n' + line;
    else if (kind == 4 && isCommand)
        lines.removeAt(index);
    return lines.join('\n');
}

qsizetype changedBytes(const FlashImage &before, const FlashImage &after)
{
    qsizetype bytes = 0;
    for (const FlashObject &object : after.objects()) {
        const QByteArray *former = before.find(object.key);
        bytes += former && *former == object.data ? 0 : object.data.size();
    }
    return bytes;
}

/// Whether it has the objects of a display that got the whole file, and the same screens and
/// replies after each of its keys.
bool behavesAsAfterFullBurn(Emulator display, const CompileResult &build)
{
    Emulator fresh(build.upload.value());
    for (Emulator *each : {&display, &fresh}) {
        each->start();
        each->advance(Milliseconds(3000));
    }
    const std::map<ObjectKey, QByteArrayView> &held = display.machine().flash.objects();
    const auto isHeld = [&held](const FlashObject &object) {
        const auto found = held.find(object.key);
        return found != held.end()
               && (isMacro(object.key.kind) ? found->second == object.data
                                            : found->second.startsWith(object.data));
    };
    const auto actsAlike = [&](const TouchArea &key) {
        std::array pair = {display, fresh};
        for (Emulator &each : pair) {
            each.touch({TouchPhase::Down, key.area.center()});
            each.touch({TouchPhase::Up});
        }
        return pair[0].screen() == pair[1].screen()
               && pair[0].takeReplies() == pair[1].takeReplies();
    };
    return held.size() == build.image.objects().size()
           && std::ranges::all_of(build.image.objects(), isHeld)
           && display.screen() == fresh.screen()
           && std::ranges::all_of(fresh.machine().touch.areas(), actsAlike);
}

/// Burns 100 edits in a row, each of which changes the image. The bytes are those of the burn's
/// file.
void burnEdits(benchmark::State &state, const QString &path, QString source)
{
    constexpr std::size_t Edits = 100;
    const QTemporaryDir history;
    const CompileOptions options{.cache = std::make_shared<AssetCache>()};
    CompileResult build = compileAs(path, source, options);
    Emulator display(*build.model);
    display.start();
    EmulatorTransport line(display);
    ProtocolClient client(line);
    const auto burnBuild = [&] {
        return burn(client, encodeUpload(build.upload.value()),
                    {.history = BurnHistory(history.path()), .rearrangesIn = FlashLayout()});
    };
    const qsizetype firstSize = burnBuild()->usedBytes;

    QRandomGenerator random(1);
    std::vector<qsizetype> extras;
    for ([[maybe_unused]] const auto round : state) {
        while (extras.size() < Edits) {
            const QString edited = editedAtRandom(source, random);
            CompileResult next =
                edited == source ? CompileResult() : compileAs(path, edited, options);
            if (!next.upload || next.image == build.image)
                continue;
            const qsizetype changed = changedBytes(build.image, next.image);
            source = edited;
            build = std::move(next);
            const Result<BurnOutcome> outcome = burnBuild();
            if (!outcome || outcome->last.attempt > 1 || !behavesAsAfterFullBurn(display, build)) {
                state.SkipWithError("a burn failed, or left another display than a full one");
                return;
            }
            extras.push_back(outcome->last.totalBytes - changed);
            state.counters["growth_bytes"] = static_cast<double>(outcome->usedBytes - firstSize);
        }
    }
    std::ranges::sort(extras);
    state.counters["extra_bytes_p95"] = static_cast<double>(extras[Edits * 95 / 100 - 1]);
    state.counters["extra_bytes_worst"] = static_cast<double>(extras.back());
}

void linkEditsBrewery(benchmark::State &state)
{
    const QString path = EDIP_BENCHMARK_DIR "/../resources/examples/brewery/brewery.kmc";
    burnEdits(state, path, decodeText(*readFile(path)).text);
}

void linkEditsLarge(benchmark::State &state)
{
    const QTemporaryDir folder;
    burnEdits(state, folder.filePath("p.kmc"), sourceOfProject(folder, "Pump"));
}

/// Takes over three minutes.
void linkBurn(benchmark::State &state)
{
    const QTemporaryDir folder;
    const QByteArray first = encodeUpload(project(folder, "Pump"));
    const QByteArray second = encodeUpload(project(folder, "Pump and valve"));
    const BurnOptions options{.history = BurnHistory(folder.filePath("history")),
                              .rearrangesIn = FlashLayout()};
    PacedDisplay display(Emulator{tft70()});
    for ([[maybe_unused]] const auto round : state) {
        QElapsedTimer timer;
        timer.start();
        const Result<BurnOutcome> full = burn(display.client(), first, options);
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
BENCHMARK(linkEditsBrewery)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(linkEditsLarge)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(linkMirror)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace edip
