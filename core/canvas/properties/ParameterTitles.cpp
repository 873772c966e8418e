#include "canvas/properties/ParameterTitles.h"

#include "device/Tr.h"

#include <QHash>

namespace edip {

QString titleOfParameter(const Parameter &parameter)
{
    static const QHash<QString, QString> titles = {
        {"activated", Tr::tr("On entering")},
        {"activeBackground", Tr::tr("Active back")},
        {"activeForeground", Tr::tr("Active text")},
        {"angle", Tr::tr("Angle")},
        {"animation", Tr::tr("Animation")},
        {"background", Tr::tr("Background")},
        {"bar", Tr::tr("Number")},
        {"border", Tr::tr("Border")},
        {"bottom", Tr::tr("Bottom")},
        {"box", Tr::tr("Box")},
        {"button", Tr::tr("Button")},
        {"character", Tr::tr("Character")},
        {"code", Tr::tr("Code")},
        {"colour", Tr::tr("Colour")},
        {"deactivated", Tr::tr("On leaving")},
        {"down", Tr::tr("Code on press")},
        {"dx", Tr::tr("Across")},
        {"dy", Tr::tr("Down")},
        {"end", Tr::tr("End")},
        {"fill", Tr::tr("Fill")},
        {"first", Tr::tr("First")},
        {"flashing", Tr::tr("Flashing")},
        {"font", Tr::tr("Font")},
        {"foreground", Tr::tr("Foreground")},
        {"frame", Tr::tr("Frame")},
        {"gap", Tr::tr("Gap")},
        {"gauge", Tr::tr("Number")},
        {"group", Tr::tr("Group")},
        {"height", Tr::tr("Height")},
        {"inner", Tr::tr("Inner")},
        {"instrument", Tr::tr("Instrument")},
        {"item", Tr::tr("Item")},
        {"keep", Tr::tr("Keep")},
        {"kind", Tr::tr("Kind")},
        {"layout", Tr::tr("Layout")},
        {"left", Tr::tr("Left")},
        {"length", Tr::tr("Length")},
        {"letterFont", Tr::tr("Letter font")},
        {"line", Tr::tr("Line")},
        {"lines", Tr::tr("Lines")},
        {"macro", Tr::tr("Macro")},
        {"mode", Tr::tr("Mode")},
        {"normal", Tr::tr("Normal")},
        {"on", Tr::tr("On")},
        {"outer", Tr::tr("Outer")},
        {"pattern", Tr::tr("Pattern")},
        {"picture", Tr::tr("Picture")},
        {"player", Tr::tr("Number")},
        {"position", Tr::tr("Position")},
        {"pressed", Tr::tr("Pressed")},
        {"pressedBackground", Tr::tr("Pressed back")},
        {"pressedFill", Tr::tr("Pressed fill")},
        {"pressedForeground", Tr::tr("Pressed front")},
        {"pressedInner", Tr::tr("Pressed inner")},
        {"pressedOuter", Tr::tr("Pressed outer")},
        {"right", Tr::tr("Right")},
        {"specialBorder", Tr::tr("Special border")},
        {"specialLetterFont", Tr::tr("Special letters")},
        {"specialWordFont", Tr::tr("Special words")},
        {"start", Tr::tr("Start")},
        {"step", Tr::tr("Step")},
        {"style", Tr::tr("Style")},
        {"text", Tr::tr("Text")},
        {"thickness", Tr::tr("Thickness")},
        {"time", Tr::tr("Time")},
        {"top", Tr::tr("Top")},
        {"type", Tr::tr("Type")},
        {"up", Tr::tr("Code on release")},
        {"value", Tr::tr("Value")},
        {"width", Tr::tr("Width")},
        {"wordFont", Tr::tr("Word font")},
        {"zoomX", Tr::tr("Zoom across")},
        {"zoomY", Tr::tr("Zoom down")},
    };
    QString title = parameter.shownName();
    title.front() = title.front().toUpper();
    return parameter.ownTranslation.isEmpty() ? titles.value(parameter.name, title) : title;
}

} // namespace edip
