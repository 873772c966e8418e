#pragma once

#include <QByteArray>

#include <optional>
#include <vector>

namespace edip {

/// Something that is to be stored in one piece, such as an object or a table.
struct Piece {
    QByteArray bytes;
    std::optional<qsizetype> formerOffset; ///< Of the piece that had its name.
};

/// Puts the pieces into `area` from `start` on, and returns their offsets. In an empty area they
/// follow each other. Otherwise as few bytes as possible change: a piece that is there already,
/// at its former offset or one of `formerOffsets`, stays, and the others go where there is room.
/// What is left between them keeps its bytes, and the area ends with the last piece.
std::vector<qsizetype> placePieces(QByteArray &area, qsizetype start,
                                   const std::vector<Piece> &pieces,
                                   const std::vector<qsizetype> &formerOffsets = {});

} // namespace edip
