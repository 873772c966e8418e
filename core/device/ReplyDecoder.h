#pragma once

#include "device/Model.h"
#include "device/Reply.h"

#include <functional>

namespace edip {

/// A hardcopy comes as the command that would show it.
constexpr QByteArrayView HardcopyHead = "\x1BUL";

/// What the first bytes from a display's send buffer turned out to be.
struct DecodedReply {
    enum class Kind {
        Incomplete,
        Standard, ///< ESC, a letter, a length and a payload.
        Hardcopy,
        OwnBytes, ///< The project's, from `#SB`; they reach to the next ESC.
    };

    Kind kind = Kind::Incomplete;
    qsizetype length = 0;
    ReplyKind letter = ReplyKind::Key; ///< Of a standard reply.
    QByteArray payload;                ///< Of a standard reply.
};

/// Whether the display may have more of a reply than the bytes at hand.
enum class MoreBytes { MayFollow, None };

/// `#SB` can send anything, also what starts like a reply. That counts as the project's own if its
/// rest never comes, or if another reply starts inside it. The C driver decides alike.
DecodedReply decodeReply(const Model &model, QByteArrayView bytes,
                         MoreBytes more = MoreBytes::MayFollow);

/// Turns the codes of a text on the screen into its characters.
using TextReader = std::function<QString(const QByteArray &)>;

/// In words, such as "key 5". Without a reader, texts are taken for Latin-1.
QString describe(const DecodedReply &reply, const TextReader &reader = {});

} // namespace edip
