#include "texts/exchange/LanguageMixUp.h"

#include "device/Tr.h"
#include "language/KnownLanguages.h"

#include <QRegularExpression>

#include <algorithm>

namespace edip {
namespace {

/// Fewer texts may be the same in two languages, or in Latin letters in any.
constexpr int TellingCount = 3;

/// That of most letters. Chinese and Japanese count as one.
std::optional<QChar::Script> mainScriptOf(const QStringList &texts)
{
    std::map<QChar::Script, qsizetype> counts;
    for (const char32_t each : texts.join("").toUcs4()) {
        const QChar::Script script = QChar::script(each);
        const bool isKana = script == QChar::Script_Hiragana || script == QChar::Script_Katakana;
        if (script > QChar::Script_Common)
            ++counts[isKana ? QChar::Script_Han : script];
    }
    const auto most =
        std::ranges::max_element(counts, {}, [](const auto &each) { return each.second; });
    return most == counts.end() ? std::nullopt : std::optional(most->first);
}

} // namespace

Status checkLanguageOfChanges(const TextTable &table, const Language &language,
                              const std::vector<CellChange> &changes)
{
    const QHash<QString, const TextRow *> rows = table.rowsByName();
    static const QRegularExpression word(R"([\p{L}\p{M}]{2})");
    QStringList texts;
    std::map<int, int> sameOnPage;
    for (const CellChange &change : changes) {
        const TextRow &row = *rows[change.name.toUpper()];
        if (change.page != language.page || change.text == row.cells.at(0).text
            || !change.text.value().contains(word))
            continue;
        texts.append(change.text.value());
        for (const auto &[page, cell] : row.cells)
            sameOnPage[page] += cell.text == change.text ? 1 : 0;
    }
    const auto failure = [&](const QString &what) {
        return Failure{
            Tr::tr("the file says that its texts are %1, but %2, such as '%3'; correct its "
                   "target language, or overrule that with --language")
                .arg(language.title, what, texts.front().left(60))};
    };
    const auto baseOf = [](const Language &each) {
        return each.known && each.known->base ? each.known->base : each.known;
    };
    for (const Language &other : table.languages) {
        const int same = sameOnPage[other.page];
        if (same >= TellingCount && 10 * same > 9 * texts.size()
            && baseOf(other) != baseOf(language))
            return failure(Tr::tr("they are those of %1").arg(other.title));
    }

    QStringList earlier;
    for (const TextRow &row : table.rows)
        earlier.append(row.cells.contains(language.page) ? row.cells.at(language.page).text
                                                         : QString());
    const std::optional<QChar::Script> usual = mainScriptOf(earlier);
    const std::optional<QChar::Script> script = mainScriptOf(texts);

    // Latin names occur in every language, and a Greek letter may be a unit in any.
    static const QRegularExpression latin(R"(\p{Latin})");
    const bool isTelling =
        script == QChar::Script_Latin
            ? usual && texts.size() >= TellingCount && !mainScriptOf({texts.join("").remove(latin)})
            : script.has_value();
    if (language.known && isTelling && script != usual && script != language.known->script)
        return failure(Tr::tr("they are in another script"));
    return Done{};
}

} // namespace edip
