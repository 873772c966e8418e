#pragma once

#include "compiler/widgets/WidgetKit.h"

namespace edip {

/// While this exists, the source map has the commands and statements that each widget is made of
/// just before that widget, and the pop-ups and key macros that widgets need. So the survey of the
/// panel treats a stepper as it would two keys and a read-out.
///
/// Afterwards the map has the source's lines again, and each widget has all that it was made of as
/// its expansion.
class LoweredWidgets
{
public:
    explicit LoweredWidgets(WidgetKit &kit);
    ~LoweredWidgets();
    Q_DISABLE_COPY_MOVE(LoweredWidgets)

private:
    /// What comes before a line, and what takes the place of its command.
    struct Lowered {
        MadeCommands commands;
        QList<Command> restoring;
        QList<Command> preview;
        std::optional<Command> replacement;
        std::optional<ChartPlan> chart;
        std::optional<ListPlan> list;
    };

    void findBanner();
    void walk();
    void see(const CommandRef &ref, const KnownSettings &settings);
    void lower(const CommandRef &ref, const KnownSettings &settings);
    void confirm(const CommandRef &ref);
    QList<Command> limitsAfter(const CommandRef &chart);
    void append(const ObjectKey &key, ObjectSource &macro, const CommandSource &line,
                const MadeCommands &commands);
    void insertAll();
    void fold(const ObjectKey &key, ObjectSource &original) const;

    WidgetKit &m_kit;
    const PanelSource &m_source;
    std::map<CommandRef, Lowered> m_lines;
    SourceMap m_originals; ///< Of the macros that have widgets.
};

} // namespace edip
