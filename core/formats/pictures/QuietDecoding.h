#pragma once

#include <QStringList>

namespace edip {

/// While one lives, what the picture libraries say through Qt in this thread is kept, and not
/// printed. Qt has no other way to tell what is wrong with an SVG.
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
