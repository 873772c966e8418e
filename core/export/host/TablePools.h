#pragma once

#include "device/Bytes.h"
#include "export/host/RuntimeTables.h"

namespace edip {

using Byte = std::uint8_t;
using Word = std::uint16_t;

inline QByteArray counted(const QByteArray &bytes)
{
    return bytesOf({int(bytes.size())}) + bytes;
}

/// Adds runs of rows to a table, each run once.
template <typename Row>
class RowPool
{
public:
    explicit RowPool(std::vector<Row> &table)
        : m_table(table)
    {}

    /// Returns where it starts.
    Word add(const std::vector<Row> &run)
    {
        QList<qint64> key;
        for (const Row &row : run)
            key += fieldsOf(row);
        const auto [known, isNew] = m_starts.try_emplace(key, m_table.size());
        if (isNew)
            m_table.insert(m_table.end(), run.begin(), run.end());
        return Word(known->second);
    }

private:
    std::vector<Row> &m_table;
    std::map<QList<qint64>, std::size_t> m_starts;
};

/// The same for runs of bytes.
class BytePool
{
public:
    explicit BytePool(QByteArray &table)
        : m_table(table)
    {}

    Word add(const QByteArray &run)
    {
        const auto [known, isNew] = m_starts.try_emplace(run, m_table.size());
        if (isNew)
            m_table += run;
        return Word(known->second);
    }

private:
    QByteArray &m_table;
    std::map<QByteArray, qsizetype> m_starts;
};

} // namespace edip
