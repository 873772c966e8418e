#include "widgets/PictureView.h"

#include <QPainter>

namespace edip {

PictureView::PictureView(const QString &title)
{
    setAccessibleName(title);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void PictureView::setPicture(const QImage &picture)
{
    m_picture = picture;
    update();
}

void PictureView::paintEvent(QPaintEvent * /*event*/)
{
    const QRect room = rect().adjusted(2, fontMetrics().height() + 2, -2, -2);
    if (m_picture.isNull() || room.isEmpty())
        return;
    const int zoom = std::min(room.width() / m_picture.width(), room.height() / m_picture.height());
    const QImage shown =
        zoom > 0 ? m_picture.scaled(m_picture.size() * zoom)
                 : m_picture.scaled(room.size(), Qt::KeepAspectRatio, Qt::SmoothTransformation);
    QPainter painter(this);
    painter.drawText(rect(), Qt::AlignHCenter | Qt::AlignTop, accessibleName());
    painter.drawImage((width() - shown.width()) / 2, room.top(), shown);
}

} // namespace edip
