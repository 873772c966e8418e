#include "widgets/FillGauge.h"

namespace edip {

void FillGauge::setCaptions(const QStringList &captions)
{
    m_captions = captions;
    setToolTip(captions.value(0));
    setAccessibleDescription(captions.value(0));
    update();
}

QString FillGauge::text() const
{
    constexpr int Margins = 10;
    for (const QString &caption : m_captions) {
        if (fontMetrics().horizontalAdvance(caption) + Margins <= width())
            return caption;
    }
    return QProgressBar::text();
}

} // namespace edip
