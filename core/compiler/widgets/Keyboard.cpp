#include "compiler/widgets/WidgetKinds.h"
#include "compiler/widgets/Words.h"
#include "device/Bytes.h"
#include "device/Tr.h"

#include <algorithm>

namespace edip {
namespace {

using enum CommandId;

enum Layout { SmallLetters, Capitals, Signs, FurtherLetters };

/// Three rows of codes for each layout.
using KeyRows = QList<QByteArrayList>;

/// A font that lacks a letter of the language gets the English keyboard. Any other key that it
/// cannot show is left out.
KeyRows keyRowsOn(const WidgetKit &kit, int page)
{
    const int font = kit.font(FontRole::Body);
    QList<QStringList> layouts = keyboardOf(kit.languages().at(page));
    if (!kit.codesOf(layouts.front().join(""), font, page))
        layouts = keyboardOf(nullptr);

    KeyRows all;
    for (const QStringList &layout : std::as_const(layouts)) {
        QByteArrayList &rows = all.emplace_back();
        for (const QString &row : layout) {
            rows.emplace_back();
            for (const QChar each : row)
                rows.back() += kit.codesOf(QString(each), font, page).value_or("");
        }
    }
    if (all.size() > FurtherLetters && all.back().join().isEmpty())
        all.removeLast();
    return all;
}

/// The key beside the blank leads round the layouts. It bears the start of the next.
struct LayoutKey {
    LayoutKey(const KeyRows &layouts, int layout)
        : next(layout < Signs ? Signs : (layout + 1) % int(layouts.size()))
        , label(next == SmallLetters ? "abc" : layouts[next].front().left(3))
    {}

    int next;
    QByteArray label;
};

struct KeyboardLayout {
    explicit KeyboardLayout(const WidgetKit &kit)
        : gap(kit.model.hasColour() ? kit.gap() * 2 / 3 : 1)
        , panel(kit.roomForPopups())
    {
        panel.setTop(std::max(panel.top(), panel.bottom() - 8 * kit.fingerSize()));
        const QRect inside = inset(panel, kit.model.hasColour() ? gap : 0);
        const QRect first = rowOf(inside, 0, 5, gap);
        field = columnOf(first, 0, 22, gap, 19);
        cancel = columnOf(first, 19, 22, gap, 3);
        keys = rowOf(inside, 1, 5, gap, 4);
        text = field
               - (kit.model.hasColour() ? QMargins(kit.gap() + 4, 2, kit.gap() + 4, 2)
                                        : QMargins(3, 1, 3, 1));
    }

