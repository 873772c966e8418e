#include "compiler/report/SourceIndex.h"

namespace edip {

void SourceIndex::add(SourceNote note)
{
    if (!isComplete())
        return;
    m_open.push_back(std::move(note));
    ++m_size;
}

void SourceIndex::add(Part part)
{
    if (!m_open.empty())
        closePart();
    m_size += part->size();
    m_parts.push_back(std::move(part));
}

SourceIndex::Part SourceIndex::closePart()
{
    return m_parts.emplace_back(
        std::make_shared<const std::vector<SourceNote>>(std::exchange(m_open, {})));
}

const std::vector<SourceNote> &SourceIndex::notes() const
{
    std::vector<SourceNote> &all = m_joined->notes;
    std::call_once(m_joined->once, [&] {
        all.reserve(m_size);
        for (const Part &part : m_parts)
            all.insert(all.end(), part->begin(), part->end());
        all.insert(all.end(), m_open.begin(), m_open.end());
    });
    return all;
}

std::span<const SourceNote> SourceIndex::notesBefore(ReadingPosition position) const
{
    return std::span(notes()).first(std::min(position.notes, m_size));
}

std::span<const SourceNote> SourceIndex::notesOfLine(const SourceLocation &line,
                                                     ReadingPosition position) const
{
    const std::span<const SourceNote> before = notesBefore(position);
    const auto other =
        std::find_if(before.rbegin(), before.rend(), [&line](const SourceNote &note) {
            return note.location.line != line.line || note.location.file != line.file;
        });
    return {other.base(), before.end()};
}

} // namespace edip
