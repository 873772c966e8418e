#include "compiler/text/TextSurvey.h"

#include "formats/fonts/TextLayout.h"

namespace edip {
namespace {

PageSet onlyPage(int page)
{
    return PageSet().set(std::min(page, MaxPages - 1));
}

bool hasNumbers(const CodedText &text)
{
    return std::ranges::any_of(
        text, [](CodedCharacter each) { return each.origin == CodeOrigin::Number; });
}

PageSet pagesInUse(const SourceMap &project, const std::vector<DeclaredText> &declared)
{
    PageSet pages = onlyPage(0);
    for (const auto &[key, object] : project) {
        pages |= onlyPage(key.page);
        if (!object.digest.hasMore)
            continue;
        for (const CommandSource &source : object.commands) {
            if (source.command.id() == CommandId::SelectPage)
                pages |= onlyPage(source.command.number(0));
        }
    }
    for (const DeclaredText &each : declared)
        pages |= onlyPage(each.page);
    return pages;
}

class TextSurveyor
{
public:
    TextSurveyor(SourceMap &project, std::vector<DeclaredText> &declared)
        : m_project(project)
        , m_stringCodes(stringCodesOf(project))
        , m_survey{.pages = pagesInUse(project, declared), .rawCodes = m_stringCodes}
    {
        for (auto &[key, object] : project)
            seeObject(key, object);
        for (DeclaredText &each : declared)
            see({&each.text, nullptr, &each.place,
                 each.page == 0 ? m_survey.pages : onlyPage(each.page)});
    }

    TextSurvey take() { return std::move(m_survey); }

private:
    PageSet pagesShowing(const ObjectKey &key) const
    {
        PageSet pages = onlyPage(key.page);
        for (int page = 1; key.page == 0 && page < MaxPages; ++page)
            pages[page] = m_survey.pages[page] && !m_project.contains({key.kind, key.number, page});
        return pages;
    }

    void seeObject(const ObjectKey &key, ObjectSource &object)
    {
        const PageSet own = pagesShowing(key);
        see({&object.drawnText(), nullptr, &object.definition, own});
        noteRawCodes(object.text);
        m_survey.asciiInUse |= object.digest.ascii;
        if (!object.digest.hasMore)
            return;
        PageSet pages = own;
        // NOLINTNEXTLINE(modernize-loop-convert): that would copy each list that builds share.
        for (qsizetype i = 0; i < object.commands.size(); ++i) {
            if (!seeAscii(object.commands.at(i).drawnText())) {
                CommandSource &open = object.commands[i];
                m_survey.uses.push_back(
                    {&open.drawnText(), &open.command.data, &open.location, pages});
            }
            const CommandSource &source = object.commands.at(i);
            if (source.command.id() == CommandId::SelectPage)
                pages = onlyPage(source.command.number(0));
            else if (source.command.id() == CommandId::RestorePage)
                pages = own;
            if (hasNumbers(source.text) && source.command.spec->hasText())
                noteRawCodes(source.text);
        }
    }

    void see(const TextUse &use)
    {
        if (!seeAscii(*use.text))
            m_survey.uses.push_back(use);
    }

    /// Returns whether there is nothing else, but for numbers.
    bool seeAscii(const CodedText &text)
    {
        bool isPlain = true;
        for (const CodedCharacter each : text) {
            if (each.isAscii())
                m_survey.asciiInUse[each.code] = true;
            else if (each.origin != CodeOrigin::Number)
                isPlain = false;
        }
        return isPlain;
    }

    /// What follows a string code is the numbers of strings.
    void noteRawCodes(const CodedText &text)
    {
        for (const CodedCharacter &each : text) {
            if (each.origin != CodeOrigin::Number)
                continue;
            if (m_stringCodes.contains(each.code))
                return;
            m_survey.rawCodes.insert(int(each.code));
        }
    }

    const SourceMap &m_project;
    std::set<int> m_stringCodes;
    TextSurvey m_survey;
};

} // namespace

TextSurvey surveyTexts(SourceMap &project, std::vector<DeclaredText> &declared)
{
    return TextSurveyor(project, declared).take();
}

std::set<int> stringCodesOf(const SourceMap &project)
{
    std::set<int> codes;
    for (const auto &[key, object] : project) {
        if (!object.digest.hasMore)
            continue;
        for (const CommandSource &source : object.commands) {
            if (source.command.id() == CommandId::SetStringCode && source.command.flag(0))
                codes.insert(source.command.number(0));
        }
    }
    return codes;
}

int menuItemCount(const Command &command, const std::set<int> &stringCodes, const FlashImage &image)
{
    if (command.id() != CommandId::DefineMenuKey)
        return 0;
    QByteArray text = command.data;
    for (const int code : stringCodes)
        text = expandStrings(text, code, image, 0);
    return static_cast<int>(splitText(text, '|').size() - 1);
}

} // namespace edip
