#pragma once

#include "compiler/flow/KnownSettings.h"

#include <functional>
#include <set>
#include <span>

namespace edip {

/// The macro that the display runs for this kind and number while `page` is selected, if any. An
/// empty macro is not stored, so page 0 stands in for it as for a missing one.
std::optional<ObjectKey> macroOnPage(const SourceMap &macros, ObjectKey key, int page);

struct WalkOptions {
    int page = 0;
    bool keepsPage = false;  ///< Whatever `#MK` and `#MR` select.
    bool entersOnce = false; ///< Each macro, but at any depth. This finds what can be reached.
    int mostSteps = 300000;  ///< Calls can multiply, so after this many commands none is followed.
};

/// Goes through a macro's commands and into its calls as the display would, and keeps track of the
/// page and the settings. Whoever follows macros does it with this:
///
///     for (walker.start(macro); walker.next();)
///         look(walker.source());
class MacroWalker
{
public:
    /// What becomes of the current command's call.
    enum class Call { Skipped, Followed, Loops, TooDeep };

    explicit MacroWalker(const SourceMap &macros, WalkOptions options = {},
                         KnownSettings settings = {})
        : m_macros(macros)
        , m_options(options)
        , m_settings(std::move(settings))
    {}

    /// Page, settings and steps carry on from the walk before. An undefined macro has no commands.
    void start(const ObjectKey &macro);
    bool next();

    const CommandSource &source() const { return *m_source; }
    const Command &command() const { return m_source->command; }

    /// The calls that have led to the current command, and then that command.
    std::span<const CommandRef> path() const { return m_path; }

    /// How many macros are running. Placings are on the path too, but take no call.
    int depth() const;

    /// The macro or the placing that has the current command.
    const ObjectSource &owner() const { return *m_running.back(); }

    /// None unless the current command calls a macro that is defined.
    const std::optional<ObjectKey> &callee() const { return m_callee; }
    Call call() const { return m_call; }
    void skipCall() { m_call = Call::Skipped; }

    // As the current command leaves them, before any call that it makes.
    int page() const { return m_options.page; }
    const KnownSettings &settings() const { return m_settings; }

    int steps() const { return m_steps; }
    const std::set<ObjectKey> &entered() const { return m_entered; }

private:
    void enter(const ObjectKey &macro);
    Call judgeCall(const ObjectKey &callee) const;

    const SourceMap &m_macros;
    WalkOptions m_options;
    KnownSettings m_settings;
    std::vector<CommandRef> m_path;
    std::vector<const ObjectSource *> m_running; ///< The macros of `m_path`.
    std::set<ObjectKey> m_entered;
    const CommandSource *m_source = nullptr;
    std::optional<ObjectKey> m_callee;
    Call m_call = Call::Skipped;
    int m_savedPage = 0;
    int m_steps = 0;
};

/// The first such command that a macro runs, itself or through its calls. Null if there is none.
const Command *findCommand(const SourceMap &macros, const ObjectKey &macro,
                           const std::function<bool(const Command &)> &isMeant);

} // namespace edip
