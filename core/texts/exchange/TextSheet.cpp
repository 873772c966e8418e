#include "texts/exchange/TextSheet.h"

#include "device/Tr.h"
#include "language/KnownLanguages.h"

#include <QRegularExpression>

#include <algorithm>

namespace edip {

void TextSheet::refuse(int line, const QString &message)
{
    if (isRefused)
        return;
    *this = {};
    addFault(line, message);
    isRefused = true;
}

void TextSheet::addFault(int line, const QString &message)
{
    if (!isRefused && std::ssize(faults) < MaxSheetFaults)
        faults.push_back({Severity::Error, {{}, line}, message});
}

void TextSheet::countRow(int line)
{
    if (++rowCount > MaxSheetRows)
        refuse(line, Tr::tr("the table has more than %1 rows").arg(MaxSheetRows));
}

void TextSheet::add(SheetEntry entry)
{
    constexpr qsizetype LongestText = 65535;
    constexpr qsizetype LongestName = 1000;
    characterCount += entry.text.size() + entry.original.size();
    if (characterCount > 2 * MaxSheetBytes)
        refuse(entry.line, Tr::tr("the texts take more than %1 MB").arg(2 * MaxSheetBytes >> 20));
    else if (std::ssize(entries) >= MaxSheetCells)
        refuse(entry.line, Tr::tr("the table has more than %1 cells").arg(MaxSheetCells));
    else if (std::max(entry.text.size(), entry.original.size()) > LongestText)
        refuse(entry.line, Tr::tr("a text has more than %1 characters").arg(LongestText));
    else if (!entry.text.isEmpty()
             && std::max(
                    {entry.name.size(), entry.language.size(), entry.id.size(), entry.state.size()})
                    > LongestName)
        refuse(entry.line,
               Tr::tr("a name or a heading has more than %1 characters").arg(LongestName));
    else if (!isRefused)
        entries.push_back(std::move(entry));
}

QString headingOf(const Language &language)
{
    return language.constant.isEmpty() ? "Page " + QString::number(language.page)
                                       : language.constant;
}

QString tagOf(const Language &language, const std::vector<Language> &all)
{
    const KnownLanguage *known = language.known;
    if (!known || std::ranges::count(all, known, &Language::known) > 1)
        return "x-page-" + QString::number(language.page);
    const auto variant = std::ranges::find_if(
        all, [known](const Language &each) { return each.known && each.known->base == known; });
    return variant == all.end() ? known->code : known->codeBeside(*variant->known);
}

const Language *findLanguage(const std::vector<Language> &languages, const QString &heading)
{
    static const QRegularExpression numbered(R"(^(?:x-page-|page\s*|seite\s*)?(\d{1,3})$)",
                                             QRegularExpression::CaseInsensitiveOption);
    const auto firstThat = [&languages](auto fits) {
        const auto found = std::ranges::find_if(languages, fits);
        return found == languages.end() ? nullptr : &*found;
    };
    if (heading.isEmpty())
        return nullptr;
    if (const Language *named = firstThat([&heading](const Language &each) {
            return each.constant.compare(heading, Qt::CaseInsensitive) == 0;
        }))
        return named;
    if (const QRegularExpressionMatch match = numbered.match(heading); match.hasMatch()) {
        return firstThat(
            [page = match.captured(1).toInt()](const Language &each) { return each.page == page; });
    }
    const KnownLanguage *known = languageMeantBy(heading);
    if (!known)
        return nullptr;
    if (const Language *same =
            firstThat([known](const Language &each) { return each.known == known; }))
        return same;

    // Release 088a8ff wrote "pt" for a page such as PT_BR.
    return firstThat([&](const Language &each) {
        return each.known && each.known->base == known && heading == known->code
               && each.constant != each.known->constant;
    });
}

Failure unknownLanguage(const std::vector<Language> &languages, const QString &heading)
{
    QStringList headings;
    std::ranges::transform(languages, std::back_inserter(headings), headingOf);
    return {Tr::tr("'%1' is no language; expected %2, or the name or code of a further one")
                .arg(heading, headings.join(", "))};
}

} // namespace edip
