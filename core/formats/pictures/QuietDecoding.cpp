#include "formats/pictures/QuietDecoding.h"

#include <atomic>
#include <cstdio>
#include <mutex>
#include <utility>

namespace edip {
namespace {

thread_local QStringList *complaintsOfThread = nullptr;

/// What the threads share. The first to come takes over, and the last to go gives back.
struct Takeover {
    std::mutex mutex;
    int users = 0;
    std::atomic<QtMessageHandler> usualHandler = nullptr;
    std::FILE *otherStream = nullptr;
};

Takeover &takeover()
{
    static Takeover shared;
    return shared;
}

void keepOrPassOn(QtMsgType type, const QMessageLogContext &context, const QString &message)
{
    if (complaintsOfThread)
        complaintsOfThread->append(message);
    else if (const QtMessageHandler usual = takeover().usualHandler)
        usual(type, context, message);
}

void exchangeErrorStream()
{
#ifdef __GLIBC__
    std::FILE *&other = takeover().otherStream;
    if (!other)
        other = std::fopen("/dev/null", "we");
    if (other)
        std::swap(stderr, other);
#endif
}

} // namespace

QuietDecoding::QuietDecoding()
    : m_outerComplaints(std::exchange(complaintsOfThread, &m_complaints))
{
    const std::scoped_lock lock(takeover().mutex);
    if (takeover().users++ == 0) {
        takeover().usualHandler = qInstallMessageHandler(keepOrPassOn);
        exchangeErrorStream();
    }
}

QuietDecoding::~QuietDecoding()
{
    complaintsOfThread = m_outerComplaints;
    const std::scoped_lock lock(takeover().mutex);
    if (--takeover().users == 0) {
        exchangeErrorStream();
        qInstallMessageHandler(takeover().usualHandler);
    }
}

} // namespace edip
