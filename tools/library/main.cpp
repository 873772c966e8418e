// make-library RESOURCES OUT TYPEFACE...: completes the stock library and writes it, with
// library.qrc, to OUT.

#include "formats/Files.h"
#include "library/Library.h"

#include <QCoreApplication>
#include <QDebug>
#include <QDirIterator>

using namespace edip;

namespace {

Status makeLibrary(const QDir &resources, const QDir &target, const QStringList &typefaces)
{
    library::Files files;
    const QDir source(resources.filePath("library"));
    for (QDirIterator each(source.path(), QDir::Files, QDirIterator::Subdirectories);
         each.hasNext();) {
        const QString path = each.next();
        files[source.relativeFilePath(path)] = *readFile(path);
    }
    files["Fonts/8x8.FXT"] = *readFile(resources.filePath("rom/terminal8x8.fxt"));
    if (Status added =
            library::addFonts(QString::fromUtf8(files.take("fonts.txt")), typefaces, files);
        !added)
        return added;
    library::addPatterns(files);
    library::addBorders(files);
    library::addKeyPictures(files);

    files["library.qrc"] = "<RCC><qresource prefix=\"/library\">\n<file>"
                           + files.keys().join("</file>\n<file>").toUtf8()
                           + "</file>\n</qresource></RCC>\n";
    for (auto file = files.begin(); file != files.end(); ++file) {
        if (Status written = writeFileAndFolders(target.filePath(file.key()), *file); !written)
            return written;
    }
    return Done{};
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    const Status made = arguments.size() > 3
                            ? makeLibrary(arguments[1], arguments[2], arguments.sliced(3))
                            : Failure{"usage: make-library RESOURCES OUT TYPEFACE..."};
    if (!made)
        qCritical().noquote() << "make-library:" << made.message();
    return made ? 0 : 1;
}
