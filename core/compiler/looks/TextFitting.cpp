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

/// From its first byte up to that of the next line or the blanks before it.
struct Stretch {
    qsizetype from = 0;
    qsizetype to = 0;
};

/// A word that is wider than a line is broken where it has to be.
std::vector<Stretch> wrapLine(const QByteArray &line, const QList<bool> &breaks,
                              const std::function<bool(const QByteArray &)> &fits)
{
    const auto stretch = [&line](qsizetype from, qsizetype to) {
        while (to > from && line[to - 1] == ' ')
            --to;
        return Stretch{from, to};
    };
    std::vector<Stretch> lines;
    qsizetype start = 0;
    qsizetype lastBreak = 0;
    for (qsizetype end = 0; end < line.size();) {
        const qsizetype next = std::min(end + (line[end] == '\\' ? 2 : 1), line.size());
        if (end > start && line[end] != ' '
            && !fits(line.sliced(start, stretch(start, next).to - start))) {
            end = lastBreak > start ? lastBreak : end;
            lines.push_back(stretch(std::exchange(start, end), end));
            continue;
        }
        end = next;
        lastBreak = breaks[end] ? end : lastBreak;
    }
    lines.push_back({start, line.size()});
    return lines;
}

/// Of a command with a box, in the direction of its text.
QSize roomIn(const Command &command, const KnownSettings &settings)
{
    const bool isUpright = settings.find(CommandId::SetTextAngle)->number(0) % 2 == 0;
    return isUpright ? command.area(0).size() : command.area(0).size().transposed();
}

} // namespace

TextFitting::TextFitting(const PanelSource &source)
    : m_source(source)
    , m_shaper(source.symbols.codes.shaper)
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

QByteArrayList TextFitting::plainLines(const CommandSource &source, const KnownSettings &settings,
                                       int page)
{
    const QByteArray text =
        expandStrings(source.command.data, stringCodeIn(settings), m_source.image, page);
    if (source.command.id() != CommandId::DrawWrappedText)
        return {text};
    const CharactersByCode none;
    const CharactersByCode &letters =
        m_source.symbols.textMode != TextMode::Vendor ? m_source.symbols.codes.onPage(page) : none;
    const auto fits = [&](const QByteArray &part) {
        return measure(part, settings, page).width() <= roomIn(source.command, settings).width();
    };
    QByteArrayList lines;
    for (const QByteArray &line : splitText(text, '|')) {
        for (const auto &[from, to] : wrapLine(line, breaksIn(line, letters), fits))
            lines.append(line.sliced(from, to - from));
    }
    return lines;
}

/// A line is broken in the order of reading, and only then turned. None if the text needs no
/// shaping, or if its strings join into a form that has no glyph.
std::optional<QByteArrayList> TextFitting::shapedLines(const CommandSource &source,
                                                       const KnownSettings &settings, int page)
{
    const CharacterCodes &codes = m_source.symbols.codes;
    const CodedText text =
        codes.isShaping ? writtenText(m_source.sourceMap, source, stringCodeIn(settings), page)
                        : CodedText();
    if (!Shaper::concerns(text))
        return std::nullopt;
    const CommandId id = source.command.id();
    const auto fits = [&](const QByteArray &part) {
        return measure(part, settings, page).width() <= roomIn(source.command, settings).width();
    };
    const auto bytesOn = [&](const CodedText &glyphs) {
        const Result<CodedText> bound = codes.bindGlyphs(glyphs, page, m_shaper.clusters);
        return bound ? std::optional(codesOf(*bound)) : std::nullopt;
    };
    const TextDirection direction = m_shaper.directionOn(page, text);
    QByteArrayList lines;
    for (CodedText part : splitAfter(text + rawText("|"), "|")) {
        if (part.isEmpty())
            continue;
        part.removeLast();
        if (id != CommandId::DrawWrappedText) {
            const std::optional<QByteArray> line = bytesOn(m_shaper.shapeLine(part, direction));
            if (!line)
                return std::nullopt;
            lines.append(*line);
            continue;
        }
        const Paragraph paragraph(part, direction, m_shaper.clusters);
        const std::optional<QByteArray> unordered = bytesOn(paragraph.glyphs());
        if (!unordered)
            return std::nullopt;
        for (const auto &[from, to] : wrapLine(*unordered, paragraph.breaks(), fits))
            lines.append(bytesOn(paragraph.line(from, to)).value());
    }

    const bool hasBox = id == CommandId::DrawWrappedText || id == CommandId::DrawTextBox;
    const bool isAtLeft = hasBox ? source.command.number("position") % 3 == 1
                                 : id == CommandId::DrawTextLeft || id == CommandId::DrawCaption;

    // A widget's label stays beside the widget.
    if (direction == TextDirection::RightToLeft && isAtLeft) {
        pushToTheRight(lines,
                       hasBox && !source.isMade ? roomIn(source.command, settings).width()
                                                : measure(lines.join('|'), settings, page).width(),
                       settings, page);
    }
    return lines;
}

