#include "formats/XmlLimits.h"

#include "device/Result.h"
#include "device/Tr.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <map>
#include <vector>

namespace edip {
namespace {

constexpr qint64 MaxAddedCharacters = 8'000'000;
constexpr int MaxEntityDepth = 100;
constexpr int MaxAttributes = 256;

/// A tag, a declaration, a comment, or the text between them.
struct XmlPiece {
    QStringView text;
    int quotedValues = 0;
    bool isVerbatim = false; ///< Entities mean nothing in it.
};

/// The document type ends at its `[`, so that the declarations within it are pieces too.
XmlPiece firstXmlPiece(QStringView rest)
{
    if (!rest.startsWith('<'))
        return {rest.left(rest.indexOf('<'))};
    for (const auto &[start, end] : {std::pair<QStringView, QStringView>(u"<!--", u"-->"),
                                     {u"<![CDATA[", u"]]>"},
                                     {u"<?", u"?>"}}) {
        if (rest.startsWith(start)) {
            const qsizetype at = rest.indexOf(end, start.size());
            return {at < 0 ? rest : rest.first(at + end.size()), 0, true};
        }
    }
    int values = 0;
    for (qsizetype i = 0; i < rest.size(); ++i) {
        if (rest[i] == '>' || rest[i] == '[')
            return {rest.first(i + 1), values};
        if (rest[i] == '"' || rest[i] == '\'') {
            ++values;
            i = rest.indexOf(rest[i], i + 1);
            if (i < 0)
                break;
        }
    }
    return {rest, values};
}

/// As an entity is declared, `&#38;` in its value becomes `&`, and can start a reference.
QString withCharacterReferencesResolved(const QString &value)
{
    static const QRegularExpression reference("&#(x?)([[:xdigit:]]+);");
    QString resolved;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : reference.globalMatch(value)) {
        resolved += QStringView(value).sliced(done, match.capturedStart() - done);
        resolved +=
            QChar(match.capturedView(2).toUShort(nullptr, match.capturedLength(1) > 0 ? 16 : 10));
        done = match.capturedEnd();
    }
    return resolved + value.sliced(done);
}

class XmlLimitCheck
{
public:
    XmlLimitCheck(QString text, int maxDepth)
        : m_text(std::move(text))
        , m_maxDepth(maxDepth)
    {}

    std::optional<XmlExcess> run()
    {
        for (QStringView rest = m_text; !rest.isEmpty();) {
            const XmlPiece piece = firstXmlPiece(rest);
            if (piece.text.startsWith(u"<!ENTITY"))
                declare(piece.text.toString());
            rest = rest.sliced(piece.text.size());
        }
        for (QStringView rest = m_text; !rest.isEmpty();) {
            const XmlPiece piece = firstXmlPiece(rest);
            if (const Status taken = take(piece); !taken) {
                const QStringView before = QStringView(m_text).chopped(rest.size());
                return XmlExcess{int(before.count('\n')) + 1, taken.message()};
            }
            rest = rest.sliced(piece.text.size());
        }
        return std::nullopt;
    }

private:
    struct Entity {
        QString value;
        std::optional<qint64> expandedSize;
    };

    void declare(const QString &declaration)
    {
        static const QRegularExpression internal(
            R"(^<!ENTITY\s*+(%?)\s*+([^\s\x22']++)\s*+(?|\x22([^\x22]*+)|'([^']*+)))");
        const QRegularExpressionMatch match = internal.match(declaration);
        if (match.capturedLength(1) > 0)
            m_hasParameterEntities = true;
        else if (match.hasMatch())
            m_entities[match.captured(2)].value +=
                withCharacterReferencesResolved(match.captured(3));
    }

    /// How much the references in a text expand to. It stops counting past the limit, which a
    /// circle of references passes too.
    qint64 addedBy(QStringView text, int depth = 0)
    {
        if (depth > MaxEntityDepth)
            return MaxAddedCharacters + 1;
        qint64 added = 0;
        qsizetype at = m_entities.empty() ? -1 : text.indexOf('&');
        while (at >= 0 && added <= MaxAddedCharacters) {
            text = text.sliced(at + 1);
            at = text.indexOf('&');
            const QStringView reference = text.left(at);
            const auto found = m_entities.find(reference.left(reference.indexOf(';')));
            if (found == m_entities.end())
                continue;
            Entity &entity = found->second;
            if (!entity.expandedSize)
                entity.expandedSize = entity.value.size() + addedBy(entity.value, depth + 1);
            added += *entity.expandedSize;
        }
        return added;
    }

    Status take(const XmlPiece &piece)
    {
        const QStringView text = piece.text;
        if (piece.isVerbatim || text.startsWith(u"<!ENTITY"))
            return Done{};
        const qint64 added = addedBy(text);
        const bool startsElement =
            text.startsWith('<') && !text.startsWith(u"</") && !text.startsWith(u"<!");
        m_added += added + (startsElement ? m_defaults : 0);
        if (m_added > MaxAddedCharacters) {
            return Failure{Tr::tr("entities and default attributes add more than %1 characters")
                               .arg(MaxAddedCharacters)};
        }
        if (startsElement)
            return startElement(piece);
        if (text.startsWith(u"<!ATTLIST"))
            m_defaults += text.size() + added;
        else if (text.startsWith(u"</") && !m_namespaces.empty())
            m_namespaces.pop_back();
        else if (m_hasParameterEntities && m_namespaces.empty() && !text.startsWith('<')
                 && text.contains('%'))
            return Failure{Tr::tr("parameter entities, such as %name;, are not supported")};
        return Done{};
    }

    Status startElement(const XmlPiece &tag)
    {
        const qsizetype around = m_namespaces.empty() ? 0 : m_namespaces.back();
        if (around + tag.quotedValues > MaxAttributes) {
            return Failure{Tr::tr("an element has more than %1 attributes, counting the "
                                  "namespaces around it")
                               .arg(MaxAttributes)};
        }
        if (std::ssize(m_namespaces) >= m_maxDepth)
            return Failure{Tr::tr("the elements are nested more than %1 deep").arg(m_maxDepth)};
        if (!tag.text.endsWith(u"/>"))
            m_namespaces.push_back(around + tag.text.count(u"xmlns"));
        return Done{};
    }

    const QString m_text;
    int m_maxDepth;
    std::map<QString, Entity, std::less<>> m_entities;
    bool m_hasParameterEntities = false;
    qint64 m_defaults = 0; ///< The most characters that default attributes add to an element.
    qint64 m_added = 0;
    std::vector<qsizetype> m_namespaces; ///< For each open element, how many are declared by then.
};

} // namespace

std::optional<XmlExcess> findXmlExcess(const QByteArray &file, int maxDepth)
{
    QStringDecoder decoder(
        QStringConverter::encodingForData(file, u'<').value_or(QStringConverter::Utf8));
    return XmlLimitCheck(decoder(file), maxDepth).run();
}

} // namespace edip
