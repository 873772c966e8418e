#include "cli/InputLines.h"

#include "device/Tr.h"
#include "formats/TextFile.h"
#include "testing/Script.h"

#include <cerrno>
#include <deque>
#include <mutex>
#include <thread>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace edip::cli {
namespace {

/// Waits until there is something; empty at the end. It goes by the descriptor, since a read that
/// waits on the C stream would hold its lock at exit, and QFile would wait for a full buffer.
QByteArray readSomeInput()
{
    constexpr int BufferBytes = 65536;
    QByteArray bytes(BufferBytes, Qt::Uninitialized);
    qint64 count = 0;
    do {
        count = ::read(0, bytes.data(), BufferBytes);
    } while (count < 0 && errno == EINTR);
    return bytes.first(std::max<qint64>(count, 0));
}

} // namespace

struct InputLines::Shared {
    /// Returns false once the input has ended.
    bool add(const QByteArray &bytes)
    {
        const std::scoped_lock lock(mutex);
        for (const char each : bytes) {
            unfinished += each;
            if (each == '\n')
                finishLine();
            if (++waitingBytes > MaxScriptCharacters || std::ssize(waiting) > MaxScriptLines) {
                excess = {Severity::Error,
                          {"-", lineCount + (unfinished.isEmpty() ? 0 : 1)},
                          Tr::tr("more than %1 lines or %2 MB of input are waiting")
                              .arg(MaxScriptLines)
                              .arg(MaxScriptCharacters >> 20)};
                waiting.clear();
                hasEnded = true;
                return false;
            }
        }
        hasEnded = bytes.isEmpty();
        if (hasEnded && !unfinished.isEmpty())
            finishLine();
        return !hasEnded;
    }

    void finishLine()
    {
        waiting.push_back(std::exchange(unfinished, {}));
        ++lineCount;
    }

    std::mutex mutex;
    std::deque<QByteArray> waiting;
    QByteArray unfinished;
    qsizetype waitingBytes = 0;
    int lineCount = 0;
    bool hasEnded = false;
    std::optional<Diagnostic> excess;
};

InputLines::InputLines()
    : m_shared(std::make_shared<Shared>())
{
    std::thread([shared = m_shared] {
        while (shared->add(readSomeInput())) {
        }
    }).detach();
}

InputLines::Batch InputLines::take()
{
    constexpr int MostLines = 1000;
    const std::scoped_lock lock(m_shared->mutex);
    std::deque<QByteArray> &waiting = m_shared->waiting;
    Batch batch;
    for (; !waiting.empty() && batch.lines.size() < MostLines; waiting.pop_front()) {
        m_shared->waitingBytes -= waiting.front().size();
        batch.lines.append(decodeText(waiting.front()).text.trimmed());
    }
    batch.isLast = m_shared->hasEnded && waiting.empty();
    return batch;
}

std::optional<Diagnostic> InputLines::excess() const
{
    const std::scoped_lock lock(m_shared->mutex);
    return m_shared->excess;
}

} // namespace edip::cli
