#include "compiler/SingleLine.h"
#include "device/CommandTable.h"
#include "export/host/CText.h"
#include "support/Suite.h"
#include "support/Toolchain.h"

#include <QDirIterator>
#include <QRandomGenerator>
#include <QRegularExpression>

using namespace edip;
using namespace edip::test;

namespace {

/// The same arguments for a function of the driver, and for a line of source.
struct TwinArguments {
    TwinArguments(const Model &model, const CommandSpec &spec, QRandomGenerator &random)
        : model(model)
        , spec(spec)
        , random(random)
    {
        for (const Parameter &parameter : spec.parameters) {
            if (parameter.isNumber()) {
                source.append(number(parameter));
                c.append(source.back());
            } else if (spec.hasText()) {
                addText(parameter);
            } else {
                addList(parameter);
            }
        }
    }

    QString number(const Parameter &parameter)
    {
        if (parameter.kind == ParameterKind::Letter)
            return QString::number(parameter.letters[random.bounded(parameter.letters.size())]);
        return QString::number(
            random.bounded(parameter.range.minimum, parameter.range.maximum + 1));
    }

    void addText(const Parameter &parameter)
    {
        const bool isLabel = parameter.name == "label" || spec.letters == "AM";
        const bool hasMarks =
            isLabel || spec.letters == "ND" || (spec.letters[0] == 'Z' && spec.letters != "ZT");
        const QString marks = !hasMarks            ? ""
                              : !model.hasColour() ? "|\\~@"
                              : isLabel            ? "|\\~"
                                                   : "|\\";
        QString written;
        if (spec.letters == "AM") {
            c.append("EdipOpenUp");
            written += 'O';
        }
        if (isLabel && spec.letters != "KL") {
            const int side = random.bounded(3);
            c.append(QStringList{"EdipAlignLeft", "EdipAlignCentre", "EdipAlignRight"}[side]);
            written += "LCR"[side];
        }
        const QString alphabet = QString("CRa0 ;,#|\\~@üé€") + (hasMarks ? "\n" : "");
        QString text;
        for (int length = random.bounded(random.bounded(8) == 0 ? 300 : 12); length > 0; --length) {
            text += alphabet[random.bounded(alphabet.size())];
            written += marks.contains(text.back()) ? "\\" : "";
            written += text.back() == '\n' ? '|' : text.back();
        }
        c.append(cString(text.toUtf8()));
        source.append('"' + written + '"');
    }

    void addList(const Parameter &parameter)
    {
        QStringList items;
        if (parameter.kind == ParameterKind::Image) {
            const QByteArray picture = !model.hasColour()
                                           ? hex("08 02 1B 00")
                                           : hex("47 31 36 10 00 00 00 00 00 00 00 01 00 01 00 01 "
                                                 "00 01 00 1E 00 00 00 1B 00");
            for (const char byte : picture)
                items.append(QString::number(uchar(byte)));
        }
        for (int count = items.isEmpty() ? 1 + random.bounded(90) : 0; count > 0; --count) {
            items.append(parameter.width == 2 ? QString::number(random.bounded(800))
                                              : number(parameter));
        }
        source += items;
        c.append(QString("(const uint%1_t[]){%2}, %3")
                     .arg(8 * parameter.width)
                     .arg(items.join(','))
                     .arg(items.size()));
    }

    const Model &model;
    const CommandSpec &spec;
    QRandomGenerator &random;
    QStringList c = {"edip"};
    QStringList source;
};

/// By the command that each one's comment names.
QMap<QString, QString> functionsIn(const QString &header)
{
    static const QRegularExpression function(
        R"(\* (#\S+): [\s\S]*?EdipStatus (\w+)[(]Edip [^)]*[)])");
    QMap<QString, QString> functions;
    for (const QRegularExpressionMatch &match : function.globalMatch(header))
        functions[match.captured(1)] = match.captured(2);
    return functions;
}

Raster screenAfter(const CompileResult &build, const QByteArray &commands)
{
    Emulator display(build.upload.value());
    display.start();
    display.execute(commands);
    return display.screen();
}

} // namespace

class GeneratedDriverTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { EDIP_NEEDS_PROGRAM("gcc"); }

    void everyCommandHasTheCompilersBytes()
    {
        QRandomGenerator random(seeded(17));
        QStringList names;
        for (const Model &model : allModels()) {
            const DriverFolder folder;
            CompileResult build = folder.build(model.name + "\nInclude <default_constant.kmi>\n");
            folder.exportFrom("p.kmc");
            const QMap<QString, QString> functions =
                functionsIn(contentsOf(folder.path("d/src/edip_commands.h")));
            QStringList calls;
            QStringList lines;
            for (const CommandSpec &spec : CommandTable::of(model).commands()) {
                QCOMPARE(functions.contains(spec.name()), spec.use != CommandUse::UploadOnly);
                for (int round = 0; round < 4 && functions.contains(spec.name()); ++round) {
                    const TwinArguments arguments(model, spec, random);
                    calls.append(functions[spec.name()] + '(' + arguments.c.join(", ") + ')');
                    lines.append(spec.name() + ' ' + arguments.source.join(','));
                    names.append(spec.name() + ' ' + functions[spec.name()]);
                }
            }
            const QByteArrayList sent = folder.perform(calls);
            QCOMPARE(sent.size(), lines.size());
            for (qsizetype i = 0; i < lines.size(); ++i) {
                const AssembledLine line = assembleLine(model, lines[i], build.symbols);
                QVERIFY2(!line.error,
                         qPrintable(lines[i] + ": " + line.error.value_or(SyntaxError()).message));
                QVERIFY2(sent[i] == *line.bytesOnPage(build.symbols.codes, 0),
                         qPrintable(calls[i] + " sent " + sent[i].toHex(' ')));
            }
        }

        // Firmware is written against these, so renaming a CommandId must not change them.
        const QString promised = contentsOf(projectPath("tests/cases/driver/functions.txt"));
        for (const QString &line : promised.split('\n', Qt::SkipEmptyParts))
            QVERIFY2(names.contains(line), qPrintable(line));
    }

    void aReadOutLooksAsIfItWereInTheSource_data()
    {
        QTest::addColumn<QString>("source");
        QTest::newRow("colour")
            << "eDIPTFT32-A\nUnicode: 1\nCharacters: \"Жñ\"\nFont: 9, "
               "<Typefaces/Inter-Regular.otf>, 20\nPowerOnMacro:\n#TA\n#ZF 9\n#FZ 3,4\n#ZY 2,0\n"
               "#ZB 0,0,300,40,6,%1 ; read-out: Oil\n#ZF 0\n#ZY 0,0\n#FZ 8,0\n";
        QTest::newRow("monochrome")
            << "eDIP240-7\nUnicode: 1\nCharacters: \"Жñ\"\nFont: 9, <Typefaces/DejaVuSans.ttf>, "
               "12\n"
               "PowerOnMacro:\n#TA\n#RL 0,0,239,40\n#ZF 9\n#ZZ 1,2\n#ZR 230,0,%1 ; read-out: Oil\n"
               "#ZF 0\n#ZZ 1,1\n";
    }

    void aReadOutLooksAsIfItWereInTheSource()
    {
        QFETCH(QString, source);
        const DriverFolder folder;
        const CompileResult build = folder.build(source.arg("\"--,-- °C\""));
        folder.exportFrom("p.kmc");
        const std::vector<std::pair<QString, QString>> cases = {
            {"edipSetReadOut(edip, EdipReadOutOil, 2150)", "21,50 °C"},
            {"edipSetReadOut(edip, EdipReadOutOil, -5)", "-0,05 °C"},
            {"edipSetReadOut(edip, EdipReadOutOil, 0)", "0,00 °C"},
            {"edipSetReadOut(edip, EdipReadOutOil, INT32_MIN)", "-21474836,48 °C"},
            {"edipSetReadOutText(edip, EdipReadOutOil, " + cString("Ж|ñ\\#DL\033") + ')',
             R"(Ж\|ñ\\#DL?)"}};
        QStringList calls;
        for (const auto &[call, text] : cases)
            calls.append(call + R"(; edipDrawTextLeft(edip, 0, 60, "later"))");
        const QByteArrayList sent = folder.perform(calls);
        for (qsizetype i = 0; i < sent.size(); ++i) {
            const Raster expected = screenOf(
                folder.build(source.arg('"' + cases[i].second + '"') + "#ZL 0,60,\"later\"\n"));
            QVERIFY2(screenAfter(build, sent[i]) == expected, qPrintable(cases[i].first));
        }
    }

    void eachLanguageHasItsOwnCodes()
    {
        // Together the two pages have more letters than there are codes.
        const auto letters = [](char16_t first) {
            QString text;
            for (int i = 0; i < 80; ++i)
                text += QChar(first + i);
            return text;
        };
        const DriverFolder folder;
        const CompileResult build =
            folder.build("eDIPTFT32-A\nUnicode: 1\nRussian = 1\nChinese = 2\nString: 1[Russian], \""
                         + letters(0x410) + "\"\nString: 1[Chinese], \"" + letters(0x4E00)
                         + "\"\nPowerOnMacro:\n#ST '%'\n#MK Chinese\n");
        QVERIFY(build.symbols.codes.tables.size() > 1);
        folder.exportFrom("p.kmc");
        const auto stored = [&build](int page) {
            return build.image.find({ObjectKind::String, 1, page})->left(2);
        };
        const auto back = [&stored](int page) {
            return "{ char t[9]; EdipEvent e = {.bytes = (const uint8_t *)" + cString(stored(page))
                   + ", .length = 2}; print(t, edipEventText(edip, &e, t, 9)); }";
        };
        const QByteArray draw = hex("1B 5A 4C 00 00 00 00");
        QCOMPARE(folder.perform({R"(edipDrawTextLeft(edip, 0, 0, "一丁А%"))", back(2),
                                 "edipSelectPage(edip, EdipLanguageRussian)",
                                 R"(edipDrawTextLeft(edip, 0, 0, "АБ\u00A0"))", back(1)}),
                 QByteArrayList({draw + stored(2) + "??" + '\0', "一丁", hex("1B 4D 4B 01"),
                                 draw + stored(1) + ' ' + '\0', "АБ"}));
    }

    void aProjectWithValuesBringsTheCodesOfItsLanguage()
    {
        const DriverFolder folder;
        folder.build("eDIPTFT43-A\nUnicode: 1\nValue: V, \"0\"\nScreen: Home\n#ZL 0,0,\"ä\"\n");
        folder.exportFrom("p.kmc");
        QCOMPARE(folder.perform({"edipDrawTextLeft(edip, 0, 0, \"ä\")"}).at(0),
                 hex("1B 5A 4C 0000 0000 84 00"));
    }

    void settingABoundControlSetsItsValue()
    {
        const DriverFolder folder;
        folder.build("eDIPTFT43-A\nValue: V, \"--.-\", 0, 500\nValue: On, \"off\"\nScreen: Home\n"
                     "#BR 1, 0,0, 99,9, 0,100, 0\nBindBargraph: 1, V\n"
                     "#AK 0,20, 99,59, 5,6, \"\"\nBindSwitch: 5, On\n");
        folder.exportFrom("p.kmc");
        const QByteArrayList sent = folder.perform(
            {"edipSetBargraphValue(edip, 1, 20)", "edipSetSwitch(edip, 5, true)",
             "edipSetBargraphValue(edip, 2, 20)",
             R"(printf("%02X%02X", (int)edipValue(edip, EdipValueV), (int)edipValue(edip, EdipValueOn)))"});
        QCOMPARE(sent, QByteArrayList({"", "", hex("1B 42 41 02 14"), hex("64 01")}));
    }

    void aKeysReportIsKnownWithoutOtherFeatures()
    {
        const DriverFolder folder;
        folder.build("eDIPTFT43-A\nValue: V, \"--\"\nScreen: Home\n#AT 0,0, 99,59, 5,0, \"\"\n"
                     "ReadOut: 10,10, 89,49, V\n");
        folder.exportFrom("p.kmc");
        folder.put("t.c", R"(#include "edip.h"
#include <stdio.h>
static const uint8_t levels[] = {6, 0x12, 2, 4, 255, 0x17};
static const uint8_t report[] = {6, 0x11, 4, 0x1B, 'p', 1, 0, 0xA1};
static const uint8_t *next, *end;
static size_t take(void *user, const uint8_t *bytes, size_t count)
{
    const bool asksLevels = bytes[2] == 'I';
    next = asksLevels ? levels : report;
    end = next + (bytes[0] != 0x12 ? 1 : asksLevels ? sizeof levels : sizeof report);
    return count;
}
static int give(void *user) { return next < end ? *next++ : -1; }
static uint32_t now;
static uint32_t tell(void *user) { return now; }
int main(void)
{
    const EdipPort port = {take, give, tell, NULL};
    Edip display;
    EdipEvent event = {0};
    edipBegin(&display, &port);
    while (++now < 1000 && !edipPollLine(&display, &event))
        continue;
    putchar(event.kind);
}
)");
        folder.run("gcc -std=c99 t.c -o t", folder.driverSources());
        QCOMPARE(folder.run("./t"), "p");
    }

    void firmwareIndexesSetsAndTellsPlacingsApart()
    {
        const DriverFolder folder;
        folder.exportFrom(projectPath("tests/cases/driver/every-feature.kmc"));
        QCOMPARE(
            folder.perform({"for (int i = 0; i < EdipCountHeat; ++i) { edipSetValue(edip, "
                            "EdipValueHeat + i, 7 + i); }"
                            "print((uint8_t[]){EdipCountHeat, edipValue(edip, EdipValueHeat1),"
                            "edipValue(edip, EdipValueHeat2), edipValue(edip, EdipValueDoor)}, 4)",
                            "print((uint8_t[]){EdipKeyTile1Open, EdipKeyTile2Open}, 2)"}),
            QByteArrayList({hex("02 07 08 00"), hex("FE FD")}));
    }

    void aScreenThatAConversionHasMovedKeepsItsName()
    {
        const DriverFolder folder;
        folder.build(
            "eDIPTFT43-A\nHeat = 7\nTouchMacro: Heat\n#MN HeatScreen\nScreen: HeatScreen\n");
        folder.exportFrom("p.kmc");
        QCOMPARE(folder.perform({"edipShowScreen(edip, EdipScreenHeat)"}).at(0),
                 hex("1B 4D 4E 01"));
    }

    void theLongestPlaceFitsTheQueueThatTheProjectAsksFor()
    {
        const DriverFolder folder;
        folder.build(
            "eDIPTFT70-A\nFont: 1, <Fonts\\6x8.FXT>\nValue: V, \"\", 64\n"
            "TouchMacro: 1\n#ZL 0,0,\"x\"\nScreen: Home\n#ZF 1\n#ZZ 1,2\n#ZY 1,0\n#FZ 3,2\n"
            "ReadOut: 0,0, 799,40, V\n#ZF 0\n#ZZ 1,1\n#ZY 0,0\n#FZ 8,1\n");
        folder.exportFrom("p.kmc");
        const QByteArrayList sent = folder.perform(
            {"char text[65] = {0}; memset(text, 'x', 64); edipSetText(edip, EdipValueV, text);"
             "edipShowScreen(edip, EdipScreenHome)",
             "const EdipTablePlace place = {0}; edipPutPlace(edip, &place, 0); edipFinish(edip)",
             R"(printf("%02X", EDIPDRV_LONGEST_PLACE))"});
        QVERIFY(sent[1].size() > 112 && sent[1].size() <= uchar(sent[2][0]));
    }

    void namesStayNamesWhateverTheyHold()
    {
        const DriverFolder folder;
        const CompileResult build = folder.build(
            "eDIP240-7 '*/ int x; /* \"?\?/\\'\nMenu = 3\nBusy = 4\nGröße = 1\nGroesse = 2\nOk = "
            "9\n"
            "Macro: Menu\n#DL\n#AT 0,0,9,9,Ok,0,\"\"\n#AT 20,0,99,19,4,5,\"C*/ On\"\n"
            "#AT 100,0,119,19,6,0,\"C*/\"\n#AM 0,30,99,49,0,0,20,\"UCMenu|Cut|Cut\"\n"
            "#BR Größe,0,60,99,69,0,9,0,1\n#BR Groesse,0,70,99,79,0,9,0,1\n"
            "#ZL 0,90,\"/*?\?/\" ; read-out: */ #error \\\n#ZL 0,100,\"1\" ; read-out: Да\u202E\n"
            "TouchMacro: 7\n#DL\n#GP 1,1\n");
        QVERIFY2(build.upload, qPrintable(diagnosticsText(build)));
        folder.exportFrom("p.kmc");
        QCOMPARE(
            folder.perform(
                {"edipShowScreen(edip, EdipScreenMenu); edipShowScreen(edip, EdipScreen263)",
                 "edipSetBar(edip, EdipBarGroesse, 7); edipSetBar(edip, EdipBarGroesse_2, 8)",
                 "print((uint8_t[]){EdipKeyOk, EdipKeyOn, EdipKeyOnUp, EdipKey6, "
                 "EdipMenuItemCut_2, EdipReadOutError, EdipReadOut1, EDIP_BUSY}, 8)",
                 "print(\"y\", edipSetReadOut(edip, EdipReadOutError, 1) == EdipInvalid)"}),
            QByteArrayList({hex("1B 4D 4E 03 1B 4D 54 07"), hex("1B 42 41 01 07 1B 42 41 02 08"),
                            hex("09 04 05 06 15 00 01 04"), "y"}));
    }

    void theHeadersMarkCodesThatNeverArrive()
    {
        const DriverFolder folder;
        folder.build(R"(eDIPTFT70-A
PowerOnMacro:
#AT 0,0,9,9,1,0,"CGo"
#AT 10,0,19,9,2,0,"CGo"
#AT 20,0,29,9,3,0,"CTab"
#AT 30,0,39,9,4,0,"CPaged"
#AM 0,30,99,49,0,0,20,"UCMenu|Cut|Copy"
TouchMacro: 1
#SB 27,"EQ"
TouchMacro: 3
#MN 3
Macro: 3
#SB 27,"A"
#SB 1,3
TouchMacro: 4[2]
#DL
MenuMacro: 21
#DL
)");
        folder.exportFrom("p.kmc");
        const QByteArray numbers = contentsOf(folder.path("d/src/edip_numbers.h")).simplified();
        QVERIFY2(
            numbers.contains(
                "send to the host */ #define EDIP_KEY_GO_2 2 #define EDIP_KEY_TAB 3 "
                "#define EDIP_KEY_PAGED 4 /* does not arrive on the pages where touch macro 4 "
                "runs instead */ #define EDIP_MENU_ITEM_CUT 20 "
                "/* Codes that the host never gets. They only name their keys in commands. */ "
                "#define EDIP_KEY_GO 1 /* never arrives: touch macro 1 runs instead */ "
                "#define EDIP_MENU_ITEM_COPY 21 /* never arrives: menu macro 21 runs instead */"),
            numbers);
        const QByteArray project = contentsOf(folder.path("d/src/edip_project.h")).simplified();
        QVERIFY2(project.contains("EdipKeyGo = 1, /* never arrives: touch macro 1 runs instead */ "
                                  "EdipKeyGo_2 = 2, EdipKeyTab = 3, EdipKeyPaged"),
                 project);
    }

    void writesOnlyOverItsOwnFiles()
    {
        const DriverFolder folder;
        folder.build("eDIP240-7\nA = 1\n");
        folder.exportFrom("p.kmc");
        int count = 0;
        for (QDirIterator files(folder.path("d"), QDir::Files, QDirIterator::Subdirectories);
             files.hasNext(); ++count) {
            const QByteArray contents = contentsOf(files.next());
            QVERIFY(contents.split('\n')[0].contains("Generated") && contents.contains("0BSD"));
        }
        QVERIFY(count > 15);

        folder.build("eDIP240-7\nA = 2\n");
        const QByteArray numbers = contentsOf(folder.path("d/src/edip_numbers.h"));
        folder.put("d/src/edip_text.c", "mine");
        const Outcome refused = runEdip({"export", folder.path(), "--driver", folder.path("d")});
        QVERIFY(refused.exitCode == 1 && refused.err.contains("edip_text.c was not generated"));
        QCOMPARE(contentsOf(folder.path("d/src/edip_text.c")), "mine");
        QCOMPARE(contentsOf(folder.path("d/src/edip_numbers.h")), numbers);
        QFile::remove(folder.path("d/src/edip_text.c"));
        folder.exportFrom("p.kmc");
        QVERIFY(contentsOf(folder.path("d/src/edip_numbers.h")) != numbers);

        QCOMPARE(runEdip({"export", folder.path(), "--upload-array", folder.path()}).exitCode, 1);
        QCOMPARE(runEdip({"export", folder.path(), "--driver", folder.path()}).exitCode, 1);
        QCOMPARE(contentsOf(folder.path()), "eDIP240-7\nA = 2\n");
        QCOMPARE(runEdip({"export", folder.path()}).exitCode, 2);
    }
};

EDIP_SUITE(GeneratedDriverTest);
#include "GeneratedDriverTest.moc"
