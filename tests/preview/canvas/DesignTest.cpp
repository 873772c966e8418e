#include "formats/pictures/PictureFile.h"
#include "preview/canvas/ScreenStrip.h"
#include "preview/canvas/properties/ColourButton.h"
#include "support/Designer.h"
#include "support/Folder.h"
#include "support/Suite.h"

#include <QColorDialog>
#include <QMenu>

using namespace edip;
using namespace edip::test;

namespace {

struct ThemedDesigner : Designer {
    ThemedDesigner() { create(ModelId::Tft70, "Dark"); }

    QString source() const { return find<EditorTabs>().mainEditor()->text().remove('\r'); }
    Pixel at(int x, int y) const { return canvas().pixels().at(x, y); }

    void type(const QString &field, const QString &text) const
    {
        find<QLineEdit>(field).selectAll();
        QTest::keyClicks(&find<QLineEdit>(field), text);
        QTest::keyClick(&find<QLineEdit>(field), Qt::Key_Return);
        settle();
    }

    void addScreen(const QString &name) const
    {
        QTest::mouseClick(&find<QPushButton>("addScreen"), Qt::LeftButton);
        settle();
        type("name", name);
    }
};

} // namespace

/// Designs with a theme, in the layout that hides the source.
class DesignTest : public QObject
{
    Q_OBJECT

private slots:
    void theLargestDisplayFitsASmallWindowAtItsOwnSize()
    {
        ThemedDesigner designer;
        designer.window.resize(1366, 700);
        designer.settle();
        QCOMPARE(designer.window.size(), QSize(1366, 700));
        QCOMPARE(designer.canvas().zoom(), 1);
        QVERIFY(!designer.editor().isVisible());
        designer.find<ActivityBar>().showOutcome(true, "Burnt");
        QTRY_VERIFY(designer.find<ActivityBar>().isVisible());
        designer.key(Qt::Key_F4, Qt::ShiftModifier);
        QVERIFY(designer.editor().isVisible() && designer.canvas().isVisible()
                && designer.find<ProblemList>().isVisible());
        designer.key(Qt::Key_F4, Qt::ShiftModifier);
        designer.draw("key", {20, 100}, {219, 159});
        QTest::mouseClick(&designer.find<QPushButton>("action"), Qt::LeftButton);
        designer.settle();
        QVERIFY(designer.editor().isVisible());
        QCOMPARE(designer.editor().cursorLineText(), "TouchMacro: Key1");
    }

    void aNameThatIsTakenReplacesNoProject()
    {
        ThemedDesigner designer;
        QString problem;
        designer.inNextDialog([&problem](QDialog &dialog) {
            dialog.findChild<QLineEdit *>("projectName")->setText("Panel");
            dialog.accept();
            problem = dialog.findChild<QLabel *>("projectProblem")->text();
            dialog.reject();
        });
        designer.trigger("newProject");
        QCOMPARE(problem, "There is a project of this name already.");
    }

    void coloursAndThemesAreUndoneInTurnAndSavedTogether()
    {
        ThemedDesigner designer;
        const Pixel dark = designer.at(700, 400);
        designer.draw("border", {20, 100}, {319, 299});
        const Pixel surface = designer.at(100, 200);
        emit designer.find<ColourButton>("fill").menu()->aboutToShow();
        designer.type("rgb", "#FF6347");
        QCOMPARE(designer.at(100, 200), toRgb565(0xFF6347));
        designer.inNextDialog(
            [](QDialog &dialog) { dialog.findChild<QListWidget *>()->setCurrentRow(0); });
        designer.trigger("theme");
        designer.settle();
        const Pixel light = designer.at(700, 400);
        QVERIFY(qGray(fromRgb565(light)) > 200);
        designer.key(Qt::Key_Right);

        const auto repeat = [&designer](const QString &action, int times) {
            for (int i = 0; i < times; ++i)
                designer.trigger(action);
            designer.settle();
        };
        repeat("undo", 2);
        QVERIFY(designer.at(700, 400) == dark && designer.at(100, 200) == toRgb565(0xFF6347));
        repeat("undo", 1);
        QCOMPARE(designer.at(100, 200), surface);
        repeat("redo", 3);
        QVERIFY(designer.at(700, 400) == light && designer.source().contains("#RR 21,100"));
        designer.trigger("save");
        QVERIFY(contentsOf(designer.path("Panel/theme.kmi")).contains("Tomato"));
        QVERIFY(contentsOf(designer.path("Panel/Panel.kmc")).contains("Tomato"));
    }

