#include "studio/link/PortChooser.h"

#include "widgets/Layouts.h"
#include "widgets/ToolWidgets.h"

#include <QComboBox>
#include <QLabel>
#include <QSettings>

namespace edip {
namespace {

constexpr auto PortKey = "burn/port";
constexpr auto BaudKey = "burn/baud";
constexpr auto BuiltInKey = "burn/builtIn";

enum FixedItem { SourceItem, BuiltInItem, FixedItemCount };

/// Lists the ports each time it opens, since adapters come and go.
class PortBox : public QComboBox
{
public:
    void showPopup() override
    {
        const QString chosen = currentText();
        while (count() > FixedItemCount)
            removeItem(FixedItemCount);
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
    , m_port(named(new PortBox, "port", tr("Port")))
    , m_baud(new QComboBox)
{
    m_port->setToolTip(tr("Choose a serial port, or type its name. Where the source names no "
                          "attached port, the built-in display stands in."));
    m_port->setEditable(true);
    m_port->setInsertPolicy(QComboBox::NoInsert);
    m_port->setMinimumContentsLength(18);
    m_port->addItems({tr("Port of the source"), tr("Built-in display")});

    m_baud->setAccessibleName(tr("Baud rate"));
    m_baud->addItem(tr("Find baud rate"), 0);
    QList<int> rates = standardBaudRates();
    std::ranges::sort(rates);
    for (const int baud : rates)
        m_baud->addItem(tr("%1 baud").arg(baud), baud);
    connect(m_baud, &QComboBox::currentIndexChanged, this, &PortChooser::changed);
    connect(m_port, &QComboBox::currentTextChanged, this, [this] {
        m_baud->setEnabled(!isBuiltIn());
        emit changed();
    });

    auto *label = new QLabel(tr("&to"));
    label->setBuddy(m_port);
    rowOf({label, m_port, m_baud}, this)->setContentsMargins(2, 0, 2, 0);
}

std::optional<QString> PortChooser::typedPort() const
{
    const QString name = m_port->currentText().trimmed();
    if (name.isEmpty() || name == m_port->itemText(SourceItem) || isBuiltIn())
        return std::nullopt;
    return name;
}

bool PortChooser::isBuiltIn() const
{
    return m_port->currentText() == m_port->itemText(BuiltInItem);
}

Result<std::optional<ConnectionTarget>> PortChooser::target(const TransferHints &source) const
{
    const int baud = m_baud->currentData().toInt();
    const PortChoice choice{typedPort(), baud > 0 ? std::optional(baud) : std::nullopt};
    if (isBuiltIn() || (!choice.port && !namesPort(source)))
        return std::optional<ConnectionTarget>();
    const Result<ConnectionTarget> chosen =
        chooseTarget(choice, source, choice.port ? QList<PortDescription>() : availablePorts());
    if (!chosen)
        return chosen.failure();
    return std::optional(*chosen);
}

void PortChooser::restore(const QSettings &settings)
{
    if (const QString name = settings.value(PortKey).toString(); !name.isEmpty())
        m_port->setEditText(name);
    else if (settings.value(BuiltInKey, settings.contains(PortKey)).toBool())
        m_port->setCurrentIndex(BuiltInItem); // An empty port without the other key means that too.
    if (const int index = m_baud->findData(settings.value(BaudKey).toInt()); index >= 0)
        m_baud->setCurrentIndex(index);
}

void PortChooser::store(QSettings &settings) const
{
    settings.setValue(PortKey, typedPort().value_or(QString()));
    settings.setValue(BuiltInKey, isBuiltIn());
    settings.setValue(BaudKey, m_baud->currentData());
}

} // namespace edip
