#pragma once

#include <QMessageBox>

#include <memory>

namespace edip {

// Unlike QMessageBox's own helpers, these never read a file's name as markup.

std::unique_ptr<QMessageBox> makeMessageBox(QWidget *parent, const QString &text,
                                            QMessageBox::StandardButtons buttons);
QMessageBox::StandardButton ask(QWidget *parent, const QString &text,
                                QMessageBox::StandardButtons buttons);
void complain(QWidget *parent, const QString &path, const QString &message);

} // namespace edip
