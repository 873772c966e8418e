#include "texts/exchange/XliffReading.h"

#include "device/Tr.h"
#include "formats/XmlLimits.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace edip {
namespace {

/// Stands for white space that only lays the file out. XML cannot hold this character.
constexpr QChar LayoutSpace{0xFFFF};

QString withoutLayout(QString text)
{
    static const QRegularExpression run(R"(\x{FFFF}++)");
    static const QRegularExpression atEdge(R"((?<![^|\n])\x{FFFF}|\x{FFFF}(?![^|\n]))");
    return text.replace(run, LayoutSpace).remove(atEdge).replace(LayoutSpace, ' ');
}

/// How far a translation has come, the least first.
enum class Progress { Suggested, Unreviewed, Done };

Progress progressOf(const QString &state, const QString &qualifier)
{
    if (state == "new" || state == "needs-translation" || state == "initial"
        || qualifier.startsWith("rejected"))
        return Progress::Suggested;
    return state.startsWith("needs-") || state.startsWith("x-") ? Progress::Unreviewed
                                                                : Progress::Done;
}

class XliffReader
{
public:
    XliffReader(const QByteArray &bytes, QString language)
        : m_xml(bytes)
        , m_givenLanguage(std::move(language))
    {}

    TextSheet read()
    {
        if (nextChild() && m_xml.name() != u"xliff") {
            m_sheet.addFault(line(),
                             Tr::tr("expected the element <xliff>, not <%1>").arg(m_xml.name()));
            return m_sheet;
        }
        m_language = attribute("trgLang");
        while (!m_xml.atEnd() && !m_sheet.isRefused) {
            if (next() != QXmlStreamReader::StartElement)
                continue;
            if (m_xml.name() == u"file" && m_xml.attributes().hasAttribute("source-language"))
                m_language = attribute("target-language");
            else if (attribute("restype") == "x-gettext-domain-header")
                skip();
            else if ((m_xml.name() == u"trans-unit" || m_xml.name() == u"unit")
                     && m_scopes.back().translates)
                readUnit();
        }
        if (m_xml.hasError()) {
            m_sheet.refuse(line(),
                           Tr::tr("this is not well-formed XML: %1").arg(m_xml.errorString()));
        }
        return m_sheet;
    }

private:
    /// What an element has from its parent, unless it says otherwise.
    struct Scope {
        bool keepsSpace;
        bool translates;
    };

    struct Unit {
        QString name;
        QString source;
        QString target;
        QString language;
        bool hasTarget = false;
        bool isIncomplete = false; ///< A segment has yet to be translated.
        Progress progress = Progress::Done;
        QString state;                 ///< That gives this progress.
        QStringList protectedTexts;    ///< That tags of the target stand for.
        QHash<QString, QString> codes; ///< What the source's placeholders stand for, by id.
        QHash<QString, QString> data;  ///< The original data of version 2.0, by id.
    };

    int line() const { return int(m_xml.lineNumber()); }
    QString attribute(const QString &name) const
    {
        return m_xml.attributes().value(name).toString();
    }

    QXmlStreamReader::TokenType next()
    {
        const QXmlStreamReader::TokenType token = m_xml.readNext();
        if (token == QXmlStreamReader::StartElement) {
            const QString space = attribute("xml:space");
            const QString translate = attribute("translate");
            const Scope outer = m_scopes.back();
            m_scopes.push_back({space.isEmpty() ? outer.keepsSpace : space == "preserve",
                                translate.isEmpty() ? outer.translates : translate != "no"});
        } else if (token == QXmlStreamReader::EndElement) {
            m_scopes.pop_back();
        }
        return token;
    }

    bool nextChild()
    {
        while (!m_xml.atEnd() && next() != QXmlStreamReader::EndElement) {
            if (m_xml.isStartElement())
                return true;
        }
        return false;
    }

    /// Goes to the end of this element, and returns all text within it.
    QString skip()
    {
        QString text;
        for (const std::size_t depth = m_scopes.size();
             m_scopes.size() >= depth && !m_xml.atEnd();) {
            if (next() == QXmlStreamReader::Characters)
                text += m_xml.text();
        }
        return text;
    }

    /// What a tag that stands alone is on a display: a new line, a piece of the text that a tool
    /// has protected, or nothing for markup. None if the file does not tell.
    std::optional<QString> readPlaceholder(Unit &unit)
    {
        static const QRegularExpression lineBreak(R"(^(\r?\n|\\n|<br */?>)$)",
                                                  QRegularExpression::CaseInsensitiveOption);
        const QString id = attribute("id");
        const bool isBreak = attribute("ctype") == "lb" || attribute("subType") == "xlf:lb";
        const QString told =
            unit.data.value(attribute("dataRef"), attribute("equiv-text") + attribute("equiv"));
        const QString own = skip();
        const QString code = own.isEmpty() ? told : own;
        if (isBreak || code.contains(lineBreak))
            return unit.codes[id] = "|";
        if (!code.isEmpty())
            return unit.codes[id] = code.startsWith('<') && code.endsWith('>') ? QString() : code;
        return unit.codes.contains(id) ? std::optional(unit.codes[id]) : std::nullopt;
    }

