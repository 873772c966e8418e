#include "compiler/checks/GlyphChecks.h"

#include "device/CommandTable.h"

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

} // namespace

GlyphChecks::GlyphChecks(const CheckedProject &project)
    : m_project(project)
    , m_stringCodes(stringCodesOf(project.sourceMap))
{
    for (const auto &[key, macro] : project.sourceMap) {
        for (const CommandSource &source : macro.commands) {
            const std::vector<Parameter> &parameters = source.command.spec->parameters;
            for (int i = 0; i < std::ssize(parameters); ++i) {
                if (parameters[i].object == ObjectKind::Font)
                    m_selectedFonts[source.command.id()].insert(source.command.number(i));
            }
        }
    }
    for (const Command &setting : CommandTable::of(project.model).resetCommands()) {
        if (setting.spec->parameters.front().object == ObjectKind::Font)
            m_selectedFonts.try_emplace(setting.id(), setting.numbers.begin(),
                                        setting.numbers.end());
    }
}

CodedText GlyphChecks::expanded(const CodedText &text, const KnownSettings &settings, int page)
{
    const Command *setting = settings.find(CommandId::SetStringCode);
    const auto likelyCode = std::ranges::find_if(
        text, [this](CodedCharacter each) { return m_stringCodes.contains(each.code); });
    const int code = setting                    ? setting->number(0)
                     : likelyCode == text.end() ? 0
                                                : int(likelyCode->code);
    return withStrings(text, code, [this, page](int number) {
        const ObjectSource *string =
            findOnPage(m_project.sourceMap, {ObjectKind::String, number, page});
        return string ? *m_drawnStrings.insert(&string->text).first : nullptr;
    });
}

void GlyphChecks::see(const CommandSource &source, const KnownSettings &settings, int page)
{
    using enum CommandId;
    const CommandId id = source.command.id();
    if (!source.command.spec->hasText() || source.text.isEmpty())
        return;
    const bool isMonochrome = m_project.model.isMonochrome();
    const CodedText text = expanded(source.text, settings, page);
    const SourceLocation place = CheckedProject::placeOf(source, source.command.numbers.size());
    const auto drawIn = [&](CommandId setting, CodedText drawn) {
        draw(source, {std::move(drawn), place, page, setting}, settings);
    };

    if (definesLabelledKey(id)) {
        drawIn(SetLabelFont, drawnPart(withoutAlignment(text), isMonochrome ? "|" : "|~"));
    } else if (id == DefineMenuKey) {
        const qsizetype items = (codesOf(text) + '|').indexOf('|');
        drawIn(SetLabelFont, drawnPart(text.first(items).mid(2), isMonochrome ? "|" : "|~"));
        drawIn(SetMenuFont, drawnPart(text.mid(items), "|"));
    } else if (id == ShowMenu) {
        drawIn(SetMenuFont, drawnPart(text, "|"));
    } else if (id == DrawTextLeft || id == DrawTextCentred || id == DrawTextRight
               || id == DrawTextBox) {
        drawIn(SetTextFont, drawnPart(text, isMonochrome ? "|~@" : "|"));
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

void GlyphChecks::draw(const CommandSource &source, Drawing drawing, const KnownSettings &settings)
{
    // A keyboard takes its fonts when it is shown, and typed text that of its edit box.
    const CommandId fontSetting = drawing.fontSetting.value();
    const bool isChosenElsewhere =
        fontSetting == CommandId::SetKeyboardFonts || source.command.id() == CommandId::TypeText;
    const Command *setting = isChosenElsewhere ? nullptr : settings.find(fontSetting);
    if (!setting) {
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
        const auto drawsIt = [each](const CheckedFont &font) { return font.drawsRightly(each); };
        if (fonts.empty() || std::ranges::any_of(fonts, drawsIt))
            continue;
        const bool isPlain = each.isAscii() || each.origin == CodeOrigin::Number;
        if (isPlain ? !std::exchange(hasNamedAscii, true)
                    : named.insert(char32_t(each.character)).second)
            fonts.front().warnAbout(each, drawing.place);
    }
}

std::vector<CheckedFont> GlyphChecks::candidatesFor(const Drawing &drawing) const
{
    std::set<int> numbers;
    if (drawing.fontSetting && m_selectedFonts.contains(*drawing.fontSetting))
        numbers = m_selectedFonts.at(*drawing.fontSetting);
    for (const auto &[key, font] : m_project.fonts) {
        if (!drawing.fontSetting)
            numbers.insert(key.number);
    }
    std::vector<CheckedFont> fonts;
    for (const int number : numbers) {
        if (const std::optional<CheckedFont> font =
                CheckedFont::find(m_project, number, drawing.page))
            fonts.push_back(*font);
    }
    return fonts;
}

void GlyphChecks::finish()
{
    for (const auto &[key, object] : m_project.sourceMap) {
        if (key.kind == ObjectKind::String && !m_drawnStrings.contains(&object.text))
            m_postponed.push_back({drawnPart(object.text, "|~"), object.definition, key.page});
    }
    for (const DeclaredText &declared : m_project.declaredTexts)
        m_postponed.push_back({drawnPart(declared.text, {}), declared.place, declared.page});
    for (const Drawing &drawing : m_postponed)
        check(drawing, candidatesFor(drawing));
}

} // namespace edip
