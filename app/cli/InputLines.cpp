#include "cli/InputLines.h"

#include "formats/TextFile.h"

#include <QFile>

#include <mutex>
#include <thread>

namespace edip::cli {

struct InputLines::Shared {
    std::mutex mutex;
    Batch waiting;
};

InputLines::InputLines()
    : m_shared(std::make_shared<Shared>())
{
    std::thread([shared = m_shared] {
        // By its descriptor: a read that waits on the C stream would hold its lock at exit.
        QFile input;
        bool isOpen = input.open(0, QIODevice::ReadOnly | QIODevice::Unbuffered);
        while (isOpen) {
            const QByteArray line = input.readLine();
            isOpen = !line.isEmpty();
            const std::scoped_lock lock(shared->mutex);
            if (isOpen)
                shared->waiting.lines.append(decodeText(line).text.trimmed());
        }
        const std::scoped_lock lock(shared->mutex);
        shared->waiting.isLast = true;
    }).detach();
}

InputLines::Batch InputLines::take()
{
    const std::scoped_lock lock(m_shared->mutex);
    return {std::exchange(m_shared->waiting.lines, {}), m_shared->waiting.isLast};
}

} // namespace edip::cli
