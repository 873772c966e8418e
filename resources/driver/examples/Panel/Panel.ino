// SPDX-License-Identifier: 0BSD
// Each key on the display switches the board's LED. Save it as a sketch of your own before you
// change it.
//
// Join TX to the display's RxD and RX to its TxD, at 5 V levels, and set the display to 115200
// baud.

#include <edip.h>

// Where Serial is the USB port, the pins are Serial1.
#ifdef SERIAL_PORT_HARDWARE_OPEN
#define DISPLAY_SERIAL SERIAL_PORT_HARDWARE_OPEN
#else
#define DISPLAY_SERIAL Serial
#endif

static Edip edip;

static size_t writeBytes(void *, const uint8_t *bytes, size_t count)
{
    const size_t room = DISPLAY_SERIAL.availableForWrite();
    return DISPLAY_SERIAL.write(bytes, count < room ? count : room);
}

static int readByte(void *)
{
    return DISPLAY_SERIAL.read();
}

static uint32_t milliseconds(void *)
{
    return millis();
}

void setup()
{
    pinMode(LED_BUILTIN, OUTPUT);
    DISPLAY_SERIAL.begin(115200);
    const EdipPort port = {writeBytes, readByte, milliseconds, nullptr};
    edipBegin(&edip, &port);
}

void loop()
{
    EdipEvent event;
    if (edipPoll(&edip, &event) && event.kind == EdipEventKey) {
        digitalWrite(LED_BUILTIN, !digitalRead(LED_BUILTIN));
        edipSwitchBuzzer(&edip, 2);
    }
}
