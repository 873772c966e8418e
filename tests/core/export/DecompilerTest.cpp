#include "export/Decompiler.h"

#include "compiler/sources/StockLibrary.h"
#include "support/Helpers.h"
#include "support/Suite.h"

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

class DecompilerTest : public QObject
{
    Q_OBJECT

private slots:
    void decompilingAndBuildingGivesTheSameBytes_data()
    {
        QTest::addColumn<QString>("path");
        for (const Model &model : allModels())
            QTest::newRow(qPrintable(model.name)) << deliveredProject(model);
        for (const char *name : {"strings", "habits", "colour-commands", "colour-objects"})
            QTest::newRow(name) << projectPath("tests/cases/compiler/") + '/' + name + ".kmc";
        QTest::newRow("example") << projectPath("resources/examples/greenhouse/greenhouse.kmc");
        QTest::newRow("eight languages") << projectPath("resources/examples/coffee/coffee.kmc");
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
};

EDIP_SUITE(DecompilerTest);

#include "DecompilerTest.moc"
