#include "canvas/properties/Arguments.h"
#include "compiler/SingleLine.h"
#include "compiler/sources/StockLibrary.h"
#include "export/Reports.h"
#include "export/host/HostHeader.h"
#include "formats/fonts/Fxt.h"
#include "session/monitor/StreamDecoder.h"
#include "session/monitor/TextSpeller.h"
#include "support/Folder.h"
#include "support/Programs.h"
#include "support/Workshop.h"

using namespace edip;
using namespace edip::test;

namespace {

const QString UnicodeHead = "eDIPTFT70-A\nUnicode: 1\nInclude <default_constant.kmi>\n"
                            "Include <default_font.kmi>\nInclude <default_border.kmi>\n";

QString chinese(int first, int count)
{
    QString text;
    for (int i = 0; i < count; ++i)
        text += QChar(0x4E00 + first + i);
    return text;
}

QByteArray storedString(const CompileResult &build, int number, int page = 0)
{
    return build.image.find({ObjectKind::String, number, page})->chopped(1);
}

/// Two pages that cannot share a table, and a word that both show.
const QString TwoTables = UnicodeHead + "String: 1, '" + chinese(0, 117) + "'\nString: 1[3], '"
                          + chinese(200, 117) + "'\nString: 2, 'Жук'\nPowerOnMacro:\n#TA\n#ZF 5\n";

} // namespace

class UnicodeTest : public QObject
{
    Q_OBJECT

private slots:
    void asciiAndNamedCharactersKeepTheirCodes()
    {
        const CompileResult build = m_folder.build(
            UnicodeHead + "'Ω' = 200\nString: 1, 'A~ü€ßΩ'\nString: 2, '" + chinese(0, 119) + '\'');
        QCOMPARE(storedString(build, 1), hex("41 7E 81 80 E1 C8"));
        const QByteArray chosen = storedString(build, 2);
        QCOMPARE(QSet<char>(chosen.begin(), chosen.end()).size(), 119);
        for (const char named : hex("80 81 84 8E 94 99 9A E1 C8"))
            QVERIFY(!chosen.contains(named));
    }

    void itHoldsWhereverItStands()
    {
        const QString body =
            "\nInclude <default_font.kmi>\nMacro: 1\n" + QString("#ZL 0,0,'Ж'\n").repeated(300);
        const CompileResult first = m_folder.build("Unicode: 1\neDIPTFT32-A" + body);
        QVERIFY(first.upload);
        QVERIFY(first.image == m_folder.build("eDIPTFT32-A" + body + "Unicode: 1").image);
        QCOMPARE(m_folder.build("eDIP240-7\nUnicode = 5").symbols.textMode, TextMode::Vendor);
    }

    void aProjectInAsciiKeepsItsFonts()
    {
        const QString source = "eDIP240-7\nInclude <default_font.kmi>\nMacro: 1\n#ZL 0,0,'a'\n";
        QVERIFY(m_folder.build(source).image == m_folder.build(source + "Unicode: 1").image);
    }

    void textIsNormalised()
    {
        const CompileResult build = m_folder.build(
            UnicodeHead
            + "String: 1, 'u\u0308\u00A0a\u200Bb\u00ADc\uFE0F\u202Fu\u200D\u0308\uFEFF'");
        QCOMPARE(storedString(build, 1), "\x81 abc \x81");
    }

    void aCharacterBeyondTheBasicPlaneIsOne()
    {
        const CompileResult build = m_folder.build(UnicodeHead + "Macro: 1\n#ZL 0,0,'😀'");
        QCOMPARE(problemsOf(build), {});
        QCOMPARE(build.sourceMap.at({ObjectKind::Macro, 1}).commands[0].command.data.size(), 1);
    }

    void numbersInATextKeepTheirGlyphs()
    {
        const QString head = UnicodeHead + "PowerOnMacro:\n#TA\n#ST 250\n#ZF 3\n#ZL 0,0,227\n";
        const CompileResult build = m_folder.build(head + "String: 1, '" + chinese(0, 119) + '\'');
        QVERIFY(!storedString(build, 1).contains(char(227))
                && !storedString(build, 1).contains(char(250)));
        QVERIFY(screenOf(build) == screenOf(m_folder.build(head)));
    }

    void pagesShareATableWhileItHasRoom()
    {
        const CompileResult build =
            m_folder.build(UnicodeHead + "String: 1, 'żółć'\nString: 1[1], 'Жук'");
        QCOMPARE(build.symbols.codes.tables.size(), 1);
        QVERIFY(!build.image.find({ObjectKind::Font, 5, 1}));
    }

