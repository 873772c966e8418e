#include "canvas/LabelNames.h"

#include "design/CellText.h"
#include "design/SourceLines.h"

#include <QRegularExpression>

namespace edip {
namespace {

/// Empty unless `signs` is one of the usual labels without letters or digits.
QString wordForSigns(const QString &signs)
{
    // clang-format off
    static const QHash<QString, QString> words = {
        {"+", "Plus"}, {"-", "Minus"}, {"−", "Minus"}, {"–", "Minus"}, {"++", "PlusPlus"},
        {"--", "MinusMinus"}, {"+/-", "Sign"}, {"±", "Sign"}, {".", "Point"}, {",", "Comma"},
        {":", "Colon"}, {"*", "Star"}, {"×", "Times"}, {"/", "Slash"}, {"÷", "Divide"},
        {"=", "Equals"}, {"#", "Hash"}, {"%", "Percent"}, {"?", "Help"}, {"!", "Alert"},
        {"<", "Left"}, {"<-", "Left"}, {"←", "Left"}, {"◀", "Left"}, {"◄", "Left"},
        {">", "Right"}, {"->", "Right"}, {"→", "Right"}, {"▶", "Right"}, {"►", "Right"},
        {"<<", "FarLeft"}, {"«", "FarLeft"}, {">>", "FarRight"}, {"»", "FarRight"},
        {"^", "Up"}, {"↑", "Up"}, {"▲", "Up"}, {"↓", "Down"}, {"▼", "Down"},
        {"...", "More"}, {"…", "More"}, {"✓", "Ok"}, {"⌫", "Backspace"}, {"↵", "Enter"}};
    // clang-format on
    return words.value(signs);
}

/// Words in ASCII keep their capitals, as in "OK".
QString stemOfWords(const QString &words)
{
    constexpr int LongestName = 24;
    static const QRegularExpression plain("^[A-Za-z][A-Za-z0-9_]*$");
    if (QString name = nameFrom(words); name.size() <= LongestName && name.contains(plain))
        return name;
    const QString stem = constantStemOf(words);
    return stem == constantStemOf({}) ? QString() : stem;
}

} // namespace

QString nameStemOfLabel(const QString &label)
{
    static const QRegularExpression number(R"(^([-+−–]?) ?([0-9]{1,9})(?:[.,]([0-9]{1,9}))?(.*)$)");
    static const QRegularExpression endsWithSign("[-+−–]$");

    const QString text = QString(label).replace('|', ' ').simplified();
    if (QString word = wordForSigns(text); !word.isEmpty())
        return word;
    if (const QRegularExpressionMatch parts = number.match(text); parts.hasMatch()) {
        const QString start = parts.capturedLength(1) > 0 ? wordForSigns(parts.captured(1))
                              : text.size() == 1          ? "Digit"
                                                          : "Number";
        const QString decimals =
            parts.capturedLength(3) > 0 ? "Point" + parts.captured(3) : QString();
        return start + parts.captured(2) + decimals + stemOfWords(parts.captured(4));
    }
    const QString stem = stemOfWords(text);
    return !stem.isEmpty() && text.contains(endsWithSign) ? stem + wordForSigns(text.right(1))
                                                          : stem;
}

} // namespace edip
