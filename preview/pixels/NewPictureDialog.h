#pragma once

#include "device/Model.h"
#include "device/ObjectKind.h"

#include <QDialog>

class QComboBox;
class QSpinBox;

namespace edip {

/// Asks what a new monochrome picture is for, and how large it is.
class NewPictureDialog : public QDialog
{
    Q_OBJECT

public:
    explicit NewPictureDialog(const Model &model, QWidget *parent = nullptr);

    ObjectKind kind() const;
    QSize pictureSize() const;

private:
    QComboBox *m_kind;
    QSpinBox *m_width;
    QSpinBox *m_height;
};

} // namespace edip
