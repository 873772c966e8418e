#include "language/TextSearch.h"

#include "formats/TextFile.h"

#include <QRegularExpression>

namespace edip {
namespace {

QString withGroups(const QString &replacement, const QRegularExpressionMatch &match)
{
    QString text;
    for (qsizetype i = 0; i < replacement.size(); ++i) {
        const bool isGroup =
            replacement[i] == '\\' && i + 1 < replacement.size() && replacement[i + 1].isDigit();
        text += isGroup ? match.captured(replacement[++i].digitValue()) : QString(replacement[i]);
    }
    return text;
}

} // namespace

Result<TextEdits> searchText(const QString &file, const QString &text, const SearchOptions &options,
                             const QString &replacement)
{
    const QString core =
        options.isRegularExpression ? options.pattern : QRegularExpression::escape(options.pattern);
    const QRegularExpression expression(
        options.matchesWholeWords ? "(?<!\\w)(?:" + core + ")(?!\\w)" : core,
        QRegularExpression::UseUnicodePropertiesOption
            | (options.matchesCase ? QRegularExpression::NoPatternOption
                                   : QRegularExpression::CaseInsensitiveOption));
    if (!expression.isValid())
        return Failure{expression.errorString()};

    TextEdits matches;
    int number = 0;
    for (const QStringView line : splitLines(text)) {
        ++number;
        for (const QRegularExpressionMatch &match : expression.globalMatch(line.toString())) {
            if (match.capturedLength() == 0)
                continue;
            matches.push_back(TextEdit::replace(
                file, number,
                {static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedEnd())},
                options.isRegularExpression ? withGroups(replacement, match) : replacement));
        }
    }
    return matches;
}

} // namespace edip