    /// Of a source or a target. Paired tags are formatting, which a display's text cannot have.
    QString readText(Unit &unit)
    {
        static const QRegularExpression space("[ \t\r\n]");
        const bool isTarget = m_xml.name() == u"target";
        QString text;
        for (const std::size_t depth = m_scopes.size();
             m_scopes.size() >= depth && !m_xml.atEnd() && text.size() <= MaxSheetBytes;) {
            if (next() == QXmlStreamReader::Characters) {
                text += m_scopes.back().keepsSpace
                            ? m_xml.text().toString()
                            : m_xml.text().toString().replace(space, LayoutSpace);
            }
            const QString tag = m_xml.isStartElement() ? m_xml.name().toString() : QString();
            if (tag == "bpt" || tag == "ept" || tag == "it") {
                skip();
            } else if (tag == "cp") {
                text += QChar::fromUcs4(std::min(attribute("hex").toUInt(nullptr, 16), 0x10FFFFU));
            } else if (tag == "x" || tag == "ph") {
                const std::optional<QString> meant = readPlaceholder(unit);
                text += meant.value_or(QString());
                if (isTarget && meant.value_or("|") != "|"
                    && unit.protectedTexts.size() < MaxSheetFaults)
                    unit.protectedTexts.append(meant.value_or(QString()));
                if (!meant && isTarget)
                    m_sheet.addFault(line(),
                                     Tr::tr("the file does not say what the tag <%1> stands "
                                            "for; put the text in its place")
                                         .arg(tag));
            }
        }
        return text;
    }

    /// Of a unit of version 1.2, or of a segment of version 2.0. Suggestions and notes are skipped.
    void readPart(Unit &unit, int depth)
    {
        const bool isGap = m_xml.name() == u"ignorable";
        QString state = attribute("state");
        QString qualifier;
        QString source;
        QString target;
        while (nextChild()) {
            const QString name = m_xml.name().toString();
            if (name == "source") {
                source = readText(unit);
            } else if (name == "target") {
                state += attribute("state");
                qualifier = attribute("state-qualifier");
                if (unit.language.isEmpty())
                    unit.language = attribute("xml:lang");
                target = readText(unit);
            } else if (depth == 0 && (name == "segment" || name == "ignorable")) {
                readPart(unit, depth + 1);
            } else if (name == "originalData") {
                while (nextChild()) {
                    const QString id = attribute("id");
                    unit.data[id] = skip();
                }
            } else if (attribute("name") == "po-reference") { // A way through gettext.
                unit.name = skip().trimmed();
            } else {
                skip();
            }
        }

        // Tools fill a target that is still to do with its source.
        const Progress progress = progressOf(state, qualifier);
        const bool isGiven =
            !withoutLayout(target).isEmpty()
            && !(progress == Progress::Suggested && withoutLayout(target) == withoutLayout(source));
        unit.source += source;
        unit.target += isGiven ? target : source;
        unit.hasTarget = unit.hasTarget || (isGiven && !isGap);
        unit.isIncomplete =
            unit.isIncomplete || (!isGiven && !isGap && !withoutLayout(source).isEmpty());
        if (isGiven && progress < unit.progress) {
            unit.progress = progress;
            unit.state = (state + ' ' + qualifier).trimmed();
        }
    }

    void readUnit()
    {
        const QString id = attribute("id");
        const int start = line();
        Unit unit{.name = attribute("resname") + attribute("name"),
                  .language = m_givenLanguage.isEmpty() ? m_language : m_givenLanguage};
        const bool isRejected = attribute("approved") == "no";
        readPart(unit, 0);
        if (isRejected && unit.state.isEmpty())
            unit.state = "approved=no";
        m_sheet.countRow(start);
        const bool isWhole = unit.hasTarget && !unit.isIncomplete;
        SheetEntry entry{.name = unit.name.isEmpty() ? id : unit.name,
                         .language = unit.language,
                         .text = isWhole ? withoutLayout(unit.target) : QString(),
                         .line = start,
                         .original = withoutLayout(unit.source),
                         .id = id,
                         .state = unit.state,
                         .protectedTexts = unit.protectedTexts,
                         .isSuggestion = unit.progress == Progress::Suggested,
                         .hasLooseSpaces = (unit.source + unit.target).contains(LayoutSpace)};
        if (entry.name.isEmpty()) {
            m_sheet.addFault(start, Tr::tr("this unit has no id"));
        } else if (!unit.language.isEmpty()) {
            m_sheet.add(std::move(entry));
        } else if (!unit.hasTarget) {
            entry.language = "0";
            entry.text = std::exchange(entry.original, {});
            m_sheet.add(std::move(entry));
        } else if (!std::exchange(m_lacksLanguage, true)) {
            m_sheet.addFault(start, Tr::tr("the file has translations, but names no target "
                                           "language; give it one, or use --language"));
        }
    }

    QXmlStreamReader m_xml;
    QString m_givenLanguage;
    TextSheet m_sheet{.labelsLanguagesOnce = m_givenLanguage.isEmpty()};
    std::vector<Scope> m_scopes = {{false, true}}; ///< For each open element.
    QString m_language;
    bool m_lacksLanguage = false;
};

} // namespace

TextSheet readXliff(const QByteArray &bytes, const QString &language)
{
    constexpr int MaxDepth = 1000;
    const std::optional<XmlExcess> excess = findXmlExcess(bytes, MaxDepth);
    if (!excess)
        return XliffReader(bytes, language).read();
    TextSheet refused;
    refused.refuse(excess->line, excess->message);
    return refused;
}

} // namespace edip
