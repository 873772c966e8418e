#include "editor/problems/ProblemList.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QFileDialog>

using namespace edip;
using namespace edip::test;

namespace {

void putBlackPicture(const QString &path)
{
    QImage picture(4, 4, QImage::Format_RGB32);
    picture.fill(Qt::black);
    QVERIFY(QDir().mkpath(QFileInfo(path).path()) && picture.save(path));
}

} // namespace

class ProjectFilesTest : public QObject
{
    Q_OBJECT

private slots:
    void theFirstSaveNamesAPictureRelatively()
    {
        Studio studio;
        putBlackPicture(studio.path("art/a.png"));
        Studio::drop(studio.window, studio.path("art/a.png"));
        QTRY_VERIFY(studio.editor().text().contains("a.png>"));
        studio.chooseFileNext(studio.path("p.kmc"));
        studio.trigger("save");
        QVERIFY(contentsOf(studio.path("p.kmc")).contains("<art\\a.png>"));
        QVERIFY(!studio.editor().isModified());
        QVERIFY(compile(studio.path("p.kmc"), DiskFileSystem()).upload);
    }

    void savingElsewhereKeepsTheBuild()
    {
        Studio studio;
        putBlackPicture(studio.path("a.png"));
        QVERIFY(QDir(studio.folder.path()).mkdir("new"));
        QVERIFY(writeFileAndFolders(studio.path("inc/i.kmi"), "Picture: 2, <a.png>\n"));
        putFile(studio.path("4x6.FXT"), "65\n#.\n.#\n");
        studio.open(
            "eDIP240-7\nInclude <default_font.kmi>\nInclude <inc\\i.kmi>\nPicture: 1, <a.png>\n");
        studio.settle();
        const FlashMemory before = studio.find<Project>().result().upload.value().memory;

        studio.inNextDialog([&studio](QDialog &dialog) {
            dynamic_cast<QFileDialog &>(dialog).selectFile(studio.path("new/q.kmc"));
            studio.answerNext(QMessageBox::Yes);
        });
        studio.trigger("saveAs");
        QVERIFY(studio.lastQuestion.contains("i.kmi"));
        for (const char *main : {"new/q.kmc", "p.kmc"})
            QVERIFY(compile(studio.path(main), DiskFileSystem()).upload.value().memory == before);
    }

    void aDeletedFileIsReported_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<bool>("isOpen");
        QTest::newRow("include") << "inc/i.kmi" << false;
        QTest::newRow("open include") << "inc/i.kmi" << true;
        QTest::newRow("open font") << "inc/f.fxt" << true;
        QTest::newRow("picture") << "art/a.png" << false;
    }

    void aDeletedFileIsReported()
    {
        QFETCH(QString, name);
        QFETCH(bool, isOpen);
        Studio studio;
        putBlackPicture(studio.path("art/a.png"));
        QVERIFY(writeFileAndFolders(studio.path("inc/i.kmi"), "x = 1\n"));
        putFile(studio.path("inc/f.fxt"), "65\n#.\n.#\n");
        studio.open(
            "eDIP240-7\nInclude <inc/i.kmi>\nFont: 1, <inc/f.fxt>\nPicture: 1, <art/a.png>\n");
        if (isOpen)
            studio.window.open(studio.path(name));
        studio.settle();
        const auto &count = studio.find<ProblemCount>();
        QCOMPARE(count.text(), "No problems");

        const QByteArray contents = contentsOf(studio.path(name));
        QVERIFY(QFile::remove(studio.path(name)));
        QTRY_COMPARE(count.text(), "1 error");
        QVERIFY(studio.find<ProblemList>().topLevelItem(0)->text(0).contains(name));
        QCOMPARE(studio.activity().contains("No longer on the disk"), isOpen);
        putFile(studio.path(name), contents);
        QTRY_COMPARE(count.text(), "No problems");
    }

    void errorsComeFirstAndAreCounted()
    {
        Studio studio;
        studio.open("eDIP240-7\nMacro: 1\n#GP 0,0\nMacro: 1\nMacro: 1\n#GP nothing,0\n");
        auto &count = studio.find<ProblemCount>();
        QTRY_COMPARE(count.text(), "1 error, 2 warnings");
        auto &list = studio.find<ProblemList>();
        QCOMPARE(list.topLevelItem(0)->text(2), "6");
        studio.trigger("nextProblem");
        QCOMPARE(studio.editor().cursorLine(), 6);

        list.parentWidget()->close();
        QVERIFY(count.isVisible() && !list.isVisible());
        QTest::mouseClick(&count, Qt::LeftButton);
        QVERIFY(list.isVisible());
    }
};

EDIP_SUITE(ProjectFilesTest);

#include "ProjectFilesTest.moc"
