#include "editor/assist/CompletionPopup.h"
#include "editor/assist/ReferenceWindow.h"
#include "editor/problems/PlaceList.h"
#include "support/Helpers.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QSpinBox>
#include <QTextBrowser>
#include <QToolTip>

using namespace edip;
using namespace edip::test;

namespace {

const QByteArray KnownSource = R"(eDIPTFT43-A
include <default_constant.kmi>
include <default_font.kmi>
include <part.kmi>
PowerOnMacro:
#TA
#ZF BIGZIF50
#MN Main
Macro: Main
#GP (Left)+60,50
#ZL 0,0,"12"
#AT 0,200,50,250,7,0,!Name!
#FZ RED,0
TouchMacro: 7
#MN 3
)";

struct OpenedProject : Studio {
    OpenedProject()
    {
        putFile(path("part.kmi"), "Main = 3\nLEFT = 40\n!Name! = \"x\"\nWinFont: 9[1], \"DejaVu "
                                  "Sans\", 0, 0, 48,57, Main*6 ; digits\n");
        open(KnownSource);
        QTRY_VERIFY(isLit(100, 50));
    }

    QTreeWidget &popup() const { return *editor().findChild<CompletionPopup *>(); }

    QStringList completions() const
    {
        QCoreApplication::processEvents();
        QStringList texts;
        for (int row = 0; popup().isVisible() && row < popup().topLevelItemCount(); ++row)
            texts.append(popup().topLevelItem(row)->text(0));
        return texts;
    }

    QPoint pointAfter(const QString &mark) const
    {
        placeAfter(mark);
        return editor().pointAt(editor().cursorPosition()) + QPoint(2, 5);
    }

    QString hover(const QString &mark) const
    {
        QHelpEvent event(QEvent::ToolTip, pointAfter(mark), {});
        QApplication::sendEvent(editor().viewport(), &event);
        return QToolTip::text();
    }

    void doubleClick(const QString &mark) const
    {
        QTest::mouseDClick(editor().viewport(), Qt::LeftButton, {}, pointAfter(mark));
    }
    QString place() const
    {
        return editor().displayName() + ':' + QString::number(editor().cursorLine());
    }
};

} // namespace

class KnowledgeTest : public QObject
{
    Q_OBJECT

private slots:
    void theStatusLineShowsTheValueAndF1TheReference()
    {
        OpenedProject studio;
        studio.placeAfter("(Le");
        QTRY_VERIFY(studio.find<HelpLabel>().text().contains("= 100"));
        studio.press(Qt::Key_F1);
        const auto &page = studio.find<QTextBrowser>();
        QVERIFY(page.toPlainText().contains("#GP x, y") && page.toPlainText().contains("0..479"));
        QTest::keyClicks(&studio.find<QLineEdit>("referenceSearch"), "bargraph upwards");
        QVERIFY(page.toPlainText().contains("#BO bar"));
    }

    void completesByWhatBelongsThere()
    {
        OpenedProject studio;
        studio.typeAtEnd("#G");
        QVERIFY(studio.completions().contains("#GX") && !studio.completions().contains("#GV"));
        studio.typeAtEnd("P le");
        QCOMPARE(studio.completions(), QStringList("LEFT"));
        studio.typeAtEnd("\r#ZF ");
        QCOMPARE(studio.completions().mid(0, 2), QStringList({"FONT4x6", "FONT6x8"}));
        QTest::keyClick(&studio.editor(), Qt::Key_Down);
        QTest::keyClick(&studio.editor(), Qt::Key_Return);
        QCOMPARE(studio.editor().cursorLineText(), "#ZF FONT4x6");

        studio.typeAtEnd("\r#FZ re");
        QCOMPARE(studio.completions(), QStringList("RED"));
        QCOMPARE(studio.popup().topLevelItem(0)->icon(0).pixmap(16).toImage().pixelColor(8, 8),
                 Qt::red);
        studio.typeAtEnd("\rTouchM");
        QCOMPARE(studio.completions(), QStringList("TouchMacro"));
        studio.typeAtEnd("\rinclude <pa");
        QCOMPARE(studio.completions(), QStringList("part.kmi>"));
        QTest::keyClick(&studio.editor(), Qt::Key_Tab);
        QCOMPARE(studio.editor().cursorLineText(), "include <part.kmi>");
    }

    void returnEndsTheLineUnlessSomethingIsChosen()
    {
        OpenedProject studio;
        studio.typeAtEnd("Ma");
        QVERIFY(!studio.completions().isEmpty());
        QTest::keyClick(&studio.editor(), Qt::Key_Return);
        QVERIFY(studio.editor().text().endsWith("\nMa\n"));
    }

