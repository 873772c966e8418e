#pragma once

#include "studio/Workspace.h"

#include <QObject>
#include <QPalette>

namespace edip {

/// The settings that the user chooses in a dialog, and their effect on the window.
class Preferences : public QObject
{
    Q_OBJECT

public:
    explicit Preferences(const Workspace &workspace);

private:
    void apply();
    void zoom(int step);
    void edit();

    Workspace m_workspace;
    QPalette m_systemPalette;
};

} // namespace edip
