#include "compiler/assets/fonts/FontChoice.h"
#include "compiler/sources/StockLibrary.h"
#include "edit/AssetLines.h"
#include "formats/TextFile.h"
#include "formats/fonts/Fxt.h"
#include "support/Folder.h"
#include "support/Suite.h"

#include <QDir>

using namespace edip;
using namespace edip::test;

namespace {

CompileResult textCase(const QString &name)
{
    return compile(projectPath("tests/cases/strangers/text/" + name + ".kmc"), DiskFileSystem());
}

/// The build after the first remedy that it offers.
CompileResult remedied(const CompileResult &build)
{
    const auto problem = std::ranges::find_if(
        build.diagnostics, [](const Diagnostic &each) { return each.remedy.has_value(); });
    if (problem == build.diagnostics.end())
        throw std::runtime_error("no remedy in: " + diagnosticsText(build).toStdString());
    const TextEdits &edits = problem->remedy.value().edits;
    const QString &file = edits.front().file;
    DiskFileSystem files;
    files.setUnsavedText(file, applyEdits(file, build.sourceTexts[file], edits));
    return compile(build.sourceFiles.front(), files);
}

const QString StockHead = "\nInclude <default_constant.kmi>\nInclude <default_font.kmi>\n";

/// A letter that is a bar three pixels wide and `height` high.
QByteArray bitmapFontOf(int height)
{
    return QString("STARTFONT 2.1\nFONT -Test-Bars-Medium-R-Normal--%1-%10-72-72-C-40-ISO10646-1\n"
                   "SIZE %1 72 72\nFONTBOUNDINGBOX 3 %1 0 0\nSTARTPROPERTIES 6\n"
                   "FAMILY_NAME \"Bars\"\nPIXEL_SIZE %1\nFONT_ASCENT %1\nFONT_DESCENT 0\n"
                   "CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\nENDPROPERTIES\nCHARS 1\n"
                   "STARTCHAR A\nENCODING 65\nSWIDTH 500 0\nDWIDTH 4 0\nBBX 3 %1 0 0\nBITMAP\n")
               .replace("%1", QString::number(height))
               .toLatin1()
           + QByteArray("E0\n").repeated(height) + "ENDCHAR\nENDFONT\n";
}

} // namespace

/// The sources in cases/strangers/text, each of which says what is right, and their like.
class StrangersTextTest : public QObject
{
    Q_OBJECT

private slots:
    void pastedText()
    {
        const CompileResult build = textCase("pasted-text");
        const QString remedy = " in font 3; add the line 'Unicode: 1' [wrong-glyph]";
        QCOMPARE(problemsOf(build),
                 QStringList({"9: é U+00E9 is drawn as Θ U+0398" + remedy,
                              "9: the no-break space U+00A0 is drawn as á U+00E1" + remedy,
                              "9: – U+2013 is drawn as û U+00FB" + remedy}));
        QCOMPARE(problemsOf(remedied(build)), {});
    }

    void degreeSign()
    {
        const CompileResult build = textCase("degree-sign");
        const QStringList problems = problemsOf(build);
        QCOMPARE(problems.size(), 2);
        QVERIFY(problems[0].startsWith("11: there is no code for the invisible character U+200B"));
        QVERIFY(problems[1].startsWith("10: font 5 has no glyph for ° U+00B0"));

        const CompileResult mended = remedied(build);
        QCOMPARE(problemsOf(mended), {});
        const QByteArray &macro = *mended.image.find(systemMacro(StartCause::PowerOn));
        QVERIFY(macro.contains("21 \xF8"
                               "C")
                && macro.contains("Pump 2"));
        QVERIFY(mended.assets.at({ObjectKind::Font, 5})->images.frame(0xF8));
    }

    void umlautsInWinFont()
    {
        const CompileResult build = textCase("umlauts-in-winfont");
        const QStringList problems = problemsOf(build);
        QCOMPARE(problems.size(), 3);
        QCOMPARE(problems.filter("in code table 1)").filter("'Unicode: 1'"), problems);
        QVERIFY(problems[0].contains("box for ü U+00FC"));

        const CompileResult mended = remedied(build);
        QCOMPARE(problemsOf(mended), {});
        const QString untranslated = QString(build.sourceTexts[build.sourceFiles[0]])
                                         .replace("WinFont:", "CodeTable: 0\nWinFont:");
        QVERIFY(screenOf(mended) == screenOf(m_folder.build(untranslated)));
    }

    void glyphNotInTypeface()
    {
        const QStringList problems = problemsOf(textCase("glyph-not-in-typeface"));
        QCOMPARE(problems.size(), 2);
        QCOMPARE(problems.filter("⚙ U+2699").filter("Liberation Sans"), problems);
    }

