#pragma once

#include "edit/Change.h"
#include "edit/NewCommands.h"
#include "edit/PortableLine.h"
#include "language/TextEdit.h"

#include <list>
#include <set>

namespace edip {

/// A command of a MacroDraft.
struct DraftLine {
    std::optional<int> index; ///< In the macro as it is; none for a new one.
    Command command;
    std::optional<PortableLine> portable; ///< Of a new one that is no setting.
    Styles wanted;
    bool isRemoved = false;
    bool sticksToNext = false; ///< Rather than to the line before.
    int step = 0;              ///< Of the scene, before which a new one stands.
};

/// The edits that turn a macro into these lines. Fails if there is no place for a new one.
Result<TextEdits> writeDraft(const SourceLines &text, const ObjectSource &macro,
                             const std::list<DraftLine> &lines);

/// A macro of a scene that commands are put into, taken out of and restyled in.
///
/// Styles are state in this language. So when the draft is finished, it sets each style where a
/// changed command wants it, restores it where the others had it, and drops the settings that the
/// change has left without effect. Settings that were without effect before are the user's, and
/// stay.
class MacroDraft
{
public:
    /// The scene must run the macro. If it does so twice, the first run counts.
    MacroDraft(const Scene &scene, const ObjectKey &macro);

    // An index is that of a command in the macro as it is.
    void remove(int index);
    void restyle(int index, const Command &setting);

    /// Before that command; those of earlier calls come first. A call among them is taken to leave
    /// the styles as it finds them.
    void insert(int index, const Result<std::vector<PortableLine>> &lines);

    /// Where new objects go: after all that draws.
    int endIndex() const;

    /// The scene's step for that command, or for the end.
    int stepOf(int index) const { return m_steps.at(index); }

    /// Selects the new objects, if there are any.
    Result<Change> finish();

private:
    using Line = DraftLine;
    using Lines = std::list<Line>;

    Lines::iterator find(int index);
    bool isSetter(const Line &line, CommandId id) const;
    bool needs(const Line &line, CommandId id) const;
    Command wantedBy(const Line &line, CommandId id) const;
    Command after(const Line &line, const Command &before) const;
    bool isAlwaysInherited(const Command &setting) const;
    void provide(CommandId id);
    std::vector<Line *> uselessSetters(Lines &lines, CommandId id) const;

    const Scene &m_scene;
    mutable SharedScene m_powerOn; ///< Drawn when it is first needed.
    ObjectKey m_macro;
    const ObjectSource &m_source;
    std::vector<int> m_steps; ///< Of each command, and then that of the end.
    Lines m_lines;
    std::set<CommandId> m_touchedStyles;
    Status m_status = Done{};
};

/// Puts new commands, which draw into `area`, on top of the scene, and selects them.
///
/// They get the styles that they want, else those of the theme, and else those in force there,
/// except where these would hide them: a font without letters, a missing border, the background's
/// colour. A project without any font or border gets the stock ones, and then `assetLines`.
Result<Change> drawOnTop(const Scene &scene, const QRect &area,
                         Result<std::vector<PortableLine>> lines,
                         const QStringList &assetLines = {});

} // namespace edip
