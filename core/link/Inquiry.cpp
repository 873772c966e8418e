#include "link/Inquiry.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/Tr.h"
#include "formats/Blh.h"
#include "formats/G16.h"

namespace edip {
namespace {

constexpr Milliseconds ReplyTimeout{30000};
constexpr Milliseconds AskAgainAfter{1000};
constexpr Milliseconds PollInterval{50};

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
    return {
        Tr::tr("the display takes commands but does not reply; a macro may be running in a loop")};
}

} // namespace

Result<DisplayInformation> askForInformation(ProtocolClient &client)
{
    const QByteArray request = encodeCommand(allModels().front(), CommandId::SendInformation);
    const Milliseconds deadline = client.now() + ReplyTimeout;
    Milliseconds nextRequest = client.now();
    QByteArray replies;
    while (client.now() < deadline) {
        // A restart swallows a request that came before it.
        if (client.now() >= nextRequest) {
            if (const Status sent = client.send({PacketKind::Data, request}); !sent)
                return sent.failure();
            nextRequest = client.now() + AskAgainAfter;
        }
        if (const Status collected = collect(client, replies); !collected)
            return collected.failure();
        if (const std::optional<DisplayInformation> information = findInformation(replies))
            return *information;
    }
    return noReply();
}

const Model *modelWithScreen(QSize size)
{
    for (const Model &model : allModels()) {
        if (model.size == size || model.size.transposed() == size)
            return &model;
    }
    return nullptr;
}

Result<Raster> takeHardcopy(ProtocolClient &client, const Model &model, QSize size)
{
    const QByteArray request =
        encodeCommand(model, CommandId::SendHardcopy, {0, 0, size.width() - 1, size.height() - 1});
    if (const Status sent = client.send({PacketKind::Data, request}); !sent)
        return sent.failure();

    const QByteArray head = encodeCommand(model, CommandId::DrawSentPicture, {0, 0});
    QByteArray replies;
    for (Milliseconds deadline = client.now() + ReplyTimeout; client.now() < deadline;) {
        const qsizetype before = replies.size();
        if (const Status collected = collect(client, replies); !collected)
            return collected.failure();
        const qsizetype start = replies.indexOf(head);
        if (start < 0 || replies.size() == before)
            continue;

        deadline = client.now() + ReplyTimeout;
        const Decoded reply = decodeCommand(model, QByteArrayView(replies).sliced(start));
        if (reply.kind == Decoded::Kind::Incomplete)
            continue;
        const Result<ImageSet> picture = model.isMonochrome()
                                             ? decodeBlh(reply.command.data)
                                             : decodeG16(QByteArrayView(replies).sliced(start));
        if (!picture)
            return picture.failure();
        Raster screen = picture->frames.front().pixels;
        for (Pixel &pixel : screen.pixels())
            pixel = model.isMonochrome() ? pixel : picture->colourOf(pixel);
        return screen;
    }
    return noReply();
}

} // namespace edip
