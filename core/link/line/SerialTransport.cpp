#include "link/line/SerialTransport.h"

#include "device/Tr.h"
#include "link/line/Posix.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QSerialPort>
#include <QSerialPortInfo>

namespace edip {
namespace {

constexpr Milliseconds WriteTimeout{3000};

class SerialTransport : public Transport
{
public:
    Status open(const PortSettings &settings)
    {
        const QFileInfo file(settings.name);
        m_port.setPortName(file.exists() ? file.absoluteFilePath() : settings.name);
        m_port.setBaudRate(settings.baud);
        if (!m_port.open(QIODevice::ReadWrite))
            return Failure{Tr::tr("cannot open the port: %1").arg(openingProblem())};
        askForLowLatency(m_port);
        m_port.clear();
        m_clock.start();
        return Done{};
    }

    Status write(const QByteArray &bytes) override
    {
        if (m_port.write(bytes) != bytes.size())
            return lost();
        const QDeadlineTimer deadline(WriteTimeout + wireTime(bytes.size()));
        m_port.clearError();
        while (m_port.bytesToWrite() > 0) {
            if (!m_port.waitForBytesWritten(static_cast<int>(deadline.remainingTime()))
                && (hasFailed() || deadline.hasExpired())) {
                m_port.clear(QSerialPort::Output); // So that it does not hold up the next write.
                return lost();
            }
        }
        return Done{};
    }

    Result<QByteArray> read(Milliseconds timeout) override
    {
        m_port.clearError();
        if (m_port.bytesAvailable() == 0
            && !m_port.waitForReadyRead(static_cast<int>(timeout.count())) && hasFailed()) {
            return lost();
        }
        return m_port.readAll();
    }

    Milliseconds now() const override { return Milliseconds(m_clock.elapsed()); }

    Milliseconds wireTime(qsizetype count) const override
    {
        return wireTimeAt(m_port.baudRate(), count);
    }

    Status setBaud(int baud) override
    {
        if (!m_port.setBaudRate(baud))
            return Failure{Tr::tr("the port cannot run at %1 baud").arg(baud)};
        return Done{};
    }

private:
    /// After a wait that brought nothing. On Windows one can time out without any error.
    bool hasFailed() const
    {
        return m_port.error() != QSerialPort::TimeoutError
               && m_port.error() != QSerialPort::NoError;
    }

    QString openingProblem() const
    {
        if (m_port.error() == QSerialPort::DeviceNotFoundError)
            return Tr::tr("there is no such port; check its name and the cable");
        if (m_port.error() != QSerialPort::PermissionError)
            return Tr::tr("%1; check that this is a serial port").arg(m_port.errorString());

        // Qt reports a busy port and a forbidden one alike.
        const QFileInfo device(QDir("/dev"), m_port.portName());
        if (device.exists() && !(device.isReadable() && device.isWritable())) {
            return Tr::tr("you lack the right to use it; join the group '%1' and log in again")
                .arg(device.group());
        }
        return Tr::tr("another program has it open; close that, or disconnect it from the port");
    }

    /// The system's own words would mislead: a port that has gone is "temporarily unavailable".
    static Failure lost()
    {
        return {Tr::tr("the connection was lost; check the cable and the adapter")};
    }

    QSerialPort m_port;
    QElapsedTimer m_clock;
};

} // namespace

QList<PortDescription> availablePorts()
{
    QList<PortDescription> ports;
    for (const QSerialPortInfo &port : QSerialPortInfo::availablePorts())
        ports.append({port.portName(), port.description(), port.hasVendorIdentifier()});
    return withoutDialInTwins(ports);
}

QList<PortDescription> withoutDialInTwins(const QList<PortDescription> &ports)
{
    QList<PortDescription> kept = ports;
    kept.removeIf([&ports](const PortDescription &port) {
        return port.name.startsWith("tty.")
               && std::ranges::count(ports, QString("cu." + port.name.section('.', 1)),
                                     &PortDescription::name)
                      > 0;
    });
    return kept;
}

Result<std::unique_ptr<Transport>> openSerialPort(const PortSettings &settings)
{
    auto transport = std::make_unique<SerialTransport>();
    if (const Status opened = transport->open(settings); !opened)
        return opened.failure();
    return std::unique_ptr<Transport>(std::move(transport));
}

} // namespace edip
