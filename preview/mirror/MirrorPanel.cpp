#include "preview/mirror/MirrorPanel.h"

#include "preview/mirror/MirrorView.h"
#include "preview/mirror/PicturePair.h"
#include "preview/mirror/SimulatedView.h"
#include "preview/simulator/Simulator.h"
#include "widgets/Layouts.h"
#include "widgets/ToolWidgets.h"

#include <QComboBox>
#include <QLabel>
#include <QToolButton>

namespace edip {

MirrorPanel::MirrorPanel(Simulator &simulator)
    : m_simulated(new SimulatedView(simulator))
    , m_view(new MirrorView)
    , m_pair(new PicturePair(*m_simulated, *m_view))
    , m_ticker(new QTimer(this))
    , m_pause(named(new QToolButton, "pauseMirror"))
    , m_connection(makeTextLabel())
    , m_summary(makeTextLabel("mirrorSummary"))
{
    auto *mode = named(new QComboBox, "mirrorMode", tr("What the mirror shows"));
    mode->addItems({tr("Picture"), tr("Difference"), tr("Age")});
    auto *zoom = named(new QComboBox, "mirrorZoom", tr("Zoom of both pictures"));
    zoom->addItem(tr("Fit"), 0);
    for (const int factor : {1, 2, 3, 4, 6, 8})
        zoom->addItem(tr("%1%").arg(100 * factor), factor);
    m_pause->setText(tr("Pause"));
    m_pause->setCheckable(true);
    auto *save = new QToolButton;
    save->setText(tr("Save PNG…"));
    QLabel *hint =
        makeTextLabel({}, tr("Compared is what a hardcopy holds: no flashing, and no "
                             "terminal that has a layer of its own. Reading stops the display's "
                             "automatic macros. A click touches the simulator; on the real "
                             "display's picture it goes to the line that drew there."));
    hint->setForegroundRole(QPalette::PlaceholderText);

    QBoxLayout *controls = rowOf({mode, zoom, Spacer, m_pause, save});
    columnOf({controls, {m_pair, 1}, m_summary, m_connection, hint}, this);

    connect(mode, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_view->setMode(static_cast<MirrorView::Mode>(index));
        refresh();
    });
    connect(m_pause, &QToolButton::toggled, this, &MirrorPanel::pausedChanged);
    connect(save, &QToolButton::clicked, this, &MirrorPanel::saveRequested);
    connect(zoom, &QComboBox::currentIndexChanged, this,
            [this, zoom] { m_pair->setZoom(zoom->currentData().toInt()); });
    connect(m_pair, &PicturePair::zoomStepWanted, zoom, [zoom](int step) {
        zoom->setCurrentIndex(std::clamp(zoom->currentIndex() + step, 0, zoom->count() - 1));
    });
    connect(m_ticker, &QTimer::timeout, this, &MirrorPanel::refresh);
}

bool MirrorPanel::isPaused() const
{
    return m_pause->isChecked();
}

void MirrorPanel::showConnection(const QString &text)
{
    m_connection->setText(text);
}

void MirrorPanel::showNames(const QString &project, const QString &port)
{
    m_pair->setCaptions(tr("Simulator: %1").arg(project),
                        port.isEmpty() ? tr("Real display") : tr("Real display: %1").arg(port));
}

void MirrorPanel::showEvent(QShowEvent * /*event*/)
{
    constexpr Milliseconds Tick{60};
    m_ticker->start(Tick);
}

void MirrorPanel::hideEvent(QHideEvent * /*event*/)
{
    m_ticker->stop();
}

void MirrorPanel::refresh()
{
    if (visibleRegion().isEmpty()) // Behind another dock.
        return;
    const QSize before = m_simulated->image().size();
    const Raster &simulated = m_simulated->refresh();
    m_view->expectSize(simulated.size());
    m_view->refresh(simulated);
    if (simulated.size() != before)
        m_pair->arrange();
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
