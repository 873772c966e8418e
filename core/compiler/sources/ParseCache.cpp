#include "compiler/sources/ParseCache.h"

#include "device/Tr.h"
#include "formats/TextFile.h"
#include "language/Parser.h"

#include <cstring>
#include <span>

namespace edip {
namespace {

constexpr qsizetype MaxSourceBytes = 4 * 1024 * 1024;
constexpr qsizetype MaxSourceLines = 200000;

/// With its line end.
QStringView lineOf(const ParsedSource &source, qsizetype index)
{
    const qsizetype start = source.lineStarts[index];
    return index + 1 < std::ssize(source.lineStarts)
               ? QStringView(source.text).sliced(start, source.lineStarts[index + 1] - start)
               : QStringView(source.text).sliced(start);
}

/// How many lines lie well inside the start and the end that the two texts have in common. A line
/// next to a change is left out, since CR and LF may have met there.
std::pair<qsizetype, qsizetype> linesInCommon(const ParsedSource &old, QStringView text)
{
    constexpr qsizetype Step = 256;
    const QStringView before = old.text;
    const qsizetype most = std::min(before.size(), text.size());
    qsizetype head = 0;
    const auto areSame = [](QStringView one, QStringView other) {
        return std::memcmp(one.data(), other.data(), Step * sizeof(QChar)) == 0;
    };
    while (head + Step <= most && areSame(before.sliced(head), text.sliced(head)))
        head += Step;
    qsizetype tail = 0;
    while (head + tail + Step <= most && areSame(before.last(tail + Step), text.last(tail + Step)))
        tail += Step;
    const std::vector<qsizetype> &starts = old.lineStarts;
    return {std::max<qsizetype>(std::ranges::lower_bound(starts, head) - starts.begin() - 1, 0),
            starts.end() - std::ranges::upper_bound(starts, before.size() - tail)};
}

/// None if it has too many lines.
std::optional<ParsedSource> parseAfter(const ParsedSource &old, const QString &text)
{
    const auto [head, tail] = linesInCommon(old, text);
    const qsizetype growth = text.size() - old.text.size();
    const qsizetype start = head > 0 ? old.lineStarts[head] : 0;
    const qsizetype end = tail > 0 ? *(old.lineStarts.end() - tail) + growth : text.size();
    QList<QStringView> between = splitLines(QStringView(text).sliced(start, end - start));
    if (tail > 0)
        between.removeLast();
    const qsizetype count = head + between.size() + tail;
    if (count > MaxSourceLines)
        return std::nullopt;

    ParsedSource source{text, old.lineStarts, old.lines, old.store};
    source.lineStarts.resize(head);
    for (const QStringView line : std::as_const(between))
        source.lineStarts.push_back(line.utf16() - QStringView(text).utf16());
    for (const qsizetype each : std::span(old.lineStarts).last(tail))
        source.lineStarts.push_back(each + growth);

    source.lines.resize(head);
    for (const QStringView line : std::as_const(between)) {
        const qsizetype index = std::ssize(source.lines);
        const auto wasAt = [&](qsizetype before) {
            return before >= 0 && before < std::ssize(old.lines)
                   && lineOf(old, before) == lineOf(source, index);
        };
        const qsizetype shifted = index + std::ssize(old.lines) - count;
        source.lines.push_back(wasAt(index)     ? old.lines[index]
                               : wasAt(shifted) ? old.lines[shifted]
                                                : &source.store->emplace_back(parseLine(line)));
    }
    source.lines.insert(source.lines.end(), old.lines.end() - tail, old.lines.end());
    return source;
}

} // namespace

Result<SharedSource> ParseCache::parse(const QString &path, const QByteArray &bytes)
{
    const std::scoped_lock lock(m_mutex);
    const Entry *kept = m_entries.object(path);
    if (kept && kept->bytes == bytes)
        return kept->source;
    if (bytes.size() > MaxSourceBytes)
        return Failure{Tr::tr("a source file may have at most %1 MB").arg(MaxSourceBytes >> 20)};
    const QString text = decodeText(bytes).text;
    if (bytes.contains('\0') && text.contains(QChar::Null)) // Bytes are quicker to search.
        return Failure{Tr::tr("this is not a text file")};

    // Starting over frees the statements of lines that are gone.
    constexpr std::size_t MostStale = 500;
    const ParsedSource none{.store = std::make_shared<std::deque<Statement>>()};
    const bool goesOn =
        kept && kept->source->store->size() < 2 * kept->source->lines.size() + MostStale;
    std::optional<ParsedSource> parsed = parseAfter(goesOn ? *kept->source : none, text);
    if (!parsed)
        return Failure{Tr::tr("a source file may have at most %1 lines").arg(MaxSourceLines)};
    const SharedSource source = std::make_shared<const ParsedSource>(std::move(*parsed));
    m_entries.insert(path, new Entry{bytes, source}, std::ssize(source->lines));
    return source;
}

} // namespace edip
