#include "support/Programs.h"

#include <QFileInfo>
#include <QTest>

#include <stdexcept>

namespace edip::test {
namespace {

void startEdip(QProcess &process, const QStringList &arguments)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char *name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    environment.insert("LC_ALL", "C.UTF-8");
    process.setProcessEnvironment(environment);
    process.start(QCoreApplication::applicationDirPath() + "/edip", arguments);
}

Outcome outcomeAtEnd(QProcess &process)
{
    process.closeWriteChannel();
    process.waitForFinished(120000);
    const bool hasExited = process.state() == QProcess::NotRunning
                           && process.error() == QProcess::UnknownError
                           && process.exitStatus() == QProcess::NormalExit;
    return {hasExited ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

} // namespace

Outcome runEdip(const QStringList &arguments, const QString &folder, const QByteArray &input)
{
    QProcess process;
    process.setWorkingDirectory(folder);
    startEdip(process, arguments);
    process.write(input);
    return outcomeAtEnd(process);
}

Outcome runEdipAfter(const QString &shellLine, const QStringList &arguments, const QString &folder)
{
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start("sh", QStringList{"-c", "export LC_ALL=C.UTF-8; " + shellLine + "; exec \"$@\"",
                                    "sh", QCoreApplication::applicationDirPath() + "/edip"}
                            + arguments);
    return outcomeAtEnd(process);
}

ServedDisplay::ServedDisplay(QStringList arguments)
    : m_arguments(std::move(arguments))
{
    start();
}

void ServedDisplay::start()
{
    startEdip(m_process, QStringList{"serve", "--pty", port()} + m_arguments);
    if (!QTest::qWaitFor([this] { return QFileInfo::exists(port()); }, 30000))
        throw std::runtime_error(m_process.readAllStandardError().toStdString());
}

QImage ServedDisplay::screen() const
{
    const QString path = m_folder.filePath("hardcopy.png");
    return runEdip({"hardcopy", "--port", port(), "-o", path}).exitCode == 0 ? QImage(path)
                                                                             : QImage();
}

QString ServedDisplay::step(const QString &line)
{
    m_process.write(line.toUtf8() + '\n');
    while (!m_process.canReadLine() && m_process.waitForReadyRead(60000)) {
    }
    return m_process.readLine().trimmed();
}

Outcome ServedDisplay::awaitEnd()
{
    return outcomeAtEnd(m_process);
}

int ServedDisplay::stop()
{
    m_process.terminate();
    m_process.waitForFinished();
    return m_process.exitStatus() == QProcess::NormalExit ? m_process.exitCode() : -1;
}

} // namespace edip::test
