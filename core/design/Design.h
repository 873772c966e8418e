#pragma once

#include "compiler/flow/Routes.h"
#include "design/Languages.h"
#include "design/ProjectTheme.h"
#include "design/ReadOuts.h"
#include "design/ScreenMacros.h"

namespace edip {

class Design;
using SharedDesign = std::shared_ptr<const Design>;

/// What a project is to its designer: screens, parts, theme, read-outs and languages. It is worked
/// out once for a build and never changes, and every feature asks it, so that they all agree.
class Design
{
public:
    /// The build must have no errors, must have kept its index, and must outlive this.
    explicit Design(const CompileResult &build);

    /// Keeps the build alive. Null for one with errors.
    static SharedDesign of(const SharedResult &build);

    const CompileResult &build() const { return m_lines.build(); }
    const Model &model() const { return *build().model; }
    const SourceLines &lines() const { return m_lines; }
    const Routes &routes() const { return m_routes; }
    const ObjectSource &sourceOf(const ObjectKey &object) const
    {
        return build().sourceMap.at(object);
    }
    const CommandSource &sourceOf(const CommandRef &ref) const
    {
        return sourceOf(ref.macro).commands.at(ref.index);
    }

    /// Of a stored font, picture or the like on page 0; null if there is none.
    const ImageSet *imagesOf(ObjectKind kind, int number) const;

    // See ScreenMacros.
    const std::vector<ObjectKey> &screens() const { return m_macros.screens; }
    const std::vector<ObjectKey> &parts() const { return m_macros.parts; }

    /// Of each `Part:`, in the order of the source. For one that no line places, it has no caller.
    std::vector<ObjectKey> firstPlacings() const;

    /// All placings of the same part.
    std::vector<ObjectKey> placingsLike(const ObjectKey &placing) const;

    const std::optional<ObjectKey> &firstScreen() const { return m_macros.first; }
    const std::vector<CommandRef> &callsToFirstScreen() const { return m_macros.callsToFirst; }
    bool isScreen(const ObjectKey &macro) const { return std::ranges::count(screens(), macro) > 0; }

    /// Its constant, or else its kind and number.
    QString nameOf(const ObjectKey &macro) const;

    const std::optional<ObjectKey> &navigationBar() const { return m_navigationBar; }
    const ProjectTheme &theme() const { return m_theme; }
    const std::vector<ReadOut> &readOuts() const { return m_readOuts; }
    const std::vector<Language> &languages() const { return m_languages; }

    /// Those that hold anything, and those of languages that have no text yet.
    std::vector<int> pages() const;

    /// The commands that name a stored object: calls, timers, and keys with a macro's code.
    std::vector<CommandRef> commandsNaming(const ObjectKey &object) const;

    /// Whether the macro has a version for each language, which turns on one of these switches.
    bool marksLanguage(const ObjectKey &macro, const std::set<int> &switches) const;

private:
    SharedResult m_owner;
    SourceLines m_lines;
    Routes m_routes;
    ScreenMacros m_macros;
    std::optional<ObjectKey> m_navigationBar;
    ProjectTheme m_theme;
    std::vector<ReadOut> m_readOuts;
    std::vector<Language> m_languages;
};

/// Whether a command of the macro is marked as a way back, and is one that a way back has there.
bool isWayBack(const ObjectKey &macro, const CommandSource &source);

} // namespace edip
