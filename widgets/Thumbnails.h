#pragma once

#include <QIcon>

namespace edip {

QIcon swatchIcon(QRgb colour);

/// One that keeps its colours in a selected item.
QIcon untintedIcon(const QImage &picture);

/// On grey, so that black, white and see-through all show. Small pictures grow by whole steps.
QPixmap thumbnail(const QImage &picture, QSize size);

/// For rich text, at most 240 pixels each way.
QString imageTag(const QImage &picture);

} // namespace edip
