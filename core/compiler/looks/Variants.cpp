// The part of Drawings that works out how a line looks in each state, and on each ground.

#include "compiler/looks/Drawings.h"
#include "device/ObjectTypes.h"
#include "device/Tr.h"

namespace edip {
namespace {

/// Returns false if the conditions can then never hold together.
bool addConditions(QList<Condition> &conditions, const QList<Condition> &more)
{
    for (const Condition &added : more) {
        const auto excludes = [&added](const Condition &own) {
            const bool areApart = own.numbers.maximum < added.numbers.minimum
                                  || added.numbers.maximum < own.numbers.minimum;
            return own == added.negated()
                   || (own.value == added.value && !own.isNegated && !added.isNegated && areApart);
        };
        if (std::ranges::any_of(conditions, excludes))
            return false;
        if (!conditions.contains(added))
            conditions.append(added);
    }
    return true;
}

/// Each variant in each of some cases, which exclude each other and leave nothing out.
QList<Variant> inEachCase(const QList<Variant> &variants, const QList<QList<Condition>> &cases,
                          const std::function<void(Variant &, qsizetype)> &alter)
{
    QList<Variant> all;
    for (const Variant &variant : variants) {
        QList<Variant> own;
        for (qsizetype i = 0; i < cases.size(); ++i) {
            if (Variant each = variant; addConditions(each.conditions, cases[i]))
                alter(own.emplace_back(each), i);
        }
        const bool areAlike = std::ranges::all_of(own, [&own](const Variant &each) {
            return each.styles == own.front().styles && each.commands == own.front().commands;
        });
        if (areAlike && !own.isEmpty()) {
            own.resize(1);
            own.front().conditions = variant.conditions;
        }
        all += own;
    }
    return all;
}

} // namespace

/// Gives the variant a copy of its font, picture or button, if `choose` has colours for that.
void Drawings::recolour(Variant &variant,
                        const std::function<std::optional<Blend>(const Blend *)> &choose)
{
    using enum CommandId;
    const auto replace = [&](ObjectKind kind, int original, const std::function<int &()> &number) {
        const ImageSet *images = m_source.definitions.findImages({kind, original});
        const std::optional<Blend> wanted = images && images->depth > 1
                                                ? choose(m_kit.colours.blendOf({kind, original}))
                                                : std::nullopt;
        if (!wanted)
            return;
        const Result<int> copy = m_kit.colours.copyOf({kind, original}, *wanted);
        copy ? void(number() = *copy) : fail(copy.message());
    };
    const auto replaceSetting = [&](ObjectKind kind, CommandId id) {
        replace(kind, settings().find(id)->number(0),
                [&]() -> int & { return variant.restyle(settings(), id).numbers[0]; });
    };
    Command &drawing = variant.commands.back();
    if (drawsText(drawing.id()))
        replaceSetting(ObjectKind::Font, SetTextFont);
    if ((definesLabelledKey(drawing.id()) || drawing.id() == DefineMenuKey)
        && !drawing.data.isEmpty())
        replaceSetting(ObjectKind::Font, SetLabelFont);
    if (drawing.id() == DefineButtonKey || drawing.id() == DefineButtonSwitch)
        replaceSetting(ObjectKind::Button, SetKeyButton);
    if (drawing.id() == DrawPicture) {
        variant.picture = variant.picture.value_or(drawing.number("picture"));
        replace(ObjectKind::Picture, *variant.picture,
                [&]() -> int & { return drawing.numbers.back(); });
    }
}

void Drawings::colour(Variant &variant, int entry)
{
    using enum CommandId;
    Command &drawing = variant.commands.back();
    const auto fill = [&](CommandId id) {
        Command &colours = variant.restyle(settings(), id);
        const int old = colours.number("fill");
        for (int i = 0; i < 3; ++i) // The lines that are not meant to be seen go along.
            colours.numbers[i] =
                colours.number(i) == old || command().id() == DrawLamp ? entry : colours.number(i);
        variant.fill = entry;
    };
    const auto ink = [&](CommandId id) { variant.restyle(settings(), id).numbers[0] = entry; };
    if (drawing.id() == DrawPatternBox || drawing.id() == FillAreaWithColour) {
        drawing.numbers.back() = entry;
        variant.fill = drawing.id() == FillAreaWithColour ? entry : 0;
    } else if (drawing.id() == DrawBorder) {
        fill(SetBorderColours);
    } else if (definesLabelledKey(drawing.id())) {
        fill(SetKeyColours);
        fitTo(variant, entry, entry);
    } else if (drawsText(drawing.id()) || drawing.id() == DrawPicture) {
        ink(drawing.id() == DrawPicture ? SetPictureColours : SetTextColours);
        variant.ink = entry;
        recolour(variant, [&](const Blend *own) {
            const QRgb wanted = m_kit.colours.rgbOf(entry);
            if (!own)
                fail(Tr::tr("this has colours of its own; only what has an ink and a background in "
                            "its line can get another"));
            else if (entry == 0)
                fail(Tr::tr("a smooth text or an icon cannot be transparent; use 'HideIf:'"));
            return own && own->ink != wanted ? std::optional(Blend{wanted, own->background})
                                             : std::nullopt;
        });
    } else {
        ink(typeStartedBy(drawing.id()) == ObjectType::Bargraph ? SetBargraphColours
                                                                : SetLineColours);
    }
}

void Drawings::grey(Variant &variant)
{
    using enum CommandId;
    const CommandId id = variant.commands.back().id();
    const Recolouring &colours = m_kit.colours;
    if (id == TouchBargraph || id == TouchInstrument || id == TouchEditBox || id == ShowKeyboard) {
        variant.commands.clear();
        return;
    }
    if (command().id() == DrawLamp || (command().id() == DefinePress && m_source.model.hasColour()))
        return;
    const bool isKey = downCodeArgument(variant.commands.back()).has_value();
    if (!m_source.model.hasColour()) {
        constexpr int SparseDots = 2;
        const QRect area = extentOf(variant.commands.back());
        if (isKey)
            variant.commands.append(
                m_source.command(FillAreaWithPattern, {area.left(), area.top(), area.right(),
                                                       area.bottom(), SparseDots}));
        return;
    }

    const int face = colours.entryOf(ColourRole::Control);
    const int muted = colours.entryOf(ColourRole::Muted);
    const Drawn *below = groundAt(extentOf(variant.commands.back()).center(), m_all.size());
    int ground = below ? below->variants.back().fill : 0;
    if (id == DrawBorder || id == DefineTouchKey || id == DefineTouchSwitch
        || id == DefineMenuKey) {
        Command &own = variant.restyle(settings(), isKey ? SetKeyColours : SetBorderColours);
        // A switch still shows by its outline that it is on.
        const std::array greys = {
            colours.entryOf(ColourRole::Line), face, face, muted, muted, face};
        for (int i = 0; i < own.numbers.size(); ++i)
            own.numbers[i] = own.number(i) == 0 ? 0 : greys.at(i);
        variant.fill = own.number("fill");
        ground = variant.fill == 0 ? ground : face;
    }
    if (isKey)
        variant.restyle(settings(), SetLabelColours).numbers = {muted, muted};
    if (drawsText(id))
        variant.restyle(settings(), SetTextColours).numbers[0] = muted;
    if (id == DrawPicture)
        variant.restyle(settings(), SetPictureColours).numbers[0] = muted;
    if (typeStartedBy(id) == ObjectType::Bargraph)
        variant.restyle(settings(), SetBargraphColours).numbers[0] = muted;

    constexpr int GreyShare = 150;
    const QRgb background = colours.rgbOf(ground == 0 ? face : ground);
    recolour(variant, [&](const Blend *) {
        return Blend{mixed({colours.rgbOf(muted), background}, GreyShare), background};
    });
}

/// Soft edges are made for one background, and a read-out paints its own.
void Drawings::fitTo(Variant &variant, int ground, int usualGround)
{
    constexpr int HarmlessGap = 56;
    constexpr int LeastContrast = 110;
    const CommandId id = variant.commands.back().id();
    const int painted =
        id == CommandId::DrawTextBox ? setting(CommandId::SetTextColours, "background") : 0;
    if (painted != 0 && painted != usualGround)
        return;
    if (ground != usualGround && (painted != 0 || command().id() == CommandId::DrawReadOut))
        variant.restyle(settings(), CommandId::SetTextColours).set("background", ground);

    const QRgb background = m_kit.colours.rgbOf(ground);
    const auto gapTo = [background](QRgb colour) {
        return std::abs(qGray(colour) - qGray(background));
    };
    recolour(variant, [&](const Blend *own) -> std::optional<Blend> {
        if (!own || gapTo(own->background) <= HarmlessGap)
            return std::nullopt;
        if (variant.ink != 0)
            return Blend{m_kit.colours.rgbOf(variant.ink), background};
        return Blend{gapTo(own->ink) >= LeastContrast ? own->ink
                     : qGray(background) < 140        ? RGB_MASK
                                                      : 0,
                     background};
    });
}

/// Those of a lamp, or of the ColourBy or PictureBy that follows.
QList<Variant> Drawings::statesOf(const Variant &plain, Drawn &drawn)
{
    const Command *list = command().id() == CommandId::DrawLamp ? &command() : modifier();
    if (!list)
        return {plain};
    const int value = list->number("value");
    const int count = int(m_source.symbols.values[value].format.names.size());
    const int first = list->spec->indexOf("first");
    QList<Variant> variants;
    for (int state = 0, entry = -1; state < count; ++state) {
        if (std::exchange(entry, list->number(first + std::min(state, MaxStates - 1))) == entry) {
            variants.back().conditions.back().numbers.maximum = state;
            continue;
        }
        Variant &variant = variants.emplace_back(plain);
        variant.conditions = {{value, {state, state}}};
        if (list->id() == CommandId::PictureByValue) {
            variant.commands.back().set("picture", entry);
            drawn.extent |= extentOf(variant.commands.back());
        } else {
            colour(variant, entry);
        }
        drawn.changesShape =
            drawn.changesShape || list->id() == CommandId::PictureByValue || entry == 0;
    }
    if (variants.size() == 1)
        variants.front().conditions.clear();
    return variants;
}

QList<Variant> Drawings::variantsOf(const Variant &plain, Drawn &drawn)
{
    using enum CommandId;
    QList<Variant> variants = statesOf(plain, drawn);

    const CommandId id = plain.commands.isEmpty() ? command().id() : plain.commands.back().id();
    const bool isInPart =
        m_walker.path().back().macro.kind == ObjectKind::Placing && m_kit.colours.hasTheme();
    if (m_source.model.hasColour() && (drawsText(id) || id == DrawPicture)
        && (m_isThorough || isInPart)) {
        const Drawn *ground = groundAt(drawn.extent.isEmpty() ? plain.commands.back().point(0)
                                                              : drawn.extent.center(),
                                       m_all.size());
        const bool isForeign =
            ground && isInPart && std::size_t(ground - m_all.data()) < m_lastThings.end()[-2];
        if (ground && !ground->isPatterned && (isForeign || ground->variants.size() > 1)) {
            QList<QList<Condition>> cases;
            for (const Variant &each : ground->variants)
                cases.append(each.conditions);
            const int usual = ground->usualFill;
            variants = inEachCase(variants, cases, [&](Variant &variant, qsizetype i) {
                if (const int fill = ground->variants[i].fill; fill != 0)
                    fitTo(variant, fill, usual);
            });
        }
    }
    drawn.usualFill = plain.fill;

    // The first case is that all hold, and each other that one more is the first to fail.
    QList<QList<Condition>> cases(1);
    for (const Block &block : m_blocks) {
        if (block.disables) {
            cases.append(cases.front() + QList{block.condition.negated()});
            cases.front().append(block.condition);
        }
    }
    if (cases.size() == 1 || (plain.isBinding && id != BindSwitch))
        return variants;
    if (id != BindSwitch) {
        return inEachCase(variants, cases, [&](Variant &variant, qsizetype i) {
            if (i == 0)
                return;
            grey(variant);

            // A group can take several packets, between which a finger must not find it alive.
            if (typeStartedBy(id) == ObjectType::Key && namingArgument(plain.commands.back()))
                variant.commands.append(
                    removalOf(m_source.model, plain.commands.back(), drawn.extent));
        });
    }

    // A dead switch cannot be set, so it is drawn anew for each change of its value.
    const Condition isOn{command().number("value"),
                         {command().number("choice"), command().number("choice")}};
    variants = {{.conditions = cases.front(), .isBinding = true}};
    for (const QList<Condition> &conditions : cases.sliced(1)) {
        for (const Condition &state : {isOn, isOn.negated()})
            variants.append(
                {conditions + QList{state},
                 {},
                 {m_source.command(SetSwitch, {command().number("code"), state == isOn ? 1 : 0})}});
    }
    return variants;
}

} // namespace edip
