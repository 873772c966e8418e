#include "studio/window/ActivityBar.h"

#include "export/Outputs.h"
#include "session/BurnTexts.h"
#include "widgets/Layouts.h"
#include "widgets/ToolWidgets.h"

#include <QFileInfo>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace edip {
namespace {

// See-through, so that they suit a light and a dark window.
constexpr QColor RunningTint(60, 130, 240, 40);
constexpr QColor SuccessTint(40, 170, 80, 50);
constexpr QColor DoubtTint(240, 180, 30, 60);
constexpr QColor FailureTint(230, 50, 50, 55);

} // namespace

ActivityBar::ActivityBar(QWidget *parent)
    : QFrame(parent)
    , m_message(makeTextLabel())
    , m_progress(new QProgressBar)
    , m_cancel(new QPushButton(tr("Cancel")))
    , m_offer(named(new QPushButton(tr("Go On")), "offer"))
{
    m_message->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_progress->setAccessibleName(tr("Progress of the burn"));
    connect(m_cancel, &QPushButton::clicked, this, &ActivityBar::cancelRequested);
    connect(m_offer, &QPushButton::clicked, this, [this] {
        const std::function<void()> perform = m_offered; // It may make another offer.
        perform();
    });

    rowOf({{m_message, 1}, {m_progress, 1}, m_cancel, m_offer}, this);
    setAutoFillBackground(true);
    hide();
}

void ActivityBar::showWaiting(const QString &message)
{
    m_progress->setRange(0, 0);
    present(message, RunningTint, true);
}

void ActivityBar::showProgress(const BurnProgress &progress)
{
    const bool isSending = progress.stage == BurnProgress::Stage::Sending;
    const QString sending = progress.attempt > 1 ? tr("The checksum differs; burning again, %1")
                            : progress.sendsChangesOnly ? tr("Burning the changes, %1")
                                                        : tr("Burning, %1");
    showSteps(isSending ? sending.arg(timeLeftText(progress.timeLeft)) : tr("Verifying…"),
              static_cast<int>(progress.sentBytes), static_cast<int>(progress.totalBytes));
}

void ActivityBar::showOutcome(bool hasSucceeded, const QString &message)
{
    present(message, hasSucceeded ? SuccessTint : FailureTint, false);
}

void ActivityBar::showSteps(const QString &message, int done, int total)
{
    m_progress->setRange(0, total);
    m_progress->setValue(done);
    present(message, RunningTint, true);
}

void ActivityBar::showExport(const QString &path, const WrittenOutputs &written)
{
    const QString name = written.name.isEmpty() ? QFileInfo(path).fileName() : written.name;
    if (written.failure)
        showOutcome(false, name + ": " + written.failure->message);
    else
        showOutcome(true, (tr("Wrote %1").arg(name) + '\n' + written.notesText()).trimmed());
}

void ActivityBar::showDoubt(const QString &message)
{
    present(message, DoubtTint, false);
}

void ActivityBar::offer(const QString &title, std::function<void()> perform)
{
    m_offered = std::move(perform);
    m_offer->setText(title);
    m_offer->show();
}

bool ActivityBar::isRunning() const
{
    return !isHidden() && !m_progress->isHidden();
}

void ActivityBar::dismiss()
{
    if (!isRunning())
        hide();
}

void ActivityBar::present(const QString &message, const QColor &tint, bool isRunning)
{
    QPalette tinted = palette();
    tinted.setColor(QPalette::Window, tint);
    setPalette(tinted);
    m_message->setText(message);
    m_progress->setVisible(isRunning);
    m_cancel->setVisible(isRunning);
    m_offer->hide();
    show();
}

} // namespace edip
