#include "compiler/sources/StockLibrary.h"
#include "device/Bytes.h"
#include "export/Decompiler.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <QDir>
#include <QTemporaryDir>

using namespace edip;
using namespace edip::test;

namespace {

QByteArray rebuilt(const Upload &upload)
{
    QTemporaryDir folder;
    const DecompiledProject project = *decompile(upload);
    const CompileResult result = compile(*writeProject(project, folder.path()), DiskFileSystem());
    return result.upload && project.losses.isEmpty()
               ? encodeUpload(*result.upload)
               : (diagnosticsText(result) + project.losses.join('\n')).toUtf8();
}

} // namespace

class UploadTest : public QObject
{
    Q_OBJECT

private slots:
    void laysOutTheDataFlash()
    {
        const FlashMemory memory =
            compileText(
                "eDIPTFT43-A \"Title\"\nResetMacro:\n#DL\nMacro: 5[1]\n#DI\nMacro: 7[1]\n#X 1")
                .upload->memory;
        QCOMPARE(memory.system.mid(2, 6), hex("150600 060000"));
        QCOMPARE(memory.system.mid(0x10, 7), QByteArray("Title\0\0", 7));
        QCOMPARE(memory.system.mid(0x56, 6), hex("120600 030000"));
        QCOMPARE(memory.system.mid(0x80 + 8 * 80, 10), hex("FF00FFFFFF 0507000600"));
        QCOMPARE(memory.system.mid(0x600), hex("008000 030000 FFFFFF FFFFFF 038000 030000 1B444C"));
        QCOMPARE(memory.data, hex("1B4449 1B5801"));
    }

    void theDirectoriesCanBeReplaced()
    {
        CompileOptions options;
        std::swap(options.directories[8], options.directories[9]);
        const CompileResult result = compileText("eDIPTFT32-A\nMacro: 1\n#DL", options);
        QVERIFY(readImage(*result.model, result.upload->memory)->find({ObjectKind::TouchMacro, 1}));
        QVERIFY(readImage(*result.model, result.upload->memory, options.directories)
                    ->find({ObjectKind::Macro, 1}));
    }

    void aTitleStaysText()
    {
        for (const char *model : {"eDIP240-7", "eDIPTFT70-A"}) {
            const Result<Upload> upload =
                decodeIntactUpload(uploadFileOf(QString(model) + " \"#&X #TPx #\""));
            QVERIFY2(upload, qPrintable(upload.message()));
            QVERIFY(upload->title.startsWith("#&X #") && upload->title.endsWith("TPx #"));
        }
    }

    void decompilingAndBuildingGivesTheSameBytes_data()
    {
        QTest::addColumn<QString>("path");
        for (const Model &model : allModels())
            QTest::newRow(qPrintable(model.name)) << deliveredProject(model);
        for (const char *name : {"strings", "habits", "colour-commands", "colour-objects"})
            QTest::newRow(name) << projectPath("tests/cases/compiler/") + '/' + name + ".kmc";
        QTest::newRow("example") << projectPath("resources/examples/greenhouse/greenhouse.kmc");
    }

    void decompilingAndBuildingGivesTheSameBytes()
    {
        QFETCH(QString, path);
        const QByteArray file = encodeUpload(compile(path, DiskFileSystem()).upload.value());
        QCOMPARE(rebuilt(*decodeUpload(file)), file);
    }

    void decompilesTextsWithAnyBytes()
    {
        const QByteArray file =
            uploadFileOf("eDIP240-7 'Größe \"1\"'\nMacro: 1\n#ZL 0,0,\"a\",13,34,0,{81E4}\n#ZT "
                         "\"#TP\",27,\"x\"\n#SB 0,27");
        QCOMPARE(rebuilt(*decodeUpload(file)), file);
    }

    void saysWhatCannotBeDecompiled()
    {
        FlashImage image;
        image.add({{ObjectKind::Font, 1}, "junk"});
        image.add({{ObjectKind::Macro, 1}, "\x1BQQ"});
        QCOMPARE(decompile({&edip240(), {}, *layOutImage(edip240(), image)})->losses,
                 QStringList(
                     {"font 1: the stored font is damaged",
                      "macro 1: it holds bytes that source cannot express, which are left out"}));
    }

    void theStockLibraryServesEveryModel()
    {
        for (const Model &model : allModels()) {
            const QString rest =
                model.isMonochrome()
                    ? "include <..\\default_pictures.kmi>\n"
                    : "include <..\\default_pattern.kmi>\ninclude <..\\default_border.kmi>\n";
            const CompileResult result = compileText(
                model.name
                    + "\ninclude <..\\default_constant.kmi>\ninclude <..\\default_font.kmi>\n"
                    + rest + "ResetMacro\n#SB \"ü\", SWISS30B",
                {.warnings = {true}});
            QVERIFY2(result.upload, qPrintable(diagnosticsText(result)));
            QCOMPARE(result.symbols.numbers.find("XMAX")->value, model.size.width() - 1);
            QCOMPARE(result.symbols.numbers.find("YPIXEL")->value, model.size.height());
            QVERIFY(result.image.find(systemMacro(StartCause::Reset))->endsWith(hex("81 06")));
            QCOMPARE(result.standIns.size(), model.isMonochrome() ? 7 + 5 : 8 + 20 + 43);
        }
    }
};

EDIP_SUITE(UploadTest);

#include "UploadTest.moc"
