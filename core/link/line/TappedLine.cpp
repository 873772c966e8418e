#include "link/line/TappedLine.h"

namespace edip {

Status TappedLine::write(const QByteArray &bytes)
{
    if (m_listener)
        m_listener({m_outward, bytes});
    return m_line->write(bytes);
}

Result<QByteArray> TappedLine::read(Milliseconds timeout)
{
    using enum Traffic::Direction;
    Result<QByteArray> bytes = m_line->read(timeout);
    if (bytes && m_listener)
        m_listener({m_outward == ToDisplay ? ToHost : ToDisplay, *bytes});
    return bytes;
}

} // namespace edip
