#include "formats/fonts/TextLayout.h"

#include "device/Bytes.h"

namespace edip {
namespace {

int spaceWidth(const Font &font, const Frame &space, const TextMetrics &metrics)
{
    if (metrics.spaceWidth > 1)
        return metrics.spaceWidth;
    const Frame *digit = metrics.spaceWidth == 1 ? font.frame('0') : nullptr;
    return (digit ? *digit : space).pixels.width();
}

} // namespace

TextLayout layOutText(QByteArrayView text, const Font &font, const TextMetrics &metrics)
{
    return layOutText(text, font, font.size().height(), metrics);
}

TextLayout layOutText(QByteArrayView text, const Font &font, int fontHeight,
                      const TextMetrics &metrics)
{
    TextLayout layout;
    layout.lineHeight = fontHeight * metrics.zoom.height() + 2 * metrics.padding.height();
    layout.lineStep = layout.lineHeight + metrics.lineGap;
    layout.lines.emplace_back();

    Flashing flashing = Flashing::Steady;
    int widest = 0;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (text[i] == '|') {
            layout.lines.emplace_back();
            continue;
        }
        if (metrics.hasFlashMarks && (text[i] == '~' || text[i] == '@')) {
            const Flashing marked = text[i] == '~' ? Flashing::OnOff : Flashing::Inverted;
            flashing = flashing == marked ? Flashing::Steady : marked;
            continue;
        }
        if (text[i] == '\\' && i + 1 < text.size())
            ++i;

        const Frame *glyph = font.frame(byteAt(text, i));
        if (!glyph)
            continue;
        TextLine &line = layout.lines.back();
        const int width =
            text[i] == ' ' ? spaceWidth(font, *glyph, metrics) : glyph->pixels.width();
        const int advance = width * metrics.zoom.width() + 2 * metrics.padding.width();
        line.glyphs.push_back({glyph, line.width, advance, flashing});
        line.width += advance;
        widest = std::max(widest, line.width);
    }
    layout.size = {widest, int(layout.lines.size()) * layout.lineStep - metrics.lineGap};
    return layout;
}

QByteArrayList splitText(QByteArrayView text, char separator)
{
    QByteArrayList parts(1);
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (text[i] == separator) {
            parts.emplace_back();
            continue;
        }
        if (text[i] == '\\' && i + 1 < text.size())
            parts.back().append(text[i++]);
        parts.back().append(text[i]);
    }
    return parts;
}

KeyLabel parseKeyLabel(const QByteArray &label)
{
    switch (label.isEmpty() ? '\0' : label.front()) {
    case 'C': return {Alignment::Centre, label.sliced(1)};
    case 'L': return {Alignment::Left, label.sliced(1)};
    case 'R': return {Alignment::Right, label.sliced(1)};
    default: return {Alignment::Centre, label};
    }
}

} // namespace edip
