// SPDX-License-Identifier: 0BSD
// An ATmega328P at 16 MHz whose UART is joined to the display. The recipes are in its EEPROM. It
// has no kiln, so a zone simply warms by 20 degrees each time that it is heated, and else cools.

#include "edip.h"

#include <avr/eeprom.h>
#include <avr/interrupt.h>
#include <string.h>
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

static const EdipPort *startHardware(void)
{
    static const EdipPort port = {writeBytes, readByte, milliseconds, NULL};

    // 115200 baud, and a tick each millisecond.
    UBRR0 = 16;
    UCSR0A = _BV(U2X0);
    UCSR0B = _BV(RXCIE0) | _BV(RXEN0) | _BV(TXEN0);
    TCCR0A = _BV(WGM01);
    TCCR0B = _BV(CS01) | _BV(CS00);
    OCR0A = 249;
    TIMSK0 = _BV(OCIE0A);
    sei();
    return &port;
}

// The kiln.

static int16_t warmth[EdipCountTemperature] = {20, 20, 20, 20};

static int16_t temperatureOf(uint8_t zone)
{
    return warmth[zone];
}

static void heat(uint8_t zone, bool isOn)
{
    warmth[zone] += isOn ? 20 : warmth[zone] > 20 ? -10 : 0;
}

static bool isDoorOpen(void)
{
    return bit_is_set(PINB, PB0);
}

/// As a clock chip would tell it. This one starts at noon.
static const char *timeOfDay(void)
{
    static char text[] = "00:00";
    const uint16_t minutes = (uint16_t)((milliseconds(NULL) / 60000 + 12 * 60) % (24 * 60));
    text[0] = (char)('0' + minutes / 600);
    text[1] = (char)('0' + minutes / 60 % 10);
    text[3] = (char)('0' + minutes % 60 / 10);
    text[4] = (char)('0' + minutes % 10);
    return text;
}

// The recipes.

typedef struct Recipe {
    char name[33];
    int16_t top;
} Recipe;

static Recipe recipes[] EEMEM = {
    {"Bisque", 950},           {"Bisque, slow", 920},   {"Earthenware", 1060},
    {"Majolica", 1040},        {"Raku", 1000},          {"Stoneware", 1240},
    {"Stoneware, slow", 1220}, {"Porcelain", 1280},     {"Bone china", 1250},
    {"Celadon", 1260},         {"Crystal glaze", 1270}, {"Salt glaze", 1230},
    {"Lustre", 750},           {"Gold", 780},           {"Decals", 820},
    {"Enamel", 800},           {"Glass, fusing", 810},  {"Glass, slumping", 660},
    {"Annealing", 510},        {"Drying", 90}};
enum { RecipeCount = sizeof recipes / sizeof *recipes };

/// It lasts until the next call.
static const char *nameOfRecipe(uint16_t number)
{
    static char name[sizeof recipes->name];
    eeprom_read_block(name, recipes[number].name, sizeof name);
    return name;
}

static int16_t topOfRecipe(uint16_t number)
{
    return (int16_t)eeprom_read_word((const uint16_t *)&recipes[number].top);
}

static void renameRecipe(uint16_t number, const char *name)
{
    eeprom_update_block(name, recipes[number].name, sizeof recipes->name);
}
