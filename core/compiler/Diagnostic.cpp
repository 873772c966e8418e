#include "compiler/Diagnostic.h"

#include "device/Tr.h"

#include <QDir>

namespace edip {
namespace {

/// Not translated: editors and scripts look for these words.
QString severityWord(Severity severity)
{
    switch (severity) {
    case Severity::Error: return "error";
    case Severity::Warning: return "warning";
    case Severity::Note: return "note";
    }
    return {};
}

QString placeText(const SourceLocation &location)
{
    QString file = QDir::toNativeSeparators(location.file);
    if (location.line == 0)
        return file;
    return file + QString(":%1:%2").arg(location.line).arg(location.range.start + 1);
}

} // namespace

QString warningName(Warning warning)
{
    switch (warning) {
    case Warning::MisspeltKeyword: return "misspelt-keyword";
    case Warning::OutOfRange: return "out-of-range";
    case Warning::Redefinition: return "redefinition";
    case Warning::OverwrittenDefine: return "overwritten-define";
    case Warning::ColourPicture: return "colour-picture";
    case Warning::ExtendedStorage: return "extended-storage";
    }
    return {};
}

QString Diagnostic::text() const
{
    return warning ? message + " [" + warningName(*warning) + ']' : message;
}

QString formatDiagnostic(const Diagnostic &diagnostic)
{
    QString text = placeText(diagnostic.location) + ": " + severityWord(diagnostic.severity) + ": "
                   + diagnostic.text();
    for (const SourceLocation &include : diagnostic.includeChain)
        text += "\n    " + Tr::tr("included from %1").arg(placeText(include));
    return text;
}

} // namespace edip
