#pragma once

#include "link/burn/Burn.h"

#include <QFrame>

class QLabel;
class QProgressBar;
class QPushButton;

namespace edip {

struct WrittenOutputs;

/// A strip that shows how a burn is going, and how the last build or burn ended.
class ActivityBar : public QFrame
{
    Q_OBJECT

public:
    explicit ActivityBar(QWidget *parent = nullptr);

    void showWaiting(const QString &message);
    void showProgress(const BurnProgress &progress);
    void showSteps(const QString &message, int done, int total);
    void showOutcome(bool hasSucceeded, const QString &message);

    /// The outcome of writing this file, with the notes about files that were kept.
    void showExport(const QString &path, const WrittenOutputs &written);

    /// An outcome that is neither a success nor a failure.
    void showDoubt(const QString &message);

    /// Puts a button beside the message that is shown, until the next one.
    void offer(const QString &title, std::function<void()> perform);
    bool isRunning() const;

    /// Takes away an outcome, but not a burn's progress.
    void dismiss();

signals:
    void cancelRequested();

private:
    void present(const QString &message, const QColor &tint, bool isRunning);

    QLabel *m_message;
    QProgressBar *m_progress;
    QPushButton *m_cancel;
    QPushButton *m_offer;
    std::function<void()> m_offered;
};

} // namespace edip
