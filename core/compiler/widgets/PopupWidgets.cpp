// Questions, the names of a choice, and the banner.

#include "compiler/widgets/WidgetKinds.h"
#include "compiler/widgets/Words.h"
#include "device/Bytes.h"
#include "device/Tr.h"

#include <algorithm>

namespace edip {

using enum CommandId;

int addPopup(WidgetKit &kit, const QByteArray &name,
             const std::function<void(WidgetWriter &, int page)> &write)
{
    const int macro = kit.macro(name, WidgetKit::MacroUse::Screen, [&](int page) {
        WidgetWriter writer(kit);
        writer.add(DrawPopup, kit.roomForPopups());
        write(writer, page);
        return writer.commands();
    });
    kit.widgets.popups.insert(macro);
    return macro;
}

int addQuestion(WidgetKit &kit, const QByteArray &text, int code)
{
    using enum ColourRole;
    const PanelSource &source = kit.source;
    const int font = kit.font(FontRole::Body);
    const int margin = 2 * kit.gap() + 2;
    const int keyHeight = kit.fingerSize() + kit.gap();
    const QRect room = inset(kit.roomForPopups(), kit.gap());
    const QSize size(std::min(room.width(), 9 * kit.fingerSize() + 20),
                     3 * kit.heightOf(font) + keyHeight + 3 * margin);
    if (size.height() > room.height())
        kit.failForRoom();

    // Without its keys, the question cannot be answered twice.
    const QList<Command> agreeing = {source.command(DeleteTouchByCode, {0, 0}),
                                     source.report(ReplyKind::WidgetKey, int(WidgetKey::Cancel)),
                                     isOnAnyPage(source.sourceMap, ObjectKind::TouchMacro, code)
                                         ? source.command(RunTouchMacro, {code})
                                         : source.report(ReplyKind::Key, code)};

    return addPopup(kit, "question" + bytesOf({code}) + text, [&](WidgetWriter &writer, int page) {
        const QRect panel = centredIn(room, size);
        const QRect inside = inset(panel, margin);
        writer.popup(panel);
        writer.textStyle(font, kit.colour(Text), kit.colour(Surface), false);
        writer.add(DrawWrappedText, inside.adjusted(0, 0, 0, -keyHeight - margin),
                   {int(TextSide::Centre)}, text);

        const QRect keys = inside.adjusted(0, inside.height() - keyHeight, 0, 0);
        const WidgetWords words = wordsOf(kit.languages().at(page));
        writer.key(columnOf(keys, 0, 2, margin), writer.reporting(WidgetKey::Cancel),
                   kit.codesOf(words.no, font, page).value_or("No"));
        writer.key(columnOf(keys, 1, 2, margin), {kit.codeFor(agreeing)},
                   kit.codesOf(words.yes, font, page).value_or("Yes"));
    });
}

/// As a radio group, in as few columns as have room. A tap beside it closes it.
int addNames(WidgetKit &kit, int value, const QRect &field)
{
    const ValueDefinition &definition = kit.source.symbols.values[value];
    const int font = kit.font(FontRole::Body);
    const int gap = std::max(kit.gap() / 2, 1);
    int nameWidth = 0;
    for (const auto &[page, language] : kit.languages()) {
        for (const CodedText &name : definition.wordsOn(page))
            nameWidth = std::max(nameWidth, kit.widthOf(kit.codesOf(name, page), font, page));
    }

    const QRect room = inset(kit.roomForPopups(), 2);
    const auto count = int(definition.format.names.size());
    const int pitch = std::max(kit.fingerSize(), kit.heightOf(font) + 4) + gap;
    const int mostRows = std::max((room.height() - 3 * gap) / pitch, 1);
    const int columns = (count + mostRows - 1) / mostRows;
    const int rows = (count + columns - 1) / columns;
    QRect panel = centredIn(
        room, {std::max(columns * (nameWidth + 4 * kit.gap() + gap) + 3 * gap, field.width()),
               rows * pitch + 3 * gap});
    if (panel.width() > room.width() || panel.height() > room.height()
        || count + 2 > kit.model.maxTouchAreas) {
        kit.fail(Tr::tr("the names of '%1' do not fit on the screen; use a 'List:'")
                     .arg(definition.name));
        return 0;
    }
    if (!field.isNull()) {
        const bool fitsAbove = field.top() - gap - panel.height() >= room.top();
        const bool fitsBelow = field.bottom() + gap + panel.height() <= room.bottom();
        const int top =
            fitsBelow || !fitsAbove ? field.bottom() + 1 + gap : field.top() - gap - panel.height();
        panel.moveTo(std::clamp(field.left(), room.left(), room.right() + 1 - panel.width()),
                     std::clamp(top, room.top(), room.bottom() + 1 - panel.height()));
    }

    const QByteArray name = QString("names %1 %2 %3 %4")
                                .arg(value)
                                .arg(panel.x())
                                .arg(panel.y())
                                .arg(panel.width())
                                .toLatin1();
    return addPopup(kit, name, [&](WidgetWriter &writer, int page) {
        writer.popup(panel);
        if (!kit.model.invertsKeys) // Which would be the whole screen.
            writer.facelessKey(kit.screen(), writer.reporting(WidgetKey::Cancel));
        writer.set(SetRadioGroup, {1});
        const std::vector<CodedText> names = definition.wordsOn(page);
        for (int i = 0; i < count; ++i) {
            const int code = kit.codeFor(
                {kit.source.command(SetValue, {value, i}), writer.report(WidgetKey::Cancel)});
            QByteArray label = kit.codesOf(names.at(i), page);
            if (kit.model.hasColour()) // Where it is a mark only in a label.
                label.replace("\\~", "~").replace('~', "\\~");
            writer.key(
                rowOf(columnOf(inset(panel, 2 * gap), i / rows, columns, gap), i % rows, rows, gap),
                {code}, label, DefineTouchSwitch);
            writer.add(BindSwitch, {code, value, i});
        }
    });
}

int addEditor(WidgetKit &kit, int value)
{
    const ValueKind kind = kit.source.symbols.values[value].format.kind;
    return kind == ValueKind::Number ? addKeypad(kit, value)
           : kind == ValueKind::Text ? addKeyboard(kit, value)
                                     : addNames(kit, value, {});
}

void addBanner(WidgetKit &kit, const Command &banner, Preview &preview)
{
    using enum ColourRole;
    const QRect area = banner.area(0);
    const int value = banner.number("value");
    const ValueDefinition &definition = kit.source.symbols.values[value];
    const QMargins rim(2 * kit.gap(), 1, 2 * kit.gap(), 1);

    // The larger font, if each message is known to fit in it.
    const int large = kit.font(FontRole::Title);
    bool fits =
        definition.format.kind == ValueKind::Choice && kit.heightOf(large) <= (area - rim).height();
    for (const auto &[page, language] : kit.languages()) {
        for (const CodedText &name : definition.wordsOn(page))
            fits =
                fits && kit.widthOf(kit.codesOf(name, page), large, page) <= (area - rim).width();
    }
    const int font = fits ? large : kit.font(FontRole::Body);
    if (!checkSize(kit, area.size(),
                   QSize(4 * kit.heightOf(font), kit.heightOf(font)).grownBy(rim)))
        return;

    WidgetWriter writer(kit);
    writer.fill(area, kit.colour(Warning));
    writer.textStyle(font, kit.colour(Background), kit.colour(Warning), true);
    const QRect words = centredIn(area - rim, {(area - rim).width(), kit.heightOf(font)});
    preview = writer.plainCommands();
    writer.add(DrawReadOut, words, {value, int(TextSide::Centre)});

    kit.widgets.banner.value().macro = kit.macro("banner", WidgetKit::MacroUse::Screen,
                                                 [&writer](int) { return writer.commands(); });

    const QByteArray sample = kit.codesOf(definition.wordsOn(0).back(), 0);
    preview.append(writer.plainCommands().back());
    preview.back().data = sample.isEmpty() ? definition.baseName().toLatin1() : sample;
}

} // namespace edip