    void stringTen()
    {
        const QStringList problems = problemsOf(textCase("string-ten"));
        QCOMPARE(problems.size(), 2);
        QCOMPARE(problems.filter("no text can name string 10"), problems);

        QString nine = "eDIPTFT32-A\n";
        for (const int number : {1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12})
            nine += QString("String: %1, 65\n").arg(number);
        QCOMPARE(*freeObjectNumber(m_folder.build(nine), ObjectKind::String), 14);
    }

    void namedStyle()
    {
        if (!findFont(installedFonts(), "DejaVuSansCondensed", {}))
            QSKIP("DejaVu Sans Condensed is not installed");
        const CompileResult build = textCase("named-style");
        QCOMPARE(problemsOf(build), {});
        const QString wide = QString(build.sourceTexts[build.sourceFiles[0]]).remove(" Condensed");
        QVERIFY(screenOf(build).inkBounds().width()
                < screenOf(m_folder.build(wide)).inkBounds().width());
    }

    void winFontKnowsEveryNameOfAFont()
    {
        const Folder fonts;
        for (const QString name : {"wqy-microhei.ttc", "Inter-SemiBold.otf", "Inter-Regular.otf"})
            fonts.put(name, contentsOf(stockTypefaceFolder() + '/' + name));
        fonts.put("bars8.bdf", bitmapFontOf(8));
        fonts.put("bars12.bdf", bitmapFontOf(12));
        const QList<InstalledFont> installed = fontsIn({fonts.folder.path()});
        const auto found = [&installed](const QString &name) {
            const InstalledFont *font = findFont(installed, name, {});
            return font ? font->fullName : QString();
        };
        QCOMPARE(found("Inter"), "Inter");
        QCOMPARE(found("inter semibold"), "Inter Semi Bold");
        QCOMPARE(found("WenQuanYi Micro Hei Mono"), "WenQuanYi Micro Hei Mono");
        QCOMPARE(found("文泉驿微米黑"), "WenQuanYi Micro Hei");
        QCOMPARE(found("Inter Black"), "");

        CompileOptions options;
        options.fonts = [&installed]() -> const QList<InstalledFont> & { return installed; };
        const auto bars = [&](int height) {
            return m_folder.build(QString("eDIP240-7\nWinFont: 1, 'Bars', 0,0, 65, %1").arg(height),
                                  options);
        };
        for (const auto &[asked, strike] : {std::pair(8, 8), {11, 8}, {12, 12}, {30, 12}}) {
            const CompileResult build = bars(asked);
            QCOMPARE(problemsOf(build), {});
            QCOMPARE(build.assets.begin()->second->images.frame('A')->pixels.inkBounds().size(),
                     QSize(3, strike));
        }
        QCOMPARE(problemsOf(bars(6)),
                 {"2: 'Bars' is a bitmap font, and needs a height of at least 8"});
    }

    void everyKindOfTextIsChecked_data()
    {
        QTest::addColumn<QString>("lines");
        QTest::newRow("label") << "#AF 3\n#AT 0,0,99,30,1,0,\"Cé\"";
        QTest::newRow("pressed label") << "#AF 3\n#AT 0,0,99,30,1,0,\"CA~é\"";
        QTest::newRow("menu item") << "#NF 3\n#AM 0,0,99,30,0,0,1,\"UCA|é\"";
        QTest::newRow("menu") << "#NF 3\n#ND 0,0,1,\"a|é\"";
        QTest::newRow("box") << "#ZF 3\n#ZB 0,0,99,30,5,\"é\"";
        QTest::newRow("edit box") << "#EF 3\n#EL 1,0,0,0,99,30,\"é\"";
        QTest::newRow("typed") << "#EF 3\n#ES \"é\"";
        QTest::newRow("keyboard") << "#KB 1,\"aé|\\D\"\n#KF 3,3,3,3";
        QTest::newRow("key's label") << "#KL 13,\"é\"\n#KF 3,3,3,3";
        QTest::newRow("terminal") << "#ZT \"é\"";
        QTest::newRow("constant") << "!A! = \"é\"\n#ZF 3\n#ZL 0,0,!A!";
        QTest::newRow("string") << "#ZF 3\n#ST 1\n#ZL 0,0,1,5\nString: 5,\"a\"\nString: 5[2],\"é\"";
        QTest::newRow("host's string") << "String: 5,\"é\"";
        QTest::newRow("unknown font") << "#ZF 3\n#ZF 2\nTouchMacro: 1\n#ZL 0,0,\"é\"";
    }

    void everyKindOfTextIsChecked()
    {
        QFETCH(QString, lines);
        const CompileResult build =
            m_folder.build("eDIPTFT70-A" + StockHead + "Include <default_border.kmi>\nMacro: 9\n"
                           + lines + "\n; nowarn: label-letter");
        const QStringList problems = problemsOf(build).filter("-glyph]");
        QVERIFY2(problems.size() == 1 && problems[0].contains("é U+00E9"),
                 qPrintable(problems.join('\n')));
        QCOMPARE(problemsOf(remedied(build)).filter("-glyph]"), {});
    }

