#include "studio/editing/CommandHelp.h"

#include "editor/assist/HelpLabel.h"
#include "editor/assist/ReferenceWindow.h"
#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"
#include "studio/project/Project.h"
#include "widgets/ToolWidgets.h"

#include <QEvent>
#include <QMainWindow>
#include <QStatusBar>

namespace edip {

CommandHelp::CommandHelp(const Workspace &workspace)
    : m_workspace(workspace)
    , m_help(new HelpLabel)
    , m_position(new QLabel)
    , m_positionBox(new SteadyBox(m_position))
{
    workspace.window.statusBar()->addWidget(new SteadyBox(m_help), 1);
    m_position->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    workspace.window.statusBar()->addPermanentWidget(m_positionBox);
    workspace.addAction(ActionId::Reference, tr("Command &Reference"), Qt::Key_F1,
                        [this] { showReference(); });
    connect(&workspace.tabs, &EditorTabs::cursorChanged, this, &CommandHelp::refresh);
    connect(&workspace.project, &Project::settled, this, &CommandHelp::refresh);
    workspace.tabs.installEventFilter(this);
}

/// The help is about a line of the source, and so is out of sight when that is.
bool CommandHelp::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide)
        m_help->setVisible(event->type() == QEvent::Show);
    return false;
}

std::optional<LineHelp> CommandHelp::helpAtCursor() const
{
    const SourceEditor &editor = *m_workspace.tabs.currentEditor();
    const Project &project = m_workspace.project;
    std::optional<LineHelp> help =
        helpForLine(editor.cursorLineText(), editor.cursorColumn(), project.model());
    const std::optional<int> value =
        project.fitsText() ? argumentValueAt(project.result(), project.cursorPosition())
                           : std::nullopt;
    if (value) {
        help = help.value_or(LineHelp());
        help->value = QString::number(*value);
    }
    return help;
}

void CommandHelp::refresh()
{
    const SourceEditor *editor = m_workspace.tabs.currentEditor();
    if (!editor)
        return;
    m_help->showHelp(editor->isSource() ? helpAtCursor() : std::nullopt);
    m_position->setText(QString("%1:%2   %3")
                            .arg(editor->cursorLine())
                            .arg(editor->cursorColumn() + 1)
                            .arg(encodingName(editor->encoding())));
    m_positionBox->setSample("00000:00   " + encodingName(editor->encoding()));
}

void CommandHelp::showReference()
{
    if (!m_reference)
        m_reference = new ReferenceWindow(&m_workspace.window);
    m_reference->showEntry(m_workspace.project.model(), helpAtCursor().value_or(LineHelp()).name);
}

} // namespace edip
