#include "link/line/Posix.h"

#include "device/Tr.h"

#include <QElapsedTimer>
#include <QFile>
#include <QFileInfo>
#include <QSerialPort>

#include <array>
#include <csignal>

#ifdef __GLIBC__
#include <malloc.h>
#endif
#ifdef Q_OS_LINUX
#include <linux/serial.h>
#include <sys/ioctl.h>
#endif
#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>
#endif

namespace edip {
namespace {

volatile std::sig_atomic_t interrupted = 0;

#ifdef Q_OS_UNIX

class PseudoTerminal : public Transport
{
public:
    PseudoTerminal() = default;
    Q_DISABLE_COPY_MOVE(PseudoTerminal)

    ~PseudoTerminal() override
    {
        if (!m_link.isEmpty() && QFileInfo(m_link).symLinkTarget() == m_device)
            QFile::remove(m_link);
        for (const int descriptor : {m_slave, m_master}) {
            if (descriptor >= 0)
                ::close(descriptor);
        }
    }

    Status open(const QString &linkPath)
    {
        m_master = ::posix_openpt(O_RDWR | O_NOCTTY);
        if (m_master < 0 || m_master >= FD_SETSIZE || ::fcntl(m_master, F_SETFD, FD_CLOEXEC) != 0
            || ::grantpt(m_master) != 0 || ::unlockpt(m_master) != 0)
            return systemFailure();
        const char *device = ::ptsname(m_master);
        m_device = QFile::decodeName(device);

        // Holding the other end open keeps the line up while no program uses it.
        m_slave = ::open(device, O_RDWR | O_NOCTTY | O_CLOEXEC);
        termios settings{};
        if (m_slave < 0 || ::tcgetattr(m_slave, &settings) != 0)
            return systemFailure();
        ::cfmakeraw(&settings);
        if (::tcsetattr(m_slave, TCSANOW, &settings) != 0
            || ::fcntl(m_master, F_SETFL, O_NONBLOCK) != 0)
            return systemFailure();

        // Only what an earlier run may have left behind is replaced.
        const QFileInfo earlier(linkPath);
        if (earlier.isSymLink()
            && (!earlier.exists() || unnumbered(earlier.symLinkTarget()) == unnumbered(m_device)))
            QFile::remove(linkPath);
        if (::symlink(device, QFile::encodeName(linkPath).constData()) != 0)
            return Failure{Tr::tr("cannot create the link: %1").arg(qt_error_string())};
        m_link = linkPath;
        m_clock.start();
        return Done{};
    }

    /// As on a wire, what nobody reads is lost.
    Status write(const QByteArray &bytes) override
    {
        constexpr Milliseconds Patience{1000};
        for (qsizetype done = 0; done < bytes.size() && waitFor(Readiness::ToWrite, Patience);) {
            const ssize_t count = ::write(m_master, bytes.constData() + done, bytes.size() - done);
            if (count < 0 && errno != EAGAIN && errno != EINTR)
                return systemFailure();
            done += std::max<ssize_t>(count, 0);
        }
        return Done{};
    }

    Result<QByteArray> read(Milliseconds timeout) override
    {
        if (!waitFor(Readiness::ToRead, timeout))
            return QByteArray();
        std::array<char, 4096> buffer{};
        const ssize_t count = ::read(m_master, buffer.data(), buffer.size());
        if (count < 0 && errno != EAGAIN && errno != EINTR)
            return systemFailure();
        return QByteArray(buffer.data(), std::max<ssize_t>(count, 0));
    }

    Milliseconds now() const override { return Milliseconds(m_clock.elapsed()); }

private:
    enum class Readiness { ToRead, ToWrite };

    static Failure systemFailure()
    {
        return {Tr::tr("the pseudo-terminal failed: %1").arg(qt_error_string())};
    }

    /// /dev/pts/ on Linux, and /dev/ttys on macOS.
    static QString unnumbered(QString device)
    {
        while (!device.isEmpty() && device.back().isDigit())
            device.chop(1);
        return device;
    }

    /// poll() does not take terminals on macOS.
    bool waitFor(Readiness readiness, Milliseconds timeout) const
    {
        fd_set set;
        FD_ZERO(&set);
        FD_SET(m_master, &set);
        const auto milliseconds = static_cast<int>(std::max(timeout, Milliseconds(0)).count());
        timeval time{milliseconds / 1000, milliseconds % 1000 * 1000};
        const bool reads = readiness == Readiness::ToRead;
        return ::select(m_master + 1, reads ? &set : nullptr, reads ? nullptr : &set, nullptr,
                        &time)
               > 0;
    }

    int m_master = -1;
    int m_slave = -1;
    QString m_device;
    QString m_link;
    QElapsedTimer m_clock;
};

#endif

} // namespace

Result<std::unique_ptr<Transport>> openPseudoTerminal([[maybe_unused]] const QString &linkPath)
{
#ifdef Q_OS_UNIX
    auto terminal = std::make_unique<PseudoTerminal>();
    if (const Status opened = terminal->open(linkPath); !opened)
        return opened.failure();
    return std::unique_ptr<Transport>(std::move(terminal));
#else
    return Failure{
        Tr::tr("this system has no pseudo-terminals; use one of a pair of virtual ports")};
#endif
}

void askForLowLatency([[maybe_unused]] const QSerialPort &port)
{
#ifdef Q_OS_LINUX
    serial_struct settings{};
    if (::ioctl(port.handle(), TIOCGSERIAL, &settings) == 0) {
        settings.flags |= ASYNC_LOW_LATENCY;
        ::ioctl(port.handle(), TIOCSSERIAL, &settings);
    }
#endif
}

void catchInterrupts()
{
    for (const int signalNumber : {SIGINT, SIGTERM})
        std::signal(signalNumber, [](int) { interrupted = 1; });
}

bool wasInterrupted()
{
    return interrupted != 0;
}

void keepFreedMemory()
{
#ifdef __GLIBC__
    constexpr int Megabyte = 1024 * 1024;
    ::mallopt(M_MMAP_THRESHOLD, 16 * Megabyte);
    ::mallopt(M_TRIM_THRESHOLD, 64 * Megabyte);
    ::mallopt(M_TOP_PAD, 16 * Megabyte);
#endif
}

} // namespace edip
