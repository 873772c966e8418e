#include "support/FuzzTargets.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <QDir>
#include <QRandomGenerator>

using namespace edip;
using namespace edip::test;

/// A short run of the fuzzers' targets. Most faults would show only under the sanitizers.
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

    void damagedSeedsAndFindingsBreakNoPromise()
    {
        QRandomGenerator random(seeded(1));
        const QDir findings(projectPath("tests/cases/fuzz"));
        for (const QString &name : fuzzTargets().keys()) {
            const QByteArrayList seeds = fuzzSeeds(name);
            QByteArrayList inputs;
            for (int round = 0; round < 40; ++round) {
                QByteArray bytes = seeds[random.bounded(seeds.size())];
                bytes[random.bounded(bytes.size())] = static_cast<char>(random.bounded(256));
                inputs.append(round % 2 == 0 ? bytes : bytes.left(random.bounded(bytes.size())));
            }
            for (const QFileInfo &file : findings.entryInfoList({name + "-*"}))
                inputs.append(contentsOf(file.filePath()));
            for (const QByteArray &input : inputs)
                QVERIFY_THROWS_NO_EXCEPTION(fuzzTargets()[name](input));
        }
    }
};

EDIP_SUITE(FuzzTest);
#include "FuzzTest.moc"