    void hoverShowsValuesColoursPicturesAndProblems()
    {
        OpenedProject studio;
        QVERIFY(studio.hover("(Le").contains("Left = 40 ($28)"));
        QVERIFY(studio.hover("#FZ R").contains("#ff0000"));
        QVERIFY(
            studio.hover("#ZF BIG").contains(QRegularExpression("font 7: 50 pixels high.*<img")));
        studio.typeAtEnd("#GP nowhere,1");
        QTRY_VERIFY(studio.hover("now").contains("is not defined"));
        const long position = studio.editor().SendScintilla(SourceEditor::SCI_GETCURRENTPOS);
        QVERIFY(studio.editor().SendScintilla(SourceEditor::SCI_INDICATORALLONFOR, position) != 0);
    }

    void hoverWaitsOnlyForABuildOfOtherText()
    {
        OpenedProject studio;
        studio.find<Project>().refresh(); // As when any file in the folder has changed.
        QVERIFY(studio.hover("(Le").contains("Left = 40"));
        studio.editor().insertAt("\n", 1, 0);
        QVERIFY(!studio.find<Project>().fitsText());
        studio.settle();
        QVERIFY(studio.hover("#FZ R").contains("#ff0000"));
    }

    void goesToDefinitionsAndBack()
    {
        OpenedProject studio;
        for (const auto &[mark, place] : {std::pair("#MN Ma", "p.kmc:9"),
                                          {"250,7", "p.kmc:14"},
                                          {"#A", "p.kmc:14"},
                                          {"(Le", "part.kmi:2"},
                                          {"Macro: Ma", "part.kmi:1"},
                                          {"!Na", "part.kmi:3"},
                                          {"<pa", "part.kmi:1"}}) {
            studio.placeAfter(mark);
            const QString before = studio.place();
            studio.press(Qt::Key_F12);
            QTRY_COMPARE(studio.place(), place);
            studio.press(Qt::Key_Left, Qt::AltModifier);
            QCOMPARE(studio.place(), before);
        }
    }

    void findsUsesAlsoByNumber()
    {
        OpenedProject studio;
        studio.placeAfter("Macro: Ma");
        studio.press(Qt::Key_F12, Qt::ShiftModifier);
        const auto &list = studio.find<PlaceList>();
        QTRY_COMPARE(list.topLevelItemCount(), 5);
        QCOMPARE(list.topLevelItem(2)->text(1), "#MN 3");
    }

    void renamesAConstantEverywhereOrSaysWhyNot()
    {
        OpenedProject studio;
        const auto rename = [&studio](const char *mark, const QString &name) {
            studio.placeAfter(mark);
            studio.inNextDialog(
                [name](QDialog &dialog) { dialog.findChild<QLineEdit *>()->setText(name); });
            studio.press(Qt::Key_F2);
        };
        rename("(Le", "main");
        QTRY_VERIFY(studio.activity().contains("already"));
        rename("#FZ R", "Rot");
        QTRY_VERIFY(studio.activity().contains("stock library"));
        rename("(Le", "Margin");
        QTRY_COMPARE(studio.editor().lineText(10), "#GP (Margin)+60,50");
        rename("!Na", "Label");
        QTRY_VERIFY(studio.editor().text().contains(",!Label!"));
        QVERIFY(studio.find<EditorTabs>().editors()[1]->text().startsWith(
            "Main = 3\nMargin = 40\n!Label! ="));
    }

    void theOutlineFollowsAndLeads()
    {
        OpenedProject studio;
        auto &outline = studio.find<QComboBox>("outline");
        studio.placeAfter("#ZL");
        QTRY_COMPARE(outline.currentText(), "Main (macro 3)");
        QTest::keyClick(&outline, Qt::Key_Down);
        QCOMPARE(studio.place(), "p.kmc:14");
    }

    void aDoubleClickOnAStringPicksFromTheFontInForce()
    {
        OpenedProject studio;
        studio.inNextDialog([](QDialog &dialog) {
            auto &glyphs = *dialog.findChild<QListWidget *>();
            QVERIFY(dialog.windowTitle().contains("BIGZIF50"));
            QTest::mouseClick(glyphs.viewport(), Qt::LeftButton, {},
                              glyphs.visualItemRect(glyphs.item(0)).center());
        });
        studio.doubleClick("\"1");
        QCOMPARE(studio.editor().lineText(11), "#ZL 0,0,\"12+\"");
    }

    void aDoubleClickOpensAFileAndAWinFont()
    {
        OpenedProject studio;
        studio.doubleClick("<pa");
        QTRY_COMPARE(studio.place(), "part.kmi:1");
        studio.inNextDialog([](QDialog &dialog) {
            QCOMPARE(dialog.findChild<QSpinBox *>()->value(), 18);
            QVERIFY(dialog.findChild<QLabel *>("summary")->text().contains(
                QRegularExpression("codes 48..57, \\d+ bytes")));
            dialog.findChild<QCheckBox *>()->click();
            dialog.findChild<QComboBox *>("regions")->setEditText("65-90");
        });
        studio.doubleClick("Win");
        QCOMPARE(studio.editor().lineText(4),
                 "WinFont: 9[1], \"DejaVu Sans\", 0, 1, 65-90, Main*6 ; digits");
    }
};

EDIP_SUITE(KnowledgeTest);

#include "KnowledgeTest.moc"
