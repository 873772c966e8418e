#pragma once

#include "emulator/drawing/TextPainting.h"

namespace edip {

/// Turns a raw value into the user's units, along the line through two points.
class Scale
{
public:
    /// From text such as "0=-12,5;200=87,5", which also gives the decimals and their separator.
    static std::optional<Scale> parse(const QByteArray &text);

    QByteArray format(int raw) const;

private:
    // Volts from millivolts.
    std::array<qint64, 2> m_raw = {0, 5000};
    std::array<qint64, 2> m_shown = {0, 500}; ///< In units of the last decimal.
    int m_decimals = 2;
    char m_separator = '.';
};

/// A value as text that ends at a point.
struct Reading {
    Scale scale;
    TextStyle style;
    QPoint position;
    QRect covered; ///< Last time. A shorter text has to erase the rest of it.

    void draw(const Painter &painter, const Palette &palette, const Font &font, int raw);
};

} // namespace edip
