#include "texts/exchange/Xliff.h"

#include <QXmlStreamWriter>

namespace edip {
namespace {

void writeXliffUnit(QXmlStreamWriter &xml, const TextRow &row, const Language *target)
{
    const TextCell *translation = target ? &row.cells.at(target->page) : nullptr;
    const bool isTranslated = translation && translation->state == TextCell::State::Given;
    if (!isTranslated
        && (row.ownPage != 0 || (translation && translation->state == TextCell::State::Unused)))
        return;
    xml.writeStartElement("trans-unit");
    xml.writeAttribute("id", row.name);
    xml.writeAttribute("xml:space", "preserve");
    xml.writeTextElement("source", row.cells.at(0).text);
    if (isTranslated)
        xml.writeTextElement("target", translation->text);
    xml.writeEndElement();
}

void writeXliffFile(QXmlStreamWriter &xml, const TextTable &table, const QString &projectName,
                    const Language *target)
{
    xml.writeStartElement("file");
    xml.writeAttribute("original", projectName);
    xml.writeAttribute("datatype", "plaintext");
    xml.writeAttribute("source-language", tagOf(table.languages.front(), table.languages));
    if (target)
        xml.writeAttribute("target-language", tagOf(*target, table.languages));
    xml.writeStartElement("body");
    for (const TextRow &row : table.rows)
        writeXliffUnit(xml, row, target);
    xml.writeEndElement();
    xml.writeEndElement();
}

} // namespace

QByteArray xliffOf(const TextTable &table, const QString &projectName)
{
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(2);
    xml.writeStartDocument();
    xml.writeStartElement("xliff");
    xml.writeDefaultNamespace("urn:oasis:names:tc:xliff:document:1.2");
    xml.writeAttribute("version", "1.2");
    if (table.languages.size() == 1)
        writeXliffFile(xml, table, projectName, nullptr);
    for (const Language &target : std::span(table.languages).subspan(1))
        writeXliffFile(xml, table, projectName, &target);
    xml.writeEndDocument();
    return bytes;
}

} // namespace edip
