#pragma once

#include "compiler/checks/CheckedProject.h"

namespace edip {

enum class Check { Commands, Texts, Run, Firmware };

/// One check of one object.
struct CheckUnit {
    Check check = Check::Commands;
    ObjectKey key;
    int page = 0; ///< That a run starts on.

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the 0 of the comparison.
    auto operator<=>(const CheckUnit &) const = default;
};

/// What a check has read, and whether it found anything.
struct Footprint {
    QList<ObjectKey> macros;  ///< That are run, or would be if they were there.
    QList<ObjectKey> strings; ///< That are drawn.
    int steps = 0;            ///< The commands that were followed.
    bool isQuiet = true;      ///< It found nothing.
};

/// The contents of the cache, which one build hands to the next.
struct CheckRecord;

/// A cache that lets an incremental build skip each check that found nothing in the build before,
/// if nothing that it read has changed. A check that found nothing has no line numbers to go stale,
/// so its result survives edits elsewhere.
class CheckMemory
{
public:
    /// `earlier` may be null.
    CheckMemory(const CheckedProject &project, std::shared_ptr<const CheckRecord> earlier);

    /// For a check that follows calls. Null if it has to be made.
    const Footprint *findQuiet(const CheckUnit &unit) const;

    void note(const CheckUnit &unit, const Footprint &footprint);

    /// For a check that looks at one object, and otherwise only at the project's facts.
    void forEachObject(Check check,
                       const std::function<void(const ObjectKey &, const ObjectSource &)> &perform);

    std::shared_ptr<const CheckRecord> record() const { return m_record; }

private:
    bool findChanges(const CheckRecord &earlier);

    const CheckedProject &m_project;
    std::shared_ptr<CheckRecord> m_record;
    std::shared_ptr<const CheckRecord> m_earlier; ///< Null unless it still holds.
    std::set<ObjectKey> m_changed;                ///< Macros, placings and strings.
};

} // namespace edip
