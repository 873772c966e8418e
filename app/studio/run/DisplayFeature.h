#pragma once

#include "compiler/Compiler.h"
#include "host/PanelHost.h"
#include "studio/window/Workspace.h"

#include <QObject>

class QLabel;

namespace edip {

class SimulatorPanel;

/// Keeps the built-in display running the newest build.
class DisplayFeature : public QObject
{
    Q_OBJECT

public:
    explicit DisplayFeature(const Workspace &workspace);

    SimulatorPanel &panel() const { return *m_panel; }

private:
    SharedTables tablesFor(const CompileResult &result) const;
    void showCompiled(const CompileResult &result);

    Workspace m_workspace;
    SimulatorPanel *m_panel;
    QLabel *m_memory;
};

} // namespace edip
