#include "compiler/assets/ImportLog.h"

#include "compiler/sources/StockLibrary.h"
#include "device/Tr.h"
#include "formats/flash/StoredImages.h"
#include "formats/fonts/TerminalFont.h"
#include "formats/pictures/PictureFile.h"

#include <QPainter>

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

QImage drawOverview(const ImageSet &images)
{
    constexpr int Gap = 4;
    const Font &digits = terminalFont(allModels().front());
    const QSize digit = digits.size();
    const QSize cell(std::max(images.size().width(), 3 * digit.width()) + Gap,
                     images.size().height() + digit.height() + 2 * Gap);
    const int count = static_cast<int>(images.frames.size());
    const int columns = std::min(count, 16);

    QImage sheet(columns * cell.width() + Gap,
                 (count + columns - 1) / columns * cell.height() + Gap, QImage::Format_RGB32);
    sheet.fill(Qt::lightGray);
    QPainter painter(&sheet);
    for (int i = 0; i < count; ++i) {
        const QPoint corner(Gap + i % columns * cell.width(), Gap + i / columns * cell.height());
        QPoint pen = corner;
        for (const char character : QByteArray::number(images.firstNumber + i)) {
            ImageSet ink{.transparent = 0};
            painter.drawImage(pen, frameToImage(ink, *digits.frame(character)));
            pen.rx() += digit.width();
        }
        if (const Frame *frame = images.frame(images.firstNumber + i))
            painter.drawImage(corner + QPoint(0, digit.height() + Gap / 2),
                              frameToImage(images, *frame));
    }
    return sheet;
}

QString listWidths(const Font &font, int columns)
{
    QString text;
    int listed = 0;
    for (int code = font.firstNumber; code <= font.lastNumber(); ++code) {
        if (const Frame *glyph = font.frame(code)) {
            text += listed++ % columns == 0 ? "\n    " : "  ";
            text += QString::asprintf("%3d:'%c'=%3d", code, code >= ' ' && code <= '~' ? code : '.',
                                      glyph->pixels.width());
        }
    }
    return text.mid(1);
}

} // namespace edip
