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

/// The values of a bargraph or instrument. The end may be less than the start.
struct GaugeRange {
    int start = 0;
    int end = 0;

    int clamp(int value) const;

    /// How many of `steps` lie between the start and `value`, rounded.
    int stepsTo(int value, int steps) const;

    /// The value at `step` of `steps`, rounded.
    int valueAt(int step, int steps) const;
};

/// What bargraphs and instruments have in common.
struct Gauge {
    QRect area;
    GaugeRange range;
    int value = 0;
    std::optional<Reading> reading;
    int analogChannel = 0; ///< The input that it follows; 0 for none.
};

enum class GaugeKind { Bargraph, Instrument };

struct GaugeId {
    GaugeKind kind = GaugeKind::Bargraph;
    int number = 0;

    bool operator==(const GaugeId &) const = default;
};

} // namespace edip
