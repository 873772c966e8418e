#include "compiler/evaluation/Functions.h"

#include "compiler/report/Suggestion.h"
#include "device/Tr.h"
#include "formats/fonts/TerminalFont.h"
#include "formats/fonts/TextLayout.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>

namespace edip {
namespace {

/// A call whose arguments have been evaluated.
struct Call {
    Evaluator &evaluator;
    const Expression &expression;
    std::vector<qint64> numbers; ///< 0 in the place of the text.
    std::optional<CodedText> text;

    std::nullopt_t fail(std::size_t argument, const QString &message) const
    {
        evaluator.reporter().error(expression.operands[argument].range, message);
        return std::nullopt;
    }
};

using Value = std::optional<qint64>;
enum class Side { Width, Height };

Value average(const Call &call)
{
    return std::reduce(call.numbers.begin(), call.numbers.end()) / std::ssize(call.numbers);
}

Value modulo(const Call &call)
{
    if (call.numbers[1] == 0)
        return call.fail(1, Tr::tr("division by zero"));
    return call.numbers[0] % call.numbers[1];
}

Value random(const Call &call)
{
    Evaluator::RandomState &state = call.evaluator.random();
    qint64 low = std::min(call.numbers[0], call.numbers[1]);
    qint64 high = std::max(call.numbers[0], call.numbers[1]);
    if (call.numbers.size() == 3 && state.last) {
        const qint64 delta = std::abs(call.numbers[2]);
        const qint64 lowest = std::clamp(*state.last - delta, low, high);
        high = std::clamp(*state.last + delta, low, high);
        low = lowest;
    }
    state.last = static_cast<int>(low + qint64(state.generator()) % (high - low + 1));
    return state.last;
}

double radians(const Call &call)
{
    return double(call.numbers[0] % 3600) * std::numbers::pi / 1800;
}

Value scaled(const Call &call, double factor)
{
    // The nudge makes an exact half, such as sin 30° times 5, round the same way everywhere.
    return std::llround(factor * double(call.numbers[1]) * (1 + 1e-12));
}

Value tangent(const Call &call)
{
    if (std::abs(call.numbers[0] % 1800) == 900)
        return call.fail(0, Tr::tr("the tangent of a right angle has no value"));
    return scaled(call, std::tan(radians(call)));
}

int optionalPage(const Call &call, std::size_t argument)
{
    return argument < call.numbers.size() ? static_cast<int>(call.numbers[argument]) : 0;
}

/// Null after an error, which is the one of loading if the object was named before.
const ImageSet *storedImages(const Call &call, ObjectKind kind, std::size_t argument)
{
    const ObjectKey key{kind, static_cast<int>(call.numbers[argument]),
                        optionalPage(call, argument + 1)};
    const Definitions &definitions = call.evaluator.definitions();
    if (definitions.images.contains(key) || definitions.images.contains({kind, key.number}))
        return definitions.findImages(key);
    if (kind == ObjectKind::Font && key.number == 0)
        return &terminalFont(call.evaluator.model());
    call.fail(argument, Tr::tr("%1 is not defined before this line").arg(describe(key)));
    return nullptr;
}

Value extent(QSize size, Side side)
{
    return side == Side::Width ? size.width() : size.height();
}

template <ObjectKind Kind, Side Which>
Value imageExtent(const Call &call)
{
    const ImageSet *images = storedImages(call, Kind, 0);
    return images ? extent(images->size(), Which) : std::nullopt;
}

/// The settings that STRING_P packs into one number, from its lowest bits up.
struct TextSetting {
    Range range;
    int shift;
};
constexpr std::array<TextSetting, 6> TextSettings = {{{{1, 8}, 0},      // zoom x
                                                      {{1, 8}, 3},      // zoom y
                                                      {{0, 15}, 6},     // added width
                                                      {{0, 15}, 10},    // added height, or line gap
                                                      {{0, 255}, 14},   // width of a space
                                                      {{0, 255}, 22}}}; // string code

Value packTextSettings(const Call &call)
{
    qint64 packed = 0;
    for (std::size_t i = 0; i < call.numbers.size(); ++i) {
        // The eDIP240's form with three arguments has no added width.
        const TextSetting &setting = TextSettings[call.numbers.size() == 3 && i == 2 ? 3 : i];
        if (!setting.range.contains(call.numbers[i]))
            return call.fail(
                i, Tr::tr("expected %1..%2").arg(setting.range.minimum).arg(setting.range.maximum));
        packed |= (call.numbers[i] - setting.range.minimum) << setting.shift;
    }
    return packed;
}

template <Side Which>
Value textExtent(const Call &call)
{
    const auto setting = [&call](std::size_t index) {
        const Range range = TextSettings[index].range;
        return range.minimum
               + int(call.numbers[1] >> TextSettings[index].shift
                     & (range.maximum - range.minimum));
    };
    const Definitions &definitions = call.evaluator.definitions();
    const int page = optionalPage(call, 3);
    const auto findString = [&definitions, page](int number) {
        return findOnPage(definitions.strings, {ObjectKind::String, number, page});
    };
    const auto stringNumber = static_cast<int>(call.numbers[0]);
    const CodedText *written = call.text ? &*call.text : findString(stringNumber);
    if (!written) {
        return call.fail(0, Tr::tr("%1 is not defined before this line")
                                .arg(describe({ObjectKind::String, stringNumber, page})));
    }
    const Font *font = storedImages(call, ObjectKind::Font, 2);
    if (!font)
        return std::nullopt;

    const QSize zoom(setting(0), setting(1));
    const TextMetrics metrics =
        call.evaluator.model().dialect == Dialect::Edip240
            ? TextMetrics{.zoom = zoom, .lineGap = setting(3), .hasFlashMarks = true}
            : TextMetrics{
                .zoom = zoom, .padding = {setting(2), setting(3)}, .spaceWidth = setting(4)};
    const CodedText text = withStrings(*written, setting(5), findString);
    const auto *sampler = findOnPage(definitions.samplers,
                                     {ObjectKind::Font, static_cast<int>(call.numbers[2]), page});
    if (!sampler || !*sampler)
        return extent(layOutText(codesOf(text), *font, metrics).size, Which);
    const TextSample sample = (*sampler)(text);
    return extent(layOutText(sample.codes, sample.font, sample.height, metrics).size, Which);
}

struct Function {
    QStringView name;
    Range argumentCount;
    Value (*compute)(const Call &);
    bool mayStartWithText = false;
};

constexpr Range OneOrMore{1, std::numeric_limits<int>::max()};

constexpr auto Functions = std::to_array<Function>({
    {u"LO", {1, 1}, [](const Call &c) -> Value { return c.numbers[0] & 0xFF; }},
    {u"HI", {1, 1}, [](const Call &c) -> Value { return c.numbers[0] >> 8 & 0xFF; }},
    {u"MIN", OneOrMore, [](const Call &c) -> Value { return std::ranges::min(c.numbers); }},
    {u"MAX", OneOrMore, [](const Call &c) -> Value { return std::ranges::max(c.numbers); }},
    {u"AVG", OneOrMore, average},
    {u"MOD", {2, 2}, modulo},
    {u"RANDOM", {2, 3}, random},
    {u"SIN", {2, 2}, [](const Call &c) { return scaled(c, std::sin(radians(c))); }},
    {u"COS", {2, 2}, [](const Call &c) { return scaled(c, std::cos(radians(c))); }},
    {u"TAN", {2, 2}, tangent},
    {u"PICTURE_W", {1, 2}, imageExtent<ObjectKind::Picture, Side::Width>},
    {u"PICTURE_H", {1, 2}, imageExtent<ObjectKind::Picture, Side::Height>},
    {u"BUTTON_W", {1, 2}, imageExtent<ObjectKind::Button, Side::Width>},
    {u"BUTTON_H", {1, 2}, imageExtent<ObjectKind::Button, Side::Height>},
    {u"ANIMATION_W", {1, 2}, imageExtent<ObjectKind::Animation, Side::Width>},
    {u"ANIMATION_H", {1, 2}, imageExtent<ObjectKind::Animation, Side::Height>},
    {u"INSTRUMENT_W", {1, 2}, imageExtent<ObjectKind::Instrument, Side::Width>},
    {u"INSTRUMENT_H", {1, 2}, imageExtent<ObjectKind::Instrument, Side::Height>},
    {u"STRING_P", {3, 6}, packTextSettings},
    {u"STRING_W", {3, 4}, textExtent<Side::Width>, true},
    {u"STRING_H", {3, 4}, textExtent<Side::Height>, true},
});

struct StringFunction {
    QStringView name;
    int base;
    Range argumentCount{2, 2};
};

constexpr auto StringFunctions =
    std::to_array<StringFunction>({{u"STR", 10}, {u"HEXSTR", 16}, {u"BINSTR", 2}});

QString countText(Range count)
{
    if (count.maximum == OneOrMore.maximum)
        return Tr::tr("at least %1").arg(count.minimum);
    return count.minimum == count.maximum
               ? QString::number(count.minimum)
               : Tr::tr("%1 to %2").arg(count.minimum).arg(count.maximum);
}

/// Null after reporting an unknown name or a wrong number of arguments.
template <typename Entry, std::size_t Size>
Q_NEVER_INLINE const Entry *resolve(const std::array<Entry, Size> &table, const Expression &call,
                                    Reporter &reporter)
{
    QStringList names;
    for (const Entry &entry : table) {
        names.append(entry.name.toString());
        if (entry.name.compare(call.text, Qt::CaseInsensitive) != 0)
            continue;
        if (entry.argumentCount.contains(std::ssize(call.operands)))
            return &entry;
        reporter.error(call.range, Tr::tr("%1 has %n arguments here; expected %2", nullptr,
                                          int(call.operands.size()))
                                       .arg(names.back())
                                       .arg(countText(entry.argumentCount)));
        return nullptr;
    }
    reporter.error(call.range, withSuggestion(Tr::tr("there is no function '%1'").arg(call.text),
                                              call.text, names));
    return nullptr;
}

/// Negative `digits` fill up with blanks, and not with zeros.
Q_NEVER_INLINE QByteArray spellNumber(int value, int base, int digits)
{
    const QByteArray sign = value < 0 ? "-" : "";
    const QByteArray text = QByteArray::number(std::abs(qint64(value)), base).toUpper();
    if (digits < 0)
        return (sign + text).rightJustified(-digits, ' ');
    return sign + text.rightJustified(digits - sign.size(), '0');
}

} // namespace

// Calls nest by recursion, so what takes much stack is in functions that are not inlined.

std::optional<int> callFunction(Evaluator &evaluator, const Expression &call)
{
    const Function *function = resolve(Functions, call, evaluator.reporter());
    if (!function)
        return std::nullopt;

    Call evaluated{evaluator, call};
    bool isComplete = true;
    for (const Expression &argument : call.operands) {
        std::optional<int> number = 0;
        if (function->mayStartWithText && evaluated.numbers.empty()
            && Evaluator::isText(argument)) {
            evaluated.text = evaluator.text({&argument, 1});
            isComplete = evaluated.text.has_value();
        } else {
            number = evaluator.number(argument);
        }
        isComplete = isComplete && number;
        evaluated.numbers.push_back(number.value_or(0));
    }
    const Value result = isComplete ? function->compute(evaluated) : std::nullopt;
    return result ? evaluator.narrowed(*result, call.range) : std::nullopt;
}

std::optional<QByteArray> callStringFunction(Evaluator &evaluator, const Expression &call)
{
    const StringFunction *function = resolve(StringFunctions, call, evaluator.reporter());
    if (!function)
        return std::nullopt;
    const std::optional<int> value = evaluator.number(call.operands[0]);
    const std::optional<int> digits = evaluator.numberIn(
        {-255, 255}, call.operands[1], [] { return Tr::tr("the number of digits"); });
    if (!value || !digits)
        return std::nullopt;
    return spellNumber(*value, function->base, *digits);
}

QStringList functionNames()
{
    QStringList names;
    for (const Function &function : Functions)
        names.append(function.name.toString());
    return names;
}

} // namespace edip
