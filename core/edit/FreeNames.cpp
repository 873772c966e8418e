#include "edit/FreeNames.h"

#include <QRegularExpression>

namespace edip {

QString FreeNames::take(const QString &stem, const QString &ending)
{
    int &count = m_counts[(stem + ' ' + ending).toUpper()];
    QString name;
    do {
        name = stem + (++count > 1 ? QString::number(count) : QString()) + ending;
    } while (m_build.symbols.numbers.find(name) || m_taken.contains(name.toUpper()));
    m_taken.insert(name.toUpper());
    return name;
}

QString numberedName(const CompileResult &build, const QString &stem)
{
    int count = 1;
    while (build.symbols.numbers.find(stem + QString::number(count)))
        ++count;
    return stem + QString::number(count);
}

bool isNumberedName(const QString &name, const QString &stem)
{
    static const QRegularExpression digits("^\\d+$");
    return name.startsWith(stem, Qt::CaseInsensitive) && name.sliced(stem.size()).contains(digits);
}

} // namespace edip
