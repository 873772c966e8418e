#include "canvas/objects/Gauge.h"

#include "canvas/properties/FieldList.h"
#include "canvas/values/Bindings.h"
#include "canvas/values/ValueFields.h"
#include "device/CommandTable.h"
#include "edit/NewCommands.h"

namespace edip {
namespace {

struct GaugeCommands {
    const char *number; ///< The parameter that names the gauge.
    CommandId value;
    CommandId reading;
    CommandId dimming;
};

GaugeCommands commandsOf(const SceneObject &gauge)
{
    using enum CommandId;
    return gauge.type == ObjectType::Bargraph
               ? GaugeCommands{"bar", SetBargraphValue, ShowBargraphValue, DimWithBargraph}
               : GaugeCommands{"gauge", SetInstrumentValue, ShowInstrumentValue, DimWithInstrument};
}

QString plainScale(const Command &gauge)
{
    return QString("%1=%1;%2=%2").arg(gauge.number("start")).arg(gauge.number("end"));
}

} // namespace

TextEdits EditableGauge::follow(const Scene &scene, const SceneObject &gauge,
                                const Command &changed) const
{
    const Step *reading = scene.stepWith(gauge, commandsOf(gauge).reading);
    const QString old = plainScale(scene.mainStep(gauge).command());
    if (!reading || old == plainScale(changed) || labelOf(scene, *reading).text != old)
        return {};
    return {replacing(reading->source->location, SourceLines::textRange(*reading->source),
                      '"' + plainScale(changed) + '"')};
}

void EditableGauge::addFields(FieldList &fields) const
{
    const GaugeCommands commands = commandsOf(fields.object);
    const bool isDimmer = fields.scene.stepWith(fields.object, commands.dimming);
    const bool hasLimits = !isDimmer && addValueFields(fields);
    addLookFields(fields);
    fields.addVariants(Tr::tr("Direction"));
    if (!hasLimits) {
        fields.promoteOwn("start", Tr::tr("Range from"));
        fields.promoteOwn("end", Tr::tr("Range to"));
    }
    fields.promote(CommandTable::of(fields.scene.model()).at(commands.value).letters + ".value",
                   Tr::tr("Stands at"));
    if (hasCommand(fields.scene.model(), commands.dimming)
        && !bindingOf(fields.scene, fields.object)) {
        fields.add(choiceField("dims", Tr::tr("Controls"), fields.hint(commands.dimming),
                               isDimmer ? 1 : 0,
                               {{Tr::tr("The host"), 0}, {Tr::tr("The backlight"), 1}},
                               ofObjectAndNumber(setDimsBacklight)));
    }
}

Result<Change> setDimsBacklight(const Scene &scene, const SceneObject &gauge, bool dims)
{
    if (const Status unlocked = checkUnlocked(scene, {&gauge}); !unlocked)
        return unlocked.failure();
    const GaugeCommands commands = commandsOf(gauge);
    const Step *old = scene.stepWith(gauge, commands.dimming);
    if (old || !dims)
        return old && !dims ? Change{{removingLine(old->source->location)}} : Change{};
    const CommandRef &last = scene.steps()[gauge.steps.back()].ref;
    const CommandSource &source = *scene.mainStep(gauge).source;
    const Argument number(commands.number, source.command.number(commands.number),
                          scene.lines().argument(source, 0));
    Result<Change> change = NewCommands(scene.design())
                                .add(commands.dimming, {number})
                                .insertInto(last.macro, last.index + 1);

    // It now shows the brightness, which a value of its own would change at each visit.
    const Step *value = scene.stepWith(gauge, commands.value);
    return value ? together(change, Change{{removingLine(value->source->location)}}) : change;
}

} // namespace edip
