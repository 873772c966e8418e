#include "compiler/looks/Drawings.h"

#include "device/ObjectTypes.h"
#include "device/Tr.h"

namespace edip {
namespace {

using enum CommandId;

bool modifiesLook(CommandId id)
{
    return id == ColourByValue || id == PictureByValue;
}

bool takesModifier(const Command &drawing, CommandId modifier)
{
    using enum ObjectType;
    if (modifier == PictureByValue)
        return drawing.id() == DrawPicture;
    const std::optional<ObjectType> type = typeStartedBy(drawing.id());
    return drawing.id() == DrawPicture || drawing.id() == FillAreaWithColour
           || drawing.id() == DefineTouchKey || drawing.id() == DefineTouchSwitch
           || drawsText(drawing.id()) || type == Border || type == ReadOut || type == Line
           || type == Rectangle || type == Bargraph;
}

/// What is left of a line once the blocks and modifiers around it are taken away.
bool isDrawing(const Command &command)
{
    const CommandId id = command.id();
    return typeStartedBy(id) || wipesDisplay(id) || id == DrawCaption || id == DefinePress
           || companionRole(id);
}

} // namespace

bool needsThoroughSurvey(const SourceMap &macros, const ObjectKey &macro)
{
    return findCommand(macros, macro,
                       [](const Command &each) {
                           return givesStates(each.id()) || isWidget(each.id())
                                  || each.id() == DefinePress || each.id() == DrawCaption;
                       })
           != nullptr;
}

bool makesTouchArea(const Command &command)
{
    return downCodeArgument(command) || command.id() == DefineFreeArea
           || command.id() == DefineDrawingArea;
}

Command removalOf(const Model &model, const Command &key, const QRect &extent)
{
    const CommandTable &table = CommandTable::of(model);
    if (const std::optional<int> code = downCodeArgument(key) ? namingArgument(key) : std::nullopt)
        return {&table.at(DeleteTouchByCode), {key.number(*code), 0}};
    return {&table.at(DeleteTouchAt), {extent.left(), extent.top(), 0}};
}

Command &Variant::restyle(const KnownSettings &settings, CommandId id)
{
    const auto own = std::ranges::find(styles, id, &Command::id);
    return own != styles.end() ? *own : styles.emplace_back(*settings.find(id));
}

void Drawings::fail(const QString &message) const
{
    m_source.reporter.errorAt(m_walker.source().location, message);
}

const Drawn *Drawings::groundAt(QPoint point, std::size_t end) const
{
    while (end-- > 0) {
        const Drawn &each = m_all[end];
        if (each.extent.contains(point) && (each.isPatterned || each.variants.front().fill != 0))
            return &each;
    }
    return nullptr;
}

void Drawings::see()
{
    const CommandId id = command().id();
    const std::size_t depth = m_walker.path().size();
    while (!m_blocks.empty()
           && m_blocks.back().depth > depth) // Its macro has ended, with an error.
        m_blocks.pop_back();
    m_lastThings.resize(depth + 1, std::numeric_limits<std::size_t>::max());
    if (isSetting(command()) && (m_blocks.empty() || isStyleOfScreen(command()))
        && !companionRole(id))
        return;
    if (isWidget(id) && !drawsChart(id) && id != DrawList) // What it is made of has come before it.
        return;
    if (id == PlacePart || typeStartedBy(id))
        m_lastThings[depth] = m_all.size();

    if (opensCondition(id)) {
        openBlock();
    } else if (id == EndIf) {
        closeBlock();
    } else if (modifiesLook(id)) {
        checkModifier();
    } else if (isDrawing(command())
               && (m_blocks.empty() || (!wipesDisplay(id) && id != ShowMenu))) {
        Drawn drawn{m_walker.path().back(), &command()};
        Variant plain = plainVariant();
        measure(drawn, plain);
        drawn.variants = variantsOf(plain, drawn);
        add(std::move(drawn));
    } else if (!m_blocks.empty() && id != PlacePart) {
        fail(Tr::tr("%1 cannot depend on a value; before EndIf there can only be objects, their "
                    "styles and 'Place:'")
                 .arg(command().spec->name()));
    }
}

void Drawings::openBlock()
{
    const CommandId id = command().id();
    const int value = command().number("value");
    const int state = command().number("state");
    const bool isThreshold = m_source.symbols.values[value].format.kind == ValueKind::Number;
    m_blocks.push_back({{value,
                         {state, isThreshold ? std::numeric_limits<int>::max() : state},
                         id == HideIf || id == DisableIf},
                        id == EnableIf || id == DisableIf,
                        m_walker.path().size(),
                        m_all.size()});

    const QList<CommandSource> &commands = m_walker.owner().commands;
    int open = 1;
    for (qsizetype i = m_walker.path().back().index + 1; i < commands.size() && open > 0; ++i)
        open += opensCondition(commands[i].command.id()) ? 1
                : commands[i].command.id() == EndIf      ? -1
                                                         : 0;
    if (open > 0)
        fail(Tr::tr("no 'EndIf:' follows in this macro or part"));
    constexpr std::size_t MaxBlocks = 4;
    if (m_blocks.size() > MaxBlocks) {
        fail(Tr::tr("conditions nest more than %1 deep").arg(MaxBlocks));
        m_blocks.back().disables = false; // Variants would multiply.
    }
}

/// A disabled key is defined, so that it is drawn, and loses its touch area here.
void Drawings::closeBlock()
{
    if (m_blocks.empty() || m_blocks.back().depth != m_walker.path().size()) {
        fail(Tr::tr("no ShowIf, HideIf, EnableIf or DisableIf is open here"));
        return;
    }
    const Block block = m_blocks.back();
    m_blocks.pop_back();
    Drawn ending{m_walker.path().back(), &command()};
    Variant dead{{block.condition.negated()}};
    for (const Drawn &each : std::span(m_all).subspan(block.firstDrawn)) {
        ending.extent |= each.extent;
        if (!makesTouchArea(*each.command))
            continue;
        dead.commands.append(removalOf(m_source.model, *each.command, each.extent));

        // A key without a face or a code keeps the touch from what lies beneath. The real one
        // replaces it again, since it has the same rectangle.
        const auto liesBeneath = [&each](const Drawn &other) {
            return makesTouchArea(*other.command) && other.extent.intersects(each.extent);
        };
        if (downCodeArgument(*each.command) && each.shownIf.isEmpty()
            && std::ranges::any_of(std::span(m_all).first(block.firstDrawn), liesBeneath)) {
            const QRect &area = each.extent;
            dead.restyle(settings(), m_source.model.hasColour() ? SetKeyBorder : SetKeyFrame)
                .numbers[0] = 0;
            dead.commands.append(m_source.command(
                DefineTouchKey, {area.left(), area.top(), area.right(), area.bottom(), 0, 0}));
        }
    }
    if (!block.disables || dead.commands.isEmpty())
        return;
    ending.variants = {dead};
    add(std::move(ending));
}

const Command *Drawings::modifier() const
{
    const QList<CommandSource> &commands = m_walker.owner().commands;
    for (qsizetype i = m_walker.path().back().index + 1; i < commands.size(); ++i) {
        const Command &next = commands[i].command;
        if (modifiesLook(next.id()))
            return takesModifier(command(), next.id()) ? &next : nullptr;
        if (!isSetting(next))
            break;
    }
    return nullptr;
}

void Drawings::checkModifier() const
{
    const QList<CommandSource> &commands = m_walker.owner().commands;
    qsizetype before = m_walker.path().back().index - 1;
    while (before >= 0 && isSetting(commands[before].command))
        --before;
    if (before < 0 || !takesModifier(commands[before].command, command().id()))
        fail(command().id() == PictureByValue
                 ? Tr::tr("expected #UI just before this")
                 : Tr::tr("expected a panel, an area, a line, a text, an icon, a key or a bargraph "
                          "just before this"));
}

QRect Drawings::extentOfThingBefore() const
{
    QRect extent;
    for (std::size_t i = m_lastThings.back();
         i < m_all.size() && m_all[i].command->id() != DrawCaption; ++i)
        extent |= m_all[i].extent;
    if (extent.isEmpty())
        fail(Tr::tr("expected something that is drawn before this"));
    return extent & QRect({}, m_source.model.size.expandedTo(m_source.model.size.transposed()));
}

/// A key without a face. A panel shows that it is pressed by its outline.
Variant Drawings::pressVariant()
{
    const QRect area = extentOfThingBefore();
    const auto takesTouches = [](const Drawn &each) { return makesTouchArea(*each.command); };
    if (!area.isEmpty()
        && std::ranges::any_of(std::span(m_all).subspan(m_lastThings.back()), takesTouches))
        fail(Tr::tr("this would cover a key; let the panel beneath that be pressed instead"));
    Variant variant{.commands = {m_source.command(
                        DefineTouchKey, {area.left(), area.top(), area.right(), area.bottom(),
                                         command().number("down"), command().number("up")})}};
    if (!m_source.model.hasColour()) {
        variant.restyle(settings(), SetKeyFrame).numbers[0] = 0;
        return variant;
    }
    const Drawn *panel = area.isEmpty() ? nullptr : &m_all[m_lastThings.back()];
    Command &shape = variant.restyle(settings(), SetKeyBorder);
    shape.numbers[0] = 0;
    if (!panel || panel->command->id() != DrawBorder || panel->extent != area)
        return variant;
    const auto styleOf = [panel](CommandId id) {
        return *std::ranges::find(panel->styles, id, &Command::id);
    };
    shape.numbers = styleOf(SetBorder).numbers;
    const int outer = styleOf(SetBorderColours).number("outer");
    const int inner = panel->variants.size() > 1 ? 0 : styleOf(SetBorderColours).number("inner");
    const int pressed = setting(SetKeyColours, "pressedOuter");
    variant.restyle(settings(), SetKeyColours).numbers = {
        outer, inner, 0, outer == 0 ? 0 : pressed, inner == 0 ? 0 : pressed, 0};
    return variant;
}

Variant Drawings::plainVariant()
{
    const Command &own = command();
    const Model &model = m_source.model;
    const int page = m_walker.page();
    switch (own.id()) {
    case DrawReadOut:
        return {.commands = readOutCommands(model, own, settings(),
                                            m_kit.texts.lineHeight(settings(), page))};
    case DrawWrappedText: {
        Command text = own;
        text.data = m_kit.texts.laidOut(m_walker.source(), settings(), page);
        const QList<Command> commands = readOutCommands(
            model, text, settings(), m_kit.texts.sizeOf(text.data, settings()).height());
        return {.commands = {commands.back()}}; // Unlike a read-out, it has no old text to clear.
    }
    case DrawCaption: {
        const QRect thing = extentOfThingBefore();
        const int top =
            thing.top() + (thing.height() - m_kit.texts.sizeOf(own.data, settings()).height()) / 2;
        return {.commands = {m_source.command(
                    DrawTextLeft, {thing.right() + (model.hasColour() ? 9 : 4), std::max(top, 0)},
                    m_kit.texts.laidOut(m_walker.source(), settings(), page))}};
    }
    case DefinePress: return pressVariant();
    case DrawLamp: {
        Command shape =
            m_source.command(model.hasColour() ? DrawBorder : DrawPatternBox,
                             {own.number(0), own.number(1), own.number(2), own.number(3)});
        shape.numbers.resize(std::ssize(shape.spec->parameters));
        return {.commands = {shape}};
    }
    default: break;
    }
    if (isStatement(own.id()))
        return {.isBinding = true};
    Command plain = own;
    if (drawsText(own.id()))
        plain.data = m_kit.texts.laidOut(m_walker.source(), settings(), page);
    else if (definesLabelledKey(own.id()))
        plain.data = m_kit.texts.alignedLabel(m_walker.source(), settings(), page);
    return {.commands = {plain}};
}

/// A macro is stored once, so the styles that are compiled into it can suit only one caller.
void Drawings::noteLooks(const Drawn &drawn)
{
    const auto [known, isNew] = m_kit.looks.try_emplace(drawn.ref);
    const bool hasFillers = drawsText(command().id()) && !drawn.variants.front().commands.isEmpty()
                            && drawn.variants.front().commands.back().data != command().data;
    const bool bringsStyles =
        hasFillers || (isStatement(command().id()) && command().id() != DrawReadOut) || modifier();
    if (!isNew && (!bringsStyles || m_walker.page() != 0))
        return;
    QList<LineLook> looks;
    for (const Variant &variant : drawn.variants) {
        LineLook &look = looks.emplace_back(
            LineLook{drawn.shownIf + variant.conditions, variant.styles + variant.commands});
        for (const Command &style : variant.styles)
            look.commands.append(*settings().find(style.id()));
    }
    if (isNew)
        known->second = std::move(looks);
    else if (known->second != looks)
        m_source.reporter.warnAt(
            Warning::SharedStyle, m_walker.source().location,
            Tr::tr("this macro is called with different styles, but is made for one; set them in "
                   "it, or make it a part"));
}

void Drawings::add(Drawn drawn)
{
    for (const Block &block : m_blocks) {
        if (!block.disables)
            drawn.shownIf.append(block.condition);
        drawn.changesShape = true;
    }
    const Variant &first = drawn.variants.front();
    for (const CommandId style : m_isThorough && !first.commands.isEmpty()
                                     ? stylesOf(m_source.model, first.commands.back().id())
                                     : std::vector<CommandId>())
        drawn.styles.append(*settings().find(style));

    const bool isAsWritten = !drawn.followsValue() && first.styles.isEmpty()
                             && (first.isBinding || first.commands.front() == command());
    if (!isAsWritten)
        noteLooks(drawn);
    m_all.push_back(std::move(drawn));
}

} // namespace edip