    int gap;
    QRect panel;
    QRect field;
    QRect text;
    QRect cancel;
    QRect keys;
};

/// A row is cut into half keys, so that a shorter one can lie in the middle.
void writeKeyboardKeys(WidgetWriter &writer, const KeyboardLayout &places, const KeyRows &layouts,
                       int layout)
{
    const QByteArrayList &rows = layouts[layout];
    const auto halves =
        int(2 * std::max({rows[0].size(), rows[1].size(), rows[2].size() + 2, qsizetype(10)}));
    const auto cell = [&](int row, int first, int count) {
        return columnOf(rowOf(places.keys, row, 4, places.gap), first, halves, places.gap, count);
    };

    writer.add(DeleteTouchByCode, {0, 0});
    writer.fill(places.keys, writer.kit.colour(ColourRole::Background));
    int index = 0;
    for (int row = 0; row < rows.size(); ++row) {
        int first = halves / 2 - int(rows[row].size());
        for (const char code : rows[row]) {
            writer.key(cell(row, first, 2), writer.reporting(WidgetKey::FirstCharacter, index++),
                       {1, code});
            first += 2;
        }
    }

    const int side = std::min(halves / 2 - int(rows[2].size()), 3);
    const LayoutKey other(layouts, layout);
    writer.key(cell(3, 0, 4), writer.reporting(WidgetKey::FirstLayout, other.next), other.label);
    writer.key(cell(3, 4, halves - 8), writer.reporting(WidgetKey::FirstCharacter, index), {});
    if (layout < Signs)
        writer.iconKey(cell(2, 0, side),
                       writer.reporting(WidgetKey::FirstLayout, Capitals - layout), Icon::Shift);
    writer.iconKey(cell(2, halves - side, side), writer.reporting(WidgetKey::Backspace),
                   Icon::Backspace);
    writer.iconKey(cell(3, halves - 4, 4), writer.reporting(WidgetKey::Enter), Icon::Tick, true);
    writer.iconKey(places.cancel, writer.reporting(WidgetKey::Cancel), Icon::Cross);
}

/// The host draws the layouts, since it has to know which is shown.
FieldPlan addLayouts(WidgetKit &kit, const KeyboardLayout &places, int page)
{
    FieldPlan field;
    for (const QByteArrayList &rows : keyRowsOn(kit, page)) {
        const auto layout = int(field.keys.size());
        field.keys.append(rows.join() + ' ');
        field.macros.at(layout) =
            kit.macro("layout" + bytesOf({layout}), WidgetKit::MacroUse::ForHost, [&](int own) {
                const KeyRows layouts = keyRowsOn(kit, own);
                WidgetWriter writer(kit);
                writeKeyboardKeys(writer, places, layouts, layout < layouts.size() ? layout : 0);
                return writer.commands();
            });
    }
    return field;
}

/// Its keys go to the host, which types them into the edit box. So the host has the text at any
/// time.
void writeOwnKeyboard(WidgetWriter &writer, const KeyboardLayout &places, int page)
{
    constexpr int Box = 15;
    constexpr int Shift = 5;
    const KeyRows layouts = keyRowsOn(writer.kit, page);
    writer.useTheme(DefineEditBoxLeft);
    writer.add(DefineEditBoxLeft, {Box, 0, places.field.left(), places.field.top(),
                                   places.field.right(), places.field.bottom()});
    writer.add(ActivateEditBox, {Box});
    writer.iconKey(places.cancel, writer.reporting(WidgetKey::Cancel), Icon::Cross);

    for (int layout = 0; layout < layouts.size(); ++layout) {
        const LayoutKey other(layouts, layout);
        const QByteArray next = '\\' + QByteArray::number(other.next + 1);
        QByteArrayList rows = layouts[layout];
        rows[2] = (layout < Signs ? "\\5" : "\\N") + rows[2] + "\\8";
        for (QByteArray &row : rows) {
            while (layout == FurtherLetters && row.size() - row.count('\\') < 10)
                row.insert(row.endsWith("\\8") ? row.size() - 2 : row.size(), "\\N");
        }
        rows.append(next + next + "      \\D\\D");
        writer.add(DefineKeyboard, {layout + 1}, rows.join('|'));
        writer.add(SetKeyboardLabel, {other.next + 1}, other.label);
    }
    for (const auto &[code, label] : {std::pair(Shift, "Aa"),
                                      {int(WidgetKey::Backspace), "Del"},
                                      {int(WidgetKey::Enter), "OK"}})
        writer.add(SetKeyboardLabel, {code}, label);
    writer.useTheme(ShowKeyboard);
    writer.add(PlaceKeyboard, places.keys, {places.gap});
    writer.add(ShowKeyboard, {1, 0});
}

} // namespace

int addKeyboard(WidgetKit &kit, int value)
{
    using enum ColourRole;
    const KeyboardLayout places(kit);
    const int font = kit.font(FontRole::Body);
    if (places.text.height() < kit.heightOf(font)) {
        kit.failForRoom();
        return 0;
    }

    const bool hasOwn = hasCommand(kit.model, ShowKeyboard);
    return addPopup(kit, "keyboard" + bytesOf({value}), [&](WidgetWriter &writer, int page) {
        writer.veil();
        writer.fill(places.panel, kit.colour(Background));
        if (!hasOwn)
            writer.panel(places.field, Surface, Accent);
        writer.textStyle(font, kit.colour(Text), kit.colour(hasOwn ? Background : Surface), true);
        writer.readOut(places.text, value, TextSide::Left,
                       hasOwn ? FieldPlan() : addLayouts(kit, places, page));
        if (hasOwn)
            writeOwnKeyboard(writer, places, page);
    });
}

} // namespace edip
