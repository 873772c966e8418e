#pragma once

#include "compiler/report/Diagnostic.h"
#include "language/CodedText.h"

#include <memory>
#include <mutex>
#include <span>

namespace edip {

/// Something that a build has learnt about a piece of source.
struct SourceNote {
    enum class Kind {
        Result, ///< Of an expression that is more than a name or a literal.
        Use,
        Definition,
        File,
        ValueUse, ///< The names of `Value:` lines are apart from those of constants.
        ValueDefinition,
        PartUse, ///< So are those of parts. A placing begins and ends with its part's definition.
        PartDefinition,
        ParameterUse, ///< In a part. Its value is the parameter's place in the `Part:` line.
        CodeName,     ///< In a part, of a key's code that has no constant.
    };

    Kind kind = Kind::Result;
    SourceLocation location;
    QString text; ///< The name of a constant or a value, or the path of a file.
    int value = 0;
    std::optional<CodedText> string; ///< The value of a string constant.

    bool isConstant() const { return kind == Kind::Use || kind == Kind::Definition; }

    bool namesValue() const { return kind == Kind::ValueUse || kind == Kind::ValueDefinition; }
    bool namesPart() const { return kind == Kind::PartUse || kind == Kind::PartDefinition; }
    bool isDefinition() const
    {
        return isName() && kind != Kind::Use && kind != Kind::ValueUse && kind != Kind::PartUse;
    }
    bool isName() const { return isConstant() || namesValue() || namesPart(); }

    /// Whether both name one constant, one value or one part.
    bool namesSame(const SourceNote &other) const
    {
        return isName() && other.isName() && namesValue() == other.namesValue()
               && namesPart() == other.namesPart() && string.has_value() == other.string.has_value()
               && text.compare(other.text, Qt::CaseInsensitive) == 0;
    }

    bool operator==(const SourceNote &) const = default;
};

/// A point in the order in which a build reads the source. Constants can get new values, so what a
/// name means depends on it.
struct ReadingPosition {
    std::size_t notes = 0; ///< How many the source index has by then.

    /// After the project's last line.
    static constexpr ReadingPosition end() { return {std::numeric_limits<std::size_t>::max()}; }

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the 0 of the comparison.
    auto operator<=>(const ReadingPosition &) const = default;
};

/// The notes of a build, in the order in which it has read the source. They come in parts, which
/// builds share, and are joined only when someone asks.
class SourceIndex
{
public:
    using Part = std::shared_ptr<const std::vector<SourceNote>>;

    void add(SourceNote note);

    /// Only if it hasRoomFor() them.
    void add(Part part);

    /// The notes that were added one by one since the last part.
    Part closePart();

    ReadingPosition position() const { return {m_size}; }
    bool hasRoomFor(std::size_t count) const { return m_size + count < MaxNotes; }
    bool isComplete() const { return hasRoomFor(0); }

    /// Nothing may be added afterwards. Any thread may ask.
    const std::vector<SourceNote> &notes() const;
    std::span<const SourceNote> notesBefore(ReadingPosition position) const;

    /// Those of the line that was read just before `position`.
    std::span<const SourceNote> notesOfLine(const SourceLocation &line,
                                            ReadingPosition position) const;

    /// Just after one of the notes().
    ReadingPosition positionAfter(const SourceNote &note) const
    {
        return {std::size_t(&note - notes().data()) + 1};
    }

private:
    /// A runaway include must not fill the memory.
    static constexpr std::size_t MaxNotes = 500000;

    struct Joined {
        std::once_flag once;
        std::vector<SourceNote> notes;
    };

    std::vector<Part> m_parts;
    std::vector<SourceNote> m_open;
    std::size_t m_size = 0;
    std::shared_ptr<Joined> m_joined = std::make_shared<Joined>();
};

} // namespace edip
