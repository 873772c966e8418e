#pragma once

#include <QWidget>

#include <array>

class QLabel;
class QScrollArea;

namespace edip {

class PixelView;

/// Two pictures of one screen under their captions, at one scale and showing the same part. They
/// stand side by side or one above the other, whichever makes them larger.
class PicturePair : public QWidget
{
    Q_OBJECT

public:
    PicturePair(PixelView &first, PixelView &second);

    void setCaptions(const QString &first, const QString &second);

    /// As PixelView::setZoom(). The middle of what is shown stays there.
    void setZoom(int zoom);

    /// After the size of the pictures has changed.
    void arrange();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    /// By Ctrl and the wheel: 1 for closer, -1 for further away.
    void zoomStepWanted(int step);

protected:
    void resizeEvent(QResizeEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    struct Side {
        PixelView *view;
        QLabel *caption = nullptr;
        QScrollArea *area = nullptr;
    };

    std::array<Side, 2> m_sides;
    bool m_isFitting = true;
    QPoint m_dragPosition;
};

} // namespace edip