    void everyPageHasRoomFor120()
    {
        QString source = UnicodeHead;
        for (int page = 0; page < 16; ++page)
            source += QString("String: 1[%1], '%2'\n").arg(page).arg(chinese(120 * page, 120));
        const CompileResult build = m_folder.build(source);
        QCOMPARE(problemsOf(build), {});
        QVERIFY(build.image.find({ObjectKind::Font, 5, 15}));
        QVERIFY(!build.image.find({ObjectKind::Font, 8, 15})); // Its digits are the same.
    }

    void aTextAfterAChangeOfPageBelongsToThatPage()
    {
        const QString one = "#ZL 0,0,'" + chinese(0, 60) + '|' + chinese(60, 60) + "'\n";
        const QString other = "#ZL 0,50,'" + chinese(200, 60) + '|' + chinese(260, 60) + "'\n";
        const QString head = UnicodeHead + "PowerOnMacro:\n#TA\n#ZF 5\n";
        const CompileResult both = m_folder.build(head + "#MK 1\n" + one + "#MK 2\n" + other);
        QCOMPARE(problemsOf(both), {});
        QVERIFY(screenOf(both).copy({0, 0, 800, 50})
                == screenOf(m_folder.build(head + one)).copy({0, 0, 800, 50}));
        QVERIFY(screenOf(both).copy({0, 50, 800, 50})
                == screenOf(m_folder.build(head + other)).copy({0, 50, 800, 50}));
    }

    void tooManyAreCountedAndTheRarestNamed()
    {
        const QStringList problems = problemsOf(m_folder.build(
            UnicodeHead + "String: 1[2], '" + chinese(0, 123).repeated(2) + "'\nString: 2, 'Ж'"));
        QCOMPARE(problems.size(), 1);
        QVERIFY2(problems[0].startsWith(
                     "7: on page 2, the texts have 124 further characters, but "
                     "there are codes for 121; the rarest are Ж U+0416 (1×), 一 U+4E00 (2×), "),
                 qPrintable(problems[0]));
    }

    /// The same screen must come from a code table that gives the letters other codes.
    void everyKindOfTextShowsIt_data()
    {
        QTest::addColumn<QString>("commands");
        QTest::newRow("label") << "#AT 0,0,99,30,1,0,'CЖук'";
        QTest::newRow("menu") << "#ND 0,0,1,'Жук|кЖ'";
        QTest::newRow("edit box") << "#EL 1,0,0,0,99,30,'Ж'\n#EA 1\n#ES 'у'\n#EB 'к'";
        QTest::newRow("keyboard") << "#KB 1,'Жу|к'\n#KL 'к','уЖ'\n#KP 0,0,200,99,2\n#KS 1,0";
        QTest::newRow("string") << "#ST 1\n#ZL 0,0,1,7\nString: 7,'Жук'";
        QTest::newRow("constant") << "!A! = 'Ж'\n!B! = !A!,'ук'\n#ZL 0,0,!B!";
    }

    void everyKindOfTextShowsIt()
    {
        QFETCH(QString, commands);
        const QString macro = "PowerOnMacro:\n#TA\n" + commands;
        const CompileResult build = m_folder.build(UnicodeHead + macro);
        QCOMPARE(problemsOf(build), {});
        QVERIFY(screenOf(build)
                == screenOf(m_folder.build(UnicodeHead + "'Жук' = 240,241,242\n" + macro)));
        QVERIFY(screenOf(build)
                != screenOf(m_folder.build(UnicodeHead + QString(macro).replace(u'Ж', u'Щ'))));
    }

    void stringWidthIsWhatIsDrawn_data()
    {
        QTest::addColumn<QString>("font");
        QTest::newRow("stand-in") << "Font: 9, <Fonts/GENEVA15.FXT>";
        QTest::newRow("monospaced") << "Font: 9, <Fonts/7x12.FXT>";
        QTest::newRow("installed") << "WinFont: 9, 'DejaVu Sans', 0,0, 32-126, 20";
        QTest::newRow("outline") << "Font: 9, <Typefaces/Inter-Regular.otf>, 20";
        QTest::newRow("smooth") << "Font: 9, <Typefaces/Inter-Regular.otf>, 20, $FFFFFF, $FF";
    }

