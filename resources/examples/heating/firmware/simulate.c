// SPDX-License-Identifier: 0BSD
// Runs firmware in simavr as an ATmega328P at 16 MHz, with its UART joined to the pseudo-terminal
// of `edip serve`. It ends when that does.
//
//     cc firmware/simulate.c -lsimavr -o simulate
//     ./simulate heating.elf display

#include <errno.h>
#include <fcntl.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdbool.h>
#include <stdio.h>
#include <unistd.h>

enum { Hertz = 16000000, StepsInASecond = 1000 };

static int line = -1;
static bool isUartFull = false;

static void sendByte(avr_irq_t *irq, uint32_t value, void *unused)
{
    (void)irq;
    (void)unused;
    const uint8_t byte = (uint8_t)value;
    if (write(line, &byte, 1) != 1)
        perror("a byte is lost");
}

/// The parameter is null for XON.
static void noteFlow(avr_irq_t *irq, uint32_t value, void *isFull)
{
    (void)irq;
    if (value != 0)
        isUartFull = isFull != NULL;
}

static avr_irq_t *uartSignal(avr_t *avr, int which)
{
    return avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), which);
}

/// Returns false once the line has closed.
static bool receiveBytes(avr_t *avr)
{
    while (!isUartFull) {
        uint8_t byte = 0;
        const ssize_t count = read(line, &byte, 1);
        if (count != 1)
            return count < 0 && errno == EAGAIN;
        avr_raise_irq(uartSignal(avr, UART_IRQ_INPUT), byte);
    }
    return true;
}

int main(int argc, char **argv)
{
    static elf_firmware_t firmware;
    if (argc != 3 || elf_read_firmware(argv[1], &firmware) != 0) {
        fprintf(stderr, "usage: %s FIRMWARE.elf PORT\n", argv[0]);
        return 2;
    }
    line = open(argv[2], O_RDWR | O_NOCTTY | O_NONBLOCK);
    if (line < 0) {
        perror(argv[2]);
        return 1;
    }

    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    firmware.frequency = Hertz;
    avr_load_firmware(avr, &firmware);
    uint32_t flags = 0; // Neither print what is sent, nor sleep while the firmware polls.
    avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &flags);
    avr_irq_register_notify(uartSignal(avr, UART_IRQ_OUTPUT), sendByte, NULL);
    avr_irq_register_notify(uartSignal(avr, UART_IRQ_OUT_XON), noteFlow, NULL);
    avr_irq_register_notify(uartSignal(avr, UART_IRQ_OUT_XOFF), noteFlow, &isUartFull);

    // The firmware's clock must not outrun the display's, or it would time out too soon.
    while (receiveBytes(avr)) {
        for (const avr_cycle_count_t end = avr->cycle + Hertz / StepsInASecond; avr->cycle < end;) {
            const int state = avr_run(avr);
            if (state == cpu_Done || state == cpu_Crashed)
                return 1;
        }
        usleep(1000000 / StepsInASecond);
    }
    return 0;
}
