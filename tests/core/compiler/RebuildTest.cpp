#include "compiler/assets/AssetCache.h"
#include "compiler/sources/ParseCache.h"
#include "formats/TextFile.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <QRandomGenerator>
#include <QRegularExpression>
#include <QTemporaryDir>

using namespace edip;
using namespace edip::test;

namespace {

/// Builds one project again and again as the window does, from texts that are not saved.
class Rebuilder
{
public:
    explicit Rebuilder(QString mainFile)
        : m_mainFile(std::move(mainFile))
    {}

    void set(const QString &file, const QString &text) { m_files.setUnsavedText(file, text); }

    const CompileResult &rebuild()
    {
        options.incremental = m_last.incremental;
        return m_last = compile(m_mainFile, m_files, options);
    }

    /// Only the converted assets are shared, which AssetTest covers.
    CompileResult buildCold() const
    {
        CompileOptions cold = options;
        cold.parseCache = nullptr;
        cold.incremental = {};
        return compile(m_mainFile, m_files, cold);
    }

    CompileOptions options{.cache = std::make_shared<AssetCache>(),
                           .keepsIndex = true,
                           .parseCache = std::make_shared<ParseCache>()};

private:
    QString m_mainFile;
    DiskFileSystem m_files;
    CompileResult m_last;
};

/// Each reaches other lines in a way of its own.
const QStringList FarReachingLines = {
    "",
    "Shared = 7",
    "Shared = 300",
    "#GP Shared,Shared",
    "#GP Shared++,RANDOM(50)",
    "!Word! = \"a\"",
    "!Word! = \"Жук\"",
    "#ZL 5,5,!Word!",
    "#ZL 5,5,\"Grüße Ω\"",
    "#AT 0,0,40,40,'é',0,\"CA long label\"",
    "#AT 10,10,60,60,'ж',0,\"Reset\"",
    "#ZL 5,5,1,20",
    "String: 20, \"€ and a good many more characters than there is room for on the screen\"",
    "String: 20[1], \"b\"",
    "#ST 1",
    "#ST 2",
    "#ZF 2",
    "#ZZ 8,8",
    "#DO 1",
    "#MK 1",
    "#MN 200",
    "#MN 1",
    "Macro: 200",
    "Macro: 1[1]",
    "TouchMacro: 200",
    "Font: 2, <Fonts/4x6.fxt>",
    "Font: 3, <Fonts/16x32.fxt>",
    "Path: <Fonts>",
    "Font: 3, <6x8.fxt>",
    "CodeTable: 1",
    "CodeTable: 0",
    "'aü' = $84, $41",
    "Unicode: 1",
    "; nowarn: off-screen",
    "#GP 900,900",
    "#GP 900,900 ; nowarn: off-screen",
    "Part: Dot, Drop\n#ZL 0,Drop,1,20\nMacro: 4\nPlace: Dot, 470,0, 5",
    "Part: Dot, Drop\n#GP 0,Drop\nMacro: 4",
    "Place: Dot, 10,10, 300",
    "Macro: 200\n#ZL 470,0,\"Too long\"",
};

void edit(QStringList &lines, QRandomGenerator &random)
{
    static const QRegularExpression number(R"(\b\d+\b)");
    const auto anyLine = [&] { return random.bounded(lines.size()); };
    const qsizetype index = anyLine();
    QString &line = lines[index];
    switch (random.bounded(8)) {
    case 0: line.remove(random.bounded(line.size() + 1), 1); break;
    case 1: lines.move(index, anyLine()); break;
    case 2: lines.insert(anyLine(), QString(line)); break;
    case 3: lines.remove(index, lines.size() > 1 ? 1 : 0); break;
    case 4:
    case 5: lines.insert(index, FarReachingLines[random.bounded(FarReachingLines.size())]); break;
    default:
        if (const auto found = number.match(line, random.bounded(line.size() + 1) / 2);
            found.hasMatch())
            line.replace(found.capturedStart(), found.capturedLength(),
                         QString::number(random.bounded(1 << random.bounded(10))));
    }
}

const ObjectKey First{ObjectKind::Macro, 1};
const ObjectKey Second{ObjectKind::Macro, 2};

} // namespace

