#include "link/line/Posix.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QAccessible>
#include <QDir>
#include <QDockWidget>
#include <QMenuBar>

using namespace edip;
using namespace edip::test;

namespace {

/// Parts of a larger control go by its name.
bool needsName(const QWidget &widget)
{
    for (const QWidget *outer = widget.parentWidget(); outer; outer = outer->parentWidget()) {
        if (outer->inherits("QComboBox") || outer->inherits("QAbstractSpinBox")
            || outer->inherits("QAbstractItemView") || outer->inherits("QTabBar")
            || outer->inherits("QLineEdit"))
            return false;
    }
    const bool isControl = widget.inherits("QAbstractButton") || widget.inherits("QComboBox")
                           || widget.inherits("QLineEdit") || widget.inherits("QAbstractSpinBox")
                           || widget.inherits("QSlider") || widget.inherits("QAbstractItemView")
                           || widget.inherits("QPlainTextEdit");
    return isControl && !widget.objectName().startsWith("qt_")
           && !widget.inherits("QToolBarExtension");
}

} // namespace

/// The window in the hands of somebody else, or with somebody else's project.
class StrangerTest : public QObject
{
    Q_OBJECT

private slots:
    void openingWritesAndSendsNothingAndBuildingAsks()
    {
        Studio studio;
        const auto line = openPseudoTerminal(studio.path("port"));
        studio.find<QComboBox>("port").setEditText(studio.path("port"));
        QDir(studio.folder.path()).mkdir("project");
        putFile(studio.path("project/p.kmc"), "eDIP240-7\nDestination <../out.eep>\nExportMacro: "
                                              "3\nPowerOnMacro:\n#SB 1\n#GP 100,50");
        studio.window.open(studio.path("project/p.kmc"));
        QTRY_VERIFY(studio.isLit(100, 50));
        for (QDockWidget *dock : studio.window.findChildren<QDockWidget *>()) {
            dock->show();
            dock->raise();
            studio.settle();
        }
        QCOMPARE(*(*line)->read(Milliseconds(50)), QByteArray());

        studio.answerNext(QMessageBox::No);
        studio.trigger("build");
        QTRY_VERIFY(studio.activity().endsWith("nothing was written, as you chose"));
        QVERIFY(studio.lastQuestion.contains("out.eep"));
        QCOMPARE(QDir(studio.path("project")).entryList(QDir::Files), QStringList("p.kmc"));
        QVERIFY(!QFileInfo::exists(studio.path("out.eep")));
        studio.answerNext(QMessageBox::Yes);
        studio.trigger("build");
        QTRY_VERIFY(QFileInfo::exists(studio.path("out.eep")));
    }

    void everyControlHasANameAndEveryActionAMenuEntry()
    {
        Studio studio(
            "eDIPTFT70-A\nPowerOnMacro:\n#YM 1,1,1\n#AT 100,50,140,70,1,0,\"\"\n#GP 100,50");
        studio.trigger("design");
        studio.placeAfter("#AT");
        studio.settle();
        QStringList nameless;
        for (QWidget *widget : studio.window.findChildren<QWidget *>()) {
            // A list's own interface gives the chosen item for its name.
            const bool hasName = !widget->accessibleName().isEmpty()
                                 || (!widget->inherits("QComboBox")
                                     && !QAccessible::queryAccessibleInterface(widget)
                                             ->text(QAccessible::Name)
                                             .isEmpty());
            if (needsName(*widget) && !hasName)
                nameless.append(widget->metaObject()->className() + (' ' + widget->objectName())
                                + " in " + widget->parent()->metaObject()->className());
        }
        QCOMPARE(nameless, QStringList());

        QList<QAction *> listed = studio.window.menuBar()->actions();
        for (qsizetype i = 0; i < listed.size(); ++i)
            listed += listed[i]->menu() ? listed[i]->menu()->actions() : QList<QAction *>();
        QSet<QString> keys;
        for (QAction *action : studio.window.actions()) {
            QVERIFY2(listed.contains(action), qPrintable(action->objectName()));
            const QString key = action->shortcut().toString();
            QVERIFY2(key.isEmpty() || !keys.contains(key), qPrintable(key));
            keys.insert(key);
        }
    }

    /// What stays would be taken for the next widget at the same address.
    void aScreenReaderKeepsNothingOfAWindowThatHasGone()
    {
        QMap<QAccessible::Id, QString> known;
        {
            const Studio studio("eDIP240-7\nPowerOnMacro:\n#GP 100,50");
            for (QWidget *widget : studio.window.findChildren<QWidget *>()) {
                known.insert(QAccessible::uniqueId(QAccessible::queryAccessibleInterface(widget)),
                             widget->metaObject()->className());
            }
        }
        QVERIFY(known.values().contains("edip::EditorTabs"));
        known.removeIf([](auto entry) { return !QAccessible::accessibleInterface(entry.key()); });
        QCOMPARE(known.values(), QStringList());
    }

    void theKeyboardReachesEveryPanel()
    {
        Studio studio("eDIP240-7\nPowerOnMacro:\n#GP 100,50");
        QStringList reached;
        studio.editor().setFocus();
        int presses = 0;
        do {
            studio.trigger("nextPanel");
            studio.settle();
            for (const QDockWidget *dock : studio.window.findChildren<QDockWidget *>()) {
                if (dock->isAncestorOf(QApplication::focusWidget())
                    && !dock->visibleRegion().isEmpty())
                    reached.append(dock->objectName());
            }
        } while (!studio.editor().hasFocus() && ++presses < 20);
        reached.sort();
        QCOMPARE(reached.join(' '),
                 "assets canvas debugger display map monitor problems tests texts values");
    }

    void aLayoutFromBeforeTheNewerDocksStillOpens()
    {
        QMainWindow old;
        for (const char *name : {"display", "problems"}) {
            auto *dock = new QDockWidget(&old);
            dock->setObjectName(name);
            old.addDockWidget(name[0] == 'd' ? Qt::LeftDockWidgetArea : Qt::BottomDockWidgetArea,
                              dock);
        }
        const QTemporaryDir folder;
        QSettings settings(folder.filePath("settings.ini"), QSettings::IniFormat);
        settings.setValue("window/layout", old.saveState());
        MainWindow window(settings);
        window.show();
        auto *display = window.findChild<QDockWidget *>("display");
        QCOMPARE(window.dockWidgetArea(display), Qt::LeftDockWidgetArea);
        QVERIFY(window.tabifiedDockWidgets(display).contains(
            window.findChild<QDockWidget *>("canvas")));
    }
};

EDIP_SUITE(StrangerTest);
#include "StrangerTest.moc"
