#include "support/Helpers.h"
#include "support/Suite.h"

using namespace edip;
using namespace edip::test;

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
        FlashLayout layout;
        std::swap(layout.directories[8], layout.directories[9]);
        const CompileResult result =
            compileText("eDIPTFT32-A\nMacro: 1\n#DL", {.measured = {{ModelId::Tft32, {layout}}}});
        QVERIFY(readImage(*result.model, result.upload->memory)->find({ObjectKind::TouchMacro, 1}));
        QVERIFY(
            readImage(*result.model, result.upload->memory, layout)->find({ObjectKind::Macro, 1}));
    }

    void aTitleStaysText()
    {
        for (const char *model : {"eDIP240-7", "eDIPTFT70-A"}) {
            const Result<Upload> upload =
                decodeIntactUpload(uploadFileOf(QString(model) + " \"#&X #TPx #\""));
            QVERIFY2(upload, qPrintable(upload.message()));
            QVERIFY(upload->title.startsWith("#&X #") && upload->title.endsWith("TPx #"));
        }
        QVERIFY(uploadFileOf("eDIP240-7 \"No. #1 #ka9 #X1\"").contains("No. #1 # ka9 # X1#TP"));
    }
};

EDIP_SUITE(UploadTest);

#include "UploadTest.moc"
