#pragma once

#include "device/Result.h"
#include "language/Syntax.h"

#include <QCache>

#include <deque>
#include <memory>
#include <mutex>

namespace edip {

struct ParsedSource {
    QString text;
    std::vector<qsizetype> lineStarts;

    /// One for each line. Builds share those of the lines that have not changed.
    std::vector<const Statement *> lines;

    /// Owns them, and those of the file's earlier texts. Only the ParseCache may touch it.
    std::shared_ptr<std::deque<Statement>> store;
};

using SharedSource = std::shared_ptr<const ParsedSource>;

/// Keeps the last parse of each file, so that after an edit only the changed lines are parsed.
/// Builds in several threads may share one.
class ParseCache
{
public:
    /// Fails for what is no text, or too large.
    Result<SharedSource> parse(const QString &path, const QByteArray &bytes);

private:
    struct Entry {
        QByteArray bytes;
        SharedSource source;
    };

    static constexpr qsizetype MaxLines = 500000;

    std::mutex m_mutex;
    QCache<QString, Entry> m_entries{MaxLines};
};

} // namespace edip
