#include "compiler/Compiler.h"
#include "compiler/assets/AssetCache.h"
#include "compiler/assets/Parallel.h"
#include "compiler/sources/ParseCache.h"

#include <QDir>
#include <QTest>
#include <QThreadPool>

#include <future>

using namespace edip;

/// Work for each of the compiler's threads: the scout, pictures and their frames, the fitting of
/// fonts, and the checks beside the layout. It runs in the project's root.
class ThreadsTest : public QObject
{
    Q_OBJECT

private slots:
    void buildsThatShareTheirCachesGiveWhatOneThreadGives_data()
    {
        QTest::addColumn<QString>("path");
        for (const QString &name :
             QDir("resources/examples").entryList(QDir::Dirs | QDir::NoDotAndDotDot))
            QTest::newRow(qPrintable(name)) << QString("resources/examples/%1/%1.kmc").arg(name);
        QTest::newRow("series") << "tests/cases/compiler/colour-objects.kmc";
        QTest::newRow("soft edges") << "tests/cases/released/soft-edges/soft-edges.kmc";
    }

    /// As in the window, where a gesture is tried out while the text is being built.
    void buildsThatShareTheirCachesGiveWhatOneThreadGives()
    {
        QFETCH(QString, path);
        compilerThreads().setMaxThreadCount(1);
        const CompileResult alone = compile(path, DiskFileSystem());
        QVERIFY(alone.upload);

        compilerThreads().setMaxThreadCount(4);
        const CompileOptions shared{.cache = std::make_shared<AssetCache>(),
                                    .keepsIndex = true,
                                    .parseCache = std::make_shared<ParseCache>()};
        DiskFileSystem files;
        files.setCache(std::make_shared<FileCache>());
        const auto buildTwice = [&] {
            CompileOptions options = shared;
            options.incremental = compile(path, files, options).incremental;
            return compile(path, files, options);
        };
        std::future<CompileResult> other = std::async(std::launch::async, buildTwice);
        for (const CompileResult &build : {buildTwice(), other.get()}) {
            QVERIFY(build.image == alone.image);
            QVERIFY(build.diagnostics == alone.diagnostics);
        }
    }
};

QTEST_GUILESS_MAIN(ThreadsTest)

#include "ThreadsTest.moc"