    void aByteThatEndsATextIsNamed()
    {
        const auto warnings = [this](const QString &line) {
            return problemsOf(m_folder.build("eDIPTFT32-A" + StockHead + "Macro: 1\n" + line))
                .join('\n');
        };
        QVERIFY(warnings("#ZL 0,0,'a',13,10,'b'")
                    .contains("the byte 13 ends this text early; write |"));
        QVERIFY(warnings("#ZT 'a',0,'b'").contains("the byte 0 ends this text early"));
        QVERIFY(warnings("String: 1,'a',0,'b'").contains("the byte 0 ends this text early"));
        QVERIFY(warnings("String: 13,'a'").contains("string 13"));
        QCOMPARE(warnings("#ZT 'a',13,10,'b'\n#ZL 0,0,'a',0\n#SB 1,0,10,13,2"), "");
    }

    void aStrayByteIsFound()
    {
        const QByteArray head = "eDIP240-7\nUnicode: 1\nMacro: 1\n#ZL 0,0,\"Tür ½\"\n";
        m_folder.put("p.kmc", head
                                  + "; gr\xF6\xDF"
                                    "er");
        const CompileResult build = compile(m_folder.path(), DiskFileSystem());
        QCOMPARE(
            problemsOf(build).filter("mixed-encoding"),
            {"5: this byte for ö U+00F6 is not UTF-8, so the whole file counts as Windows-1252, "
             "and ü U+00FC in line 4 is read as 'Ã¼'; save all of it in one encoding "
             "[mixed-encoding]"});
        QCOMPARE(remedied(build).sourceTexts[m_folder.path()], head + "; größer");

        m_folder.put("p.kmc", "eDIP240-7\n; 温度\n; \xB0");
        QCOMPARE(problemsOf(compile(m_folder.path(), DiskFileSystem()))
                     .filter("温 U+6E29 in line 2")
                     .size(),
                 1);

        for (const QString innocent : {"; „groß“", "; « café\u00A0»", "; „Ä“ und „Ö“"}) {
            m_folder.put("p.kmc", *encodeText({"eDIP240-7\n" + innocent}));
            QCOMPARE(problemsOf(compile(m_folder.path(), DiskFileSystem())), {});
        }
    }

    void aCodeTableIsBelievedAboutAUsersFont()
    {
        m_folder.put("own.fxt", "65\n#.\n200\n.#\n");
        for (const QString unicode : {"0", "1"}) {
            const CompileResult build =
                m_folder.build("eDIP240-7\nUnicode: " + unicode
                               + "\nFont: 1,<own.fxt>\nCodeTable: 1\n'Ж' = "
                                 "200\nPowerOnMacro:\n#TA\n#ZF 1\n#ZL 0,0,'AЖ'");
            QCOMPARE(problemsOf(build), {});
            QCOMPARE(artOf(screenOf(build).copy({0, 0, 4, 1})), {"#..#"});
        }
    }

    /// The recipes of our stand-ins name the code page of each of the vendor's fonts.
    void theCodePageOfTheVendorsFontsIsRecognised()
    {
        EDIP_NEEDS_SHARED();
        int recognised = 0;
        for (const QFileInfo &file :
             QDir(sharedPath("samples/vendor-library/Fonts")).entryInfoList({"*.fxt"})) {
            const QStringList standIn =
                QDir(stockLibraryFolder() + "/Fonts").entryList({file.fileName()});
            if (standIn.isEmpty()
                || file.fileName().contains("KYR")) // No code page has their order.
                continue;
            const FontLegend legend =
                legendOf(*decodeFxt(decodeText(contentsOf(file.filePath())).text));
            QVERIFY2(legend.codePage
                         == fxtRemark(contentsOf(stockLibraryFolder() + "/Fonts/" + standIn[0]),
                                      "Code page"),
                     qPrintable(file.fileName() + ": " + legend.codePage));
            recognised += legend.certainty == FontLegend::Certainty::Likely ? 1 : 0;
        }
        QVERIFY2(recognised >= 14, qPrintable(QString::number(recognised)));
    }

    void aMissingGlyphOfAnOutlineFontHasARemedy()
    {
        for (const QString arguments : {"20", "20, '012'"}) {
            const CompileResult build =
                m_folder.build("eDIPTFT32-A\nUnicode: 1\nFont: 1, <Typefaces/Inter-Regular.otf>, "
                               + arguments + " ; note\nMacro: 1\n#ZF 1\n#ZL 0,0,'1度'");
            QCOMPARE(problemsOf(build).filter("度 U+5EA6").size(), 1);
            const CompileResult once = remedied(build);
            QCOMPARE(problemsOf(arguments == "20" ? once : remedied(once)), {});
        }
    }

private:
    Folder m_folder;
};

EDIP_SUITE(StrangersTextTest);

#include "StrangersTextTest.moc"
