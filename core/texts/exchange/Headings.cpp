#include "texts/exchange/Headings.h"

#include "design/KnownLanguages.h"

#include <QRegularExpression>

#include <algorithm>

namespace edip {

QString headingOf(const Language &language)
{
    return language.constant.isEmpty() ? "Page " + QString::number(language.page)
                                       : language.constant;
}

QString tagOf(const Language &language, const std::vector<Language> &all)
{
    return language.known && std::ranges::count(all, language.known, &Language::known) == 1
               ? language.known->code
               : "x-page-" + QString::number(language.page);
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
    return firstThat([known](const Language &each) { return known && each.known == known; });
}

} // namespace edip
