#pragma once

#include "language/Syntax.h"

#include <QCache>

#include <memory>
#include <mutex>

namespace edip {

/// One statement for each line. Builds share those of the lines that have not changed.
using ParsedSource = std::vector<std::shared_ptr<const Statement>>;

/// Keeps the last parse of each file, so that after an edit only the changed lines are parsed.
/// Builds in several threads may share one.
class ParseCache
{
public:
    /// `lines` point into `text`.
    std::shared_ptr<const ParsedSource> parse(const QString &path, const QString &text,
                                              const QList<QStringView> &lines);

private:
    struct Entry {
        QString text;
        QList<QStringView> lines;
        std::shared_ptr<const ParsedSource> source;
    };

    static constexpr qsizetype MaxLines = 500000;

    std::mutex m_mutex;
    QCache<QString, Entry> m_entries{MaxLines};
};

} // namespace edip
