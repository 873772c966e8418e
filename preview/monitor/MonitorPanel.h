#pragma once

#include "session/monitor/MonitorEntry.h"

#include <QWidget>

#include <functional>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace edip {

/// Shows what goes over the line, and has a line to type commands.
class MonitorPanel : public QWidget
{
    Q_OBJECT

public:
    using Colouring = std::function<QColor(const MonitorEntry &, const QPalette &)>;

    explicit MonitorPanel(Colouring colouring);

    void add(const QList<MonitorEntry> &entries, const QString &pendingText);

    /// The typed line stays, to be mended.
    void refuseCommand(const QString &problem);

signals:
    void commandTyped(const QString &line);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void sendTyped();
    void save();

    Colouring m_colouring;
    QPlainTextEdit *m_log;
    QLineEdit *m_command;
    QCheckBox *m_showsHardcopies;
    QLabel *m_notice;
    QString m_pendingText;
    QStringList m_history;
    qsizetype m_historyIndex = 0;
};

} // namespace edip
