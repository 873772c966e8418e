#pragma once

#include "preview/canvas/CanvasView.h"
#include "support/Studio.h"

#include <QListWidget>
#include <QToolButton>

namespace edip::test {

/// The window with the canvas beside the source.
struct Designer : Studio {
    Designer() { start(); }
    explicit Designer(const QByteArray &source)
        : Studio(source)
    {
        start();
    }

    void start()
    {
        window.resize(1700, 950);
        trigger("design");
        trigger("sourceBeside");
        QTRY_VERIFY(canvas().width() > window.width() / 3); // Its panel widens a moment later.
        settle();
    }

    /// Leaves the canvas alone in the window.
    void create(ModelId model, const QString &theme)
    {
        inNextDialog([&](QDialog &dialog) {
            dialog.findChild<QLineEdit *>("projectFolder")->setText(folder.path());
            dialog.findChild<QComboBox *>()->setCurrentIndex(
                int(&modelFor(model) - allModels().data()));
            auto *themes = dialog.findChild<QListWidget *>();
            themes->setCurrentItem(themes->findItems(theme, Qt::MatchExactly).at(0));
        });
        trigger("newProject");
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        settle();
    }

    CanvasView &canvas() const { return find<CanvasView>(); }
    QString line(int number) const { return editor().lineText(number); }

    void click(QPoint pixel, Qt::KeyboardModifiers modifiers = {}) const
    {
        QTest::mouseClick(canvas().viewport(), Qt::LeftButton, modifiers,
                          canvas().widgetPoint(pixel));
        settle();
    }

    /// With Ctrl, nothing snaps.
    void hold(QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = Qt::ControlModifier) const
    {
        QWidget *viewport = canvas().viewport();
        QTest::mousePress(viewport, Qt::LeftButton, modifiers, canvas().widgetPoint(from));
        const QPoint point = canvas().widgetPoint(to);
        QMouseEvent move(QEvent::MouseMove, point, viewport->mapToGlobal(point), {}, Qt::LeftButton,
                         modifiers);
        QApplication::sendEvent(viewport, &move);
    }

    void release() const
    {
        QTest::mouseRelease(canvas().viewport(), Qt::LeftButton);
        settle();
    }

    void drag(QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = Qt::ControlModifier) const
    {
        hold(from, to, modifiers);
        release();
    }

    void draw(const QString &tool, QPoint from, QPoint to) const
    {
        QTest::mouseClick(&find<QToolButton>(tool), Qt::LeftButton);
        drag(from, to);
    }

    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const
    {
        canvas().setFocus();
        QTest::keyClick(&canvas(), key, modifiers);
        settle();
    }

    void relabel(QPoint pixel, const QString &text) const
    {
        click(pixel);
        QTest::mouseDClick(canvas().viewport(), Qt::LeftButton, {}, canvas().widgetPoint(pixel));
        QTest::keyClicks(&find<QLineEdit>("labelField"), text);
        QTest::keyClick(&find<QLineEdit>("labelField"), Qt::Key_Return);
        settle();
    }

    void set(const QString &field, const QString &option) const
    {
        choose(field, option);
        settle();
    }
};

} // namespace edip::test
