// The part of Drawings that finds where a line draws.

#include "compiler/checks/Extents.h"
#include "compiler/looks/Drawings.h"
#include "device/ObjectTypes.h"

namespace edip {

/// In any language.
QRect Drawings::extentOfText(const Command &text)
{
    if (!m_isThorough)
        return {};
    const Alignment alignment = text.id() == CommandId::DrawTextLeft    ? Alignment::Left
                                : text.id() == CommandId::DrawTextRight ? Alignment::Right
                                                                        : Alignment::Centre;
    return cellExtent({.layout = {.size = m_kit.texts.sizeOf(text.data, settings())},
                       .quarterTurns = settings().find(CommandId::SetTextAngle)->number(0),
                       .alignment = alignment,
                       .origin = text.point(0)});
}

QRect Drawings::extentOf(const Command &drawing)
{
    using enum CommandId;
    const auto images = [this](ObjectKind kind, int number) {
        return m_source.definitions.findImages({kind, number, m_walker.page()});
    };
    if (drawsText(drawing.id()) && drawing.id() != DrawTextBox)
        return extentOfText(drawing);
    QRect extent = storedImageExtent(images, settings(), drawing);
    if (!extent.isEmpty())
        return extent;

    // A gauge's reading ends at its point.
    if (drawing.id() == ShowBargraphValue || drawing.id() == ShowInstrumentValue) {
        const ImageSet *font = images(ObjectKind::Font, setting(drawing.id() == ShowBargraphValue
                                                                    ? SetBargraphValueFont
                                                                    : SetInstrumentValueFont,
                                                                "font"));
        const QSize digit =
            font && font->frame('0') ? font->frame('0')->pixels.size() : QSize(8, 8);
        const int width = digit.width() * int(drawing.data.size() - drawing.data.lastIndexOf('='));
        return {drawing.number("x") + 1 - width, drawing.number("y"), width, digit.height()};
    }

    std::array<std::vector<int>, 2> coordinates;
    for (int i = 0; i < drawing.numbers.size(); ++i) {
        if (const std::optional<Qt::Orientation> axis = axisOf(drawing, i))
            coordinates.at(axis == Qt::Horizontal ? 0 : 1).push_back(drawing.number(i));
    }
    if (coordinates[0].empty() || coordinates[1].empty())
        return {};
    extent = QRect(QPoint(std::ranges::min(coordinates[0]), std::ranges::min(coordinates[1])),
                   QPoint(std::ranges::max(coordinates[0]), std::ranges::max(coordinates[1])));
    if (std::ranges::count(std::array{DrawPoint, DrawLine, ContinueLine, DrawRectangle},
                           drawing.id())
        > 0) {
        const QSize pen = settings().find(SetLineThickness)->size(0) - QSize(1, 1);
        extent += QMargins(pen.width(), pen.height(), pen.width(), pen.height());
    }
    return extent;
}

/// The lines that prepare a keyboard get its area, so that they are drawn again with it.
QRect Drawings::claimKeyboardArea()
{
    const auto placing = std::find_if(m_all.rbegin(), m_all.rend(), [](const Drawn &each) {
        return each.command->id() == CommandId::PlaceKeyboard;
    });
    const QRect area = placing != m_all.rend() ? placing->extent : QRect({}, m_source.model.size);
    for (auto each = m_all.rbegin();
         each != m_all.rend() && each->command->id() != CommandId::ShowKeyboard; ++each) {
        const std::optional<Companion> role = companionRole(each->command->id());
        if (role && role->owner == ObjectType::Keyboard)
            each->extent = area;
    }
    return area;
}

/// On the eDIP240 the fill is 1 for cleared pixels and 2 for set ones.
void Drawings::measure(Drawn &drawn, Variant &plain)
{
    using enum CommandId;
    const bool hasColour = m_source.model.hasColour();
    const auto colour = [&](CommandId id, const char *parameter, int monochrome = 0) {
        return hasColour ? setting(id, parameter) : monochrome;
    };
    for (const Command &each : std::as_const(plain.commands))
        drawn.extent |= extentOf(each);
    if (isWidget(command().id()))
        drawn.extent = command().area(0);
    if (command().id() == ShowKeyboard)
        drawn.extent = claimKeyboardArea();
    if (wipesDisplay(command().id()))
        drawn.extent = QRect(-0x8000, -0x8000, 0x20000, 0x20000);

    // What belongs to an object is drawn again with it.
    const std::optional<Companion> role = companionRole(command().id());
    for (auto owner = m_all.rbegin(); role && owner != m_all.rend(); ++owner) {
        const std::vector<int> own = ownNumberArguments(*owner->command);
        const auto isNamed = [&](int argument) {
            return owner->command->number(argument)
                   == command().number(role->numberArgument.value());
        };
        if (typeStartedBy(owner->command->id()) == role->owner
            && (!role->numberArgument || std::ranges::any_of(own, isNamed))) {
            drawn.extent |= owner->extent;
            break;
        }
    }

    constexpr int Rim = 3; // Of borders and frames, whose corners take more.
    const QRect inside = drawn.extent - (QMargins() + Rim);
    const Command &drawing = plain.commands.isEmpty() ? command() : plain.commands.back();
    drawn.plain = drawn.extent;
    switch (command().id() == DefinePress || command().id() == DrawReadOut ? command().id()
                                                                           : drawing.id()) {
    case BeginScreen:
    case ClearDisplay:
    case ClearArea: plain.fill = colour(SetDisplayColours, "background", 1); break;
    case FillDisplay:
    case FillArea: plain.fill = colour(SetDisplayColours, "foreground", 2); break;
    case FillDisplayWithColour:
    case FillAreaWithColour: plain.fill = drawing.number("colour"); break;
    case DrawBorder:
        plain.fill = colour(SetBorderColours, "fill");
        drawn.plain = inside;
        drawn.hollow = plain.fill == 0 ? inside : QRect();
        break;
    case DrawTextBox:
        plain.fill = colour(SetTextColours, "background");
        drawn.plain = {};
        break;
    case DefineTouchKey:
    case DefineTouchSwitch:
        plain.fill = colour(SetKeyColours, "fill");
        drawn.plain = {};
        break;
    case DrawFrame:
    case DrawFrameBox:
        drawn.hollow = drawing.number("frame") % 2 == 1 && drawing.id() == DrawFrame
                           ? inside - (QMargins() + 1)
                           : QRect();
        break;
    case DefinePress: drawn.hollow = hasColour ? inside : QRect(); break; // The eDIP240 inverts it.
    case DrawRectangle: drawn.hollow = inside; break;
    case FillAreaWithPattern:
    case DrawPatternBox:
    case DrawPicture: drawn.isPatterned = true; break;
    default: break;
    }
}

} // namespace edip
