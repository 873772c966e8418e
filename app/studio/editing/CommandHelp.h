#pragma once

#include "language/LineHelp.h"
#include "studio/window/Workspace.h"

#include <QObject>

class QLabel;

namespace edip {

class HelpLabel;
class ReferenceWindow;
class SteadyBox;

/// The status line's help and cursor position, and the reference behind F1.
class CommandHelp : public QObject
{
    Q_OBJECT

public:
    explicit CommandHelp(const Workspace &workspace);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    std::optional<LineHelp> helpAtCursor() const;
    void refresh();
    void showReference();

    Workspace m_workspace;
    HelpLabel *m_help;
    QLabel *m_position;
    SteadyBox *m_positionBox;
    ReferenceWindow *m_reference = nullptr;
};

} // namespace edip
