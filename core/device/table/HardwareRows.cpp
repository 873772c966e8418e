#include "device/table/TableBuilder.h"

namespace edip::table {
namespace {

using enum CommandId;

Parameters timedSwitch()
{
    return number("time", Tr::tr("0 off, 1 on, else on for that many tenths of a second"));
}

void addBacklight(TableBuilder &t)
{
    t.startGroup(Tr::tr("Backlight"));
    t.add(SwitchBacklight, "YL", AllModels, Tr::tr("Switch the backlight"), timedSwitch(), {1});
    t.add(SetBrightness, "YH", AllModels, Tr::tr("Set the backlight's brightness"),
          t.hasDialectOf240() ? number("percent", Tr::tr("254 is off at once, 255 full at once"),
                                       {0, 100}, {254, 255})
                              : number("percent", Tr::tr("of full brightness"), {0, 100}));
    t.add(IncreaseBrightness, "YN", ColourModels,
          Tr::tr("Make the backlight one percent brighter"));
    t.add(DecreaseBrightness, "YP", ColourModels, Tr::tr("Make the backlight one percent darker"));
    t.add(SetFadeTime, "YZ", ColourModels, Tr::tr("Set how fast the backlight fades"),
          number("time", Tr::tr("tenths of a second from off to full"), {0, 31}));
    t.add(DimWithBargraph, "YB", ColourModels, Tr::tr("Let a bargraph control the backlight"),
          number("bar", Tr::tr("bargraph number; 0 for none"), {0, 20}), {0});
    t.add(DimWithInstrument, "Y+", ColourModels, Tr::tr("Let an instrument control the backlight"),
          number("gauge", Tr::tr("instrument on the screen; 0 for none"), {0, 4}), {0});
    t.add(SaveBrightness, "Y@", ColourModels,
          Tr::tr("Keep brightness and fade time for the next start"));
}

void addPorts(TableBuilder &t)
{
    t.startGroup(Tr::tr("Inputs and outputs"));
    t.add(
        WriteOutput, "YW", AllModels, Tr::tr("Set an output"),
        number("output", Tr::tr("its number; 0 for all at once"), {0, t.hasDialectOf240() ? 7 : 8})
            + number("level", Tr::tr("0 low, 1 high, 2 toggle; for all outputs, one bit each")));
    t.add(WriteExtendedOutputs, "YE", ColourModels,
          Tr::tr("Set outputs of external shift registers"),
          number("first", Tr::tr("first output")) + number("last", Tr::tr("last output"))
              + number("level", Tr::tr("0 low, 1 high, 2 toggle"), {0, 2}));
    t.add(SendInput, "YR", ColourModels, Tr::tr("Send the level of an input to the host"),
          number("input", Tr::tr("its number; 0 for all at once"), {0, 8}));
    t.add(EnableInputScan, "YA", ColourModels, Tr::tr("Watch the inputs for changes"), onOff(),
          {1});
    t.add(InvertInputs, "YI", ColourModels, Tr::tr("Read the inputs inverted"), onOff(), {0});
    t.add(AssignBitMacro, "YD", ColourModels,
          Tr::tr("Choose the bit macro for an edge at an input"),
          number("input", Tr::tr("its number"), {1, 8})
              + number("edge", Tr::tr("0 falling, 1 rising"), {0, 1})
              + object(ObjectKind::BitMacro, "macro", Tr::tr("macro number")));
    t.add(DefineMatrix, "YM", ColourModels, Tr::tr("Use inputs and outputs for a matrix keypad"),
          number("inputs", Tr::tr("how many it takes"), {0, 8})
              + number("outputs", Tr::tr("how many it takes"), {0, 8})
              + number("debounce", Tr::tr("in steps of 10 ms"), {0, 15}),
          {0, 0, 0});
    t.add(AssignMatrixMacro, "YX", ColourModels,
          Tr::tr("Choose the matrix macro for a key of the keypad"),
          number("key", Tr::tr("its number; 0 for releasing a key"), {0, 65})
              + object(ObjectKind::MatrixMacro, "macro", Tr::tr("macro number")));
}

void addAnalog(TableBuilder &t)
{
    t.startGroup(Tr::tr("Analogue inputs"));
    const Parameters channel = number("channel", Tr::tr("analogue input"), {1, 2});
    t.add(CalibrateAnalog, "V@", ColourModels,
          Tr::tr("Calibrate an input to the voltage that it has now"),
          channel + wide("millivolts", Tr::tr("the true voltage"), {0, 5000}, 2));
    t.add(EnableAnalogScan, "VA", ColourModels, Tr::tr("Watch the analogue inputs for changes"),
          onOff(), {0});
    t.add(SendVoltage, "VD", ColourModels, Tr::tr("Send an input's voltage to the host"), channel);
    t.add(
        SetAnalogLimits, "VK", ColourModels, Tr::tr("Set the limits at which analogue macros run"),
        channel + number("lower", Tr::tr("in steps of 20 mV"))
            + number("upper", Tr::tr("in steps of 20 mV")) + number("hysteresis", Tr::tr("in mV")));
    t.add(AssignAnalogMacro, "VM", ColourModels, Tr::tr("Choose the analogue macro for an event"),
          number("event", Tr::tr("0..9 for input 1, 10..19 for input 2"), {0, 19})
              + object(ObjectKind::AnalogMacro, "macro", Tr::tr("macro number")));
    t.add(TieBargraphToAnalog, "VB", ColourModels,
          Tr::tr("Let a bargraph follow an input, in steps of 20 mV"),
          channel + number("bar", Tr::tr("bargraph number"), {1, 20}));
    t.add(TieInstrumentToAnalog, "V+", ColourModels,
          Tr::tr("Let an instrument follow an input, in steps of 20 mV"),
          channel + number("gauge", Tr::tr("one of the four instruments on the screen"), {1, 4}));
    t.add(RedrawAnalogGauges, "VR", ColourModels,
          Tr::tr("Update the bargraphs and instruments of an input"), channel);
    t.add(SetAnalogValueColours, "FV", ColourModels,
          Tr::tr("Set the colours of an input's reading"), channel + twoColours());
    t.add(SetAnalogValueFont, "VF", ColourModels, Tr::tr("Select the font of an input's reading"),
          channel + t.font());
    t.add(SetAnalogValueZoom, "VZ", ColourModels, Tr::tr("Enlarge an input's reading"),
          channel + t.zoom());
    t.add(SetAnalogValueSpacing, "VY", ColourModels, Tr::tr("Space out an input's reading"),
          channel + t.spacing());
    t.add(SetAnalogValueAngle, "VW", ColourModels, Tr::tr("Turn an input's reading"),
          channel + t.angle());
    t.add(SetAnalogValueScale, "VE", ColourModels, Tr::tr("Set how an input's millivolts read"),
          channel + valueScale());
    t.add(SendAnalogValue, "VS", ColourModels, Tr::tr("Send an input's reading to the host"),
          channel);
    t.add(PrintAnalogValue, "VT", ColourModels, Tr::tr("Write an input's reading to the terminal"),
          channel);
    t.add(DrawAnalogValue, "VG", ColourModels,
          Tr::tr("Draw an input's reading so that it ends at a point"), channel + t.point());
}

void addSound(TableBuilder &t)
{
    constexpr int LongestQueue = 90;
    t.startGroup(Tr::tr("Sound"));
    const Parameters volume = number("volume", Tr::tr("7 is loudest"), {0, 7});
    t.add(SwitchBuzzer, "YS", AllModels, Tr::tr("Switch the buzzer"), timedSwitch(), {0});
    t.add(SetSoundOptions, "YV", ModelId::Tft70, Tr::tr("Set how jingles and notes are played"),
          volume + number("pause", Tr::tr("between sounds, in steps of 10 ms"), {0, 127})
              + number("repeats", Tr::tr("0 for ever"), {0, 15})
              + number("touch", Tr::tr("a touch sound is 0 left out, 1 put in between, 2 the end"),
                       {0, 2}),
          {7, 10, 1, 1});
    t.add(PlayJingles, "YQ", ModelId::Tft70, Tr::tr("Play a series of built-in jingles"),
          {{.name = "sounds...",
            .help = Tr::tr("up to 90 numbers from 1 to 80; none stops playing"),
            .kind = ParameterKind::ZeroEndedList,
            .range = {1, 80},
            .specialValues = {0},
            .maxItems = LongestQueue}});
    t.add(PlayNotes, "YT", ModelId::Tft70, Tr::tr("Play a tune"),
          {{.name = "notes",
            .help = Tr::tr(
                "CDEFGAH, cdefgah an octave higher, P a rest, 1..8 the length of what follows"),
            .kind = ParameterKind::Text,
            .letters = "CDEFGAHcdefgahP12345678",
            .maxItems = LongestQueue}});
    t.add(PlayTouchSound, "Y-", ModelId::Tft70, Tr::tr("Play one jingle as a touch would"),
          number("sound", Tr::tr("jingle number"), {1, 80}) + volume);
}

void addHost(TableBuilder &t)
{
    t.startGroup(Tr::tr("Host"));
    t.add(
        SendBytes, "SB", AllModels, Tr::tr("Send bytes to the host"),
        special(ParameterKind::ByteList, "bytes...", Tr::tr("up to 255, as numbers and strings")));
    t.add(SendVersion, "SV", AllModels, Tr::tr("Send the firmware version to the host"));
    t.add(SendTitle, "SJ", ColourModels, Tr::tr("Send the project's title to the host"));
    t.add(SendInformation, "SI", AllModels, Tr::tr("Send size, version and checksums to the host"));
    t.add(SetBusAddress, "KA", AllModels, Tr::tr("Take a new RS-485 address"),
          number("address", Tr::tr("needs the address pins at 0")));
}

void addProgramming(TableBuilder &t)
{
    t.startGroup(Tr::tr("Programming"));
    const int width = t.hasDialectOf240() ? 2 : 3;
    const Range range{0, (1 << (8 * width)) - 1};
    const Parameters record = wide("address", Tr::tr("of the first byte"), range, width)
                              + wide("length", Tr::tr("in bytes"), range, width)
                              + special(ParameterKind::MemoryAction, "action",
                                        Tr::tr("W and the bytes to write, or J to restart"));
    t.add(ProgramSystemArea, t.hasDialectOf240() ? "&E" : "&D", AllModels,
          Tr::tr("Write to the memory from its start, or restart"), record, {},
          CommandUse::UploadOnly);
    t.add(ProgramDataArea, "&X", ColourModels, Tr::tr("Write to the data area of the flash"),
          record, {}, CommandUse::UploadOnly);
}

} // namespace

void addHardwareRows(TableBuilder &t)
{
    addBacklight(t);
    addPorts(t);
    addAnalog(t);
    addSound(t);
    addHost(t);
    addProgramming(t);
}

} // namespace edip::table
