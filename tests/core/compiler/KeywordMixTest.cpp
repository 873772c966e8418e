#include "compiler/assets/AssetCache.h"
#include "compiler/sources/ParseCache.h"
#include "export/Reports.h"
#include "language/Directives.h"
#include "support/Folder.h"
#include "support/Suite.h"

#include <QRandomGenerator>
#include <QRegularExpression>

using namespace edip;
using namespace edip::test;

namespace {

/// Lines for each keyword, the vendor's and ours. "{a|b}" is one of the two, and "@" a page or
/// none.
const QStringList SampleLines = {
    "Unicode: {1|1|0}",
    "Characters: \"{Ωµ|Привет|0123}\"@",
    "CodeTable: 1\n'äö' = $84, $94{|\nCodeTable: 0}",
    "Font: {1|2}@, <{Fonts\\6x8.FXT|data\\tiny.fxt}>",
    "Font: {1|2}@, <Typefaces\\DejaVuSans.ttf>, {8|14}{||, \"0123 °C\"}",
    "Font: {1|2}@, <Typefaces\\Inter-Regular.otf>, 12, $FFFFFF, $000000",
    "WinFont: {1|2}@, \"DejaVu Sans\", {0|-32}, 0, 48-57, 12",
    "LogFontWidth: {0|4}",
    "ExportOverview: {1|2|3}",
    "ExportWinFont: 1",
    "ExportMacro: {1|2|3}{|, \"char\", <all.h>}",
    R"(Picture: 1@, <{data\arrow.bmp|data\colours.png|..\strangers\pictures\icon.svg}>{||, 9})",
    R"(Picture: 1@, <..\released\soft-edges\badge.svg>, 20,20, $FF0000, $000040)",
    "Button: 1@, <data\\arrow.bmp>{|, <data\\arrow.bmp>}",
    R"(Pattern: 1@, <..\released\soft-edges\badge.svg>)",
    R"(Border: 1@, <..\released\soft-edges\badge.svg>)",
    R"(Animation: 1@, <{data\frame_?.png|..\strangers\pictures\moving-dot.gif}>)",
    "Instrument: 1@, <data\\gauge_?.png>",
    "String: 1@, \"{Größe|Язык|plain}\"",
    "Shaping: 1\nString: {1|2}@, \"{بلا 1|שלום\u200F|น้ำ}\"",
    "Shaping: 1\nMacro: 2@\n#ST 1\n#AT 0,0,90,30,1,0,\"L{بلا|}\",1,1",
    "Shaping: 1\nMacro: 2@\n#ST 1\nTextBox: 0,0,{1|30},40, 1, {\"بلا (ب)\"|1,1}",
    R"(Font: {1|2}@, <..\files\fonts\dots.{bdf|pcf.gz}>{|, 9})",
    "SvgSize: {0|7|30,12}",
    "MaxSize: {5,5|40,3}, {0|1}",
    "MaxColorDepth: {1|4|8|16}",
    "Dithering: {0|1|2|3}",
    "MakeTransparent: {0|1|5}",
    "RemoveBorder: {0|1|2|3|4}",
    "AlphaThreshold: {1|255}",
    "BlendColor{|: $336699}",
    "DoGamma: 1",
    "DoRLE: {0|1|2}",
    "Compress: 1",
    "Include <{default_constant.kmi|default_font.kmi}>",
    "Path <.>",
    "Destination <other.bin>",
    "AutoScan: 1\nCOM1: 9600\nUSB: 9600, \"x\"\nRS485Adr: 3\nVerify\nSimulation",
    "{PowerOnMacro|ResetMacro|WatchdogMacro|BrownOutMacro}\n#ZF {1|2}\n#ZL 0,0, \"{°C|Grüße|Да}\"",
    "{Macro|TouchMacro}: 1@\n#AF {1|2}\n#AT 0,0,90,30, 1,0, \"C{Ja|Да}\"\n#UI 0,0, 1",
    "Value: V, {\"--.- °C\"|\"Да\", 8|\"1 000\", 0, 5000}\nScreen: {Home|1}\nReadOut: 0,0,90,30, V",
    "Part: P, !T!\n#AT 0,0,40,20, {1|Go},0, !T!\n{|TouchMacro: 1@\n#MN 1}",
    "Macro: 1@\nPlace: P, 5,5, {\"Да\"|1,1}{|\nOnPress: 2|\nCaption: \"ö\"}",
    "Macro: 2@\n#ZF {1|2}\nTextBox: 0,0,{1|30},40, 5, {\"Да нет Größe\"|1,1}",
    "Value: S, \"A|B\"\nScreen: 3\n{ShowIf|DisableIf}: S\n#UI 0,0,1\n#AT 0,0,9,9,4,0,\"ö\"\nEndIf",
    "MenuMacro: 1@\n#MN 1",
    "{PortMacro|BitMacro|MatrixMacro|AnalogMacro|ProcessMacro}: 1@\n#ST 1\n#ZL 0,0, 1,1",
};

QString chosenFrom(QString line, const Model &model, QRandomGenerator &random)
{
    static const QRegularExpression choice(R"(\{([^}]*)\})");
    for (QRegularExpressionMatch match; (match = choice.match(line)).hasMatch();) {
        const QStringList options = match.captured(1).split('|');
        line.replace(match.capturedStart(), match.capturedLength(),
                     options[random.bounded(int(options.size()))]);
    }
    return line.replace('@', model.pageCount > 1 && random.bounded(3) == 0 ? "[1]" : "");
}

} // namespace

