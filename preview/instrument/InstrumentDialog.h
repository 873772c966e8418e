#pragma once

#include "instrument/InstrumentDesign.h"

#include <QDialog>
#include <QTimer>

class QFormLayout;
class QLabel;
class QSlider;

namespace edip {

class PictureView;

/// Edits the design of an instrument beside its picture.
class InstrumentDialog : public QDialog
{
    Q_OBJECT

public:
    /// `keep` is asked to store the I16 file, and returns whether the dialog may close.
    using Keeper = std::function<bool(const QByteArray &file)>;
    InstrumentDialog(InstrumentDesign design, Keeper keep, QWidget *parent);

    void accept() override;

private:
    void addNumbers(QFormLayout &form);
    void addLooks(QFormLayout &form);
    void chooseBackground();
    void refresh();

    InstrumentDesign m_design;
    Keeper m_keep;
    PictureView *m_preview;
    QSlider *m_needle;
    QLabel *m_size;
    QTimer m_measuring;
};

} // namespace edip
