#include "editor/problems/PlaceList.h"
#include "support/Helpers.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QLineEdit>
#include <QToolButton>

using namespace edip;
using namespace edip::test;

namespace {

const QByteArray EditedSource =
    "eDIP240-7\ninclude <part.kmi>\nPowerOnMacro:\n  #TA\n  #GP 100,50 ; "
    "dot\n\nMakro: 1\n  #GP $0A,5\n";

struct TwoFiles : Studio {
    TwoFiles()
    {
        putFile(path("part.kmi"), "; a Dot, two dots\n");
        open(EditedSource);
        QTRY_VERIFY(isLit(100, 50));
    }
};

} // namespace

class EditingTest : public QObject
{
    Q_OBJECT

private slots:
    void foldsByMacro()
    {
        TwoFiles studio;
        studio.trigger("foldAll");
        QList<int> visible;
        for (int line = 0; line < 8; ++line) {
            if (studio.editor().SendScintilla(SourceEditor::SCI_GETLINEVISIBLE, line) != 0)
                visible.append(line + 1);
        }
        QCOMPARE(visible, QList({1, 2, 3, 7}));
        studio.placeAfter("$0A");
        QVERIFY(studio.editor().SendScintilla(SourceEditor::SCI_GETLINEVISIBLE, 7) != 0);
    }

    void commentsAndIndentsInOneStepEach()
    {
        TwoFiles studio;
        studio.editor().select({4, 0}, {7, 0});
        studio.press(Qt::Key_Slash, Qt::ControlModifier);
        QVERIFY(studio.editor().text().contains("\n  ;#TA\n  ;#GP 100,50 ; dot\n\nMakro"));
        studio.press(Qt::Key_Slash, Qt::ControlModifier);
        QCOMPARE(studio.editor().text(), EditedSource);
        studio.press(Qt::Key_I, Qt::ControlModifier);
        QVERIFY(studio.editor().text().contains("\n      #TA\n      #GP"));
        studio.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(studio.editor().text(), EditedSource);
    }

    void stepsANumberWhileThePictureFollows()
    {
        TwoFiles studio;
        studio.placeAfter("100,5");
        studio.press(Qt::Key_Up, Qt::AltModifier);
        QTRY_VERIFY(studio.isLit(100, 51));
        studio.placeAfter("$");
        studio.press(Qt::Key_Down, Qt::AltModifier);
        QCOMPARE(studio.editor().cursorLineText(), "  #GP $09,5");
    }

    void zoomsAllFiles()
    {
        TwoFiles studio;
        const int before = studio.editor().textHeight(0);
        for (int i = 0; i < 3; ++i)
            studio.trigger("zoomIn");
        studio.window.open(studio.path("part.kmi"));
        QVERIFY(studio.editor().textHeight(0) > before);
    }

    void findsAndReplacesInTheFile()
    {
        TwoFiles studio;
        studio.press(Qt::Key_H, Qt::ControlModifier);
        auto &pattern = studio.find<QLineEdit>("findPattern");
        QTest::keyClicks(&pattern, "#gp");
        QCOMPARE(studio.editor().cursorLine(), 5);
        for (const int line : {8, 5}) {
            QTest::keyClick(&pattern, Qt::Key_Return);
            QCOMPARE(studio.editor().cursorLine(), line);
        }
        studio.find<QToolButton>("regularExpression").click();
        QTest::keyClicks(&pattern, " (\\S+),(\\d+");
        QVERIFY(studio.text("findOutcome").contains("parenthesis"));
        QTest::keyClicks(&pattern, ")");
        studio.find<QLineEdit>("replacement").setText("#GP \\2,\\1");
        studio.find<QToolButton>("replaceOne").click();
        QCOMPARE(studio.editor().lineText(5), "  #GP 50,100 ; dot");
        QCOMPARE(studio.editor().selectedText(), "#GP $0A,5");
    }

    void findsAndReplacesAcrossTheProject()
    {
        TwoFiles studio;
        studio.press(Qt::Key_F, Qt::ControlModifier | Qt::ShiftModifier);
        studio.find<QToolButton>("matchWords").click();
        QTest::keyClicks(&studio.find<QLineEdit>("findPattern"), "dot\r");
        QCOMPARE(studio.find<PlaceList>().topLevelItemCount(), 2);
        QCOMPARE(studio.find<PlaceList>().topLevelItem(1)->text(0), "part.kmi:1");
        studio.find<QLineEdit>("replacement").setText("pünkt");
        studio.find<QToolButton>("replaceAll").click();
        const QList<SourceEditor *> editors = studio.find<EditorTabs>().editors();
        QCOMPARE(editors[0]->lineText(5), "  #GP 100,50 ; pünkt");
        QCOMPARE(editors[1]->text(), "; a pünkt, two dots\n");
    }
};

EDIP_SUITE(EditingTest);

#include "EditingTest.moc"
