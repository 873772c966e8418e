#include "export/host/CText.h"

#include "device/Bytes.h"

#include <QRegularExpression>

namespace edip {

/// A question mark could start a trigraph.
QString cString(const QByteArray &bytes)
{
    QString text = "\"";
    for (const char byte : bytes) {
        const bool isPlain = byte >= ' ' && byte <= '~' && !QByteArray("\"\\?").contains(byte);
        text += isPlain ? QString(byte) : QString("\\%1").arg(uchar(byte), 3, 8, QChar('0'));
    }
    return text + '"';
}

QString cBytes(QByteArrayView bytes)
{
    return bytes.isEmpty() ? QString()
                           : "0x" + hexText(bytes.toByteArray()).replace(' ', ", 0x") + ',';
}

/// Compilers also warn of trigraphs and of marks that change the direction of writing.
QString cComment(const QString &text)
{
    static const QRegularExpression unseen(R"([\p{C}\p{Z}]+)");
    static const QRegularExpression withinMark(R"((?<=\*)(?=/)|(?<=/)(?=\*)|(?<=\?)(?=\?))");
    return "/* " + QString(text).replace(unseen, " ").replace(withinMark, " ").trimmed() + " */";
}

QString camelCase(const QString &name)
{
    static const QRegularExpression others("[^A-Za-z0-9]+");
    static const QRegularExpression accents(R"(\p{M})");
    static const QRegularExpression foreignLetter(R"((?![A-Za-z])\p{L})");
    QString spelt = name;
    spelt.replace(u'ä', "ae").replace(u'ö', "oe").replace(u'ü', "ue").replace(u'ß', "ss");
    spelt.replace(u'Ä', "Ae").replace(u'Ö', "Oe").replace(u'Ü', "Ue");
    spelt = spelt.normalized(QString::NormalizationForm_D).remove(accents);
    if (spelt.contains(foreignLetter))
        return {};
    QString joined;
    for (const QString &word : spelt.split(others, Qt::SkipEmptyParts))
        joined += word.front().toUpper() + word.sliced(1);
    return joined;
}

} // namespace edip
