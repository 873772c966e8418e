#pragma once

#include "host/PanelHost.h"

#include <QTimer>
#include <QWidget>

#include <map>

class QLabel;
class QScrollArea;

namespace edip {

class Simulator;
class ValueRow;

/// Lists the values that the simulator's own host holds, and sets them as firmware would.
class ValuesPanel : public QWidget
{
    Q_OBJECT

public:
    /// While `wanders` is checked, the measurements drift through their ranges.
    ValuesPanel(Simulator &simulator, QAction &wanders, QAction &hostsDisplay);

    /// Below the list. Empty for none.
    void showNote(const QString &note);

private:
    void refresh();
    void listValues(const PanelHost *host);
    QWidget *makeSampleButton(int value, const QString &name);
    QWidget *makeRowCount(int value, const PanelHost &host);

    /// Does nothing unless the simulator's host still has these tables.
    void change(const SharedTables &tables, const std::function<void(PanelState &)> &alter);
    void wander();

    Simulator &m_simulator;
    QScrollArea *m_scroller;
    QLabel *m_note;
    bool m_showsRefusal = false; ///< Which the next change takes away.
    SharedTables m_tables;       ///< That the rows are for.
    bool m_hasOtherHost = false;
    std::map<int, ValueRow *> m_rows; ///< By their values.
    QTimer m_wandering;
    int m_wanderedSteps = 0;
};

} // namespace edip
