#include "editor/syntax/Interface.h"
#include "formats/Files.h"
#include "language/Reference.h"
#include "language/SyntaxDefinition.h"
#include "preview/assets/AssetPanel.h"
#include "studio/files/Examples.h"
#include "studio/files/StartPage.h"
#include "studio/window/ActivityBar.h"
#include "studio/window/Ids.h"
#include "support/Helpers.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QComboBox>
#include <QDockWidget>
#include <QListWidget>
#include <QMenu>
#include <QMenuBar>
#include <QMetaEnum>
#include <QProgressBar>
#include <QSpinBox>
#include <QToolBar>

using namespace edip;
using namespace edip::test;

namespace {

const QByteArray ColourSource =
    "eDIPTFT32-A\ninclude <default_font.kmi>\nString: 1 \"one\"\nString: "
    "1[1] \"eins\"\n\nPowerOnMacro:\n#TA\n#GP 100,50\n";

void clickRow(QListWidget &list, int row)
{
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                      list.visualItemRect(list.item(row)).center());
}

QString stylesOf(const SourceEditor &editor, int line)
{
    QString styles;
    for (int column = 0; column < editor.lineText(line).size(); ++column)
        styles += ".;#k1\"<!"[editor.SendScintilla(SourceEditor::SCI_GETSTYLEAT,
                                                   editor.positionFromLineIndex(line - 1, column))];
    return styles;
}

} // namespace

class WorkspaceTest : public QObject
{
    Q_OBJECT

private slots:
    void theAssetsPanelListsByPageAndTakesFiles()
    {
        Studio studio(ColourSource);
        studio.find<QDockWidget>("assets").raise();
        const auto &list = studio.find<QListWidget>("assetList");
        QTRY_COMPARE(list.count(), 9);
        QVERIFY(list.item(0)->text().contains(QRegularExpression("^FONT4x6\n\\d+ bytes")));
        studio.find<QSpinBox>("assetPage").setValue(1);
        QVERIFY(list.item(8)->toolTip().contains("eins"));
        studio.find<QSpinBox>("assetPage").setValue(0);

        const QProgressBar &gauge = *studio.find<AssetPanel>().findChild<QProgressBar *>();
        const int before = gauge.value();
        QDir().mkpath(studio.path("my art"));
        QImage picture(8, 8, QImage::Format_RGB32);
        picture.fill(Qt::red);
        QVERIFY(picture.save(studio.path("my art/a.png")));
        Studio::drop(studio.find<AssetPanel>(), studio.path("my art/a.png"));
        Studio::drop(*studio.editor().viewport(), studio.path("my art/a.png"));
        QTRY_COMPARE(list.count(), 11);
        QVERIFY(studio.editor().text().contains(
            "\"eins\"\nPicture: 1, <my art\\a.png>\nPicture: 2, <my art\\a.png>\n\nPowerOn"));
        QVERIFY(gauge.value() > before);
        QCOMPARE(list.item(8)->icon().pixmap(96, 48).toImage().pixelColor(48, 24), Qt::red);
        Studio::drop(studio.find<AssetPanel>(), studio.path("p.kmc"));
        QTRY_VERIFY(studio.activity().contains("no picture or font"));
    }

