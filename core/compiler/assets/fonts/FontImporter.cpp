#include "compiler/assets/fonts/FontImporter.h"

#include "compiler/assets/Parallel.h"
#include "compiler/assets/fonts/FontChoice.h"
#include "device/Tr.h"
#include "formats/Characters.h"
#include "formats/GitTraces.h"
#include "formats/fonts/BitmapFont.h"
#include "formats/fonts/Sfnt.h"

#include <QFileInfo>

namespace edip {
namespace {

/// The arguments of `Font:`.
enum FontArgument {
    FileArgument = 1,
    HeightArgument,
    InkArgument,
    BackgroundArgument,
    CharactersArgument,
    SecondFileArgument
};

constexpr qint64 MaxFontMemory = 256 * 1024 * 1024;

QByteArray keyOf(const FontTarget &target, std::initializer_list<qint64> numbers)
{
    QByteArray key;
    for (const qint64 number : numbers)
        key += QByteArray::number(number) + ' ';
    return key + target.model->name.toLatin1() + QByteArray::number(int(target.coding));
}

QByteArray keyOf(const FontTarget &target, const WinFontRequest &request, const InstalledFont &font)
{
    QByteArray key = "WinFont"
                     + keyOf(target, {font.face, request.script, request.style.isBold,
                                      request.style.isItalic, request.height})
                     + font.path.toUtf8();
    for (const int character : request.characters)
        key += ',' + QByteArray::number(character);
    return key;
}

QByteArray keyOf(const FontTarget &target, const OutlineRequest &request)
{
    const SmoothColours colours = request.colours.value_or(SmoothColours());
    QByteArray key = "Outline"
                     + keyOf(target, {request.height, request.colours.has_value(), colours.ink,
                                      colours.background, request.onlyCharacters.has_value(),
                                      int(request.digitWidths)});
    for (const TypefaceFile &each : request.files)
        key += '>' + each.face.toUtf8();
    return key + '>' + QString::fromStdU32String(request.onlyCharacters.value_or(U"")).toUtf8();
}

std::u32string distinctCharacters(const CodedText &text)
{
    std::set<char32_t> all;
    for (const CodedCharacter &each : text)
        all.insert(char32_t(each.origin == CodeOrigin::Number ? each.code : each.character));
    return {all.begin(), all.end()};
}

} // namespace

bool FontImporter::namesOutlineFont(const Directive &directive)
{
    return isTypefaceName(directive.text(FileArgument).section('|', 0, 0).trimmed())
           || std::any_of(directive.arguments.begin() + HeightArgument, directive.arguments.end(),
                          [](const auto &argument) { return argument.has_value(); });
}

/// A face of a collection is named as in <fonts.ttc|Name Bold>.
bool FontImporter::loadTypeface(const DirectiveArgument &name, OutlineRequest &request)
{
    const std::optional<QString> path =
        m_context.files.locate(name.text.section('|', 0, 0).trimmed(), name.range);
    if (!path)
        return false;
    if (!m_typefaceFiles.contains(*path)) {
        const Result<QByteArray> bytes = m_context.files.read(*path);
        if (const Status read = bytes ? checkHasNoConflict(*bytes) : bytes.failure(); !read) {
            m_context.reporter.error(name.range, name.text + ": " + read.message());
            return false;
        }
        m_memory += bytes->size();
        m_typefaceFiles.insert(*path, *bytes);
    }
    request.files.push_back({{*path, m_typefaceFiles[*path]}, name.text.section('|', 1)});
    return true;
}

std::optional<OutlineRequest> FontImporter::readRequest(const Directive &directive)
{
    constexpr std::size_t MostCharacters = 255;
    const auto &arguments = directive.arguments;
    const auto fail = [&](int argument, const QString &message) {
        m_context.reporter.error(directive.argument(argument).range, message);
        return std::nullopt;
    };
    if (!arguments[HeightArgument] && !isBitmapFontName(directive.text(FileArgument))) {
        return fail(FileArgument, Tr::tr("expected the height in pixels after the file, as in: %1")
                                      .arg("Font: 9, <face.ttf>, 24"));
    }
    if (arguments[InkArgument] && !m_context.model.hasColour())
        return fail(InkArgument, Tr::tr("the %1 cannot show smooth fonts; leave the colours out")
                                     .arg(m_context.model.name));
    if (arguments[InkArgument] && !arguments[BackgroundArgument])
        return fail(InkArgument, Tr::tr("expected the background's colour after the ink's"));

    OutlineRequest request{.height =
                               arguments[HeightArgument] ? directive.number(HeightArgument) : 0,
                           .digitWidths = m_context.digitWidths};
    if (arguments[InkArgument])
        request.colours = {QRgb(directive.number(InkArgument)),
                           QRgb(directive.number(BackgroundArgument))};
    if (arguments[CharactersArgument]) {
        request.onlyCharacters = distinctCharacters(directive.argument(CharactersArgument).coded);
        if (request.onlyCharacters->empty() || request.onlyCharacters->size() > MostCharacters)
            return fail(CharactersArgument,
                        Tr::tr("expected 1 to %1 characters").arg(MostCharacters));
    }
    if (!loadTypeface(directive.argument(FileArgument), request)
        || (arguments[SecondFileArgument]
            && !loadTypeface(directive.argument(SecondFileArgument), request)))
        return std::nullopt;
    return request;
}

std::optional<ImportedAsset> FontImporter::importOutlineFont(const Directive &directive,
                                                             const ObjectKey &key,
                                                             RunLengthCoding coding)
{
    const std::optional<OutlineRequest> request = readRequest(directive);
    if (!request)
        return std::nullopt;
    const FontTarget target{&m_context.model, coding};
    std::vector<LoadedFile> files;
    AssetOrigin origin;
    for (const TypefaceFile &each : request->files) {
        files.push_back(each.file);
        origin.names.append(each.file.path);
    }
    const Result<SharedRepertoire> repertoire = m_context.cache->repertoire(
        keyOf(target, *request), files, [&] { return makeRepertoire(target, *request); });
    if (!repertoire) {
        m_context.reporter.error(directive.argument(FileArgument).range, repertoire.message());
        return std::nullopt;
    }

    for (const QString &remark : (*repertoire)->parts().styleRemarks)
        m_context.reporter.warn(Warning::FontStyle, directive.argument(FileArgument).range, remark);
    DefinedFont font{*repertoire, m_context.reporter.locate(directive.range), true,
                     files.size() > 1};
    m_namedCharacters.erase(key);
    if (const std::optional<DirectiveArgument> &named = directive.arguments[CharactersArgument]) {
        font.namedCharacters = named->range;
        m_namedCharacters[key] = {named->coded, m_context.reporter.locate(named->range), key.page};
        std::u32string lacking = request->onlyCharacters.value();
        std::erase_if(lacking, [&](char32_t each) { return (*repertoire)->has(each); });
        warnAboutLacks(lacking, (*repertoire)->parts().own->legend.typeface, named->range);
    }
    const Result<SharedAsset> asset = fit(font, {});
    if (!asset) {
        m_context.reporter.errorAt(font.line, asset.message());
        return std::nullopt;
    }
    if (const int height = (*asset)->images.size().height();
        height > m_context.model.maxFontHeight) {
        m_context.reporter.errorAt(font.line, Tr::tr("the font is %1 pixels high; expected 1 to %2")
                                                  .arg(height)
                                                  .arg(m_context.model.maxFontHeight));
        return std::nullopt;
    }
    m_fonts[key] = std::move(font);
    return ImportedAsset{*asset, origin,
                         QFileInfo(files.front().path).completeBaseName() + '_'
                             + QString::number((*asset)->images.size().height())};
}

std::optional<ImportedAsset> FontImporter::importWinFont(const Directive &directive,
                                                         const ObjectKey &key,
                                                         RunLengthCoding coding)
{
    const WinFontRequest request{
        .family = directive.text(1),
        .script = directive.number(2),
        .style = {(directive.number(3) & 1) != 0, (directive.number(3) & 2) != 0},
        .characters = directive.argument(4).numbers,
        .height = directive.number(5)};
    Reporter &reporter = m_context.reporter;
    const TextRange range = directive.argument(1).range;
    const InstalledFont *font =
        chooseFont(m_context.installedFonts(), request.family, request.style, request.height);
    if (!font) {
        reporter.error(range, Tr::tr("no fonts are installed on this computer"));
        return std::nullopt;
    }
    if (!font->isCalled(request.family)) {
        reporter.warn(Warning::ReplacedFont, range,
                      Tr::tr("the font '%1' is not installed; '%2' takes its place")
                          .arg(request.family, font->family));
    }

    const FontTarget target{&m_context.model, coding};
    const Result<SharedRepertoire> repertoire = m_context.cache->repertoire(
        keyOf(target, request, *font), {}, [&] { return makeRepertoire(target, request, *font); });
    if (!repertoire) {
        reporter.error(directive.range, repertoire.message());
        return std::nullopt;
    }
    const SharedAsset &asset = (*repertoire)->parts().own;

    // A region such as 32-255 takes in codes that are no characters.
    std::u32string lacking;
    for (const auto &[code, character] : asset->legend.boxes) {
        if (QChar::isPrint(character))
            lacking += character;
    }
    warnAboutLacks(lacking, asset->legend.typeface, directive.argument(4).range);
    m_namedCharacters.erase(key);
    m_fonts[key] = {*repertoire, reporter.locate(directive.range),
                    m_context.textMode != TextMode::Vendor};
    return ImportedAsset{asset,
                         {AssetOrigin::Kind::InstalledFont, {asset->legend.typeface}},
                         winFontName(request, asset->images)};
}

void FontImporter::warnAboutLacks(const std::u32string &lacking, const QString &typeface,
                                  TextRange range)
{
    if (!lacking.empty()) {
        m_context.reporter.warn(
            Warning::MissingGlyph, range,
            Tr::tr("the typeface '%1' lacks %2; choose another, or leave that out")
                .arg(typeface, describeCharacters(lacking)));
    }
}

void FontImporter::adopt(const SharedAsset &font, const Directive &directive, const ObjectKey &key,
                         RunLengthCoding coding)
{
    // The repertoire keeps the asset, so no other can get its address.
    const FontTarget target{&m_context.model, coding};
    const Result<SharedRepertoire> repertoire =
        m_context.cache->repertoire("File" + keyOf(target, {reinterpret_cast<qintptr>(font.get())}),
                                    {}, [&] { return Result(makeRepertoire(target, font)); });
    m_namedCharacters.erase(key);
    m_fonts[key] = {*repertoire, m_context.reporter.locate(directive.range),
                    m_context.textMode != TextMode::Vendor};
}

std::vector<DeclaredText> FontImporter::namedCharacters() const
{
    std::vector<DeclaredText> texts;
    texts.reserve(m_namedCharacters.size());
    for (const auto &[key, text] : m_namedCharacters)
        texts.push_back(text);
    return texts;
}

/// Several threads may call it.
Result<SharedAsset> FontImporter::fit(const DefinedFont &font, const FontNeeds &needs)
{
    if (m_memory > MaxFontMemory)
        return Failure{Tr::tr("the fonts take more than %1 MB").arg(MaxFontMemory >> 20)};
    Result<SharedAsset> asset = m_context.cache->fit(*font.repertoire, needs);
    m_memory += asset ? memoryOf(**asset) : 0;
    return asset;
}

/// A page with a table of its own needs a copy of the font that it falls back on.
std::map<int, FontNeeds> FontImporter::needsByPage(const ObjectKey &key,
                                                   const CodeChoice &choice) const
{
    std::map<int, FontNeeds> needs = {
        {key.page, {choice.used[key.page], choice.named, choice.codes.shaper.clusters}}};
    for (int page = 1; key.page == 0 && page < MaxPages; ++page) {
        if (!choice.pages[page] || m_fonts.contains({key.kind, key.number, page}))
            continue;
        FontNeeds &share = needs[choice.codes.tables.contains(page) ? page : 0];
        share.used.insert(choice.used[page].begin(), choice.used[page].end());
        share.named = choice.named;
        share.clusters = choice.codes.shaper.clusters;
    }
    return needs;
}

std::vector<FittedFont> FontImporter::fitAll(const CodeChoice &choice)
{
    struct Fitting {
        ObjectKey key;
        std::map<int, Result<SharedAsset>> pages;
    };
    std::vector<Fitting> fittings;
    for (const auto &[key, font] : m_fonts) {
        if (font.isFitted)
            fittings.push_back({key});
    }
    forEachInParallel(fittings.size(), [&](std::size_t index) {
        auto &[key, pages] = fittings[index];
        for (const auto &[page, needs] : needsByPage(key, choice)) {
            if (!pages.emplace(page, fit(m_fonts.at(key), needs)).first->second)
                break;
        }
    });

    std::vector<FittedFont> fitted;
    for (const auto &[key, pages] : fittings) {
        const Result<SharedAsset> &first = pages.begin()->second;
        for (const auto &[page, asset] : pages) {
            if (!asset)
                m_context.reporter.errorAt(m_fonts.at(key).line, asset.message());
            else if (&asset == &first || (*asset)->stored != (*first)->stored)
                fitted.push_back({{key.kind, key.number, page}, key, *asset});
        }
    }
    return fitted;
}

} // namespace edip
