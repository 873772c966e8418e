#include "export/host/DriverText.h"

#include "export/host/CText.h"

namespace edip {

void DriverProject::addFunction(const QString &comment, const QString &signature,
                                const QString &body)
{
    header += '\n' + (comment.isEmpty() ? "" : "/// " + comment + '\n') + signature + ";\n";
    source += '\n' + signature + "\n{\n" + body + "}\n";
}

QString EnumText::add(const QString &name, int value, const QString &remark)
{
    constexpr int LongestName = 40;
    const QString spelt = camelCase(name).left(LongestName);
    const QString stem = m_type + (spelt.isEmpty() ? QString::number(value) : spelt);
    QString identifier = stem;
    for (int count = 2; m_values.value(identifier, value) != value; ++count)
        identifier = stem + '_' + QString::number(count);
    if (!m_values.contains(identifier)) {
        const QString note = (spelt.isEmpty() ? name + ' ' + remark : remark).trimmed();
        m_values.insert(identifier, value);
        m_members += "    " + identifier + " = " + QString::number(value) + ','
                     + (note.isEmpty() ? "" : ' ' + cComment(note)) + '\n';
    }
    return identifier;
}

QString EnumText::text() const
{
    return isEmpty() ? QString()
                     : "\n/// " + m_comment + "\ntypedef enum " + m_type + " {\n" + m_members + "} "
                           + m_type + ";\n";
}

QString romTable(const QString &type, const QString &name, const QString &rows)
{
    return "\nstatic const " + type + ' ' + name + "[] EDIPDRV_ROM = {\n" + rows + "};\n";
}

QString byteRows(const QByteArray &bytes)
{
    constexpr int BytesInARow = 16;
    QString rows;
    for (qsizetype offset = 0; offset < bytes.size(); offset += BytesInARow)
        rows += tableRow(bytes.mid(offset, BytesInARow));
    return rows;
}

QString tableRow(const QByteArray &bytes, const QString &remark)
{
    return "    " + cBytes(bytes) + (remark.isEmpty() ? "" : ' ' + cComment(remark)) + '\n';
}

} // namespace edip
