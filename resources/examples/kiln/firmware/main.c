// SPDX-License-Identifier: 0BSD
#include "hardware.h"

static Edip edip;
static bool isFiring;

static void writeRecipe(void *user, EdipCell *cell)
{
    (void)user;
    if (cell->column == 0)
        strcpy(cell->text, nameOfRecipe(cell->row));
    else
        edipCellNumber(cell, EdipValueSetpoint, topOfRecipe(cell->row));
}

static void follow(EdipEventKind kind, uint8_t number)
{
    const uint16_t recipe = (uint16_t)edipValue(&edip, EdipValueRecipe);
    if (kind == EdipEventKey && (number == EdipKeyStartKey || number == EdipKeyStopKey)) {
        isFiring = number == EdipKeyStartKey;
    } else if (kind == EdipEventValue && number == EdipValueRecipe) {
        edipSetText(&edip, EdipValueName, nameOfRecipe(recipe));
        for (int zone = 0; zone < EdipCountSetpoint; ++zone)
            edipSetValue(&edip, EdipValueSetpoint + zone, topOfRecipe(recipe));
    } else if (kind == EdipEventValue && number == EdipValueName) {
        renameRecipe(recipe, edipText(&edip, EdipValueName));
        edipSetRows(&edip, EdipValueRecipe, RecipeCount, writeRecipe);
    }
}

static void regulate(uint32_t time)
{
    uint8_t alarm = isDoorOpen() && isFiring ? EdipChoiceAlarmDoorOpen : EdipChoiceAlarmNone;
    for (int zone = 0; zone < EdipCountTemperature; ++zone) {
        const int16_t now = temperatureOf(zone);
        heat(zone, isFiring && !isDoorOpen() && now < edipValue(&edip, EdipValueSetpoint + zone));
        alarm = now > 1250 ? EdipChoiceAlarmOverheated : alarm;
        edipSetValue(&edip, EdipValueTemperature + zone, now);
        edipSetValue(&edip, EdipValueState + zone, now > 1250 ? EdipChoiceStateFault : isFiring);
        if (time % EdipIntervalTemperature == 0)
            edipAddSample(&edip, EdipValueTemperature + zone);
    }
    edipSetValue(&edip, EdipValueAlarm, alarm);
    edipSetValue(&edip, EdipValueDoorOpen, isDoorOpen());
    edipSetText(&edip, EdipValueClock, timeOfDay());
}

int main(void)
{
    edipBegin(&edip, startHardware());
    edipSetRows(&edip, EdipValueRecipe, RecipeCount, writeRecipe);
    edipSetValue(&edip, EdipValueRecipe, 0);
    for (uint32_t next = 0;;) {
        EdipEvent event;
        if (edipPoll(&edip, &event))
            follow(event.kind, event.number);
        if ((int32_t)(milliseconds(NULL) - next) >= 0)
            regulate(next += 100);
    }
}
