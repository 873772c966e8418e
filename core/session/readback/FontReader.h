#pragma once

#include "session/readback/Sketchpad.h"

#include <map>

namespace edip {

/// Reads a display's fonts by drawing each glyph. The pad must have been wiped. The codes 0, 10 and
/// 13 end a text, so their glyphs cannot be read.
class FontReader
{
public:
    explicit FontReader(Sketchpad &pad)
        : m_pad(pad)
    {}

    Result<ReadObject> read(int number);

private:
    using Widths = std::map<int, int>;

    enum class SampleLength { Short, Long };

    /// Returns whether the display then writes in another font than that of its ROM.
    Result<bool> select(int number);
    Result<Raster> sampleOf(int number, SampleLength length);
    Result<QSize> measureLargestCell();
    Result<Widths> measureWidths(int largest);
    Result<ReadObject> readGlyphs(const Widths &widths, int height);

    QByteArray escaped(int code) const;
    QByteArray clear(const QRect &area) const;
    QByteArray drawCell(int code, QPoint position) const;
    QByteArray drawGlyph(int code, QPoint position) const;
    QByteArray inkSettings() const;
    int inkLength(std::span<const Pixel> pixels) const;

    Sketchpad &m_pad;
    std::map<SampleLength, Raster> m_romSamples;
};

} // namespace edip
