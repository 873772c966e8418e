#include "language/TextEdit.h"

#include "formats/TextFile.h"

#include <algorithm>

namespace edip {

TextEdit TextEdit::insertAfter(const QString &file, int line, const QString &lines)
{
    const TextPosition end{line, std::numeric_limits<int>::max()};
    return {file, end, end, '\n' + lines};
}

TextEdit TextEdit::insertBefore(const QString &file, int line, const QString &lines)
{
    return line > 1 ? insertAfter(file, line - 1, lines) : TextEdit{file, {}, {}, lines + '\n'};
}

/// With the line end before it, so that a last line without an end leaves none behind.
TextEdit TextEdit::removeLine(const QString &file, int line)
{
    constexpr int End = std::numeric_limits<int>::max();
    return line > 1 ? TextEdit{file, {line - 1, End}, {line, End}} : TextEdit{file, {}, {2, 0}};
}

std::vector<Splice> splicesFor(const QString &file, const QString &text, const TextEdits &edits)
{
    const QList<QStringView> lines = splitLines(text);
    const auto offsetOf = [&](TextPosition position) {
        if (position.line > lines.size())
            return text.size();
        const QStringView line = lines[position.line - 1];
        return line.data() - QStringView(text).data()
               + std::min<qsizetype>(position.column, line.size());
    };
    const QString lineEnd = lineEndOf(text);
    std::vector<Splice> splices;
    for (const TextEdit &edit : edits) {
        if (edit.file == file) {
            const qsizetype start = offsetOf(edit.from);
            splices.push_back(
                {start, offsetOf(edit.to) - start, QString(edit.text).replace('\n', lineEnd)});
        }
    }
    std::ranges::stable_sort(
        splices, {}, [](const Splice &each) { return std::pair(each.start, each.length > 0); });
    std::ranges::reverse(splices);
    return splices;
}

QString applyEdits(const QString &file, QString text, const TextEdits &edits)
{
    // It grows at its front, so that no edit has to move the text behind it.
    QString tail;
    for (const Splice &splice : splicesFor(file, text, edits)) {
        tail.prepend(QStringView(text).sliced(splice.start));
        text.truncate(splice.start);
        tail.remove(0, splice.length);
        tail.prepend(splice.text);
    }
    return text + tail;
}

QString lineEndOf(QStringView text)
{
    const auto end = std::ranges::find_if(text, [](QChar c) { return c == '\r' || c == '\n'; });
    if (end == text.end() || QStringView(end, text.end()).startsWith(u"\r\n"))
        return "\r\n";
    return *end;
}

} // namespace edip
