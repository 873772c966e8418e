#include "canvas/themes/SmoothFonts.h"

#include "canvas/Declarations.h"
#include "canvas/Restructure.h"
#include "canvas/themes/Colours.h"
#include "canvas/themes/Themes.h"
#include "insight/AssetLines.h"
#include "insight/Choices.h"
#include "insight/Lookup.h"
#include "language/Parser.h"

namespace edip {
namespace {

/// A colour, and how a font's line spells it.
struct FontColour {
    QString source;
    QRgb rgb = 0;

    /// "Accent" for "AccentRgb", and "1A2B3C" for "$1A2B3C".
    QString word() const
    {
        return source.endsWith("Rgb") ? source.chopped(3) : rgbText(rgb).sliced(1);
    }
};

/// The line of a smooth font.
struct SmoothFontLine {
    ObjectKey key;
    const ObjectSource *source = nullptr;
    QString text;
    Statement statement;
    FontColour ink;
    FontColour background;

    /// Without its number and its colours, which leaves what variants share.
    QStringList shape() const
    {
        QStringList parts;
        for (std::size_t i = 1; i < statement.arguments.size(); ++i) {
            if (const TextRange range = statement.arguments[i].range;
                i != InkArgument && i != InkArgument + 1)
                parts.append(text.mid(range.start, range.length()));
        }
        return parts;
    }

