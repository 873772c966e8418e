#pragma once

#include "compiler/Compiler.h"
#include "compiler/SourceFiles.h"

namespace edip {

/// Carries out the directives that bring in fonts and pictures, and keeps the options for them.
/// It adds its exports and its lines of the log to the result.
class AssetImporter
{
public:
    AssetImporter(const Model &model, const CompileOptions &options, SourceFiles &files,
                  Reporter &reporter, CompileResult &result);

    /// Does nothing for a directive that is no such option.
    void setOption(const Directive &directive);

    /// Null after an error.
    SharedAsset import(const Directive &directive, const ObjectKey &key);

private:
    SharedAsset importFiles(const Directive &directive, const ObjectKey &key);
    SharedAsset importWinFont(const Directive &directive, const ObjectKey &key);
    void document(const ObjectKey &key, const Asset &asset, const QString &origin,
                  const QString &exportName);
    void addExport(const ObjectKey &key, const QString &name, const QByteArray &contents);

    const Model &m_model;
    const CompileOptions &m_options;
    SourceFiles &m_files;
    Reporter &m_reporter;
    CompileResult &m_result;
    std::shared_ptr<AssetCache> m_cache;

    BitmapOptions m_bitmaps;
    int m_widthColumns = 0;
    bool m_exportsFontOverviews = false;
    bool m_exportsAnimationOverviews = false;
    bool m_exportsWinFonts = false;
};

} // namespace edip
