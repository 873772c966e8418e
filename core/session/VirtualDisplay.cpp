#include "session/VirtualDisplay.h"

namespace edip {

Status serveDisplay(Emulator &display, Transport &line, const std::function<bool()> &shouldStop)
{
    constexpr Milliseconds Tick{20};
    Milliseconds emulatedUntil = line.now();
    while (!shouldStop()) {
        const Result<QByteArray> received = line.read(Tick);
        if (!received)
            return received.failure();
        const Milliseconds now = line.now();
        display.advance(now - std::exchange(emulatedUntil, now));
        display.receive(*received);

        const QByteArray answer = display.takeTransmitted();
        if (Status written = answer.isEmpty() ? Done{} : line.write(answer); !written)
            return written;
    }
    return Done{};
}

} // namespace edip
