#include "link/burn/Calibration.h"

#include "session/settings/UserSettings.h"
#include "support/Bench.h"
#include "support/Layouts.h"
#include "support/Suite.h"

#include <QTemporaryDir>

using namespace edip;
using namespace edip::test;

namespace {

LayoutMeasurement calibrate(Bench &bench)
{
    return edip::calibrate(bench.client, *findDisplay(bench.client, {}));
}

} // namespace

class CalibrationTest : public QObject
{
    Q_OBJECT

private slots:
    void findsShuffledDirectoriesAndTheirEntries()
    {
        for (int seed = 0; seed < 12; ++seed) {
            const Model &model = allModels()[1 + seed % 3];
            FlashLayout layout = shuffledLayout(seed);
            for (const ObjectKind kind : PresumedDirectories) {
                if (isMacro(kind))
                    layout.setHasLength(kind, seed % 2 == 0);
            }
            layout.setHasLength(ObjectKind::String, seed % 4 < 2);
            layout.setHasLength(ObjectKind::Picture, seed % 5 == 0);
            Bench bench(Emulator(model, {}, {}, layout));
            const auto [found, status] = calibrate(bench);
            QVERIFY2(status, qPrintable(status.message()));
            QCOMPARE(directoriesText(found.layout.directories),
                     directoriesText(layout.directories));
            QVERIFY(found.layout == layout && found.openKinds(model).empty());
            QVERIFY(found.pages == MeasuredLayout::Pages::AsPresumed && found.isVirtual);
        }
    }

    void aLaterBuildRunsOnThatDisplay()
    {
        const QString source = "eDIPTFT43-A\nPowerOnMacro\n#MN 1\nMacro 1\n#SB 42";
        FlashLayout layout;
        std::iter_swap(std::ranges::find(layout.directories, ObjectKind::Macro),
                       std::ranges::find(layout.directories, ObjectKind::PortMacro));
        Bench bench(Emulator(modelFor(ModelId::Tft43), {}, {}, layout));
        QVERIFY(compileText(source).layoutBasis == LayoutBasis::Guess);
        QVERIFY(bench.burn(uploadFileOf(source)));
        bench.display.advance(Milliseconds(1000));
        QCOMPARE(bench.display.takeReplies(), QByteArray());

        MeasuredLayout measured = calibrate(bench).found;
        const CompileResult result =
            compileText(source, {.measured = {{ModelId::Tft43, measured}}});
        QVERIFY(result.layoutBasis == LayoutBasis::VirtualDisplay);
        QVERIFY(diagnosticsText(result).contains("virtual display"));
        QVERIFY(bench.burn(encodeUpload(*result.upload)));
        QCOMPARE(bench.display.takeReplies(), hex("2A"));

        measured.isVirtual = false;
        QVERIFY(
            compileText(source, {.measured = {{ModelId::Tft43, measured}}}).diagnostics.empty());
    }

    void aKindWithoutMarkerStaysOpen()
    {
        FlashLayout layout;
        std::swap(layout.directories[1], layout.directories[9]); // Touch macros for patterns.
        Bench bench(Emulator(modelFor(ModelId::Tft32), {}, {}, layout));
        const MeasuredLayout found = calibrate(bench).found;
        QVERIFY(calibrationReport(bench.display.model(), found).contains("\nStill open: touch\n"));
        const CompileOptions options{.measured = {{ModelId::Tft32, found}}};
        QVERIFY(compileText("eDIPTFT32-A\nTouchMacro 1\n#DL", options).layoutBasis
                == LayoutBasis::Guess);
    }

    void keepsWhatItFoundBeforeTheLineFailed()
    {
        Bench bench(Emulator(modelFor(ModelId::Tft32)));
        bool isCut = false;
        bench.line.toDisplay = [&isCut](QByteArray &frame) {
            isCut = isCut || frame.contains("\x1BUI");
            if (isCut)
                frame.clear();
        };
        const auto [found, status] = calibrate(bench);
        QVERIFY(status.message().contains("does not answer"));
        QVERIFY(found.confirms(ObjectKind::TouchMacro) && !found.confirms(ObjectKind::Picture));
    }

    void isKeptPerModel()
    {
        const QTemporaryDir folder;
        QSettings settings(folder.filePath("s.ini"), QSettings::IniFormat);
        MeasuredLayout layout{.firmware = "EA, V1", .file = "a, b.DF", .isVirtual = true};
        layout.prove(ObjectKind::TouchMacro, 3, false);
        QVERIFY(storeCalibration(settings, modelFor(ModelId::Tft70), layout));
        settings.setValue("calibration/eDIPTFT32-A/directories", "font,font");
        QVERIFY(loadCalibrations(settings) == MeasuredLayouts({{ModelId::Tft70, layout}}));
        QVERIFY(storeCalibration(settings, modelFor(ModelId::Tft70), std::nullopt));
        QVERIFY(loadCalibrations(settings).empty());
    }

    void findingsAddUpUnlessTheyContradict()
    {
        const QTemporaryDir folder;
        QSettings settings(folder.filePath("s.ini"), QSettings::IniFormat);
        const auto add = [&settings](ObjectKind kind, int directory, bool isVirtual = false) {
            MeasuredLayout found{.isVirtual = isVirtual};
            found.prove(kind, directory, true);
            return addCalibration(settings, modelFor(ModelId::Tft43), found)->known.proven;
        };
        using enum ObjectKind;
        QVERIFY(add(Macro, 9, true) == std::set{Macro});
        QVERIFY(add(String, 8) == std::set{String});
        QVERIFY(add(Macro, 7) == std::set({String, Macro}));
        QVERIFY(add(TouchMacro, 7) == std::set{TouchMacro});
        QVERIFY(add(Macro, 7, true) == std::set{TouchMacro});
        QVERIFY(add(Macro, 8, true) == std::set({Macro, TouchMacro}));

        const Model &model = modelFor(ModelId::Tft43);
        const MeasuredLayout real = MeasuredLayout::certain(shuffledLayout(1));
        QVERIFY(!addCalibration(settings, model, real)->notice);
        QVERIFY(addCalibration(settings, model, {.isVirtual = true})->known == real);
        QVERIFY(addCalibration(settings, model, MeasuredLayout::certain({}))
                    ->notice.value()
                    .contains(directoriesText(real.layout.directories)));
    }
};

EDIP_SUITE(CalibrationTest);

#include "CalibrationTest.moc"
