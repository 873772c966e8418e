#include "compiler/image/Passages.h"

#include <unordered_map>

namespace edip {
namespace {

/// All but the constants that a passage depends on.
struct Circumstances {
    const Model *model = nullptr;
    TextMode textMode = TextMode::Vendor;
    QHash<int, CodeTable> codeTables;
    int codeTable = 0;
    CharactersByCode pinnedCodes;

    bool operator==(const Circumstances &) const = default;
};

struct Position {
    SourceLocation line;
    ReadingPosition readAt;
    qsizetype offset = 0; ///< In the macro.

    bool operator==(const Position &) const = default;
};

} // namespace

struct Passages::Passage {
    std::shared_ptr<const void> owner; ///< Of the lines, so that no others get their addresses.
    std::vector<const Statement *> lines;
    Circumstances circumstances;
    Symbols constants; ///< Those that it reads.

    Position position;
    SourceIndex::Part notes;
    MacroPart part;
};

struct PassageRecord {
    /// By their first line. Of a file that is included again, only the first.
    std::unordered_map<const Statement *, std::shared_ptr<const Passages::Passage>> passages;
};

namespace {

using Passage = Passages::Passage;

bool isPure(const Expression &expression)
{
    using enum Expression::Kind;
    const Expression *first = &expression;
    for (; first->kind == Binary; first = &first->operands[0]) {
        if (!isPure(first->operands[1]))
            return false;
    }
    const Expression::Kind kind = first->kind;
    return kind != Call && kind != StringCall && kind != Assignment && kind != PreStep
           && kind != PostStep && std::ranges::all_of(first->operands, isPure);
}

bool fitsInPassage(const Statement *line)
{
    return (line->kind == Statement::Kind::Command || line->kind == Statement::Kind::Empty)
           && !line->error && line->annotation.silencedWarnings.isEmpty()
           && std::ranges::all_of(line->arguments, isPure);
}

/// As far as it has the same lines as before, these need no second look.
std::size_t lengthOfPassage(Passages::Lines lines, const Passage *earlier)
{
    const auto known = earlier ? std::ranges::mismatch(lines, earlier->lines).in1 : lines.begin();
    return std::find_if_not(known, lines.end(), fitsInPassage) - lines.begin();
}

Circumstances circumstancesOf(const Model &model, const Symbols &symbols)
{
    return {&model, symbols.textMode, symbols.codeTables, symbols.codeTable, symbols.pinnedCodes};
}

/// With nothing assigned in a passage, each name has one value throughout.
Symbols constantsUsedIn(const std::vector<SourceNote> &notes, const Symbols &symbols)
{
    Symbols used;
    for (const SourceNote &note : notes) {
        if (note.kind == SourceNote::Kind::Use && note.string)
            used.strings.define(*symbols.strings.find(note.text));
        else if (note.kind == SourceNote::Kind::Use)
            used.numbers.define(*symbols.numbers.find(note.text));
    }
    return used;
}

Passage movedTo(Passage passage, const Position &position)
{
    const Position old = std::exchange(passage.position, position);
    const auto move = [&](SourceLocation &location) {
        location.file = position.line.file;
        location.line += position.line.line - old.line.line;
    };
    std::vector<SourceNote> notes = *passage.notes;
    for (SourceNote &note : notes)
        move(note.location);
    passage.notes = std::make_shared<const std::vector<SourceNote>>(std::move(notes));
    for (CommandSource &source : passage.part.commands) {
        move(source.location);
        source.readAt.notes += position.readAt.notes - old.readAt.notes;
        source.offset += position.offset - old.offset;
    }
    return passage;
}

} // namespace

Passages::Passages(const Symbols &symbols, SourceIndex &index, Reporter &reporter,
                   ImageBuilder &builder, std::shared_ptr<const PassageRecord> earlier)
    : m_symbols(symbols)
    , m_index(index)
    , m_reporter(reporter)
    , m_builder(builder)
    , m_earlier(earlier ? std::move(earlier) : std::make_shared<PassageRecord>())
    , m_record(std::make_shared<PassageRecord>())
{}

std::size_t Passages::compile(const Model &model, const SharedSource &source, Lines lines,
                              const std::function<void(std::size_t)> &evaluate)
{
    const std::optional<MacroEnd> start = m_builder.endOfOpenMacro();
    if (!start || lines.front()->kind != Statement::Kind::Command)
        return 0;
    const auto found = m_earlier->passages.find(lines.front());
    std::shared_ptr<const Passage> passage =
        found == m_earlier->passages.end() ? nullptr : found->second;
    lines = lines.first(lengthOfPassage(lines, passage.get()));
    if (lines.empty())
        return 0;

    const Circumstances circumstances = circumstancesOf(model, m_symbols);
    const Position position{m_reporter.locate({}), m_index.position(), start->offset};
    if (passage && std::ranges::equal(lines, passage->lines)
        && passage->circumstances == circumstances
        && m_symbols.numbers.includes(passage->constants.numbers)
        && m_symbols.strings.includes(passage->constants.strings)) {
        if (passage->position != position)
            passage = std::make_shared<const Passage>(movedTo(*passage, position));
        if (m_index.hasRoomFor(passage->notes->size()) && m_builder.addPart(passage->part)) {
            m_index.add(passage->notes);
            m_record->passages.try_emplace(lines.front(), passage);
            return lines.size();
        }
    }

    const qint64 findings = m_reporter.findingCount();
    m_index.closePart();
    evaluate(lines.size());
    if (m_reporter.findingCount() > findings || !m_index.isComplete()
        || m_symbols.pinnedCodes != circumstances.pinnedCodes
        || m_record->passages.contains(lines.front()))
        return lines.size();
    const SourceIndex::Part notes = m_index.closePart();
    m_record->passages[lines.front()] =
        std::make_shared<const Passage>(Passage{source->store,
                                                {lines.begin(), lines.end()},
                                                circumstances,
                                                constantsUsedIn(*notes, m_symbols),
                                                position,
                                                notes,
                                                m_builder.partFrom(*start)});
    return lines.size();
}

} // namespace edip
