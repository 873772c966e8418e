#include "compiler/checks/GlyphChecks.h"

#include "device/Tr.h"

namespace edip {
namespace {

/// Drops the `marks` unless a backslash protects them, control codes, and blanks at the ends.
CodedText drawnPart(const CodedText &text, QByteArrayView marks)
{
    CodedText drawn;
    drawn.reserve(text.size());
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (text[i].code == '\\' && !marks.isEmpty() && i + 1 < text.size())
            ++i;
        else if (marks.contains(char(text[i].code)))
            continue;
        const bool isControl = text[i].code < ' ' && text[i].origin != CodeOrigin::Table;
        if (!isControl && (text[i].code != ' ' || !drawn.isEmpty()))
            drawn.append(text[i]);
    }
    while (!drawn.isEmpty() && drawn.back().code == ' ')
        drawn.removeLast();
    return drawn;
}

/// The special keys of a keyboard are written as a backslash and a digit or letter.
CodedText keysOf(const CodedText &layout)
{
    CodedText keys;
    for (qsizetype i = 0; i < layout.size(); ++i) {
        if (layout[i].code == '\\')
            ++i;
        else
            keys.append(layout[i]);
    }
    return drawnPart(keys, "| ");
}

CodedText withoutAlignment(const CodedText &label)
{
    return label.mid(
        !label.isEmpty() && QByteArrayView("CLR").contains(char(label.front().code)) ? 1 : 0);
}

bool isDrawnRightly(CodedCharacter character, const std::vector<CheckedFont> &fonts)
{
    return fonts.empty() || std::ranges::any_of(fonts, [character](const CheckedFont &font) {
               return font.drawsRightly(character);
           });
}

} // namespace

/// The command's text with the strings that it names. Warns of those that are not defined.
CodedText GlyphChecks::expanded(const CommandSource &source, const KnownSettings &settings,
                                int page, Footprint &run) const
{
    const CodedText &text = source.drawnText();
    const Command *setting = settings.find(CommandId::SetStringCode);
    const auto likelyCode = std::ranges::find_if(text, [this](CodedCharacter each) {
        return m_project.facts.stringCodes.contains(each.code);
    });
    const int code = setting                    ? setting->number(0)
                     : likelyCode == text.end() ? 0
                                                : int(likelyCode->code);
    const bool isCertain = setting || code < ' ';
    return withStrings(text, code, [&](int number) -> const CodedText * {
        if (isCertain && number != 0
            && !isOnAnyPage(m_project.sourceMap, ObjectKind::String, number))
            m_project.warn(Warning::Undefined, source, source.command.numbers.size(),
                           Tr::tr("%1 is not defined").arg(describe({ObjectKind::String, number})));
        const SourceMap &objects = m_project.sourceMap;
        auto string = objects.find({ObjectKind::String, number, page});
        if (string == objects.end())
            string = objects.find({ObjectKind::String, number});
        if (string == objects.end())
            return nullptr;
        run.strings.append(string->first);
        return &string->second.drawnText();
    });
}

void GlyphChecks::see(const CommandSource &source, const KnownSettings &settings, int page,
                      Footprint &run)
{
    using enum CommandId;
    const CommandId id = source.command.id();
    if ((!source.command.spec->hasText() && id != DrawReadOut) || source.text.isEmpty())
        return;
    const char *labelMarks = m_project.model.invertsKeys ? "|" : "|~";
    const CodedText text = expanded(source, settings, page, run);
    const SourceLocation place = CheckedProject::placeOf(source, source.command.numbers.size());
    const auto drawIn = [&](CommandId setting, CodedText drawn) {
        draw(source, {std::move(drawn), place, page, setting}, settings, run);
    };

    if (definesLabelledKey(id)) {
        drawIn(SetLabelFont, drawnPart(withoutAlignment(text), labelMarks));
    } else if (id == DefineMenuKey) {
        const qsizetype items = (codesOf(text) + '|').indexOf('|');
        drawIn(SetLabelFont, drawnPart(text.first(items).mid(2), labelMarks));
        drawIn(SetMenuFont, drawnPart(text.mid(items), "|"));
    } else if (id == ShowMenu) {
        drawIn(SetMenuFont, drawnPart(text, "|"));
    } else if (drawsText(id) || id == DrawReadOut) {
        drawIn(SetTextFont, drawnPart(text, m_project.model.hasFlashing ? "|~@" : "|"));
    } else if (id == TypeText || (id >= DefineEditBoxLeft && id <= DefineEditBoxRight)) {
        drawIn(SetEditFont, drawnPart(text, {}));
    } else if (id == DefineKeyboard || id == SetKeyboardLabel) {
        drawIn(SetKeyboardFonts, id == DefineKeyboard ? keysOf(text) : drawnPart(text, "|"));
    } else if (id == PrintText) {
        // Our drawing of the ROM lacks its frames, which people call up by number.
        CodedText letters = drawnPart(text, {});
        letters.removeIf([](CodedCharacter each) { return each.origin == CodeOrigin::Number; });
        check({letters, place}, {CheckedFont::ofTerminal(m_project)});
    }
}

