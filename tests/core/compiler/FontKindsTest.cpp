#include "canvas/themes/ThemeTypeface.h"
#include "support/Folder.h"
#include "support/Suite.h"

using namespace edip;
using namespace edip::test;

namespace {

QString fontCasePath(const QString &name)
{
    return projectPath("tests/cases/files/fonts/" + name);
}

const QStringList LetterL = {"#.....", "#.....", "#.....", "#.....", "#.....", "#####."};

} // namespace

/// Bitmap fonts, and the styles of variable ones.
class FontKindsTest : public QObject
{
    Q_OBJECT

private slots:
    void aBitmapFontKeepsItsPixels_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("letter");
        const QByteArray bdf = contentsOf(fontCasePath("dots.bdf"));
        for (const char *name : {"dots.bdf", "dots.pcf", "dots.pcf.gz"})
            QTest::newRow(name) << contentsOf(fontCasePath(name)) << "L";
        QTest::newRow("notepad.bdf")
            << "\xEF\xBB\xBF" + QByteArray(bdf).replace("\n", "\r\n").trimmed() << "L";
        const auto recoded = [&bdf](const QByteArray &registry, const QByteArray &encoding,
                                    int code) {
            return QByteArray(bdf)
                .replace("\"ISO10646\"", '"' + registry + '"')
                .replace("\"1\"", '"' + encoding + '"')
                .replace("ENCODING 76", "ENCODING " + QByteArray::number(code));
        };
        QTest::newRow("unicode.BDF") << recoded("ISO10646", "1", 0x413) << "Г";
        QTest::newRow("koi.bdf") << recoded("KOI8", "R", 0xE7) << "Г";
        QTest::newRow("iso.bdf") << recoded("ISO8859", "5", 0xB3) << "Г";
        QTest::newRow("windows.bdf") << recoded("microsoft", "cp1251", 0xC3) << "Г";
        QTest::newRow("symbols.bdf") << recoded("Misc", "FontSpecific", 76) << "L";
    }

    void aBitmapFontKeepsItsPixels()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, letter);
        m_folder.put(QTest::currentDataTag(), file);
        for (const QString model : {"eDIP240-7", "eDIPTFT43-A"}) {
            const CompileResult build = m_folder.build(
                QString(
                    "%1\nUnicode: 1\nFont: 9, <%2>\nPowerOnMacro:\n#TC 0\n#ZF 9\n#ZL 0,0,\"%3%3\"")
                    .arg(model, QTest::currentDataTag(), letter));
            QCOMPARE(problemsOf(build), {});
            QCOMPARE(artOf(screenOf(build).copy({6, 0, 6, 6})), LetterL);
        }
    }

    void aBitmapFontTakesALargerHeightOnly()
    {
        const QString line = "eDIP240-7\nFont: 9, <" + fontCasePath("dots.bdf") + ">, ";
        QCOMPARE(artOf(glyphOf(m_folder.build(line + "8"), 'L')),
                 QStringList("......") + LetterL + QStringList("......"));
        QVERIFY(problemsOf(m_folder.build(line + "5")).value(0).contains("height of at least 6"));
    }

    void aBadBitmapFontIsRefusedWithItsCause_data()
    {
        QTest::addColumn<QByteArray>("file");
        const QByteArray bdf = contentsOf(fontCasePath("dots.bdf"));
        QTest::newRow("ends early") << bdf.chopped(20);
        QTest::newRow("file ends early") << contentsOf(fontCasePath("dots.pcf")).chopped(40);
        QTest::newRow("the file ends early") << contentsOf(fontCasePath("dots.pcf.gz")).chopped(9);
        QTest::newRow("damaged") << QByteArray(bdf).replace("BBX", "BOX");
        QTest::newRow("is 300 pixels high") << QByteArray(bdf).replace("ASCENT 6", "ASCENT 300");
        QTest::newRow("JISX0208-1") << QByteArray(bdf).replace("\"ISO10646", "\"JISX0208");
        QTest::newRow("at most 32 MB") << bdf + QByteArray(33 << 20, '\n');
    }

    void aBadBitmapFontIsRefusedWithItsCause()
    {
        QFETCH(QByteArray, file);
        m_folder.put("a.bdf", file);
        const QString problem =
            problemsOf(m_folder.build("eDIP240-7\nFont: 9, <a.bdf>")).join('\n');
        QVERIFY2(problem.contains(QTest::currentDataTag()), qPrintable(problem));
    }

    /// The font's family is "Stem Thin", and its letter I is 1 pixel wide in that default style.
    void eachNamedStyleCanBeChosen()
    {
        const auto build = [this](const QString &face) {
            return m_folder.build("eDIPTFT43-A\nFont: 9, <" + fontCasePath("stem.ttf") + face
                                  + ">, 50");
        };
        const auto stemOf = [&build](const QString &face) {
            return glyphOf(build(face), 'I').inkBounds().width();
        };
        QCOMPARE(stemOf(""), 1);
        QCOMPARE(stemOf("|Stem Thin"), 1);
        QCOMPARE(stemOf("|thin"), 1);
        QCOMPARE(stemOf("|Stem Thin Regular"), 6);
        QCOMPARE(stemOf("|Regular"), 6);
        QVERIFY(stemOf("|Bold") > 6);
        QCOMPARE(
            problemsOf(build("")),
            {"2: stem.ttf is a variable font, and is drawn in its default style 'Thin'; name the "
             "one that you want, as in <stem.ttf|Stem Thin Regular> [font-style]"});
        QCOMPARE(problemsOf(build("|Thin")), {});
        QVERIFY(problemsOf(build("|Black")).value(0).endsWith("Stem Thin Regular, Stem Thin Bold"));
    }

    void aThemeTakesTheRegularStyle()
    {
        const Result<ThemeTypeface> typeface = typefaceOfFile(fontCasePath("stem.ttf"));
        QCOMPARE(typeface->regular.name, "Stem Thin Regular");
        QCOMPARE(typeface->bold.name, "Stem Thin Bold");
    }

private:
    static Raster glyphOf(const CompileResult &build, int code)
    {
        return build.assets.at({ObjectKind::Font, 9})->images.frame(code)->pixels;
    }

    Folder m_folder;
};

EDIP_SUITE(FontKindsTest);

#include "FontKindsTest.moc"
