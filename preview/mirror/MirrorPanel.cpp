#include "preview/mirror/MirrorPanel.h"

#include "preview/mirror/MirrorView.h"
#include "preview/simulator/Simulator.h"

#include <QComboBox>
#include <QLabel>
#include <QToolButton>
#include <QVBoxLayout>

namespace edip {

MirrorPanel::MirrorPanel(const Simulator &simulator, QWidget *parent)
    : QWidget(parent)
    , m_simulator(simulator)
    , m_view(new MirrorView)
    , m_pause(new QToolButton)
    , m_connection(new QLabel)
    , m_summary(new QLabel)
{
    auto *mode = new QComboBox;
    mode->setObjectName("mirrorMode");
    mode->setAccessibleName(tr("What the mirror shows"));
    mode->addItems({tr("Picture"), tr("Difference"), tr("Age")});
    m_pause->setObjectName("pauseMirror");
    m_pause->setText(tr("Pause"));
    m_pause->setCheckable(true);
    auto *save = new QToolButton;
    save->setText(tr("Save PNG…"));
    m_summary->setObjectName("mirrorSummary");
    auto *hint = new QLabel(tr("Reading stops the display's automatic macros. A click on a pixel "
                               "goes to the line that drew there."));
    hint->setForegroundRole(QPalette::PlaceholderText);

    auto *controls = new QHBoxLayout;
    controls->addWidget(mode);
    controls->addStretch();
    controls->addWidget(m_pause);
    controls->addWidget(save);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(controls);
    layout->addWidget(m_view, 1);
    for (QLabel *label : {m_summary, m_connection, hint}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
        layout->addWidget(label);
    }

    connect(mode, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_view->setMode(static_cast<MirrorView::Mode>(index));
        refresh();
    });
    connect(m_pause, &QToolButton::toggled, this, &MirrorPanel::pausedChanged);
    connect(save, &QToolButton::clicked, this, &MirrorPanel::saveRequested);
    auto *ticker = new QTimer(this);
    connect(ticker, &QTimer::timeout, this, &MirrorPanel::refresh);
    connect(this, &MirrorPanel::shownChanged, ticker, [ticker](bool isShown) {
        constexpr Milliseconds Tick{60};
        isShown ? ticker->start(Tick) : ticker->stop();
    });
}

bool MirrorPanel::isPaused() const
{
    return m_pause->isChecked();
}

void MirrorPanel::showConnection(const QString &text)
{
    m_connection->setText(text);
}

void MirrorPanel::showEvent(QShowEvent * /*event*/)
{
    emit shownChanged(true);
}

void MirrorPanel::hideEvent(QHideEvent * /*event*/)
{
    emit shownChanged(false);
}

void MirrorPanel::refresh()
{
    m_view->refresh(m_simulator.display().hardcopy());
    const int percent = m_view->percentRead();
    const std::optional<int> count = m_view->differingPixels();
    const QString comparison = !count        ? tr("The simulated screen has another size.")
                               : *count == 0 ? tr("No difference.")
                                             : tr("Differing pixels: %1.").arg(*count);
    const QString progress = percent < 100
                                 ? tr("%1% read.").arg(percent)
                                 : tr("Oldest part: %1 s.").arg(m_view->oldestAge().count());
    m_summary->setText(percent == 0 ? tr("Nothing read yet.") : comparison + ' ' + progress);
}

} // namespace edip
