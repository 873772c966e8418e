#include "edit/Relocation.h"

#include "support/Folder.h"
#include "support/Suite.h"

#include <QDir>

using namespace edip;
using namespace edip::test;

class RelocationTest : public QObject
{
    Q_OBJECT

private slots:
    void namesFollowTheFile_data()
    {
        QTest::addColumn<QString>("lines");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *name, const char *lines, const char *to,
                            const char *expected) {
            QTest::newRow(name) << lines << to << expected;
        };
        row("picture", "Picture: 1, <a.bmp> ; <a.bmp>", "new",
            "Picture: 1, <..\\old\\a.bmp> ; <a.bmp>");
        row("same folder", "Picture: 1, <.\\A.BMP>", "old", "Picture: 1, <.\\A.BMP>");
        row("whole path inside", "Picture: 1, <ROOT/old/art/b1.bmp>", "old",
            "Picture: 1, <art/b1.bmp>");
        row("whole path outside", "Picture: 1, <ROOT/old/a.bmp>", "new",
            "Picture: 1, <ROOT/old/a.bmp>");
        row("two files", "Button: 1, <a.bmp>, <art\\b1.bmp>", ".",
            R"(Button: 1, <old\a.bmp>, <old\art\b1.bmp>)");
        row("series", "Animation: 1, <art\\b?.bmp>", "new", R"(Animation: 1, <..\old\art\b?.bmp>)");
        row("face", "Font: 9, <f.ttc|Sans Bold>, 12", "new",
            "Font: 9, <..\\old\\f.ttc|Sans Bold>, 12");
        row("path", "Path <art>\nPicture: 1, <b1.bmp>\nPicture: 2, <a.bmp>", "new",
            "Path <..\\old\\art>\nPicture: 1, <b1.bmp>\nPicture: 2, <..\\old\\a.bmp>");
        row("another PC's path", "Picture: 1, <C:\\work\\a.bmp>", "new",
            "Picture: 1, <..\\old\\a.bmp>");
        row("another PC's path, staying", "Picture: 1, <C:\\work\\a.bmp>", "old",
            "Picture: 1, <C:\\work\\a.bmp>");
        row("stock", "Path <..\\..\\Fonts>\nFont: 1, <6x8.FXT>", "new",
            "Path <..\\..\\Fonts>\nFont: 1, <6x8.FXT>");
        row("missing and outputs", "Picture: 1, <no.bmp>\nDestination <a.bmp>", "new",
            "Picture: 1, <no.bmp>\nDestination <a.bmp>");
        row("line with an error", "Picture: Unknown, <a.bmp>", "new",
            "Picture: Unknown, <..\\old\\a.bmp>");
        row("copied along", "Picture: 1, <same.bmp>", "new", "Picture: 1, <same.bmp>");
        row("namesake", "Picture: 1, <other.bmp>", "new", "Picture: 1, <..\\old\\other.bmp>");
    }

    void namesFollowTheFile()
    {
        QFETCH(QString, lines);
        QFETCH(QString, to);
        QFETCH(QString, expected);
        const Folder folder;
        for (const char *name : {"old/a.bmp", "old/art/b1.bmp", "old/art/b2.bmp", "old/f.ttc",
                                 "old/other.bmp", "new/other.bmp"})
            QVERIFY(writeFileAndFolders(folder.path(name), name));
        folder.put("old/same.bmp", "same");
        folder.put("new/same.bmp", "same");
        const QString main = folder.path("old/p.kmc");
        const QString text = "eDIPTFT43-A\n" + lines.replace("ROOT", folder.folder.path());
        putFile(main, text.toUtf8());

        const TextEdits edits =
            planRelocation({main, main, QDir::cleanPath(folder.path(to + "/q.kmc")),
                            &modelFor(ModelId::Tft43)},
                           DiskFileSystem())
                .edits;
        QCOMPARE(applyEdits(main, text, edits),
                 "eDIPTFT43-A\n" + expected.replace("ROOT", folder.folder.path()));
    }

    void aMovedIncludeChangesOnlyItself()
    {
        const Folder folder;
        folder.put("p.kmc", "eDIP240-7\nInclude <inc\\a.kmi>");
        QVERIFY(writeFileAndFolders(folder.path("inc/a.kmi"), "Picture: 1, <a.bmp>"));
        folder.put("inc/a.bmp", "a");
        const QString from = folder.path("inc/a.kmi");
        const TextEdits edits =
            planRelocation({folder.path(), from, folder.path("b.kmi"), &edip240()},
                           DiskFileSystem())
                .edits;
        QVERIFY(edits == TextEdits{TextEdit::replace(from, 1, {12, 19}, "<inc\\a.bmp>")});
    }
};

EDIP_SUITE(RelocationTest);

#include "RelocationTest.moc"
