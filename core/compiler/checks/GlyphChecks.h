#pragma once

#include "compiler/checks/CheckMemory.h"
#include "compiler/checks/CheckedFont.h"

namespace edip {

/// Warns where a character will be drawn as another, or not at all. Where the font cannot be told
/// from the source, it warns if none of those that the project selects would do.
class GlyphChecks
{
public:
    explicit GlyphChecks(const CheckedProject &project)
        : m_project(project)
    {}

    /// A command of a run, with the settings in force.
    void see(const CommandSource &source, const KnownSettings &settings, int page, Footprint &run);

    /// After all runs: what had no certain font, and what only a host draws.
    void finish(const std::set<ObjectKey> &drawnStrings);

private:
    /// Characters to be drawn, without those that steer the layout.
    struct Drawing {
        CodedText text;
        SourceLocation place;
        int page = 0;
        std::optional<CommandId> fontSetting; ///< None if any font may be meant.
    };

    CodedText expanded(const CommandSource &source, const KnownSettings &settings, int page,
                       Footprint &run) const;
    void draw(const CommandSource &source, Drawing drawing, const KnownSettings &settings,
              Footprint &run);
    void check(const Drawing &drawing, const std::vector<CheckedFont> &fonts) const;
    const std::vector<CheckedFont> &candidatesFor(const Drawing &drawing);

    const CheckedProject &m_project;
    std::map<std::pair<std::optional<CommandId>, int>, std::vector<CheckedFont>> m_candidates;
    std::set<std::tuple<const CommandSource *, int, CommandId>> m_postponedOnPages;
    std::vector<Drawing> m_postponed;
};

} // namespace edip
