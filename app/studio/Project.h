#pragma once

#include "studio/LiveBuilder.h"

namespace edip {

class EditorTabs;
class SourceEditor;

/// The project in the editor's tabs, as the compiler sees it.
class Project : public QObject
{
    Q_OBJECT

public:
    explicit Project(EditorTabs &tabs, QObject *parent = nullptr);

    /// Saves the open files, compiles and writes the outputs; later, buildFinished() follows.
    /// Returns false if a file could not be saved.
    bool build();

    /// For changes that the tabs know nothing of, such as a picture edited elsewhere.
    void refresh() { m_builder.schedule(); }

    /// The user's copy of the vendor's library; empty for none.
    const QString &libraryFolder() const { return m_options.libraryFolder; }
    void setLibraryFolder(const QString &folder);

    void setCalibrations(const MeasuredLayouts &measured);

    /// Of the newest build.
    const CompileResult &result() const { return *m_result; }

    /// The editor's file as the build spells it.
    QString fileOf(const SourceEditor &editor) const;

    /// The model last named in the source.
    const Model &model() const { return *m_model; }
    const QStringList &sourceFiles() const { return m_result->sourceFiles; }

    void goTo(const SourceLocation &location);

    /// To a command of the last build without errors. Returns false if there is none.
    bool goTo(const ObjectKey &macro, qsizetype offset);

signals:
    /// After every change.
    void compiled(const edip::CompileResult &result);

    /// `writeFailure` is empty unless an output file could not be written.
    void buildFinished(const edip::CompileResult &result, const QString &writeFailure);

private:
    BuildRequest snapshot() const;
    void takeResult(const SharedResult &shared);

    EditorTabs &m_tabs;
    CompileOptions m_options;
    LiveBuilder m_builder;
    const Model *m_model;
    SharedResult m_result;
    SharedResult m_lastGoodResult;
    bool m_isBuildWanted = false;
};

} // namespace edip
