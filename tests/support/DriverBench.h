#pragma once

#include "edip_events.h"
#include "support/Bench.h"

namespace edip::test {

/// An event with the bytes that it pointed to.
struct DriverEvent : EdipEvent {
    explicit DriverEvent(const EdipEvent &event)
        : EdipEvent(event)
        , text(reinterpret_cast<const char *>(event.bytes), event.length)
    {}

    QByteArray text;
};

/// The fixed part of the C driver, on a line to an emulated display. A read that finds nothing lets
/// a millisecond pass.
struct DriverBench {
    explicit DriverBench(Emulator emulator = Emulator(edip240()), std::optional<int> baud = {})
        : display(std::move(emulator))
        , line(display, baud)
    {
        display.start();
        open({write, read, milliseconds, this});
    }

    Q_DISABLE_COPY_MOVE(DriverBench)

    void open(EdipPort port)
    {
        edipOpen(&driver, &port, display.model().hasColour() ? EdipColour : EdipMonochrome);
    }

    EdipStatus send(const QByteArray &bytes)
    {
        return edipWrite(&driver, reinterpret_cast<const uint8_t *>(bytes.data()), bytes.size());
    }

    /// As if a macro had sent them.
    void queueReplies(const QByteArray &bytes)
    {
        constexpr int PieceBytes = 200;
        for (qsizetype offset = 0; offset < bytes.size(); offset += PieceBytes) {
            display.execute(encodeCommand(display.model(), CommandId::SendBytes, {},
                                          bytes.mid(offset, PieceBytes)));
        }
    }

    std::vector<DriverEvent> pollFor(int duration)
    {
        std::vector<DriverEvent> events;
        for (const Milliseconds end = line.now() + Milliseconds(duration); line.now() < end;) {
            if (EdipEvent event; edipPoll(&driver, &event))
                events.emplace_back(event);
        }
        return events;
    }

    static size_t write(void *user, const uint8_t *bytes, size_t count)
    {
        auto &bench = *static_cast<DriverBench *>(user);
        const QByteArray taken(reinterpret_cast<const char *>(bytes),
                               std::min(count, bench.bytesInAWrite));
        *bench.line.write(taken);
        return taken.size();
    }

    static int read(void *user)
    {
        auto &bench = *static_cast<DriverBench *>(user);
        if (bench.arrived.isEmpty())
            bench.arrived = *bench.line.read(Milliseconds(1));
        if (bench.arrived.isEmpty())
            return -1;
        const uchar byte = bench.arrived.front();
        bench.arrived.remove(0, 1);
        return byte;
    }

    /// It wraps around early on.
    static uint32_t milliseconds(void *user)
    {
        return static_cast<uint32_t>(static_cast<DriverBench *>(user)->line.now().count() - 1000);
    }

    Emulator display;
    FaultyLine line;
    Edip driver{};
    QByteArray arrived;
    size_t bytesInAWrite = 1000;
};

} // namespace edip::test
