#pragma once

#include "studio/Workspace.h"
#include "studio/workbench/BackgroundJob.h"
#include "testing/RecordedTest.h"
#include "testing/Recording.h"

class QLabel;
class QListWidget;

namespace edip {

class PictureView;

/// Records, runs and corrects the scripts in the project's `tests` folder.
class TestFeature : public QObject
{
    Q_OBJECT

public:
    explicit TestFeature(const Workspace &workspace);

private:
    QWidget *makeContents();
    QString testFolder() const;
    void listTests();
    void startRecording();
    void finishRecording();
    void dropRecording();
    void runAll();
    void showOutcomes(const std::vector<TestOutcome> &outcomes);
    void showCurrent();
    void accept();
    const TestOutcome *currentOutcome() const;

    Workspace m_workspace;
    QAction *m_record;
    QAction *m_accept;
    QListWidget *m_list;
    QLabel *m_verdict;
    std::array<PictureView *, 3> m_pictures;
    QStringList m_paths;
    std::vector<TestOutcome> m_outcomes; ///< For each path, once they have run.
    std::optional<Recording> m_recording;
    BackgroundJob m_running;
};

} // namespace edip
