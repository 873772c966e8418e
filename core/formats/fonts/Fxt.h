#pragma once

#include "device/Result.h"
#include "formats/pictures/ImageSet.h"

namespace edip {

// FXT is a font as text: each glyph is its decimal code on one line, then rows of '#' and '.'.

/// A failure names the line.
Result<Font> decodeFxt(QStringView text);

/// The value in a comment such as "; Code page: windows-1251". Empty if there is none.
QString fxtRemark(const QString &text, const QString &name);

QByteArray encodeFxt(const Font &font);

} // namespace edip
