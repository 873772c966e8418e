#include "formats/flash/Placement.h"

#include <map>

namespace edip {
namespace {

constexpr qsizetype Unplaced = -1;

/// Which bytes of an area are given away.
class Room
{
public:
    Room(qsizetype start, qsizetype size)
        : m_size(size)
        , m_endsByStart{{0, start}}
    {}

    qsizetype end() const { return m_endsByStart.rbegin()->second; }

    /// False if some of it is taken. It may reach past the area, but not start there.
    bool take(qsizetype offset, qsizetype length)
    {
        const auto next = m_endsByStart.upper_bound(offset);
        if (offset < 0 || offset > std::max(m_size, end()) || std::prev(next)->second > offset
            || (next != m_endsByStart.end() && next->first < offset + length))
            return false;
        m_endsByStart[offset] = offset + length;
        return true;
    }

    /// The smallest gap that is large enough, or else the end.
    qsizetype takeAnywhere(qsizetype length)
    {
        qsizetype best = end();
        std::optional<qsizetype> bestSize;
        qsizetype gapStart = 0;
        for (const auto &[start, end] : m_endsByStart) {
            const qsizetype size = start - gapStart;
            if (size >= length && size < bestSize.value_or(size + 1)) {
                best = gapStart;
                bestSize = size;
            }
            gapStart = end;
        }
        take(best, length);
        return best;
    }

private:
    qsizetype m_size;
    std::map<qsizetype, qsizetype> m_endsByStart;
};

std::vector<qsizetype> appendPieces(QByteArray &area, const std::vector<Piece> &pieces)
{
    qsizetype total = area.size();
    for (const Piece &piece : pieces)
        total += piece.bytes.size();
    area.reserve(total);
    std::vector<qsizetype> offsets;
    for (const Piece &piece : pieces) {
        offsets.push_back(area.size());
        area += piece.bytes;
    }
    return offsets;
}

} // namespace

std::vector<qsizetype> placePieces(QByteArray &area, qsizetype start,
                                   const std::vector<Piece> &pieces,
                                   const std::vector<qsizetype> &formerOffsets)
{
    if (area.size() == start)
        return appendPieces(area, pieces);

    Room room(start, area.size());
    std::vector<qsizetype> offsets(pieces.size(), Unplaced);
    const auto placeEach = [&](const auto &choose) {
        for (std::size_t i = 0; i < pieces.size(); ++i)
            offsets[i] = offsets[i] == Unplaced ? choose(pieces[i]) : offsets[i];
    };
    const auto staysAt = [&](const Piece &piece, qsizetype offset) {
        return offset >= start && offset < area.size()
               && QByteArrayView(area).sliced(offset).startsWith(piece.bytes)
               && room.take(offset, piece.bytes.size());
    };
    placeEach([&](const Piece &piece) {
        const qsizetype offset = piece.formerOffset.value_or(Unplaced);
        return staysAt(piece, offset) ? offset : Unplaced;
    });
    placeEach([&](const Piece &piece) {
        for (const qsizetype offset : formerOffsets) {
            if (staysAt(piece, offset))
                return offset;
        }
        return Unplaced;
    });
    placeEach([&](const Piece &piece) {
        const qsizetype offset = piece.formerOffset.value_or(Unplaced);
        return room.take(offset, piece.bytes.size()) ? offset : Unplaced;
    });
    placeEach([&](const Piece &piece) { return room.takeAnywhere(piece.bytes.size()); });

    area = area.leftJustified(room.end(), '\xFF', true);
    for (std::size_t i = 0; i < pieces.size(); ++i)
        area.replace(offsets[i], pieces[i].bytes.size(), pieces[i].bytes);
    return offsets;
}

} // namespace edip
