#include "preview/simulator/PinPanel.h"

#include "preview/simulator/Simulator.h"
#include "widgets/Layouts.h"
#include "widgets/ToolWidgets.h"

#include <QGridLayout>
#include <QLabel>
#include <QScrollArea>
#include <QSlider>
#include <QToolButton>

namespace edip {

PinPanel::PinPanel(Simulator &simulator)
    : m_simulator(simulator)
    , m_beside(new QBoxLayout(QBoxLayout::LeftToRight))
    , m_keypad(new QWidget)
    , m_keypadScroller(new QScrollArea)
{
    auto *grid = new QGridLayout;
    grid->setSpacing(3);
    grid->addWidget(new QLabel(tr("Inputs")), 0, 0);
    grid->addWidget(new QLabel(tr("Outputs")), 1, 0);
    for (int pin = 1; pin <= InputCount; ++pin) {
        addInput(*grid, pin);
        auto *lamp =
            named(new QLabel("●"), "output" + QString::number(pin), tr("Output %1").arg(pin));
        lamp->setAlignment(Qt::AlignCenter);
        grid->addWidget(lamp, 1, pin);
        m_lamps.append(lamp);
    }
    grid->setColumnStretch(InputCount + 1, 1);
    auto *sliders = new QGridLayout;
    sliders->setSpacing(3);
    for (int channel = 1; channel <= AnalogChannelCount; ++channel)
        addSlider(*sliders, channel);
    m_beside->addLayout(grid);
    m_beside->addLayout(sliders, 1);
    QBoxLayout *column = columnOf({m_beside, m_keypadScroller}, this);
    column->setContentsMargins({});
    column->setSpacing(3);
    auto *keys = new QGridLayout(m_keypad);
    keys->setContentsMargins({});
    keys->setSpacing(2);
    keys->setSizeConstraint(QLayout::SetFixedSize);
    m_keypadScroller->setFrameShape(QFrame::NoFrame);
    m_keypadScroller->setFocusPolicy(Qt::NoFocus);
    m_keypadScroller->setWidget(m_keypad);
    connect(&simulator, &Simulator::advanced, this, &PinPanel::refresh);
    hide();
}

void PinPanel::addInput(QGridLayout &grid, int input)
{
    auto *button = new QToolButton;
    button->setObjectName("input" + QString::number(input));
    button->setText(QString::number(input));
    button->setAccessibleName(tr("Input %1").arg(input));
    button->setToolTip(tr("Pressed, it pulls input %1 low").arg(input));
    button->setCheckable(true);
    connect(button, &QToolButton::clicked, this, [this, input](bool isLow) {
        m_simulator.stimulate(
            {.kind = Stimulus::Kind::Input, .pin = input, .level = isLow ? 0 : 1});
    });
    grid.addWidget(button, 0, input);
    m_inputs.append(button);
}

void PinPanel::addSlider(QGridLayout &grid, int channel)
{
    auto *slider = named(new QSlider(Qt::Horizontal), "analog" + QString::number(channel),
                         tr("Analogue input %1").arg(channel));
    slider->setRange(0, MaxMillivolts);
    slider->setSingleStep(MillivoltsInAStep);
    slider->setPageStep(500);
    auto *reading = new QLabel;
    const auto show = [reading, channel](int level) {
        reading->setText(tr("AIN%1 %2 mV").arg(channel).arg(level));
    };
    // Room for the widest reading, so that the slider keeps its length while it is dragged.
    for (int level = 0; level <= 9999; level += 1111) {
        reading->setText(tr("AIN%1 %2 mV").arg(channel).arg(level, 4, 10, QChar('0')));
        reading->setMinimumWidth(std::max(reading->minimumWidth(), reading->sizeHint().width()));
    }
    show(0);
    connect(slider, &QSlider::valueChanged, this, [this, channel, show](int level) {
        show(level);
        if (m_simulator.display().machine().retained.pins.millivolts.at(channel - 1) != level)
            m_simulator.stimulate(
                {.kind = Stimulus::Kind::Voltage, .pin = channel, .level = level});
    });
    grid.addWidget(slider, channel - 1, 0);
    grid.addWidget(reading, channel - 1, 1);
    grid.setColumnStretch(0, 1);
    m_sliders.append(slider);
}

/// The sliders go below the pins where they would be too short beside them.
void PinPanel::resizeEvent(QResizeEvent * /*event*/)
{
    constexpr int ShortestSlider = 140;
    const int needed = m_beside->itemAt(0)->sizeHint().width() + m_beside->spacing()
                       + m_beside->itemAt(1)->sizeHint().width()
                       - m_sliders.front()->sizeHint().width() + ShortestSlider;
    m_beside->setDirection(width() < needed ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
}

void PinPanel::refresh()
{
    const Machine &machine = m_simulator.display().machine();
    setHidden(!machine.model->hasInputs);
    for (int i = 0; i < InputCount; ++i) {
        m_inputs[i]->setChecked(!machine.retained.pins.levels[i]);
        const bool isHigh = machine.outputs.levels[i];
        if (const QString state = isHigh ? tr("high") : tr("low"); m_lamps[i]->toolTip() != state) {
            m_lamps[i]->setToolTip(state);
            QPalette colours;
            colours.setColor(QPalette::WindowText,
                             isHigh ? QColor(0x22B14C) : QColor(128, 128, 128, 90));
            m_lamps[i]->setPalette(colours);
        }
    }
    for (int i = 0; i < AnalogChannelCount; ++i)
        m_sliders[i]->setValue(machine.retained.pins.millivolts.at(i));
    const DigitalInputs &inputs = machine.inputs;
    const QSize size(inputs.matrixInputs, std::max(inputs.matrixOutputs, 1));
    if (std::exchange(m_keypadSize, size) != size)
        layOutKeypad(size);
}

void PinPanel::layOutKeypad(QSize size)
{
    // Later, since the key that is being pressed may have caused this.
    for (QToolButton *old : m_keypad->findChildren<QToolButton *>()) {
        old->hide();
        old->deleteLater();
    }

    // Further rows scroll, so that the window still fits a small screen.
    constexpr int MostRows = 4;
    const int rowHeight = m_inputs.front()->sizeHint().height() + m_keypad->layout()->spacing();
    m_keypadScroller->setFixedHeight(std::min(size.height(), MostRows) * rowHeight);
    m_keypadScroller->setVisible(!size.isEmpty());
    for (int key = 1; key <= size.width() * size.height(); ++key) {
        auto *button = new QToolButton;
        button->setObjectName("matrix" + QString::number(key));
        button->setText(QString::number(key));
        button->setAccessibleName(tr("Matrix key %1").arg(key));
        button->setMinimumWidth(4 * fontMetrics().averageCharWidth());
        const auto press = [this](int number) {
            m_simulator.stimulate({.kind = Stimulus::Kind::MatrixKey, .pin = number});
        };
        connect(button, &QToolButton::pressed, this, [press, key] { press(key); });
        connect(button, &QToolButton::released, this, [press] { press(0); });
        static_cast<QGridLayout *>(m_keypad->layout())
            ->addWidget(button, (key - 1) / size.width(), (key - 1) % size.width());
    }
}

} // namespace edip
