#include "compiler/flow/LayoutSettings.h"

namespace edip {

TextMetrics metricsOf(const Model &model, const KnownSettings &settings, const LayoutSettings &kind)
{
    const bool isText = kind.font == CommandId::SetTextFont;
    const Command *zoom = settings.find(kind.zoom);
    TextMetrics metrics{.zoom = zoom ? zoom->size(0) : QSize(1, 1),
                        .hasFlashMarks = model.hasFlashing && isText};
    if (const Command *spacing = settings.find(kind.spacing);
        spacing && model.dialect == Dialect::Tft)
        metrics.padding = spacing->size(0);
    else if (spacing)
        metrics.lineGap = spacing->number(0);
    if (const Command *space = settings.find(CommandId::SetSpaceWidth); space && isText)
        metrics.spaceWidth = space->number(0);
    return metrics;
}

QByteArrayList labelsOnKey(const Model &model, CommandId key, const QByteArray &text)
{
    const QByteArray label = key == CommandId::DefineMenuKey ? splitText(text.mid(2), '|').front()
                                                             : parseKeyLabel(text).text;
    return model.invertsKeys ? QByteArrayList{label} : splitText(label, '~');
}

} // namespace edip