class RebuildTest : public QObject
{
    Q_OBJECT

private slots:
    void equalsAColdBuild_data()
    {
        QTest::addColumn<QString>("mainFile");
        for (const char *name : {"brewery", "coffee", "greenhouse", "heating"})
            QTest::newRow(name) << projectPath(QString("resources/examples/%1/%1.kmc").arg(name));
    }

    /// An edit that leaves an error is taken back, as people do, so that the checks keep running.
    void equalsAColdBuild()
    {
        QFETCH(const QString, mainFile);
        QRandomGenerator random(seeded());
        Rebuilder project(mainFile);
        const CompileResult original = project.rebuild();
        QStringList files = original.sourceFiles.filter(QRegularExpression("^[^:]"));
        files += QStringList(files.size(), mainFile);
        QHash<QString, QString> texts = original.sourceTexts;
        int withWarnings = 0;
        for (int round = 0; round < (EDIP_IS_SANITIZED ? 10 : 100); ++round) {
            const QString file = files[random.bounded(files.size())];
            QStringList lines = texts[file].split('\n');
            edit(lines, random);
            project.set(file, lines.join('\n'));
            if (round % 50 == 49)
                project.options.firmware = {1, random.bounded(5)};
            const CompileResult &warm = project.rebuild();
            QCOMPARE(differenceOf(warm, project.buildCold()), "");
            if (warm.upload)
                texts[file] = lines.join('\n');
            project.set(file, texts[file]);
            withWarnings += warm.upload && warm.diagnostics.size() > original.diagnostics.size();
        }
        QVERIFY(EDIP_IS_SANITIZED || withWarnings > 0);
    }

    /// Each of the lines after each other, before and inside macros that use what they define.
    void equalsAColdBuildAfterAFarReachingLine()
    {
        const QString file = projectPath("tests/cases/compiler/unsaved.kmc");
        const QString source =
            "eDIPTFT43-A\nFont: 2, <Fonts/6x8.fxt>\nFont: 3, <Fonts/4x6.fxt>\nShared = 1\n"
            "!Word! = \"b\"\nString: 20, \"c\"\nCodeTable: 1\nMacro: 3\n%1\n"
            "PowerOnMacro:\n#ZF 3\n#ST 1\n%2\n#MN 1\n"
            "Macro: 1\n#ZL Shared,Shared,!Word!,\"a\"\n"
            "Macro: 2\n#AT 0,0,40,40,'ü',0,\"Cü\"\n"
            "TouchMacro: 1\n#GP 400,10\n#ZL 440,5,\"abc\",1,20\n#MN 200\n";
        Rebuilder project(file);
        project.set(file, source.arg("", ""));
        QVERIFY(project.rebuild().upload);
        for (const QString &line : FarReachingLines) {
            for (const QString &text : {source.arg(line, ""), source.arg("", ""),
                                        source.arg("", line), source.arg("", "")}) {
                project.set(file, text);
                QVERIFY2(differenceOf(project.rebuild(), project.buildCold()).isEmpty(),
                         qPrintable(line));
            }
        }
    }

