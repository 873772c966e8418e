#include "compiler/sources/StockLibrary.h"
#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "emulator/Emulator.h"
#include "formats/pictures/Blh.h"
#include "formats/pictures/G16.h"
#include "instrument/InstrumentDesign.h"
#include "support/DriverFuzzing.h"
#include "support/FuzzTargets.h"
#include "support/Helpers.h"
#include "support/RandomSvg.h"
#include "support/Suite.h"
#include "support/Workbooks.h"

#include <QDir>

namespace edip::test {
namespace {

QByteArrayList caseFiles(const QString &folder, const QString &pattern)
{
    QByteArrayList all;
    for (const QFileInfo &file :
         QDir(projectPath("tests/cases/" + folder)).entryInfoList({pattern}, QDir::Files))
        all.append(contentsOf(file.filePath()));
    return all;
}

/// The compiler's cases in pieces of a few lines, since a short input is a quick one.
QByteArrayList sourceSeeds()
{
    constexpr int LinesInASeed = 4;
    QByteArrayList seeds = {"eDIPTFT32-A\nUnicode: 1\nFont: 1, <data/tiny.fxt>\nString: 2[1], "
                            "\"Ж\"\nCharacters: \"é\"\n"
                            "Macro: 1\n#ST 1\n#ZF 1\n#ZL 0,0,\"ä\",1,2\n"};
    // These need more lines together than a piece has.
    for (const char *model : {"eDIP240-7", "eDIPTFT43-A"}) {
        for (const char *screen :
             {"Place:P,9,9,S(2)\nOnPress:5\nPart:P,V\n#AT 0,0,40,20,K,0,\"\"\nReadOut:2,2,30,12,V\n"
              "TouchMacro:K\nChoose:V",
              "DisableIf:Z,2\n#AK 0,0,40,20,1,2,\"\"\nCaption:\"a\"\nBindSwitch:1,S\nEndIf:",
              "Lamp:0,0,9,9,S,1,2\nShowIf:S(1)\nTextBox:0,0,30,40,5,\"ab cd ef\"\nEndIf:"})
            seeds.append(model + QByteArray("\nValue:Z,\"1\",1,2\nValue:S(Z),\"off\"\nScreen:H\n")
                         + screen);
    }
    for (const QByteArray &file : caseFiles("compiler", "*.kmc")) {
        QByteArrayList lines;
        QByteArray model;
        for (const QByteArray &line : file.split('\n')) {
            const QByteArray code = line.split(';').front().simplified();
            if (code.startsWith("eDIP") && model.isEmpty())
                model = code;
            else if (!code.isEmpty())
                lines.append(code);
        }
        for (qsizetype first = 0; first < lines.size(); first += LinesInASeed)
            seeds.append(model + "\nMacro: 99\n" + lines.mid(first, LinesInASeed).join('\n'));
    }
    return seeds;
}

/// The smallest object of each kind that a new display holds.
QByteArrayList storedSeeds()
{
    QMap<QByteArray, QByteArray> smallest;
    for (const Model &model : allModels()) {
        const FlashImage image = compile(deliveredProject(model), DiskFileSystem()).image;
        for (const FlashObject &object : image.objects()) {
            const QByteArray choice =
                bytesOf({int(&model - allModels().data()), int(object.key.kind)});
            QByteArray &seed = smallest[choice];
            if (seed.isEmpty() || choice.size() + object.data.size() < seed.size())
                seed = choice + object.data;
        }
    }
    return smallest.values();
}

ImageSet stripes(int depth)
{
    const Raster pixels = rasterOf({"####..#.#", "#########", "..#......"});
    return {.depth = depth,
            .frames = {{pixels}, {pixels}},
            .palette = std::vector<Pixel>(depth == 4 || depth == 8 ? 2 : 0, 0x1234)};
}

/// Each command of each model, with small arguments.
QByteArrayList hostSeeds()
{
    QByteArrayList seeds;
    for (const Model &model : allModels()) {
        const QByteArray choice(1, static_cast<char>(&model - allModels().data()));
        QMap<QString, QByteArray> byGroup;
        for (const CommandSpec &spec : CommandTable::of(model).commands()) {
            Command command{&spec};
            for (const Parameter &parameter : spec.parameters) {
                const bool isCoordinate = parameter.kind <= ParameterKind::Y;
                if (parameter.isNumber())
                    command.numbers.append(isCoordinate ? 5 + 12 * int(command.numbers.size()) : 1);
                else if (parameter.kind == ParameterKind::Text)
                    command.data = "UCa|b";
            }
            if (spec.use != CommandUse::UploadOnly)
                byGroup[spec.group] += encodeCommand(command);
        }
        for (const QByteArray &commands : byGroup)
            seeds.append(choice + commands);
        seeds.append(choice + "#ZL 1,$2,Hi\r#GD 1,2,30,40\r"
                     + hex("11 03 1B 44 4C BF 12 01 53 66"));
    }
    return seeds;
}

QByteArrayList displaySeeds()
{
    QByteArrayList seeds;
    for (const Model &model : allModels()) {
        const QByteArray choice(1, static_cast<char>(&model - allModels().data()));
        Emulator display(model);
        display.start();
        display.execute("#SI\r#SV\r#UH 0,0,9,3\r");
        seeds.append(choice + hex("1B 41 01 05 1B 42 02 01 20") + display.takeReplies());
        seeds.append(choice + hex("06 11 04 1B 41 01 05 77 15"));
    }
    return seeds;
}

} // namespace

QByteArrayList fuzzSeeds(const QString &target)
{
    if (target == "source")
        return sourceSeeds();
    if (target == "edit") {
        QByteArrayList seeds = sourceSeeds();
        for (QByteArray &seed : seeds)
            seed += '\f' + QByteArray(seed).replace('1', '2');
        return seeds;
    }
    if (target == "stored")
        return storedSeeds();
    if (target == "design")
        return {fuzzSeeds("i16").front() + encodeDesign({})};
    if (target == "fxt")
        return caseFiles("compiler/data", "*.fxt");
    if (target == "g16")
        return {*encodeG16(stripes(1)), *encodeG16(stripes(4)), *encodeG16(stripes(8)),
                *encodeG16(stripes(16), RunLengthCoding::Always)};
    if (target == "picture")
        return caseFiles("strangers/pictures", "*.[bgjst][mipvg][pfga]")
               + caseFiles("files/bitmaps", "*");
    if (target == "svg")
        return caseFiles("files/svg", "*.svg") << RandomSvg(1).drawing() << RandomSvg(2).drawing();
    if (target == "sfnt") {
        const QByteArray table = "cmap" + hex("00000005 0000002C 00000004 00000005");
        return {"ttcf" + hex("00010000 00000001 00000010 00010000 0001 000000000000") + table};
    }
    if (target == "bitmapfont")
        return caseFiles("files/fonts", "dots.*");
    if (target == "blh")
        return {*encodeBlh(stripes(1))};
    if (target == "i16")
        return {instrumentFile(*encodeInstrument(stripes(16), RunLengthCoding::Always))};
    if (target == "driver")
        return driverReplySeeds();
    if (target == "runtime")
        return runtimeReportSeeds();
    if (target == "upload" || target == "driverupload") {
        const QString body = " \"Seed\"\nFont: 1 <data/tiny.fxt>\nPicture: 1 <data/arrow.bmp>\n"
                             "PowerOnMacro:\n#UI 1,2,1\nTouchMacro: 3\n#ZL 1,2,\"A\"\n";
        return {uploadFileOf("eDIP240-7" + body), uploadFileOf("eDIPTFT43-A" + body)};
    }
    if (target == "csv")
        return {
            "\xEF\xBB\xBFName,English,German\r\nStartText,\"a, \"\"b\"\"\",'=1{F8}\r\n20,,x\r\n",
            "sep=;\nru;Name\n\xCF\xF3\xF1\xEA;StartText\n"};
    if (target == "xliff")
        return {"<xliff><file source-language='en' target-language='de'><trans-unit id='StartText'>"
                "<source>Start</source><target>L<g>o</g>s</target></trans-unit></file></xliff>",
                "<xliff trgLang='zh'><file><unit id='20'><segment><source>a</source>"
                "<target>&#x4E2D;<cp hex='41'/><ph id='1' "
                "equiv='x'/></target></segment></unit></file></xliff>"};
    if (target == "worksheet")
        return {
            "<row r='2'><c t='s'><v>0</v></c><c r='C2' t='inlineStr'><is><t>de</t></is></c></row>"
            "<row><c s='0'><v>20</v></c><c r='C3' t='str'><f>A1</f><v>a_x000A_</v></c></row>\f"
            "<si><r><t>Name</t></r><rPh><t>x</t></rPh></si>\f"
            "<numFmt numFmtId='164' formatCode='General'/><cellXfs><xf numFmtId='164'/></cellXfs>"};
    if (target == "workbook") {
        const QByteArrayList parts = fuzzSeeds("worksheet").front().split('\f');
        return {workbookAround(parts[0], parts[1], parts[2])};
    }
    if (target == "script")
        return {"touch 1 2 ; a key\ndown 3,4\nmove 5 6\nup\nwait 10\npower\nreset\ninput 1 0\n"
                "analog 2 300\nmatrix 4\nsend #ZL 0,2*(3+1),\"Hi\"\nbytes 1B 44 4C\npage 1\n"
                "screen \"a b.png\"\nexpect-screen a.png\nexpect-reply 1B 41 01 05\n"
                "host 1B 44 4C\nwait-screen 100 1,2 3,4 a.png\n",
                "set Heat 1.5\nexpect-value Name \"a\"\nsample Heat 1.5 -- -3\nrows Row 20\nrows "
                "Row \"a|Heat=9\" \"b\"\n"};
    return target == "host" ? hostSeeds() : displaySeeds();
}

} // namespace edip::test
