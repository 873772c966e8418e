#include "formats/pictures/svg/SvgDocument.h"

#include "device/Tr.h"
#include "formats/XmlLimits.h"
#include "formats/pictures/Completeness.h"
#include "formats/pictures/QuietDecoding.h"

#include <QBuffer>
#include <QImageReader>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace edip {
namespace {

constexpr int MaxSvgDepth = 100;
constexpr qint64 MaxSvgElements = 50000;
constexpr qint64 MaxSvgCharacters = 4 * 1024 * 1024;
constexpr qint64 MaxEmbeddedPixels = 32 * 1024 * 1024;
constexpr qint64 MaxStyleMatches = 1000000; ///< Each rule is tried on each element.

struct SvgElement {
    qint64 characters = 0; ///< Of its attributes.
    QStringList usedIds;   ///< It may have both `href` and `xlink:href`.
    std::vector<std::size_t> children;
};

/// Without blanks and `#`, so that whatever Qt takes for a match is one here too.
QString comparableId(QStringView id)
{
    return id.toString().remove('#').trimmed();
}

Failure namesOtherFile(QStringView name)
{
    return {Tr::tr("the SVG refers to '%1', but may read no other file; embed that")
                .arg(name.left(60))};
}

Failure failureInLine(qint64 line, const QString &message)
{
    return {Tr::tr("line %1: %2").arg(line).arg(message)};
}

Failure tooIntricate()
{
    return {Tr::tr("the SVG is too intricate: it may have %1 elements of %2 MB, nested %3 deep")
                .arg(MaxSvgElements)
                .arg(MaxSvgCharacters >> 20)
                .arg(MaxSvgDepth)};
}

/// Styles and paints name things as url(#id), and style sheets may import others.
Status checkStyle(QStringView style)
{
    static const QRegularExpression foreign(
        R"(url\(\s*+[\x22']?+(?!#|data:)([^\x22')]*)|@import\s*+(?!url)([^;]*))");
    if (!style.contains(u"url(") && !style.contains(u"@import"))
        return Done{};
    const QRegularExpressionMatch match = foreign.match(style.toString());
    return match.hasMatch() ? Status(namesOtherFile(match.captured(match.lastCapturedIndex())))
                            : Done{};
}

/// Any other kind than PNG and JPEG could be an SVG again, which Qt would read unsurveyed.
Result<QSize> embeddedPictureSize(QStringView address)
{
    if (!address.startsWith(u"data:"))
        return namesOtherFile(address);
    constexpr QStringView Mark = u"base64,";
    const qsizetype start = address.lastIndexOf(Mark);
    const QByteArray file =
        start < 0 ? QByteArray()
                  : QByteArray::fromBase64(address.sliced(start + Mark.size()).toLatin1());
    if ((!file.startsWith("\x89PNG") && !file.startsWith("\xFF\xD8")) || endsEarly(file))
        return Failure{Tr::tr("a picture within the SVG is no whole PNG or JPEG")};
    const QuietDecoding quiet;
    QBuffer buffer;
    buffer.setData(file);
    return QImageReader(&buffer).size();
}

class SvgSurveyor
{
public:
    explicit SvgSurveyor(const QByteArray &file)
        : m_xml(file)
    {}

    Result<SvgSurvey> run()
    {
        while (!m_xml.atEnd()) {
            if (const Status taken = take(m_xml.readNext()); !taken)
                return taken.failure();
        }
        if (m_xml.error() == QXmlStreamReader::PrematureEndOfDocumentError)
            return endedEarly();
        if (m_xml.hasError())
            return failureInLine(m_xml.lineNumber(), m_xml.errorString());
        if (!unfold(0, 0))
            return tooIntricate();
        if (m_styleRules * std::ssize(m_elements) > MaxStyleMatches)
            return Failure{Tr::tr(
                "the SVG has too many style rules; export it with the styles as attributes")};
        m_survey.skippedElements.removeDuplicates();
        return m_survey;
    }

private:
    Status tooIntricateHere() const
    {
        return failureInLine(m_xml.lineNumber(), tooIntricate().message);
    }

