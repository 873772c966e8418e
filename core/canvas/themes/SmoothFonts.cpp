#include "canvas/themes/SmoothFonts.h"

#include "canvas/Restructure.h"
#include "canvas/themes/Colours.h"
#include "edit/AssetLines.h"
#include "insight/Lookup.h"
#include "language/Parser.h"

namespace edip {
namespace {

/// "Accent" for "AccentRgb", and "1A2B3C" for "$1A2B3C".
QString wordFor(const RgbSource &colour)
{
    return colour.source.endsWith(RgbSuffix, Qt::CaseInsensitive) ? colour.source.chopped(3)
                                                                  : rgbText(colour.rgb).sliced(1);
}

/// The line of a smooth font.
struct SmoothFontLine {
    ObjectKey key;
    const ObjectSource *source = nullptr;
    QString text;
    Statement statement;
    RgbSource ink;
    RgbSource background;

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

    /// Only the characters in quotation marks have to agree in letter case.
    bool hasShapeOf(const SmoothFontLine &other) const
    {
        return std::ranges::equal(
            shape(), other.shape(), [](const QString &one, const QString &two) {
                return one.contains('"') || one.contains('\'') ? one == two : isSameName(one, two);
            });
    }

    static constexpr std::size_t InkArgument = 3;
};

std::optional<RgbSource> fontColourIn(const SourceLines &lines, const SmoothFontLine &font,
                                      std::size_t argument)
{
    const Expression &expression = font.statement.arguments.at(argument);
    const QString source = font.text.mid(expression.range.start, expression.range.length());
    if (expression.kind == Expression::Kind::Number)
        return RgbSource{source, QRgb(expression.value)};
    const SourceNote *definition = lines.definitionOf(source, font.source->readAt);
    return definition ? std::optional(RgbSource{source, QRgb(definition->value)}) : std::nullopt;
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
    const std::optional<RgbSource> ink = fontColourIn(lines, font, SmoothFontLine::InkArgument);
    const std::optional<RgbSource> background =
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
        lines.definitionOf(constantOf(lines.build(), {ObjectKind::Font, font}));
    return definition
           && lines.statementAt(definition->location).annotation.mark == Mark::KeptWhileInUse;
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

/// Gives the object a font like `font` in these colours.
Result<Change> useFontVariant(const Scene &scene, const SceneObject &object,
                              const SmoothFontLine &font, const RgbSource &ink,
                              const RgbSource &background)
{
    const SourceLines &lines = scene.lines();
    const auto use = [](int number) {
        return [number](const Scene &now, const SceneObject &own) {
            return restyle(now, {&own}, fontSettingOf(now, own).value(), {{"font", number}});
        };
    };
    for (const auto &[key, source] : scene.build().fonts) {
        const std::optional<SmoothFontLine> other = smoothFontLine(lines, key.number);
        if (other && other->hasShapeOf(font) && isSameName(other->ink.source, ink.source)
            && areAlikeGrounds(scene.theme(), other->background, background))
            return use(key.number)(scene, object);
    }

    const SmoothFontLine base = smoothFontLine(lines, baseFontOf(lines, font.key.number)).value();
    const Result<int> number = freeObjectNumber(scene.build(), ObjectKind::Font);
    if (!number)
        return number.failure();
    const QString baseName = constantOf(scene.build(), base.key);
    const QString name = FreeNames(scene.build())
                             .take((baseName.isEmpty() ? "Font" : baseName)
                                   + (isSameName(background.source, base.background.source)
                                          ? wordFor(ink)
                                          : "On" + wordFor(background)));
    QStringList arguments = base.shape();
    arguments.insert(SmoothFontLine::InkArgument - 1, ink.source + ", " + background.source);
    const SourceLocation &place = base.source->definition;
    return Change{
        .edits = {TextEdit::insertAfter(
            place.file, place.line,
            withComment(name + " = " + QString::number(*number), commentFor(Mark::KeptWhileInUse))
                + "\nFont: " + name + ", " + arguments.join(", "))},
        .followUps = {{forObject(use(*number))}}};
}

/// A colour that the user has chosen stays while it can be read. On a ground that is the same in
/// every theme, the ink must be so too.
RgbSource inkOn(const Scene &scene, const SmoothFontLine &font, const RgbSource &ground)
{
    constexpr int LeastGap = 110;
    const SmoothFontLine base =
        smoothFontLine(scene.lines(), baseFontOf(scene.lines(), font.key.number)).value();
    const RgbSource white{rgbText(RGB_MASK), RGB_MASK};
    const RgbSource black{rgbText(0), 0};
    const auto gap = [&ground](const RgbSource &colour) {
        return std::abs(qGray(colour.rgb) - qGray(ground.rgb));
    };
    const bool isChosen = font.ink != base.ink && font.ink != base.background && font.ink != white
                          && font.ink != black;
    if (isChosen && gap(font.ink) >= LeastGap)
        return font.ink;
    if (followsTheme(scene.theme(), base.ink) && !followsTheme(scene.theme(), ground))
        return qGray(ground.rgb) < 140 ? white : black;
    return gap(base.ink) >= std::min(LeastGap, gap(base.background)) ? base.ink : base.background;
}

using FontEdit =
    std::function<Result<Change>(const Scene &, const SceneObject &, const SmoothFontLine &)>;

Change forSmoothFonts(const Objects &objects, const FontEdit &edit)
{
    return forEach(objects, [edit](const Scene &now, const SceneObject &own) {
        const std::optional<SmoothFontLine> font = smoothFontOf(now, own);
        return font ? edit(now, own, *font) : Change{};
    });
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
        if (other && other->hasShapeOf(*variant) && !isFontVariant(lines, key.number))
            return key.number;
    }
    return font;
}

Result<Change> setSmoothInk(const Objects &objects, int entry)
{
    if (entry == 0)
        return Failure{Tr::tr("a smooth font cannot be transparent")};
    return forSmoothFonts(
        objects, [entry](const Scene &now, const SceneObject &own, const SmoothFontLine &font) {
            return useFontVariant(now, own, font, rgbOfEntry(now, entry, font.source->readAt),
                                  font.background);
        });
}

Result<Change> fitFontsToBackground(const Scene & /*scene*/, const Objects &objects)
{
    return forSmoothFonts(
        objects, [](const Scene &now, const SceneObject &own, const SmoothFontLine &font) {
            const RgbSource ground = groundOf(now, own, font.source->readAt);
            return areAlikeGrounds(now.theme(), ground, font.background)
                       ? Change{}
                       : useFontVariant(now, own, font, inkOn(now, font, ground), ground);
        });
}

Result<Change> setFont(const Scene &scene, const Objects &objects, CommandId setting, int font)
{
    Result<Change> change = restyle(scene, objects, setting, {{"font", font}});
    for (const SceneObject *object : objects) {
        const std::optional<SmoothFontLine> old = smoothFontOf(scene, *object);
        if (!old || !isFontVariant(scene.lines(), old->key.number)
            || fontSettingOf(scene, *object) != setting)
            continue;
        const auto keepColours =
            [ink = old->ink, background = old->background](const Scene &now, const SceneObject &own,
                                                           const SmoothFontLine &chosen) {
                return useFontVariant(now, own, chosen, ink, background);
            };
        change = together(change, forSmoothFonts({object}, keepColours));
    }
    return change;
}

} // namespace edip
