// SPDX-License-Identifier: 0BSD
// The controller behind the heating panel, for an ATmega328P at 16 MHz whose UART is joined to the
// display. It has no sensors: the room simply takes the temperature that is asked for.
//
//     edip export heating.kmc --driver driver
//     avr-gcc -mmcu=atmega328p -std=c99 -Os -ffunction-sections -Wl,--gc-sections -Idriver/src
//         driver/src/*.c firmware/main.c -o heating.elf

#include "edip.h"

#include <avr/interrupt.h>
#include <util/atomic.h>

// The port. The UART holds only two bytes, so an interrupt keeps what arrives.

static volatile uint32_t ticks;
static volatile uint8_t received[64];
static volatile uint8_t receivedCount;
static uint8_t readCount;

ISR(TIMER0_COMPA_vect)
{
    ++ticks;
}

ISR(USART_RX_vect)
{
    received[receivedCount++ % sizeof received] = UDR0;
}

/// A byte for each poll, so the main loop must come round within 10 ms. A slower one needs a
/// buffer.
static size_t writeBytes(void *user, const uint8_t *bytes, size_t count)
{
    (void)user;
    if (count == 0 || bit_is_clear(UCSR0A, UDRE0))
        return 0;
    UDR0 = *bytes;
    return 1;
}

static int readByte(void *user)
{
    (void)user;
    return readCount == receivedCount ? -1 : received[readCount++ % sizeof received];
}

static uint32_t milliseconds(void *user)
{
    (void)user;
    uint32_t now = 0;
    ATOMIC_BLOCK(ATOMIC_FORCEON)
    {
        now = ticks;
    }
    return now;
}

static void startHardware(void)
{
    // 115200 baud, and a tick each millisecond.
    UBRR0 = 16;
    UCSR0A = _BV(U2X0);
    UCSR0B = _BV(RXCIE0) | _BV(RXEN0) | _BV(TXEN0);
    TCCR0A = _BV(WGM01);
    TCCR0B = _BV(CS01) | _BV(CS00);
    OCR0A = 249;
    TIMSK0 = _BV(OCIE0A);
    sei();
}

// The heating.

static Edip edip;
static EdipScreen screen = EdipScreenHome;
static uint8_t target = 22;
static EdipKey mode = EdipKeyComfortSwitch;

/// In tenths of a degree.
static int16_t roomTemperature(void)
{
    const int16_t lowering = mode == EdipKeyEcoSwitch ? 25 : mode == EdipKeyAwaySwitch ? 60 : 0;
    return (int16_t)(10 * target - lowering);
}

/// Returns whether the screen must be brought up to date.
static bool follow(const EdipEvent *event)
{
    if (event->kind == EdipEventInstrument && event->number == EdipDialTarget) {
        target = (uint8_t)event->value;
        return true;
    }
    if (event->kind != EdipEventKey)
        return false;
    switch (event->number) {
    case EdipKeyHomeTab: screen = EdipScreenHome; return true;
    case EdipKeyModesTab: screen = EdipScreenModes; return true;
    case EdipKeySettingsTab: screen = EdipScreenSettings; return true;
    case EdipKeyServiceTab: screen = EdipScreenService; return true;
    case EdipKeyComfortSwitch:
    case EdipKeyEcoSwitch:
    case EdipKeyAwaySwitch: mode = (EdipKey)event->number; return false;
    default: return false;
    }
}

/// A screen's macro draws the values that it was designed with. Returns false if the queue is full.
static bool showTrueValues(void)
{
    if (screen == EdipScreenModes)
        return edipSetSwitch(&edip, (uint8_t)mode, true) >= 0;
    return screen != EdipScreenHome
           || (edipSetDial(&edip, EdipDialTarget, target) >= 0
               && edipSetReadOut(&edip, EdipReadOutRoom, roomTemperature()) >= 0
               && edipSetReadOut(&edip, EdipReadOutOutside, -45) >= 0);
}

int main(void)
{
    startHardware();
    const EdipPort port = {writeBytes, readByte, milliseconds, NULL};
    edipBegin(&edip, &port);

    bool needsScreen = true;
    bool needsValues = false;
    for (;;) {
        EdipEvent event;
        if (edipPoll(&edip, &event)) {
            needsValues |= follow(&event);
        } else if (edipTakeTrouble(&edip) != EdipOk) {
            needsScreen = true;
        } else if (needsScreen) {
            needsScreen = edipShowScreen(&edip, screen) < 0;
            needsValues = true;
        } else if (needsValues && edipIsIdle(&edip)) {
            needsValues = !showTrueValues();
        }
    }
}