    static constexpr std::size_t InkArgument = 3;
};

std::optional<FontColour> fontColourIn(const SourceLines &lines, const SmoothFontLine &font,
                                       std::size_t argument)
{
    const Expression &expression = font.statement.arguments.at(argument);
    const QString source = font.text.mid(expression.range.start, expression.range.length());
    if (expression.kind == Expression::Kind::Number)
        return FontColour{source, QRgb(expression.value)};
    const SourceNote *definition =
        lines.definitionAt({SourceNote::Kind::Use, {}, source}, font.source->notesBefore);
    return definition ? std::optional(FontColour{source, QRgb(definition->value)}) : std::nullopt;
}

std::optional<SmoothFontLine> smoothFontLine(const SourceLines &lines, int number)
{
    const auto found = lines.build().sourceMap.find({ObjectKind::Font, number});
    if (found == lines.build().sourceMap.end() || !lines.canInsertAt(found->second.definition))
        return std::nullopt;
    SmoothFontLine font{found->first, &found->second,
                        lines.lineOf(found->second.definition).toString()};
    font.statement = parseLine(font.text);
    if (font.statement.name.compare("Font", Qt::CaseInsensitive) != 0
        || font.statement.arguments.size() < SmoothFontLine::InkArgument + 2)
        return std::nullopt;
    const std::optional<FontColour> ink = fontColourIn(lines, font, SmoothFontLine::InkArgument);
    const std::optional<FontColour> background =
        fontColourIn(lines, font, SmoothFontLine::InkArgument + 1);
    if (!ink || !background)
        return std::nullopt;
    font.ink = *ink;
    font.background = *background;
    return font;
}

bool isFontVariant(const SourceLines &lines, int font)
{
    const SourceNote *definition =
        definitionNamed(lines, constantOf(lines.build(), {ObjectKind::Font, font}));
    return definition && lines.lineOf(definition->location).endsWith(WhileInUse);
}

/// The step of the object that draws in a font, and the setting for that.
std::optional<std::pair<int, CommandId>> letteringOf(const Scene &scene, const SceneObject &object)
{
    for (const int step : object.steps) {
        for (const CommandId style : stylesOf(scene.model(), scene.steps()[step].command().id())) {
            const Command &setting = scene.settingBefore(step, style);
            if (setting.numbers.size() == 1
                && setting.spec->parameters[0].object == ObjectKind::Font)
                return std::pair(step, style);
        }
    }
    return std::nullopt;
}

std::optional<SmoothFontLine> smoothFontOf(const Scene &scene, const SceneObject &object)
{
    const auto lettering = letteringOf(scene, object);
    return lettering ? smoothFontLine(
               scene.lines(), scene.settingBefore(lettering->first, lettering->second).number(0))
                     : std::nullopt;
}

int brightnessGap(QRgb one, QRgb other)
{
    return std::abs(qGray(one) - qGray(other));
}

/// Up to here, nobody sees which of two backgrounds a font was made for.
constexpr int HarmlessBrightnessGap = 56;

FontColour fontColourOf(const Scene &scene, const SmoothFontLine &font, int entry)
{
    return {rgbSource(scene.lines(), entry, font.source->notesBefore),
            paletteColour(scene.build(), entry).value_or(0)};
}

/// Gives the selected object of this rank a font like `font` in these colours.
Result<Change> useFontVariant(const Scene &scene, const Objects &objects, std::size_t rank,
                              const SmoothFontLine &font, const FontColour &ink,
                              const FontColour &background)
{
    const SourceLines &lines = scene.lines();
    const auto use = [rank](int number) {
        return [rank, number](const Scene &now, const Objects &selected) {
            return keepingSelection(restyle(now, {selected.at(rank)},
                                            fontSettingOf(now, *selected.at(rank)).value(), 0,
                                            number));
        };
    };
    for (const auto &[key, source] : scene.build().fonts) {
        const std::optional<SmoothFontLine> other = smoothFontLine(lines, key.number);
        if (other && other->shape() == font.shape() && other->ink.source == ink.source
            && brightnessGap(other->background.rgb, background.rgb) <= HarmlessBrightnessGap)
            return use(key.number)(scene, objects);
    }

    const SmoothFontLine base = smoothFontLine(lines, baseFontOf(lines, font.key.number)).value();
    const Result<int> number = freeObjectNumber(scene.build(), ObjectKind::Font);
    if (!number)
        return number.failure();
    const QString baseName = constantOf(scene.build(), base.key);
    const QString name = freeName(scene.build(), (baseName.isEmpty() ? "Font" : baseName)
                                                     + (background.source == base.background.source
                                                            ? ink.word()
                                                            : "On" + background.word()));
    QStringList arguments = base.shape();
    arguments.insert(SmoothFontLine::InkArgument - 1, ink.source + ", " + background.source);
    const SourceLocation &place = base.source->definition;
    return Change{.edits = {TextEdit::insertAfter(
                      place.file, place.line,
                      withComment(name + " = " + QString::number(*number), WhileInUse)
                          + "\nFont: " + name + ", " + arguments.join(", "))},
                  .sequels = {use(*number)}};
}

using FontEdit = std::function<Result<Change>(const Scene &, const Objects &, std::size_t,
                                              const SmoothFontLine &)>;

/// One after the other, since each may add a font that the next can use.
Change forSmoothFonts(const Scene &scene, const Objects &objects, const FontEdit &edit)
{
    Change change;
    for (std::size_t rank = 0; rank < objects.size(); ++rank) {
        if (!smoothFontOf(scene, *objects[rank]))
            continue;
        change.sequels.emplace_back([rank, edit](const Scene &now, const Objects &selected) {
            return edit(now, selected, rank, smoothFontOf(now, *selected.at(rank)).value());
        });
    }
    if (!change.sequels.empty())
        change.sequels.emplace_back(dropUnused);
    return change;
}

} // namespace

std::optional<CommandId> fontSettingOf(const Scene &scene, const SceneObject &object)
{
    const auto lettering = letteringOf(scene, object);
    return lettering ? std::optional(lettering->second) : std::nullopt;
}

std::optional<int> smoothInkOf(const Scene &scene, const SceneObject &object)
{
    const std::optional<SmoothFontLine> font = smoothFontOf(scene, object);
    return font ? std::optional(entryOfColour(scene.build(), font->ink.source, font->ink.rgb))
                : std::nullopt;
}

int baseFontOf(const SourceLines &lines, int font)
{
    const std::optional<SmoothFontLine> variant =
        isFontVariant(lines, font) ? smoothFontLine(lines, font) : std::nullopt;
    if (!variant)
        return font;
    for (const auto &[key, source] : lines.build().fonts) {
        const std::optional<SmoothFontLine> other = smoothFontLine(lines, key.number);
        if (other && other->shape() == variant->shape() && !isFontVariant(lines, key.number))
            return key.number;
    }
    return font;
}

Result<Change> setSmoothInk(const Scene &scene, const Objects &objects, int entry)
{
    if (entry == 0)
        return Failure{Tr::tr("a smooth font cannot be transparent")};
    return forSmoothFonts(scene, objects,
                          [entry](const Scene &now, const Objects &selected, std::size_t rank,
                                  const SmoothFontLine &font) {
                              return useFontVariant(now, selected, rank, font,
                                                    fontColourOf(now, font, entry),
                                                    font.background);
                          });
}

Result<Change> fitFontsToBackground(const Scene &scene, const Objects &objects)
{
    return forSmoothFonts(
        scene, objects,
        [](const Scene &now, const Objects &selected, std::size_t rank,
           const SmoothFontLine &font) -> Result<Change> {
            const SceneObject &object = *selected.at(rank);
            const FontColour behind = fontColourOf(
                now, font,
                fillOf(now, object)
                    .value_or(colourBehind(now, object.bounds.center(), object.mainStep)));
            if (brightnessGap(behind.rgb, font.background.rgb) <= HarmlessBrightnessGap)
                return Change{};

            // Where its ink would be hard to read, the better of the base font's two colours is.
            constexpr int LeastGap = 110;
            const SmoothFontLine base =
                smoothFontLine(now.lines(), baseFontOf(now.lines(), font.key.number)).value();
            const auto gap = [&behind](const FontColour &colour) {
                return brightnessGap(colour.rgb, behind.rgb);
            };
            const FontColour ink = gap(font.ink) >= LeastGap
                                       ? font.ink
                                       : std::ranges::max({base.ink, base.background}, {}, gap);
            return useFontVariant(now, selected, rank, font, ink, behind);
        });
}

Result<Change> setFont(const Scene &scene, const Objects &objects, CommandId setting, int font)
{
    Result<Change> change = keepingSelection(restyle(scene, objects, setting, 0, font));
    for (std::size_t rank = 0; rank < objects.size(); ++rank) {
        const std::optional<SmoothFontLine> old = smoothFontOf(scene, *objects[rank]);
        if (!old || !isFontVariant(scene.lines(), old->key.number)
            || fontSettingOf(scene, *objects[rank]) != setting)
            continue;
        change = andThen(
            std::move(change),
            [rank, ink = old->ink, background = old->background](
                const Scene &now, const Objects &selected) -> Result<Change> {
                const std::optional<SmoothFontLine> chosen = smoothFontOf(now, *selected.at(rank));
                return chosen ? useFontVariant(now, selected, rank, *chosen, ink, background)
                              : Change{};
            });
    }
    return andThen(std::move(change), dropUnused);
}

} // namespace edip
