#include "cli/Console.h"

#include <QTextStream>

namespace edip::cli {

void print(const QString &line)
{
    QTextStream(stdout) << line << Qt::endl;
}

void printError(const QString &line)
{
    QTextStream(stderr) << line << Qt::endl;
}

void report(const Diagnostic &diagnostic)
{
    printError(formatDiagnostic(diagnostic));
}

ExitCode fail(const QString &place, const QString &message)
{
    report({Severity::Error, {place}, message});
    return ExitCode::Fault;
}

} // namespace edip::cli
