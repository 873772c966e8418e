// The entry points of libFuzzer: edip-fuzz --target=NAME [its own options] CORPUS, or --list.

#include "compiler/assets/Parallel.h"
#include "support/FuzzTargets.h"
#include "support/Helpers.h"

#include <QCoreApplication>
#include <QDir>
#include <QTextStream>
#include <QThreadPool>

using namespace edip::test;

static FuzzTarget chosen = nullptr;

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    new QCoreApplication(*argc, *argv);
    edip::compilerThreads().setMaxThreadCount(1); // So that a finding can be repeated.
    const QStringList arguments = QCoreApplication::arguments();
    const QString name = arguments.value(1).section('=', 1);
    chosen = fuzzTargets().value(name);
    if (!chosen) {
        QTextStream(stdout) << fuzzTargets().keys().join('\n') << Qt::endl;
        std::_Exit(arguments.value(1) == "--list" ? 0 : 2);
    }
    if (const QString &corpus = arguments.last(); !QFileInfo::exists(corpus)) {
        QDir().mkpath(corpus);
        int count = 0;
        for (const QByteArray &seed : fuzzSeeds(name))
            putFile(corpus + "/seed" + QString::number(++count), seed);
    }
    return 0;
}

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char *data, std::size_t size)
{
    chosen(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
