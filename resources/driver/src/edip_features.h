// SPDX-License-Identifier: 0BSD
// What the driver is compiled for: here, for any project. An exported driver has its own project's
// figures instead, so that what the project does not use takes no room.

#ifndef EDIPDRV_FEATURES_H
#define EDIPDRV_FEATURES_H

#define EDIPDRV_HAS_SCREENS 1
#define EDIPDRV_VALUES 255
#define EDIPDRV_PLACES 255
#define EDIPDRV_VALUE_TEXT_BYTES 16575
#define EDIPDRV_LONGEST_PLACE 250
#define EDIPDRV_LONGEST_TYPED 65
#define EDIPDRV_HAS_NUMBER_READ_OUTS 1
#define EDIPDRV_HAS_NUMBER_LOOKS 1
#define EDIPDRV_HAS_NAME_READ_OUTS 1
#define EDIPDRV_HAS_TEXT_READ_OUTS 1
#define EDIPDRV_HAS_GAUGES 1
#define EDIPDRV_HAS_SCALED_GAUGES 1
#define EDIPDRV_HAS_SWITCHES 1
#define EDIPDRV_HAS_EDIT_BOXES 1
#define EDIPDRV_HAS_MENUS 1
#define EDIPDRV_HAS_SETS 1
#define EDIPDRV_HAS_STATES 1
#define EDIPDRV_HAS_CHANGES 1
#define EDIPDRV_HAS_SHARED_STYLE 1
#define EDIPDRV_LINKS_CHARACTERS 0

#endif
