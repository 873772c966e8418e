#pragma once

#include "emulator/Machine.h"

namespace edip {

// What commands, the finger and the analogue inputs do alike to bargraphs and instruments.

/// Null if it is not defined. All other functions need a gauge that is.
Gauge *findGauge(Machine &machine, GaugeId id);

void drawGauge(Machine &machine, GaugeId id);

/// Draws it, updates its reading, and dims the backlight if it is tied to that.
void setGaugeValue(Machine &machine, GaugeId id, int value);

int gaugeValueAt(Machine &machine, GaugeId id, QPoint point);
void sendGaugeValue(Machine &machine, GaugeId id);

/// Moves the gauges that are tied to the backlight to where its brightness is.
void showBrightness(Machine &machine);

} // namespace edip
