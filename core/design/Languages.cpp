#include "design/Languages.h"

#include "design/KnownLanguages.h"
#include "design/Labels.h"
#include "device/Tr.h"

#include <algorithm>
#include <set>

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

PageSurvey surveyPages(const ProjectLines &lines)
{
    PageSurvey survey;
    for (const auto &[key, object] : lines.build().sourceMap) {
        survey.used.insert(key.page);
        const Statement heading = lines.statementAt(object.definition);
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
void addUnusedLanguages(PageSurvey &survey, const ProjectLines &lines)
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

Language languageOnPage(const CompileResult &build, const KnownLanguage &known, int page)
{
    const bool isTaken = build.symbols.numbers.find(known.constant) != nullptr;
    const QString constant = UnusedConstants(build).take(known.constant, isTaken ? "Page" : "");
    return {page, constant, constant, &known};
}

} // namespace

std::vector<Language> languagesOf(const CompileResult &build)
{
    if (!build.model || !checkHasLanguages(*build.model))
        return {{0, {}, Tr::tr("Text")}};
    const ProjectLines lines(build);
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
        const KnownLanguage *known = languageMeantBy(constant);
        if (known || pages.contains(page)) {
            languages.push_back({page, constant,
                                 constant.isEmpty() ? Tr::tr("Page %1").arg(page) : constant,
                                 known});
        }
    }
    return languages;
}

Result<Language> nextLanguage(const CompileResult &build, const KnownLanguage &known,
                              const std::vector<Language> &planned)
{
    if (const Status possible = checkHasLanguages(*build.model); !possible)
        return possible.failure();
    std::set<int> used = surveyPages(ProjectLines(build)).used;
    std::vector<Language> languages = languagesOf(build);
    languages.insert(languages.end(), planned.begin(), planned.end());
    for (const Language &language : languages) {
        if (language.known == &known)
            return Failure{Tr::tr("the project has %1 already").arg(language.title)};
        used.insert(language.page);
    }
    for (int page = 1; page < build.model->pageCount; ++page) {
        if (!used.contains(page))
            return languageOnPage(build, known, page);
    }
    return Failure{Tr::tr("all %1 pages are in use").arg(build.model->pageCount)};
}

Language firstLanguageAs(const CompileResult &build, const KnownLanguage &known)
{
    return languageOnPage(build, known, 0);
}

Status checkHasLanguages(const Model &model)
{
    if (model.pageCount > 1)
        return Done{};
    return Failure{Tr::tr("the %1 has neither pages nor strings, so a project holds one language; "
                          "translate a copy of the project for each further one")
                       .arg(model.name)};
}

} // namespace edip
