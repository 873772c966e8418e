#include "texts/exchange/Xliff.h"

#include "texts/exchange/TextSheet.h"

#include <QXmlStreamWriter>

namespace edip {
namespace {

void writeXliffUnit(QXmlStreamWriter &xml, const TextRow &row, const TextBrief &brief,
                    const Language *target)
{
    const TextCell *translation = target ? &row.cells.at(target->page) : nullptr;
    const bool isTranslated = translation && translation->state == TextCell::State::Given;
    if (!isTranslated
        && (row.ownPage != 0 || (translation && translation->state == TextCell::State::Unused)))
        return;
    xml.writeStartElement("trans-unit");
    xml.writeAttribute("id", row.name);
    xml.writeAttribute("resname", row.name);
    xml.writeAttribute("xml:space", "preserve");
    if (isTranslated)
        xml.writeAttribute("approved", "yes"); // Qt's and gettext's tools go by this.
    if (brief.room && brief.room->lines == 1) {
        xml.writeAttribute("maxwidth", QString::number(brief.room->pixels));
        xml.writeAttribute("size-unit", "pixel");
    }
    xml.writeTextElement("source", row.cells.at(0).text);
    if (translation) {
        xml.writeStartElement("target");
        xml.writeAttribute("state", isTranslated ? "translated" : "needs-translation");
        xml.writeCharacters(translation->text);
        xml.writeEndElement();
    }
    for (const QString &note : {brief.notes, brief.room ? brief.room->description() : QString()}) {
        if (note.isEmpty())
            continue;
        xml.writeStartElement("note");
        xml.writeAttribute("from", "developer");
        xml.writeCharacters(note);
        xml.writeEndElement();
    }
    xml.writeEndElement();
}

void writeXliffFile(QXmlStreamWriter &xml, const TextTable &table, const TextBriefs &briefs,
                    const QString &projectName, const Language *target)
{
    xml.writeStartElement("file");
    xml.writeAttribute("original", projectName);
    xml.writeAttribute("datatype", "plaintext");
    xml.writeAttribute("source-language", tagOf(table.languages.front(), table.languages));
    if (target)
        xml.writeAttribute("target-language", tagOf(*target, table.languages));
    xml.writeStartElement("body");
    for (const TextRow &row : table.rows)
        writeXliffUnit(xml, row, briefs[row.name], target);
    xml.writeEndElement();
    xml.writeEndElement();
}

} // namespace

QByteArray xliffOf(const TextTable &table, const TextBriefs &briefs,
                   const std::vector<Language> &targets, const QString &projectName)
{
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(2);
    xml.writeStartDocument();
    xml.writeStartElement("xliff");
    xml.writeDefaultNamespace("urn:oasis:names:tc:xliff:document:1.2");
    xml.writeAttribute("version", "1.2");
    if (targets.empty())
        writeXliffFile(xml, table, briefs, projectName, nullptr);
    for (const Language &target : targets)
        writeXliffFile(xml, table, briefs, projectName, &target);
    xml.writeEndDocument();
    return bytes;
}

} // namespace edip
