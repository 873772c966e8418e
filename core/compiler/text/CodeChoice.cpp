#include "compiler/text/CodeChoice.h"

#include "device/Tr.h"
#include "formats/Characters.h"

#include <span>

namespace edip {
namespace {

struct Tally {
    int count = 0;
    const SourceLocation *firstPlace = nullptr;
    bool isFromPage0 = false; ///< And so must have the code that it has there.
};

using Tallies = std::map<char32_t, Tally>;

int homePage(const TextUse &use)
{
    int page = 0;
    while (!use.pages[page])
        ++page;
    return page;
}

class CodeChooser
{
public:
    CodeChooser(const TextSurvey &survey, const GivenCodes &given, Reporter &reporter)
        : m_survey(survey)
        , m_given(given)
        , m_reporter(reporter)
        , m_choice{.codes = {.isShaping = given.shaper.has_value(),
                             .shaper = given.shaper.value_or(Shaper())},
                   .pages = survey.pages}
    {}

    CodeChoice run()
    {
        settle();
        if (!fill(m_choice.codes.tables[0] = m_settled, m_wanted[0]))
            reportOverflow(0);
        for (int page = 1; page < MaxPages && !m_hasOverflown; ++page)
            placePage(page);
        for (const CodedText &constant : m_given.constants)
            offer(m_given.shaper ? m_choice.codes.shaper.shape(constant, 0) : constant);
        for (const TextUse &use : m_survey.uses)
            bind(use);
        separateClusters();
        return std::move(m_choice);
    }

private:
    bool displacesAscii(int code) const { return code < 0x80 && m_survey.asciiInUse[code]; }

    /// Counts the open characters, and notes the codes of the others.
    void settle()
    {
        m_settled = m_given.pinned;
        for (const TextUse &use : m_survey.uses) {
            for (const CodedCharacter &each : std::as_const(*use.text)) {
                if (each.origin == CodeOrigin::Table && !displacesAscii(each.code))
                    m_settled.try_emplace(int(each.code), char32_t(each.character));
                for (int page = 0; each.isOpen() && page < MaxPages; ++page) {
                    if (use.pages[page])
                        count(m_wanted[page][each.character], use);
                }
            }
        }
        for (const auto &[code, character] : m_given.named) {
            if (code < 0x80)
                continue;
            m_settled.try_emplace(code, character);
            if (holds(m_settled, code, character) && !m_survey.rawCodes.contains(code))
                m_choice.named[code] = character;
        }
        m_choice.used.fill(m_given.pinned);
    }

    static void count(Tally &tally, const TextUse &use)
    {
        if (tally.count++ == 0)
            tally.firstPlace = use.place;
        tally.isFromPage0 = tally.isFromPage0 || use.pages[0];
    }

    /// Those that the ROM has go first, so that no other takes their code.
    bool fill(CharactersByCode &table, const Tallies &wanted) const
    {
        bool fits = true;
        for (const bool isInRom : {true, false}) {
            for (const auto &[character, tally] : wanted) {
                if (fits && codeOf(stockCharacters(), character).has_value() == isInRom)
                    fits = claimCode(character, table, m_survey.rawCodes).has_value();
            }
        }
        return fits;
    }

    void placePage(int page)
    {
        CharactersByCode &shared = m_choice.codes.tables[0];
        Tallies further;
        for (const auto &entry : m_wanted[page]) {
            if (!entry.second.isFromPage0)
                further.insert(entry);
        }
        if (CharactersByCode trial = shared; fill(trial, further)) {
            shared = std::move(trial);
            return;
        }
        CharactersByCode &own = m_choice.codes.tables[page] = m_settled;
        for (const auto &[character, tally] : m_wanted[page]) {
            if (tally.isFromPage0)
                own.try_emplace(codeOf(shared, character).value(), character);
        }
        if (!fill(own, further))
            reportOverflow(page);
    }

    void offer(const CodedText &constant)
    {
        Tallies wanted;
        for (const CodedCharacter &each : constant) {
            if (each.isOpen())
                wanted[each.character];
        }
        CharactersByCode trial = m_choice.codes.tables[0];
        const CharacterCodes &codes = m_choice.codes;
        const auto hasAll = [&](const auto &table) {
            return bool(codes.bindGlyphs(constant, table.first, {}));
        };
        if (std::ranges::any_of(codes.tables, hasAll) || !fill(trial, wanted))
            return;
        for (const auto &[character, tally] : wanted)
            m_choice.used[0].try_emplace(codeOf(trial, character).value(), character);
        m_choice.codes.tables[0] = std::move(trial);
    }

    void bind(const TextUse &use)
    {
        if (Result<CodedText> bound = m_choice.codes.bindGlyphs(*use.text, homePage(use), {}))
            *use.text = std::move(*bound);
        if (use.codes)
            *use.codes = codesOf(*use.text);
        for (const CodedCharacter &each : std::as_const(*use.text)) {
            if (each.isAscii() || each.origin == CodeOrigin::Number || each.isOpen()
                || displacesAscii(each.code))
                continue;
            for (int page = 0; page < MaxPages; ++page) {
                if (use.pages[page])
                    m_choice.used[page].try_emplace(int(each.code), char32_t(each.character));
            }
        }
    }

    /// Whoever lists the characters of a page is to find no clusters among them.
    void separateClusters()
    {
        for (auto &[page, table] : m_choice.codes.tables) {
            for (const auto &entry : table) {
                if (ClusterNumbers::isCluster(entry.second))
                    m_choice.codes.clusterTables[page].insert(entry);
            }
            std::erase_if(
                table, [](const auto &entry) { return ClusterNumbers::isCluster(entry.second); });
        }
    }

    void reportOverflow(int page)
    {
        constexpr std::size_t MostNamed = 10;
        m_hasOverflown = true;
        std::vector<std::pair<char32_t, Tally>> needed;
        for (const auto &entry : m_wanted[page]) {
            if (!codeOf(m_settled, entry.first))
                needed.emplace_back(entry);
        }
        std::ranges::stable_sort(needed, {}, [](const auto &entry) { return entry.second.count; });
        QStringList rarest;
        for (const auto &[character, tally] :
             std::span(needed).first(std::min(needed.size(), MostNamed)))
            rarest.append(QString("%1 (%2×)")
                              .arg(m_choice.codes.shaper.clusters.describe(character))
                              .arg(tally.count));

        const CharactersByCode &full = m_choice.codes.tables[page];
        const QString message = Tr::tr("the texts have %n further characters, but there are codes "
                                       "for %1; the rarest are %2",
                                       nullptr, int(needed.size()))
                                    .arg(full.size() - m_settled.size())
                                    .arg(rarest.join(", "));
        m_reporter.errorAt(*needed.front().second.firstPlace,
                           m_survey.pages.count() == 1
                               ? message
                               : Tr::tr("on page %1, %2").arg(page).arg(message));
    }

    const TextSurvey &m_survey;
    const GivenCodes &m_given;
    Reporter &m_reporter;
    CodeChoice m_choice;
    CharactersByCode m_settled;
    std::array<Tallies, MaxPages> m_wanted;
    bool m_hasOverflown = false;
};

} // namespace

CodeChoice chooseCodes(const TextSurvey &survey, const GivenCodes &given, Reporter &reporter)
{
    return CodeChooser(survey, given, reporter).run();
}

} // namespace edip
