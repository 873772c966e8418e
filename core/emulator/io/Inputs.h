#pragma once

#include <array>
#include <bitset>
#include <map>
#include <vector>

namespace edip {

constexpr int InputCount = 8;
constexpr int AnalogChannelCount = 2;
constexpr int MaxMillivolts = 5000;
constexpr int MillivoltsInAStep = 20; ///< Of limits, and of gauges that follow an input.

/// What the world outside does to the display's pins. A restart does not change it.
struct Pins {
    std::bitset<InputCount> levels = 0xFF; ///< Bit 0 is input 1. Open inputs are pulled high.
    std::array<int, AnalogChannelCount> millivolts{};
};

/// Events have the macro of their own number until they are given another.
class MacroAssignments
{
public:
    void assign(int event, int macro) { m_macros[event] = macro; }
    int macroFor(int event) const { return m_macros.contains(event) ? m_macros.at(event) : event; }

private:
    std::map<int, int> m_macros;
};

struct DigitalInputs {
    bool isScanning = true;
    bool isInverted = false;
    int matrixInputs = 0; ///< The first ones, which then cause no events of their own.
    int matrixOutputs = 0;
    MacroAssignments bitMacros; ///< Events 1..8 are falling edges, 9..16 rising ones.
    MacroAssignments matrixMacros;

    std::bitset<InputCount> read(const Pins &pins) const
    {
        return isInverted ? ~pins.levels : pins.levels;
    }
    int matrixKeyCount() const { return matrixInputs * std::max(matrixOutputs, 1); }
};

/// The numbers of the analogue macros of channel 1; those of channel 2 follow.
enum class AnalogEvent {
    Change,
    Fall,
    Rise,
    BelowLower,
    AboveLower,
    BelowUpper,
    AboveUpper,
    Outside,
    Inside,
    BelowOther
};
constexpr int AnalogEventCount = 10;

/// Turns the changes of one analogue input into events.
struct AnalogWatch {
    int lower = 0; ///< All in millivolts.
    int upper = 0;
    int hysteresis = 0;
    int seen = 0; ///< The last value that counted as a change.

    /// Limits cause their events when they are crossed. Changes within the hysteresis cause none.
    std::vector<AnalogEvent> see(int millivolts);
};

/// Corrects the measurements of one analogue input.
struct Calibration {
    int measured = 1;
    int actual = 1;

    int apply(int millivolts) const
    {
        return std::min((millivolts * actual + measured / 2) / measured, 0xFFFF);
    }
};

} // namespace edip
