#include "formats/flash/LayoutLearning.h"

#include "device/Bytes.h"
#include "export/ProbeProject.h"
#include "formats/flash/Crc.h"
#include "formats/flash/DataFlashLayout.h"
#include "support/Helpers.h"
#include "support/Layouts.h"
#include "support/Suite.h"

#include <QTemporaryDir>

using namespace edip;
using namespace edip::test;

namespace {

void reseal(FlashMemory &memory)
{
    putNumber(memory.system, 2, memory.system.size(), 3);
    putNumber(memory.system, 0, crc16(memory.data, crc16(memory.system.mid(2))), 2);
}

/// To the end of the system block, in the opposite order and with gaps between them.
void moveTables(FlashMemory &memory, const FlashLayout &layout, QRandomGenerator &random)
{
    std::vector<dataflash::Table> tables = dataflash::tablesOf(memory);
    std::ranges::reverse(tables);
    for (const dataflash::Table &table : tables) {
        const int size = table.bytes(layout.hasLength(layout.directories.at(table.directory)));
        const QByteArray entries = memory.system.mid(table.address, size);
        memory.system.replace(table.address, size, QByteArray(size, '\xFF'));
        memory.system += QByteArray(3 * random.bounded(4), random.bounded(2) == 0 ? '\0' : '\xFF');
        putNumber(memory.system, 0x80 + 80 * table.directory + 5 * table.page + 2,
                  memory.system.size(), 3);
        memory.system += entries;
    }
    reseal(memory);
}

LearntLayout learn(const QString &theirs, const QString &ours)
{
    const QString model = "eDIPTFT43-A\nString 1 \"a\"\n";
    const CompileResult source = compileText(model + ours);
    return *learnLayout(*compileText(model + theirs).upload, &source.image);
}

} // namespace

class LayoutLearningTest : public QObject
{
    Q_OBJECT

private slots:
    void theProbeSettlesAnyLayout()
    {
        for (int seed = 0; seed < 24; ++seed) {
            const Model &model = allModels()[1 + seed % 3];
            const QTemporaryDir folder;
            QVERIFY(writeWithoutReplacing(*probeProject(model), folder.path()));
            const CompileResult source =
                compile(folder.filePath("probe.kmc"), DiskFileSystem(), {.warnings = {true}});
            QVERIFY2(source.upload, qPrintable(diagnosticsText(source)));

            QRandomGenerator random(seeded(seed));
            FlashLayout layout = shuffledLayout(seed, true);
            for (const ObjectKind kind : PresumedDirectories)
                layout.setHasLength(kind, random.bounded(2) == 0);
            Upload file{&model, {}, dataflash::layOut(source.image, layout)};
            if (seed % 2 == 1)
                moveTables(file.memory, layout, random);

            const Result<LearntLayout> learnt = learnLayout(file, &source.image);
            QVERIFY2(learnt, qPrintable(learnt.message()));
            const MeasuredLayout &measured = learnt->measured;
            QCOMPARE(measured.proven.size(), model.id == ModelId::Tft70 ? 16 : 15);
            QCOMPARE(directoriesText(measured.layout.directories),
                     directoriesText(layout.directories));
            QVERIFY(measured.pages == MeasuredLayout::Pages::AsPresumed
                    && learnt->differences.empty());
            QVERIFY(adoptMeasuredLayout(file, {{model.id, measured}}));
            QVERIFY(*readImage(model, file.memory, file.layout) == source.image);

            // Without the source, only the contents can tell.
            using enum ObjectKind;
            const MeasuredLayout evident = learnLayout(file, nullptr)->measured;
            QVERIFY(evident.proven == std::set({String, Font, Pattern, Border, Instrument}));
            for (const ObjectKind kind : evident.proven)
                QCOMPARE(evident.layout.directoryOf(kind), layout.directoryOf(kind));
        }
    }

