#include "export/KeptCopy.h"

#include "compiler/sources/FileLocator.h"
#include "device/Tr.h"
#include "formats/Files.h"

#include <QFileInfo>

namespace edip {

QByteArray contentsOrNothing(const QString &path)
{
    const Result<QByteArray> bytes = QFileInfo(path).isFile() ? readFile(path) : Failure();
    return bytes ? *bytes : QByteArray();
}

Result<QString> keepCopy(const QString &path, const QString &mark)
{
    const QFileInfo original(path);
    if (!original.isFile() || original.size() == 0)
        return QString();
    const Result<QByteArray> contents = readFile(path);
    const auto nameOfCopy = [&](int number) {
        QStringList parts = {original.completeBaseName(),
                             number == 1 ? mark : mark + '-' + QString::number(number)};
        if (!original.suffix().isEmpty())
            parts.append(original.suffix());
        return joinPath(original.path(), parts.join('.'));
    };
    QString copy = nameOfCopy(1);
    for (int number = 2;
         contents && QFileInfo::exists(copy) && contentsOrNothing(copy) != *contents;)
        copy = nameOfCopy(number++);

    if (const Status kept = contents ? writeFile(copy, *contents) : contents.failure(); !kept) {
        return Failure{Tr::tr("this file is not known to be from eDIP Studio, and a copy of it "
                              "cannot be kept: %1")
                           .arg(kept.message())};
    }
    return Tr::tr("the earlier file is not known to be from eDIP Studio, and is kept as %1")
        .arg(QFileInfo(copy).fileName());
}

} // namespace edip
