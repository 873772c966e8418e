#include "compiler/widgets/WidgetKinds.h"
#include "compiler/widgets/Words.h"
#include "device/Bytes.h"
#include "device/Tr.h"

namespace edip {
namespace {

using enum CommandId;

constexpr QByteArrayView KeypadCodes = "0123456789.-";

/// The field, the limits and Cancel lie beside the keys, or on an upright screen above them.
struct KeypadLayout {
    explicit KeypadLayout(const WidgetKit &kit)
    {
        const int gap = kit.gap();
        const int finger = kit.fingerSize();
        const QRect room = inset(kit.roomForPopups(), kit.model.hasColour() ? gap : 1);
        const bool isUpright = room.height() > room.width();
        const int pitch = finger * 3 / 2;
        panel = centredIn(
            room, (isUpright ? QSize(5 * pitch, 8 * pitch) : QSize(8 * pitch, 4 * pitch + 2 * gap))
                      .boundedTo(room.size())
                      .expandedTo({kit.model.hasColour() ? 0 : room.width(), 0}));

        const QRect inside = inset(panel, gap + 2);
        const QRect rest = isUpright ? rowOf(inside, 0, 7, gap, 3) : columnOf(inside, 0, 9, gap, 4);
        keys = isUpright ? rowOf(inside, 3, 7, gap, 4) : columnOf(inside, 4, 9, gap, 5);
        const int rows = isUpright ? 3 : 4;
        field = rowOf(rest, 0, rows, gap);
        limits = rowOf(rest, 1, rows, gap, rows - 2);
        cancel = rowOf(rest, rows - 1, rows, gap);
        text = field
               - (kit.model.hasColour() ? QMargins(gap + 2, 2, gap + 2, 2) : QMargins(3, 1, 3, 1));
    }

