#include "compiler/assets/AssetImporter.h"

#include "compiler/assets/ImportLog.h"
#include "compiler/assets/RescuedFiles.h"
#include "compiler/sources/StockLibrary.h"
#include "device/Tr.h"
#include "formats/fonts/Fxt.h"
#include "formats/pictures/PictureFile.h"

#include <QFileInfo>

namespace edip {
namespace {

/// Null if the directive has no such parameter, or it was left out.
const DirectiveArgument *argumentNamed(const Directive &directive, QStringView name)
{
    const std::vector<DirectiveParameter> &parameters = directive.spec->parameters;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        if (const auto &argument = directive.arguments[i]; argument && parameters[i].name == name)
            return &*argument;
    }
    return nullptr;
}

BitmapOptions withOwnStyle(BitmapOptions options, const Directive &directive)
{
    const auto numberOr = [&directive](QStringView name, int fallback) {
        const DirectiveArgument *argument = argumentNamed(directive, name);
        return argument ? argument->number : fallback;
    };
    options.size = {numberOr(u"width", 0), numberOr(u"height", 0)};
    if (const DirectiveArgument *ink = argumentNamed(directive, u"ink")) {
        options.tint = {QRgb(ink->number), QRgb(numberOr(u"background", RGB_MASK)),
                        QRgb(numberOr(u"second", ink->number)),
                        QRgb(numberOr(u"third", ink->number))};
        options.dithering = Dithering::None; // Its areas are to match the palette's colours.
        if (argumentNamed(directive, u"background"))
            options.blendColour = options.tint->background | ~RGB_MASK;
    }
    return options;
}

QString exportNameOf(const QString &path, const ImageSet &images)
{
    return QString("%1_%2-%3")
        .arg(QFileInfo(path).fileName().replace('.', '_'), QString::number(images.firstNumber),
             QString::number(images.lastNumber()));
}

} // namespace

AssetImporter::AssetImporter(const ImportContext &context, LookAhead lookAhead)
    : m_model(context.model)
    , m_files(context.files)
    , m_reporter(context.reporter)
    , m_cache(context.cache)
    , m_lookAhead(std::move(lookAhead))
    , m_textMode(context.textMode)
    , m_rescueFolders(context.rescueFolders)
    , m_fonts(context)
    , m_bitmaps(BitmapOptions::defaultsFor(context.model))
{}