    void aDroppedProjectOpensAndBecomesRecent()
    {
        Studio studio;
        putFile(studio.path("p.kmc"), ColourSource);
        Studio::drop(studio.window, studio.path("p.kmc"));
        QTRY_COMPARE(studio.editor().displayName(), "p.kmc");
        studio.press(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(studio.find<QListWidget>("recentFiles").item(0)->text().startsWith("p.kmc"));
    }

    void anExampleLeavesAProjectOfItsNameAlone()
    {
        const QTemporaryDir folder;
        const Example example = examples().front();
        const QString own = folder.filePath(example.name + '/' + example.name + ".kmc");
        *writeFileAndFolders(own, "mine");
        const QString copy = *installExample(example, folder.path());
        QCOMPARE(contentsOf(copy), contentsOf(example.mainFile));
        QCOMPARE(QFileInfo(own).dir().entryList(QDir::Files).size(), 1);
        putFile(copy, "changed");
        QCOMPARE(contentsOf(*installExample(example, folder.path())), "changed");
    }

    void aMenuBringsACoveredDockForwardBeforeItClosesIt()
    {
        Studio studio;
        const auto &dock = studio.find<QDockWidget>("texts");
        QTRY_VERIFY(dock.isVisible() && dock.visibleRegion().isEmpty());
        dock.toggleViewAction()->trigger();
        QTRY_VERIFY(!dock.visibleRegion().isEmpty() && dock.toggleViewAction()->isChecked());
        dock.toggleViewAction()->trigger();
        QVERIFY(dock.isHidden());
    }

    void everyNewProjectAndExampleRunsWithoutWarnings()
    {
        Studio studio;
        ModelSet exampleModels;
        for (const auto &[list, rows] : {std::pair("newProjects", std::ssize(allModels())),
                                         {"examples", std::ssize(examples())}}) {
            for (int row = 0; row < rows; ++row) {
                studio.window.showStartPage();
                QCoreApplication::processEvents();
                const bool isNew = list == QByteArray("newProjects");
                if (isNew) {
                    studio.inNextDialog([&studio, row](QDialog &dialog) {
                        dialog.findChild<QLineEdit *>("projectFolder")
                            ->setText(studio.path(QString::number(row)));
                    });
                }
                clickRow(studio.find<QListWidget>(list), row);
                QTRY_VERIFY(!studio.window.findChild<StartPage *>());
                const Model &model = *findModel(studio.editor().text().section(' ', 0, 0));
                QTRY_VERIFY(studio.find<ScreenView>().pixels().size() == model.size
                            && studio.find<ScreenView>().pixels() != Raster(model.size));
                for (int i = 0; i < studio.find<ProblemList>().topLevelItemCount(); ++i)
                    QVERIFY(studio.find<ProblemList>().topLevelItem(i)->text(0).contains(
                        "unconfirmed"));
                QCOMPARE(studio.text("displayLog"), "");
                if (!isNew)
                    exampleModels |= model.id;
            }
        }
        QCOMPARE(exampleModels, AllModels);
    }

    void everyActionIsInAMenuAndNoKeyIsUsedTwice()
    {
        const Studio studio;
        QSet<QString> keys;
        for (QAction *action : studio.window.actions()) {
            const QList<QObject *> holders = action->associatedObjects();
            QVERIFY2(
                std::ranges::any_of(holders, [](QObject *each) { return each->inherits("QMenu"); }),
                qPrintable(action->objectName()));
            for (const QKeySequence &key : action->shortcuts()) {
                QVERIFY2(!keys.contains(key.toString()), qPrintable(key.toString()));
                keys.insert(key.toString());
            }
        }
    }

    void everyIdIsPlacedAndTheToolBarHasIcons()
    {
        const Studio studio;
        const auto isPlaced = [&studio](const QString &name) {
            const auto *action = studio.window.findChild<QAction *>(name);
            return action && std::ranges::any_of(action->associatedObjects(), [](QObject *each) {
                       return each->inherits("QMenu") || each->inherits("QToolBar");
                   });
        };
        for (int id = 0; id < QMetaEnum::fromType<ActionId>().keyCount(); ++id)
            QVERIFY2(isPlaced(objectNameOf(ActionId(id))), qPrintable(objectNameOf(ActionId(id))));
        for (int id = 0; id < QMetaEnum::fromType<DockId>().keyCount(); ++id)
            QVERIFY2(isPlaced(objectNameOf(DockId(id)) + "Dock"),
                     qPrintable(objectNameOf(DockId(id))));
        for (const QAction *action : studio.find<QToolBar>("toolBar").actions()) {
            if (!action->isSeparator() && !action->inherits("QWidgetAction"))
                QVERIFY2(!action->icon().isNull(), qPrintable(action->objectName()));
        }
    }

    void theLayoutFitsASmallScreenAndIsRemembered()
    {
        Studio studio;
        QVERIFY(studio.window.minimumSizeHint().width() < 1366
                && studio.window.minimumSizeHint().height() < 700);
        studio.find<QDockWidget>("monitor").close();
        QVERIFY(studio.window.close());
        MainWindow again(studio.settings);
        again.show();
        QVERIFY(again.findChild<QDockWidget *>("monitor")->isHidden());
        again.findChild<QAction *>("resetLayout")->trigger();
        QVERIFY(!again.findChild<QDockWidget *>("monitor")->isHidden());
    }

    void aMessageTakesNoMoreFromTheCanvasThanItsLines()
    {
        Studio studio;
        studio.window.resize(1366, 730);
        studio.trigger("design");
        auto &bar = studio.find<ActivityBar>();
        bar.showOutcome(true, QString("word ").repeated(25));
        QTest::qWait(20);
        QVERIFY(bar.isVisible());
        QVERIFY(bar.height() < 3 * bar.fontMetrics().height());
    }

    void theSettingsSwitchBetweenLightAndDark()
    {
        Studio studio;
        for (const bool isDark : {true, false}) {
            studio.inNextDialog([isDark](QDialog &dialog) {
                dialog.findChild<QComboBox *>("window/colours")->setCurrentIndex(isDark ? 2 : 1);
            });
            studio.trigger("settings");
            QCOMPARE(studio.editor()
                             .grab()
                             .toImage()
                             .pixelColor(500, studio.editor().height() - 30)
                             .lightness()
                         < 128,
                     isDark);
            QCOMPARE(QApplication::palette().window().color().lightness() < 128, isDark);
        }
    }

    void theEngineSuppliesThemesAndOtherLanguages()
    {
        if (Theme::names().isEmpty())
            QSKIP("this build has no KSyntaxHighlighting");
        Studio studio(ColourSource);
        studio.inNextDialog([](QDialog &dialog) {
            dialog.findChild<QComboBox *>("editor/theme")->setCurrentText("Solarized Dark");
        });
        studio.trigger("settings");
        putFile(studio.path("a.h"), "#define A 12 /* one\ntwo */ const");
        studio.window.open(studio.path("a.h"));
        studio.editor().recolor();
        QCOMPARE(stylesOf(studio.editor(), 1), "#######...11.;;;;;;");
        QCOMPARE(stylesOf(studio.editor(), 2), ";;;;;;.kkkkk");
        QCOMPARE(studio.editor().grab().toImage().pixelColor(300, 200), QColor(0x002B36));
    }

    void theKateDefinitionAgreesWithOurLexer()
    {
        const auto kate = syntaxEngine() ? syntaxEngine()->languageFor("a.kmc") : nullptr;
        QCOMPARE(bool(kate), bool(EDIP_HAS_SYNTAX_MODULE));
        if (!kate)
            QSKIP("this build has no KSyntaxHighlighting");
        QString text = "eDIPTFT70-A \"t\"\nTouchMakro: $1F ; c\nfont = 1<<2\nCOM12: 9600\nFont: "
                       "a2, <b;c>\n#zl %01,'a',{0D},\"x;\"\n";
        for (const Model &model : allModels()) {
            for (const ReferenceEntry &entry : referenceFor(model))
                text += entry.name + '\n';
        }
        SourceEditor editor({}, {text});
        editor.recolor();
        for (int line = 1; line <= editor.lines(); ++line) {
            QString styles(editor.lineText(line).size(), '.');
            for (const SourceLexer::Run &run : kate->runsOf(line - 1, editor.lineText(line)))
                styles.replace(run.range.start, run.range.length(),
                               QString(run.range.length(), ".;#k1\"<!"[int(run.style)]));
            QCOMPARE(styles, stylesOf(editor, line));
        }
    }

    /// build/bin/edip-reference renews them.
    void theGeneratedFilesAreCurrent()
    {
        QVERIFY(contentsOf(projectPath("docs/commands.md")) == referenceMarkdown().toUtf8());
        QVERIFY(contentsOf(projectPath("resources/syntax/kmc.xml"))
                == kateSyntaxDefinition().toUtf8());
    }
};

EDIP_SUITE(WorkspaceTest);

#include "WorkspaceTest.moc"
