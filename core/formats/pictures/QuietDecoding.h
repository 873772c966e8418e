#pragma once

#include <QStringList>

namespace edip {

/// While one lives, the picture libraries cannot print to the terminal. What they say through Qt
/// in this thread is kept instead.
///
/// libpng and libtiff write to `stderr` themselves, and Qt offers no way to stop them. Only the GNU
/// C library lets that stream be exchanged, so elsewhere they may still be heard.
class QuietDecoding
{
public:
    QuietDecoding();
    ~QuietDecoding();
    Q_DISABLE_COPY_MOVE(QuietDecoding)

    const QStringList &complaints() const { return m_complaints; }

private:
    QStringList m_complaints;
    QStringList *m_outerComplaints;
};

} // namespace edip
