#include "compiler/sources/ParseCache.h"

#include "language/Parser.h"

namespace edip {

std::shared_ptr<const ParsedSource> ParseCache::parse(const QString &path, const QString &text,
                                                      const QList<QStringView> &lines)
{
    const std::scoped_lock lock(m_mutex);
    const Entry none;
    const Entry *kept = m_entries.object(path);
    const Entry &old = kept ? *kept : none;
    const qsizetype sameAtStart = std::ranges::mismatch(lines, old.lines).in1 - lines.begin();
    if (sameAtStart == lines.size() && sameAtStart == old.lines.size())
        return old.source;

    auto source = std::make_shared<ParsedSource>();
    source->reserve(lines.size());
    const qsizetype growth = lines.size() - old.lines.size();
    for (qsizetype i = 0; i < lines.size(); ++i) {
        const qsizetype before = i < sameAtStart ? i : i - growth;
        const bool isKnown = i < sameAtStart || (before >= 0 && old.lines[before] == lines[i]);
        source->push_back(isKnown ? (*old.source)[before]
                                  : std::make_shared<const Statement>(parseLine(lines[i])));
    }
    m_entries.insert(path, new Entry{text, lines, source}, lines.size());
    return source;
}

} // namespace edip
