#pragma once

#include <QProgressBar>

namespace edip {

/// A bar whose caption gets shorter where there is no room for all of it.
class FillGauge : public QProgressBar
{
public:
    using QProgressBar::QProgressBar;

    /// The longest first, which is also the tool tip. The last resort is the percentage.
    void setCaptions(const QStringList &captions);

    QString text() const override;

private:
    QStringList m_captions;
};

} // namespace edip
