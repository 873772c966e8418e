#include "formats/pictures/QuietDecoding.h"

#include <atomic>
#include <utility>

namespace edip {
namespace {

thread_local QStringList *complaintsOfThread = nullptr;
std::atomic<QtMessageHandler> usualHandler = nullptr;

void keepOrPassOn(QtMsgType type, const QMessageLogContext &context, const QString &message)
{
    if (complaintsOfThread)
        complaintsOfThread->append(message);
    else if (const QtMessageHandler usual = usualHandler)
        usual(type, context, message);
}

} // namespace

QuietDecoding::QuietDecoding()
    : m_outerComplaints(std::exchange(complaintsOfThread, &m_complaints))
{
    [[maybe_unused]] static const QtMessageHandler once = usualHandler =
        qInstallMessageHandler(keepOrPassOn);
}

QuietDecoding::~QuietDecoding()
{
    complaintsOfThread = m_outerComplaints;
}

} // namespace edip
