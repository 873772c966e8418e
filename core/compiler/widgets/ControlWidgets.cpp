// Steppers, entries, drop-downs and check boxes.

#include "compiler/widgets/WidgetKinds.h"
#include "device/Tr.h"

namespace edip {
namespace {

using enum CommandId;

/// Of a field: what its outline leaves free.
QMargins rimOf(const WidgetKit &kit)
{
    return kit.model.hasColour() ? QMargins(kit.gap() + 4, 3, kit.gap() + 4, 3)
                                 : QMargins(4, 2, 4, 2);
}

bool checkField(const WidgetKit &kit, const WidgetLine &line, int besides)
{
    const int height = kit.heightOf(line.font);
    return checkSize(kit, line.area().size(), QSize(height + besides, height).grownBy(rimOf(kit)));
}

void writeValue(WidgetWriter &writer, const WidgetLine &line, const QRect &field, TextSide side)
{
    writer.textStyle(line.font, line.ink, writer.kit.colour(ColourRole::Surface), true);
    const int spare = side == TextSide::Centre ? rimOf(writer.kit).left() - 4 : 0;
    writer.readOut((field - rimOf(writer.kit)).adjusted(-spare, 0, spare, 0), line.value(), side);
}

void writeField(WidgetWriter &writer, const WidgetLine &line, const QRect &field, TextSide side)
{
    const KeyCodes codes = writer.opening(addEditor(writer.kit, line.value()));
    writer.keyBeneath(
        field, ColourRole::Surface, [&] { writeValue(writer, line, field, side); },
        [&] {
            writer.add(DefineTouchKey, field, {codes.down, 0});
        });
}

/// The text of a key that opens the display's own menu. None if the model has no menus, or they
/// cannot show these names.
std::optional<QByteArray> menuTextFor(WidgetKit &kit, const WidgetLine &line)
{
    const Command *font = kit.theme().find(SetMenuFont);
    const ValueDefinition &value = kit.source.symbols.values[line.value()];
    if (!font || !font->spec->parameters.front().allows(font->number(0)))
        return std::nullopt;
    const int itemHeight =
        kit.heightOf(font->number(0)) + (kit.model.hasColour() ? 2 * kit.gap() : 2);
    const int height = int(value.format.names.size()) * itemHeight + 4;
    const QRect room = kit.roomForPopups();
    const bool fitsBelow = line.area().bottom() + height <= kit.screen().bottom();
    if (!fitsBelow && line.area().top() - height < room.top())
        return std::nullopt;

    const std::optional<QByteArray> items = kit.textForAllPages([&](int page) {
        QByteArrayList names;
        for (const CodedText &name : value.wordsOn(page))
            names.append(' ' + kit.codesOf(name, page) + "  ");
        return names.join('|');
    });
    return items ? std::optional((fitsBelow ? "UL|" : "OL|") + *items) : std::nullopt;
}

} // namespace

bool checkSize(const WidgetKit &kit, QSize size, QSize least)
{
    if (size.expandedTo(least) != size) {
        kit.fail(Tr::tr("this needs at least %1 by %2 pixels, but has %3 by %4")
                     .arg(least.width())
                     .arg(least.height())
                     .arg(size.width())
                     .arg(size.height()));
    }
    return size.expandedTo(least) == size;
}

void writeStepper(WidgetWriter &writer, const WidgetLine &line)
{
    WidgetKit &kit = writer.kit;
    const QRect area = line.area();
    const QByteArray sample =
        kit.codesOf(kit.source.symbols.values[line.value()].shownSample(0), 0);
    const int besideValue =
        (area.width() - kit.widthOf("00" + sample, line.font, 0)) / 2 - kit.gap();
    const int width = std::max(std::min({area.height(), area.width() / 4, besideValue}),
                               kit.fingerSize() * 2 / 3);
    const int step = line.statement.number("step");
    if (step <= 0)
        kit.fail(Tr::tr("expected a step above 0"));
    if (!checkField(kit, line, 2 * (width + kit.gap())))
        return;

    const auto stepping = [&](int amount) {
        const int code = kit.codeFor({kit.source.command(StepValue, {line.value(), amount}),
                                      writer.report(WidgetKey::Hold)});
        kit.widgets.stepperCodes.insert(code);
        return KeyCodes{code, writer.reporting(WidgetKey::Release).down};
    };
    const QRect minus(area.topLeft(), QSize(width, area.height()));
    writer.iconKey(minus, stepping(-step), Icon::Minus);
    writer.iconKey(minus.translated(area.width() - width, 0), stepping(step), Icon::Plus);
    writeField(writer, line, area.adjusted(width + kit.gap(), 0, -width - kit.gap(), 0),
               TextSide::Centre);
}

void writeEntry(WidgetWriter &writer, const WidgetLine &line)
{
    const bool isNumber =
        writer.kit.source.symbols.values[line.value()].format.kind == ValueKind::Number;
    if (checkField(writer.kit, line, 0))
        writeField(writer, line, line.area(), isNumber ? TextSide::Right : TextSide::Left);
}

void writeDropDown(WidgetWriter &writer, const WidgetLine &line)
{
    WidgetKit &kit = writer.kit;
    const QRect area = line.area();
    const int arrowWidth = kit.fingerSize() * 3 / 4;
    if (!checkField(kit, line, arrowWidth))
        return;

    const auto drawContents = [&] {
        const QRect arrow = area.adjusted(area.width() - arrowWidth - 2, 0, -2, 0);
        writeValue(writer, line, area.adjusted(0, 0, rimOf(kit).right() - arrowWidth - 2, 0),
                   TextSide::Left);
        writer.icon(Icon::Down, arrow, ColourRole::Text, ColourRole::Surface);
    };
    const auto defineKey = [&] {
        const std::optional<QByteArray> menu = menuTextFor(kit, line);
        if (!menu) {
            writer.add(DefineTouchKey, area,
                       {writer.opening(addNames(kit, line.value(), area)).down, 0});
            return;
        }
        QList<QList<Command>> items;
        while (items.size() < kit.source.symbols.values[line.value()].format.names.size())
            items.append({kit.source.command(SetValue, {line.value(), int(items.size())})});
        writer.useTheme(ShowMenu, {SetMenuSpacing});
        if (kit.model.hasColour())
            writer.set(SetMenuSpacing, {0, kit.gap()});
        else
            writer.set(SetMenuSpacing, {2});
        writer.add(DefineMenuKey, area, {0, 0, kit.menuCodesFor(items)}, *menu);
    };
    writer.keyBeneath(area, ColourRole::Surface, drawContents, defineKey);
}

/// The box is a switch of the display's own. A second key lets the text be tapped too.
void writeCheckBox(WidgetWriter &writer, const WidgetLine &line)
{
    WidgetKit &kit = writer.kit;
    const QRect area = line.area();
    const bool hasColour = kit.model.hasColour();
    const int side = hasColour ? kit.fingerSize() / 3 * 2 : 11;
    const int indent = side + kit.gap() + (hasColour ? 4 : 2);
    if (!checkSize(kit, area.size(), {indent + 1, std::max(side, kit.heightOf(line.font))}))
        return;

    const auto setting = [&](int number) {
        return kit.codeFor({kit.source.command(SetValue, {line.value(), number})});
    };
    const KeyCodes codes{setting(1), setting(0)};
    const QRect box(area.left(), area.top() + (area.height() - side) / 2, side, side);
    const QRect words = area.adjusted(indent, 0, 0, 0);
    writer.facelessKey(hasColour ? area : words.adjusted(-2, 0, 0, 0),
                       {kit.codeFor({kit.source.command(ToggleValue, {line.value()})})});
    writer.set(SetRadioGroup, {0});
    if (hasColour) {
        writer.set(SetKeyButton, {kit.checkBox(side), 0, 1, 1});
        writer.add(DefineButtonSwitch, {box.left(), box.top(), codes.down, codes.up});
    } else {
        writer.set(SetKeyFrame, {1});
        writer.add(DefineTouchSwitch, box, {codes.down, codes.up});
    }
    writer.add(BindSwitch, {codes.down, line.value(), 1});
    writer.textStyle(line.font, line.ink, kit.colour(ColourRole::Surface), false);
    if (!line.statement.data.isEmpty())
        writer.add(DrawWrappedText, words, {int(TextSide::Left)}, line.statement.data);
}

} // namespace edip
