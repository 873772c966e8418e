#include "compiler/assets/fonts/Repertoire.h"

#include "device/Tr.h"
#include "formats/Characters.h"
#include "formats/fonts/Fh7.h"
#include "formats/fonts/TerminalFont.h"

#include <array>
#include <atomic>

namespace edip {
namespace {

constexpr qint64 MaxMadePixels = 32 * 1024 * 1024;

qint64 nextIdentity()
{
    static std::atomic<qint64> last = 0;
    return ++last;
}

/// Null where a code has none.
using GlyphsByCode = std::array<const Frame *, 256>;

Font fontOf(const GlyphsByCode &glyphs, const Font &colours)
{
    Font font{
        .depth = colours.depth, .palette = colours.palette, .transparent = colours.transparent};
    font.frames.reserve(glyphs.size());
    for (int code = 0; code < std::ssize(glyphs); ++code) {
        if (!glyphs[code])
            continue;
        if (font.frames.empty())
            font.firstNumber = code;
        font.frames.resize(code - font.firstNumber);
        font.frames.push_back(*glyphs[code]);
    }
    return font;
}

} // namespace

struct Repertoire::Selection {
    GlyphsByCode glyphs{};
    FontLegend legend;
};

Repertoire::Repertoire(Parts parts)
    : m_parts(std::move(parts))
    , m_identity(nextIdentity())
{}

const SharedRepertoire &Repertoire::ofRom(const Model &model)
{
    const auto make = [&model] {
        Asset font{.images = terminalFont(model),
                   .legend = legendOf(terminalFont(model), StockCodePage)};
        font.legend.certainty = FontLegend::Certainty::Certain;
        return std::make_shared<const Repertoire>(Parts{.own = std::make_shared<Asset>(font)});
    };
    if (model.dialect == Dialect::Edip240) {
        static const SharedRepertoire monochrome = make();
        return monochrome;
    }
    static const SharedRepertoire colour = make();
    return colour;
}

bool Repertoire::hasLetters() const
{
    return m_parts.own->images.frame('A') && m_parts.own->images.frame('Z');
}

const GlyphMaker &Repertoire::maker() const
{
    if (!m_maker)
        m_maker = m_parts.makeMaker();
    return *m_maker;
}

const Frame *Repertoire::ownGlyph(char32_t character) const
{
    const std::optional<int> code = codeOf(m_parts.own->legend.characters, character);
    return code ? m_parts.own->images.frame(*code) : nullptr;
}

/// A font of big digits gains a degree sign, but no alphabet.
bool Repertoire::canMake(char32_t character) const
{
    const bool isWelcome =
        m_parts.onlyCharacters
            ? m_parts.onlyCharacters->find(character) != std::u32string::npos
            : m_parts.isOutline
                  || (character >= 0x80 && (hasLetters() || !QChar::isLetter(character)));
    return isWelcome && m_parts.makeMaker
           && (maker().has(character) || maker().has(usualForm(character)));
}

bool Repertoire::canMake(const Cluster &cluster) const
{
    const auto isListed = [this](char32_t each) {
        return m_parts.onlyCharacters->find(each) != std::u32string::npos;
    };
    const bool isWelcome = m_parts.onlyCharacters ? std::ranges::all_of(cluster.text, isListed)
                                                  : m_parts.isOutline || hasLetters();
    return isWelcome && m_parts.makeMaker && maker().has(cluster);
}

bool Repertoire::has(char32_t character) const
{
    const std::scoped_lock lock(m_mutex);
    return ownGlyph(character) || canMake(character);
}

/// Null if the font cannot draw it.
Result<const Frame *> Repertoire::glyph(char32_t character, const ClusterNumbers &clusters) const
{
    const auto keep = [this](auto &made, const auto &key,
                             const auto &make) -> Result<const Frame *> {
        if (m_madePixels > MaxMadePixels)
            return Failure{Tr::tr("the glyphs take more than %1 MB").arg(2 * MaxMadePixels >> 20)};
        Result<Raster> cell = make();
        if (!cell)
            return cell.failure();
        m_madePixels += std::ssize(cell->pixels());
        return &(made[key] = {std::move(*cell)});
    };
    if (ClusterNumbers::isCluster(character)) {
        const Cluster cluster = clusters.at(character);
        if (const auto made = m_madeClusters.find(cluster); made != m_madeClusters.end())
            return &made->second;
        const bool isPlain =
            cluster.text.size() == 1 && !cluster.joinsPrevious && !cluster.joinsNext;
        if (const Frame *own = isPlain ? ownGlyph(cluster.text.front()) : nullptr;
            own || !canMake(cluster))
            return own;
        return keep(m_madeClusters, cluster, [&] { return maker().cell(cluster); });
    }
    if (const auto made = m_made.find(character); made != m_made.end())
        return &made->second;
    if (const Frame *own = ownGlyph(character); own || !canMake(character))
        return own;
    return keep(m_made, character, [&] {
        return maker().cell(maker().has(character) ? character : usualForm(character));
    });
}

Result<Repertoire::Selection> Repertoire::select(const FontNeeds &needs) const
{
    const Asset &own = *m_parts.own;
    Selection selection{.legend = own.legend};
    for (int code = 0; code < std::ssize(selection.glyphs); ++code)
        selection.glyphs[code] = own.images.frame(code);

    // Only an outline font makes glyphs that no text of the project needs.
    std::array<std::optional<char32_t>, std::tuple_size_v<GlyphsByCode>> wanted;
    for (char32_t code = ' '; m_parts.isOutline && code <= '~'; ++code)
        wanted[code] = code;
    for (const auto &[code, character] : needs.named) {
        if (m_parts.isOutline || ownGlyph(character))
            wanted.at(code) = character;
    }
    for (const auto &[code, character] : needs.used)
        wanted.at(code) = character;

    for (int code = 0; code < std::ssize(wanted); ++code) {
        if (!wanted[code])
            continue;
        const char32_t character = *wanted[code];
        const bool isNamed = code < 0x80 || holds(needs.named, code, character);
        const bool isInPlace = holds(own.legend.characters, code, character)
                               || (isNamed && own.legend.trustsTable(code, character));
        const Result<const Frame *> found =
            isInPlace ? own.images.frame(code) : glyph(character, needs.clusters);
        if (!found)
            return found.failure();
        if (*found) {
            selection.glyphs[code] = *found;
            selection.legend.characters[code] = character;
            selection.legend.boxes.erase(code);
        } else if (hasLetters() && code >= 0x80) {
            // Better a gap than another letter.
            selection.glyphs[code] = nullptr;
            selection.legend.characters.erase(code);
        }
    }
    return selection;
}

Result<Asset> Repertoire::store(Selection selection) const
{
    Font font = fontOf(selection.glyphs, m_parts.own->images);

    // A font of icons has nothing until a text uses one.
    if (font.frames.empty()) {
        font.firstNumber = ' ';
        font.frames.push_back({Raster({maker().height() / 4, maker().height()})});
    }
    std::vector<CodedFrame> coded;
    coded.reserve(font.frames.size());
    for (int code = font.firstNumber;
         m_parts.model->imageCoding == ImageCoding::G16 && code <= font.lastNumber(); ++code) {
        const Raster &pixels = font.frames[code - font.firstNumber].pixels;
        const Frame *glyph = selection.glyphs.at(code);
        if (!glyph) {
            coded.push_back(codeFrame(pixels, font.depth, m_parts.coding));
            continue;
        }
        const auto [kept, isNew] = m_coded.try_emplace(glyph);
        if (isNew)
            kept->second = codeFrame(pixels, font.depth, m_parts.coding);
        coded.push_back(kept->second);
    }
    const Result<QByteArray> stored =
        m_parts.model->imageCoding == ImageCoding::Blh ? encodeFh7(font) : joinG16(font, coded);
    if (!stored)
        return stored.failure();
    return Asset{
        .images = std::move(font), .stored = *stored, .legend = std::move(selection.legend)};
}

Result<std::optional<Asset>> Repertoire::fitTo(const FontNeeds &needs) const
{
    const std::scoped_lock lock(m_mutex);
    Result<Selection> selection = select(needs);
    if (!selection)
        return selection.failure();
    if (!m_parts.isOutline && selection->legend.characters == m_parts.own->legend.characters)
        return std::optional<Asset>();
    Result<Asset> asset = store(std::move(*selection));
    return asset ? Result(std::optional(std::move(*asset))) : asset.failure();
}

TextSample Repertoire::sample(TextMode mode, const CodedText &written) const
{
    Shaper shaper;
    const CodedText text = mode == TextMode::Shaped ? shaper.shape(written, 0) : written;
    const std::scoped_lock lock(m_mutex);
    const Asset &own = *m_parts.own;
    GlyphsByCode glyphs{};
    std::map<const Frame *, int> furtherCodes;
    TextSample sample{.height = m_parts.isOutline ? maker().height() : own.images.size().height()};
    const auto find = [&](const CodedCharacter &each) -> const Frame * {
        const bool isNumber = each.origin == CodeOrigin::Number;
        if (m_parts.isOutline ? isNumber && each.code > '~'
                              : isNumber || each.isAscii()
                                    || (each.origin == CodeOrigin::Table
                                        && own.legend.trustsTable(each.code, each.character)))
            return own.images.frame(each.code);
        const Result<const Frame *> found =
            glyph(isNumber ? each.code : each.character, shaper.clusters);
        return found ? *found : nullptr;
    };

    // ASCII keeps its codes, since some steer the layout; and a blank may be as wide as a digit.
    glyphs['0'] = find({U'0', '0', CodeOrigin::Plain});
    for (const CodedCharacter &each : text) {
        const Frame *frame = find(each);
        int code = each.code;
        if (each.isOpen() || code >= 0x80)
            code = !frame ? 0
                          : furtherCodes.try_emplace(frame, 0x80 + furtherCodes.size() % 0x80)
                                .first->second;
        glyphs[code] = frame;
        sample.codes.append(static_cast<char>(code));
    }
    sample.font = fontOf(glyphs, own.images);
    return sample;
}

} // namespace edip
