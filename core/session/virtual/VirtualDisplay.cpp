#include "session/virtual/VirtualDisplay.h"

#include "session/virtual/VirtualCable.h"

namespace edip {

Status serveDisplay(Emulator &display, Transport &line, const std::function<bool()> &shouldStop,
                    const std::function<void(Milliseconds, const QByteArray &)> &pass)
{
    constexpr Milliseconds Tick{20};
    VirtualCable cable(display.model(), display.machine().traits);
    Milliseconds emulatedUntil = line.now();
    while (!shouldStop()) {
        const Result<QByteArray> received = line.read(cable.timeUntilDue(line.now(), Tick));
        if (!received)
            return received.failure();
        const Milliseconds now = line.now();
        const Milliseconds elapsed = now - std::exchange(emulatedUntil, now);
        if (pass) {
            pass(elapsed, *received);
        } else {
            display.advance(elapsed);
            display.receive(*received);
        }

        const QByteArray answer = cable.carry(*received, display.takeTransmitted(), now);
        if (Status written = answer.isEmpty() ? Done{} : line.write(answer); !written)
            return written;
    }
    return Done{};
}

} // namespace edip
