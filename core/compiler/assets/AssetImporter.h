#pragma once

#include "compiler/assets/AssetCache.h"
#include "compiler/evaluation/DirectiveArguments.h"
#include "compiler/sources/SourceFiles.h"
#include "formats/fonts/InstalledFonts.h"

namespace edip {

/// What importing yields besides the assets.
struct ImportRecord {
    QStringList log;
    std::vector<ObjectKey> standIns;
    std::vector<OutputFile> exports;
};

/// Carries out the directives that bring in fonts and pictures, and keeps the options for them.
class AssetImporter
{
public:
    /// Without a cache, everything is converted afresh.
    AssetImporter(const Model &model, SourceFiles &files, Reporter &reporter,
                  std::shared_ptr<AssetCache> cache, FontSupply fonts);

    /// Does nothing for a directive that is no such option.
    void setOption(const Directive &directive);

    /// Null after an error.
    SharedAsset import(const Directive &directive, const ObjectKey &key);

    ImportRecord takeRecord() { return std::move(m_record); }

private:
    SharedAsset importFiles(const Directive &directive, const ObjectKey &key);
    SharedAsset importWinFont(const Directive &directive, const ObjectKey &key);
    void document(const ObjectKey &key, const Asset &asset, const QString &origin,
                  const QString &exportName);
    void addExport(const ObjectKey &key, const QString &name, const QByteArray &contents);

    const Model &m_model;
    SourceFiles &m_files;
    Reporter &m_reporter;
    std::shared_ptr<AssetCache> m_cache;
    FontSupply m_fonts;
    ImportRecord m_record;

    BitmapOptions m_bitmaps;
    int m_widthColumns = 0;
    bool m_exportsFontOverviews = false;
    bool m_exportsAnimationOverviews = false;
    bool m_exportsWinFonts = false;
};

} // namespace edip