    void stringWidthIsWhatIsDrawn()
    {
        QFETCH(QString, font);
        const CompileResult build = m_folder.build(
            UnicodeHead + font
            + "\nString: 1, 'x'\nString: 1[2], 'Жук ü|é'\nP = STRING_P(1,1,0,0,1,1)\n"
            + "!T! = '°',1,1\nW = STRING_W(!T!, P, 9, 2)\nH = STRING_H(1, P, 9, 2)\n"
              "PowerOnMacro:\n#TA\n#ST 1\n#ZJ 1\n#FZ 8,2\n#ZF 9\n#ZL 0,0,!T!");
        QCOMPARE(problemsOf(build), {});
        QCOMPARE(screenOf(build, 2).inkBounds().size(),
                 QSize(build.symbols.numbers.find("W")->value.value(),
                       build.symbols.numbers.find("H")->value.value()));
    }

    /// In the Macintosh's code page é is 142, where the stock table wants Ä.
    void anFxtFontIsRecoded()
    {
        const QString standIn = contentsOf(stockLibraryFolder() + "/Fonts/GENEVA18.FXT");
        const Font original = *decodeFxt(standIn);
        for (const QByteArray remark : {"", "; Code page: macintosh\n"}) {
            m_folder.put("own.fxt", remark + encodeFxt(original));
            const CompileResult build =
                m_folder.build(UnicodeHead + "Font: 9,<own.fxt>\nMacro: 1\n#ZF 9\n#ZL 0,0,'éÄЖ'");
            const Font &font = build.assets.at({ObjectKind::Font, 9})->images;
            const QByteArray codes =
                build.sourceMap.at({ObjectKind::Macro, 1}).commands[1].command.data;
            QVERIFY(*font.frame(uchar(codes[0])) == *original.frame(142));
            QVERIFY(*font.frame(uchar(codes[1])) == *original.frame(128));
            QVERIFY(!font.frame(uchar(codes[2])));
            QCOMPARE(
                problemsOf(build),
                {"9: font 9 has no glyph for Ж U+0416; choose a font that has it [missing-glyph]"});
        }
    }

    void theRomShowsWhatItHas()
    {
        const QString head = "eDIP240-7\nUnicode: 1\nPowerOnMacro:\n#TA\n#ZL 0,0,";
        const CompileResult build = m_folder.build(head + "'é°µЖ'");
        QCOMPARE(problemsOf(build).size(), 1);
        QVERIFY(problemsOf(build)[0].contains("Ж U+0416"));
        QVERIFY(screenOf(m_folder.build(head + "'é°µ'"))
                == screenOf(m_folder.build(head + "130,248,230")));
    }

    void aScriptThatNeedsShapingIsWarnedAbout()
    {
        for (const QString text : {"שלום", "سلام", "हिन्दी", "น้ำ", "x\u0301"}) {
            QCOMPARE(problemsOf(m_folder.build(UnicodeHead + "String: 1,'" + text + '\''))
                         .filter("letter by letter")
                         .size(),
                     1);
        }
        QCOMPARE(problemsOf(m_folder.build(UnicodeHead + "String: 1,'Ελλάς ї 日本語 한글'")), {});
    }

    void aConstantOfTheCommandLineFollowsTheProject()
    {
        CompileOptions options;
        QVERIFY(!defineConstant("A=\"Ж\"", options.predefined)
                && !defineConstant("B=\"é\"", options.predefined));
        QCOMPARE(storedString(m_folder.build(UnicodeHead + "String: 1,!A!,!B!", options), 1),
                 storedString(m_folder.build(UnicodeHead + "String: 1,'Жé'"), 1));
        QCOMPARE(storedString(m_folder.build("eDIPTFT32-A\nString: 1,!B!", options), 1), "\xE9");
        QVERIFY(problemsOf(m_folder.build("eDIPTFT32-A\nString: 1,!A!", options))[0].contains(
            "no code for Ж U+0416"));
    }

    void theLogAndTheHeaderListTheCodes()
    {
        const CompileResult build =
            m_folder.build(TwoTables + "!Word! = '" + chinese(200, 1) + '\'', {.keepsIndex = true});
        const int shared = uchar(storedString(build, 2)[0]);
        const int own = uchar(storedString(build, 1, 3)[0]);
        QCOMPARE(buildLog(build).count(QString::asprintf("%d $%02X  Ж U+0416", shared, shared)), 2);
        const QString header = QString(hostHeader(build, "h.h")).simplified();
        QVERIFY(header.contains(QString("#define EDIP_CHAR_U0416 %1 /* Ж U+0416 */").arg(shared)));
        QVERIFY(header.contains(QString("#define EDIP_PAGE_3_CHAR_U4EC8 %1 ").arg(own)));
        QVERIFY(header.contains(QString("{0x4EC8, %1}").arg(own)));
        QVERIFY(header.contains(QString("#define EDIP_PAGE_3_WORD \"\\%1\"").arg(own, 0, 8)));
        QVERIFY(!header.contains("EDIP_CHAR_U4EC8") && !header.contains("EDIP_WORD"));
    }

