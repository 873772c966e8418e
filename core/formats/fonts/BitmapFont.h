#pragma once

#include "device/Result.h"

#include <QByteArray>

namespace edip {

// BDF and PCF are the bitmap fonts of X11, in which most fonts for small screens come. FreeType
// reads both.

constexpr qsizetype MaxBitmapFontBytes = 32 * 1024 * 1024;

bool isBitmapFontName(const QString &path);

/// Also for any file that is packed with gzip, as PCF fonts usually are.
bool isBitmapFont(const QByteArray &file);

/// As FreeType is to get it. Fails for a file that is cut off or too large.
Result<QByteArray> plainBitmapFont(const QByteArray &file);

/// The name of the code page for the two parts of X11's name of a character set.
QByteArray codePageOfCharset(const QByteArray &registry, const QByteArray &encoding);

} // namespace edip
