#include "compiler/sources/StockLibrary.h"
#include "formats/pictures/PictureFile.h"
#include "support/Folder.h"
#include "support/Suite.h"

#include <freetype/freetype.h>
#include <random>

using namespace edip;
using namespace edip::test;

namespace {

/// White text on black, by FreeType alone and the rule for cells in docs/text.md.
class ReferenceSetter
{
public:
    ReferenceSetter(const QStringList &files, bool isSmooth, Pixel white)
        : m_isSmooth(isSmooth)
        , m_white(white)
    {
        FT_Init_FreeType(&m_library);
        for (const QString &file : files) {
            const QByteArray &bytes =
                m_files.emplace_back(contentsOf(stockTypefaceFolder() + '/' + file));
            FT_New_Memory_Face(m_library, reinterpret_cast<const FT_Byte *>(bytes.constData()),
                               bytes.size(), 0, &m_faces.emplace_back());
        }
    }
    ~ReferenceSetter() { FT_Done_FreeType(m_library); }
    Q_DISABLE_COPY_MOVE(ReferenceSetter)

    /// Cut down to its ink.
    Raster line(const QString &text, int em) const
    {
        Raster line({2 * em * int(text.size()), 4 * em});
        int pen = 0;
        for (const char32_t character : text.toUcs4()) {
            FT_Face face = m_faces[FT_Get_Char_Index(m_faces[0], character) != 0 ? 0 : 1];
            FT_Set_Pixel_Sizes(face, em, em);
            FT_Load_Char(face, character,
                         FT_LOAD_RENDER | FT_LOAD_NO_BITMAP
                             | (m_isSmooth ? FT_LOAD_TARGET_LIGHT : FT_LOAD_TARGET_MONO));
            const Raster glyph = pixelsOf(face->glyph->bitmap);
            const QRect ink = glyph.inkBounds();
            const int left = std::max(face->glyph->bitmap_left + ink.left(), 0);
            line.paste({pen + left, 2 * em - face->glyph->bitmap_top + ink.top()}, glyph, ink);
            pen += std::max(int(face->glyph->advance.x + 32) / 64, left + ink.width());
        }
        return line.copy(line.inkBounds());
    }

private:
    Raster pixelsOf(const FT_Bitmap &bitmap) const
    {
        Raster pixels(QSize(bitmap.width, bitmap.rows));
        for (int y = 0; y < pixels.height(); ++y) {
            const uchar *row = bitmap.buffer + y * bitmap.pitch;
            for (int x = 0; x < pixels.width(); ++x) {
                if (m_isSmooth) {
                    const int grey = qRound(row[x] / 17.0) * 17;
                    pixels.set(x, y, toRgb565(qRgb(grey, grey, grey)));
                } else if ((row[x / 8] & 0x80 >> x % 8) != 0) {
                    pixels.set(x, y, m_white);
                }
            }
        }
        return pixels;
    }

    bool m_isSmooth;
    Pixel m_white;
    FT_Library m_library = nullptr;
    QByteArrayList m_files;
    std::vector<FT_Face> m_faces;
};

QString lettersFrom(char16_t first, int count)
{
    QString letters;
    for (int i = 0; i < count; ++i)
        letters += QChar(first + i);
    return letters;
}

struct RandomProject {
    static constexpr int Lines = 5;
    static constexpr int LineLength = 9;

    RandomProject(std::mt19937 &random, int pageCount)
    {
        const QStringList alphabets = {"abcxyzQW019äöüßÄÖÜ€°±§", "ąćęłńóśźżŁŻčřšůéèçñ",
                                       lettersFrom(u'А', 64),    lettersFrom(u'α', 17),
                                       lettersFrom(u'一', 4000), lettersFrom(u'水', 4000)};
        for (int page = 0; page < pageCount; ++page) {
            // The later pages are Chinese, so that one table of codes cannot be enough.
            const QString &main =
                page > 6 ? alphabets.back() : alphabets[random() % alphabets.size()];
            for (int line = 0; line < Lines; ++line) {
                QString &text = texts[page].emplace_back();
                for (int i = 0; i < (pageCount == 1 ? 5 : LineLength); ++i) {
                    const QString &alphabet =
                        random() % 4 != 0 ? main : alphabets[random() % alphabets.size()];
                    text += alphabet[random() % alphabet.size()];
                }
            }

            // Some lines fall back on page 0.
            if (page > 0 && random() % 2 == 0)
                texts[page][0] = texts[0][0];
        }
    }

