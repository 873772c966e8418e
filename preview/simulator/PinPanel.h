#pragma once

#include <QWidget>

class QAbstractButton;
class QBoxLayout;
class QGridLayout;
class QLabel;
class QScrollArea;
class QSlider;

namespace edip {

class Simulator;

/// The pins of a colour model: switches for the inputs, lamps for the outputs, sliders for the
/// analogue inputs, and the matrix keypad once a macro has defined one. Hidden for the eDIP240.
class PinPanel : public QWidget
{
    Q_OBJECT

public:
    explicit PinPanel(Simulator &simulator);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void addInput(QGridLayout &grid, int input);
    void addSlider(QGridLayout &grid, int channel);
    void refresh();
    void layOutKeypad(QSize size);

    Simulator &m_simulator;
    QList<QAbstractButton *> m_inputs;
    QList<QLabel *> m_lamps;
    QList<QSlider *> m_sliders;
    QBoxLayout *m_beside; ///< The pins and the sliders.
    QWidget *m_keypad;
    QScrollArea *m_keypadScroller;
    QSize m_keypadSize{0, 0};
};

} // namespace edip
