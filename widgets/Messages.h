#pragma once

#include "device/Result.h"

#include <QMessageBox>

#include <memory>

class QDialogButtonBox;

namespace edip {

// Unlike QMessageBox's own helpers, these never read a file's name as markup.

std::unique_ptr<QMessageBox> makeMessageBox(QWidget *parent, const QString &text,
                                            QMessageBox::StandardButtons buttons);
QMessageBox::StandardButton ask(QWidget *parent, const QString &text,
                                QMessageBox::StandardButtons buttons);
void complain(QWidget *parent, const QString &path, const QString &message);

/// Whether it has succeeded. If not, the user is told why.
template <typename Value>
bool okOrComplain(QWidget *parent, const QString &path, const Result<Value> &result)
{
    if (!result)
        complain(parent, path, result.message());
    return static_cast<bool>(result);
}

/// Connected to the dialog.
QDialogButtonBox *okCancelButtons(QDialog &dialog);

} // namespace edip
