#pragma once

#include "compiler/looks/Recolouring.h"
#include "compiler/looks/TextFitting.h"

namespace edip {

/// That all screens together may run.
constexpr int MostSurveySteps = 3'000'000;

/// What the drawings of all macros share.
struct DrawingKit {
    explicit DrawingKit(const PanelSource &source)
        : source(source)
        , colours(source)
        , texts(source)
    {}

    const PanelSource &source;
    Recolouring colours;
    TextFitting texts;
    std::map<CommandRef, QList<LineLook>> looks; ///< As the first run that has the line draws it.
    std::map<int, int> originalFonts;            ///< Of the copies that widgets select.
};

/// One way in which a line is drawn.
struct Variant {
    QList<Condition> conditions; ///< Besides those under which the line is shown at all.
    QList<Command> styles;       ///< In place of those in force.
    QList<Command> commands;     ///< None for a binding, whose value decides them.
    int fill = 0;                ///< The plain colour that it leaves inside; 0 for none.
    bool isBinding = false;
    int ink = 0;                ///< Of a text or an icon, if a value has chosen it.
    std::optional<int> picture; ///< The source's own, once the command may name a copy.

    /// A copy of a setting in force, to be changed.
    Command &restyle(const KnownSettings &settings, CommandId id);
};

/// A line that leaves something on the screen, or belongs to one that does.
struct Drawn {
    CommandRef ref;
    const Command *command = nullptr;
    QRect extent;
    QRect hollow;      ///< Within the extent, where it changes no pixel.
    QRect plain;       ///< Where it is nothing but its fill.
    int usualFill = 0; ///< As its own line and styles have it.
    bool isPatterned = false;
    QList<Condition> shownIf;
    QList<Variant> variants;
    bool changesShape = false; ///< So that one variant does not cover the other.
    QList<Command> styles;     ///< Those in force that it needs. Only of a thorough survey.

    bool followsValue() const
    {
        return !shownIf.isEmpty() || variants.size() > 1
               || (!variants.isEmpty() && !variants.front().conditions.isEmpty());
    }
};

/// Sees the commands of one run in order, and works out what each draws, where, and how that
/// depends on values.
class Drawings
{
public:
    /// Only a thorough survey measures texts and keeps styles. It has to be one for a run that
    /// needsThoroughSurvey().
    Drawings(DrawingKit &kit, const MacroWalker &walker, bool isThorough)
        : m_kit(kit)
        , m_source(kit.source)
        , m_walker(walker)
        , m_isThorough(isThorough)
    {}

    void see();

    const std::vector<Drawn> &all() const { return m_all; }

    /// The last before `end` that has filled the point; null if there is none.
    const Drawn *groundAt(QPoint point, std::size_t end) const;

private:
    /// From a ShowIf or its like to its EndIf.
    struct Block {
        Condition condition;
        bool disables = false;
        std::size_t depth = 0;
        std::size_t firstDrawn = 0;
    };

    // Drawings.cpp
    const Command &command() const { return m_walker.command(); }
    const KnownSettings &settings() const { return m_walker.settings(); }
    int setting(CommandId id, const char *parameter) const
    {
        return settings().find(id)->number(parameter);
    }
    void fail(const QString &message) const;
    void openBlock();
    void closeBlock();
    const Command *modifier() const;
    void checkModifier() const;
    QRect extentOfThingBefore() const;
    Variant plainVariant();
    Variant pressVariant();
    void noteLooks(const Drawn &drawn);
    void add(Drawn drawn);

    // DrawnExtents.cpp
    void measure(Drawn &drawn, Variant &plain);
    QRect extentOf(const Command &drawing);
    QRect claimKeyboardArea();
    QRect extentOfText(const Command &text);

    // Variants.cpp
    QList<Variant> statesOf(const Variant &plain, Drawn &drawn);
    void colour(Variant &variant, int entry);
    void grey(Variant &variant);
    void fitTo(Variant &variant, int ground, int usualGround);
    void recolour(Variant &variant,
                  const std::function<std::optional<Blend>(const Blend *)> &choose);
    QList<Variant> variantsOf(const Variant &plain, Drawn &drawn);

    DrawingKit &m_kit;
    const PanelSource &m_source;
    const MacroWalker &m_walker;
    bool m_isThorough;
    std::vector<Drawn> m_all;
    std::vector<Block> m_blocks;
    std::vector<std::size_t>
        m_lastThings; ///< For each depth: where its last object or placing starts.
};

bool needsThoroughSurvey(const SourceMap &macros, const ObjectKey &macro);

/// The command that takes a key's touch area away, and leaves its pixels.
Command removalOf(const Model &model, const Command &key, const QRect &extent);

/// Whether the command makes a touch area of a key, a switch, a menu or a plain area.
bool makesTouchArea(const Command &command);

} // namespace edip
