#include "editor/Messages.h"

#include <QCoreApplication>
#include <QDir>

namespace edip {

std::unique_ptr<QMessageBox> makeMessageBox(QWidget *parent, const QString &text,
                                            QMessageBox::StandardButtons buttons)
{
    auto box = std::make_unique<QMessageBox>(
        QMessageBox::Warning, QCoreApplication::applicationName(), QString(), buttons, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    return box;
}

QMessageBox::StandardButton ask(QWidget *parent, const QString &text,
                                QMessageBox::StandardButtons buttons)
{
    return static_cast<QMessageBox::StandardButton>(makeMessageBox(parent, text, buttons)->exec());
}

void complain(QWidget *parent, const QString &path, const QString &message)
{
    ask(parent, QDir::toNativeSeparators(path) + ": " + message, QMessageBox::Ok);
}

} // namespace edip
