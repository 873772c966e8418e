#pragma once

#include "compiler/report/Diagnostic.h"
#include "language/CodedText.h"

namespace edip {

/// Something that a build has learnt about a piece of source.
struct SourceNote {
    enum class Kind {
        Value, ///< Of an expression that is more than a name or a literal.
        Use,
        Definition,
        File,
    };

    Kind kind = Kind::Value;
    SourceLocation location;
    QString text; ///< The name of a constant, or the path of a file.
    int value = 0;
    std::optional<CodedText> string; ///< The value of a string constant.

    bool isConstant() const { return kind == Kind::Use || kind == Kind::Definition; }

    bool namesSameConstant(const SourceNote &other) const
    {
        return isConstant() && other.isConstant() && string.has_value() == other.string.has_value()
               && text.compare(other.text, Qt::CaseInsensitive) == 0;
    }

    bool operator==(const SourceNote &) const = default;
};

/// The notes of a build, in the order in which it has read the source.
class SourceIndex
{
public:
    /// A runaway include must not fill the memory.
    static constexpr std::size_t MaxNotes = 500000;

    void add(SourceNote note)
    {
        if (isComplete())
            m_notes.push_back(std::move(note));
    }

    /// Only if it hasRoomFor() them.
    void add(const std::vector<SourceNote> &notes)
    {
        m_notes.insert(m_notes.end(), notes.begin(), notes.end());
    }

    bool hasRoomFor(std::size_t count) const { return m_notes.size() + count < MaxNotes; }
    void reserve(std::size_t count) { m_notes.reserve(std::min(count, MaxNotes)); }
    bool isComplete() const { return hasRoomFor(0); }
    const std::vector<SourceNote> &notes() const { return m_notes; }

private:
    std::vector<SourceNote> m_notes;
};

} // namespace edip
