#pragma once

#include "compiler/assets/LookAhead.h"
#include "compiler/assets/fonts/FontImporter.h"

namespace edip {

/// What importing yields besides the assets.
struct ImportRecord {
    std::vector<LoggedImport> log;
    std::vector<ObjectKey> standIns;
    std::vector<OutputFile> exports;
};

/// Carries out the directives that bring in fonts and pictures, and keeps the options for them.
class AssetImporter
{
public:
    AssetImporter(const ImportContext &context, LookAhead lookAhead);

    /// Does nothing for a directive that is no such option.
    void setOption(const Directive &directive);

    /// Null after an error, and for a scout.
    SharedAsset import(const Directive &directive, const ObjectKey &key);

    const FontImporter &fonts() const { return m_fonts; }

    /// After the last line: the fonts whose glyphs follow the texts.
    std::vector<FittedFont> fitFonts(const CodeChoice &choice);

    ImportRecord takeRecord() { return std::move(m_record); }

private:
    /// What the source wants written about the assets that follow.
    struct Paperwork {
        int widthColumns = 0;
        bool exportsFontOverviews = false;
        bool exportsAnimationOverviews = false;
        bool exportsWinFonts = false;

        bool exportsOverviewOf(ObjectKind kind) const
        {
            return (kind == ObjectKind::Font && exportsFontOverviews)
                   || (kind == ObjectKind::Animation && exportsAnimationOverviews);
        }
    };

    struct Undocumented {
        ImportedAsset font;
        Paperwork paperwork;
    };

    std::optional<ImportedAsset> importFiles(const Directive &directive, const ObjectKey &key);
    std::optional<ImportedAsset> findRescued(const Directive &directive, const ObjectKey &key,
                                             const QString &standInPath, const Asset &standIn);
    Result<SharedAsset> convertRescued(ObjectKind kind, LoadedFile file, const Asset &standIn);
    void dropMissingRescueFolders(const Directive &directive);
    void document(const ObjectKey &key, const ImportedAsset &imported, const Paperwork &paperwork);
    void addExport(const ObjectKey &key, const QString &name, const QByteArray &contents);

    const Model &m_model;
    SourceFiles &m_files;
    Reporter &m_reporter;
    std::shared_ptr<AssetCache> m_cache;
    LookAhead m_lookAhead;
    TextMode m_textMode;
    QStringList m_rescueFolders;
    bool m_hasCheckedRescueFolders = false;
    FontImporter m_fonts;
    ImportRecord m_record;
    std::map<ObjectKey, Undocumented> m_undocumented; ///< Until they are fitted.

    BitmapOptions m_bitmaps;
    Paperwork m_paperwork;
};

} // namespace edip
