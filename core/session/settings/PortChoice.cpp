#include "session/settings/PortChoice.h"

#include "device/Tr.h"

namespace edip {
namespace {

Result<QString> portOfSource(const TransferHints &source, const QList<PortDescription> &attached)
{
    if (!namesPort(source))
        return Failure{Tr::tr("no port is chosen, and the source names none")};
    const QString comName = source.comPort ? "COM" + QString::number(*source.comPort) : QString();
    QStringList matches;
    for (const PortDescription &port : attached) {
        if (source.usbDevice && port.isUsb
            && port.description.contains(*source.usbDevice, Qt::CaseInsensitive))
            matches.append(port.name);
    }
    if (matches.size() == 1)
        return matches.front();
    for (const PortDescription &port : attached) {
        if (port.name.compare(comName, Qt::CaseInsensitive) == 0)
            return port.name;
    }

    const QString name = source.usbDevice ? "USB \"" + *source.usbDevice + '"' : comName;
    if (matches.isEmpty())
        return Failure{
            Tr::tr("the source names %1, which is not attached; choose a port").arg(name)};
    return Failure{
        Tr::tr("the source names %1, which fits %2; choose a port").arg(name, matches.join(", "))};
}

/// A source that names a rate without `AutoScan: 1` means that rate. It was written for the
/// source's port, though, so on another one the usual rate is tried as well.
QList<int> ratesToTry(const PortChoice &user, const TransferHints &source)
{
    if (user.baud)
        return {*user.baud};
    if (!source.baud)
        return standardBaudRates();
    QList<int> rates = source.scansBaud ? standardBaudRates()
                       : user.port      ? QList<int>{DefaultBaud}
                                        : QList<int>();
    rates.removeAll(*source.baud);
    rates.prepend(*source.baud);
    return rates;
}

} // namespace

bool namesPort(const TransferHints &source)
{
    return source.comPort || source.usbDevice;
}

Result<ConnectionTarget> chooseTarget(const PortChoice &user, const TransferHints &source,
                                      const QList<PortDescription> &attached)
{
    const Result<QString> port = user.port ? *user.port : portOfSource(source, attached);
    if (!port)
        return port.failure();
    return ConnectionTarget{
        *port, {ratesToTry(user, source), user.busAddress ? user.busAddress : source.busAddress}};
}

} // namespace edip
