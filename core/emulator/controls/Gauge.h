#pragma once

#include "emulator/controls/Reading.h"

namespace edip {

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
