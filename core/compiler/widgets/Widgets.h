#pragma once

#include "compiler/flow/KnownSettings.h"
#include "compiler/report/SourceMap.h"

#include <map>
#include <set>

// What the runtime has to know about a project's widgets. edip_tables.h explains the measures.

namespace edip {

/// The numbers of ReplyKind::WidgetKey, as edip_widgets.h has them.
enum class WidgetKey {
    FirstLayout = 1,
    Backspace = 8,
    Cancel = 10,
    Enter = 13,
    Hold = 16,
    Release = 17,
    FirstCharacter = 32
};

constexpr int LayoutCount = 4;
constexpr int MaxLists = 32;
constexpr int MaxSampleBytes = 32768;

struct ChartCurve {
    int value = 0;
    Range numbers; ///< At the lower and the upper edge.

    bool operator==(const ChartCurve &) const = default;
};

/// The samples that a host keeps for a chart.
struct ChartHistory {
    std::vector<ChartCurve> curves;
    int members = 1;
    int length = 0;
    int steps = 0;
    bool sweeps = false;
    int interval = 0; ///< In milliseconds.

    int bytes() const { return members * (1 + int(curves.size()) * length); }
    bool operator==(const ChartHistory &) const = default;
};

struct ChartPlan {
    int history = 0;
    QRect plot; ///< From the axis to the empty columns, and from the highest sample to the lowest.
    int across = 0;
    int upwards = 0;
    bool hasGraphs = false;
    int groundMacro = 0;
    QList<Command> styles;      ///< Of all curves.
    QList<Command> curveStyles; ///< One for each.
    Command axis;
};

struct ListPlan {
    std::vector<int> edges;
    QRect track;
    int top = 0;
    int rowHeight = 0;
    int textTop = 0;
    int margin = 0;
    int rowCount = 0;
    int ground = 0;
    int selected = 0;
    int thumb = 0;
};

/// The read-out of a keypad or a keyboard.
struct FieldPlan {
    QByteArrayList keys; ///< Of each layout. None on the display's own keyboard.
    std::array<int, LayoutCount> macros{};
};

struct BannerPlan {
    int macro = 0; ///< A screen of its own, with one read-out, which no table lists.
    QRect area;
};

/// The references are those of the source map while its widgets are lowered, as are a Panel's.
struct Widgets {
    std::vector<ChartHistory> histories;
    std::map<CommandRef, ChartPlan> charts;
    std::map<CommandRef, ListPlan> lists;
    std::map<CommandRef, FieldPlan> fields;
    std::set<int> listValues;
    std::set<int> popups;                ///< Their macros.
    std::map<int, int> codesOfQuestions; ///< Of the keys that ask first, by their pop-ups.
    std::optional<BannerPlan> banner;
    QList<Command> hostsStyles; ///< That a host sets for them, itself or through a macro.
    std::set<int> stepperCodes; ///< The down codes of their minus and plus keys.
    bool closesPopups = false;  ///< Even if there is none.

    std::set<int> confirmedCodes() const
    {
        std::set<int> codes;
        for (const auto &[popup, code] : codesOfQuestions)
            codes.insert(code);
        return codes;
    }

    bool isEmpty() const
    {
        return charts.empty() && lists.empty() && popups.empty() && !banner && !closesPopups;
    }
};

} // namespace edip
