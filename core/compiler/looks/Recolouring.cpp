#include "compiler/looks/Recolouring.h"

#include "compiler/assets/Asset.h"
#include "device/Tr.h"
#include "formats/pictures/PictureFile.h"

namespace edip {
namespace {

constexpr int WholeShare = 256;

constexpr std::array ChannelShifts = {16, 8, 0};

int channelOf(QRgb colour, int shift)
{
    return int(colour >> shift & 0xFF);
}

int shareOfInk(const Blend &blend, QRgb colour)
{
    int along = 0;
    int length = 0;
    for (const int shift : ChannelShifts) {
        const int span = channelOf(blend.ink, shift) - channelOf(blend.background, shift);
        along += (channelOf(colour, shift) - channelOf(blend.background, shift)) * span;
        length += span * span;
    }
    return std::clamp(along * WholeShare / std::max(length, 1), 0, WholeShare);
}

ImageSet recoloured(ImageSet images, const Blend *own, const Blend &wanted)
{
    const auto convert = [&](Pixel pixel) {
        constexpr int FadedShare = 100;
        const QRgb colour = fromRgb565(pixel);
        const int grey = qGray(colour);
        return toRgb565(own ? mixed(wanted, shareOfInk(*own, colour))
                            : mixed({qRgb(grey, grey, grey), wanted.background}, FadedShare));
    };
    std::ranges::transform(images.palette, images.palette.begin(), convert);
    for (Frame &frame : images.depth == 16 ? std::span(images.frames) : std::span<Frame>()) {
        for (int y = 0; y < frame.pixels.height(); ++y) {
            for (Pixel &pixel : frame.pixels.row(y)) {
                if (pixel != images.transparent)
                    pixel =
                        convert(pixel) == images.transparent ? convert(pixel) ^ 1 : convert(pixel);
            }
        }
    }
    return images;
}

} // namespace

QRgb mixed(const Blend &blend, int share)
{
    QRgb colour = 0;
    for (const int shift : ChannelShifts)
        colour |= QRgb((channelOf(blend.ink, shift) * share
                        + channelOf(blend.background, shift) * (WholeShare - share))
                       / WholeShare)
                  << shift;
    return colour;
}

Recolouring::Recolouring(const PanelSource &source)
    : m_source(source)
    , m_hasTheme(
          source.model.hasColour()
          && std::ranges::all_of(themeColourNames(source.model), [&source](const QString &name) {
                 return source.symbols.numbers.find(name);
             }))
{
    std::ranges::copy(DefaultColours, m_palette.begin() + 1);
    for (const auto &[key, macro] : std::as_const(source.sourceMap)) {
        for (const CommandSource &each : macro.placing ? QList<CommandSource>() : macro.commands) {
            const Command &command = each.command;
            if (command.id() == CommandId::DefineColour && command.number(0) <= PaletteSize)
                m_palette.at(command.number(0)) =
                    qRgb(command.number(1), command.number(2), command.number(3)) & RGB_MASK;
        }
    }
}

int Recolouring::entryOf(ColourRole role) const
{
    constexpr int DarkGrey = 9;
    constexpr int LightGrey = 16;
    const int grey = role == ColourRole::Control ? LightGrey : DarkGrey;
    return m_hasTheme
               ? m_source.symbols.numbers.valueOf(colourRoles().at(int(role)).name).value_or(grey)
               : grey;
}

const Blend *Recolouring::blendOf(const ObjectKey &object) const
{
    const ImageSet *images = m_source.definitions.findImages(object);
    return images && images->depth > 1 ? findOnPage(m_source.definitions.blends, object) : nullptr;
}

Result<int> Recolouring::copyOf(const ObjectKey &object, const Blend &wanted)
{
    if (const auto known = m_copies.find({object, wanted}); known != m_copies.end())
        return known->second;
    const int number = m_source.freeNumber(
        object.kind, object.kind == ObjectKind::Font ? m_source.model.maxFontNumber : 255);
    if (number == 0)
        return Failure{
            Tr::tr("%1 is needed in other colours here, but no number is left for a copy")
                .arg(describe(object))};

    const auto &all = m_source.definitions.images;
    for (auto page = all.lower_bound(object); page != all.end() && page->first.kind == object.kind
                                              && page->first.number == object.number;
         ++page) {
        const Result<Asset> copy = storeImages(
            m_source.model, object.kind, recoloured(*page->second, blendOf(page->first), wanted),
            RunLengthCoding::WhereShorter);
        if (!copy)
            return copy.failure();
        m_source.image.add({{object.kind, number, page->first.page}, copy->stored});
    }
    return m_copies[{object, wanted}] = number;
}

} // namespace edip