/// Keywords that each work alone may still meet in a way that nobody has thought of. Most of what
/// this can find is found by the sanitizers.
class KeywordMixTest : public QObject
{
    Q_OBJECT

private slots:
    void everyKeywordHasASample()
    {
        const QString all = SampleLines.join('\n');
        for (const DirectiveSpec &spec : allDirectives())
            QVERIFY2(all.contains(QRegularExpression("\\b" + spec.keyword + "\\b")),
                     qPrintable(spec.keyword));
    }

    void aFittedFontHasAnOverview()
    {
        const CompileResult build =
            compileText("eDIPTFT32-A \"Case\"\nUnicode: 1\nExportOverview: 1\n"
                        "Font: 1, <Fonts\\6x8.FXT>");
        QCOMPARE(build.exports.size(), 1);
        QCOMPARE(build.exports[0].path,
                 projectPath("tests/cases/compiler/Font1_6x8_FXT_32-255.bmp"));
        QVERIFY(build.exports[0].contents.startsWith("BM"));
    }

    void anyMixBuildsAlikeColdAndFromTheCaches()
    {
        QRandomGenerator random(seeded());
        CompileOptions warm{.cache = std::make_shared<AssetCache>(),
                            .keepsIndex = true,
                            .parseCache = std::make_shared<ParseCache>()};
        constexpr int Rounds = 160;
        int built = 0;
        for (int round = 0; round < Rounds; ++round) {
            const Model &model = allModels()[round % allModels().size()];
            QStringList lines;
            for (const QString &sample : SampleLines) {
                const QString line = chosenFrom(sample, model, random);
                const DirectiveSpec *spec =
                    findDirective(line.section(QRegularExpression("\\W"), 0, 0), model).spec;
                const bool hasColours = line.contains(QRegularExpression(R"(, \$\w{6})"));
                if (model.isIn(spec->models) && !(hasColours && !model.hasColour())
                    && (spec->id == DirectiveId::Unicode || random.bounded(3) == 0))
                    lines.insert(random.bounded(int(lines.size()) + 1), line);
            }
            const QString text = model.name + '\n' + lines.join('\n');
            const CompileResult cold = compileText(text, {.keepsIndex = true});
            const CompileResult again = compileText(text, warm);
            warm.incremental = again.incremental;
            QVERIFY2(differenceOf(cold, again).isEmpty(),
                     qPrintable(differenceOf(cold, again) + '\n' + text));
            if (!cold.upload)
                continue;
            ++built;
            QVERIFY2(decodeIntactUpload(encodeUpload(*cold.upload)), qPrintable(text));
            QCOMPARE(screenOf(cold).size(), model.size);
            QVERIFY(buildLog(cold).contains(model.name));
            for (const OutputFile &file : cold.exports)
                QCOMPARE(QFileInfo(file.path).path(), projectPath("tests/cases/compiler"));
        }
        QVERIFY2(built > Rounds / 3, QByteArray::number(built));
    }
};

EDIP_SUITE(KeywordMixTest);

#include "KeywordMixTest.moc"
