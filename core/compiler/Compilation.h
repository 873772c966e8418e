#pragma once

#include "compiler/Compiler.h"
#include "compiler/assets/AssetImporter.h"
#include "compiler/image/Passages.h"
#include "compiler/parts/Placer.h"
#include "compiler/widgets/WidgetLanguages.h"

namespace edip {

/// What holds for a whole project, wherever its line stands.
struct Premises {
    /// The name of a `Screen:` line that is no constant there.
    struct NewScreen {
        QString name;
        SourceLocation location;
        int number = 0;
    };

    bool areKnown = false; ///< Otherwise a run stops at the first line that would change them.
    TextMode textMode = TextMode::Vendor;
    bool isPanel = false; ///< It has screens or values.
    std::vector<NewScreen> newScreens;
    PartDefinitions parts; ///< One may be placed above its lines.
};

/// One run of the compiler: a single pass over the statements, in the order of the includes.
class Compilation
{
public:
    /// With `wishes` it is a scout, which passes over the commands and gives no result.
    Compilation(const QString &mainFile, const FileSystem &files, const CompileOptions &options,
                Premises premises, Wishes *wishes = nullptr);

    /// None if the premises were not known, and have turned out to be others.
    std::optional<CompileResult> run();

    /// In place of run(). It passes over commands and assets.
    Premises findPremises();
    const Premises &premises() const { return m_premises; }

private:
    void sendScout() const;
    void compileSource(const QString &path, const SharedSource &source);
    void compileFile(const QString &path, const SharedSource &source, int times);
    std::optional<PartDefinition> readPart(const QString &path, const SharedSource &source,
                                           int line);
    void compileStatement(const Statement &statement);
    void recoverFrom(const Statement &statement);
    void chooseModel(const Statement &statement);
    void setTitle(const Statement &statement);
    void compileDirective(const Statement &statement);
    bool needsPremises();
    bool notePremise(const Statement &statement, const DirectiveSpec &spec);
    void compileCommand(const Statement &statement);
    void compileValue(const Statement &statement, const DirectiveSpec &spec);
    void notePageName(const Statement &statement, const Directive &directive);
    void applyDirective(const Directive &directive);
    void include(const Directive &directive);
    void addAsset(const Directive &directive);
    void setExportSettings(const Directive &directive);
    void switchOffWarnings(const Statement &statement);
    void defineImages(const ObjectKey &key, const SharedAsset &asset);
    Shaper shapeTexts(std::vector<DeclaredText> &declared);
    void settleCharacters(const std::vector<DeclaredText> &ofWidgets);
    void makePanel(const PageLanguages &languages);
    void collect();
    void check();
    void finishImage();
    MeasuredLayout measuredLayout() const;

    QString m_mainFile;
    const FileSystem &m_files;
    const CompileOptions &m_options;
    Premises m_premises;
    Wishes *m_wishes;
    CompileResult m_result;
    Reporter m_reporter;
    SourceFiles m_sources;
    ImageBuilder m_builder;
    std::optional<Passages> m_passages; ///< Only with an index.
    Definitions m_definitions;
    std::optional<AssetImporter> m_assets; ///< Made once the model is known.
    std::optional<Evaluator> m_evaluator;  ///< Made anew once the model is known.
    std::optional<Placer> m_placer;        ///< Made once the model is known.
    std::vector<DeclaredText> m_declaredTexts;
    std::map<int, QString> m_pageNames; ///< Empty for a page that is only given by its number.
    QSet<QString> m_checkedFiles;
    std::size_t m_linesLeft;
    bool m_seeksPremises = false;
    bool m_hasRightToLeft = false; ///< Whether a shaped text runs from the right.
    bool m_mustStartOver = false;
};

} // namespace edip