    /// Placings, translations and macros come and go, while the checks remember the other screens.
    void equalsAColdBuildWithParts()
    {
        const QString file = projectPath("tests/cases/compiler/unsaved.kmc");
        const QString head =
            "eDIPTFT43-A\nInclude <default_font.kmi>\nValue: Heat, \"21.5\"\n"
            "Value: Door, \"shut|open\"\nString: 20, \"Room\"\nString: 21, \"Hall\"\n"
            "String: 21[1], \"Flur\"\nPowerOnMacro:\n#ST 1\n#ZF 2\n#MN 1\n"
            "Part: Tile, !Title!\n#ZL 0,0, !Title!\nReadOut: 0,20, 40,35, Heat\n"
            "Lamp: 44,20, 54,30, Door, 1, 2\nMacro: 3\n#GP 1,1\n";
        const QStringList choices = {"Place: Tile, 10,100, 1,20",
                                     "Place: Tile, 420,100, 1,21",
                                     "Place: Tile, 470,200, \"Wide\"",
                                     "#AT 0,0,40,40,7,0,\"CA\"",
                                     "#MN 3",
                                     "#MN 9",
                                     "String: 20[1], \"A good deal longer\"",
                                     "String: 20[2], \"B\"",
                                     "String: 21[1], \"Longer than there is room for\"",
                                     "",
                                     "Macro: 9\n#ZL 470,0,\"Too long\"",
                                     "Macro: 3[1]\n#ZL 470,0,1,20"};
        QRandomGenerator random(seeded(2));
        Rebuilder project(file);
        QStringList slotLines(4);
        int good = 0;
        for (int round = 0; round < (EDIP_IS_SANITIZED ? 30 : 300); ++round) {
            slotLines[random.bounded(4)] = choices[random.bounded(choices.size())];
            const QString source = head + "Screen: 1\nPlace: Tile, 420,0, 1,20\n#MN 3\n"
                                   + slotLines.first(2).join('\n')
                                   + "\nScreen: 2\nPlace: Tile, 420,0, 1,21\n"
                                   + slotLines.last(2).join('\n');
            project.set(file, source);
            const CompileResult &warm = project.rebuild();
            QVERIFY2(differenceOf(warm, project.buildCold()).isEmpty(), qPrintable(source));
            good += warm.upload ? 1 : 0;
        }
        QVERIFY(good > 0);
    }

    /// A macro and a string call a glyph up by its number, and stay as they are while another text
    /// makes that glyph narrow, wide and absent.
    void checksATextAgainWhoseGlyphHasChanged()
    {
        const QString file = projectPath("tests/cases/compiler/unsaved.kmc");
        const QString source = "eDIPTFT43-A\nUnicode: 1\nCodeTable: 1\n'%1' = 200\n"
                               "Font: 1, <Typefaces/Inter-Regular.otf>, 40\n%2\n"
                               "PowerOnMacro:\n#DO 0\n#ST 1\n#ZF 1\n#ZL 440,0,%3\n"
                               "Macro: 1\n#ZL 0,0,\"%1\"";
        for (const auto &[string, text] :
             {std::pair("", "200,200"), {"String: 20, 200,200", "1,20"}}) {
            Rebuilder project(file);
            QStringList findings;
            for (const char *letter : {"і", "Ж", "і", "一"}) {
                project.set(file, source.arg(letter, string, text));
                const CompileResult &warm = project.rebuild();
                QCOMPARE(differenceOf(warm, project.buildCold()), "");
                findings.append(diagnosticsText(warm));
            }
            QVERIFY(!findings[0].contains("code 200") && findings[3].contains("code 200"));
            QVERIFY2(!findings[0].contains("off-screen") && findings[1].contains("off-screen"),
                     qPrintable(findings.join("--\n")));
        }
    }

    /// With every kind of line end, some of which an edit joins or parts.
    void parsesAnEditedTextAsAFreshOne()
    {
        const QByteArrayList pieces = {"\r", "\n", "\r\n", "A", "B=1", ";", QByteArray(300, ' ')};
        QRandomGenerator random(seeded(1));
        ParseCache cache;
        QByteArray text;
        for (int round = 0; round < 1000; ++round) {
            text.replace(random.bounded(text.size() + 1), random.bounded(3),
                         pieces[random.bounded(pieces.size())]);
            const SharedSource warm = *cache.parse("file", text);
            const SharedSource cold = *ParseCache().parse("file", text);
            QVERIFY(warm->lineStarts == cold->lineStarts);
            QCOMPARE(std::ssize(warm->lines), splitLines(QString(text)).size());
            QVERIFY(std::ranges::equal(warm->lines, cold->lines, [](auto *a, auto *b) {
                return a->name == b->name && a->range == b->range && a->comment == b->comment;
            }));
        }
    }