    /// Half of the lines are stored strings, and the others macros.
    QString source(const QString &model, const QString &font, int height) const
    {
        const bool hasPages = texts.size() > 1;
        QString all = model + "\nUnicode: 1\nInclude <default_constant.kmi>\nFont: 9, " + font
                      + "\nPowerOnMacro:\n#TA\n#ZF 9\n" + (hasPages ? "#ST 1\n" : "");
        QString objects;
        for (int line = 0; line < Lines; ++line) {
            const bool isString = hasPages && line % 2 == 0;
            const QString draw = QString("#ZL 0,%1,").arg(line * height);
            all +=
                isString ? draw + QString("1,%1\n").arg(200 + line) : QString("#MN %1\n").arg(line);
            for (const auto &[page, lines] : texts) {
                if (page > 0 && lines[line] == texts.at(0)[line])
                    continue;
                const QString onPage = page == 0 ? QString() : QString("[%1]").arg(page);
                objects += (isString ? QString("String: %1%2, ").arg(200 + line).arg(onPage)
                                     : QString("Macro: %1%2\n").arg(line).arg(onPage) + draw)
                           + '"' + lines[line] + "\"\n";
            }
        }
        return all + objects;
    }

    std::map<int, QStringList> texts;
};

} // namespace

class GlyphPropertyTest : public QObject
{
    Q_OBJECT

private slots:
    void everyGlyphIsFreeTypes_data()
    {
        QTest::addColumn<int>("seed");
        for (int seed = 0; seed < 12; ++seed)
            QTest::addRow("seed %d", seed) << seed;
    }

    void everyGlyphIsFreeTypes()
    {
        QFETCH(int, seed);
        std::mt19937 random(seeded(seed));
        const bool isMonochrome = seed % 4 == 3;
        const bool isSmooth = seed % 4 < 2;
        const int height = isMonochrome ? 24 : 24 + int(random() % 20);
        const QStringList files = {random() % 2 == 0 ? "Inter-Regular.otf" : "DejaVuSans.ttf",
                                   "wqy-microhei.ttc"};
        const RandomProject project(random, isMonochrome ? 1 : 12);
        const QString font =
            QString(R"(<Typefaces\%1>, %2, %3<Typefaces\%4>)")
                .arg(files[0], QString::number(height), isSmooth ? "$FFFFFF, 0, " : "", files[1]);
        const CompileResult build = Folder().build(
            project.source(isMonochrome ? "eDIP240-7" : "eDIPTFT43-A", font, height));
        QCOMPARE(problemsOf(build), {});
        QCOMPARE(build.symbols.codes.tables.size() > 1, !isMonochrome);

        // The size is the compiler's choice, but one must hold for every line of every page.
        const ReferenceSetter reference(files, isSmooth, isMonochrome ? 1 : 0xFFFF);
        int em = height;
        for (const auto &[page, lines] : project.texts) {
            const Raster screen = screenOf(build, page);
            for (int line = 0; line < lines.size(); ++line) {
                const Raster band = screen.copy({0, line * height, screen.width(), height});
                const Raster drawn = band.copy(band.inkBounds());
                while (page == 0 && line == 0 && em > height * 3 / 4
                       && reference.line(lines[0], em) != drawn)
                    --em;
                QVERIFY2(drawn == reference.line(lines[line], em),
                         qPrintable(QString("page %1: %2").arg(page).arg(lines[line])));
            }
        }
    }
};

EDIP_SUITE(GlyphPropertyTest);

#include "GlyphPropertyTest.moc"