    Status take(QXmlStreamReader::TokenType token)
    {
        switch (token) {
        case QXmlStreamReader::StartElement: return startElement();
        case QXmlStreamReader::EndElement: m_open.pop_back(); break;
        case QXmlStreamReader::ProcessingInstruction:
            if (m_xml.processingInstructionTarget() == u"xml-stylesheet")
                return namesOtherFile(m_xml.processingInstructionData());
            break;
        case QXmlStreamReader::DTD:
            for (const QXmlStreamEntityDeclaration &entity : m_xml.entityDeclarations()) {
                if (!entity.systemId().isEmpty())
                    return namesOtherFile(entity.systemId());
            }
            break;
        case QXmlStreamReader::Characters:
            m_charactersRead += m_xml.text().size();
            m_styleRules += m_xml.text().count('{') + m_xml.text().count(',');
            if (Status checked = checkStyle(m_xml.text()); !checked)
                return checked;
            break;
        default: break;
        }
        return m_charactersRead > MaxSvgCharacters ? tooIntricateHere() : Done{};
    }

    Status startElement()
    {
        static const QStringList skipped = {"clipPath", "filter",  "foreignObject", "marker",
                                            "mask",     "pattern", "svg",           "symbol"};
        const QStringView name = m_xml.name();
        if (m_elements.empty() && name != u"svg")
            return Failure{Tr::tr("this is not in the %1 format").arg("SVG")};
        if (name == u"text" || name == u"textArea" || name == u"flowPara") {
            return Failure{Tr::tr("the SVG holds text, which would depend on this computer's "
                                  "fonts; convert it to paths")};
        }
        if (std::ssize(m_open) >= MaxSvgDepth || std::ssize(m_elements) >= MaxSvgElements)
            return tooIntricateHere();
        if (!m_open.empty()) {
            m_elements[m_open.back()].children.push_back(m_elements.size());
            if (skipped.contains(name))
                m_survey.skippedElements.append(name.toString());
        }
        m_open.push_back(m_elements.size());
        m_elements.emplace_back();
        for (const QXmlStreamAttribute &attribute : m_xml.attributes()) {
            if (Status taken = takeAttribute(name, attribute); !taken)
                return taken;
        }
        return m_charactersRead > MaxSvgCharacters ? tooIntricateHere() : Done{};
    }

    Status takeAttribute(QStringView element, const QXmlStreamAttribute &attribute)
    {
        const QStringView value = attribute.value().trimmed();
        m_elements.back().characters += value.size();
        m_charactersRead += value.size();
        if (attribute.name() == u"id")
            m_byId.insert(comparableId(value), m_open.back());
        if (attribute.name() != u"href" || element == u"a")
            return checkStyle(value);
        if (element == u"image")
            return takePicture(value);
        if (!value.startsWith('#'))
            return namesOtherFile(value);
        m_elements.back().usedIds.append(comparableId(value));
        return Done{};
    }

    Status takePicture(QStringView address)
    {
        const Result<QSize> size = embeddedPictureSize(address);
        if (!size)
            return size.failure();
        m_embeddedPixels += qint64(size->width()) * size->height();
        if (m_embeddedPixels > MaxEmbeddedPixels)
            return Failure{Tr::tr("the pictures within the SVG take more than %1 MB")
                               .arg(4 * MaxEmbeddedPixels >> 20)};
        return Done{};
    }

    /// False as soon as a limit is passed, which a circle of references does too.
    bool unfold(std::size_t index, int depth)
    {
        const SvgElement &element = m_elements[index];
        m_charactersUnfolded += element.characters;
        if (++m_elementsUnfolded > MaxSvgElements || m_charactersUnfolded > MaxSvgCharacters
            || depth > MaxSvgDepth)
            return false;
        const auto unfolds = [this, depth](std::size_t other) { return unfold(other, depth + 1); };
        return std::ranges::all_of(element.children, unfolds)
               && std::ranges::all_of(element.usedIds, [&](const QString &id) {
                      return std::ranges::all_of(m_byId.values(id), unfolds);
                  });
    }

    QXmlStreamReader m_xml;
    SvgSurvey m_survey;
    std::vector<SvgElement> m_elements;
    std::vector<std::size_t> m_open;
    QMultiHash<QString, std::size_t> m_byId;
    qint64 m_charactersRead = 0;
    qint64 m_charactersUnfolded = 0;
    qint64 m_elementsUnfolded = 0;
    qint64 m_styleRules = 0;
    qint64 m_embeddedPixels = 0;
};

} // namespace

Result<SvgSurvey> surveySvg(const QByteArray &file)
{
    if (file.size() > MaxSvgCharacters)
        return tooIntricate();
    if (const std::optional<XmlExcess> excess = findXmlExcess(file))
        return failureInLine(excess->line, excess->message);
    return SvgSurveyor(file).run();
}

} // namespace edip
