#include "LargeProject.h"
#include "Timing.h"
#include "compiler/Compiler.h"
#include "editor/SourceEditor.h"
#include "preview/ScreenView.h"
#include "studio/MainWindow.h"

#include <QApplication>
#include <QKeyEvent>
#include <QSettings>

#include <benchmark/benchmark.h>

namespace edip {
namespace {

/// The real window, on a project whose power-on macro ends by drawing a point at 700, 10.
class OpenWindow : private QObject
{
public:
    explicit OpenWindow(const QString &mainFile)
    {
        m_window.resize(1366, 768);
        m_window.show();
        m_window.open(mainFile);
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

private:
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
        return false;
    }

    QTemporaryDir m_folder;
    QSettings m_settings{m_folder.filePath("settings.ini"), QSettings::IniFormat};
    std::optional<int> m_awaitedY;
    MainWindow m_window{m_settings};
    ScreenView *m_view = nullptr;
    SourceEditor *m_editor = nullptr;
    int m_line = 0;
    int m_digit = 0;
};

void typing(benchmark::State &state)
{
    const LargeProject project({});
    const double cold = medianTime(3, [&] { compile(project.mainFile(), DiskFileSystem()); });
    OpenWindow window(project.mainFile());
    for ([[maybe_unused]] const auto round : state) {
        const double keyPress = medianTime(301, [&window] { window.movePoint(); });
        state.counters["key_ms"] = keyPress;
        state.counters["cold_build_ms"] = cold;
        state.counters["percent_of_cold"] = 100 * keyPress / cold;
    }
}

BENCHMARK(typing)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace edip