    void theThemeDialogStartsWithTheUsersOwnColours()
    {
        ThemedDesigner designer;
        designer.inNextDialog([](QDialog &dialog) {
            dynamic_cast<QColorDialog &>(dialog).setCurrentColor(QColor(0x552200));
        });
        designer.find<QPushButton>("AccentRgb").click();
        designer.settle();
        QString chosen;
        designer.inNextDialog([&chosen](QDialog &dialog) {
            chosen = dialog.findChild<QListWidget *>()->currentItem()->text();
        });
        designer.trigger("theme");
        designer.settle();
        designer.trigger("save");
        QCOMPARE(chosen, "Your colours");
        QVERIFY(contentsOf(designer.path("Panel/theme.kmi")).contains("AccentRgb     = $552200"));
    }

    void aFolderThatHasGoneIsNamedInOneBox()
    {
        ThemedDesigner designer;
        designer.draw("border", {20, 100}, {319, 299});
        QVERIFY(QDir(designer.folder.path()).rename("Panel", "Moved"));
        QStringList boxes;
        QTimer reader;
        connect(&reader, &QTimer::timeout, [&boxes] {
            if (auto *box = qobject_cast<QMessageBox *>(QApplication::activeModalWidget())) {
                boxes.append(box->text());
                box->reject();
            }
        });
        reader.start(1);
        designer.trigger("save");
        QCOMPARE(boxes.size(), 1);
        QVERIFY2(boxes.front().contains("does not exist"), qPrintable(boxes.front()));
    }

    void closingAsksOnceForAllFilesAndKeepsTheLayout()
    {
        ThemedDesigner designer;
        emit designer.find<ColourButton>("background").menu()->aboutToShow();
        designer.type("rgb", "552200");
        designer.answerNext(QMessageBox::Save);
        QVERIFY(designer.window.close());
        QCOMPARE(designer.lastQuestion, "Save the changes to Panel.kmc, theme.kmi?");
        QCOMPARE(problemsOf(compile(designer.path("Panel/Panel.kmc"), DiskFileSystem())),
                 QStringList());

        MainWindow next(designer.settings);
        next.show();
        next.open(designer.path("Panel/Panel.kmc"));
        QTRY_VERIFY(next.findChild<CanvasView *>()->isVisible()
                    && !next.centralWidget()->isVisible());
    }

    void screensHaveThumbnailsAndShareABarThatMovesAsOne()
    {
        ThemedDesigner designer;
        designer.addScreen("Settings");
        designer.inNextDialog([](QDialog &) {});
        QTest::mouseClick(&designer.find<QToolButton>("navigationBar"), Qt::LeftButton);
        QTRY_VERIFY(designer.source().contains("#AP SettingsTab,1"));
        designer.settle();
        QVERIFY(QFileInfo::exists(designer.path("Panel/icons/LICENSE.txt")));
        designer.drag({100, 440}, {100, 340});
        QVERIFY(designer.source().contains("#AK 0,300, 399,379, HomeTab")
                && designer.source().contains("#AK 400,300, 799,379"));
        designer.click({100, 340});
        QCOMPARE(designer.find<QLineEdit>("name").text(), "HomeTab");

        auto &strip = designer.find<ScreenStrip>();
        QTRY_VERIFY(qGray(strip.item(0)->icon().pixmap(112, 68).toImage().pixel(100, 20)) < 40);
        designer.trigger("screenUp");
        designer.settle();
        QCOMPARE(strip.item(0)->text() + strip.item(1)->text(), "SettingsHome");
        strip.setCurrentRow(1);
        QVERIFY(designer.find<QComboBox>("canvasScreen").currentText().startsWith("Home"));
    }

