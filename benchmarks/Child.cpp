#include "Child.h"

#include "OpenWindow.h"
#include "compiler/Compiler.h"

#include <QDockWidget>
#include <QLabel>
#include <QProcess>
#include <QRegularExpression>
#include <QTextStream>

#include <stdexcept>

namespace edip {

QByteArray runProgram(const QString &name, const QStringList &arguments)
{
    QProcess process;
    process.start(QCoreApplication::applicationDirPath() + '/' + name, arguments);
    if (!process.waitForFinished() || process.exitCode() != 0)
        throw std::runtime_error(name.toStdString() + " has failed");
    return process.readAllStandardOutput();
}

int actAsChild(const QString &task, const QString &file)
{
    if (task == "editor") {
        QSettings settings(file + ".ini", QSettings::IniFormat);
        MainWindow window(settings, {file});
        window.resize(1366, 768);
        window.start();
        QApplication::processEvents();
        window.repaint();
        std::_Exit(0);
    }
    if (task == "window") {
        const OpenWindow window(file);
        std::_Exit(0);
    }
    if (task == "map") {
        OpenWindow open(file);
        const double before = memoryFigure("VmRSS");
        QDockWidget &dock = *open.window().findChild<QDockWidget *>("map");
        dock.show();
        dock.raise();
        const QRegularExpression summary("Screens: (\\d+)");
        QString screens;
        while (screens.isEmpty()) {
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
            const QLabel *label = dock.findChild<QLabel *>("mapSummary");
            screens = label ? summary.match(label->text()).captured(1) : QString();
        }
        open.window().repaint();
        QTextStream(stdout) << screens << ' ' << before << ' ' << memoryFigure("VmHWM") - before;
        std::_Exit(0);
    }
    const double before = memoryFigure("VmRSS");
    const bool isBuilt = compile(file, DiskFileSystem()).upload.has_value();
    QTextStream(stdout) << memoryFigure("VmHWM") - before;
    return isBuilt ? 0 : 1;
}

double memoryFigure(const QByteArray &name)
{
    const Result<QByteArray> status = readFile("/proc/self/status");
    return status ? QString(*status).section(name + ':', 1).section("kB", 0, 0).toDouble() : 0;
}

} // namespace edip
