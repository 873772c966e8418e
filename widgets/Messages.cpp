#include "widgets/Messages.h"

#include <QCoreApplication>
#include <QDialogButtonBox>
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

QDialogButtonBox *okCancelButtons(QDialog &dialog)
{
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

} // namespace edip
