// SPDX-License-Identifier: 0BSD
// Prints what is done on the display. Copy it to another folder before you change it.
//
//     cc -Isrc src/*.c examples/posix/main.c -o host
//     ./host /dev/ttyUSB0

#define _DEFAULT_SOURCE 1 // NOLINT(bugprone-reserved-identifier): for cfmakeraw()

#include "edip.h"

#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

static size_t writeBytes(void *file, const uint8_t *bytes, size_t count)
{
    const ssize_t written = write(*(int *)file, bytes, count);
    return written < 0 ? 0 : (size_t)written;
}

/// It sleeps for up to a millisecond, so that the program does not keep a core busy.
static int readByte(void *file)
{
    struct pollfd wanted = {*(int *)file, POLLIN, 0};
    uint8_t byte = 0;
    if (poll(&wanted, 1, 1) > 0 && (wanted.revents & POLLHUP))
        usleep(1000);
    return read(wanted.fd, &byte, 1) == 1 ? byte : -1;
}

static uint32_t milliseconds(void *file)
{
    (void)file;
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint32_t)now.tv_sec * 1000 + (uint32_t)(now.tv_nsec / 1000000);
}

static int openPort(const char *name)
{
    struct termios settings;
    const int file = open(name, O_RDWR | O_NOCTTY | O_NONBLOCK);
    if (file < 0 || tcgetattr(file, &settings) != 0)
        return -1;
    cfmakeraw(&settings);
    cfsetspeed(&settings, B115200);
    settings.c_cflag |= CLOCAL | CREAD;
    return tcsetattr(file, TCSAFLUSH, &settings) == 0 ? file : -1;
}

static void printEvent(const Edip *edip, const EdipEvent *event)
{
    char text[100];
    switch (event->kind) {
    case EdipEventKey: printf("key %d\n", event->number); break;
    case EdipEventBargraph: printf("bar %d is at %d\n", event->number, event->value); break;
    case EdipEventInstrument: printf("dial %d is at %d\n", event->number, event->value); break;
    case EdipEventMenuItem: printf("menu item %d\n", event->number); break;
    case EdipEventByte: printf("byte %d\n", event->number); break;
    case EdipEventEditText:
        edipEventText(edip, event, text, sizeof text);
        printf("edit box %d holds %s\n", event->number, text);
        break;
    default: break;
    }
    fflush(stdout);
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fprintf(stderr, "usage: %s PORT\n", argv[0]);
        return 2;
    }
    int file = openPort(argv[1]);
    if (file < 0) {
        perror(argv[1]);
        return 1;
    }

    const EdipPort port = {writeBytes, readByte, milliseconds, &file};
    Edip edip;
    edipBegin(&edip, &port);
    if (edipCheckProject(&edip) == EdipOtherProject)
        fputs("The display holds another project, or another build of it.\n", stderr);

    while (edipTakeTrouble(&edip) >= 0) {
        EdipEvent event;
        if (edipPoll(&edip, &event))
            printEvent(&edip, &event);
    }
    fputs("The display does not answer.\n", stderr);
    return 1;
}
