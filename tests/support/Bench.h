#pragma once

#include "link/burn/Burn.h"
#include "link/protocol/Connection.h"
#include "session/virtual/EmulatorTransport.h"
#include "support/Helpers.h"

namespace edip::test {

/// A line on which a test may change what goes in either direction.
class FaultyLine : public EmulatorTransport
{
public:
    using EmulatorTransport::EmulatorTransport;

    std::function<void(QByteArray &)> toDisplay = [](QByteArray &) {};
    std::function<void(QByteArray &)> toHost = [](QByteArray &) {};
    int writes = 0;
    qsizetype writtenBytes = 0;
    int baud = 0;

    Status write(const QByteArray &bytes) override
    {
        ++writes;
        writtenBytes += bytes.size();
        QByteArray changed = bytes;
        toDisplay(changed);
        return EmulatorTransport::write(changed);
    }

    Result<QByteArray> read(Milliseconds timeout) override
    {
        QByteArray bytes = *EmulatorTransport::read(timeout);
        if (!bytes.isEmpty())
            toHost(bytes);
        return bytes;
    }

    Status setBaud(int rate) override
    {
        baud = rate;
        return Done{};
    }
};

/// An emulated display, the line to it and a host.
struct Bench : EmulatorObserver {
    explicit Bench(Emulator emulator = Emulator(edip240()))
        : display(std::move(emulator))
    {
        display.setObserver(this);
        display.start();
    }

    explicit Bench(const QString &source)
        : Bench(emulatorOf(source))
    {}

    static Emulator emulatorOf(const QString &source)
    {
        const Upload upload = *decodeUpload(uploadFileOf(source));
        return Emulator(*upload.model, upload.memory);
    }

    Status burn(const QByteArray &file, const BurnOptions &options = {})
    {
        const Result<BurnOutcome> result = edip::burn(
            client, file, options, [this](const BurnProgress &each) { progress = each; });
        outcome = result ? *result : BurnOutcome();
        return result ? Status(Done{}) : result.failure();
    }

    /// What is left of an earlier, larger image does not count.
    bool holds(const QByteArray &file) const
    {
        const FlashMemory wanted = decodeUpload(file)->memory;
        return display.memory().system.startsWith(wanted.system)
               && display.memory().data.startsWith(wanted.data);
    }

    void faultOccurred(const QString &message) override { faults.append(message); }

    Emulator display;
    FaultyLine line{display};
    ProtocolClient client{line};
    BurnProgress progress;
    BurnOutcome outcome;
    QStringList faults;
};

/// An emulated display at the end of a line of 115200 baud, reached as a real one is.
struct Rig {
    explicit Rig(Emulator emulator)
        : display(std::move(emulator))
    {
        display.start();
    }

    /// The line outlasts each connection, as a cable does.
    Result<std::unique_ptr<Connection>> connect(std::optional<int> address = {})
    {
        struct Plug : Transport {
            explicit Plug(Transport &line)
                : line(line)
            {}
            Status write(const QByteArray &bytes) override { return line.write(bytes); }
            Result<QByteArray> read(Milliseconds timeout) override { return line.read(timeout); }
            Milliseconds now() const override { return line.now(); }
            Milliseconds wireTime(qsizetype count) const override { return line.wireTime(count); }
            Transport &line;
        };
        return Connection::over(std::make_unique<Plug>(line), {.busAddress = address});
    }

    Emulator display;
    FaultyLine line{display, DefaultBaud};
};

/// Macros that fill about this many bytes with noise.
inline QString bulkSource(int bytes, int seed = 1)
{
    QString source;
    std::uint32_t state = seed;
    for (int i = 0; i < bytes / 200; ++i) {
        source += i % 5 == 0 ? QString("Macro: %1\n#SB 1").arg(10 + i / 5) : QString("#SB 1");
        for (int k = 0; k < 195; ++k)
            source += ',' + QString::number((state = state * 1664525 + 1013904223) >> 24);
        source += '\n';
    }
    return source;
}

} // namespace edip::test