/// A macro serves all languages, so the alignment has to be in the text.
void TextFitting::pushToTheRight(QByteArrayList &lines, int width, const KnownSettings &settings,
                                 int page)
{
    const Result<CodedText> fillers = m_source.symbols.codes.bindGlyphs(
        {fillerOf(WideFiller, m_shaper.clusters), fillerOf(NarrowFiller, m_shaper.clusters)}, page,
        m_shaper.clusters);
    const QByteArray widestFirst = fillers ? codesOf(*fillers).insert(1, ' ') : " ";
    for (QByteArray &line : lines) {
        int gap = line.isEmpty() ? 0 : width - measure(line, settings, page).width();
        for (const char filler : widestFirst) {
            const int step = measure({1, filler}, settings, page).width();
            const int count = step > 0 ? std::max(gap, 0) / step : 0;
            line.prepend(count, filler);
            gap -= count * step;
        }
    }
}

QByteArray TextFitting::layOutOn(const CommandSource &source, const KnownSettings &settings,
                                 int page)
{
    const std::optional<QByteArrayList> shaped = shapedLines(source, settings, page);
    const QByteArrayList lines = shaped ? *shaped : plainLines(source, settings, page);
    if (source.command.id() != CommandId::DrawWrappedText)
        return lines.join('|');

    const QSize room = roomIn(source.command, settings);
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

QByteArray TextFitting::laidOut(const CommandSource &source, const KnownSettings &settings,
                                int page)
{
    const QByteArray &text = source.command.data;
    if (source.command.id() != CommandId::DrawWrappedText
        && m_source.symbols.codes.clusterTables.empty())
        return text;
    const int code = stringCodeIn(settings);
    if (code == 0 || !text.contains(char(code)))
        return layOutOn(source, settings, page);

    std::map<int, QByteArray> texts;
    bool differs = false;
    for (const int each : m_pages) {
        const QByteArray own = layOutOn(source, settings, each);
        differs = differs || own != expandStrings(text, code, m_source.image, each);
        if (each == 0 || own != texts[0])
            texts[each] = own;
    }
    return differs ? bytesOf({code, stringFor(texts, source)}) : text;
}

QByteArray TextFitting::alignedLabel(const CommandSource &source, const KnownSettings &settings,
                                     int page)
{
    const QByteArray &label = source.command.data;
    if (m_source.symbols.codes.clusterTables.empty() || !label.startsWith('L') || source.isMade)
        return label;
    const auto letterOn = [&](int each) -> QByteArray {
        const CodedText words =
            writtenText(m_source.sourceMap, source, stringCodeIn(settings), each).mid(1);
        return m_shaper.directionOn(each, words) == TextDirection::RightToLeft ? "R" : "L";
    };
    const int code = stringCodeIn(settings);
    if (code == 0 || label.indexOf(char(code)) != 1)
        return letterOn(page) + label.sliced(1);

    // The letter comes from a string, which all such keys share.
    std::map<int, QByteArray> letters = {{0, letterOn(0)}};
    for (const int each : m_pages) {
        if (letterOn(each) != letters[0])
            letters[each] = letterOn(each);
    }
    return letters.size() == 1 ? letters[0] + label.sliced(1)
                               : bytesOf({code, stringFor(letters, source)}) + label.sliced(2);
}

/// Adds one with these texts for its pages, unless that has been done.
int TextFitting::stringFor(const std::map<int, QByteArray> &texts, const CommandSource &source)
{
    // Lower numbers would end the text that names them.
    constexpr int LowestString = '\r' + 1;
    int &number = m_strings[texts];
    if (number != 0)
        return number;
    number = m_source.freeNumber(ObjectKind::String, 255);
    if (number < LowestString)
        m_source.reporter.errorAt(
            source.location,
            Tr::tr("the wrapped or aligned text needs a string of its own, but no number is left"));
    for (const auto &[page, own] : texts)
        m_source.image.add({{ObjectKind::String, number, page}, own + '\0'});
    return number;
}

} // namespace edip
