// SPDX-License-Identifier: 0BSD
// The driver for one eDIP project. Include this file, and compile all .c files beside it as C99 or
// as C++.
//
//     edip_project.h   edipBegin(), and the project's values, screens, keys and languages
//     edip_values.h    setting and reading values, the screen and the language
//     edip_widgets.h   the samples of charts, the rows of lists, and pop-ups
//     edip_events.h    edipPoll(), which keeps the line going and brings the events
//     edip_commands.h  a function for each command of the model
//     edip_link.h      the port that you supply, results, waiting, RS-485
//     edip_text.h      the texts of events as UTF-8
//     edip_buses.h     ports for SPI and I2C
//     edip_inquiry.h   what a display holds
//     edip_burn.h      storing a project in it
//     edip_numbers.h   all of the project's constants
//
// edip_arduino.h and edip_posix.h have ready ports. Include the one that you need yourself.

#ifndef EDIPDRV_EDIP_H
#define EDIPDRV_EDIP_H

#include "edip_burn.h"
#include "edip_buses.h"
#include "edip_commands.h"
#include "edip_numbers.h"
#include "edip_project.h"

#endif
