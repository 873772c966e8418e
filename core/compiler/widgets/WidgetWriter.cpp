#include "compiler/widgets/WidgetWriter.h"

#include "device/ObjectTypes.h"

#include <algorithm>

namespace edip {

using enum CommandId;

QRect columnOf(const QRect &area, int index, int count, int gap, int span)
{
    const auto edge = [&](int cell) { return area.left() + cell * (area.width() + gap) / count; };
    return {QPoint(edge(index), area.top()), QPoint(edge(index + span) - gap - 1, area.bottom())};
}

QRect rowOf(const QRect &area, int index, int count, int gap, int span)
{
    const QRect turned = columnOf({area.top(), 0, area.height(), 1}, index, count, gap, span);
    return {area.left(), turned.left(), area.width(), turned.width()};
}

QRect centredIn(const QRect &area, QSize size)
{
    return {area.topLeft()
                + QPoint((area.width() - size.width()) / 2, (area.height() - size.height()) / 2),
            size};
}

QRect inset(const QRect &area, int margin)
{
    return area - (QMargins() + margin);
}

void WidgetWriter::add(CommandId id, std::initializer_list<int> numbers, const QByteArray &data)
{
    m_commands.append({kit.source.command(id, numbers, data)});
}

void WidgetWriter::add(CommandId id, const QRect &area, std::initializer_list<int> more,
                       const QByteArray &data)
{
    add(id, {area.left(), area.top(), area.right(), area.bottom()}, data);
    m_commands.back().command.numbers.append(more.begin(), qsizetype(more.size()));
}

void WidgetWriter::set(const Command &setting)
{
    if (const Command *now = m_now.find(setting.id()); now && *now == setting)
        return;
    m_now.apply(setting);
    m_changed.insert(setting.id());
    m_commands.append({setting});
}

void WidgetWriter::set(CommandId id, std::initializer_list<int> numbers)
{
    if (hasCommand(kit.model, id))
        set(kit.source.command(id, numbers));
}

void WidgetWriter::useTheme(CommandId drawing, std::initializer_list<CommandId> except)
{
    for (const CommandId style : stylesOf(kit.model, drawing)) {
        if (std::ranges::count(except, style) == 0)
            set(*kit.theme().find(style));
    }
}

void WidgetWriter::fill(const QRect &area, int colour)
{
    if (kit.model.hasColour())
        add(FillAreaWithColour, area, {colour});
    else
        add(colour == 0 ? ClearArea : FillArea, area);
}

void WidgetWriter::panel(const QRect &area, ColourRole inside, ColourRole outline)
{
    if (!kit.model.hasColour()) {
        constexpr int PlainFrame = 1;
        add(DrawFrameBox, area, {PlainFrame});
        return;
    }
    set(SetBorder, {kit.border(), 0});
    set(SetBorderColours, {kit.colour(outline), kit.colour(inside), kit.colour(inside)});
    add(DrawBorder, area);
}

void WidgetWriter::veil()
{
    if (kit.model.hasColour()) {
        set(SetPatternColours, {kit.colour(ColourRole::Background), 0});
        add(FillAreaWithPattern, kit.screen(), {kit.veil()});
    }
}

void WidgetWriter::popup(const QRect &area)
{
    veil();

    // A margin sets it off from what is around it, and without a veil a second line does.
    fill(inset(area, -std::max(kit.gap() / 2, 2)) & kit.screen(),
         kit.colour(ColourRole::Background));
    if (!kit.model.hasColour())
        panel(inset(area, -1) & kit.screen(), ColourRole::Surface, ColourRole::Muted);
    panel(area, ColourRole::Surface, ColourRole::Muted);
}

void WidgetWriter::textStyle(int font, int ink, int ground, bool isOpaque)
{
    constexpr int Set = 1; // Each mode is followed by its opposite.
    constexpr int Replace = 4;
    useTheme(DrawTextLeft, {SetTextFont, SetTextColours, SetTextMode, SetTextZoom, SetTextAngle});
    set(SetTextZoom, {1, 1});
    set(SetTextAngle, {0});
    set(SetTextFont, {kit.fontFor(font, ink, ground)});
    set(SetTextColours, {ink, isOpaque ? ground : 0});
    set(SetTextMode, {(isOpaque ? Replace : Set) + (ground == 0 ? 0 : 1)});
}

void WidgetWriter::text(const QRect &area, TextSide side, const QByteArray &text)
{
    const int y = std::max(area.top() + (area.height() - kit.heightOf(fontInForce()) + 1) / 2, 0);
    if (side == TextSide::Left)
        add(DrawTextLeft, {area.left(), y}, text);
    else if (side == TextSide::Right)
        add(DrawTextRight, {area.right(), y}, text);
    else
        add(DrawTextCentred, {area.left() + area.width() / 2, y}, text);
}

void WidgetWriter::readOut(const QRect &area, int value, TextSide side,
                           const std::optional<FieldPlan> &field)
{
    add(DrawReadOut, area, {value, int(side)},
        field ? QByteArray() : kit.codesOf(kit.source.symbols.values[value].shownSample(0), 0));
    m_commands.back().field = field;
}

void WidgetWriter::icon(Icon icon, const QRect &area, ColourRole ink, ColourRole ground)
{
    const int room = std::min(area.width(), area.height());
    if (kit.model.hasColour()) {
        const int side = std::clamp(room - 8, 6, kit.fingerSize() / 2) / 2 * 2;
        const QPoint corner = centredIn(area, {side, side}).topLeft();
        set(SetPictureZoom, {1, 1});
        set(SetPictureAngle, {0});
        set(SetPictureMirror, {0});
        useTheme(DrawPicture,
                 {SetPictureZoom, SetPictureAngle, SetPictureMirror, SetPictureColours});
        add(DrawPicture,
            {corner.x(), corner.y(), kit.picture(icon, side, kit.colour(ink), kit.colour(ground))});
        return;
    }

    set(SetLineThickness, {1, 1});
    set(SetLineMode, {1});
    for (const QLine &each : strokesOf(icon, std::clamp(room / 2 - 3, 2, 5))) {
        const QLine stroke = each.translated(area.center());
        add(DrawLine, {stroke.x1(), stroke.y1(), stroke.x2(), stroke.y2()});
    }
}

void WidgetWriter::key(const QRect &area, KeyCodes codes, const QByteArray &label, CommandId id)
{
    using enum ColourRole;
    useTheme(DefineTouchKey, {SetKeyBorder, SetKeyColours, SetLabelColours, SetLabelFont});
    set(SetLabelFont, {kit.font(FontRole::Body)});
    if (kit.model.hasColour()) {
        set(SetKeyBorder, {kit.border(), 0});
        set(SetKeyColours, {kit.colour(Line), kit.colour(Control), kit.colour(Control),
                            kit.colour(Accent), kit.colour(Accent), kit.colour(Selected)});
        set(SetLabelColours, {kit.colour(Text), kit.colour(Text)});
    }
    add(id, area, {codes.down, codes.up}, label.isEmpty() ? label : 'C' + label);
}

void WidgetWriter::iconKey(const QRect &area, KeyCodes codes, Icon shown, bool isMain)
{
    const ColourRole face = isMain ? ColourRole::Accent : ColourRole::Control;
    keyBeneath(
        area, face,
        [&] { icon(shown, area, isMain ? ColourRole::Surface : ColourRole::Text, face); },
        [&] {
            add(DefineTouchKey, area, {codes.down, codes.up});
        });
}

void WidgetWriter::facelessKey(const QRect &area, KeyCodes codes)
{
    set(SetKeyFrame, {0});
    set(SetKeyBorder, {0, 0});
    add(DefineTouchKey, area, {codes.down, codes.up});
}

/// The eDIP240 inverts a pressed key with all that is on it. The others draw it anew, so there the
/// key is only an outline around a panel.
void WidgetWriter::keyBeneath(const QRect &area, ColourRole inside,
                              const std::function<void()> &drawContents,
                              const std::function<void()> &defineKey)
{
    using enum ColourRole;
    if (!kit.model.hasColour()) {
        set(*kit.theme().find(SetKeyFrame));
        defineKey();
        drawContents();
        return;
    }

    const ColourRole outline = inside == Accent ? Accent : Line;
    const int pressed = kit.colour(inside == Accent ? Text : Accent);
    panel(area, inside, outline);
    drawContents();
    set(SetKeyBorder, {kit.border(), 0});
    set(SetKeyColours, {kit.colour(outline), kit.colour(inside), 0, pressed, pressed, 0});
    defineKey();
}

Command WidgetWriter::report(WidgetKey key, int offset) const
{
    return kit.source.report(ReplyKind::WidgetKey, int(key) + offset);
}

KeyCodes WidgetWriter::opening(int popup)
{
    return {kit.codeFor({kit.source.command(RunMacro, {popup})})};
}

QList<Command> WidgetWriter::restoring() const
{
    QList<Command> settings;
    for (const CommandId id : m_changed) {
        if (const Command *before = m_before.find(id); before && *before != *m_now.find(id))
            settings.append(*before);
    }
    return settings;
}

QList<Command> WidgetWriter::plainCommands() const
{
    QList<Command> plain;
    for (const MadeCommand &each : m_commands)
        plain.append(each.command);
    return plain;
}

} // namespace edip
