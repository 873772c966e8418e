#include "editor/source/SourceLexer.h"
#include "support/Helpers.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QPlainTextEdit>

using namespace edip;
using namespace edip::test;

namespace {

const QByteArray Source = "eDIP240-7 \"t\"\n"
                          "PowerOnMacro:\n"
                          "#TA\n"
                          "#AT 100,50,140,70,1,0,\"\"\n"
                          "#AT 150,50,190,70,9,0,\"\"\n"
                          "TouchMacro: 1\n"
                          "#GP 5,5";

} // namespace

/// Drives the real window with keys and mouse.
class WindowTest : public QObject
{
    Q_OBJECT

private slots:
    void startsWithAProjectThatRuns()
    {
        Studio studio;
        QTRY_VERIFY(studio.isLit(100, 50));
        QCOMPARE(studio.find<ProblemList>().topLevelItemCount(), 0);
        studio.press(Qt::Key_F5);
        QTRY_VERIFY(studio.activity().contains("burnt and verified"));
    }

    void theMouseIsAFinger()
    {
        Studio studio(Source);
        QVERIFY(!studio.isLit(5, 5));
        studio.tap(120, 60);
        QVERIFY(studio.isLit(5, 5));
        studio.tap(160, 60);
        QCOMPARE(studio.text("displayLog"), "To the host: 1B 41 01 09");
        studio.press(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(!studio.isLit(5, 5));
    }

    void thePictureFollowsTypingOnTheScreenReached()
    {
        Studio studio(Source);
        studio.tap(120, 60);
        studio.typeAtEnd("0");
        QTRY_VERIFY(studio.isLit(5, 50));
        QVERIFY(!studio.isLit(5, 5));
        QVERIFY(studio.window.isWindowModified());

        studio.typeAtEnd("+");
        QTRY_VERIFY(studio.find<QLabel>("outdated").isVisible());
        QVERIFY(studio.isLit(5, 50));
        studio.typeAtEnd("1");
        QTRY_VERIFY(studio.isLit(5, 51));
        QVERIFY(!studio.find<QLabel>("outdated").isVisible());
    }

    void theStatusLineMarksTheCurrentParameter()
    {
        Studio studio(Source);
        studio.typeAtEnd("\r#ZL 1,");
        const QLabel &help = studio.find<HelpLabel>();
        QTRY_VERIFY(
            help.text().contains(QRegularExpression("#ZL</b> x, <b[^>]*>y</b>, text.*0\\.\\.127")));
        studio.typeAtEnd("2\rFont: 1 <");
        QTRY_VERIFY(help.text().contains(">&lt;file&gt;</b>"));
    }

    void highlightsByToken()
    {
        Studio studio(Source + "\n#ZT \"üü\",13 ; note");
        SourceEditor &editor = studio.editor();
        editor.recolor();
        const auto styleAt = [&editor](int column) {
            return static_cast<SourceLexer::Style>(editor.SendScintilla(
                SourceEditor::SCI_GETSTYLEAT, editor.positionFromLineIndex(7, column)));
        };
        QVERIFY(styleAt(2) == SourceLexer::Style::Command);
        QVERIFY(styleAt(7) == SourceLexer::Style::String);
        QVERIFY(styleAt(9) == SourceLexer::Style::Number);
        QVERIFY(styleAt(12) == SourceLexer::Style::Comment);
    }

    void aProblemLeadsIntoItsIncludeWhoseUnsavedTextCounts()
    {
        Studio studio;
        putFile(studio.path("part.kmi"), "Unicode: 1\n#ZL 0,100,\"ü\",size");
        studio.open(Source + "\ninclude <part.kmi>");
        auto &problems = studio.find<ProblemList>();
        QTRY_COMPARE(problems.topLevelItemCount(), 1);
        QTest::mouseClick(problems.viewport(), Qt::LeftButton, {},
                          problems.visualItemRect(problems.topLevelItem(0)).center());
        QCOMPARE(studio.editor().displayName(), "part.kmi");
        QCOMPARE(studio.editor().cursorLine(), 2);
        QCOMPARE(studio.editor().cursorColumn(), 14);
        QTest::keyClicks(&studio.editor(), "65;");
        QTRY_COMPARE(problems.topLevelItemCount(), 0);
    }

    void savingKeepsEncodingAndLineEnds_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("added");
        QTest::newRow("Windows-1252")
            << QByteArray(";\x80\xFC\x81\r\n; mixed\n;") << QByteArray("\r\n;");
        QTest::newRow("UTF-8") << QByteArray(";\xC3\xBC\n;") << QByteArray("\n;");
        QTest::newRow("UTF-8 with a mark") << QByteArray("\xEF\xBB\xBF;\r;") << QByteArray("\r;");
        QTest::newRow("UTF-16") << hex("FFFE 3B00 0D00 0A00 3B00") << hex("0D00 0A00 3B00");
    }

