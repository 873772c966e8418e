#include "compiler/assets/ImportLog.h"

#include "compiler/assets/Overview.h"
#include "compiler/sources/StockLibrary.h"
#include "device/Tr.h"
#include "formats/flash/StoredImages.h"

namespace edip {
namespace {

QString describeOrigin(const AssetOrigin &origin)
{
    QStringList names = origin.names;
    for (QString &name : names) {
        if (origin.kind == AssetOrigin::Kind::Files)
            name = describeFile(name);
        else if (origin.kind == AssetOrigin::Kind::RescuedFile)
            name = Tr::tr("%1, rescued from a display").arg(name);
    }
    return names.join(", ");
}

} // namespace

QStringList describeImports(const std::vector<LoggedImport> &imports)
{
    QStringList lines;
    for (const LoggedImport &each : imports) {
        const Asset &asset = *each.asset;
        lines.append(Tr::tr("%1 from %2").arg(describe(each.key), describeOrigin(each.origin)));
        lines.append("    "
                     + Tr::tr("%1, %n bytes", nullptr, int(asset.stored.size()))
                           .arg(describeImages(each.key.kind, asset.images)));
        if (each.key.kind == ObjectKind::Font && each.widthColumns > 0)
            lines.append(listWidths(asset.images, each.widthColumns));
        if (each.isFitted && asset.legend.certainty != FontLegend::Certainty::Certain)
            lines.append("    " + Tr::tr("read in the code page %1").arg(asset.legend.codePage));
    }
    return lines;
}

} // namespace edip
