#include "texts/exchange/Xliff.h"

#include "device/Tr.h"
#include "formats/XmlLimits.h"

#include <QXmlStreamReader>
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

class XliffReader
{
public:
    explicit XliffReader(const QByteArray &bytes)
        : m_xml(bytes)
    {}

    TextSheet read()
    {
        if (m_xml.readNextStartElement() && m_xml.name() != u"xliff") {
            m_sheet.addFault(line(),
                             Tr::tr("expected the element <xliff>, not <%1>").arg(m_xml.name()));
            return m_sheet;
        }
        m_language = attribute("trgLang");
        while (!m_xml.atEnd() && !m_sheet.isRefused) {
            if (m_xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (m_xml.name() == u"file" && m_xml.attributes().hasAttribute("source-language"))
                m_language = attribute("target-language");
            else if (m_xml.name() == u"trans-unit" || m_xml.name() == u"unit")
                readUnit();
        }
        if (m_xml.hasError()) {
            m_sheet.refuse(line(),
                           Tr::tr("this is not well-formed XML: %1").arg(m_xml.errorString()));
        }
        return m_sheet;
    }

private:
    struct Unit {
        QString source;
        QString target;
        QString language;
        bool hasTarget = false;
        bool isIncomplete = false; ///< A segment has yet to be translated.
    };

    int line() const { return int(m_xml.lineNumber()); }
    QString attribute(const QString &name) const
    {
        return m_xml.attributes().value(name).toString();
    }

    /// With the text of the elements within it. Qt's own function for that is recursive.
    QString readText()
    {
        QString text;
        for (int depth = 1; depth > 0 && !m_xml.atEnd();) {
            m_xml.readNext();
            if (m_xml.isCharacters() || m_xml.isEntityReference())
                text += m_xml.text();
            depth += m_xml.isStartElement() ? 1 : m_xml.isEndElement() ? -1 : 0;
        }
        return text;
    }

    /// Of a unit of version 1.2, or of a segment of version 2.0. Suggestions and notes are skipped.
    void readPart(Unit &unit, int depth)
    {
        const bool isGap = m_xml.name() == u"ignorable";
        const bool isInitial = attribute("state") == "initial";
        QString source;
        std::optional<QString> target;
        bool isPlaceholder = isInitial;
        while (m_xml.readNextStartElement()) {
            if (m_xml.name() == u"source") {
                source = readText();
            } else if (m_xml.name() == u"target") {
                const QString state = attribute("state");
                isPlaceholder = isInitial || state == "new" || state == "needs-translation";
                if (unit.language.isEmpty())
                    unit.language = attribute("xml:lang");
                target = readText();
            } else if (depth == 0 && (m_xml.name() == u"segment" || m_xml.name() == u"ignorable")) {
                readPart(unit, depth + 1);
            } else {
                m_xml.skipCurrentElement();
            }
        }
        // Tools fill a target that is still to do with its source.
        const bool isDone = target && !target->isEmpty() && !(isPlaceholder && *target == source);
        unit.source += source;
        unit.target += isDone ? *target : source;
        unit.hasTarget = unit.hasTarget || (isDone && !isGap);
        unit.isIncomplete = unit.isIncomplete || (!isDone && !isGap && !source.isEmpty());
    }

    void readUnit()
    {
        const QString name = attribute("id");
        const int start = line();
        Unit unit{.language = m_language};
        readPart(unit, 0);
        m_sheet.countRow(start);
        if (name.isEmpty()) {
            m_sheet.addFault(start, Tr::tr("this unit has no id"));
        } else if (!unit.language.isEmpty()) {
            const bool isDone = unit.hasTarget && !unit.isIncomplete;
            m_sheet.add(
                {name, unit.language, isDone ? unit.target : QString(), start, unit.source});
        } else if (!unit.hasTarget) {
            m_sheet.add({name, "0", unit.source, start});
        } else if (!std::exchange(m_lacksLanguage, true)) {
            m_sheet.addFault(start,
                             Tr::tr("the file has translations, but names no target language"));
        }
    }

    QXmlStreamReader m_xml;
    TextSheet m_sheet;
    QString m_language;
    bool m_lacksLanguage = false;
};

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

TextSheet readXliff(const QByteArray &bytes)
{
    constexpr int MaxDepth = 1000;
    const std::optional<XmlExcess> excess = findXmlExcess(bytes, MaxDepth);
    if (!excess)
        return XliffReader(bytes).read();
    TextSheet refused;
    refused.refuse(excess->line, excess->message);
    return refused;
}

} // namespace edip
