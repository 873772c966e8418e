#include "design/CellText.h"

#include "formats/Characters.h"

#include <QRegularExpression>

#include <algorithm>

namespace edip {
namespace {

const QRegularExpression &bracedByte()
{
    static const QRegularExpression pattern(R"(\{([0-9A-F]{2})\})");
    return pattern;
}

QString inBraces(unsigned code)
{
    return '{' + QString::number(code, 16).toUpper().rightJustified(2, '0') + '}';
}

/// A string cannot hold its own quotation mark.
void appendQuoted(QStringList &items, const QString &text)
{
    if (text.contains('"') && !text.contains('\'')) {
        items.append('\'' + text + '\'');
        return;
    }
    const QStringList parts = text.split('"');
    for (qsizetype i = 0; i < parts.size(); ++i) {
        if (i > 0)
            items.append("'\"'");
        if (!parts[i].isEmpty())
            items.append('"' + parts[i] + '"');
    }
}

/// In lower case. The vendor's compiler takes only these letters in a name.
QString inAsciiLetters(const QString &text)
{
    static const QString letters = "äöüßæøåłđабвгдеёжзийклмнопрстуфхцчшщъыьэюяіїє";
    static const QStringList spellings =
        QString("ae,oe,ue,ss,ae,o,a,l,d,a,b,v,g,d,e,e,zh,z,i,y,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,"
                "shch,,y,,e,yu,ya,i,yi,ye")
            .split(',');
    QString plain;
    for (const QChar each : text.toLower()) {
        if (const qsizetype index = letters.indexOf(each); index >= 0)
            plain += spellings[index];
        else if (each != '\'' && each != u'’')
            plain += QString(each).normalized(QString::NormalizationForm_D).front();
    }
    return plain;
}

} // namespace

QString cellTextOf(const CodedText &text)
{
    QString cell;
    QString run; // Of characters, in which what looks like a byte must be told from one.
    const auto endRun = [&] {
        cell += run.replace(bracedByte(), R"({7B}\1})");
        run.clear();
    };
    for (const CodedCharacter &each : text) {
        const bool isNumber = each.origin == CodeOrigin::Number;
        const char32_t character = isNumber ? char32_t(each.code) : char32_t(each.character);
        if (character >= ' ' && (!isNumber || character <= '~')) {
            run += textOf(character);
        } else {
            endRun();
            cell += inBraces(each.code);
        }
    }
    endRun();
    return cell;
}

QString tidyCellText(QString text)
{
    static const QRegularExpression lineEnd(R"(\r\n|[\r\n\x{2028}\x{2029}])");
    static const QRegularExpression control(R"([\x00-\x1F])");
    return text.replace(lineEnd, "|")
        .replace(control, " ")
        .normalized(QString::NormalizationForm_C);
}

QString sourceOfCell(const QString &cell)
{
    QStringList items;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &byte : bracedByte().globalMatch(cell)) {
        appendQuoted(items, cell.sliced(done, byte.capturedStart() - done));
        items.append('$' + byte.captured(1));
        done = byte.capturedEnd();
    }
    appendQuoted(items, cell.sliced(done));
    return items.isEmpty() ? "\"\"" : items.join(',');
}

bool cellHasLetters(const QString &cell)
{
    static const QRegularExpression degrees(R"((°|\{F8\})[CF]\b)");
    return std::ranges::any_of(QString(cell).remove(degrees).remove(bracedByte()).toUcs4(),
                               [](char32_t each) { return QChar::isLetter(each); });
}

QString constantStemOf(const QString &cell)
{
    constexpr int MostWords = 3;
    constexpr int MostLetters = 24;
    static const QRegularExpression gaps("[^a-z0-9]+");
    static const QRegularExpression beforeFirstLetter("^[^a-z]+");
    const QStringList words = inAsciiLetters(QString(cell).remove(bracedByte()))
                                  .remove(beforeFirstLetter)
                                  .split(gaps, Qt::SkipEmptyParts);
    QString stem;
    for (const QString &word : words.mid(0, MostWords)) {
        if (!stem.isEmpty() && stem.size() + word.size() > MostLetters)
            break;
        stem += word.front().toUpper() + word.mid(1, MostLetters - 1);
    }
    return stem.isEmpty() ? "Label" : stem;
}

} // namespace edip
