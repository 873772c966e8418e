#include "compiler/assets/AssetImporter.h"

#include "compiler/assets/Overview.h"
#include "compiler/assets/fonts/FontChoice.h"
#include "compiler/assets/fonts/WinFont.h"
#include "compiler/sources/StockLibrary.h"
#include "device/Tr.h"
#include "formats/flash/StoredImages.h"
#include "formats/fonts/Fxt.h"
#include "formats/pictures/PictureFile.h"

#include <QFileInfo>

namespace edip {
namespace {

QByteArray keyOf(const Model &model, const WinFontRequest &request, const InstalledFont &font,
                 RunLengthCoding coding)
{
    QByteArray key = "WinFont " + font.path.toUtf8();
    for (const int number :
         {font.face, int(model.storage), int(coding), request.script, int(request.style.isBold),
          int(request.style.isItalic), request.height})
        key += ' ' + QByteArray::number(number);
    for (const int character : request.characters)
        key += ',' + QByteArray::number(character);
    return key;
}

} // namespace

AssetImporter::AssetImporter(const Model &model, SourceFiles &files, Reporter &reporter,
                             std::shared_ptr<AssetCache> cache, FontSupply fonts)
    : m_model(model)
    , m_files(files)
    , m_reporter(reporter)
    , m_cache(cache ? std::move(cache) : std::make_shared<AssetCache>())
    , m_fonts(std::move(fonts))
    , m_bitmaps(BitmapOptions::defaultsFor(model))
{}

void AssetImporter::setOption(const Directive &directive)
{
    const int value = directive.arguments.front() ? directive.number(0) : 0;
    switch (directive.spec->id) {
    case DirectiveId::LogFontWidth: m_widthColumns = value; break;
    case DirectiveId::ExportWinFont: m_exportsWinFonts = value != 0; break;
    case DirectiveId::ExportOverview:
        m_exportsFontOverviews = (value & 1) != 0;
        m_exportsAnimationOverviews = (value & 2) != 0;
        break;
    case DirectiveId::MaxSize:
        m_bitmaps.maxSize = {value, directive.number(1)};
        m_bitmaps.keepsProportions = directive.number(2) != 0;
        break;
    case DirectiveId::MaxColourDepth:
        if (value == 1 || value == 4 || value == 8 || value == 16)
            m_bitmaps.maxDepth = value;
        else
            m_reporter.error(directive.argument(0).range, Tr::tr("expected 1, 4, 8 or 16"));
        break;
    case DirectiveId::Dithering: m_bitmaps.dithering = static_cast<Dithering>(value); break;
    case DirectiveId::MakeTransparent: m_bitmaps.transparentPlace = value; break;
    case DirectiveId::RemoveBorder:
        m_bitmaps.marginRemoval = static_cast<MarginRemoval>(value);
        break;
    case DirectiveId::AlphaThreshold: m_bitmaps.alphaThreshold = value; break;
    case DirectiveId::BlendColour:
        m_bitmaps.blendColour =
            directive.arguments.front() ? std::optional(QRgb(value) | ~RGB_MASK) : std::nullopt;
        break;
    case DirectiveId::SvgSize:
        m_bitmaps.svgSize = {value, directive.arguments[1] ? directive.number(1) : 0};
        break;
    case DirectiveId::Gamma: m_bitmaps.appliesGamma = value != 0; break;
    case DirectiveId::RunLengthCoding:
        m_bitmaps.coding = static_cast<RunLengthCoding>(value);
        break;
    case DirectiveId::CompressAnimations: m_bitmaps.storesDifferences = value != 0; break;
    default: break;
    }
}

SharedAsset AssetImporter::import(const Directive &directive, const ObjectKey &key)
{
    return directive.spec->id == DirectiveId::WinFont ? importWinFont(directive, key)
                                                      : importFiles(directive, key);
}

SharedAsset AssetImporter::importFiles(const Directive &directive, const ObjectKey &key)
{
    AssetRecipe recipe{&m_model, key.kind, {}, m_bitmaps};
    for (std::size_t i = 1; i < directive.arguments.size() && directive.arguments[i]; ++i) {
        const DirectiveArgument &name = directive.argument(i);
        if (!m_files.load(name.text, name.range, recipe.files))
            return nullptr;
    }
    const TextRange range = directive.argument(1).range;
    const Result<SharedAsset> asset = m_cache->convert(recipe);
    if (!asset) {
        m_reporter.error(range, asset.message());
        return nullptr;
    }

    const QString &path = recipe.files.front().path;
    if ((*asset)->hasLostColours) {
        m_reporter.warn(
            Warning::ColourPicture, range,
            Tr::tr("%1 is not black and white; its dark pixels are set").arg(directive.text(1)));
    }
    if (const QStringList &skipped = (*asset)->skippedSvgElements; !skipped.isEmpty()) {
        m_reporter.warn(
            Warning::SvgElement, range,
            Tr::tr("%1 is drawn without its '%2' elements; if it looks wrong, export it "
                   "as PNG")
                .arg(directive.text(1), skipped.join("', '")));
    }
    const ImageSet &images = (*asset)->images;
    const QString name =
        QString("%1_%2-%3")
            .arg(QFileInfo(path).fileName().replace('.', '_'), QString::number(images.firstNumber),
                 QString::number(images.lastNumber()));
    if (isStandIn(path))
        m_record.standIns.push_back(key);
    document(key, **asset, describeFile(path), name);
    return *asset;
}

SharedAsset AssetImporter::importWinFont(const Directive &directive, const ObjectKey &key)
{
    const WinFontRequest request{
        .family = directive.text(1),
        .script = directive.number(2),
        .style = {(directive.number(3) & 1) != 0, (directive.number(3) & 2) != 0},
        .characters = directive.argument(4).numbers,
        .height = directive.number(5)};
    const TextRange range = directive.argument(1).range;
    const InstalledFont *font =
        chooseFont(m_fonts(), request.family, request.style, request.height);
    if (!font) {
        m_reporter.error(range, Tr::tr("no fonts are installed on this computer"));
        return nullptr;
    }
    if (!font->isCalled(request.family)) {
        m_reporter.warn(Warning::ReplacedFont, range,
                        Tr::tr("the font '%1' is not installed; '%2' takes its place")
                            .arg(request.family, font->family));
    }

    const Result<SharedAsset> asset =
        m_cache->obtain(keyOf(m_model, request, *font, m_bitmaps.coding), [&] {
            const Result<Typeface> typeface = Typeface::open(font->path, font->face);
            Result<Font> glyphs = typeface ? renderWinFont(request, *typeface) : typeface.failure();
            return glyphs ? storeImages(m_model, key.kind, std::move(*glyphs), m_bitmaps.coding)
                          : glyphs.failure();
        });
    if (!asset) {
        m_reporter.error(directive.range, asset.message());
        return nullptr;
    }
    const QString name = winFontName(request, (*asset)->images);
    if (m_exportsWinFonts)
        addExport(key, name + ".fxt", encodeFxt((*asset)->images));
    document(key, **asset, font->family, name);
    return *asset;
}

void AssetImporter::document(const ObjectKey &key, const Asset &asset, const QString &origin,
                             const QString &exportName)
{
    m_record.log.append(Tr::tr("%1 from %2").arg(describe(key), origin));
    m_record.log.append("    "
                        + Tr::tr("%1, %2 bytes")
                              .arg(describeImages(key.kind, asset.images))
                              .arg(asset.stored.size()));
    const bool isFont = key.kind == ObjectKind::Font;
    if (isFont && m_widthColumns > 0)
        m_record.log.append(listWidths(asset.images, m_widthColumns));
    if (isFont ? m_exportsFontOverviews
               : key.kind == ObjectKind::Animation && m_exportsAnimationOverviews)
        addExport(key, exportName + ".bmp", encodePictureFile(drawOverview(asset.images), "bmp"));
}

void AssetImporter::addExport(const ObjectKey &key, const QString &name, const QByteArray &contents)
{
    const QString page = key.page == 0 ? QString() : '-' + QString::number(key.page);
    const QString file =
        directiveFor(key).keyword + QString::number(key.number) + page + '_' + name;
    m_record.exports.push_back({joinPath(m_files.projectFolder(), file), contents});
}

} // namespace edip
