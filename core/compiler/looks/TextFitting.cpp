#include "compiler/looks/TextFitting.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/flash/StoredObjects.h"
#include "formats/fonts/TerminalFont.h"

#include <QTextBoundaryFinder>

namespace edip {
namespace {

int stringCodeIn(const KnownSettings &settings)
{
    const Command *code = settings.find(CommandId::SetStringCode);
    return code ? code->number(0) : 0;
}

/// For each byte, whether a line may start with it.
QList<bool> breaksIn(const QByteArray &line, const CharactersByCode &letters)
{
    QString text;
    for (const char code : line) {
        constexpr char32_t Ideograph = U'\u4E00'; // For those that take two places in a QString.
        const auto letter = letters.find(uchar(code));
        const char32_t character = letter != letters.end()              ? letter->second
                                   : uchar(code) < 0x80 && code != '\\' ? char32_t(code)
                                                                        : U'a';
        text += QChar(char16_t(character > 0xFFFF ? Ideograph : character));
    }
    QList<bool> breaks(line.size() + 1);
    QTextBoundaryFinder finder(QTextBoundaryFinder::Line, text);
    while (finder.toNextBoundary() >= 0)
        breaks[finder.position()] = true;
    return breaks;
}

/// A word that is wider than a line is broken where it has to be.
QByteArrayList wrapLine(const QByteArray &line, const CharactersByCode &letters,
                        const std::function<bool(const QByteArray &)> &fits)
{
    const QList<bool> breaks = breaksIn(line, letters);
    const auto stretch = [&line](qsizetype from, qsizetype to) {
        while (to > from && line[to - 1] == ' ')
            --to;
        return line.sliced(from, to - from);
    };
    QByteArrayList lines;
    qsizetype start = 0;
    qsizetype lastBreak = 0;
    for (qsizetype end = 0; end < line.size();) {
        const qsizetype next = std::min(end + (line[end] == '\\' ? 2 : 1), line.size());
        if (end > start && line[end] != ' ' && !fits(stretch(start, next))) {
            end = lastBreak > start ? lastBreak : end;
            lines.append(stretch(std::exchange(start, end), end));
            continue;
        }
        end = next;
        lastBreak = breaks[end] ? end : lastBreak;
    }
    return lines << line.sliced(start);
}

} // namespace

TextFitting::TextFitting(const PanelSource &source)
    : m_source(source)
{
    for (const auto &[key, object] : std::as_const(source.sourceMap))
        m_pages.insert(key.page);
}

const Font &TextFitting::fontOn(const KnownSettings &settings, int page) const
{
    const Font *font = m_source.definitions.findImages(
        {ObjectKind::Font, settings.find(CommandId::SetTextFont)->number("font"), page});
    return font ? *font : terminalFont(m_source.model);
}

int TextFitting::heightOf(const Font &font)
{
    int &height = m_heights[&font];
    return height = height > 0 ? height : font.size().height();
}

int TextFitting::lineHeight(const KnownSettings &settings, int page)
{
    return heightOf(fontOn(settings, page))
           * settings.find(CommandId::SetTextZoom)->number("zoomY");
}

QSize TextFitting::measure(const QByteArray &text, const KnownSettings &settings, int page)
{
    const Font &font = fontOn(settings, page);
    return layOutText(text, font, heightOf(font),
                      metricsOf(m_source.model, settings, SettingsOfTexts))
        .size;
}

QSize TextFitting::sizeOf(const QByteArray &text, const KnownSettings &settings)
{
    const TextMetrics metrics = metricsOf(m_source.model, settings, SettingsOfTexts);
    const int code = stringCodeIn(settings);
    QSize &size =
        m_sizes[bytesOf({settings.find(CommandId::SetTextFont)->number("font"), code,
                         metrics.zoom.width(), metrics.zoom.height(), metrics.lineGap,
                         metrics.padding.width(), metrics.padding.height(), metrics.spaceWidth})
                + text];
    if (size.isValid())
        return size;
    for (const int page : m_pages)
        size = size.expandedTo(
            measure(expandStrings(text, code, m_source.image, page), settings, page));
    return size;
}

QByteArray TextFitting::wrapOn(const CommandSource &source, const KnownSettings &settings, int page)
{
    const bool isUpright = settings.find(CommandId::SetTextAngle)->number(0) % 2 == 0;
    const QSize room =
        isUpright ? source.command.area(0).size() : source.command.area(0).size().transposed();
    const QByteArray text =
        expandStrings(source.command.data, stringCodeIn(settings), m_source.image, page);
    const CharactersByCode none;
    const CharactersByCode &letters =
        m_source.symbols.textMode == TextMode::Unicode ? m_source.symbols.codes.onPage(page) : none;

    QByteArrayList lines;
    for (const QByteArray &line : splitText(text, '|'))
        lines += wrapLine(line, letters, [&](const QByteArray &part) {
            return measure(part, settings, page).width() <= room.width();
        });
    // A single line has some room to spare above and below its letters.
    if (const int height = measure(lines.join('|'), settings, page).height();
        (lines.size() > 1 ? height : height * 3 / 4) > room.height()) {
        const QString message =
            Tr::tr("the text needs %n pixels of height, but the box has %1", nullptr, height)
                .arg(room.height());
        m_source.reporter.warnAt(Warning::CutText, source.location,
                                 page == 0 ? message
                                           : Tr::tr("on page %1, %2").arg(page).arg(message));
    }
    return lines.join('|');
}

QByteArray TextFitting::wrapped(const CommandSource &source, const KnownSettings &settings,
                                int page)
{
    const QByteArray &text = source.command.data;
    const int code = stringCodeIn(settings);
    if (code == 0 || !text.contains(char(code)))
        return wrapOn(source, settings, page);

    std::map<int, QByteArray> texts;
    bool needsBreaks = false;
    for (const int each : m_pages) {
        const QByteArray own = wrapOn(source, settings, each);
        needsBreaks = needsBreaks || own != expandStrings(text, code, m_source.image, each);
        if (each == 0 || own != texts[0])
            texts[each] = own;
    }
    if (!needsBreaks)
        return text;

    // Lower numbers would end the text that names them.
    constexpr int LowestString = '\r' + 1;
    int &number = m_strings[texts];
    if (number == 0) {
        number = m_source.freeNumber(ObjectKind::String, 255);
        if (number < LowestString)
            m_source.reporter.errorAt(
                source.location,
                Tr::tr("the wrapped text needs a string of its own, but no number is left"));
        for (const auto &[each, own] : texts)
            m_source.image.add({{ObjectKind::String, number, each}, own + '\0'});
    }
    return bytesOf({code, number});
}

} // namespace edip
