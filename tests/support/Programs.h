#pragma once

#include <QImage>
#include <QProcess>
#include <QTemporaryDir>

namespace edip::test {

struct Outcome {
    int exitCode = -1;
    QString out;
    QString err;
};

/// Runs the real `edip`, without a display server.
Outcome runEdip(const QStringList &arguments, const QString &folder = {},
                const QByteArray &input = {});

/// The same after a line for the shell, such as a `ulimit`.
Outcome runEdipAfter(const QString &shellLine, const QStringList &arguments, const QString &folder);

/// `edip serve` on a pseudo-terminal of its own.
class ServedDisplay
{
public:
    explicit ServedDisplay(QStringList arguments = {"--model", "eDIP240-7"});
    ~ServedDisplay() { stop(); }
    Q_DISABLE_COPY_MOVE(ServedDisplay)

    QString port() const { return m_folder.filePath("display"); }

    /// By way of `edip hardcopy`; null if that fails.
    QImage screen() const;

    /// With `--script -`: gives it a step, and returns the answer.
    QString step(const QString &line);

    /// Ends its input, and waits until it ends by itself.
    Outcome awaitEnd();

    /// Starts it afresh under the same name.
    void start();

    /// Returns the exit code.
    int stop();

private:
    QStringList m_arguments;
    QTemporaryDir m_folder;
    QProcess m_process;
};

} // namespace edip::test
