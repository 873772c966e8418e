#include "studio/files/Examples.h"

#include "formats/Files.h"

#include <QDirIterator>
#include <QStandardPaths>

namespace edip {

QString usualProjectsFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/eDIP Studio";
}

std::vector<Example> examples()
{
    std::vector<Example> all;
    for (const QString &name : QDir(":/examples").entryList(QDir::Dirs, QDir::Name))
        all.push_back({name, QString(":/examples/%1/%1.kmc").arg(name)});
    return all;
}

Result<QString> installExample(const Example &example)
{
    const QDir source = QFileInfo(example.mainFile).dir();
    const QDir target(usualProjectsFolder() + '/' + example.name);
    for (QDirIterator files(source.path(), QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();) {
        const QString from = files.next();
        const QString to = target.filePath(source.relativeFilePath(from));
        if (QFileInfo::exists(to))
            continue;
        if (const Status written = writeFileAndFolders(to, *readFile(from)); !written)
            return Failure{QDir::toNativeSeparators(to) + ": " + written.message()};
    }
    return target.filePath(QFileInfo(example.mainFile).fileName());
}

} // namespace edip
