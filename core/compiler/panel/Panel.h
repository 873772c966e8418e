#pragma once

#include "compiler/flow/KnownSettings.h"
#include "compiler/flow/MacroWalker.h"
#include "compiler/widgets/Widgets.h"

#include <array>
#include <set>

namespace edip {

/// The settings that decide how a read-out is drawn. Each model has some of them.
inline constexpr std::array ReadOutStyles = {CommandId::SetTextFont,   CommandId::SetTextColours,
                                             CommandId::SetTextMode,   CommandId::SetTextZoom,
                                             CommandId::SetTextAngle,  CommandId::SetTextSpacing,
                                             CommandId::SetSpaceWidth, CommandId::SetTextFlashing};

/// What a gauge's two ends stand for.
struct GaugeScale {
    int start = 0; ///< As the display counts. The lesser, whichever way the gauge runs.
    int end = 0;
    Range values; ///< At those ends.
};

/// A statement that shows a value, as one screen runs it.
struct ValuePlace {
    CommandRef ref;
    Command statement;
    std::size_t drawn = 0; ///< Its line among the screen's Drawings, and the variant of that.
    qsizetype variant = 0;
    bool isInGroup = false;
    bool isUnderBanner = false;

    // Of a read-out, and of the texts of a list.
    int font = 0;        ///< As the source selects it. The style may have a copy in other colours.
    KnownSettings style; ///< Its ReadOutStyles, with a background that covers the text before.
    QList<Command> drawing; ///< The last has the sample as its text.

    GaugeScale scale;

    // Of a switch.
    int offCode = 0; ///< 0 in a radio group.
    int group = 0;

    // Of an edit box.
    int length = 0;     ///< The most characters; 0 for no limit.
    int restingBox = 0; ///< The edit box that the screen leaves active.

    int value() const { return statement.number("value"); }

    /// The pixels along which a read-out's text runs.
    int room() const;
};

/// What the host draws again, in this order, when one of some conditions changes.
struct RedrawGroup {
    struct Member {
        QList<Condition> conditions;
        std::optional<std::size_t> place; ///< Of the screen; or else the host has these commands:
        QList<Command> commands;
        QByteArray bytes;
    };

    /// Members in a row that are drawn only while a condition holds.
    struct Rule {
        Condition condition;
        int first = 0;
        int last = 0;
    };

    std::vector<Rule> rules;
    std::vector<Member> members;
    QRect region;
    bool isUnderBanner = false;
};

struct PanelScreen {
    KnownSettings entry; ///< What the shortest route to it leaves.
    std::vector<ValuePlace> places;
    std::vector<RedrawGroup> groups;
    QList<Command> keysUnderValues;
    QList<Command> bannerCommands; ///< They draw the banner over it, but for the message.
    KnownSettings restingStyle;    ///< The settings that it leaves.
    int depth = 1;                 ///< Of its calls.
};

/// What the compiler has made of a project's screens and values, for the runtime's tables.
struct Panel {
    Widgets widgets;

    /// By macro. One for another page than 0 is there only if that page has macros of its own.
    std::map<ObjectKey, PanelScreen> screens;
    int firstScreen = 0;
    int firstPage = 0;
    bool startsScreen = false; ///< Power-on leads to the first screen.

    /// Those that screens set to different values. Each screen starts by setting them.
    std::set<CommandId> varyingStyles;

    /// Whether macros that run while a screen is shown draw text or set its style.
    bool sharesTextStyle = false;

    bool reportsMenus = false;

    /// Whether a macro pauses after the start, so that a host's commands can be late.
    bool hasPauses = false;

    /// The #MK that are no change of language, since #MR or the same screen selects another page.
    std::set<CommandRef> passingPages;

    /// The distinct SetValue, StepValue and ToggleValue, which report their place in this list.
    QList<Command> changes;

    /// The small macros through which keys lead to screens, and which a host switches off.
    std::optional<Range> gates;

    /// The macro that sends `fitMark`. None if all numbers are taken.
    std::optional<int> fitMacro;
    QByteArray fitMark;

    const PanelScreen &screenOn(int macro, int page) const;
};

} // namespace edip
