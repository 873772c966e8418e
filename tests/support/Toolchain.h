#pragma once

#include "support/Folder.h"
#include "support/Programs.h"

#include <QDir>
#include <QStandardPaths>

namespace edip::test {

/// A folder with an exported driver in `d`, in which C is compiled and run.
struct DriverFolder : Folder {
    /// Throws if it fails.
    void exportFrom(const QString &source) const
    {
        const Outcome outcome = runEdip({"export", source, "--driver", "d"}, folder.path());
        if (outcome.exitCode != 0)
            throw std::runtime_error(outcome.err.toStdString());
    }

    QStringList driverSources() const
    {
        QStringList words = {"-Id/src"};
        for (const QString &name : QDir(path("d/src")).entryList({"*.c"}))
            words.append("d/src/" + name);
        return words;
    }

    /// Returns its output. Throws if it fails, or has anything to say on standard error.
    QByteArray run(const QString &command, const QStringList &more = {}) const
    {
        QStringList words = command.split(' ') + more;
        QProcess process;
        process.setWorkingDirectory(folder.path());
        const QString program = words.takeFirst();
        process.start(program.startsWith("./") ? path(program) : program, words);
        const bool hasEnded = process.waitForFinished(200000);
        const QByteArray complaints = process.readAllStandardError();
        if (!hasEnded || process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0
            || !complaints.isEmpty())
            throw std::runtime_error(command.toStdString() + ": " + complaints.toStdString());
        return process.readAllStandardOutput();
    }

    /// Runs statements with `edip` on a port that acknowledges all. Returns for each what it has
    /// sent, or printed with `print`.
    QByteArrayList perform(const QStringList &statements) const
    {
        put("t.c", R"(#include "edip.h"
#include <stdio.h>
#include <string.h>
static int acks;
static void print(const void *bytes, size_t count)
{
    for (size_t i = 0; i < count; ++i)
        printf("%02X", ((const uint8_t *)bytes)[i]);
}
static size_t take(void *user, const uint8_t *bytes, size_t count)
{
    print(bytes + 2, count - 3);
    ++acks;
    return count;
}
static int give(void *user) { return acks > 0 ? (--acks, 6) : -1; }
static uint32_t never(void *user) { return 0; }
int main(void)
{
    const EdipPort port = {take, give, never, NULL};
    Edip display, *edip = &display;
    edipBegin(edip, &port);
    edipSetWaiting(edip, true);
)" + statements.join("; puts(\"\");\n").toUtf8()
                       + ";\n}\n");
        run("gcc -std=c99 -Wall -Werror -Wno-unused-function t.c -o t", driverSources());
        QByteArrayList sent = run("./t").split('\n');
        for (QByteArray &line : sent)
            line = QByteArray::fromHex(line);
        return sent;
    }
};

inline bool isInstalled(const QString &program)
{
    return !QStandardPaths::findExecutable(program).isEmpty();
}

} // namespace edip::test

#define EDIP_NEEDS_PROGRAM(name)                                                                   \
    if (!edip::test::isInstalled(name))                                                            \
    QSKIP(qPrintable(QString(name) + " is not installed"))
