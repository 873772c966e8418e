// SPDX-License-Identifier: 0BSD
// A port for a serial device of Linux, macOS or a BSD.

#ifndef EDIPDRV_POSIX_H
#define EDIPDRV_POSIX_H

#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1 // NOLINT(bugprone-reserved-identifier): for cfmakeraw()
#endif

#include "edip_link.h"

#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#ifndef CLOCK_MONOTONIC
#error "With -std=c99, include edip_posix.h before all other headers, or define _DEFAULT_SOURCE."
#endif

static inline size_t edipPosixWrite(void *file, const uint8_t *bytes, size_t count)
{
    const ssize_t written = write(*(int *)file, bytes, count);
    return written < 0 ? 0 : (size_t)written;
}

/// It sleeps for up to a millisecond, so that the program does not keep a core busy.
static inline int edipPosixRead(void *file)
{
    struct pollfd wanted = {*(int *)file, POLLIN, 0};
    uint8_t byte = 0;
    if (poll(&wanted, 1, 1) > 0 && (wanted.revents & POLLHUP))
        usleep(1000);
    return read(wanted.fd, &byte, 1) == 1 ? byte : -1;
}

static inline uint32_t edipPosixMilliseconds(void *file)
{
    (void)file;
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint32_t)now.tv_sec * 1000 + (uint32_t)(now.tv_nsec / 1000000);
}

/// With a speed such as B115200. Returns the file, or -1 with the cause in errno.
static inline int edipOpenSerial(const char *path, speed_t speed)
{
    struct termios settings;
    const int file = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK);
    if (file < 0)
        return -1;
    if (tcgetattr(file, &settings) == 0) {
        cfmakeraw(&settings);
        settings.c_cflag |= CLOCAL | CREAD;
        if (cfsetspeed(&settings, speed) == 0 && tcsetattr(file, TCSAFLUSH, &settings) == 0)
            return file;
    }
    close(file);
    return -1;
}

/// Keep `file` for as long as the port is used.
static inline EdipPort edipPosixPort(int *file)
{
    const EdipPort port = {edipPosixWrite, edipPosixRead, edipPosixMilliseconds, file};
    return port;
}

#endif
