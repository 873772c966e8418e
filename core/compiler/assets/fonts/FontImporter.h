#pragma once

#include "compiler/assets/AssetCache.h"
#include "compiler/assets/ImportLog.h"
#include "compiler/assets/fonts/DefinedFont.h"
#include "compiler/assets/fonts/RepertoireMaking.h"
#include "compiler/evaluation/DirectiveArguments.h"
#include "compiler/sources/SourceFiles.h"
#include "compiler/text/CodeChoice.h"

#include <atomic>

namespace edip {

/// What the importers of one build work with.
struct ImportContext {
    const Model &model;
    SourceFiles &files;
    Reporter &reporter;
    std::shared_ptr<AssetCache> cache;
    FontSupply installedFonts;
    TextMode textMode = TextMode::Vendor;
    QStringList rescueFolders;
    DigitWidths digitWidths = DigitWidths::Own; ///< Of fonts from TTF, OTF and TTC files.
};

/// An asset, and how to speak of it.
struct ImportedAsset {
    SharedAsset asset;
    AssetOrigin origin;
    QString exportName;
};

/// A font as it is finally stored. The line of page 0 may give one to other pages too.
struct FittedFont {
    ObjectKey key;
    ObjectKey definedAs;
    SharedAsset asset;
};

/// Carries out the lines that bring in fonts, and after the last line fits the fonts to the texts.
class FontImporter
{
public:
    explicit FontImporter(ImportContext context)
        : m_context(std::move(context))
    {}

    /// Whether this `Font:` line is about a typeface, which FreeType reads.
    static bool namesOutlineFont(const Directive &directive);

    // None after an error.
    std::optional<ImportedAsset> importOutlineFont(const Directive &directive, const ObjectKey &key,
                                                   RunLengthCoding coding);
    std::optional<ImportedAsset> importWinFont(const Directive &directive, const ObjectKey &key,
                                               RunLengthCoding coding);

    /// For an FXT or G16 font.
    void adopt(const SharedAsset &font, const Directive &directive, const ObjectKey &key,
               RunLengthCoding coding);

    const DefinedFonts &defined() const { return m_fonts; }

    /// What lines with a list of characters need codes for.
    std::vector<DeclaredText> namedCharacters() const;

    std::vector<FittedFont> fitAll(const CodeChoice &choice);

private:
    std::optional<OutlineRequest> readRequest(const Directive &directive);
    bool loadTypeface(const DirectiveArgument &name, OutlineRequest &request);
    void warnAboutLacks(const std::u32string &lacking, const QString &typeface, TextRange range);
    Result<SharedAsset> fit(const DefinedFont &font, const FontNeeds &needs);
    std::map<int, FontNeeds> needsByPage(const ObjectKey &key, const CodeChoice &choice) const;

    ImportContext m_context;
    DefinedFonts m_fonts;
    std::map<ObjectKey, DeclaredText> m_namedCharacters;
    QHash<QString, QByteArray> m_typefaceFiles;
    std::atomic<qint64> m_memory = 0;
};

} // namespace edip
