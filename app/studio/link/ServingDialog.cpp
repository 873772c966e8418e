#include "studio/link/ServingDialog.h"

#include "link/protocol/Discovery.h"
#include "widgets/Messages.h"
#include "widgets/ToolWidgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QGroupBox>
#include <QLabel>
#include <QLineEdit>
#include <QRadioButton>
#include <QSettings>
#include <QSpinBox>

namespace edip {
namespace {

/// How the display is to differ from an ordinary one. It is not remembered, lest it be forgotten.
class TraitsBox : public QGroupBox
{
public:
    TraitsBox()
        : QGroupBox(PortServer::tr("Play another display or cable"))
        , m_memory(optionalNumber("serveMemory", 1, 0xFFFF, PortServer::tr("The usual")))
        , m_address(optionalNumber("serveAddress", 0, 255, PortServer::tr("0 and 7")))
    {
        auto *form = new QFormLayout(this);
        form->addRow(PortServer::tr("&Memory in kB"), m_memory);
        form->addRow(PortServer::tr("RS-485 &address"), m_address);
        for (const QuirkSpec &spec : allQuirks()) {
            QCheckBox *box = m_quirks[spec.quirk] = named(new QCheckBox(spec.help), spec.name);
            form->addRow(box);
        }
    }

    DisplayTraits traits(Protocol protocol) const
    {
        DisplayTraits chosen{.protocol = protocol,
                             .memoryKilobytes = numberIn(*m_memory),
                             .address = numberIn(*m_address)};
        for (const auto &[quirk, box] : m_quirks)
            chosen.quirks.setFlag(quirk, box->isChecked());
        return chosen;
    }

private:
    static QSpinBox *optionalNumber(const QString &name, int minimum, int maximum,
                                    const QString &none)
    {
        auto *box = named(new QSpinBox, name);
        box->setRange(minimum - 1, maximum);
        box->setValue(box->minimum());
        box->setSpecialValueText(none);
        return box;
    }

    static std::optional<int> numberIn(const QSpinBox &box)
    {
        return box.value() == box.minimum() ? std::nullopt : std::optional(box.value());
    }

    QSpinBox *m_memory;
    QSpinBox *m_address;
    std::map<Quirk, QCheckBox *> m_quirks;
};

} // namespace

std::optional<ServingOptions> askForServingOptions(QSettings &settings, QWidget *parent)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(PortServer::tr("Simulator on a Serial Port"));
    auto *makesPort = new QRadioButton(PortServer::tr("&New port for a program on this computer"));
    auto *link =
        new QLineEdit(settings.value("serve/link", QDir::temp().filePath("edip")).toString());
    link->setObjectName("link");
    link->setAccessibleName(PortServer::tr("Name of the new port"));
    auto *usesPort =
        new QRadioButton(PortServer::tr("&Existing port, with a controller at its end"));
    auto *port = new QComboBox;
    port->setAccessibleName(PortServer::tr("Port"));
    port->setEditable(true);
    for (const PortDescription &each : availablePorts())
        port->addItem(each.name);
    port->setEditText(settings.value("serve/port", port->currentText()).toString());
    auto *baud = new QComboBox;
    for (const int rate : standardBaudRates())
        baud->addItem(QString::number(rate));
    baud->setCurrentText(settings.value("serve/baud").toString());
    auto *hasProtocol = new QCheckBox(PortServer::tr("Small &protocol"));
    hasProtocol->setChecked(settings.value("serve/protocol", true).toBool());

    auto *form = new QFormLayout(&dialog);
    form->addRow(makesPort, link);
    form->addRow(usesPort, port);
    form->addRow(PortServer::tr("&Baud rate"), baud);
    form->addRow(hasProtocol);
    auto *traits = new TraitsBox;
    form->addRow(traits);
    form->addRow(okCancelButtons(dialog));
    const auto enable = [=] {
        link->setEnabled(makesPort->isChecked());
        port->setEnabled(usesPort->isChecked());
        baud->setEnabled(usesPort->isChecked());
    };
    (settings.value("serve/makesPort", true).toBool() ? makesPort : usesPort)->setChecked(true);
    enable();
    QObject::connect(makesPort, &QRadioButton::toggled, &dialog, enable);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;

    settings.setValue("serve/makesPort", makesPort->isChecked());
    settings.setValue("serve/link", link->text());
    settings.setValue("serve/port", port->currentText());
    settings.setValue("serve/baud", baud->currentText());
    settings.setValue("serve/protocol", hasProtocol->isChecked());
    return ServingOptions{
        {makesPort->isChecked() ? link->text() : port->currentText(), baud->currentText().toInt()},
        makesPort->isChecked(),
        traits->traits(hasProtocol->isChecked() ? Protocol::Small : Protocol::Off)};
}

} // namespace edip
