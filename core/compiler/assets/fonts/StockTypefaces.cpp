#include "compiler/assets/fonts/StockTypefaces.h"

#include "compiler/sources/StockLibrary.h"

#include <QDir>
#include <QResource>

#include <mutex>

namespace edip {

Result<Typeface> openStockTypeface(const QString &name)
{
    // They are stored uncompressed, so this copies nothing.
    return Typeface::fromBytes(QResource(stockTypefaceFolder() + '/' + name).uncompressedData());
}

QStringList fallbackTypefaces(TypefaceStyle style)
{
    return {style.isBold ? "DejaVuSans-Bold.ttf" : "DejaVuSans.ttf", "wqy-microhei.ttc"};
}

QString stockTypefaceWith(char32_t character)
{
    static std::mutex mutex;
    static std::map<QString, Typeface> opened;
    const std::scoped_lock lock(mutex);
    for (const QString &name : fallbackTypefaces()) {
        if (!opened.contains(name))
            opened.emplace(name, *openStockTypeface(name));
        if (opened.at(name).hasGlyph(character))
            return name;
    }
    return {};
}

std::optional<Typeface> stockTypefaceForScript(const Cluster &cluster, bool isBold)
{
    QStringList names =
        QDir(stockTypefaceFolder()).entryList({"NotoSans*-Regular.ttf"}, QDir::Files, QDir::Name);
    if (isBold)
        names =
            QDir(stockTypefaceFolder()).entryList({"NotoSans*-Bold.ttf"}, QDir::Files, QDir::Name)
            + names;
    for (const QString &name : std::as_const(names)) {
        if (const Result<Typeface> face = openStockTypeface(name); face->hasGlyphs(cluster))
            return *face;
    }
    return std::nullopt;
}

} // namespace edip