    void theVendorsFilesGiveTheFourKnownDirectories()
    {
        EDIP_NEEDS_SHARED();
        for (const QString sample : {"compass-tft43", "hsi-tft43"}) {
            const QString stem = sharedPath("samples/" + sample + "/uxv-cs");
            const CompileResult source =
                compile(stem + ".kmc", DiskFileSystem(),
                        {.libraryFolder = sharedPath("samples/vendor-library")});
            for (const FlashImage *image :
                 {&source.image, static_cast<const FlashImage *>(nullptr)}) {
                const LearntLayout learnt = *learnLayout(*readUploadFile(stem + ".DF"), image);
                using enum ObjectKind;
                QVERIFY(learnt.measured.proven == std::set({Font, Pattern, Border, Instrument}));
                QVERIFY(learnt.measured.layout == FlashLayout());
                QVERIFY(learnt.measured.pages == MeasuredLayout::Pages::Open);
                for (const ObjectDifference &difference : learnt.differences)
                    QCOMPARE(std::ranges::count(source.standIns, difference.key), 1);
            }
        }
    }

    void whatFitsTwoDirectoriesStaysOpen()
    {
        const QString twins = "Macro 1\n#DL\nTouchMacro 1\n#DL\nPortMacro 1\n#DL\n#DI";
        QVERIFY(learn(twins, twins).measured.proven
                == std::set({ObjectKind::String, ObjectKind::PortMacro}));
    }

    void anotherSourceProvesNothing()
    {
        QVERIFY(learn("TouchMacro 1\n#DL\nTouchMacro 2\n#DI", "Macro 1\n#DS\nMacro 2\n#GP 1,1")
                    .measured.proven
                == std::set{ObjectKind::String});
    }

    void tellsWhereOurBytesDiffer()
    {
        const LearntLayout learnt =
            learn("ResetMacro\n#DL\nMacro 1\n#DL\nMacro 2\n#GP 1,1\nMacro 3\n#DI\nMacro 4\n#DS",
                  "ResetMacro\n#DI\nMacro 1\n#DL\nMacro 2\n#GP 1,2\nMacro 3\n#DI\nMacro 5\n#DS");
        QStringList found;
        for (const ObjectDifference &each : learnt.differences)
            found.append(describe(each.key) + (each.ours ? " ours" : "")
                         + (each.theirs ? " theirs" : ""));
        QCOMPARE(found.mid(1),
                 QStringList({"macro 2 ours theirs", "macro 5 ours", "macro 4 theirs"}));
        QVERIFY(learnt.differences.front().key == systemMacro(StartCause::Reset));
    }

    void noticesPagesInOtherSlots()
    {
        const LearntLayout learnt =
            learn("Macro 1\n#DL\nMacro 1[14]\n#DI", "Macro 1\n#DL\nMacro 1[1]\n#DI");
        QVERIFY(learnt.measured.confirms(ObjectKind::Macro));
        QVERIFY(learnt.measured.pages == MeasuredLayout::Pages::Otherwise);
    }

    void damagedTablesDoNoHarm()
    {
        const CompileResult source =
            compileText("eDIPTFT32-A\ninclude <default_pattern.kmi>\nString 1 "
                        "\"a\"\nResetMacro\n#DL\nMacro 1\n#DL\nMacro 9\n#DI");
        QRandomGenerator random(seeded(1));
        int learnt = 0;
        for (int round = 0; round < 500; ++round) {
            Upload file = *source.upload;
            for (int i = 0; i < 1 + round / 10; ++i)
                file.memory.system[random.bounded(0x50, int(file.memory.system.size()))] =
                    static_cast<char>(random.bounded(256));
            reseal(file.memory);
            learnt += learnLayout(file, &source.image) ? 1 : 0;
        }
        QVERIFY(learnt > 100);
    }
};

EDIP_SUITE(LayoutLearningTest);

#include "LayoutLearningTest.moc"