    void aHostsCharactersAreStored()
    {
        const CompileResult build =
            m_folder.build(UnicodeHead + "Characters: 'ñ'\nCharacters: 'Ж'[2]\n!Unused! = 'ł'");
        const CharactersByCode &shown = build.assets.at({ObjectKind::Font, 6})->legend.characters;
        for (const char32_t character : {U'ñ', U'Ж', U'ł'})
            QVERIFY(
                holds(shown, codeOf(build.symbols.codes.onPage(2), character).value(), character));
    }

    void aScriptSendsTheCodesOfThePageThatIsSelected()
    {
        const QString text = "#ZL 0,0,'" + chinese(200, 9) + "Жук'\n";
        m_folder.put("p.kmc", TwoTables.toUtf8());
        m_folder.put("q.kmc", (UnicodeHead + "PowerOnMacro:\n#TA\n#ZF 5\n" + text).toUtf8());
        const auto run = [this](const QString &script) {
            m_folder.put("s.txt", script.toUtf8());
            return runEdip({"run", "p.kmc", "--script", "s.txt"}, m_folder.folder.path());
        };
        QCOMPARE(runEdip({"run", "q.kmc", "--screen", "q.png"}, m_folder.folder.path()).exitCode,
                 0);
        QCOMPARE(run("send #MK 3\nsend " + text + "expect-screen q.png").exitCode, 0);
        QCOMPARE(run("page 3\nsend " + text + "expect-screen q.png").exitCode, 0);
        QVERIFY(run("send " + text)
                    .err.contains(
                        "s.txt:1:1: error: on page 0, the project has no code for 仈 U+4EC8"));
        QVERIFY(run("send #ZT 'ñ'").err.contains("no code for ñ U+00F1"));
    }

    void theSmallestStandInsGainDrawnLetters()
    {
        // The Cyrillic of the second text looks like the Latin of the first.
        for (const QString font : {"4x6", "5x6"}) {
            const auto shown = [&](const QString &text) {
                return screenOf(m_folder.build("eDIP240-7\nUnicode: 1\nFont: 1, <Fonts/" + font
                                               + ".FXT>\nPowerOnMacro:\n#TA\n#ZF 1\n#ZL 0,0,\""
                                               + text + '"'));
            };
            QCOMPARE(shown("BETEP copy"), shown("ВЕТЕР сору"));
            QCOMPARE(shown("ą").inkBounds(), QRect(0, 1, 3, 5));
        }
    }

    void theMonitorShowsTheCharacters()
    {
        const CompileResult build = m_folder.build(TwoTables);
        const QByteArray sent = "\x1BZT" + storedString(build, 2) + '\0' + "\x1BMK\x03\x1BZT"
                                + storedString(build, 1, 3).left(2) + '\0';
        const QList<MonitorEntry> entries =
            TextSpeller(*build.model, build.symbols)
                .spell(StreamDecoder(*build.model).decodeCommands(sent));
        QCOMPARE(entries.front().text, "#ZT \"Жук\"");
        QCOMPARE(entries.back().text, "#ZT \"" + chinese(200, 2) + '"');
    }

    void theMonitorShowsWhatWasTypedOnTheDisplay()
    {
        const CompileResult build = m_folder.build(TwoTables);
        const QByteArray word = storedString(build, 2);
        const QByteArray replies = encodeReply(ReplyKind::EditText, '\x02' + word)
                                   + encodeReply(ReplyKind::KeyboardKey, word.left(1))
                                   + encodeReply(ReplyKind::KeyboardKey, "a");
        const QList<MonitorEntry> entries =
            TextSpeller(*build.model, build.symbols)
                .spell(StreamDecoder(*build.model).decodeReplies(replies));
        QCOMPARE(entries[0].text, "edit box 2 holds \"Жук\"");
        QCOMPARE(entries[1].text, QString("keyboard key %1 \"Ж\"").arg(int(uchar(word[0]))));
        QCOMPARE(entries[2].text, "keyboard key 97");
    }

    void theCanvasTakesANewCharacter()
    {
        Workshop shop(UnicodeHead + "PowerOnMacro:\n#TA\n#ZL 0,0,\"a\"\n");
        QVERIFY(shop.apply(setLabel(*shop.scene, shop.scene->mainStep(*shop.object(0)), {"Żółw"}))
                    .contains("\"Żółw\""));
        QVERIFY(shop.scene->titleOf(*shop.object(0)).contains("Żółw"));
    }

private:
    Folder m_folder;
};

EDIP_SUITE(UnicodeTest);

#include "UnicodeTest.moc"
