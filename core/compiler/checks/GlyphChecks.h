#pragma once

#include "compiler/checks/CheckedFont.h"
#include "compiler/checks/KnownSettings.h"

namespace edip {

/// Warns where a character will be drawn as another, or not at all. Where the font cannot be told
/// from the source, it warns if none of those that the project selects would do.
class GlyphChecks
{
public:
    explicit GlyphChecks(const CheckedProject &project);

    /// A command of a run, with the settings before it.
    void see(const CommandSource &source, const KnownSettings &settings, int page);

    /// After all runs: what had no certain font, and what only a host draws.
    void finish();

private:
    /// Characters to be drawn, without those that steer the layout.
    struct Drawing {
        CodedText text;
        SourceLocation place;
        int page = 0;
        std::optional<CommandId> fontSetting; ///< None if any font may be meant.
    };

    CodedText expanded(const CodedText &text, const KnownSettings &settings, int page);
    void draw(const CommandSource &source, Drawing drawing, const KnownSettings &settings);
    void check(const Drawing &drawing, const std::vector<CheckedFont> &fonts) const;
    std::vector<CheckedFont> candidatesFor(const Drawing &drawing) const;

    const CheckedProject &m_project;
    std::set<int> m_stringCodes;
    std::map<CommandId, std::set<int>> m_selectedFonts;
    std::set<const CodedText *> m_drawnStrings;
    std::set<std::tuple<const CommandSource *, int, CommandId>> m_postponedOnPages;
    std::vector<Drawing> m_postponed;
};

} // namespace edip
