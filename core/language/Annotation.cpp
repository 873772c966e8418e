#include "language/Annotation.h"

#include <QRegularExpression>

namespace edip {
namespace {

/// In the order of Section.
const QStringList &sectionHeadings()
{
    static const QStringList all = {"Values",   "Screens", "Parts",   "Keys",
                                    "Controls", "Colours", "Pictures"};
    return all;
}

} // namespace

Annotation parseAnnotation(const QString &comment, int column)
{
    // People write "The way back" as prose, so the marks that have no colon are in lower case. The
    // look-behinds keep a long run of blanks from being scanned once for each of them.
    static const QRegularExpression form(
        R"(^(?:(?i:nowarn):(?<before>.*?)(?:$|(?<![;,\s])[;,\s]++))?)"
        R"((?:$|(?i:read-out)\s*+:\s*+(?<name>.+?))"
        R"(|(?<word>the way back|kept while in use))"
        R"(|(?<misspelt>(?i:read[-_ ]?out\s*+:\s*+\w*+|read-out\s++\w++))))"
        R"((?:(?<![;,\s])[;,\s]++(?i:nowarn):(?<after>.*))?$)");
    static const QRegularExpression separators("[ ,]+");

    Annotation annotation;
    if (const qsizetype section = sectionHeadings().indexOf(comment); section >= 0)
        annotation.heading = static_cast<Section>(section);
    const QRegularExpressionMatch match = form.match(comment);
    annotation.silencedWarnings = (match.captured("before") + ' ' + match.captured("after"))
                                      .split(separators, Qt::SkipEmptyParts);
    annotation.name = match.captured("name");
    if (!annotation.name.isEmpty()) {
        annotation.mark = Mark::ReadOut;
        annotation.nameRange = {column + int(match.capturedStart("name")),
                                column + int(match.capturedEnd("name"))};
    } else if (const QString word = match.captured("word"); !word.isEmpty()) {
        annotation.mark = word == commentFor(Mark::WayBack) ? Mark::WayBack : Mark::KeptWhileInUse;
    } else if (match.hasCaptured("misspelt")) {
        annotation.mark = Mark::MisspeltReadOut;
    }
    return annotation;
}

QString commentFor(Mark mark, const QString &name)
{
    return mark == Mark::ReadOut   ? "read-out: " + name
           : mark == Mark::WayBack ? "the way back"
                                   : "kept while in use";
}

QString commentFor(Section section)
{
    return sectionHeadings().at(static_cast<int>(section));
}

QString commentSilencing(const QString &warning)
{
    return "nowarn: " + warning;
}

} // namespace edip
