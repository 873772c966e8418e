#include "support/FuzzTargets.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <QDir>

using namespace edip;
using namespace edip::test;

/// Replays what the fuzzers start from and what they have found. Most findings fail only under the
/// sanitizers.
class FuzzTest : public QObject
{
    Q_OBJECT

private slots:
    void seedsAreTaken()
    {
        for (const QString &name : fuzzTargets().keys()) {
            const QByteArrayList seeds = fuzzSeeds(name);
            QVERIFY2(std::ranges::count_if(seeds, fuzzTargets()[name]) > 0, qPrintable(name));
        }
    }

    void findingsBreakNoPromise()
    {
        const QFileInfoList findings =
            QDir(projectPath("tests/cases/fuzz")).entryInfoList(QDir::Files);
        QVERIFY(!findings.isEmpty());
        for (const QFileInfo &file : findings) {
            const FuzzTarget target = fuzzTargets().value(file.fileName().section('-', 0, 0));
            QVERIFY2(target, qPrintable(file.fileName()));
            QVERIFY_THROWS_NO_EXCEPTION(target(contentsOf(file.filePath())));
        }
    }
};

EDIP_SUITE(FuzzTest);
#include "FuzzTest.moc"
