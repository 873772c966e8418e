#include "formats/TextFile.h"
#include "support/Folder.h"
#include "support/Programs.h"
#include "support/Suite.h"

#include <QDir>

using namespace edip;
using namespace edip::test;

class TextsCommandTest : public QObject
{
    Q_OBJECT

    static Outcome importInto(const Folder &folder, const QByteArray &csv,
                              const QStringList &more = {}, const QString &main = "p.kmc")
    {
        folder.put("in.csv", csv);
        return runEdip(QStringList{"texts", main, "--import", "in.csv"} + more,
                       folder.folder.path());
    }

private slots:
    void exportAndImportChangeOneLine()
    {
        const Folder folder;
        copyFolder(projectPath("resources/examples/coffee"), folder.folder.path());
        const QByteArray before = contentsOf(folder.path("texts.kmi"));
        for (const QString name : {"t.csv", "t.xlf"}) {
            folder.put("texts.kmi", before);
            const Outcome exported =
                runEdip({"texts", "coffee.kmc", "--export", name}, folder.folder.path());
            QCOMPARE(exported.exitCode, 0);
            QVERIFY(exported.out.contains("Polish: 13 present, 0 missing, 0 too wide"));

            folder.put(name,
                       contentsOf(folder.path(name)).replace("Отмена", "Отменить приготовление"));
            const Outcome imported =
                runEdip({"texts", "coffee.kmc", "--import", name}, folder.folder.path());
            QCOMPARE(imported.exitCode, 0);
            QVERIFY(imported.out.startsWith("Texts changed: 1\n"));
            QVERIFY(imported.out.contains("Russian: 13 present, 0 missing, 1 too wide"));
            QCOMPARE(contentsOf(folder.path("texts.kmi")),
                     QByteArray(before).replace("Отмена", "Отменить приготовление"));
        }
    }

    void filesKeepEncodingAndLineEnds()
    {
        const Folder folder;
        const auto inUtf16 = [](const QString &text) {
            return *encodeText({text, Encoding::Utf16BigEndian, true});
        };
        folder.put("p.kmc", "eDIPTFT43-A \"T\"\r\nString: 1, \"T\xFCr\"\r\nInclude <s.kmi>\r\n");
        folder.put("s.kmi", inUtf16("String: 2, \"a\"\r"));
        QCOMPARE(importInto(folder, "Name,0\n1,Tör\n2,ä\n").exitCode, 0);
        QCOMPARE(contentsOf(folder.path()),
                 "eDIPTFT43-A \"T\"\r\nString: 1, \"T\xF6r\"\r\nInclude <s.kmi>\r\n");
        QCOMPARE(contentsOf(folder.path("s.kmi")), inUtf16("String: 2, \"ä\"\r"));

        const Outcome russian = importInto(folder, "Name,Russian\n1,Дверь\n");
        QVERIFY2(russian.err.contains("p.kmc: note: this file is now in UTF-8"),
                 qPrintable(russian.err));
        QCOMPARE(contentsOf(folder.path()),
                 "eDIPTFT43-A \"T\"\r\nUnicode: 1\r\n\r\nRussian = 1\r\nString: 1, \"Tör\"\r\n"
                 "String: 1[Russian], \"Дверь\"\r\nInclude <s.kmi>\r\n");
    }

    /// The compiler's choice for Ж, which is U+0416, is $80 + $16.
    void warnsThatFontsAreRecoded()
    {
        const Folder folder;
        const auto importRussian = [&folder](const QByteArray &lines) {
            folder.put("p.kmc", "eDIPTFT43-A\nString: 1, \"a\"\n" + lines);
            return importInto(folder, "Name,Russian\n1,Ж\n");
        };
        const QByteArray font = "Font: 1, <Fonts/6x8.fxt>\n";
        const Outcome warned = importRussian(font);
        QCOMPARE(warned.exitCode, 0);
        QVERIFY2(warned.err.contains("p.kmc:1:1: warning: this adds 'Unicode: 1', which re-codes"),
                 qPrintable(warned.err));
        QVERIFY2(warned.err.contains("note: font 1 changes at $96\n"), qPrintable(warned.err));

        // The remedy that the warning gives.
        const QString reserved = importRussian(font + "CodeTable: 1\n'û' = $96\n").err;
        QVERIFY2(reserved.contains("note: font 1 changes at $97\n"), qPrintable(reserved));

        QVERIFY(!importRussian(font + "Unicode: 1\n").err.contains("re-codes"));
        QVERIFY(!importRussian({}).err.contains("re-codes"));
    }

    void faultChangesNothing()
    {
        const Folder folder;
        const QByteArray source = "eDIPTFT43-A \"T\"\nPowerOnMacro:\n#ZL X,0,\"Go\"\n";
        folder.put("p.kmc", source);
        const Outcome unknown =
            importInto(folder, "Name,de\nGoText,Los\nStop,Halt\n", {"-D", "X=1"});
        QCOMPARE(unknown.exitCode, 1);
        QVERIFY(unknown.err.contains("in.csv:3:1: error: the project has no text 'Stop'"));

        QString tooMany;
        for (char16_t each = 0x4E00; each < 0x4F00; ++each)
            tooMany += QChar(each);
        const Outcome broken =
            importInto(folder, "Name,zh\nGoText," + tooMany.toUtf8(), {"-D", "X=1"});
        QCOMPARE(broken.exitCode, 1);
        QVERIFY(broken.err.contains("would not compile"));
        QCOMPARE(importInto(folder, "Name,de\nGoText,Los\n").exitCode, 1);
        QCOMPARE(contentsOf(folder.path()), source);
        QVERIFY(!QFile::exists(folder.path("texts.kmi")));
    }

    void fileOutsideTheProjectNeedsLeave()
    {
        const Folder folder;
        QDir(folder.folder.path()).mkdir("own");
        folder.put("own/p.kmc", "eDIPTFT43-A \"T\"\nInclude <../s.kmi>\n");
        folder.put("s.kmi", "String: 1, \"a\"\n");
        QVERIFY(
            importInto(folder, "Name,0\n1,b\n", {}, "own/p.kmc").err.contains("--allow-outside"));
        QCOMPARE(contentsOf(folder.path("s.kmi")), "String: 1, \"a\"\n");
        QCOMPARE(importInto(folder, "Name,0\n1,b\n", {"--allow-outside"}, "own/p.kmc").exitCode, 0);
        QCOMPARE(contentsOf(folder.path("s.kmi")), "String: 1, \"b\"\n");
    }

    void edip240HasOneColumn()
    {
        const Folder folder;
        folder.put("p.kmc", "eDIP240-7 \"T\"\nPowerOnMacro:\n#AT 0,0,99,30,1,0,\"CGo\"\n");
        QVERIFY(importInto(folder, "Name,German\nGoText,Los\n").err.contains("neither pages nor"));
        QCOMPARE(importInto(folder, "Name,Page 0\nGoText,Los\n").exitCode, 0);
        QVERIFY(contentsOf(folder.path()).endsWith("\"CLos\"\n"));
    }

    void wrongUsage()
    {
        QCOMPARE(runEdip({"texts", "p.kmc"}).exitCode, 2);
        QCOMPARE(runEdip({"texts", "p.kmc", "--export", "a.csv", "--import", "a.csv"}).exitCode, 2);
        QCOMPARE(runEdip({"texts", "p.kmc", "--export", "a.ods"}).exitCode, 2);
    }
};

EDIP_SUITE(TextsCommandTest);
#include "TextsCommandTest.moc"
