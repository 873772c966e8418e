#pragma once

#include <QImage>
#include <QWidget>

namespace edip {

/// A picture under a title, as large as it fits and in whole steps if it is enlarged.
class PictureView : public QWidget
{
    Q_OBJECT

public:
    explicit PictureView(const QString &title);

    void setPicture(const QImage &picture);
    const QImage &picture() const { return m_picture; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QImage m_picture;
};

} // namespace edip
