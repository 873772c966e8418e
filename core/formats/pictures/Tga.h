#pragma once

#include <QImage>

namespace edip {

/// Qt's own reader takes neither compressed nor older TGA files. Null if this is no TGA.
QImage decodeTga(const QByteArray &bytes);

} // namespace edip