    void savingKeepsEncodingAndLineEnds()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, added);
        Studio studio;
        studio.open(before);
        studio.typeAtEnd("\r;");
        studio.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(contentsOf(studio.path("p.kmc")), before + added);
        QVERIFY(!studio.window.isWindowModified());
    }

    void asksBeforeChangingTheEncoding()
    {
        Studio studio(Source);
        studio.editor().append(";Ω");
        studio.answerNext(QMessageBox::Cancel);
        studio.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(contentsOf(studio.path("p.kmc")), Source);
        studio.answerNext(QMessageBox::Save);
        studio.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(contentsOf(studio.path("p.kmc")), Source + ";Ω");
    }

    void unsavedTextSurvivesAFailedSaveAndACancelledClose()
    {
        Studio studio(Source);
        studio.typeAtEnd("0");
        QVERIFY(QFile::remove(studio.path("p.kmc")) && QDir().mkdir(studio.path("p.kmc")));
        studio.answerNext(QMessageBox::Ok);
        studio.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(studio.lastQuestion.contains("cannot write"));
        studio.answerNext(QMessageBox::Cancel);
        QVERIFY(!studio.window.close());
        QVERIFY(studio.editor().isModified() && studio.editor().text().endsWith("50"));
    }

    void f5SavesBuildsAndRestartsTheBuiltInDisplay()
    {
        Studio studio(Source);
        studio.tap(120, 60);
        studio.typeAtEnd("0");
        QTRY_VERIFY(studio.isLit(5, 50));
        QVERIFY(!QFile::exists(studio.path("p.EEP")));
        studio.press(Qt::Key_F5);
        QTRY_VERIFY(
            studio.activity().startsWith("p.kmc on the built-in display: burnt and verified"));
        QVERIFY(!studio.isLit(5, 50) && studio.isLit(100, 50));
        QCOMPARE(contentsOf(studio.path("p.kmc")), Source + '0');
        QCOMPARE(contentsOf(studio.path("p.EEP")), uploadFileOf(Source + '0'));
    }

    void opensAnUploadFileAsAProject()
    {
        Studio studio;
        putFile(studio.path("old.EEP"), uploadFileOf(Source));
        studio.answerNext(QMessageBox::Yes);
        studio.window.open(studio.path("old.EEP"));
        QCOMPARE(studio.editor().path(), studio.path("old-source/main.kmc"));
        QTRY_VERIFY(studio.isLit(190, 70));
    }

    void usesTheLibraryOfTheSettings()
    {
        QTemporaryDir folder;
        putFile(folder.filePath("lib/default_constant.kmi"), "XMAX = 7");
        putFile(folder.filePath("p/p.kmc"),
                "eDIP240-7\ninclude <..\\default_constant.kmi>\nPowerOnMacro\n#TA\n#GP XMAX,100");
        QSettings settings(folder.filePath("settings.ini"), QSettings::IniFormat);
        settings.setValue("compiler/library", folder.filePath("lib"));
        MainWindow window(settings);
        window.open(folder.filePath("p/p.kmc"));
        QTRY_COMPARE(window.findChild<ScreenView *>()->pixels().at(7, 100), 1);
    }

    void f5StopsAtAnError()
    {
        Studio studio(Source);
        studio.typeAtEnd("00");
        studio.press(Qt::Key_F5);
        QTRY_VERIFY(studio.activity().contains("'y' is 500"));
        QVERIFY(!QFile::exists(studio.path("p.EEP")));
    }
};

EDIP_SUITE(WindowTest);

#include "WindowTest.moc"