void GlyphChecks::draw(const CommandSource &source, Drawing drawing, const KnownSettings &settings,
                       Footprint &run)
{
    // A keyboard takes its fonts when it is shown, and typed text that of its edit box.
    const CommandId fontSetting = drawing.fontSetting.value();
    const bool isChosenElsewhere =
        fontSetting == CommandId::SetKeyboardFonts || source.command.id() == CommandId::TypeText;
    const Command *setting = isChosenElsewhere ? nullptr : settings.find(fontSetting);
    if (!setting) {
        const std::vector<CheckedFont> &fonts = candidatesFor(drawing);
        if (std::ranges::all_of(std::as_const(drawing.text),
                                [&](CodedCharacter each) { return isDrawnRightly(each, fonts); }))
            return;
        run.isQuiet = false;
        if (m_postponedOnPages.emplace(&source, drawing.page, fontSetting).second)
            m_postponed.push_back(std::move(drawing));
    } else if (const auto font = CheckedFont::find(m_project, setting->number(0), drawing.page)) {
        check(drawing, {*font});
    }
}

void GlyphChecks::check(const Drawing &drawing, const std::vector<CheckedFont> &fonts) const
{
    // A font of digits lacks every letter; one warning is enough for that.
    bool hasNamedAscii = false;
    std::set<char32_t> named;
    for (const CodedCharacter &each : drawing.text) {
        if (isDrawnRightly(each, fonts))
            continue;
        const bool isPlain = each.isAscii() || each.origin == CodeOrigin::Number;
        if (isPlain ? !std::exchange(hasNamedAscii, true)
                    : named.insert(char32_t(each.character)).second)
            fonts.front().warnAbout(each, drawing.place);
    }
}

const std::vector<CheckedFont> &GlyphChecks::candidatesFor(const Drawing &drawing)
{
    const auto [known, isNew] = m_candidates.try_emplace({drawing.fontSetting, drawing.page});
    std::vector<CheckedFont> &fonts = known->second;
    if (!isNew)
        return fonts;
    const auto &selected = m_project.facts.selectedFonts;
    std::set<int> numbers;
    if (drawing.fontSetting && selected.contains(*drawing.fontSetting))
        numbers = selected.at(*drawing.fontSetting);
    for (const auto &[key, font] : m_project.fonts) {
        if (!drawing.fontSetting)
            numbers.insert(key.number);
    }
    for (const int number : numbers) {
        if (const std::optional<CheckedFont> font =
                CheckedFont::find(m_project, number, drawing.page))
            fonts.push_back(*font);
    }
    return fonts;
}

void GlyphChecks::finish(const std::set<ObjectKey> &drawnStrings)
{
    for (const auto &[key, object] : m_project.sourceMap) {
        if (key.kind == ObjectKind::String && !drawnStrings.contains(key))
            m_postponed.push_back(
                {drawnPart(object.drawnText(), "|~"), object.definition, key.page});
    }
    for (const DeclaredText &declared : m_project.declaredTexts)
        m_postponed.push_back({drawnPart(declared.text, {}), declared.place, declared.page});
    for (const Drawing &drawing : m_postponed)
        check(drawing, candidatesFor(drawing));
}

} // namespace edip
