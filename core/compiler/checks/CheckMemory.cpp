#include "compiler/checks/CheckMemory.h"

#include <bitset>

namespace edip {

struct CheckRecord {
    /// All but the commands that decides whether a check has something to say.
    struct Surroundings {
        const Model *model = nullptr;
        FirmwareVersion firmware;
        ProjectFacts facts;
        std::map<ObjectKey, SharedAsset> assets; ///< Null for fitted fonts.
        std::set<ObjectKey> fittedFonts;
        std::map<ObjectKey, CodedText> objects; ///< All, with the texts of strings.

        bool operator==(const Surroundings &) const = default;
    };

    Surroundings surroundings;
    std::map<ObjectKey, SharedAsset> fonts;
    SourceMap sourceMap;
    std::map<CheckUnit, Footprint> quiet;
};

namespace {

using CodeSet = std::bitset<256>;

std::map<ObjectKey, SharedAsset> fittedFontsOf(const CheckedProject &project)
{
    std::map<ObjectKey, SharedAsset> fonts = project.assets;
    std::erase_if(fonts, [&project](const auto &entry) {
        const DefinedFont *font = findOnPage(project.fonts, entry.first);
        return !font || !font->isFitted;
    });
    return fonts;
}

/// The codes for which checks would see another character or width. None if more than that
/// differs, or ASCII does, which steers the layout of all texts.
std::optional<CodeSet> redrawnCodes(const SharedAsset &before, const SharedAsset &now)
{
    if (before == now)
        return CodeSet();
    if (!before || !now || before->images.size().height() != now->images.size().height())
        return std::nullopt;
    const auto glyphsOf = [](const Asset &font) {
        std::array<std::pair<std::optional<char32_t>, int>, 256> glyphs;
        for (int code = 0; code < std::ssize(glyphs); ++code)
            glyphs[code].second =
                font.images.frame(code) ? font.images.frame(code)->pixels.width() : -1;
        for (const auto &[code, character] : font.legend.characters)
            glyphs.at(code).first = character;
        return glyphs;
    };
    const auto earlier = glyphsOf(*before);
    const auto later = glyphsOf(*now);
    CodeSet codes;
    for (std::size_t code = 0; code < codes.size(); ++code)
        codes[code] = earlier[code] != later[code];
    return (codes << 128).none() ? std::optional(codes) : std::nullopt;
}

bool hasAny(const CodedText &text, const CodeSet &codes)
{
    return std::ranges::any_of(text, [&codes](CodedCharacter each) { return codes[each.code]; });
}

CheckRecord recordOf(const CheckedProject &project)
{
    std::map<ObjectKey, SharedAsset> fonts = fittedFontsOf(project);
    CheckRecord::Surroundings all{&project.model, project.firmware, project.facts, project.assets};
    for (const auto &[key, font] : fonts)
        all.assets[key] = nullptr;
    for (const auto &[key, font] : project.fonts) {
        if (font.isFitted)
            all.fittedFonts.insert(key);
    }
    for (const auto &[key, object] : project.sourceMap)
        all.objects.emplace_hint(all.objects.end(), key, object.text);
    return {std::move(all), std::move(fonts), project.sourceMap};
}

bool haveSameCommands(const ObjectSource &one, const ObjectSource &other)
{
    return one.commands.isSharedWith(other.commands)
           || std::ranges::equal(one.commands, other.commands,
                                 [](const CommandSource &a, const CommandSource &b) {
                                     return a.command == b.command && a.text == b.text;
                                 });
}

} // namespace

CheckMemory::CheckMemory(const CheckedProject &project, std::shared_ptr<const CheckRecord> earlier)
    : m_project(project)
    , m_record(std::make_shared<CheckRecord>(recordOf(project)))
{
    if (!earlier || earlier->surroundings != m_record->surroundings)
        return;

    // A new character changes every font, but only for the texts that have its code.
    CodeSet redrawn;
    for (const auto &[key, font] : m_record->fonts) {
        const std::optional<CodeSet> codes = redrawnCodes(earlier->fonts.at(key), font);
        if (!codes)
            return;
        redrawn |= *codes;
    }
    const auto isRedrawn = [&redrawn](const CommandSource &each) {
        return hasAny(each.text, redrawn);
    };
    for (const auto &[key, object] : project.sourceMap) {
        if (hasAny(object.text, redrawn))
            return; // Any macro may draw a stored string.
        if (!haveSameCommands(object, earlier->sourceMap.at(key))
            || (redrawn.any() && std::ranges::any_of(object.commands, isRedrawn)))
            m_changedMacros.insert(key);
    }
    m_earlier = std::move(earlier);
}

const Footprint *CheckMemory::findQuiet(const CheckUnit &unit) const
{
    if (!m_earlier || m_changedMacros.contains(unit.key))
        return nullptr;
    const auto found = m_earlier->quiet.find(unit);
    const auto hasChanged = [this](const ObjectKey &key) { return m_changedMacros.contains(key); };
    return found == m_earlier->quiet.end() || std::ranges::any_of(found->second.macros, hasChanged)
               ? nullptr
               : &found->second;
}

void CheckMemory::note(const CheckUnit &unit, const Footprint &footprint)
{
    if (footprint.isQuiet)
        m_record->quiet.emplace(unit, footprint);
}

void CheckMemory::forEachObject(
    Check check, const std::function<void(const ObjectKey &, const ObjectSource &)> &perform)
{
    for (const auto &[key, object] : m_project.sourceMap) {
        if (object.commands.isEmpty() && key.kind != ObjectKind::String)
            continue;
        const qint64 findings = m_project.reporter.findingCount();
        if (!findQuiet({check, key}))
            perform(key, object);
        note({check, key}, {.isQuiet = m_project.reporter.findingCount() == findings});
    }
}

} // namespace edip
