#include "compiler/checks/CheckMemory.h"

namespace edip {

struct CheckRecord {
    /// What a remembered check can depend on, apart from `objects`. The images of
    /// `definitions` are those of `assets`, and `declaredTexts` are checked in every build.
    struct SharedInputs {
        const Model *model = nullptr;
        FirmwareVersion firmware;
        TextMode textMode = TextMode::Vendor;
        QHash<int, CodeTable> codeTables;
        ProjectFacts facts;
        std::map<ObjectKey, SharedAsset> assets;
        std::set<ObjectKey> fittedFonts;

        bool operator==(const SharedInputs &) const = default;
    };

    struct Contents {
        QList<CommandSource> commands;
        CodedText text;
    };

    SharedInputs inputs;
    std::map<ObjectKey, Contents> objects;
    std::map<CheckUnit, Footprint> quiet;
    std::set<CheckUnit> withFindings; ///< Of forEachObject(), whose checks are mostly quiet.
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
    CheckRecord record{std::move(all)};
    for (const auto &[key, object] : project.sourceMap)
        record.objects.try_emplace(record.objects.end(), key,
                                   CheckRecord::Contents{object.commands, object.drawnText()});
    return record;
}

bool haveSameContents(const CheckRecord::Contents &one, const CheckRecord::Contents &other)
{
    const auto areSame = [](const CommandSource &a, const CommandSource &b) {
        return a.command == b.command && a.drawnText() == b.drawnText()
               && a.expansion == b.expansion;
    };
    return one.text == other.text
           && (one.commands.isSharedWith(other.commands)
               || std::ranges::equal(one.commands, other.commands, areSame));
}

} // namespace

CheckMemory::CheckMemory(const CheckedProject &project, std::shared_ptr<const CheckRecord> earlier)
    : m_project(project)
    , m_record(std::make_shared<CheckRecord>(recordOf(project)))
{
    if (earlier && earlier->inputs == m_record->inputs && findChanges(*earlier))
        m_earlier = std::move(earlier);
}

/// Returns false for a change that the footprints cannot trace.
bool CheckMemory::findChanges(const CheckRecord &earlier)
{
    for (const auto &[key, contents] : m_record->objects) {
        const auto old = earlier.objects.find(key);
        if (old != earlier.objects.end() && haveSameContents(contents, old->second))
            continue;
        m_changed.insert(key);
        if (old != earlier.objects.end() || isMacro(key.kind) || key.kind == ObjectKind::Placing)
            continue;
        // A new translation is drawn where page 0 has stood in for it.
        const ObjectKey original{key.kind, key.number};
        if (key.kind != ObjectKind::String || !earlier.objects.contains(original))
            return false;
        m_changed.insert(original);
    }
    // Any command may have named what has gone, but only its own line names a placing.
    return std::ranges::all_of(earlier.objects, [this](const auto &each) {
        return each.first.kind == ObjectKind::Placing || m_record->objects.contains(each.first);
    });
}

const Footprint *CheckMemory::findQuiet(const CheckUnit &unit) const
{
    if (!m_earlier)
        return nullptr;
    const auto found = m_earlier->quiet.find(unit);
    const auto hasChanged = [this](const ObjectKey &key) { return m_changed.contains(key); };
    return found == m_earlier->quiet.end() || std::ranges::any_of(found->second.macros, hasChanged)
                   || std::ranges::any_of(found->second.strings, hasChanged)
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
        if (m_earlier && !m_changed.contains(key)
            && !m_earlier->withFindings.contains({check, key}))
            continue;
        const qint64 findings = m_project.reporter.findingCount();
        m_project.reporter.setPlacedAt(object.placedAt());
        perform(key, object);
        m_project.reporter.setPlacedAt(nullptr);
        if (m_project.reporter.findingCount() > findings)
            m_record->withFindings.insert({check, key});
    }
}

} // namespace edip
