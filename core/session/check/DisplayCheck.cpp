#include "session/check/DisplayCheck.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "formats/pictures/Tiles.h"
#include "session/readback/TileReader.h"
#include "session/virtual/EmulatorTransport.h"

namespace edip {
namespace {

using Judgement = CheckScene::Judgement;
using Outcome = SceneResult::Outcome;
using Verdict = SceneResult::Verdict;

constexpr ObjectKey BorrowedBorder{ObjectKind::Border, 1};
constexpr ObjectKey ScenePattern{ObjectKind::Pattern, 12};

Result<Outcome> play(Sketchpad &pad, const CheckScene &scene)
{
    const Status wiped = pad.wipe();
    const Result<QByteArray> replies = wiped ? pad.ask(scene.commands) : wiped.failure();
    const Result<Raster> picture = replies ? pad.draw({}, scene.area) : replies.failure();
    return picture ? Result<Outcome>({*picture, *replies}) : picture.failure();
}

Result<Outcome> playOnEmulator(const DisplayIdentity &display, const FlashMemory &memory,
                               const CheckScene &scene)
{
    Emulator emulator(*display.model, memory, {.firmware = display.version()});
    emulator.start();
    EmulatorTransport line(emulator);
    ProtocolClient client(line);
    Sketchpad pad(client, display);
    return play(pad, scene);
}

/// What the scenes need in a flash, as far as the display has it.
Result<FlashImage> borrowFrom(Sketchpad &pad)
{
    FlashImage image;
    if (!pad.model().hasColour())
        return image;
    for (const ObjectKey &key : {BorrowedBorder, ScenePattern}) {
        const Status wiped = pad.wipe();
        const Result<ReadObject> read = wiped ? readTiles(pad, key) : wiped.failure();
        if (!read)
            return read.failure();
        if (const std::optional<ImageSet> &tiles = read->images)
            image.add({key, key == BorrowedBorder ? encodeBorder(*tiles) : encodePattern(*tiles)});
    }
    return image;
}

std::optional<QString> obstacleTo(const CheckScene &scene, const DisplayIdentity &display,
                                  const FlashImage &borrowed)
{
    const Model &model = *display.model;
    for (const QByteArray &bytes : scene.commands) {
        const Decoded decoded = decodeCommand(model, bytes);
        if (auto lack = decoded.kind == Decoded::Kind::Command
                            ? lackInFirmware(decoded.command, display.version())
                            : std::nullopt)
            return lack;
    }
    const bool borrows = scene.judgement == Judgement::BorrowBorder;
    const ObjectKey needed = borrows ? BorrowedBorder : ScenePattern;
    if ((borrows || scene.judgement == Judgement::EqualHalves) && !model.hasBuiltInShapes
        && !borrowed.find(needed))
        return Tr::tr("%1 is not stored in the display").arg(describe(needed));
    return std::nullopt;
}

qsizetype differingPixels(const Raster &one, const Raster &other)
{
    qsizetype count = 0;
    for (std::size_t i = 0; i < one.pixels().size(); ++i)
        count += one.pixels()[i] != other.pixels()[i] ? 1 : 0;
    return count;
}

void judge(SceneResult &result, const DisplayIdentity &display)
{
    const Raster &picture = result.display.picture;
    const QRect left(0, 0, picture.width() / 2, picture.height());
    const qsizetype count =
        result.scene.judgement == Judgement::EqualHalves
            ? differingPixels(picture.copy(left), picture.copy(left.translated(left.width(), 0)))
            : differingPixels(picture, result.emulator.picture);
    const bool isByEye =
        result.scene.judgement == Judgement::ByEye && !display.information.isOfVirtualDisplay();
    if (result.display.replies != result.emulator.replies) {
        result.reason = Tr::tr("the display replies '%1', and the emulator '%2'")
                            .arg(hexText(result.display.replies), hexText(result.emulator.replies));
    } else if (count > 0 && !isByEye) {
        result.reason = Tr::tr("differing pixels: %1").arg(count);
    }
    result.verdict = !result.reason.isEmpty() ? Verdict::Differs
                     : count > 0              ? Verdict::ByEye
                                              : Verdict::Agrees;
}

Status playAll(DisplayCheck &check, Sketchpad &pad, const StepListener &listener)
{
    const Model &model = pad.model();
    const Result<FlashImage> borrowed = borrowFrom(pad);
    const Result<FlashMemory> memory =
        borrowed ? layOutImage(model, *borrowed) : borrowed.failure();
    if (!memory)
        return memory.failure();
    const std::vector<CheckScene> scenes = scenesFor(model);
    for (const CheckScene &scene : scenes) {
        SceneResult result{scene};
        if (const std::optional<QString> obstacle = obstacleTo(scene, check.display, *borrowed)) {
            result.reason = *obstacle;
        } else {
            const Result<Outcome> real = play(pad, scene);
            const Result<Outcome> emulated =
                real ? playOnEmulator(check.display, *memory, scene) : real;
            if (!emulated)
                return Failure{scene.name + ": " + emulated.message()};
            result.display = *real;
            result.emulator = *emulated;
            judge(result, check.display);
        }
        check.results.push_back(std::move(result));
        if (listener)
            listener(static_cast<int>(check.results.size()), static_cast<int>(scenes.size()));
    }
    return Done{};
}

} // namespace

QString SceneResult::verdictText() const
{
    switch (verdict) {
    case Verdict::Agrees: return Tr::tr("agrees");
    case Verdict::Differs: return Tr::tr("differs: %1").arg(reason);
    case Verdict::ByEye: return Tr::tr("compare by eye, since our drawings stand in for the ROM's");
    default: return Tr::tr("skipped: %1").arg(reason);
    }
}

int DisplayCheck::count(Verdict verdict) const
{
    return static_cast<int>(std::ranges::count(results, verdict, &SceneResult::verdict));
}

QString DisplayCheck::summary() const
{
    return Tr::tr(
               "scenes that agree: %1, differ: %2, are to be compared by eye: %3, were skipped: %4")
        .arg(count(Verdict::Agrees))
        .arg(count(Verdict::Differs))
        .arg(count(Verdict::ByEye))
        .arg(count(Verdict::Skipped));
}

DisplayCheck checkDisplay(ProtocolClient &client, const DisplayIdentity &display,
                          const StepListener &listener)
{
    DisplayCheck check{display};
    Sketchpad pad(client, display);
    if (const Status played = pad.handBack(playAll(check, pad, listener)); !played)
        check.failure = played.failure();
    return check;
}

} // namespace edip
