#include "link/line/Posix.h"
#include "link/protocol/Discovery.h"
#include "support/Bench.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <QRandomGenerator>
#include <QTemporaryDir>

using namespace edip;
using namespace edip::test;

namespace {

/// The host's serial port and an emulated display at the two ends of a pseudo-terminal, with
/// faults in between. Time is the display's, so that a timeout costs none and a seed repeats.
class NoisyCable : public Transport
{
public:
    NoisyCable(Emulator &display, const QString &path, quint32 seed)
        : m_display(display)
        , m_farEnd(std::move(*openPseudoTerminal(path)))
        , m_port(std::move(*openSerialPort({path})))
        , m_random(seeded(seed))
    {}

    int faultsPerThousand = 0;
    int writesUntilUnplugged = -1;
    int faultCount = 0;

    Status write(const QByteArray &bytes) override
    {
        if (writesUntilUnplugged-- == 0)
            m_farEnd.reset();
        if (Status written = m_port->write(bytes); !written || !m_farEnd)
            return written;
        m_display.receive(spoil(readExactly(*m_farEnd, bytes.size())));
        pass(Milliseconds(1));
        return Done{};
    }

    Result<QByteArray> read(Milliseconds timeout) override
    {
        if (!m_farEnd) {
            pass(timeout);
            return m_port->read(Milliseconds(1));
        }
        QByteArray answer = spoil(m_display.takeTransmitted());
        if (answer.isEmpty()) {
            pass(timeout);
            return answer;
        }
        const Status written = m_farEnd->write(answer);
        return written ? Result<QByteArray>(readExactly(*m_port, answer.size()))
                       : written.failure();
    }

    Milliseconds now() const override { return m_now; }

private:
    static QByteArray readExactly(Transport &end, qsizetype count)
    {
        QByteArray bytes;
        while (bytes.size() < count)
            bytes += *end.read(Milliseconds(1000));
        return bytes;
    }

    /// Of a lone ACK, dropping a byte loses it.
    QByteArray spoil(QByteArray bytes)
    {
        if (bytes.isEmpty() || m_random.bounded(1000) >= faultsPerThousand)
            return bytes;
        ++faultCount;
        const qsizetype at = m_random.bounded(3) == 0 ? 0 : m_random.bounded(bytes.size());
        const qsizetype other = m_random.bounded(bytes.size());
        switch (m_random.bounded(5)) {
        case 0: bytes.remove(at, 1); break;
        case 1: bytes[at] = static_cast<char>(bytes[at] ^ (1 + m_random.bounded(255))); break;
        case 2: bytes.insert(at, bytes.at(at)); break;
        case 3: bytes.insert(at, static_cast<char>(m_random.bounded(256))); break;
        default: std::swap(bytes[at], bytes[other]); // The packet's checksum does not see this.
        }
        return bytes;
    }

    void pass(Milliseconds duration)
    {
        m_display.advance(duration);
        m_now += duration;
    }

    Emulator &m_display;
    std::unique_ptr<Transport> m_farEnd;
    std::unique_ptr<Transport> m_port;
    QRandomGenerator m_random;
    Milliseconds m_now{0};
};

} // namespace

class NoisyLineTest : public QObject
{
    Q_OBJECT

private slots:
    void everyBurnIsVerifiedOrFailsClearly()
    {
        constexpr int Burns = 200;
        const QTemporaryDir folder;
        const BurnOptions options{.history = BurnHistory(folder.filePath("history"))};
        int successes = 0;
        int repeated = 0;
        int partial = 0;
        int faults = 0;
        for (int seed = 0; seed < Burns; ++seed) {
            const Model &model = allModels()[seed % 4];
            const QString source = model.name + '\n' + bulkSource(2000, seed / 8);
            const QByteArray file = uploadFileOf(source + "Macro: 1\n#SB " + QString::number(seed));
            Bench bench(Emulator{model});
            if (seed % 3 == 0)
                QVERIFY(bench.burn(uploadFileOf(source), options));

            NoisyCable cable(bench.display, folder.filePath("cable"), seed);
            cable.faultsPerThousand = std::array{10, 30, 60, 100, 300}[seed % 5];
            const bool vanishes = seed % 11 == 0;
            cable.writesUntilUnplugged = vanishes ? seed / 11 : -1;
            ProtocolClient client(cable);
            BurnProgress last;
            const Result<BurnOutcome> status =
                burn(client, file, options, [&last](const BurnProgress &each) { last = each; });

            const QByteArray about = QByteArray::number(seed) + ": " + status.message().toUtf8();
            QVERIFY2(!status || bench.holds(file), about);
            QVERIFY2(status
                         || status.message().contains(QRegularExpression(
                             "check|Check|burn again|DPOM|restarted by hand|connection was lost")),
                     about);
            QVERIFY2(status || vanishes || cable.faultsPerThousand > 30, about);
            successes += status ? 1 : 0;
            repeated += status && last.attempt > 1 ? 1 : 0;
            partial += status && last.sendsChangesOnly ? 1 : 0;
            faults += cable.faultCount;
        }
        qInfo() << successes << "verified," << repeated << "of them after a mismatch and" << partial
                << "with changes only;" << faults << "faults";
        QVERIFY(successes >= Burns * 2 / 3 && successes < Burns && repeated > 0 && partial > 0);
    }
};

EDIP_SUITE(NoisyLineTest);

#include "NoisyLineTest.moc"
