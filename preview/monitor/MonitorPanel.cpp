#include "preview/monitor/MonitorPanel.h"

#include "formats/Files.h"
#include "widgets/Layouts.h"
#include "widgets/Messages.h"
#include "widgets/ToolWidgets.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QToolButton>

namespace edip {
namespace {

constexpr int MaxLines = 20000;

/// Until the user scrolls away from it. Qt alone stops following once the panel is made lower.
void keepEndInSight(QScrollBar &bar)
{
    const auto follows = std::make_shared<bool>(true);
    QObject::connect(&bar, &QScrollBar::actionTriggered, &bar,
                     [&bar, follows] { *follows = bar.sliderPosition() >= bar.maximum(); });
    QObject::connect(
        &bar, &QScrollBar::rangeChanged, &bar,
        [&bar, follows] {
            *follows = *follows || bar.maximum() == 0;
            if (*follows)
                bar.setValue(bar.maximum());
        },
        Qt::QueuedConnection);
}

} // namespace

MonitorPanel::MonitorPanel(Colouring colouring)
    : m_colouring(std::move(colouring))
    , m_log(named(new QPlainTextEdit, "monitorLog", tr("Traffic on the line")))
    , m_command(named(new QLineEdit, "monitorCommand", tr("Command to send")))
    , m_showsHardcopies(new QCheckBox(tr("Hardcopies")))
    , m_notice(makeTextLabel("monitorNotice"))
{
    m_log->setReadOnly(true);
    m_log->setMaximumBlockCount(MaxLines);
    m_log->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_command->setPlaceholderText(tr("Type a command such as #DL, and press Return"));
    m_command->installEventFilter(this);
    m_showsHardcopies->setToolTip(tr("Also list what the mirror reads"));
    m_notice->hide();
    auto *clear = new QToolButton;
    clear->setText(tr("Clear"));
    auto *saveButton = new QToolButton;
    saveButton->setText(tr("Save…"));

    QBoxLayout *row = rowOf({{m_command, 1}, m_showsHardcopies, clear, saveButton});
    QBoxLayout *layout = columnOf({{m_log, 1}, m_notice, row}, this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->setSpacing(2);

    keepEndInSight(*m_log->verticalScrollBar());
    connect(m_command, &QLineEdit::returnPressed, this, &MonitorPanel::sendTyped);
    connect(clear, &QToolButton::clicked, m_log, &QPlainTextEdit::clear);
    connect(saveButton, &QToolButton::clicked, this, &MonitorPanel::save);
}

void MonitorPanel::add(const QList<MonitorEntry> &entries, const QString &pendingText)
{
    for (const MonitorEntry &entry : entries) {
        if (entry.kind == MonitorEntry::Kind::Hardcopy && !m_showsHardcopies->isChecked())
            continue;
        m_log->appendHtml(
            QString("<span style='white-space:pre-wrap; color:%1'>%2</span>")
                .arg(m_colouring(entry, palette()).name(), entry.line().toHtmlEscaped()));
    }
    if (std::exchange(m_pendingText, pendingText) != pendingText) {
        m_notice->setText(pendingText);
        m_notice->setVisible(!pendingText.isEmpty());
    }
}

void MonitorPanel::refuseCommand(const QString &problem)
{
    m_command->setText(m_history.value(m_history.size() - 1));
    m_notice->setText(problem);
    m_notice->show();
}

void MonitorPanel::sendTyped()
{
    const QString line = m_command->text().trimmed();
    if (line.isEmpty())
        return;
    m_history.removeAll(line);
    m_history.append(line);
    m_historyIndex = m_history.size();
    m_command->clear();
    m_notice->hide();
    emit commandTyped(line);
}

bool MonitorPanel::eventFilter(QObject * /*watched*/, QEvent *event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
    if (key != Qt::Key_Up && key != Qt::Key_Down)
        return false;
    m_historyIndex =
        std::clamp<qsizetype>(m_historyIndex + (key == Qt::Key_Up ? -1 : 1), 0, m_history.size());
    m_command->setText(m_history.value(m_historyIndex));
    return true;
}

void MonitorPanel::save()
{
    const QString path = QFileDialog::getSaveFileName(this, tr("Save the Monitor's Lines"),
                                                      "monitor.txt", tr("Text (*.txt)"));
    if (!path.isEmpty())
        okOrComplain(this, path, writeFile(path, m_log->toPlainText().toUtf8() + '\n'));
}

} // namespace edip