    /// The same name leads to another file after another `Path`, model or library.
    void remembersASearchOnlyForItsOwnFolders()
    {
        const QTemporaryDir folder;
        for (const QString place : {"one", "two", "lib/eDIP240-7", "lib/eDIPTFT43-A"})
            putFile(folder.filePath(place + "/a.kmi"), "!Place! = \"" + place.toUtf8() + '"');
        const QString file = folder.filePath("p.kmc");
        Rebuilder project(file);
        project.options.libraryFolder = folder.filePath("lib");
        for (const auto &[head, place] : {std::pair("eDIP240-7\nPath <one>", "one"),
                                          {"eDIP240-7\nPath <two>", "two"},
                                          {"eDIP240-7", "lib/eDIP240-7"},
                                          {"eDIPTFT43-A", "lib/eDIPTFT43-A"}}) {
            project.set(file, QString(head) + "\nInclude <a.kmi>");
            QCOMPARE(project.rebuild().sourceFiles.value(1), folder.filePath(place) + "/a.kmi");
        }
    }

    void seesTheDiskAsItIsNow()
    {
        const QTemporaryDir folder;
        putFile(folder.filePath("a.kmi"), "A = 1");
        const QString file = folder.filePath("p.kmc");
        Rebuilder project(file);
        project.set(file, "eDIP240-7\nInclude <a.kmi>");
        QVERIFY(project.rebuild().upload);
        QVERIFY(QFile::rename(folder.filePath("a.kmi"), folder.filePath("b.kmi")));
        project.set(file, "eDIP240-7\nInclude <a.kmi>\nInclude <b.kmi>");
        QVERIFY(!project.rebuild().upload);
        QVERIFY(!project.buildCold().upload);
    }

    void keepsOnlyTheLatestFittingsOfAFont()
    {
        const QString file = projectPath("tests/cases/compiler/unsaved.kmc");
        Rebuilder project(file);
        const auto fontWith = [&](char16_t letter) {
            project.set(file, QString("eDIP240-7\nUnicode: 1\nFont: 1, <Fonts/6x8.fxt>\n"
                                      "Characters: \"%1\"")
                                  .arg(QChar(letter)));
            return std::weak_ptr(project.rebuild().assets.at({ObjectKind::Font, 1}));
        };
        const std::weak_ptr once = fontWith(u'Ж');
        const std::weak_ptr often = fontWith(u'Я');
        for (char16_t letter = u'а'; letter <= u'я'; ++letter) {
            fontWith(letter);
            QVERIFY(fontWith(u'Я').lock() == often.lock());
        }
        QVERIFY(once.expired());
    }

    void evaluatesOnlyWhatAnEditReaches()
    {
        const QString file = projectPath("tests/cases/compiler/unsaved.kmc");
        const QString source = "eDIP240-7\nA = %1\nB = %2\nMacro: 1\n#GP A,%3\nMacro: 2\n#GP B,1\n";
        Rebuilder project(file);
        SourceMap before;
        const auto evaluated = [&](int a, int b, int y) {
            project.set(file, source.arg(a).arg(b).arg(y));
            const SourceMap old = std::exchange(before, project.rebuild().sourceMap);
            QList<int> numbers;
            for (const ObjectKey &key : {First, Second}) {
                if (old.empty() || !old.at(key).commands.isSharedWith(before.at(key).commands))
                    numbers.append(key.number);
            }
            return numbers;
        };
        QCOMPARE(evaluated(1, 1, 1), QList({1, 2}));
        QCOMPARE(evaluated(1, 1, 1), QList<int>());
        QCOMPARE(evaluated(1, 1, 2), QList{1});
        QCOMPARE(evaluated(1, 2, 2), QList{2});
        QCOMPARE(evaluated(2, 2, 2), QList{1});
    }
};

EDIP_SUITE(RebuildTest);

#include "RebuildTest.moc"
