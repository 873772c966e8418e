#include "link/Calibration.h"

#include "session/UserSettings.h"
#include "support/Bench.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <QRandomGenerator>
#include <QTemporaryDir>

using namespace edip;
using namespace edip::test;

namespace {

DirectoryOrder shuffled(quint32 seed)
{
    QRandomGenerator random(seed);
    DirectoryOrder order = PresumedDirectories;
    for (int round = 0; round < 100; ++round) {
        ObjectKind &one = order.at(random.bounded(16));
        ObjectKind &other = order.at(random.bounded(16));
        if (!hasConfirmedDirectory({one}) && !hasConfirmedDirectory({other}))
            std::swap(one, other);
    }
    return order;
}

Result<MeasuredLayout> calibrate(Bench &bench)
{
    return edip::calibrate(bench.client, *findDisplay(bench.client, {}));
}

} // namespace

class CalibrationTest : public QObject
{
    Q_OBJECT

private slots:
    void findsShuffledDirectories()
    {
        for (int seed = 0; seed < 12; ++seed) {
            const Model &model = allModels()[1 + seed % 3];
            Bench bench(Emulator(model, {}, {}, {shuffled(seed)}));
            const Result<MeasuredLayout> layout = calibrate(bench);
            QVERIFY2(layout, qPrintable(layout.message()));
            QCOMPARE(directoriesText(layout->directories), directoriesText(shuffled(seed)));
            QVERIFY(layout->confirmsPages);
            QCOMPARE(bench.faults, QStringList());
        }
    }

    void aLaterBuildRunsOnThatDisplay()
    {
        const QString source = "eDIPTFT43-A\nPowerOnMacro\n#MN 1\nMacro 1\n#SB 42";
        Bench bench(Emulator(modelFor(ModelId::Tft43), {}, {}, {shuffled(1)}));
        QVERIFY(compileText(source).restsOnPresumedDirectories);
        QVERIFY(bench.burn(uploadFileOf(source)));
        bench.display.advance(Milliseconds(1000));
        QCOMPARE(bench.display.takeReplies(), QByteArray());

        const CompileResult result =
            compileText(source, {.measured = {{ModelId::Tft43, *calibrate(bench)}}});
        QVERIFY(result.diagnostics.empty() && !result.restsOnPresumedDirectories);
        QVERIFY(bench.burn(encodeUpload(*result.upload)));
        QCOMPARE(bench.display.takeReplies(), hex("2A"));
    }

    void aKindWithoutMarkerIsReportedNotGuessed()
    {
        DirectoryOrder order = PresumedDirectories;
        std::swap(order[1], order[9]); // Touch macros where patterns are known to be.
        Bench bench(Emulator(modelFor(ModelId::Tft32), {}, {}, {order}));
        const QString message = calibrate(bench).message();
        QVERIFY2(message.contains("macro 8, touch ?, port 10"), qPrintable(message));
    }

    void isKeptPerModel()
    {
        const QTemporaryDir folder;
        QSettings settings(folder.filePath("s.ini"), QSettings::IniFormat);
        const MeasuredLayout layout{shuffled(3), true, "EA, V1"};
        QVERIFY(storeCalibration(settings, modelFor(ModelId::Tft70), layout));
        settings.setValue("calibration/eDIPTFT32-A/directories", "font,font");
        QVERIFY(loadCalibrations(settings) == MeasuredLayouts({{ModelId::Tft70, layout}}));
        QVERIFY(storeCalibration(settings, modelFor(ModelId::Tft70), std::nullopt));
        QVERIFY(loadCalibrations(settings).empty());
    }
};

EDIP_SUITE(CalibrationTest);

#include "CalibrationTest.moc"
