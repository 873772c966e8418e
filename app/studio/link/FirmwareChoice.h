#pragma once

#include "studio/link/LiveConnection.h"

class QActionGroup;

namespace edip {

/// The firmware that the project is checked against, and that the built-in display has. It follows
/// each display of the project's model that the window meets, until another project is opened.
class FirmwareChoice : public QObject
{
    Q_OBJECT

public:
    FirmwareChoice(const Workspace &workspace, LiveConnection &connection);

private:
    void choose(FirmwareVersion firmware);

    Workspace m_workspace;
    QActionGroup *m_versions;
};

} // namespace edip
