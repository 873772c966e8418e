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

static const EdipPort port = {writeBytes, readByte, milliseconds, NULL};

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

int main(void)
{
    static Edip edip;
    startHardware();
    edipBegin(&edip, &port);
    edipSetValue(&edip, EdipValueOutside, -45); // In tenths, as its sample has one decimal.
    for (;;) {
        EdipEvent event;
        edipPoll(&edip, &event);
        const int32_t mode = edipValue(&edip, EdipValueMode);
        const int lowering = mode == EdipChoiceModeEco ? 25 : mode == EdipChoiceModeAway ? 60 : 0;
        edipSetValue(&edip, EdipValueRoom, 10 * edipValue(&edip, EdipValueTarget) - lowering);
    }
}
