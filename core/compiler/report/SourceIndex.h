#pragma once

#include "compiler/report/Diagnostic.h"
#include "language/CodedText.h"

#include <memory>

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

/// The notes of a build, in the order in which it has read the source. They come in parts, which
/// builds share, and are joined only when someone asks.
class SourceIndex
{
public:
    using Part = std::shared_ptr<const std::vector<SourceNote>>;

    /// A runaway include must not fill the memory.
    static constexpr std::size_t MaxNotes = 500000;

    void add(SourceNote note);

    /// Only if it hasRoomFor() them.
    void add(Part part);

    /// The notes that were added one by one since the last part.
    Part closePart();

    std::size_t size() const { return m_size; }
    bool hasRoomFor(std::size_t count) const { return m_size + count < MaxNotes; }
    bool isComplete() const { return hasRoomFor(0); }

    /// Nothing may be added afterwards. Any thread may ask.
    const std::vector<SourceNote> &notes() const;

private:
    struct Joined;
    static std::shared_ptr<Joined> makeJoined();

    std::vector<Part> m_parts;
    std::vector<SourceNote> m_open;
    std::size_t m_size = 0;
    std::shared_ptr<Joined> m_joined = makeJoined();
};

} // namespace edip
