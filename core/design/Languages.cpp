#include "design/Languages.h"

#include "design/Labels.h"
#include "device/Tr.h"
#include "language/KnownLanguages.h"

#include <algorithm>

namespace edip {
namespace {

/// What the source tells about its pages.
struct PageSurvey {
    std::set<int> used = {0};
    std::map<int, QString> constants;
    QStringList objectNames; ///< `Polish` may well be a key of a car wash.

    void name(int page, const QString &constant)
    {
        if (!constant.isEmpty())
            constants.try_emplace(page, constant);
    }
};

PageSurvey surveyPages(const SourceLines &lines)
{
    PageSurvey survey;
    for (const auto &[key, object] : lines.build().sourceMap) {
        survey.used.insert(key.page);
        const Statement heading =
            object.placing ? Statement() : lines.statementAt(object.definition);
        if (heading.page)
            survey.name(key.page, lines.constantIn(*heading.page));
        if (!heading.arguments.empty())
            survey.objectNames.append(lines.constantIn(heading.arguments.front()));
        for (const CommandSource &source : object.commands) {
            if (source.command.id() != CommandId::SelectPage)
                continue;
            survey.used.insert(source.command.number(0));
            const Statement choice = lines.statementAt(source.location);
            survey.name(source.command.number(0), lines.constantIn(choice.arguments.front()));
        }
    }
    return survey;
}

/// A language without a translation has left no trace but its constant.
void addUnusedLanguages(PageSurvey &survey, const SourceLines &lines)
{
    const CompileResult &build = lines.build();
    for (const QString &name : build.symbols.numbers.names()) {
        const int page = build.symbols.numbers.find(name)->value.value_or(-1);
        if (page >= 0 && page < build.model->pageCount && languageNamed(name)
            && lines.fixedNumber(name) && !survey.objectNames.contains(name, Qt::CaseInsensitive)) {
            survey.used.insert(page);
            survey.name(page, name);
        }
    }
}

} // namespace

std::vector<Language> findLanguages(const SourceLines &lines)
{
    const CompileResult &build = lines.build();
    if (build.model->pageCount == 1)
        return {{0, {}, Tr::tr("Text")}};
    PageSurvey survey = surveyPages(lines);
    addUnusedLanguages(survey, lines);

    std::set<int> pages = {0};
    for (const auto &[key, object] : build.sourceMap) {
        if (key.kind == ObjectKind::String)
            pages.insert(key.page);
    }

    // Reading the labels is slow, and the canvas asks after each key.
    const bool isInDoubt = std::ranges::any_of(
        build.sourceMap, [&](const auto &entry) { return !pages.contains(entry.first.page); });
    for (const CommandLabel &label : isInDoubt ? labelsOf(lines) : std::vector<CommandLabel>()) {
        if (label.form == CommandLabel::Form::Words)
            pages.insert(label.macro.page);
    }
    std::vector<Language> languages;
    for (const int page : survey.used) {
        const QString constant = survey.constants[page];
        const KnownLanguage *known = languageOfPage(constant);
        if (known || pages.contains(page)) {
            languages.push_back({page, constant,
                                 constant.isEmpty() ? Tr::tr("Page %1").arg(page) : constant,
                                 known});
        }
    }
    return languages;
}

std::set<int> usedPages(const SourceLines &lines)
{
    return surveyPages(lines).used;
}

} // namespace edip
