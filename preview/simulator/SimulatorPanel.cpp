#include "preview/simulator/SimulatorPanel.h"

#include "device/Bytes.h"
#include "preview/simulator/PinPanel.h"
#include "preview/simulator/ScreenView.h"
#include "preview/simulator/Simulator.h"
#include "widgets/Layouts.h"
#include "widgets/ToolWidgets.h"

#include <QLabel>
#include <QPlainTextEdit>
#include <QToolBar>

namespace edip {
namespace {

QPlainTextEdit *makeLog(Simulator &simulator)
{
    constexpr int MaxLines = 500;
    constexpr int MaxShownBytes = 64;
    auto *log =
        named(new QPlainTextEdit, "displayLog", SimulatorPanel::tr("Messages of the display"));
    log->setPlaceholderText(SimulatorPanel::tr(
        "Click the display to touch it. What it sends to the host appears here."));
    log->setReadOnly(true);
    log->setMaximumBlockCount(MaxLines);
    log->setMaximumHeight(5 * log->fontMetrics().lineSpacing());
    QObject::connect(&simulator.timeline(), &Timeline::restarted, log, [log] {
        if (!log->document()->isEmpty())
            log->clear();
    });
    QObject::connect(&simulator.timeline(), &Timeline::faulted, log, [log](const QString &message) {
        log->appendPlainText(SimulatorPanel::tr("Fault: %1").arg(message));
    });
    QObject::connect(&simulator, &Simulator::replied, log, [log](const QByteArray &bytes) {
        log->appendPlainText(SimulatorPanel::tr("To the host: %1")
                                 .arg(hexText(bytes.left(MaxShownBytes))
                                      + (bytes.size() > MaxShownBytes ? " …" : "")));
    });
    return log;
}

QString soundText(const Sound &sound)
{
    switch (sound.kind) {
    case Sound::Kind::Buzzer: return SimulatorPanel::tr("Buzzer");
    case Sound::Kind::Note: return SimulatorPanel::tr("Note of %1 Hz").arg(sound.value);
    case Sound::Kind::Jingle: return SimulatorPanel::tr("Jingle %1").arg(sound.value);
    case Sound::Kind::Vibration: return SimulatorPanel::tr("Vibration");
    case Sound::Kind::Rest: break;
    }
    return {};
}

/// Each key press restarts the display, and clear() would lay the window out again each time.
void clearOnRestart(Simulator &simulator, QLabel &label)
{
    QObject::connect(&simulator.timeline(), &Timeline::restarted, &label,
                     [&label] { label.setText({}); });
}

/// Each stays long enough to be read.
void showSounds(Simulator &simulator, QLabel &label)
{
    auto *timer = new QTimer(&label);
    timer->setSingleShot(true);
    QObject::connect(timer, &QTimer::timeout, &label, &QLabel::clear);
    clearOnRestart(simulator, label);
    QObject::connect(&simulator.timeline(), &Timeline::soundStarted, &label,
                     [timer, &label](const Sound &sound) {
                         const QString text =
                             sound.duration.count() > 0 ? soundText(sound) : QString();
                         label.setText(text.isEmpty() ? text : "♪ " + text + "  ");
                         timer->start(std::clamp<Milliseconds>(sound.duration, Milliseconds(600),
                                                               std::chrono::hours(24)));
                     });
}

} // namespace

SimulatorPanel::SimulatorPanel(Simulator &simulator)
    : m_view(new ScreenView)
    , m_toolBar(new QToolBar)
    , m_outdated(named(new QLabel(tr("Outdated: the source has errors")), "outdated"))
{
    ScreenView *view = m_view;
    QScrollArea *scroller = scrollerAround(view);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    m_toolBar->setIconSize({16, 16});
    auto *sound = named(new QLabel, "sound");
    auto *model = new QLabel;
    auto *position = new QLabel;
    auto *explanation = named(new QLabel, "explanation");
    explanation->setTextFormat(Qt::PlainText);
    explanation->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QPalette notice;
    notice.setColor(QPalette::Window, QColor(0xFFE9A8));
    notice.setColor(QPalette::WindowText, QColor(0x4D3800));
    m_outdated->setPalette(notice); // The first style sheet would slow the window's start.
    m_outdated->setAutoFillBackground(true);
    m_outdated->setContentsMargins(6, 0, 6, 0);
    m_outdated->hide();

    showSounds(simulator, *sound);

    QBoxLayout *caption = rowOf({model, m_outdated, Spacer, sound, position});
    QBoxLayout *layout = columnOf({m_toolBar,
                                   caption,
                                   {scroller, 1},
                                   new PinPanel(simulator),
                                   explanation,
                                   makeLog(simulator)},
                                  this);
    layout->setContentsMargins(6, 0, 6, 6);

    const auto refresh = [&simulator, view, model] {
        const Emulator &display = simulator.display();
        view->showScreen(display.uprightScreen(), display.model().pixelFormat, display.backlight());
        model->setText(display.model().name);
    };
    refresh();
    connect(&simulator, &Simulator::advanced, this, refresh);
    connect(&simulator.timeline(), &Timeline::explained, explanation, &QLabel::setText);
    connect(&simulator, &Simulator::replied, explanation, &QLabel::clear);
    clearOnRestart(simulator, *explanation);
    connect(view, &ScreenView::touched, &simulator, [&simulator](const TouchEvent &event) {
        const auto &[phase, point] = event;
        const Screen &screen = simulator.display().machine().screen;
        simulator.touch(phase == TouchPhase::Up ? event : TouchEvent{phase, screen.toPanel(point)});
    });
    connect(view, &ScreenView::hovered, position, [position](std::optional<QPoint> pixel) {
        position->setText(pixel ? tr("x %1, y %2").arg(pixel->x()).arg(pixel->y()) : QString());
    });
}

void SimulatorPanel::setOutdated(bool isOutdated)
{
    m_outdated->setVisible(isOutdated);
}

} // namespace edip
