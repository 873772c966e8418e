#include "preview/texts/TextsView.h"
#include "studio/project/Project.h"
#include "support/Studio.h"
#include "support/Suite.h"
#include "texts/exchange/WorkbookReading.h"

#include <QClipboard>
#include <QDockWidget>
#include <QHeaderView>

using namespace edip;
using namespace edip::test;

namespace {

const QByteArray UntranslatedSource =
    "eDIPTFT43-A \"T\"\nPowerOnMacro:\n    #ZF 0\n    #AF 0\n"
    "    #ZL 10,10, \"Pump\"\n    #AT 10,40,69,70, 1,0, \"CStop\"\n";

struct TextsStudio : Studio {
    explicit TextsStudio(const QByteArray &source = UntranslatedSource)
    {
        open(source);
        settle();
    }

    TextsView &table() const { return find<TextsView>(); }
    QModelIndex cell(int row, int column) const { return table().model()->index(row, column); }
    QString status() const { return text("textsStatus"); }
    QString mainText() const { return find<EditorTabs>().mainEditor()->text(); }

    void addRussian()
    {
        inNextDialog([this](QDialog &) { choose("addedLanguage", "Russian"); });
        trigger("addLanguage");
        settle();
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
    }

    /// To whatever has the focus, and without a pause.
    void type(const QString &keys) const
    {
        for (const QChar each : keys) {
            if (each == '\n')
                QTest::keyClick(window.focusWidget(), Qt::Key_Return);
            else
                QTest::keyClick(window.focusWidget(), each.toLatin1());
        }
    }
};

} // namespace

class TextsWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void addingALanguageIsOneStep()
    {
        TextsStudio studio;
        QCOMPARE(studio.table().model()->rowCount(), 0); // Out of sight, it does no work.
        studio.addRussian();
        QCOMPARE(studio.status(), "Texts: 2, missing: 2, too wide: 0");
        QCOMPARE(studio.table().model()->headerData(0, Qt::Horizontal), "English");
        QVERIFY(studio.mainText().contains("\"C\",Say,StopText"));

        studio.trigger("undo");
        studio.settle();
        QCOMPARE(studio.mainText(), UntranslatedSource);
        QCOMPARE(studio.table().model()->columnCount(), 1);
        studio.addRussian();
        QVERIFY(studio.mainText().contains("Include <texts.kmi>"));
    }

    void takesOverThePlansBuildUnlessTheTextHasMovedOn()
    {
        TextsStudio studio;
        auto &project = studio.find<Project>();
        SharedDesign arrived;
        connect(&project, &Project::planArrived, &project, [&] { arrived = project.design(); });
        const QString file = project.result().sourceFiles.front();
        const auto applyPoint = [&] {
            const Plan plan =
                *planOf(Change{{TextEdit::insertAfter(file, 2, "#GP 1,1")}}, project.editContext());
            *project.apply(plan);
            return plan.outcome;
        };
        // The disk watcher's first look may overtake one plan.
        SharedDesign outcome;
        for (int attempt = 0; attempt < 3 && !arrived; ++attempt) {
            outcome = applyPoint();
            studio.settle();
        }
        QVERIFY(arrived == outcome);

        applyPoint();
        *project.apply(TextEdits{TextEdit::insertAfter(file, 2, "#GP 2,2")});
        studio.settle();
        QCOMPARE(project.result().sourceTexts[file], studio.mainText());
        QVERIFY(arrived == outcome);
    }

    void typingGoesDownTheColumn()
    {
        TextsStudio studio;
        studio.addRussian();
        studio.type("Nasos\nOstanovit");
        studio.settle();
        studio.type("e\n");
        studio.settle();
        QCOMPARE(studio.cell(0, 1).data(), "Nasos");
        QCOMPARE(studio.cell(1, 1).data(), "Ostanovite");
        QCOMPARE(studio.status(), "Texts: 2, missing: 0, too wide: 1");
        QVERIFY(studio.cell(1, 1).data(Qt::ToolTipRole).toString().contains("20 pixels wider"));

        studio.trigger("showTextLine");
        QVERIFY(studio.editor().text(studio.editor().cursorLine() - 1).contains("Ostanovite"));
    }

    void firstEditOpensTheFileAndKeepsTheFocus()
    {
        TextsStudio studio("eDIPTFT43-A \"T\"\nInclude <s.kmi>\n");
        putFile(studio.path("s.kmi"), "String: 1, \"a\"\nString: 2, \"b\"\n");
        studio.find<Project>().refresh();
        studio.find<QDockWidget>("texts").raise();
        studio.settle();
        studio.table().setCurrentIndex(studio.cell(0, 0));
        studio.table().setFocus();
        studio.type("one\ntwo\n");
        studio.settle();
        QCOMPARE(studio.editor().text(), "String: 1, \"one\"\nString: 2, \"two\"\n");
    }

    void columnIsPastedAndClearedInOneStep()
    {
        TextsStudio studio;
        studio.addRussian();
        QGuiApplication::clipboard()->setText("a\nb\nc\n");
        studio.trigger("paste");
        QVERIFY(studio.status().startsWith("Nothing was pasted"));
        QGuiApplication::clipboard()->setText(QString(1000000, '\n'));
        studio.trigger("paste");
        QVERIFY(studio.status().contains("more than 200000 cells"));

        QGuiApplication::clipboard()->setText("Насос\r\n\"Стоп\"\r\n");
        QTest::keySequence(&studio.table(), QKeySequence::Paste);
        studio.settle();
        QCOMPARE(studio.cell(1, 1).data(), "\"Стоп\"");
        QVERIFY(studio.editor().fitsEncoding());
        studio.table().selectColumn(1);
        QTest::keyClick(&studio.table(), Qt::Key_Delete);
        studio.settle();
        QCOMPARE(studio.status(), "Texts: 2, missing: 2, too wide: 0");
        studio.trigger("undo");
        studio.settle();
        QCOMPARE(studio.status(), "Texts: 2, missing: 0, too wide: 0");
        studio.trigger("undo");
        studio.settle();
        QCOMPARE(studio.status(), "Texts: 2, missing: 2, too wide: 0");
    }

    void refusedEditShowsTheOldText()
    {
        TextsStudio studio;
        studio.addRussian();
        studio.table().setCurrentIndex(studio.cell(0, 0));
        QTest::keyClick(&studio.table(), Qt::Key_Delete);
        studio.settle();
        QCOMPARE(studio.cell(0, 0).data(), "Pump");
        QVERIFY(studio.activity().contains("needs a text"));
    }

    void textsGoOutAndComeBack()
    {
        TextsStudio studio;
        studio.chooseFileNext(studio.path("out"));
        studio.trigger("exportTexts");
        QCOMPARE(readWorkbook(contentsOf(studio.path("out.xlsx"))).entries.at(1).name, "StopText");

        putFile(studio.path("in.csv"), "Name;German\nStopText;Halt\nGone;x\n");
        studio.chooseFileNext(studio.path("in.csv"));
        studio.answerNext(QMessageBox::Ok);
        studio.trigger("importTexts");
        QTRY_VERIFY(studio.lastQuestion.contains("Line 3: the project has no text 'Gone'"));
        QCOMPARE(studio.mainText(), UntranslatedSource);

        putFile(studio.path("in.csv"), "Name;German\nStopText;Halt\n");
        studio.settle();
        studio.chooseFileNext(studio.path("in.csv"));
        studio.trigger("importTexts");
        studio.settle();
        QCOMPARE(studio.activity(), "in.csv: Texts changed: 1");
        QCOMPARE(studio.cell(1, 1).data(), "Halt");

        studio.chooseFileNext(studio.path("out.xlf"));
        studio.trigger("exportTexts");
        QCOMPARE(studio.activity(), "Wrote out.de.xlf");
    }

    void aLanguageCanBeTypedAsACode()
    {
        TextsStudio studio;
        studio.inNextDialog([](QDialog &dialog) {
            QTest::keyClicks(dialog.findChild<QComboBox *>("addedLanguage"), "es");
        });
        studio.trigger("addLanguage");
        studio.settle();
        QCOMPARE(studio.table().model()->headerData(1, Qt::Horizontal).toString().left(7),
                 "Spanish");
    }

    void asksBeforeALanguageRecodesTheFonts()
    {
        const QByteArray source = UntranslatedSource + "Font: 1, <Fonts/6x8.fxt>\n";
        TextsStudio studio(source);
        const auto addRussianAnd = [&studio](QMessageBox::StandardButton answer) {
            studio.answerNext(answer);
            studio.addRussian();
        };
        addRussianAnd(QMessageBox::Cancel);
        QVERIFY(studio.lastQuestion.contains("If your firmware sends texts of its own"));
        QVERIFY(studio.lastQuestion.contains("Characters: "));
        QCOMPARE(studio.mainText(), source);
        QVERIFY(!QFileInfo::exists(studio.path("texts.kmi")));

        addRussianAnd(QMessageBox::Yes);
        QCOMPARE(studio.table().model()->columnCount(), 2);
    }

    void asksBeforeACellRecodesTheFonts()
    {
        TextsStudio studio("eDIP240-7\nFont: 1, <Fonts/6x8.fxt>\nMacro: 1\n#ZL 0,0,\"Go\"\n");
        studio.find<QDockWidget>("texts").raise();
        studio.settle();
        studio.answerNext(QMessageBox::Cancel);
        studio.table().model()->setData(studio.cell(0, 0), "Ж");
        studio.settle();
        QVERIFY2(studio.lastQuestion.contains("Font 1 changes at $96."),
                 qPrintable(studio.lastQuestion));
        QCOMPARE(studio.cell(0, 0).data(), "Go");
    }

    void edip240ExplainsItself()
    {
        TextsStudio studio("eDIP240-7 \"T\"\nPowerOnMacro:\n#ZL 0,0,\"Go\"\n");
        studio.answerNext(QMessageBox::Ok);
        studio.trigger("addLanguage");
        QVERIFY(studio.lastQuestion.contains("neither pages nor strings"));
    }
};

EDIP_SUITE(TextsWindowTest);
#include "TextsWindowTest.moc"
