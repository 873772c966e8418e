#pragma once

#include "studio/project/BackgroundJob.h"
#include "studio/window/Workspace.h"
#include "testing/Recording.h"

namespace edip {

class TestPanel;
struct TestOutcome;

/// Records, runs and corrects the scripts in the project's `tests` folder.
class TestFeature : public QObject
{
    Q_OBJECT

public:
    explicit TestFeature(const Workspace &workspace);

private:
    TestPanel *makePanel();
    TestSubject subjectOf(const CompileResult &build) const;
    QString testFolder() const;
    void listTests();
    void startRecording();
    void finishRecording();
    void dropRecording();
    void runAll();
    void showOutcomes(const std::vector<TestOutcome> &outcomes);
    void accept();

    Workspace m_workspace;
    QAction *m_record;
    LazyPanel<TestPanel> m_panel;
    std::optional<Recording> m_recording;
    BackgroundJob m_running;
};

} // namespace edip
