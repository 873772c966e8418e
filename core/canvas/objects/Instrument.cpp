// Instruments, and among them the dials that the canvas makes in any size: a ring with a reading.

#include "canvas/Reshape.h"
#include "canvas/objects/Gauge.h"
#include "canvas/objects/ObjectWriter.h"
#include "canvas/themes/Colours.h"
#include "formats/fonts/TextLayout.h"
#include "instrument/DialFile.h"
#include "instrument/InstrumentDesign.h"

namespace edip {
namespace {

using enum CommandId;

/// In the theme's colours, for a background of this palette entry.
Result<WantedPicture> ringFor(const Scene &scene, int side, int behind)
{
    side = std::clamp(side, InstrumentDesign::Sides.minimum, InstrumentDesign::Sides.maximum);
    const Result<QByteArray> file = makeRingFile(side);
    if (!file)
        return file.failure();
    WantedPicture wanted{
        ObjectKind::Instrument, {{argumentFor(dialPath(side))}}, "Ring", {{dialPath(side), *file}}};
    for (const int entry :
         {entryOfRole(scene, ColourRole::Accent), behind, entryOfRole(scene, ColourRole::Line)})
        wanted.line.colours.append(rgbSource(scene.lines(), entry, ReadingPosition::end()));
    return wanted;
}

Result<WantedPicture> ringForNewDial(const Scene &scene, const QRect &area)
{
    return ringFor(scene, std::min(area.width(), area.height()),
                   colourBehind(scene, area.center(), scene.endStep()));
}

/// Where the reading of a ring ends, so that two digits in this font lie in its middle. It is never
/// above the screen.
QPoint readingPoint(const Scene &scene, const QRect &ring, int font)
{
    const ImageSet *digits = scene.design().imagesOf(ObjectKind::Font, font);
    const QSize size =
        digits ? layOutText("2021", *digits, {}).size : QSize(); // A 1 may be narrower.
    return {std::min(ring.center().x() + size.width() / 4, scene.picture().width() - 1),
            std::max(ring.center().y() - size.height() / 2, 0)};
}

Result<Change> centreReading(const Scene &scene, const SceneObject &dial)
{
    Reshape reshape(scene);
    if (const Step *reading = scene.stepWith(dial, ShowInstrumentValue)) {
        const Command &font = scene.settingBefore(dial.steps.back(), SetInstrumentValueFont);
        reshape.setPoint(*reading, "x", readingPoint(scene, dial.bounds, font.number("font")));
    }
    return reshape.change();
}

template <bool HasReading>
void writeInstrument(ObjectWriter &writer)
{
    const QPoint corner = writer.area.topLeft();
    const Argument gauge("gauge", writer.numberFor(DefineInstrument));
    writer.add(DefineInstrument, {gauge,
                                  {"x", corner},
                                  {"instrument", writer.asset(ObjectKind::Instrument)},
                                  {"angle", 0},
                                  {"start", 0},
                                  {"end", 100}});
    if (HasReading) {
        constexpr int LargeRing = 200;
        const ProjectTheme &theme = writer.scene.theme();
        const int side = std::min(writer.area.width(), writer.area.height());
        const int font = theme.fonts.contains(FontRole::Huge) && side >= LargeRing
                             ? theme.fonts.at(FontRole::Huge)
                             : writer.inForce(SetInstrumentValueFont).number("font");
        writer.add(ShowInstrumentValue,
                   {gauge,
                    {"x", readingPoint(writer.scene, {corner, QSize(side, side)}, font)},
                    {"scale", "\"0=0;100=100\""}});
        writer.wantOpaque(SetInstrumentValueColours);
        if (theme.hasColours())
            writer.want(SetInstrumentValueFont, {{"font", font}});
    }
    writer.add(SetInstrumentValue, {gauge, {"value", 50}}).add(TouchInstrument, {gauge});
}

class InstrumentKind : public EditableGauge
{
public:
    using EditableGauge::EditableGauge;

    bool isScalable(const Scene &scene, const SceneObject &object) const override
    {
        const std::optional<PictureLine> line = pictureLineOf(scene, object);
        return line && isDialArgument(line->files.front());
    }

    Result<Change> resize(const Scene &scene, const SceneObject &dial,
                          const QRect &bounds) const override
    {
        if (!isScalable(scene, dial))
            return EditableGauge::resize(scene, dial, bounds);
        const Result<WantedPicture> wanted =
            ringFor(scene, bounds.width(), colourBehind(scene, bounds.center(), dial.mainStep));
        if (!wanted)
            return wanted.failure();
        Result<Change> change =
            andThen(moveBy(scene, {&dial}, bounds.topLeft() - dial.bounds.topLeft()),
                    forObject(changePicture, *wanted));
        return andThen(change, forObject(centreReading));
    }
};

} // namespace

void addInstrumentKind(KindList &kinds)
{
    const PaletteEntry dial{
        NewObject::Dial, PaletteGroup::Values,  "dial",  Tr::tr("Dial"), ColourModels,
        {88, 88},        writeInstrument<true>, nullptr, nullptr,        ringForNewDial};
    const PaletteEntry other{NewObject::Instrument, PaletteGroup::Values, "instrument",
                             Tr::tr("Instrument"),  ColourModels,         {60, 60},
                             writeInstrument<false>};
    addKind<InstrumentKind>(kinds,
                            {ObjectType::Instrument, other.title, {dial, other}, "Dial", true});
}

} // namespace edip
