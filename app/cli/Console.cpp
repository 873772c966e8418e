#include "cli/Console.h"

#include "device/Bytes.h"

#include <QTextStream>

namespace edip::cli {
namespace {

std::FILE *const ErrorStream = stderr;

} // namespace

void silenceLibraries()
{
#ifdef __GLIBC__
    qInstallMessageHandler(
        [](QtMsgType, const QMessageLogContext &, const QString &message) { printError(message); });
    if (std::FILE *nowhere = std::fopen("/dev/null", "we"))
        stderr = nowhere;
#endif
}

void print(const QString &line)
{
    QTextStream(stdout) << line << Qt::endl;
}

void printError(const QString &line)
{
    QTextStream(ErrorStream) << line << Qt::endl;
}

void report(const Diagnostic &diagnostic)
{
    printError(formatDiagnostic(diagnostic));
}

void printReplies(const QByteArray &replies)
{
    if (!replies.isEmpty())
        print("reply " + hexText(replies));
}

ExitCode conclude(const QString &place, const Status &status)
{
    return status ? ExitCode::Success : fail(place, status.message());
}

ExitCode fail(const QString &place, const QString &message)
{
    report({Severity::Error, {place}, message});
    return ExitCode::Fault;
}

} // namespace edip::cli
