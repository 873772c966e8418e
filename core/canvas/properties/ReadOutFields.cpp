#include "canvas/ObjectLabels.h"
#include "canvas/properties/Fields.h"
#include "design/ReadOuts.h"

namespace edip {

Fields readOutFields(const Scene &shown, const SceneObject &readOut)
{
    Fields fields;
    const Label sample = labelOf(shown, shown.mainStep(readOut));
    if (sample.isSource)
        return fields;
    const ReadOutFormat format = readOutFormat(sample.text);
    const auto reformatting = [](auto alter) {
        return ofObject(
            [alter](const Scene &scene, const SceneObject &object, const FieldValue &value) {
                const QString text = labelOf(scene, scene.mainStep(object)).text;
                ReadOutFormat changed = readOutFormat(text);
                alter(changed, value);
                return setLabel(scene, scene.mainStep(object), {reformatted(text, changed)});
            });
    };
    fields.push_back({Field::Kind::Choice,
                      "decimals",
                      Tr::tr("Decimals"),
                      Tr::tr("The host header tells them to the firmware"),
                      {format.decimals.value_or(-1)},
                      {},
                      {{Tr::tr("Any text"), -1}, {"0", 0}, {"1", 1}, {"2", 2}, {"3", 3}},
                      reformatting([](ReadOutFormat &changed, const FieldValue &value) {
                          changed.decimals =
                              value.number < 0 ? std::nullopt : std::optional(value.number);
                      })});
    if (format.decimals) {
        fields.push_back(
            {.kind = Field::Kind::Text,
             .name = "unit",
             .title = Tr::tr("Unit"),
             .value = {.text = format.unit.trimmed()},
             .change = reformatting([](ReadOutFormat &changed, const FieldValue &value) {
                 changed.unit =
                     value.text.trimmed().isEmpty() ? QString() : ' ' + value.text.trimmed();
             })});
    }
    return fields;
}

} // namespace edip
