#pragma once

#include "editor/assist/HelpLabel.h"
#include "editor/problems/ProblemList.h"
#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"
#include "preview/simulator/ScreenView.h"
#include "studio/project/Project.h"
#include "studio/window/ActivityBar.h"
#include "studio/window/Dock.h"
#include "studio/window/MainWindow.h"
#include "support/Helpers.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

namespace edip::test {

/// The window with a folder and settings of its own, and a user's hands.
struct Studio {
    Studio()
    {
        window.show();
        QVERIFY(QTest::qWaitForWindowActive(&window));
    }

    /// Returns once the project runs, which must light a pixel at 100, 50.
    explicit Studio(const QByteArray &source)
        : Studio()
    {
        open(source);
        QTRY_VERIFY(isLit(100, 50));
    }

    void open(const QByteArray &source)
    {
        putFile(path("p.kmc"), source);
        window.open(path("p.kmc"));
    }

    /// Also in a panel that has not been in sight.
    template <typename Widget>
    Widget &find(const QString &name = {}) const
    {
        if (!window.findChild<Widget *>(name)) {
            for (Dock *dock : window.findChildren<Dock *>())
                dock->contents();
        }
        return *window.findChild<Widget *>(name);
    }

    QString path(const QString &name) const { return folder.filePath(name); }
    SourceEditor &editor() const { return *find<EditorTabs>().currentEditor(); }
    bool isLit(int x, int y) const { return find<ScreenView>().pixels().at(x, y) != 0; }

    QString activity() const
    {
        const auto &bar = find<ActivityBar>();
        return bar.isHidden() ? QString() : bar.findChild<QLabel *>()->text();
    }

    /// Of a label or a log.
    QString text(const QString &name) const
    {
        const auto *label = qobject_cast<QLabel *>(&find<QWidget>(name));
        return label ? label->text() : find<QPlainTextEdit>(name).toPlainText();
    }

    void trigger(const QString &action) const { find<QAction>(action).trigger(); }

    /// Puts the cursor just after the first `mark` in the current file.
    void placeAfter(const QString &mark) const
    {
        const QString before = editor().text().left(editor().text().indexOf(mark) + mark.size());
        editor().goTo(
            {{}, int(before.count('\n')) + 1, {int(before.size() - before.lastIndexOf('\n')) - 1}});
    }

    static void drop(QWidget &target, const QString &path)
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({20, 20}, Qt::CopyAction, &data, {}, {});
        QApplication::sendEvent(&target, &enter);
        QDropEvent event({20, 20}, Qt::CopyAction, &data, {}, {});
        QApplication::sendEvent(&target, &event);
    }

    /// Fills in the next modal dialog, and accepts it.
    void inNextDialog(const std::function<void(QDialog &)> &fill)
    {
        auto *watcher = new QTimer(&window);
        QObject::connect(watcher, &QTimer::timeout, watcher, [watcher, fill] {
            if (auto *dialog = qobject_cast<QDialog *>(QApplication::activeModalWidget())) {
                watcher->stop();
                fill(*dialog);
                dialog->accept();
            }
        });
        watcher->start(1);
    }

    /// Types a name into the next file dialog.
    void chooseFileNext(const QString &path)
    {
        inNextDialog([path](QDialog &dialog) { dialog.findChild<QLineEdit *>()->setText(path); });
    }

    /// Picks an entry of a list, as with the mouse.
    void choose(const QString &name, const QString &start) const
    {
        auto &box = find<QComboBox>(name);
        const int index = box.findText(start, Qt::MatchStartsWith);
        QVERIFY2(index >= 0, qPrintable(start));
        box.setCurrentIndex(index);
        emit box.activated(index);
    }

    /// Until the build is that of the text, and old widgets have gone.
    void settle() const
    {
        QTRY_VERIFY(find<Project>().isCurrent());
        QTest::qWait(50);
        QTRY_VERIFY(find<Project>().isCurrent()); // The disk watcher may have started a build.
    }

    void tap(int x, int y) const
    {
        auto &view = find<ScreenView>();
        QTest::mouseClick(&view, Qt::LeftButton, {}, view.widgetPoint({x, y}));
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        QTest::keyClick(&editor(), key, modifiers);
    }

    void typeAtEnd(const QString &text)
    {
        press(Qt::Key_End, Qt::ControlModifier);
        QTest::keyClicks(&editor(), text);
    }

    /// Clicks this button in the next message boxes.
    void answerNext(QMessageBox::StandardButton button, int times = 1)
    {
        auto *watcher = new QTimer(&window);
        QObject::connect(
            watcher, &QTimer::timeout, watcher, [this, watcher, button, times]() mutable {
                if (auto *box = qobject_cast<QMessageBox *>(QApplication::activeModalWidget())) {
                    if (--times == 0)
                        watcher->stop();
                    lastQuestion = box->text();
                    box->button(button)->click();
                }
            });
        watcher->start(1);
    }

    QTemporaryDir folder;
    QSettings settings{folder.filePath("settings.ini"), QSettings::IniFormat};
    MainWindow window{settings};
    QString lastQuestion;
};

} // namespace edip::test
