#include "compiler/widgets/WidgetKit.h"

#include "compiler/assets/Asset.h"
#include "compiler/checks/Extents.h"
#include "compiler/text/TextSurvey.h"
#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/Tr.h"
#include "formats/fonts/TerminalFont.h"
#include "formats/pictures/Tiles.h"
#include "language/Directives.h"

#include <algorithm>

namespace edip {

QByteArray fingerprintOf(const QList<Command> &commands)
{
    QByteArray all;
    for (const Command &command : commands) {
        all += command.spec->letters;
        for (const int number : command.numbers)
            all += ' ' + QByteArray::number(number);
        all += ' ' + command.data.toHex() + ';';
    }
    return all;
}

WidgetKit::WidgetKit(DrawingKit &drawing, Definitions &definitions, PageLanguages languages,
                     FirmwareVersion firmware)
    : source(drawing.source)
    , model(source.model)
    , firmware(firmware)
    , m_drawing(drawing)
    , m_definitions(definitions)
    , m_languages(std::move(languages))
{
    const std::set<int> stringCodes = stringCodesOf(source.sourceMap);
    for (const auto &[key, object] : std::as_const(source.sourceMap)) {
        m_taken[key.kind].insert(key.number);
        for (const CommandSource &each : object.commands) {
            const Command &command = each.command;
            for (int i = 0; i < command.numbers.size() && i < std::ssize(command.spec->parameters);
                 ++i) {
                const Parameter &parameter = command.spec->parameters[i];
                if (parameter.kind == ParameterKind::ReturnCode || parameter.object)
                    m_taken[parameter.object.value_or(ObjectKind::TouchMacro)].insert(
                        command.number(i));
            }
            for (int item = menuItemCount(command, stringCodes, source.image); item-- > 0;)
                m_taken[ObjectKind::MenuMacro].insert(command.number("first") + item);
        }
    }
    takeNumber(ObjectKind::Macro); // The highest is for the mark that edipCheckFit() asks for.
}

void WidgetKit::findTheme(const KnownSettings &settings)
{
    MacroWalker walker(source.sourceMap, {.keepsPage = true}, settings);
    if (const std::optional<int> macro = source.symbols.numbers.valueOf(ThemeMacro)) {
        for (walker.start({ObjectKind::Macro, *macro}); walker.next();)
            continue;
    }
    m_theme = walker.settings();
}

void WidgetKit::beginLine(const CommandSource &line, const KnownSettings &settings)
{
    m_line = line.location;
    m_settings = settings;
}

void WidgetKit::fail(const QString &message) const
{
    source.reporter.misfitAt(m_line, message);
}

void WidgetKit::failForRoom() const
{
    fail(widgets.banner
             ? Tr::tr("the banner leaves too little room for the keypad, keyboard or question of a "
                      "widget; make it lower, or move it to the upper or lower edge")
             : Tr::tr("the font is too large for this keypad, keyboard or question"));
}

void WidgetKit::warn(Warning warning, const QString &message) const
{
    source.reporter.warnAt(warning, m_line, message);
}

int WidgetKit::colour(ColourRole role) const
{
    using enum ColourRole;
    const bool isGround = role == Background || role == Surface || role == Control;
    if (!model.hasColour())
        return isGround ? 0 : 1;
    if (m_drawing.colours.hasTheme())
        return m_drawing.colours.entryOf(role);

    constexpr int Red = 3;
    constexpr int Grey = 9;
    constexpr int SkyBlue = 15;
    const Command &display = *m_theme.find(CommandId::SetDisplayColours);
    return isGround                           ? display.number("background")
           : role == Accent                   ? SkyBlue
           : role == Warning                  ? Red
           : role == Line || role == Selected ? Grey
                                              : display.number("foreground");
}

int WidgetKit::font(FontRole role) const
{
    const std::optional<int> own = source.symbols.numbers.valueOf(nameOf(role));
    return own && m_definitions.findImages({ObjectKind::Font, *own})
               ? *own
               : m_theme.find(CommandId::SetTextFont)->number("font");
}

int WidgetKit::fontFor(int font, int ink, int ground)
{
    Recolouring &colours = m_drawing.colours;
    const Blend *own = model.hasColour() ? colours.blendOf({ObjectKind::Font, font}) : nullptr;
    const Blend wanted{colours.rgbOf(ink), colours.rgbOf(ground)};
    constexpr int HarmlessGap = 56;
    if (!own
        || (own->ink == wanted.ink
            && std::abs(qGray(own->background) - qGray(wanted.background)) <= HarmlessGap))
        return font;

    const Result<int> copy = colours.copyOf({ObjectKind::Font, font}, wanted);
    if (!copy) {
        fail(copy.message());
        return font;
    }
    for (const auto &[page, language] : m_languages) { // So that texts in it can be measured.
        if (const auto images = m_definitions.images.find({ObjectKind::Font, font, page});
            images != m_definitions.images.end())
            m_definitions.images[{ObjectKind::Font, *copy, page}] = images->second;
    }
    m_drawing.originalFonts[*copy] = font;
    return *copy;
}

const Font &WidgetKit::fontOn(int font, int page) const
{
    const Font *stored = m_definitions.findImages({ObjectKind::Font, font, page});
    return stored ? *stored : terminalFont(model);
}

int WidgetKit::heightOf(int font) const
{
    return fontOn(font, 0).size().height();
}

int WidgetKit::widthOf(const QByteArray &text, int font, int page) const
{
    return layOutText(text, fontOn(font, page), 0, {}).size.width();
}

/// Only one that takes the border colours can be filled, or be a mere outline.
int WidgetKit::border()
{
    const int own = m_theme.find(CommandId::SetKeyBorder)->number("border");
    const ImageSet *images = m_definitions.findImages({ObjectKind::Border, own});
    return images && images->frames.size() == 1
                   && std::ranges::equal(images->palette, SegmentPalette)
               ? own
               : store(ObjectKind::Border, "plain", plainBorder);
}

int WidgetKit::gap() const
{
    return model.hasColour() ? qRound(forScreenSize(model, 4, 6, 10)) : 2;
}

int WidgetKit::fingerSize() const
{
    return model.hasColour() ? qRound(forScreenSize(model, 32, 36, 56)) : 18;
}

QRect WidgetKit::screen() const
{
    return {{}, screenExtent(model, m_settings)};
}

QRect WidgetKit::roomForPopups() const
{
    QRect above = screen();
    QRect below = screen();
    if (widgets.banner) {
        above.setBottom(widgets.banner->area.top() - 1);
        below.setTop(widgets.banner->area.bottom() + 1);
    }
    return above.height() > below.height() ? above : below;
}

std::optional<QByteArray> WidgetKit::codesOf(const QString &text, int font, int page) const
{
    const Symbols &symbols = source.symbols;
    const Result<CodedText> bound = symbols.codes.bind(
        encodeString(text, symbols.codeTables.value(symbols.codeTable), symbols.textMode), page);
    if (!bound || std::ranges::any_of(*bound, [&](CodedCharacter each) {
            return each.code != ' ' && !fontOn(font, page).frame(int(each.code));
        }))
        return std::nullopt;
    return edip::codesOf(*bound);
}

QByteArray WidgetKit::codesOf(const CodedText &text, int page) const
{
    const Result<CodedText> bound = source.symbols.codes.bind(text, page);
    return bound ? edip::codesOf(*bound) : QByteArray();
}

std::optional<QByteArray>
WidgetKit::textForAllPages(const std::function<QByteArray(int page)> &textOn)
{
    std::map<int, QByteArray> texts = {{0, textOn(0)}};
    QByteArray name = texts[0];
    for (const auto &[page, language] : m_languages) {
        if (const QByteArray own = textOn(page); own != texts[0])
            name += '\0' + QByteArray::number(page) + (texts[page] = own);
    }
    const Command *code = m_settings.find(CommandId::SetStringCode);
    if (texts.size() == 1 || !code || !code->flag(0))
        return texts.size() == 1 ? std::optional(texts[0]) : std::nullopt;

    int &number = m_numbers[{ObjectKind::String, name}];
    if (number == 0) {
        number = takeNumber(ObjectKind::String);
        for (const auto &[page, text] : texts)
            source.image.add({{ObjectKind::String, number, page}, text + '\0'});
    }
    return bytesOf({code->number(0), number});
}

/// Returns the lowest of them.
int WidgetKit::takeNumber(ObjectKind kind, int count)
{
    const int lowest = kind == ObjectKind::String ? '\r' + 1 : 1; // The others would end a text.
    std::set<int> &taken = m_taken[kind];
    for (int first = 255, free = 0; first >= lowest; --first) {
        free = taken.contains(first) || source.image.find({kind, first}) ? 0 : free + 1;
        if (free < count)
            continue;
        for (int i = 0; i < count; ++i)
            taken.insert(first + i);
        return first;
    }
    if (m_line.line != 0) {
        fail(kind == ObjectKind::TouchMacro
                 ? Tr::tr("this needs a key code, but the project has used all 255")
                 : Tr::tr("this needs a '%1:' of its own, but no number is left for one")
                       .arg(directiveFor({kind}).keyword));
    }
    return lowest;
}

int WidgetKit::store(ObjectKind kind, const QByteArray &name, const std::function<ImageSet()> &make)
{
    int &number = m_numbers[{kind, name}];
    if (number != 0)
        return number;
    number = takeNumber(kind);
    const auto images = std::make_shared<const ImageSet>(make());
    m_definitions.images[{kind, number}] = images;
    source.image.add(
        {{kind, number},
         kind == ObjectKind::Border ? encodeBorder(*images)
         : kind == ObjectKind::Pattern
             ? encodePattern(*images)
             : storeImages(model, kind, *images, RunLengthCoding::WhereShorter)->stored});
    return number;
}

int WidgetKit::picture(Icon icon, int side, int ink, int ground)
{
    const Blend blend{m_drawing.colours.rgbOf(ink), m_drawing.colours.rgbOf(ground)};
    const int number = store(ObjectKind::Picture, bytesOf({int(icon), side, ink, ground}),
                             [&] { return pictureOf(icon, side, blend); });
    m_definitions.blends[{ObjectKind::Picture, number}] = blend;
    return number;
}

int WidgetKit::checkBox(int side)
{
    using enum ColourRole;
    const auto rgb = [this](ColourRole role) { return m_drawing.colours.rgbOf(colour(role)); };
    return store(ObjectKind::Button, bytesOf({side}), [&] {
        return checkBoxPicture(side,
                               {rgb(Surface), rgb(Muted), rgb(Surface), rgb(Accent), rgb(Surface)});
    });
}

int WidgetKit::veil()
{
    return store(ObjectKind::Pattern, "veil", veilPattern);
}

int WidgetKit::codeFor(const QList<Command> &commands)
{
    const QByteArray name = fingerprintOf(commands);
    const bool mayBeHidden = commands.size() > 1 || commands.front().id() != CommandId::SendBytes;
    for (auto [known, end] = m_codes.equal_range(name); known != end; ++known) {
        if (m_codesOnScreen.insert(known->second).second || !mayBeHidden)
            return known->second;
    }

    const int code = takeNumber(ObjectKind::TouchMacro);
    m_codes.emplace(name, code);
    m_codesOnScreen.insert(code);
    auto &[line, made] = m_macros[{ObjectKind::TouchMacro, code}] = {m_line, {}};
    for (const Command &command : commands)
        made.append({command});
    return code;
}

int WidgetKit::menuCodesFor(const QList<QList<Command>> &items)
{
    int &first = m_numbers[{ObjectKind::MenuMacro, fingerprintOf(items.front())}];
    if (first != 0)
        return first;
    first = takeNumber(ObjectKind::MenuMacro, int(items.size()));
    for (int i = 0; i < items.size(); ++i) {
        auto &[line, made] = m_macros[{ObjectKind::MenuMacro, first + i}] = {m_line, {}};
        for (const Command &command : items[i])
            made.append({command});
    }
    return first;
}

int WidgetKit::macro(const QByteArray &name, MacroUse use,
                     const std::function<MadeCommands(int page)> &commandsOn)
{
    const std::pair whole(ObjectKind::Macro, QByteArray::number(screen().width()) + name);
    if (const auto known = m_numbers.find(whole); known != m_numbers.end())
        return known->second;
    const int number = m_numbers[whole] = takeNumber(ObjectKind::Macro);
    const std::set<int> codesOfCaller = m_codesOnScreen;

    MadeCommands first;
    for (const auto &[page, language] : m_languages) {
        m_codesOnScreen.clear();
        MadeCommands commands = commandsOn(page);
        if (use == MacroUse::Screen)
            commands.prepend({source.command(CommandId::BeginScreen)});
        if (page == 0)
            first = commands;
        else if (commands == first)
            continue;

        const ObjectKey key{ObjectKind::Macro, number, page};
        if (use != MacroUse::ForHost) {
            m_macros[key] = {m_line, commands};
            continue;
        }
        QByteArray bytes;
        for (const MadeCommand &each : std::as_const(commands)) {
            bytes += encodeCommand(each.command);
            if (isSetting(each.command) && !widgets.hostsStyles.contains(each.command))
                widgets.hostsStyles.append(each.command);
        }
        source.image.add({key, bytes});
        m_macros[{key.kind, number}] = {m_line, {}}; // So that the number counts as taken.
    }
    m_codesOnScreen = codesOfCaller;
    return number;
}

} // namespace edip
