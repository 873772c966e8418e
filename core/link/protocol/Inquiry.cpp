#include "link/protocol/Inquiry.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "device/ReplyDecoder.h"
#include "device/Tr.h"
#include "formats/pictures/Blh.h"
#include "formats/pictures/G16.h"

namespace edip {
namespace {

constexpr Milliseconds ReplyTimeout{30000};
constexpr Milliseconds AskAgainAfter{1000};
constexpr Milliseconds HardcopyPatience{5000};
constexpr Milliseconds PollInterval{20};

/// A display that stays mute this long may be waiting for the rest of a command. Padding completes
/// that. The longest record of an upload file needs 33 kB.
constexpr Milliseconds PadAfter{3000};
constexpr int PaddingPacketBytes = 63;
constexpr int PaddingPacketsAtATime = 64;

/// These questions are the same on every model.
const Model &anyModel()
{
    return allModels().front();
}

/// Pauses of no length. They end a text or a number, and between commands they do nothing.
QByteArray padding()
{
    const QByteArray pause = encodeCommand(anyModel(), CommandId::Wait, {0});
    return pause.repeated(PaddingPacketBytes / pause.size());
}

/// Appends the next packet of replies, and takes a breath if there was none.
Status collect(ProtocolClient &client, QByteArray &replies)
{
    const Result<QByteArray> more = client.poll();
    if (!more)
        return more.failure();
    replies += *more;
    return more->isEmpty() ? client.pause(PollInterval) : Done{};
}

Failure noReply()
{
    return {Tr::tr("the display takes commands but does not reply; a macro may be running in a "
                   "loop (start the display with its DPOM pin low)")};
}

Status emptySendBuffer(ProtocolClient &client)
{
    // A hardcopy that nobody has fetched may be waiting there.
    constexpr int LongestHardcopy = 800000;
    const Milliseconds deadline =
        client.now() + ReplyTimeout + client.line().wireTime(LongestHardcopy);
    while (client.now() < deadline) {
        const Result<QByteArray> events = client.poll();
        if (!events)
            return events.failure();
        if (events->isEmpty())
            return Done{};
        client.setAside(*events);
    }
    return noReply();
}

/// Sends `paddingPackets` and the question, as far as the receive buffer has room.
Status askAgain(ProtocolClient &client, const QByteArray &question, int paddingPackets)
{
    for (; paddingPackets >= 0; --paddingPackets) {
        const Result<int> room = client.freeBytes();
        if (!room)
            return room.failure();
        if (paddingPackets == 0 || *room < PaddingPacketBytes + question.size())
            return *room < question.size() ? Done{} : client.send({PacketKind::Data, question});
        if (Status sent = client.send({PacketKind::Data, padding()}); !sent)
            return sent;
    }
    return Done{};
}

/// Cuts the first such reply out of `replies`, and returns its payload.
std::optional<QByteArray> extract(QByteArray &replies, ReplyKind letter)
{
    const QByteArray head = bytesOf({Escape, static_cast<char>(letter)});
    for (qsizetype at = replies.indexOf(head); at >= 0; at = replies.indexOf(head, at + 1)) {
        const DecodedReply reply = decodeReply(anyModel(), QByteArrayView(replies).sliced(at));
        if (reply.kind == DecodedReply::Kind::Standard) {
            replies.remove(at, reply.length);
            return reply.payload;
        }
    }
    return std::nullopt;
}

/// Repeats the question until `isAnswered`, which looks at `replies` as they grow.
Status awaitAnswer(ProtocolClient &client, const QByteArray &question, QByteArray &replies,
                   const std::function<bool()> &isAnswered)
{
    Milliseconds nextQuestion = client.now();
    for (int round = 0; round * AskAgainAfter < ReplyTimeout;) {
        // A restart swallows a question that came before it.
        if (client.now() >= nextQuestion) {
            const int packets = round++ * AskAgainAfter < PadAfter ? 0 : PaddingPacketsAtATime;
            if (const Status sent = askAgain(client, question, packets); !sent)
                return sent.failure();
            nextQuestion = client.now() + AskAgainAfter;
        }
        if (const Status collected = collect(client, replies); !collected)
            return collected.failure();
        if (isAnswered())
            return Done{};
    }
    return noReply();
}

Result<QByteArray> ask(ProtocolClient &client, CommandId id, ReplyKind letter)
{
    if (const Status emptied = emptySendBuffer(client); !emptied)
        return emptied.failure();
    QByteArray events;
    std::optional<QByteArray> payload;
    const Status answered = awaitAnswer(client, encodeCommand(anyModel(), id), events, [&] {
        return (payload = extract(events, letter)).has_value();
    });
    client.setAside(events);
    return answered ? Result<QByteArray>(*payload) : answered.failure();
}

/// With the protocol off a reply comes at once, and must not meet the next command on the wire.
Status sendLeavingGaps(ProtocolClient &client, const Model &model, QByteArrayView commands)
{
    while (!commands.isEmpty()) {
        const Decoded next =
            client.protocol() == Protocol::Off ? decodeCommand(model, commands) : Decoded();
        const qsizetype length =
            next.kind == Decoded::Kind::Incomplete ? commands.size() : next.length;
        if (Status sent =
                client.sendCommands(commands.first(length).toByteArray(), model.maxPacketBytes);
            !sent)
            return sent;
        commands = commands.sliced(length);
    }
    return Done{};
}

Result<Raster> pixelsOf(const Model &model, QByteArrayView reply, const Command &command)
{
    const Result<ImageSet> picture =
        model.imageCoding == ImageCoding::Blh ? decodeBlh(command.data) : decodeG16(reply);
    if (!picture)
        return picture.failure();
    Raster pixels = picture->frames.front().pixels;
    for (Pixel &pixel : pixels.pixels())
        pixel = !model.hasColour() ? pixel : picture->colourOf(pixel);
    return pixels;
}

/// A request that was taken twice leaves a picture that nobody waits for.
QByteArray withoutHardcopies(const Model &model, QByteArrayView replies)
{
    QByteArray events;
    while (!replies.isEmpty()) {
        const DecodedReply reply = decodeReply(model, replies, MoreBytes::None);
        if (reply.kind != DecodedReply::Kind::Hardcopy)
            events += replies.first(reply.length);
        replies = replies.sliced(reply.length);
    }
    return events;
}

/// None if it does not come. `others` gets what comes besides.
Result<std::optional<Raster>> awaitHardcopy(ProtocolClient &client, const Model &model,
                                            const QRect &area, QByteArray &others)
{
    // A macro's own bytes may start like a hardcopy, but hardly like one of this place.
    QByteArray head = HardcopyHead.toByteArray();
    appendNumber(head, area.left(), model.coordinateBytes);
    appendNumber(head, area.top(), model.coordinateBytes);
    qsizetype from = 0;
    for (Milliseconds deadline = client.now() + HardcopyPatience; client.now() < deadline;) {
        const qsizetype start = others.indexOf(head, from);
        const QByteArrayView rest = QByteArrayView(others).sliced(std::max<qsizetype>(start, 0));
        const Decoded reply = start < 0 ? Decoded{} : decodeCommand(model, rest);
        if (reply.kind == Decoded::Kind::Fault) {
            from = start + 1;
        } else if (reply.kind == Decoded::Kind::Command) {
            const Result<Raster> pixels = pixelsOf(model, rest, reply.command);
            others.remove(start, reply.length);
            if (!pixels)
                return pixels.failure();

            if (pixels->size() == area.size())
                return std::optional(*pixels);
        } else {
            const qsizetype before = others.size();
            if (const Status collected = collect(client, others); !collected)
                return collected.failure();
            if (others.size() > before && others.contains(HardcopyHead))
                deadline = client.now() + HardcopyPatience;
        }
    }
    return std::optional<Raster>();
}

} // namespace

Result<DisplayInformation> askForInformation(ProtocolClient &client)
{
    // Much rests on this, and a packet's checksum misses some damage. So two answers must agree.
    constexpr int MaxQuestions = 8;
    QByteArray earlier;
    for (int i = 0; i < MaxQuestions; ++i) {
        const Result<QByteArray> payload =
            ask(client, CommandId::SendInformation, ReplyKind::Information);
        if (!payload)
            return payload.failure();
        if (std::exchange(earlier, *payload) == *payload)
            return decodeInformation(*payload).value();
    }
    return Failure{Tr::tr(
        "the display's replies keep arriving damaged; check the cable, or lower the baud rate")};
}

Result<QString> askForVersion(ProtocolClient &client)
{
    const Result<QByteArray> payload = ask(client, CommandId::SendVersion, ReplyKind::Version);
    if (!payload)
        return payload.failure();
    return QString::fromLatin1(payload->split('\0').front()).simplified();
}

Result<QByteArray> askForReplies(ProtocolClient &client, const Model &model,
                                 const QByteArray &commands)
{
    const Status emptied = emptySendBuffer(client);
    if (const Status sent = emptied ? sendLeavingGaps(client, model, commands) : emptied; !sent)
        return sent.failure();
    QByteArray replies;
    const QByteArray mark("\0end of replies\0", 16);
    const Status ended = awaitAnswer(client, encodeCommand(model, CommandId::SendBytes, {}, mark),
                                     replies, [&] { return replies.contains(mark); });
    return ended ? Result<QByteArray>(replies.replace(mark, QByteArray())) : ended.failure();
}

Result<bool> hasCaughtUp(ProtocolClient &client, int mark, Milliseconds patience)
{
    const QByteArray answer = bytesOf({0xFE, mark, 0xFD});
    if (const Status sent = client.send(
            {PacketKind::Data, encodeCommand(anyModel(), CommandId::SendBytes, {}, answer)});
        !sent)
        return sent.failure();
    QByteArray events;
    for (const Milliseconds deadline = client.now() + patience;
         client.now() < deadline && !events.contains(answer);) {
        const Status paused = client.pause(Milliseconds(1));
        const Result<QByteArray> more = paused ? client.poll() : paused.failure();
        if (!more)
            return more.failure();
        events += *more;
    }
    const bool hasAnswered = events.contains(answer);
    client.setAside(events.replace(answer, QByteArray()));
    return hasAnswered;
}

const Model *modelWithScreen(QSize size)
{
    for (const Model &model : allModels()) {
        if (model.size == size || model.size.transposed() == size)
            return &model;
    }
    return nullptr;
}

Result<Raster> takeHardcopy(ProtocolClient &client, const Model &model, const QRect &area,
                            FirmwareVersion firmware)
{
    const QByteArray request =
        (hasCommand(model, firmware, CommandId::CompressHardcopy)
             ? encodeCommand(model, CommandId::CompressHardcopy)
             : QByteArray())
        + encodeCommand(model, CommandId::SendHardcopy,
                        {area.left(), area.top(), area.right(), area.bottom()});
    for (int round = 0; round * HardcopyPatience < ReplyTimeout; ++round) {
        // A restart swallows a request that came before it.
        if (const Status sent = client.send({PacketKind::Data, request}); !sent)
            return sent.failure();
        QByteArray events;
        const Result<std::optional<Raster>> pixels = awaitHardcopy(client, model, area, events);
        client.setAside(withoutHardcopies(model, events));
        if (!pixels || *pixels)
            return pixels ? Result<Raster>(**pixels) : pixels.failure();
    }
    return noReply();
}

} // namespace edip
