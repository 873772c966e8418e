#include "LargeProject.h"

#include "formats/Files.h"

#include <QDateTime>
#include <QDir>
#include <QImage>
#include <QRandomGenerator>

namespace edip {
namespace {

QImage photograph(QSize size, quint32 seed)
{
    QRandomGenerator random(seed);
    QImage image(size, QImage::Format_RGB32);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x)
            image.setPixel(
                x, y,
                qRgb(x / 2 + random.bounded(40), y / 2 + random.bounded(40), random.bounded(255)));
    }
    return image;
}

QStringList smoothFonts()
{
    QStringList lines;
    for (const int height : {24, 14, 17, 20, 28, 36, 48, 64}) {
        lines += QString("Font: %1, <Typefaces/Inter-Regular.otf>, %2, $FFFFFF, 0, "
                         "<Typefaces/wqy-microhei.ttc>")
                     .arg(9 + lines.size())
                     .arg(height);
    }
    QString letters;
    for (char16_t letter = u'Ѐ'; letters.size() < 90; ++letter)
        letters += QChar(letter);
    return lines << "Characters: \"" + letters + '"';
}

} // namespace

LargeProject::LargeProject(Size size)
{
    QDir().mkpath(pathOf({}));
    QStringList lines = {"eDIPTFT70-A", "Include <default_constant.kmi>",
                         "Include <default_font.kmi>", "Include <default_border.kmi>",
                         "Margin = 8"};
    for (int number = 1; number <= size.pictures; ++number) {
        QFile file(pathOf(QString("photo%1.png").arg(number)));
        photograph(size.pictureSize, number).save(&file, "png");
        file.flush();
        file.setFileTime(QDateTime::currentDateTime().addDays(-1), QFile::FileModificationTime);
        lines += QString("Picture: %1[%2], <photo%3.png>")
                     .arg(number % 256)
                     .arg(number / 256)
                     .arg(number);
    }
    lines += {"PowerOnMacro:", "#TA", "#MN 0", "#GP 700,10"};
    if (size.hasSmoothFonts) {
        lines.insert(1, "Unicode: 1");
        lines += smoothFonts() + QStringList{"#ZF 9", "#ZL 700,400,\"x\""};
    }
    for (int screen = 0; lines.size() < size.lines; ++screen) {
        lines += {QString("Macro: %1[%2]").arg(screen % 256).arg(screen / 256), "    #AL 0,0",
                  "    #DL", QString("    #UI 390,100, %1").arg(1 + screen % size.pictures)};
        for (int row = 0; row < size.rows; ++row) {
            const QString y = QString("Margin+%1*19").arg(row % 24);
            const int left = 310 * (row / 24);
            lines += {"    #FZ WHITE,BLACK   ; the row's name", "    #ZF CHICAGO14",
                      QString("    #ZL %3,%1, \"Value %2\"")
                          .arg(y)
                          .arg(row)
                          .arg(left == 0 ? "Margin" : QString::number(left)),
                      QString("    #AT %3,%1, %4,%1+17, %2,0, \"CChange\"")
                          .arg(y)
                          .arg(row + 1)
                          .arg(std::min(left + 200, 700))
                          .arg(std::min(left + 299, 799))};
        }
    }
    *writeFile(mainFile(), lines.join('\n').toUtf8());
}

} // namespace edip
