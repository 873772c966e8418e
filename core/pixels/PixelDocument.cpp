#include "pixels/PixelDocument.h"

#include "device/Tr.h"
#include "formats/fonts/Fxt.h"
#include "pixels/PixelDrawing.h"

namespace edip {

Result<PixelDocument> PixelDocument::decode(const QByteArray &bytes, const QString &suffix)
{
    if (suffix.compare("fxt", Qt::CaseInsensitive) == 0) {
        const TextFile file = decodeText(bytes);
        const Result<Font> font = decodeFxt(file.text);
        if (!font)
            return font.failure();
        return PixelDocument(bytes, file, glyphsByCode(*font));
    }
    const Result<MonochromeFile> file = MonochromeFile::decode(bytes, suffix);
    if (!file)
        return file.failure();
    if (const QSize size = file->frames().front().size();
        std::max(size.width(), size.height()) > MaxSide) {
        return Failure{Tr::tr("the picture has %1x%2 pixels; the pixel editor takes at most %3x%3")
                           .arg(size.width())
                           .arg(size.height())
                           .arg(MaxSide)};
    }
    GlyphsByCode looks;
    for (int number = 0; const Raster &frame : file->frames())
        looks[number++] = frame;
    return PixelDocument(bytes, *file, looks);
}

PixelDocument::PixelDocument(QSize size)
    : PixelDocument({}, {}, {{0, Raster(size)}})
{}

PixelDocument::PixelDocument(QByteArray bytes, Source source, const GlyphsByCode &sheets)
    : m_bytes(std::move(bytes))
    , m_source(std::move(source))
{
    for (const auto &[number, pixels] : sheets)
        m_original[number] = std::make_shared<const Raster>(pixels);
    m_state = {m_original, sheets.contains('A') ? 'A' : sheets.begin()->first};
}

QList<int> PixelDocument::numbers() const
{
    QList<int> all;
    for (const auto &[number, pixels] : m_state.sheets)
        all.append(number);
    return all;
}

const Raster *PixelDocument::sheet(int number) const
{
    const auto found = m_state.sheets.find(number);
    return found == m_state.sheets.end() ? nullptr : found->second.get();
}

void PixelDocument::select(int number)
{
    if (sheet(number))
        m_state.current = number;
}

Raster PixelDocument::sample(const QList<int> &codes) const
{
    int width = 0;
    for (const int code : codes)
        width += sheet(code) ? sheet(code)->width() : 0;
    Raster line({width, pixels().height()});
    for (int x = 0; const int code : codes) {
        if (const Raster *glyph = sheet(code))
            line.paste({std::exchange(x, x + glyph->width()), 0}, *glyph);
    }
    return line;
}

void PixelDocument::setPixels(Raster pixels)
{
    State next = m_state;
    next.sheets[current()] = std::make_shared<const Raster>(std::move(pixels));
    perform(std::move(next));
}

void PixelDocument::resize(QSize size)
{
    State next = m_state;
    for (auto &[number, each] : next.sheets) {
        const QSize own(isFont() && number != current() ? each->width() : size.width(),
                        size.height());
        if (own != each->size())
            each = std::make_shared<const Raster>(resizedPixels(*each, own));
    }
    perform(std::move(next));
}

void PixelDocument::addGlyph(int code)
{
    State next{m_state.sheets, code};
    next.sheets.try_emplace(code, std::make_shared<const Raster>(pixels().size()));
    perform(std::move(next));
    select(code);
}

void PixelDocument::removeGlyph()
{
    if (m_state.sheets.size() < 2)
        return;
    State next = m_state;
    const auto following = next.sheets.erase(next.sheets.find(current()));
    next.current = following == next.sheets.end() ? next.sheets.rbegin()->first : following->first;
    perform(std::move(next));
}

void PixelDocument::perform(State next)
{
    constexpr std::size_t MaxSteps = 200;
    if (areEqual(next.sheets, m_state.sheets))
        return;
    m_undoable.push_back({m_state, next});
    if (m_undoable.size() > MaxSteps)
        m_undoable.pop_front();
    m_redoable.clear();
    m_state = std::move(next);
}

void PixelDocument::undo()
{
    if (!canUndo())
        return;
    m_state = m_redoable.emplace_back(std::move(m_undoable.back())).before;
    m_undoable.pop_back();
}

void PixelDocument::redo()
{
    if (!canRedo())
        return;
    m_state = m_undoable.emplace_back(std::move(m_redoable.back())).after;
    m_redoable.pop_back();
}

bool PixelDocument::isModified() const
{
    return !areEqual(m_state.sheets, m_original);
}

bool PixelDocument::areEqual(const Sheets &one, const Sheets &other)
{
    return std::ranges::equal(one, other, [](const auto &a, const auto &b) {
        return a.first == b.first && (a.second == b.second || *a.second == *b.second);
    });
}

GlyphsByCode PixelDocument::plainSheets(const Sheets &sheets)
{
    GlyphsByCode plain;
    for (const auto &[number, pixels] : sheets)
        plain[number] = *pixels;
    return plain;
}

Result<QByteArray> PixelDocument::encode(const QString &suffix) const
{
    if (!m_bytes.isEmpty() && !isModified())
        return m_bytes;
    if (const auto *font = std::get_if<TextFile>(&m_source)) {
        TextFile file = *font;
        file.text = rewriteFxt(file.text, plainSheets(m_original), plainSheets(m_state.sheets));
        return encodeText(file);
    }
    std::vector<Raster> frames;
    frames.reserve(m_state.sheets.size());
    for (const auto &[number, pixels] : m_state.sheets)
        frames.push_back(*pixels);
    const auto *known = std::get_if<MonochromeFile>(&m_source);
    const Result<MonochromeFile> file = known ? Result(*known) : MonochromeFile::fresh(suffix);
    return file ? file->encode(frames) : file.failure();
}

} // namespace edip
