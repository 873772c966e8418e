#include "compiler/report/Diagnostic.h"

#include "compiler/report/Suggestion.h"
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

const QStringList &warningNames()
{
    // In the order of the enum.
    static const QStringList names = {
        "misspelt-keyword",   "out-of-range",         "redefinition",
        "overwritten-define", "colour-picture",       "extended-storage",
        "replaced-font",      "label-letter",         "off-screen",
        "overlapping-keys",   "wide-label",           "missing-glyph",
        "undefined",          "too-many-touch-areas", "deep-nesting",
        "endless-start",      "missing-number",       "svg-element",
        "animation-trail",    "wrong-glyph",          "cut-text",
        "unshaped-text",      "mixed-encoding",       "firmware",
        "left-running",       "incomplete-role",      "outside-screen",
        "narrow-read-out",    "transparent-read-out", "stopped-timer",
        "gauge-reading",      "shared-style",         "covered-widget",
        "under-banner",       "short-chart",          "font-style"};
    return names;
}

QString warningName(Warning warning)
{
    return warningNames().at(static_cast<int>(warning));
}

Result<Warning> findWarning(const QString &name)
{
    if (const qsizetype index = warningNames().indexOf(name.toLower()); index >= 0)
        return static_cast<Warning>(index);
    return Failure{
        withSuggestion(Tr::tr("there is no warning '%1'").arg(name), name, warningNames())};
}

QString Diagnostic::text() const
{
    return warning ? message + " [" + warningName(*warning) + ']' : message;
}

QString formatDiagnostic(const Diagnostic &diagnostic)
{
    QString text = placeText(diagnostic.location) + ": " + severityWord(diagnostic.severity) + ": "
                   + diagnostic.text();

    // What it quotes from a file must neither end the line nor steer a terminal.
    constexpr char16_t ControlPictures = 0x2400;
    for (QChar &each : text) {
        if (each < QChar(' ') && each != '\t')
            each = QChar(ControlPictures + each.unicode());
    }
    for (const SourceLocation &line : diagnostic.placedAt)
        text += "\n    " + Tr::tr("placed at %1").arg(placeText(line));
    for (const SourceLocation &include : diagnostic.includeChain)
        text += "\n    " + Tr::tr("included from %1").arg(placeText(include));
    return text;
}

} // namespace edip
