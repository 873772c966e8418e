// SPDX-License-Identifier: 0BSD
// Each key on the display switches the board's LED. Save it as a sketch of your own before you
// change it.
//
// Join TX to the display's RxD and RX to its TxD, at 5 V levels, and set the display to 115200
// baud.

#include <edip.h>
#include <edip_arduino.h>

static Edip edip;

void setup()
{
    pinMode(LED_BUILTIN, OUTPUT);
    EdipSerial.begin(115200);
    const EdipPort port = edipArduinoPort(EdipSerial);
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
