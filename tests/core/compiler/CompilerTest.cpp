#include "compiler/SingleLine.h"
#include "device/Bytes.h"
#include "export/Outputs.h"
#include "formats/TextFile.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <QImage>
#include <QTemporaryDir>

using namespace edip;
using namespace edip::test;

namespace {

const QString Header = "eDIP240-7 \"t\"\n";

QByteArray macroOf(const CompileResult &result, int number = 1)
{
    const QByteArray *body = result.image.find({ObjectKind::Macro, number});
    return body ? *body : diagnosticsText(result).toUtf8();
}

} // namespace

class CompilerTest : public QObject
{
    Q_OBJECT

private slots:
    void aDiagnosticShowsControlCharactersAsSigns()
    {
        QCOMPARE(formatDiagnostic({Severity::Error, {"a"}, "no '\x1B[2J\n'"}),
                 "a: error: no '␛[2J␊'");
    }

    void storesObjectsInSourceOrderWithoutEmptyMacros()
    {
        const CompileResult result =
            compileText(Header
                        + "TouchMacro: 9\n#DL\nMacro: 3\nPicture: 2 "
                          "<data/arrow.bmp>\nResetMacro:\n#DI\nFont: 4 <data/tiny.fxt>\n");
        QStringList stored;
        for (const FlashObject &object : result.image.objects())
            stored.append(describe(object.key));
        QCOMPARE(stored, QStringList({"touch macro 9", "picture 2", "the reset macro", "font 4"}));
        QCOMPARE(*result.image.find({ObjectKind::Picture, 2}), hex("03 02 C0 20"));
    }

    void namesTheIncludeChain()
    {
        QTemporaryDir folder;
        putFile(folder.filePath("main.kmc"), Header.toUtf8() + "\ninclude <a.kmi>");
        putFile(folder.filePath("a.kmi"), "  include <b.kmi>");
        putFile(folder.filePath("b.kmi"), "\n\nx = y");
        QCOMPARE(diagnosticsText(compile(folder.filePath("main.kmc"), DiskFileSystem()))
                     .remove(folder.path() + '/'),
                 "b.kmi:3:5: error: the constant 'y' is not defined\n"
                 "    included from a.kmi:1:11\n"
                 "    included from main.kmc:3:9");
    }

    void limitsTheDepthOfIncludes()
    {
        QTemporaryDir folder;
        for (int i = 0; i < 40; ++i)
            putFile(folder.filePath(QString("%1.kmi").arg(i)),
                    QString("include <%1.kmi>").arg(i + 1).toUtf8());
        QVERIFY(diagnosticsText(compile(folder.filePath("0.kmi"), DiskFileSystem()))
                    .contains("includes nest more than 32 deep"));
    }

    void neverWritesOverASource()
    {
        QTemporaryDir folder;
        const QString path = folder.filePath("m.kmc");
        putFile(path, Header.toUtf8());
        QCOMPARE(writeOutputs(compile(path, DiskFileSystem()), path).failure.value().message,
                 "the output would overwrite this source file");
        QCOMPARE(contentsOf(path), Header.toUtf8());
    }

    void givesTheSameBytesInEveryEncoding()
    {
        const QString source = Header + "CodeTable: 1\n'ü€' = $81, 128\nMacro: 1\n#ZT \"ü€ä\"\n";
        for (const char *lineEnd : {"\n", "\r\n", "\r"}) {
            for (const auto &[encoding, hasMark] : {std::pair(Encoding::Windows1252, false),
                                                    {Encoding::Utf8, false},
                                                    {Encoding::Utf8, true},
                                                    {Encoding::Utf16LittleEndian, true},
                                                    {Encoding::Utf16LittleEndian, false},
                                                    {Encoding::Utf16BigEndian, true}}) {
                QTemporaryDir folder;
                putFile(folder.filePath("m.kmc"),
                        *encodeText({QString(source).replace("\n", lineEnd), encoding, hasMark}));
                QCOMPARE(macroOf(compile(folder.filePath("m.kmc"), DiskFileSystem())),
                         hex("1B 5A 54 81 80 E4 00"));
            }
        }
    }

    void looksInTheLibraryAfterTheProject()
    {
        QTemporaryDir folder;
        putFile(folder.filePath("p/m.kmc"),
                Header.toUtf8() + "include <..\\a.kmi>\ninclude <..\\b.kmi>\nMacro: 1\n#GP a,b");
        putFile(folder.filePath("p/a.kmi"), "a = 1");
        putFile(folder.filePath("lib/eDIP240-7/a.kmi"), "a = 2");
        putFile(folder.filePath("lib/eDIP240-7/B.KMI"), "b = 3");
        QCOMPARE(macroOf(compile(folder.filePath("p/m.kmc"), DiskFileSystem(),
                                 {.libraryFolder = folder.filePath("lib")})),
                 hex("1B 47 50 01 03"));
    }

