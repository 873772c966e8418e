#pragma once

#include "device/Result.h"

#include <QByteArrayView>

namespace edip {

// SFNT is the container of TTF, OTF and TTC files: a directory of tables, each with a checksum.

/// No file is taken to hold more.
constexpr int MaxFaces = 256;

/// Also for a web font, which checkSfnt() then explains.
bool isOutlineFontName(const QString &path);

/// That, or the name of a BDF or PCF font.
bool isTypefaceName(const QString &path);

bool isSfnt(QByteArrayView file);

/// FreeType passes over a table that is cut off and reads no checksum, so it would draw a damaged
/// font with gaps or wrong shapes.
Status checkSfnt(QByteArrayView file);

} // namespace edip
