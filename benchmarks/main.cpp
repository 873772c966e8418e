#include "Child.h"

#include <QApplication>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

int main(int argc, char **argv)
{
    benchmark::Initialize(&argc, argv);
    const bool isChild = argc == 4 && qstrcmp(argv[1], "--child") == 0;
    if (isChild) {
        const QApplication application(argc, argv);
        return edip::actAsChild(argv[2], QString::fromLocal8Bit(argv[3]));
    }
    if (benchmark::ReportUnrecognizedArguments(argc, argv))
        return 2;
    const QTemporaryDir data; // For the window's recovery files.
    qputenv("XDG_DATA_HOME", QFile::encodeName(data.path()));
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