    QRect panel;
    QRect keys;
    QRect field;
    QRect text;
    QRect limits;
    QRect cancel;
};

/// `point` is 0 for a value without decimals.
void writeKeypadKeys(WidgetWriter &writer, const KeypadLayout &layout, char point, bool hasSign)
{
    const int gap = writer.kit.gap();
    const auto cell = [&](int column, int row, int columns = 1, int rows = 1) {
        return rowOf(columnOf(layout.keys, column, 4, gap, columns), row, 4, gap, rows);
    };
    const auto typing = [&writer](char code) {
        return writer.reporting(WidgetKey::FirstCharacter, int(KeypadCodes.indexOf(code)));
    };

    writer.popup(layout.panel);
    writer.panel(layout.field, ColourRole::Background, ColourRole::Accent);
    for (char digit = '1'; digit <= '9'; ++digit)
        writer.key(cell((digit - '1') % 3, 2 - (digit - '1') / 3), typing(digit), {1, digit});
    writer.key(cell(hasSign ? 1 : 0, 3, 3 - int(hasSign) - int(point != 0)), typing('0'), "0");
    if (hasSign)
        writer.key(cell(0, 3), typing('-'), "+/-");
    if (point != 0)
        writer.key(cell(2, 3), typing('.'), {1, point});
    writer.iconKey(cell(3, 0), writer.reporting(WidgetKey::Backspace), Icon::Backspace);
    writer.iconKey(cell(3, 1, 1, 3), writer.reporting(WidgetKey::Enter), Icon::Tick, true);
    writer.iconKey(layout.cancel, writer.reporting(WidgetKey::Cancel), Icon::Cross);
}

/// The macro that says why a number is refused.
int addRefusal(WidgetKit &kit, const KeypadLayout &layout, bool isTooLow)
{
    return kit.macro(
        isTooLow ? "too low" : "too high", WidgetKit::MacroUse::ForHost, [&](int page) {
            const auto wordIn = [isTooLow](const KnownLanguage *language) {
                return isTooLow ? wordsOf(language).tooLow : wordsOf(language).tooHigh;
            };
            int font = kit.font(FontRole::Body);
            const QByteArray word = kit.codesOf(wordIn(kit.languages().at(page)), font, page)
                                        .value_or(wordIn(nullptr).toLatin1());
            if (kit.widthOf(word, font, page) > layout.text.width())
                font = kit.font(FontRole::Small);

            WidgetWriter writer(kit);
            const int ground = kit.colour(ColourRole::Background);
            writer.fill(layout.text, ground);
            writer.textStyle(font, kit.colour(ColourRole::Warning), ground, false);
            writer.text(layout.text, TextSide::Right, word);
            return writer.commands();
        });
}

} // namespace

QByteArray spelt(const WidgetKit &kit, int value, qint64 number, int decimals, int page)
{
    const ValueDefinition &definition = kit.source.symbols.values[value];
    const int own = definition.format.look.decimals;
    QByteArray digits = QByteArray::number(std::abs(number)).rightJustified(own + 1, '0');
    digits.chop(own - decimals);
    if (decimals > 0)
        digits.insert(digits.size() - decimals,
                      definition.lookOn(page, kit.languages().at(page)).decimalSign);
    return (number < 0 ? "-" : "") + digits;
}

QByteArray unitOf(const WidgetKit &kit, int value, int page)
{
    return kit.codesOf(kit.source.symbols.values[value].wordsOn(page).front(), page);
}

int addKeypad(WidgetKit &kit, int value)
{
    using enum ColourRole;
    const KeypadLayout layout(kit);
    if (layout.text.height() < kit.heightOf(kit.font(FontRole::Body))) {
        kit.failForRoom();
        return 0;
    }

    const ValueDefinition &definition = kit.source.symbols.values[value];
    const std::optional<Range> &limits = definition.format.limits;
    const int decimals = definition.format.look.decimals;
    const auto shown = [&](int number, int page) {
        return spelt(kit, value, number, decimals, page) + unitOf(kit, value, page);
    };

    // The title's font, if a number with a digit too many fits in it. Each within the limits must.
    const Range widest = limits.value_or(Range{-9'999'999, 0});
    const auto fitsIn = [&](FontRole role, const QByteArray &more) {
        const auto fitsOn = [&](int page) {
            return std::max(kit.widthOf(more + shown(widest.minimum, page), kit.font(role), page),
                            kit.widthOf(more + shown(widest.maximum, page), kit.font(role), page))
                   <= layout.text.width();
        };
        return kit.heightOf(kit.font(role)) <= layout.text.height()
               && std::ranges::all_of(kit.languages(), fitsOn, &PageLanguages::value_type::first);
    };
    const FontRole role = fitsIn(FontRole::Title, "0")            ? FontRole::Title
                          : !limits || fitsIn(FontRole::Body, "") ? FontRole::Body
                                                                  : FontRole::Small;
    if (limits && !fitsIn(role, ""))
        kit.fail(Tr::tr("the limits of '%1' are too wide for the keypad; give it a shorter unit")
                     .arg(definition.name));
    const int font = kit.font(role);

    const FieldPlan field{{KeypadCodes.toByteArray()},
                          {addRefusal(kit, layout, true), addRefusal(kit, layout, false)}};
    return addPopup(kit, "keypad" + bytesOf({value}), [&](WidgetWriter &writer, int page) {
        const char point =
            decimals > 0 ? definition.lookOn(page, kit.languages().at(page)).decimalSign : '\0';
        const bool hasSign = !limits || (limits->minimum < 0 && limits->maximum > 0);
        const int keys = kit.macro("keys" + bytesOf({point, hasSign}),
                                   WidgetKit::MacroUse::ForScreens, [&](int) {
                                       WidgetWriter own(kit);
                                       writeKeypadKeys(own, layout, point, hasSign);
                                       return own.commands();
                                   });
        writer.add(RunMacro, {keys});

        if (limits) {
            const int small = kit.font(FontRole::Small);
            writer.textStyle(small, kit.colour(Muted), kit.colour(Surface), false);
            QRect row(layout.text.left(), layout.limits.top(), layout.text.width(),
                      kit.heightOf(small) + kit.gap() / 2);
            for (const auto &[word, number] :
                 {std::pair("MAX", limits->maximum), {"MIN", limits->minimum}}) {
                writer.text(row, TextSide::Left, word);
                writer.text(row, TextSide::Right, shown(number, page));
                row.translate(0, row.height());
            }
        }
        writer.textStyle(font, kit.colour(Text), kit.colour(Background), true);
        writer.readOut(layout.text, value, TextSide::Right, field);
    });
}

} // namespace edip
