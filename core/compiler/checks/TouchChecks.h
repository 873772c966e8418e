#pragma once

#include "compiler/checks/CheckedProject.h"
#include "compiler/flow/KnownSettings.h"

namespace edip {

/// Keeps the touch areas that the commands of one run define and delete, and warns about those
/// that overlap or that the display has no room for.
class TouchChecks
{
public:
    explicit TouchChecks(const CheckedProject &project)
        : m_project(project)
    {}

    /// `extent` is that of the stored picture which the command places, if any.
    void see(const CommandSource &source, const KnownSettings &settings, const QRect &extent);

private:
    enum class Kind { Key, Plain, Bargraph, Instrument, EditBox, Keyboard };

    /// What a command names by its number.
    using Control = std::pair<Kind, int>;

    struct Area {
        Control control;
        QRect rectangle; ///< Empty if unknown.
        const CommandSource *source;
        std::vector<int> codes;
        bool isMeantToCover = false; ///< Or to lie under others.
        bool mayBeReplaced = false;  ///< It has been wiped, or has had its time.
    };

    void addAreasOfWidget(const CommandSource &source);
    void place(Control control, const QRect &rectangle);
    void makeTouchable(Control control, const CommandSource &source, bool isMeantToCover = false);
    void remove(Control control);
    void releaseWithin(const QRect &rectangle);
    void add(Area area);
    void checkOverlap(const Area &area) const;

    const CheckedProject &m_project;
    std::map<Control, QRect> m_places;
    std::vector<Area> m_areas;
};

} // namespace edip
