#include "formats/pictures/svg/SvgDocument.h"

#include "device/Tr.h"
#include "formats/XmlLimits.h"
#include "formats/pictures/Completeness.h"
#include "formats/pictures/QuietDecoding.h"
#include "formats/pictures/svg/StyleSheet.h"

#include <QBuffer>
#include <QImageReader>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace edip {
namespace {

constexpr qint64 MaxEmbeddedPixels = 32 * 1024 * 1024;

Failure namesOtherFile(QStringView name)
{
    return {Tr::tr("the SVG refers to '%1', but may read no other file; embed that")
                .arg(name.left(60))};
}

Failure failureInLine(qint64 line, const QString &message)
{
    return {Tr::tr("line %1: %2").arg(line).arg(message)};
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

/// Takes its pixels from `pixelsLeft`.
Result<QImage> embeddedPicture(QStringView address, qint64 &pixelsLeft)
{
    if (!address.startsWith(u"data:"))
        return namesOtherFile(address);
    constexpr QStringView Mark = u"base64,";
    const qsizetype start = address.lastIndexOf(Mark);
    const QByteArray file =
        start < 0 ? QByteArray()
                  : QByteArray::fromBase64(address.sliced(start + Mark.size()).toLatin1());
    const Failure damaged{Tr::tr("a picture within the SVG is no whole PNG or JPEG")};
    if ((!file.startsWith("\x89PNG") && !file.startsWith("\xFF\xD8")) || endsEarly(file))
        return damaged;
    const QuietDecoding quiet;
    QBuffer buffer;
    buffer.setData(file);
    QImageReader reader(&buffer);
    pixelsLeft -= qint64(reader.size().width()) * reader.size().height();
    if (pixelsLeft < 0)
        return Failure{Tr::tr("the pictures within the SVG take more than %1 MB")
                           .arg(4 * MaxEmbeddedPixels >> 20)};
    QImage picture = reader.read();
    if (picture.format() == QImage::Format_ARGB32)
        picture.convertTo(QImage::Format_ARGB32_Premultiplied);
    return picture.isNull() ? Result<QImage>(damaged) : picture;
}

} // namespace

class SvgDocument::Reader
{
public:
    Reader(const QByteArray &file, SvgDocument &document)
        : m_xml(file)
        , m_document(document)
    {}

    Status run()
    {
        while (!m_xml.atEnd()) {
            if (Status taken = take(m_xml.readNext()); !taken)
                return taken;
            if (m_charactersRead > MaxSvgCharacters)
                return tooIntricateHere();
        }
        if (m_xml.error() == QXmlStreamReader::PrematureEndOfDocumentError)
            return endedEarly();
        if (m_xml.hasError())
            return failureInLine(m_xml.lineNumber(), m_xml.errorString());
        StyleSheet sheet(m_styleText);
        m_document.m_skippedRules = sheet.skippedRules();
        for (SvgElement &element : m_document.m_elements) {
            if (Status applied = sheet.applyTo(element); !applied)
                return applied;
        }
        return Done{};
    }

private:
    Status tooIntricateHere() const
    {
        return failureInLine(m_xml.lineNumber(), svgIsTooIntricate().message);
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
            if (m_xml.isWhitespace() || m_open.empty())
                break;
            m_open.back()->hasText = true;
            if (m_open.back()->name == "style")
                m_styleText += m_xml.text();
            return checkStyle(m_xml.text());
        default: break;
        }
        return Done{};
    }

    Status startElement()
    {
        std::list<SvgElement> &elements = m_document.m_elements;
        if (elements.empty() && m_xml.name() != u"svg")
            return Failure{Tr::tr("this is not in the %1 format").arg("SVG")};
        if (std::ssize(m_open) >= MaxSvgDepth || std::ssize(elements) >= MaxSvgElements)
            return tooIntricateHere();
        SvgElement &element = elements.emplace_back(SvgElement{m_xml.name().toString()});
        if (m_open.empty()) {
            m_namespace = m_xml.namespaceUri().toString();
        } else if (m_xml.namespaceUri() == m_namespace || m_xml.namespaceUri().isEmpty()) {
            element.parent = m_open.back();
            m_open.back()->children.push_back(&element);
        }
        m_open.push_back(&element);
        for (const QXmlStreamAttribute &attribute : m_xml.attributes()) {
            if (Status taken = takeAttribute(element, attribute); !taken)
                return taken;
        }
        return Done{};
    }

    Status takeAttribute(SvgElement &element, const QXmlStreamAttribute &attribute)
    {
        const QString name = attribute.name().toString();
        const QString value = attribute.value().trimmed().toString();
        m_charactersRead += value.size();
        if (name == "href" && element.name == "image") {
            const Result<QImage> picture = embeddedPicture(value, m_pixelsLeft);
            element.picture = picture ? *picture : QImage();
            return picture ? Status(Done{}) : picture.failure();
        }
        if (name == "href" && element.name != "a" && !value.startsWith('#'))
            return namesOtherFile(value);
        const bool isLegacyName = name == "href" || attribute.qualifiedName() == u"xml:id";
        if (attribute.prefix().isEmpty() || (isLegacyName && !element.attributes.contains(name))) {
            element.attributes[name] = value;
            if (name == "id" && !m_document.m_byId.contains(value))
                m_document.m_byId[value] = &element;
            if (name == "class") {
                const QStringList classes = value.simplified().split(' ');
                element.classes = {classes.begin(), classes.end()};
            }
        }
        return checkStyle(value);
    }

    QXmlStreamReader m_xml;
    SvgDocument &m_document;
    QString m_namespace;
    std::vector<SvgElement *> m_open;
    QString m_styleText;
    qint64 m_charactersRead = 0;
    qint64 m_pixelsLeft = MaxEmbeddedPixels;
};

Status SvgDocument::read(const QByteArray &file)
{
    if (file.size() > MaxSvgCharacters)
        return svgIsTooIntricate();
    if (const std::optional<XmlExcess> excess = findXmlExcess(file))
        return failureInLine(excess->line, excess->message);
    return Reader(file, *this).run();
}

const SvgElement *SvgDocument::find(const QString &reference) const
{
    static const QRegularExpression form(R"(^(?:url\(\s*[\x22']?#([^\x22')]*)|#(.*)))");
    const QRegularExpressionMatch match = form.match(reference);
    return match.hasMatch() ? m_byId.value(match.captured(match.lastCapturedIndex()).trimmed())
                            : nullptr;
}

Failure svgIsTooIntricate()
{
    return {Tr::tr("the SVG is too intricate: it may have %1 elements of %2 MB, nested %3 deep")
                .arg(MaxSvgElements)
                .arg(MaxSvgCharacters >> 20)
                .arg(MaxSvgDepth)};
}

} // namespace edip
