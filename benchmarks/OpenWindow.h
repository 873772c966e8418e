#pragma once

#include "editor/source/SourceEditor.h"
#include "preview/canvas/CanvasView.h"
#include "preview/simulator/ScreenView.h"
#include "studio/window/MainWindow.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QSettings>
#include <QTemporaryDir>

namespace edip {

/// The real window, on a project whose power-on macro ends by drawing a point at 700, 10.
class OpenWindow : private QObject
{
public:
    explicit OpenWindow(const QString &mainFile)
        : m_window(m_settings, {mainFile})
    {
        m_window.resize(1366, 768);
        m_window.start();
        m_view = m_window.findChild<ScreenView *>();
        m_view->installEventFilter(this);
        waitForPoint(10);
        m_editor = m_window.findChild<SourceEditor *>();
        m_line = static_cast<int>(m_editor->text().split('\n').indexOf("#GP 700,10")) + 1;
    }

    /// Types over the last digit, and returns once the new picture is painted.
    void movePoint()
    {
        m_digit = (m_digit + 1) % 10;
        m_editor->select({m_line, 9}, {m_line, 10});
        QKeyEvent key(QEvent::KeyPress, Qt::Key_0 + m_digit, {}, QString::number(m_digit));
        QApplication::sendEvent(m_editor, &key);
        waitForPoint(10 + m_digit);
    }

    /// Types over the one character of the text at 700, 400, and returns once that is painted.
    void retype(QChar character)
    {
        const QString start = "#ZL 700,400,\"";
        if (m_textLine == 0) {
            const QString text = m_editor->text();
            m_textLine = static_cast<int>(text.left(text.indexOf(start)).count('\n')) + 1;
        }
        const auto column = static_cast<int>(start.size());
        m_editor->select({m_textLine, column}, {m_textLine, column + 1});
        m_oldText = m_view->pixels().copy(TextArea);
        QKeyEvent key(QEvent::KeyPress, 0, {}, character);
        QApplication::sendEvent(m_editor, &key);
        while (m_oldText)
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }

    /// Types over the first letter of the first screen's first text, and does not wait.
    void retypeFirstLabel(QChar character)
    {
        const auto line =
            static_cast<int>(m_editor->text().left(m_editor->text().indexOf("alue 0")).count('\n'))
            + 1;
        const auto column = static_cast<int>(m_editor->lineText(line).indexOf("alue 0")) - 1;
        m_editor->select({line, column}, {line, column + 1});
        QKeyEvent key(QEvent::KeyPress, 0, {}, character);
        QApplication::sendEvent(m_editor, &key);
    }

    MainWindow &window() { return m_window; }

private:
    static constexpr QRect TextArea{700, 400, 60, 60};

    void waitForPoint(int y)
    {
        m_awaitedY = y;
        while (m_awaitedY)
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }

    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        const Raster &pixels = m_view->pixels();
        if (event->type() == QEvent::Paint && m_awaitedY && pixels.width() > 700
            && pixels.at(700, *m_awaitedY) != 0)
            m_awaitedY.reset();
        if (event->type() == QEvent::Paint && m_oldText && pixels.copy(TextArea) != *m_oldText)
            m_oldText.reset();
        return false;
    }

    QTemporaryDir m_folder;
    QSettings m_settings{m_folder.filePath("settings.ini"), QSettings::IniFormat};
    std::optional<int> m_awaitedY;
    std::optional<Raster> m_oldText;
    MainWindow m_window;
    ScreenView *m_view = nullptr;
    SourceEditor *m_editor = nullptr;
    int m_line = 0;
    int m_textLine = 0;
    int m_digit = 0;
};

/// With the left button, at a pixel of the display. The canvas is painted before it returns.
inline void sendMouse(const CanvasView &view, QEvent::Type type, QPoint pixel)
{
    const QPoint point = view.widgetPoint(pixel);
    QMouseEvent event(type, point, point, Qt::LeftButton, Qt::LeftButton, {});
    QApplication::sendEvent(view.viewport(), &event);
    view.viewport()->repaint();
}

} // namespace edip