    void anyVisibleCharacterStartsALabel()
    {
        ThemedDesigner designer;
        designer.draw("text", {520, 120}, {560, 140});
        for (const char first : {'-', '+', '(', '.'}) {
            QTest::keyClick(&designer.canvas(), first);
            QTest::keyClicks(&designer.find<QLineEdit>("labelField"), "3");
            QTest::keyClick(&designer.find<QLineEdit>("labelField"), Qt::Key_Return);
            designer.settle();
            QVERIFY(designer.source().contains(QString("#ZL 520,120, \"%1").arg(first) + "3\""));
        }
    }

    void aPartIsMadeAndPlacedElsewhere()
    {
        ThemedDesigner designer;
        designer.draw("border", {500, 100}, {699, 199});
        designer.draw("text", {520, 120}, {560, 140});
        QTest::keyClick(&designer.canvas(), 'H');
        QTest::keyClick(&designer.find<QLineEdit>("labelField"), Qt::Key_Return);
        designer.settle();
        QVERIFY(designer.source().contains("#ZL 520,120, \"H\""));
        designer.drag({450, 80}, {750, 250});
        designer.key(Qt::Key_G, Qt::ControlModifier);
        designer.type("name", "Badge");
        designer.addScreen("Other");
        auto &parts = designer.find<QListWidget>("partList");
        emit parts.itemActivated(parts.item(0));
        designer.settle();
        QCOMPARE(designer.source().count("Place: Badge, 500,100, \"H\""), 2);
        QCOMPARE(designer.source().count("#RR"), 1);
    }

    void propertiesSpeakTheUsersWords()
    {
        ThemedDesigner designer;
        designer.draw("readOut", {20, 200}, {319, 299});
        designer.type("name", "Room");

        // A build that arrives meanwhile does not take away what is being typed.
        QTest::keyClicks(&designer.find<QLineEdit>("unit"), "bar");
        designer.find<Project>().refresh();
        designer.settle();
        QTest::keyClick(&designer.find<QLineEdit>("unit"), Qt::Key_Return);
        designer.settle();
        designer.set("decimals", "2");
        QVERIFY(designer.source().simplified().contains("Value: Room, \"--.-- bar\""));

        designer.draw("key", {20, 100}, {219, 159});
        designer.set("newAction", "Beep");
        designer.set("newAction", "Dim");
        designer.set("destination", "Home");
        QVERIFY(
            designer.source().contains("TouchMacro: HomeKey\n    #YS 2\n    #YH 30\n    #MN Home"));
        designer.set("destination", "None");
        designer.set("action0", "Remove");
        QVERIFY(designer.source().endsWith("TouchMacro: HomeKey\n    #YH 30\n"));
        designer.inNextDialog(
            [](QDialog &dialog) { dialog.findChild<QLineEdit *>()->setText("moon"); });
        QTest::mouseClick(&designer.find<QPushButton>("iconName"), Qt::LeftButton);
        designer.settle();
        QVERIFY(designer.source().contains("<icons\\bedtime.svg>"));
        QVERIFY(designer.find<QComboBox>("AF.font").toolTip().contains("#AF font"));
        for (const QLabel *label : designer.window.findChildren<QLabel *>())
            QVERIFY2(!label->isVisible() || !label->text().startsWith('#'),
                     qPrintable(label->text()));
    }

    void aFileIsDroppedAndResizedByAHandle()
    {
        ThemedDesigner designer;
        QImage logo(100, 50, QImage::Format_RGB32);
        logo.fill(Qt::red);
        putFile(designer.path("logo.png"), encodePictureFile(logo, "png"));
        Studio::drop(*designer.canvas().viewport(), designer.path("logo.png"));
        designer.settle();
        QCOMPARE(designer.at(99, 49), toRgb565(0xFF0000));
        designer.drag({99, 49}, {199, 149});
        QVERIFY(designer.source().contains("Picture: Logo, <pictures\\logo.png>, 200\n"));
        QCOMPARE(designer.at(199, 99), toRgb565(0xFF0000));
    }
};

EDIP_SUITE(DesignTest);
#include "DesignTest.moc"
