#pragma once

#include "compiler/Compiler.h"
#include "compiler/assets/AssetImporter.h"
#include "compiler/image/ImageBuilder.h"

namespace edip {

/// One run of the compiler: a single pass over the statements, in the order of the includes.
class Compilation
{
public:
    Compilation(const QString &mainFile, const FileSystem &files, const CompileOptions &options);

    CompileResult run();

private:
    void compileSource(const QString &path, const ParsedSource &source);
    void compileStatement(const Statement &statement);
    void recoverFrom(const Statement &statement);
    void chooseModel(const Statement &statement);
    void defineCodes(const Statement &statement);
    void compileDirective(const Statement &statement);
    void applyDirective(const Directive &directive);
    void include(const Directive &directive);
    void addAsset(const Directive &directive);
    void setExportSettings(const Directive &directive);
    void switchOffWarnings(const Statement &statement);
    void collect();
    void check();
    void finishImage();
    const MeasuredLayout *measuredLayout() const;

    QString m_mainFile;
    const CompileOptions &m_options;
    CompileResult m_result;
    Reporter m_reporter;
    SourceFiles m_sources;
    ImageBuilder m_builder;
    Definitions m_definitions;
    std::optional<AssetImporter> m_assets; ///< Made once the model is known.
    std::optional<Evaluator> m_evaluator;  ///< Made anew once the model is known.
    qint64 m_statementCount = 0;
};

} // namespace edip