    void randomStaysInRangeAndRepeats()
    {
        const QString source =
            Header + "Macro: 1\n" + QString("#X RANDOM(10, 200, 7)\n").repeated(200);
        const QByteArray body = macroOf(compileText(source));
        QCOMPARE(macroOf(compileText(source)), body);
        QSet<int> values;
        for (qsizetype i = 2; i < body.size(); i += 3) {
            QVERIFY(byteAt(body, i) >= 10 && byteAt(body, i) <= 200);
            QVERIFY(i == 2 || std::abs(byteAt(body, i) - byteAt(body, i - 3)) <= 7);
            values.insert(byteAt(body, i));
        }
        QVERIFY(values.size() > 10);
    }

    void exportsTheFollowingMacros()
    {
        const CompileResult result = compileText(
            Header
            + "Macro: 1\n#DL\nExportMacro: 3, \"const uint8_t\"\nTouchMacro: 7\n#X 200\n"
              "ExportMacro: 2 <all.bin>\nMacro: 2\n#DL\nPowerOnMacro:\n#DI\nExportMacro: 0\nMacro: "
              "3\n#DS");
        QMap<QString, QByteArray> files;
        for (const OutputFile &file : result.exports)
            files[QFileInfo(file.path).fileName()] = file.contents;
        QCOMPARE(files.keys(), QStringList({"TouchMacro_7.bin", "TouchMacro_7.h", "all.bin"}));
        QCOMPARE(files["TouchMacro_7.bin"], hex("1B 58 C8"));
        QCOMPARE(files["all.bin"], hex("1B 44 4C 1B 44 49"));
        QCOMPARE(files["TouchMacro_7.h"].simplified(),
                 "/* TouchMacro 7 as include */ #define TOUCHMACRO_7_LEN 3 const uint8_t "
                 "TOUCHMACRO_7[TOUCHMACRO_7_LEN] = { 27, 88,200 };");
    }

    void keepsTheTransferOptions()
    {
        const CompileResult result =
            compileText(Header
                        + "com12: 9600\nUSB: \"Box\"\nRS485ADR: 4\nAutoScan: "
                          "1\nVERIFY\nDestination <out\\x.eep>");
        QCOMPARE(result.transfer.comPort, 12);
        QCOMPARE(result.transfer.baud, 9600);
        QCOMPARE(result.transfer.usbDevice, QString("Box"));
        QCOMPARE(result.transfer.busAddress, 4);
        QVERIFY(result.transfer.scansBaud && result.transfer.verifies);
        QCOMPARE(result.uploadPath, projectPath("tests/cases/compiler/out/x.eep"));
    }

    void takesConstantsFromOutside()
    {
        CompileOptions options;
        QVERIFY(!defineConstant("Level=$10+1", options.predefined));
        QVERIFY(!defineConstant("Name=\"ab\"", options.predefined));
        QCOMPARE(defineConstant("Level", options.predefined).value().message,
                 "expected NAME=VALUE");
        QCOMPARE(macroOf(compileText(Header + "Macro: 1\n#SB level, !name!", options)),
                 hex("1B 53 42 03 11 61 62"));
        QVERIFY(diagnosticsText(compileText(Header + "level = 2", options))
                    .endsWith("[overwritten-define]"));
    }

    void refusesRunawaySources_data()
    {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("message");
        QTest::newRow("brackets") << "x = " + QString("(").repeated(100000) << "levels deep";
        QTest::newRow("sum") << "x = 1" + QString("+1").repeated(100000) << "levels deep";
        QTest::newRow("signs") << "x = " + QString("- ").repeated(100000) << "levels deep";
        QTest::newRow("string") << "!s! = \"x\"\n" + QString("!s! = !s!, !s!\n").repeated(64)
                                << "the text exceeds";
        QTest::newRow("errors") << QString("?\n").repeated(1000) << "stopping after 200 errors";
        QTest::newRow("repeats") << "n = 0\nMacro: 1\n"
                                        + QString("include <data/step.kmi>, 65535\n").repeated(20)
                                 << "more than 1000000 lines";
        QTest::newRow("bytes") << ';' + QString("x").repeated(5 << 20) << "at most 4 MB";
        QTest::newRow("lines") << QString("\n").repeated(200001) << "at most 200000 lines";
        QTest::newRow("digits") << "!s! = !STR(1, 999)!"
                                << "the number of digits";
        QTest::newRow("output") << "!s! = \"x\"\n" + QString("!s! = !s!, !s!\n").repeated(15)
                                       + "Macro: 1\n" + QString("#ZT !s!\n").repeated(2100)
                                << "grown past 64 MB";
        QTest::newRow("binary") << "x = 1" + QString(QChar::Null) << "not a text file";
    }

    void refusesRunawaySources()
    {
        QFETCH(QString, source);
        QFETCH(QString, message);
        const CompileResult result = compileText(Header + source);
        QVERIFY(!result.upload);
        QVERIFY2(diagnosticsText(result).contains(message),
                 qPrintable(diagnosticsText(result).left(300)));
    }

    void theStockLibraryServesEveryModel()
    {
        for (const Model &model : allModels()) {
            const QString rest =
                !model.hasColour()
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
            QCOMPARE(result.standIns.size(), !model.hasColour() ? 7 + 5 : 8 + 20 + 43);
        }
    }
};

EDIP_SUITE(CompilerTest);

#include "CompilerTest.moc"