void AssetImporter::setOption(const Directive &directive)
{
    const int value = directive.arguments.front() ? directive.number(0) : 0;
    switch (directive.spec->id) {
    case DirectiveId::LogFontWidth: m_paperwork.widthColumns = value; break;
    case DirectiveId::ExportWinFont: m_paperwork.exportsWinFonts = value != 0; break;
    case DirectiveId::ExportOverview:
        m_paperwork.exportsFontOverviews = (value & 1) != 0;
        m_paperwork.exportsAnimationOverviews = (value & 2) != 0;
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
    const bool isFont = key.kind == ObjectKind::Font;
    const bool isWinFont = directive.spec->id == DirectiveId::WinFont;
    const bool isOutline = isFont && !isWinFont && FontImporter::namesOutlineFont(directive);
    if (m_lookAhead.wishes && (isWinFont || isOutline))
        return nullptr;
    const std::optional<ImportedAsset> imported =
        isWinFont   ? m_fonts.importWinFont(directive, key, m_bitmaps.coding)
        : isOutline ? m_fonts.importOutlineFont(directive, key, m_bitmaps.coding)
                    : importFiles(directive, key);
    if (!imported)
        return nullptr;
    if (isWinFont && m_paperwork.exportsWinFonts)
        addExport(key, imported->exportName + ".fxt", encodeFxt(imported->asset->images));
    if (isFont && m_fonts.defined().at(key).isFitted)
        m_undocumented[key] = {*imported, m_paperwork};
    else
        document(key, *imported, m_paperwork);
    return imported->asset;
}

std::vector<FittedFont> AssetImporter::fitFonts(const CodeChoice &choice)
{
    std::vector<FittedFont> fonts = m_fonts.fitAll(choice);
    for (const FittedFont &font : fonts) {
        const auto &[imported, paperwork] = m_undocumented.at(font.definedAs);
        document(font.key, {font.asset, imported.origin, imported.exportName}, paperwork);
        m_record.log.back().isFitted = true;
    }
    return fonts;
}

std::optional<ImportedAsset> AssetImporter::importFiles(const Directive &directive,
                                                        const ObjectKey &key)
{
    AssetRecipe recipe{&m_model, key.kind, {}, withOwnStyle(m_bitmaps, directive)};
    const std::vector<DirectiveParameter> &parameters = directive.spec->parameters;
    for (std::size_t i = 1; i < directive.arguments.size() && directive.arguments[i]; ++i) {
        if (parameters[std::min(i, parameters.size() - 1)].kind != ArgumentKind::FileName)
            break;
        const DirectiveArgument &name = directive.argument(i);
        if (!(m_lookAhead.wishes ? m_files.find(name.text, name.range, recipe.files)
                                 : m_files.load(name.text, name.range, recipe.files)))
            return std::nullopt;
    }
    const TextRange range = directive.argument(1).range;
    if (m_lookAhead.wishes) {
        if (!m_lookAhead.wishes->add(std::move(recipe)))
            m_reporter.abort(range, {});
        return std::nullopt;
    }
    const QString &path = recipe.files.front().path;
    const SharedAsset kept = m_cache->find(recipe);
    if (!kept && m_lookAhead.sendScout)
        std::exchange(m_lookAhead.sendScout, {})();
    const Result<SharedAsset> asset = kept ? kept : m_cache->convert(recipe);
    if (!asset) {
        m_reporter.error(range, asset.message());
        return std::nullopt;
    }

    if ((*asset)->hasLostColours) {
        m_reporter.warn(
            Warning::ColourPicture, range,
            Tr::tr("%1 is not black and white; its dark pixels are set").arg(directive.text(1)));
    }
    for (const QString &warning : (*asset)->svgWarnings)
        m_reporter.warn(Warning::SvgElement, range, warning);
    ImportedAsset imported{*asset, {.names = {path}}};
    if (m_paperwork.exportsOverviewOf(key.kind))
        imported.exportName = exportNameOf(path, (*asset)->images);
    if (isStandIn(path)) {
        if (const std::optional<ImportedAsset> rescued = findRescued(directive, key, path, **asset))
            imported = {rescued->asset, rescued->origin, imported.exportName};
        else
            m_record.standIns.push_back(key);
    }
    if (key.kind == ObjectKind::Font)
        m_fonts.adopt(imported.asset, directive, key, m_bitmaps.coding);
    return imported;
}

/// Where fonts follow the texts, a rescued one gains what it lacks as its stand-in would.
Result<SharedAsset> AssetImporter::convertRescued(ObjectKind kind, LoadedFile file,
                                                  const Asset &standIn)
{
    Result<SharedAsset> asset = m_cache->convert({&m_model, kind, {file}, m_bitmaps});
    if (!asset || m_textMode == TextMode::Vendor || standIn.legend.typeface.isEmpty()
        || !file.path.endsWith(".FXT"))
        return asset;
    file.bytes += QString("\n; Code page: %1\n; Typeface: %2\n")
                      .arg((*asset)->legend.codePage, standIn.legend.typeface)
                      .toLatin1();
    return m_cache->convert({&m_model, kind, {file}, m_bitmaps});
}

void AssetImporter::dropMissingRescueFolders(const Directive &directive)
{
    m_rescueFolders.removeIf([&](const QString &folder) {
        const bool isGone = !m_files.hasFilesIn(folder);
        if (isGone)
            m_reporter.noteAt(m_reporter.locate(directive.range),
                              Tr::tr("the folder %1 is gone or empty, so stand-ins take the place "
                                     "of what was rescued there")
                                  .arg(folder));
        return isGone;
    });
}

/// The size tells whether a rescued font is the one that is meant. Patterns and borders all have
/// one size, so they count only under the number that they have in a new display.
std::optional<ImportedAsset> AssetImporter::findRescued(const Directive &directive,
                                                        const ObjectKey &key,
                                                        const QString &standInPath,
                                                        const Asset &standIn)
{
    if (m_rescueFolders.isEmpty())
        return std::nullopt;
    const bool isFont = key.kind == ObjectKind::Font;
    const bool hasUsualNumber = QFileInfo(m_reporter.locate(directive.range).file)
                                    .fileName()
                                    .startsWith("default_", Qt::CaseInsensitive)
                                || QFileInfo(standInPath).baseName().right(2).toInt() == key.number;
    if (!isFont && !hasUsualNumber)
        return std::nullopt;
    if (!std::exchange(m_hasCheckedRescueFolders, true))
        dropMissingRescueFolders(directive);
    for (const QString &folder : m_rescueFolders) {
        for (const QString &name : rescuedFileNames(key)) {
            const QString path = joinPath(folder, name);
            const Result<QByteArray> bytes = m_files.read(path);
            if (!bytes)
                continue;
            const Result<SharedAsset> asset = convertRescued(key.kind, {path, *bytes}, standIn);
            if (!asset)
                m_reporter.error(directive.argument(1).range, folder + '/' + asset.message());
            else if (isOriginalOf(key.kind, (*asset)->images, standIn.images))
                return ImportedAsset{*asset, {AssetOrigin::Kind::RescuedFile, {path}}};
        }
    }
    return std::nullopt;
}

void AssetImporter::document(const ObjectKey &key, const ImportedAsset &imported,
                             const Paperwork &paperwork)
{
    m_record.log.push_back({key, imported.asset, imported.origin, paperwork.widthColumns});
    if (paperwork.exportsOverviewOf(key.kind))
        addExport(key, imported.exportName + ".bmp",
                  encodePictureFile(drawOverview(imported.asset->images), "bmp"));
}

void AssetImporter::addExport(const ObjectKey &key, const QString &name, const QByteArray &contents)
{
    const QString page = key.page == 0 ? QString() : '-' + QString::number(key.page);
    const QString file =
        directiveFor(key).keyword + QString::number(key.number) + page + '_' + name;
    m_record.exports.push_back({joinPath(m_files.projectFolder(), file), contents});
}

} // namespace edip
