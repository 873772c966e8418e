#include "device/Bytes.h"
#include "device/CommandTable.h"
#include "formats/TextFile.h"
#include "formats/fonts/Fh7.h"
#include "formats/fonts/Fxt.h"
#include "formats/pictures/Blh.h"
#include "formats/pictures/PictureFile.h"
#include "support/Helpers.h"
#include "support/Programs.h"
#include "support/Suite.h"

#include <QDir>
#include <QRegularExpression>

using namespace edip;
using namespace edip::test;

namespace {

QString cnc(const QString &name)
{
    return sharedPath("samples/cnc-edip240/" + name);
}

/// From the last mention of `start`, which passes over the table of contents.
QString manualText(const QString &start, const QString &end)
{
    const QString manual =
        QString::fromUtf8(contentsOf(sharedPath("manuals/eDIP240-compiler-manual.txt")));
    const qsizetype from = manual.lastIndexOf(start);
    return manual.mid(from, manual.indexOf(end, from) - from);
}

QStringList matches(const QString &text, const QString &pattern)
{
    QStringList found;
    for (const QRegularExpressionMatch &match : QRegularExpression(pattern).globalMatch(text))
        found.append(match.captured(1));
    return found;
}

} // namespace

/// Holds our results against the manuals and the files of the vendor's compiler, read in place.
class VendorTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { EDIP_NEEDS_SHARED(); }

    void buildsTheCncProjectByteForByte()
    {
        QTemporaryDir folder;
        QCOMPARE(runEdip({"build", cnc("Technikerarbeit2012.kmc"), "-o", folder.filePath("a.eep")})
                     .exitCode,
                 0);
        QCOMPARE(contentsOf(folder.filePath("a.eep")), contentsOf(cnc("Technikerarbeit2012.EEP")));
    }

    void reproducesTheExportedMacroOfTheManual()
    {
        const QString section = manualText("4.10 ExportMacro", "4.11 Macro");
        const QString source = section.section("```", 3, 3);
        const CompileResult result =
            compileText("eDIP240-7\nFONT4x6 = 1\nFONT6x8 = 2\nFONT7x12 = 3\n" + source);
        QCOMPARE(result.image.find({ObjectKind::Macro, 5})->size(), 88);
        QCOMPARE(QFileInfo(result.exports.at(0).path).fileName(), "Macro_5.h");
        QCOMPARE(QString(result.exports.at(0).contents).simplified(),
                 section.section("```", 5, 5).simplified());
    }

    void reproducesTheBlhOfTheManual()
    {
        const QByteArray blh =
            QByteArray::fromHex(matches(manualText("10 BLH format", "11 How-to-use"), R"(\$(\w\w))")
                                    .join(' ')
                                    .toLatin1());
        QCOMPARE(blh.size(), 26);
        QImage icon(12, 12, QImage::Format_Mono);
        icon.setColorTable({qRgb(0, 0, 0), qRgb(255, 255, 255)});
        for (int i = 0; i < 12 * 12; ++i)
            icon.setPixel(i % 12, i / 12,
                          (byteAt(blh, 2 + i / 12 * 2 + i % 12 / 8) << i % 12 % 8 & 0x80) == 0);
        QTemporaryDir folder;
        QVERIFY(icon.save(folder.filePath("icon.bmp")));
        QCOMPARE(*compileText("eDIP240-7\nPicture: 1 <" + folder.filePath("icon.bmp") + '>')
                      .image.find({ObjectKind::Picture, 1}),
                 blh);
    }

    void hasExactlyTheCommandsOfTheManual()
    {
        QStringList documented =
            matches(manualText("5 EA eDIP240-7 commands", "6 Default Fonts"), R"((#[A-Z]{1,2})\b)");
        documented << "#@"; // Only in the datasheet.
        documented.removeDuplicates();
        documented.sort();
        QStringList ours;
        for (const CommandSpec &spec : CommandTable::of(edip240()).commands()) {
            if (spec.use != CommandUse::UploadOnly)
                ours.append(spec.name());
        }
        ours.sort();
        QCOMPARE(ours, documented);
    }

    void readsEveryFontOfTheLibrary()
    {
        const QFileInfoList files =
            QDir(sharedPath("samples/vendor-library/Fonts")).entryInfoList({"*.fxt"});
        QVERIFY(files.size() > 25);
        for (const QFileInfo &file : files) {
            const Result<Font> font = decodeFxt(decodeText(contentsOf(file.filePath())).text);
            QVERIFY2(font && *decodeFh7(*encodeFh7(*font)) == *font,
                     qPrintable(file.fileName() + font.message()));
        }
    }

    void aBurntDisplayShowsTheStartScreen()
    {
        // The start screen is this picture, with a key in its lower right corner.
        const QRect aboveKey(0, 0, 240, 107);
        const Raster picture = toMonochrome(QImage(cnc("BITMAPS/Start.bmp")));
        for (const char *input : {"Technikerarbeit2012.kmc", "Technikerarbeit2012.EEP"}) {
            const ServedDisplay display;
            QCOMPARE(runEdip({"burn", cnc(input), "--port", display.port()}).exitCode, 0);
            const Raster screen = toMonochrome(display.screen());
            QVERIFY(screen.copy(aboveKey) == picture.copy(aboveKey));
            QCOMPARE(artOf(screen.copy({180, 107, 40, 1})).front(), QString(40, '#'));
        }
    }
};

EDIP_SUITE(VendorTest);

#include "VendorTest.moc"
