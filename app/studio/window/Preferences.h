#pragma once

#include "studio/window/Workspace.h"

#include <QObject>
#include <QPalette>

#include <optional>

namespace edip {

/// The settings that the user chooses in a dialog, and their effect on the window.
class Preferences : public QObject
{
    Q_OBJECT

public:
    explicit Preferences(const Workspace &workspace);

    /// The RS-485 address that the user has put before the source's.
    static std::optional<int> busAddress(const QSettings &settings);

private:
    void apply();
    void zoom(int step);
    void edit();

    Workspace m_workspace;
    QPalette m_systemPalette;
};

} // namespace edip
