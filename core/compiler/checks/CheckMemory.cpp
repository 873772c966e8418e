#include "compiler/checks/CheckMemory.h"

namespace edip {

struct CheckRecord {
    /// What a remembered check can depend on, apart from the macros' commands. The images of
    /// `definitions` are those of `assets`, and `declaredTexts` are checked in every build.
    struct SharedInputs {
        const Model *model = nullptr;
        FirmwareVersion firmware;
        TextMode textMode = TextMode::Vendor;
        QHash<int, CodeTable> codeTables;
        ProjectFacts facts;
        std::map<ObjectKey, SharedAsset> assets;
        std::set<ObjectKey> fittedFonts;
        std::map<ObjectKey, CodedText> objects; ///< All, with the texts of strings.

        bool operator==(const SharedInputs &) const = default;
    };

    SharedInputs inputs;
    SourceMap sourceMap;
    std::map<CheckUnit, Footprint> quiet;
};

namespace {

CheckRecord recordOf(const CheckedProject &project)
{
    CheckRecord::SharedInputs all{&project.model,     project.firmware, project.textMode,
                                  project.codeTables, project.facts,    project.assets};
    for (const auto &[key, font] : project.fonts) {
        if (font.isFitted)
            all.fittedFonts.insert(key);
    }
    for (const auto &[key, object] : project.sourceMap)
        all.objects.emplace_hint(all.objects.end(), key, object.text);
    return {std::move(all), project.sourceMap};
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
    if (!earlier || earlier->inputs != m_record->inputs)
        return;
    for (const auto &[key, object] : project.sourceMap) {
        if (!haveSameCommands(object, earlier->sourceMap.at(key)))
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
        m_project.reporter.setPlacedAt(object.placedAt());
        if (!findQuiet({check, key}))
            perform(key, object);
        m_project.reporter.setPlacedAt(nullptr);
        note({check, key}, {.isQuiet = m_project.reporter.findingCount() == findings});
    }
}

} // namespace edip
