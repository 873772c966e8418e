// SPDX-License-Identifier: 0BSD
// Prints what is done on the display. Copy it to another folder before you change it.
//
//     cc -Isrc src/*.c examples/posix/main.c -o host
//     ./host /dev/ttyUSB0

// It comes first, since it asks the system's headers for more than C99.
#include "edip_posix.h"

// The project.
#include "edip.h"

#include <stdio.h>

static void printEvent(const Edip *edip, const EdipEvent *event)
{
    char text[100];
    switch (event->kind) {
    case EdipEventKey: printf("key %d\n", event->number); break;
    case EdipEventBargraph: printf("bar %d is at %d\n", event->number, event->value); break;
    case EdipEventInstrument: printf("dial %d is at %d\n", event->number, event->value); break;
    case EdipEventMenuItem: printf("menu item %d\n", event->number); break;
    case EdipEventByte: printf("byte %d\n", event->number); break;
    case EdipEventScreen: printf("screen %d\n", event->number); break;
#if EDIPDRV_VALUES > 0
    case EdipEventValue:
        printf("value %d is %ld\n", event->number, (long)edipValue(edip, event->number));
        break;
#endif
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
    int file = edipOpenSerial(argv[1], B115200);
    if (file < 0) {
        perror(argv[1]);
        return 1;
    }

    const EdipPort port = edipPosixPort(&file);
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
