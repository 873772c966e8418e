#pragma once

#include "compiler/Compiler.h"
#include "compiler/assets/AssetImporter.h"
#include "compiler/image/Passages.h"

namespace edip {

/// One run of the compiler: a single pass over the statements, in the order of the includes.
class Compilation
{
public:
    /// With `wishes` it is a scout, which passes over the commands and gives no result.
    Compilation(const QString &mainFile, const FileSystem &files, const CompileOptions &options,
                TextMode mode, Wishes *wishes = nullptr);

    /// None if the source asks for Unicode, and this run is not for that.
    std::optional<CompileResult> run();

private:
    void sendScout() const;
    void compileSource(const QString &path, const SharedSource &source);
    void compileFile(const QString &path, const SharedSource &source, int times);
    void compileStatement(const Statement &statement);
    void recoverFrom(const Statement &statement);
    void chooseModel(const Statement &statement);
    void setTitle(const Statement &statement);
    void compileDirective(const Statement &statement);
    void applyDirective(const Directive &directive);
    void include(const Directive &directive);
    void addAsset(const Directive &directive);
    void setExportSettings(const Directive &directive);
    void switchOffWarnings(const Statement &statement);
    void defineImages(const ObjectKey &key, const SharedAsset &asset);
    void settleCharacters();
    void collect();
    void check();
    void finishImage();
    MeasuredLayout measuredLayout() const;

    QString m_mainFile;
    const FileSystem &m_files;
    const CompileOptions &m_options;
    Wishes *m_wishes;
    CompileResult m_result;
    Reporter m_reporter;
    SourceFiles m_sources;
    ImageBuilder m_builder;
    std::optional<Passages> m_passages; ///< Only with an index.
    Definitions m_definitions;
    std::optional<AssetImporter> m_assets; ///< Made once the model is known.
    std::optional<Evaluator> m_evaluator;  ///< Made anew once the model is known.
    std::vector<DeclaredText> m_declaredTexts;
    QSet<QString> m_checkedFiles;
    std::size_t m_linesLeft;
    bool m_needsUnicodeRun = false;
};

} // namespace edip
