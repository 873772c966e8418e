// Lines, rectangles, filled areas and borders, and the touch areas that show nothing.

#include "canvas/Reshape.h"
#include "canvas/objects/ObjectWriter.h"
#include "canvas/properties/FieldList.h"
#include "canvas/themes/Colours.h"
#include "device/CommandTable.h"

#include <QLineF>

namespace edip {
namespace {

using enum CommandId;

void writeLine(ObjectWriter &writer)
{
    writer.add(DrawLine, {{"x1", writer.from}, {"x2", writer.to}});
}

/// The command is `Usual`, or on a model that lacks that, `Other`.
template <CommandId Usual, CommandId Other = Usual>
void writeArea(ObjectWriter &writer)
{
    constexpr int RoundedFrame = 7;
    constexpr int Grey = 9;
    const Scene &scene = writer.scene;
    const int colour = scene.theme().hasColours() ? entryOfRole(scene, ColourRole::Accent) : Grey;
    const CommandId usual = Usual;
    writer.add(hasCommand(scene.model(), usual) ? usual : Other,
               {writer.area, {"colour", colour}, {"frame", RoundedFrame}});
}

void writeDrawingArea(ObjectWriter &writer)
{
    constexpr int Red = 3;
    writer.add(
        DefineDrawingArea,
        {writer.area, {"thickness", writer.scene.model().hasColour() ? 2 : 1}, {"colour", Red}});
}

bool isNearLine(const Scene &scene, const SceneObject &line, QPoint point, int tolerance)
{
    const QList<QPoint> points = pointsOf(scene, line);
    for (qsizetype i = 1; i < points.size(); ++i) {
        const QPointF along = points[i] - points[i - 1];
        const double share = QPointF::dotProduct(point - points[i - 1], along)
                             / std::max(QPointF::dotProduct(along, along), 1.0);
        if (QLineF(points[i - 1] + std::clamp(share, 0.0, 1.0) * along, point).length()
            <= tolerance + 1)
            return true;
    }
    return points.size() < 2;
}

class ShapeKind : public EditableKind
{
public:
    using EditableKind::EditableKind;

    Hit hitAt(const Scene &scene, const SceneObject &shape, QPoint point,
              int tolerance) const override
    {
        const CommandId id = scene.mainStep(shape).command().id();
        if (type != ObjectType::Line && id != DrawRectangle && id != DrawFrame
            && id != DefineFreeArea)
            return EditableKind::hitAt(scene, shape, point, tolerance);
        const QMargins reach = QMargins() + tolerance;
        if (!(shape.bounds + reach).contains(point))
            return Hit::Miss;
        if (type == ObjectType::Line)
            return isNearLine(scene, shape, point, tolerance) ? Hit::OnInk : Hit::Miss;
        return (shape.bounds - (reach + 1)).contains(point) ? Hit::Inside : Hit::OnInk;
    }

    void addLookFields(FieldList &fields) const override
    {
        fields.addFill(Tr::tr("Colour"),
                       type == ObjectType::Border ? SetBorderColours : fields.main.id());
        if (type == ObjectType::Line || type == ObjectType::Rectangle) {
            fields.promote("FG.foreground", Tr::tr("Colour"));
            fields.promote("GZ.width", Tr::tr("Thickness across"));
            fields.promote("GZ.height", Tr::tr("Thickness down"));
        }
        fields.promote("FR.outer", Tr::tr("Outline"));
        fields.promoteOwn("frame");
        fields.promoteOwn("pattern");
    }
};

} // namespace

void addShapeKinds(KindList &kinds)
{
    const auto add = [&kinds](ObjectType type, NewObject object, const char *name,
                              const QString &title, QSize size, auto write) {
        const bool isForTouch = type == ObjectType::DrawingArea || type == ObjectType::FreeArea;
        const PaletteGroup group = isForTouch ? PaletteGroup::Input : PaletteGroup::Shapes;
        addKind<ShapeKind>(kinds,
                           {type, title, {{object, group, name, title, AllModels, size, write}}});
    };
    add(ObjectType::Line, NewObject::Line, "line", Tr::tr("Line"), {80, 0}, writeLine);
    add(ObjectType::Rectangle, NewObject::Rectangle, "rectangle", Tr::tr("Rectangle"), {70, 44},
        writeArea<DrawRectangle>);
    add(ObjectType::FilledArea, NewObject::FilledArea, "filledArea", Tr::tr("Filled area"),
        {70, 44}, writeArea<FillAreaWithColour, FillArea>);
    add(ObjectType::Border, NewObject::Border, "border", Tr::tr("Panel"), {70, 44},
        writeArea<DrawBorder, DrawFrame>);
    add(ObjectType::DrawingArea, NewObject::DrawingArea, "drawingArea", Tr::tr("Drawing area"),
        {90, 60}, writeDrawingArea);
    add(ObjectType::FreeArea, NewObject::FreeArea, "freeArea", Tr::tr("Free area"), {90, 60},
        writeArea<DefineFreeArea>);
}

} // namespace edip
