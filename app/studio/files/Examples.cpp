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

Result<QString> installExample(const Example &example, const QString &folder)
{
    const QDir source = QFileInfo(example.mainFile).dir();
    std::vector<OutputFile> files;
    for (QDirIterator each(source.path(), QDir::Files, QDirIterator::Subdirectories);
         each.hasNext();) {
        const QString path = each.next();
        files.push_back({source.relativeFilePath(path), *readFile(path)});
    }
    for (int number = 1;; ++number) {
        const QDir target(folder + '/' + example.name
                          + (number == 1 ? QString() : ' ' + QString::number(number)));
        const auto isThere = [&target](const OutputFile &file) { return target.exists(file.path); };
        if (!target.exists()) {
            if (const Status written = writeWithoutReplacing(files, target.path()); !written)
                return Failure{QDir::toNativeSeparators(target.path() + '/') + written.message()};
        } else if (!std::ranges::all_of(files, isThere)) {
            continue;
        }
        return target.filePath(QFileInfo(example.mainFile).fileName());
    }
}

} // namespace edip
