#include "studio/PortChooser.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QSettings>

namespace edip {
namespace {

constexpr auto PortKey = "burn/port";
constexpr auto BaudKey = "burn/baud";

/// Lists the ports each time it opens, since adapters come and go.
class PortBox : public QComboBox
{
public:
    void showPopup() override
    {
        const QString chosen = currentText();
        while (count() > 1)
            removeItem(1);
        for (const PortDescription &port : availablePorts()) {
            addItem(port.name);
            setItemData(count() - 1, "<nobr>" + port.description.toHtmlEscaped() + "</nobr>",
                        Qt::ToolTipRole);
        }
        setCurrentIndex(findText(chosen));
        setEditText(chosen);
        QComboBox::showPopup();
    }
};

} // namespace

PortChooser::PortChooser(QWidget *parent)
    : QWidget(parent)
    , m_port(new PortBox)
    , m_baud(new QComboBox)
{
    m_port->setObjectName("port");
    m_port->setAccessibleName(tr("Port"));
    m_port->setToolTip(tr("Choose a serial port, or type its name"));
    m_port->setEditable(true);
    m_port->setInsertPolicy(QComboBox::NoInsert);
    m_port->setMinimumContentsLength(18);
    m_port->addItem(tr("Built-in display"));

    m_baud->setAccessibleName(tr("Baud rate"));
    for (const int baud : {1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200, 230400})
        m_baud->addItem(tr("%1 baud").arg(baud), baud);
    m_baud->setCurrentIndex(m_baud->findData(DefaultBaud));
    m_baud->setEnabled(false);
    connect(m_port, &QComboBox::currentTextChanged, this,
            [this] { m_baud->setEnabled(port().has_value()); });

    auto *label = new QLabel(tr("&to"));
    label->setBuddy(m_port);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(2, 0, 2, 0);
    layout->addWidget(label);
    layout->addWidget(m_port);
    layout->addWidget(m_baud);
    layout->addStretch();
}

std::optional<PortSettings> PortChooser::port() const
{
    const QString name = m_port->currentText().trimmed();
    if (name.isEmpty() || name == m_port->itemText(0))
        return std::nullopt;
    return PortSettings{name, m_baud->currentData().toInt()};
}

void PortChooser::restore(const QSettings &settings)
{
    if (const QString name = settings.value(PortKey).toString(); !name.isEmpty())
        m_port->setEditText(name);
    if (const int index = m_baud->findData(settings.value(BaudKey).toInt()); index >= 0)
        m_baud->setCurrentIndex(index);
}

void PortChooser::store(QSettings &settings) const
{
    settings.setValue(PortKey, port().value_or(PortSettings()).name);
    settings.setValue(BaudKey, m_baud->currentData());
}

} // namespace edip
