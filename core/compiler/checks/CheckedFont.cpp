#include "compiler/checks/CheckedFont.h"

#include "compiler/assets/fonts/Repertoire.h"
#include "compiler/assets/fonts/StockTypefaces.h"
#include "device/Tr.h"
#include "formats/Characters.h"

namespace edip {
namespace {

const DefinedFont &romFont(const Model &model)
{
    static const DefinedFont monochrome{Repertoire::ofRom(modelFor(ModelId::Edip240))};
    if (model.dialect == Dialect::Edip240)
        return monochrome;
    static const DefinedFont colour{Repertoire::ofRom(model)};
    return colour;
}

TextEdit appendAt(const SourceLocation &line, int column, const QString &argument)
{
    return TextEdit::replace(line.file, line.line, {column, column}, ", " + argument);
}

} // namespace

std::optional<CheckedFont> CheckedFont::find(const CheckedProject &project, int number, int page)
{
    const ObjectKey key{ObjectKind::Font, number, page};
    const Asset *asset = project.findAsset(key);
    const DefinedFont *font = findOnPage(project.fonts, key);
    if (asset && font)
        return CheckedFont(project, *asset, *font, key);
    return number == 0 ? std::optional(ofTerminal(project)) : std::nullopt;
}

CheckedFont CheckedFont::ofTerminal(const CheckedProject &project)
{
    const DefinedFont &rom = romFont(project.model);
    return {project, *rom.repertoire->parts().own, rom, {ObjectKind::Font}};
}

bool CheckedFont::drawsRightly(CodedCharacter character) const
{
    const FontLegend &legend = m_asset->legend;
    const int code = character.code;
    const auto drawn = legend.characters.find(code);
    if (drawn == legend.characters.end())
        return false;
    if (character.origin == CodeOrigin::Number
        || usualForm(drawn->second) == usualForm(character.character))
        return true;

    // The icons of a font are called up by letters on purpose.
    if (character.isAscii())
        return !QChar::isLetter(drawn->second);
    if (m_font->isFitted)
        return false;
    return character.origin == CodeOrigin::Table
               ? legend.trustsTable(code, character.character)
               : legend.certainty == FontLegend::Certainty::Guessed;
}

QString CheckedFont::name() const
{
    if (m_font == &romFont(m_project->model))
        return Tr::tr("the terminal's font");
    const Repertoire::Parts &parts = m_font->repertoire->parts();
    const QString number = describe({m_key.kind, m_key.number});
    return parts.makeMaker && parts.own->legend.codePage.isEmpty()
               ? number + " (" + parts.own->legend.typeface + ')'
               : number;
}

QString CheckedFont::nameOf(CodedCharacter character) const
{
    const int code = character.code;
    if (character.origin == CodeOrigin::Number)
        return Tr::tr("code %1").arg(code);
    QList<int> tables = m_project->codeTables.keys();
    std::ranges::sort(tables);
    const auto table = std::ranges::find_if(tables, [&](int number) {
        return m_project->codeTables[number].value(textOf(character.character).front())
               == char(code);
    });
    QString name = describeCharacter(character.character);
    if (character.origin != CodeOrigin::Table || table == tables.end())
        return name;
    return Tr::tr("%1 (code %2 in code table %3)").arg(name).arg(code).arg(*table);
}

CheckedFont::Advice CheckedFont::outlineAdviceFor(char32_t character) const
{
    const SourceLocation &line = m_font->line;
    if (m_font->namedCharacters
        && m_font->repertoire->parts().onlyCharacters->find(character) == std::u32string::npos) {
        const QString quoted = character == '"' ? "'\"'" : '"' + textOf(character) + '"';
        return {Tr::tr("add it to the characters in the font's line"),
                Remedy{Tr::tr("Add it to the font"),
                       {appendAt(line, m_font->namedCharacters->end, quoted)}}};
    }
    const QString stock = m_font->hasSecondFile ? QString() : stockTypefaceWith(character);
    if (stock.isEmpty())
        return {Tr::tr("name a file that has it as the second in the font's line")};
    const QString file = "<Typefaces\\" + stock + '>';
    return {Tr::tr("name a second file in the font's line, such as %1").arg(file),
            Remedy{Tr::tr("Take it from %1").arg(stock), {appendAt(line, line.range.end, file)}}};
}

CheckedFont::Advice CheckedFont::adviceFor(CodedCharacter character) const
{
    const Repertoire &repertoire = *m_font->repertoire;
    const char32_t wanted = character.character;
    const bool isCharacter = character.origin != CodeOrigin::Number;
    if (isCharacter && !character.isAscii() && m_project->textMode == TextMode::Vendor
        && (isInvisible(wanted) || isSpecialBlank(wanted) || repertoire.has(wanted)))
        return {Tr::tr("add the line 'Unicode: 1'"), m_project->definitions.unicodeRemedy};
    if (isCharacter && repertoire.has(wanted))
        return {Tr::tr("give it another code in a code table")};
    if (isCharacter && repertoire.parts().isOutline)
        return outlineAdviceFor(wanted);
    return {Tr::tr("choose a font that has it")};
}

void CheckedFont::warnAbout(CodedCharacter character, const SourceLocation &place) const
{
    if (ClusterNumbers::isCluster(character.character)) {
        const QString message = Tr::tr("%1 has no glyph for %2")
                                    .arg(name(), m_project->clusters.describe(character.character))
                                + "; "
                                + Tr::tr("shaped text needs a font from a typeface that has it");
        m_project->reporter.warnAt(
            Warning::MissingGlyph, place,
            m_key.page == 0 ? message : Tr::tr("on page %1, %2").arg(m_key.page).arg(message));
        return;
    }
    const FontLegend &legend = m_asset->legend;
    const auto drawn = legend.characters.find(character.code);
    const auto box = legend.boxes.find(character.code);
    QString fault;
    if (drawn != legend.characters.end()) {
        fault = Tr::tr("%1 is drawn as %2 in %3")
                    .arg(nameOf(character), describeCharacter(drawn->second), name());
    } else if (box == legend.boxes.end()) {
        fault = Tr::tr("%1 has no glyph for %2").arg(name(), nameOf(character));
    } else {
        fault =
            Tr::tr("%1 has only the typeface's box for %2")
                .arg(name(), character.origin == CodeOrigin::Number ? describeCharacter(box->second)
                                                                    : nameOf(character));
    }
    const Advice advice = adviceFor(character);
    const QString message = fault + "; " + advice.words;
    m_project->reporter.warnAt(
        drawn == legend.characters.end() ? Warning::MissingGlyph : Warning::WrongGlyph, place,
        m_key.page == 0 ? message : Tr::tr("on page %1, %2").arg(m_key.page).arg(message),
        {character.origin == CodeOrigin::Number ? char32_t{character.code} : character.character,
         advice.remedy});
}

} // namespace edip
