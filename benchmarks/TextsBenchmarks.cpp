#include "Child.h"
#include "OpenWindow.h"
#include "Timing.h"
#include "studio/project/Project.h"

#include <QAction>
#include <QFileDialog>
#include <QLineEdit>
#include <QTimer>

#include <benchmark/benchmark.h>

namespace edip {
namespace {

/// Strings in 16 languages, and a table that changes half of its cells and fills in the others.
class TranslatedProject
{
public:
    explicit TranslatedProject(int cells)
    {
        constexpr int Pages = 16;
        QString source = "eDIPTFT70-A\nUnicode: 1\nPowerOnMacro:\n#TA\n#GP 700,10\n";
        QString table = "Name";
        for (int page = 0; page < Pages; ++page)
            table += QString(",%1").arg(page);
        for (int number = 1; number <= cells / Pages; ++number) {
            source += QString("Text%1 = %1\n").arg(number);
            table += QString("\nText%1").arg(number);
            for (int page = 0; page < Pages; ++page) {
                if (number % 2 == 1 || page == 0)
                    source +=
                        QString("String: Text%1[%2], \"Old text %1\"\n").arg(number).arg(page);
                table += QString(",New text %1").arg(number);
            }
        }
        *writeFileAndFolders(mainFile(), source.toUtf8());
        *writeFile(tableFile(), table.toUtf8());
    }

    QString mainFile() const { return m_folder.filePath("project/texts.kmc"); }
    QString tableFile() const { return m_folder.filePath("project/texts.csv"); }

private:
    QTemporaryDir m_folder;
};

double importOnCommandLine(int cells)
{
    const TranslatedProject project(cells);
    return medianTime(1, [&project] {
        runProgram("edip", {"texts", project.mainFile(), "--import", project.tableFile()});
    });
}

/// From choosing the file until the new source is built, and the table shows it.
double importInWindow(int cells)
{
    const TranslatedProject project(cells);
    OpenWindow open(project.mainFile());
    QElapsedTimer timer;
    QTimer chooser;
    chooser.callOnTimeout([&] {
        if (QDialog *dialog = qobject_cast<QFileDialog *>(QApplication::activeModalWidget())) {
            chooser.stop();
            dialog->findChild<QLineEdit *>()->setText(project.tableFile());
            timer.start();
            dialog->accept();
        }
    });
    bool isShown = false;
    const Project &built = *open.window().findChild<Project *>();
    QObject::connect(&built, &Project::settled, &chooser, [&] {
        isShown = built.result().sourceTexts[project.mainFile()].contains("New text");
    });
    chooser.start(1);
    open.window().findChild<QAction *>("importTexts")->trigger();
    while (!isShown)
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    return 1000 * secondsOf(timer);
}

/// The two sizes take turns.
void importTexts(benchmark::State &state, double (*timeFor)(int cells))
{
    for ([[maybe_unused]] const auto round : state) {
        std::vector<double> quarter;
        std::vector<double> whole;
        for (int turn = 0; turn < 7; ++turn) {
            quarter.push_back(timeFor(1000));
            whole.push_back(timeFor(4000));
        }
        state.counters["4000_cells_ms"] = medianOf(whole);
        state.counters["times_1000_cells"] = medianOf(whole) / medianOf(quarter);
    }
}

BENCHMARK_CAPTURE(importTexts, commandLine, importOnCommandLine)
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(importTexts, window, importInWindow)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace edip
