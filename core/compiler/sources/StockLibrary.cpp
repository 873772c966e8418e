#include "compiler/sources/StockLibrary.h"

#include "device/Tr.h"

#include <QDir>

// Outside the namespace, as Qt requires. Naming the resource keeps the linker from dropping it.
static void linkLibraryResource()
{
    Q_INIT_RESOURCE(library);
    Q_INIT_RESOURCE(typefaces);
}

namespace edip {

QString stockLibraryFolder()
{
    static const QString folder = (linkLibraryResource(), ":/library");
    return folder;
}

bool isStockFile(const QString &path)
{
    static const QString start = stockLibraryFolder() + '/';
    return path.startsWith(start);
}

QString stockTypefaceFolder()
{
    return stockLibraryFolder() + "/Typefaces";
}

bool isStandIn(const QString &path)
{
    static const QString typefaces = stockTypefaceFolder() + '/';
    return isStockFile(path) && !path.startsWith(typefaces);
}

QString describeFile(const QString &path)
{
    if (!isStockFile(path))
        return QDir::toNativeSeparators(path);
    return (isStandIn(path) ? Tr::tr("%1 (a stand-in from the stock library)")
                            : Tr::tr("%1 (from the stock library)"))
        .arg(QFileInfo(path).fileName());
}

QString deliveredProject(const Model &model)
{
    return stockLibraryFolder() + '/' + model.name + "/delivered.kmc";
}

} // namespace edip
