#pragma once

#include "edit/BuildView.h"
#include "edit/Plan.h"
#include "insight/Lookup.h"
#include "studio/project/LiveBuilder.h"

#include <QTimer>

#include <deque>

namespace edip {

class EditorTabs;

/// The project in the editor's tabs, as the compiler sees it.
class Project : public QObject, public BuildView
{
    Q_OBJECT

public:
    explicit Project(EditorTabs &tabs, QObject *parent = nullptr);

    const CompileResult &result() const override { return *m_result; }
    bool fitsText() const override { return m_fitsText; }
    const Model &model() const override { return *m_model; }
    QString fileOf(const SourceEditor &editor) const override;
    Result<SharedResult> tryEdits(const TextEdits &edits) const override;

    /// No build is due. Unlike fitsText(), this is false after a change to any other file too.
    bool isCurrent() const { return m_builder.isIdle(); }

    /// The newest build without errors; an empty result before the first.
    const SharedResult &lastGoodResult() const { return m_lastGoodResult; }

    /// Of that build; null before the first. It is worked out when it is first asked for.
    const SharedDesign &design() const;

    /// For planning a change of that design, which must fit the text.
    EditContext editContext();

    /// Writes the plan's files, and makes its edits as one undo step. Its outcome becomes the next
    /// build, so a plan that has waited for the user must come without one.
    Status apply(const Plan &plan);
    Status apply(const TextEdits &edits) { return apply(Plan{{edits}}); }

    /// At once, or after the build that is under way. Several wait in turn, each for the edits of
    /// the one before.
    void whenCurrent(std::function<void()> perform);

    /// Saves the open files, compiles and writes the outputs; later, buildFinished() follows.
    /// Returns false if a file could not be saved.
    bool build();

    /// For changes that the tabs know nothing of, such as a picture edited elsewhere.
    void refresh() { m_builder.schedule(); }

    /// The user's copy of the vendor's library; empty for none.
    void setLibraryFolder(const QString &folder);

    /// Whether it belongs to that copy or to the stock library, and so to all projects.
    bool isLibraryFile(const QString &path) const;

    void setCalibrations(const MeasuredLayouts &measured);
    void setRescueFolders(const RescueFolders &folders);
    void setFirmware(FirmwareVersion firmware);

    SourcePosition cursorPosition() const;
    void goTo(const SourceLocation &location);

    /// To a command of the last build without errors. Returns false if there is none.
    bool goToCommand(const ObjectKey &macro, qsizetype offset);

signals:
    /// A plan is about to build these edits, and may yet refuse them.
    void planStarted(const edip::TextEdits &edits);
    /// Just before compiled(), if that is about the outcome of a plan. Its design is there already.
    void planArrived();
    /// After every change.
    void compiled(const edip::CompileResult &result);

    /// Just before goTo() shows a line.
    void sourceWanted();

    /// A moment after compiled(), for what need not hold up the new picture.
    void settled();

    /// `writeFailure` is empty unless an output file could not be written, and `notice` unless
    /// there is something else to tell of the files.
    void buildFinished(const edip::CompileResult &result, const QString &writeFailure,
                       const QString &notice);

private:
    /// What a build of the text as it is now would read.
    BuildRequest snapshot() const;
    void takeResult(const SharedResult &shared);
    bool hasTextsOf(const CompileResult &build) const;
    void writeBuild();
    bool mayWrite(const QStringList &outside);

    EditorTabs &m_tabs;
    CompileOptions m_options;
    std::shared_ptr<FileCache> m_fileCache = std::make_shared<FileCache>();
    LiveBuilder m_builder;
    const Model *m_model;
    SharedResult m_result;
    SharedResult m_lastGoodResult;
    mutable SharedDesign m_design;
    std::weak_ptr<const Design> m_plannedDesign; ///< Lives as long as the build that was offered.
    bool m_fitsText = false;
    QStringList m_allowedOutputs;
    QTimer m_settling;
    std::deque<std::function<void()>> m_waiting;
};

} // namespace edip
