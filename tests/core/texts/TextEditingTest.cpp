#include "support/Suite.h"
#include "support/TextProject.h"
#include "texts/editing/TextPlaces.h"

#include <QDir>

using namespace edip;
using namespace edip::test;

class TextEditingTest : public QObject
{
    Q_OBJECT

    static Result<TableChange> planLanguage(const TextProject &project, const QString &name,
                                            const QString &first = {})
    {
        return addLanguage(Design(project.result), *languageNamed(name), languageNamed(first),
                           spareTextsFile(project.result));
    }

    /// Of the last command of the power-on macro.
    static Result<Change> planLabel(const TextProject &project, int page, const QString &text)
    {
        const CompileResult &build = project.result;
        return translateLabel(Design(build),
                              build.sourceMap.at(systemMacro(StartCause::PowerOn)).commands.back(),
                              page, text);
    }

    static void translate(TextProject &project, int page, const QString &text)
    {
        const Result<Change> edits = planLabel(project, page, text);
        QVERIFY2(edits, qPrintable(edits.message()));
        project.carryOut(TableChange{*edits});
    }

private slots:
    void aScriptThatJoinsSwitchesShapingOn()
    {
        TextProject project("String: 20, \"Door\"\n");
        project.carryOut(
            addLanguage(Design(project.result), *languageNamed("Polish"), nullptr, {}));
        QCOMPARE(project.source().count("Shaping: 1"), 0);
        project.change({{"20", 1, "باب"}});
        project.carryOut(addLanguage(Design(project.result), *languageNamed("Thai"), nullptr, {}));
        QCOMPARE(project.source().count("Shaping: 1"), 1);
        QCOMPARE(project.rows(), {"20: Door / باب / ?"});
    }

    void firstLanguageStartsTheTable()
    {
        TextProject project("Include <default_constant.kmi>\n\nPowerOnMacro:\n"
                            "    #ZL 10,10, \"Boost\" ; title\n"
                            "    #AT 0,40,99,70, 1,0, \"Boost\"\n"
                            "    #AT 0,80,99,110, 2,0, \"C|Home\"\n"
                            "    #ZL 10,200, \"42\"\n");
        project.carryOut(planLanguage(project, "Russian", "English"));
        QCOMPARE(project.source(),
                 "Unicode: 1\nInclude <default_constant.kmi>\nInclude <texts.kmi>\n"
                 "\nPowerOnMacro:\n"
                 "    #ST Say\n"
                 "    #ZL 10,10, Say,BoostText ; title\n"
                 "    #AT 0,40,99,70, 1,0, \"C\",Say,BoostText\n"
                 "    #AT 0,80,99,110, 2,0, \"C|\",Say,HomeText\n"
                 "    #ZL 10,200, \"42\"\n");
        QCOMPARE(project.text("texts.kmi").section('\n', 1),
                 "\nEnglish = 0\nRussian = 1\n"
                 "\nSay = 1    ; in a text, the numbers of strings follow this code\n"
                 "\nBoostText = 20\nString: BoostText[English], \"Boost\"\n"
                 "\nHomeText = 21\nString: HomeText[English], \"Home\"\n");

        project.change({{"BoostText", 1, "Форсаж"}});
        project.carryOut(planLanguage(project, "Dutch"));
        project.change({{"BoostText", 2, "Turbo"}});
        QVERIFY(project.text("texts.kmi").contains("Russian = 1\nDutch   = 2\n\nSay"));
        QVERIFY(project.text("texts.kmi")
                    .contains("String: BoostText[English], \"Boost\"\n"
                              "String: BoostText[Russian], \"Форсаж\"\n"
                              "String: BoostText[Dutch],   \"Turbo\"\n\n"));
    }

    void themeKeepsItsCodeAndGainsChinese()
    {
        TextProject project(
            "Unicode: 1\nInclude <theme.kmi>\n\nMacro: 1\n    #ZL 1,1, \"Tea\"\n",
            {{"theme.kmi",
              "Say = 1\nFont: 1, <Typefaces\\Inter-Regular.otf>, 24, $FFFFFF, 0 ; body\n"
              "Font: 2, <Typefaces\\Inter-Regular.otf>, 40, \"0123\"\n"
              "PowerOnMacro:\n    #ST Say\n    #ZF 1\n    #MN 1\n"}});
        const QString theme = project.text("theme.kmi");
        project.carryOut(planLanguage(project, "Chinese", "English"));
        project.change({{"TeaText", 1, "绿茶"}});
        QCOMPARE(project.source(), "Unicode: 1\nInclude <theme.kmi>\nInclude <texts.kmi>\n\n"
                                   "Macro: 1\n    #ZL 1,1, Say,TeaText\n");
        QCOMPARE(project.text("theme.kmi"),
                 QString(theme).replace("0 ; body", "0, <Typefaces\\wqy-microhei.ttc> ; body"));
        QCOMPARE(problemsOf(project.result), QStringList());
        QVERIFY(screenOf(project.result, 1) != screenOf(project.result, 0));
    }

    void projectWithoutFolderKeepsAllInItsMainFile()
    {
        TextProject project("Macro: 1\n\t#ZL 1,1, \"Tea\"");
        project.carryOut(
            addLanguage(Design(project.result), *languageNamed("German"), nullptr, {}));
        QCOMPARE(project.source(),
                 "Unicode: 1\n\nGerman = 1\n"
                 "\nSay = 1    ; in a text, the numbers of strings follow this code\n"
                 "\nTeaText = 20\nString: TeaText,         \"Tea\"\n"
                 "Macro: 1\n\t#ZL 1,1, Say,TeaText\n"
                 "\nPowerOnMacro:\n\t#ST Say\nResetMacro:\n\t#ST Say\n"
                 "WatchdogMacro:\n\t#ST Say\nBrownOutMacro:\n\t#ST Say");
    }

    void anotherFileOfThatNameIsLeftAlone()
    {
        TextProject project("PowerOnMacro:\n#ZL 1,1,\"Tea\"\n", {{"Texts.KMI", "; mine\n"}});
        project.carryOut(planLanguage(project, "German"));
        QVERIFY(project.source().contains("Include <texts2.kmi>"));
        QCOMPARE(project.text("Texts.KMI"), "; mine\n");
    }

    void tableWithPlainNumbersAtTheEnd()
    {
        TextProject project(
            "PowerOnMacro:\n#ST 2\n#ZL 1,1,2,8\n#ZL 1,20,\"Stop\"\n#ZL 1,40,\"New\"\n"
            "String: 8 \"Start\"\nString: 9 \"Stop\"\n"
            "String: 8[1] \"Los\"\nString: 11[1] \"Elf\"\nString: 12 \"x\"\n");
        project.change({{"9", 1, "Halt"}, {"NewText", 1, "Neu"}, {"8", 1, "Ab"}});
        QCOMPARE(project.source(),
                 "\nNewText = 14\nPowerOnMacro:\n#ST 2\n#ZL 1,1,2,8\n#ZL 1,20,\"Stop\"\n"
                 "#ZL 1,40,2,NewText\nString: 8 \"Start\"\nString: 9 \"Stop\"\n"
                 "String: 8[1] \"Ab\"\nString: 9[1], \"Halt\"\nString: 11[1] \"Elf\"\n"
                 "String: 12 \"x\"\n\nString: NewText,    \"New\"\nString: NewText[1], \"Neu\"\n");

        project.carryOut(planLanguage(project, "French"));
        QVERIFY(project.source().contains("#ZL 1,20,2,9\n"));
        QVERIFY(!QFile::exists(project.path("texts.kmi")));
    }

    void examplesLookTheSameAfterwards_data()
    {
        QTest::addColumn<QString>("name");
        for (const char *name : {"brewery", "charger", "coffee", "oven"})
            QTest::newRow(name) << name;
    }

    void examplesLookTheSameAfterwards()
    {
        QFETCH(const QString, name);
        TextProject project({});
        copyFolder(projectPath("resources/examples/" + name), project.folder.path());
        project.put("p.kmc", contentsOf(project.path(name + ".kmc")));
        project.rebuild();
        const Raster before = screenOf(project.result);
        project.carryOut(planLanguage(project, "Italian"));
        QCOMPARE(problemsOf(project.result), QStringList());
        QVERIFY(screenOf(project.result) == before);
        for (const TextRow &row : textTableOf(Design(project.result)).rows)
            QVERIFY2(row.string || row.ownPage != 0, qPrintable(row.name));
    }

    void anyTextComesBack_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("written");
        QTest::newRow("comment sign") << " a; b|c "
                                      << "\" a; b|c \"";
        QTest::newRow("double") << "2\" pipe"
                                << "'2\" pipe'";
        // NOLINTNEXTLINE(modernize-raw-string-literal): moc cannot read it as a raw one.
        const QString mixed = "\"it's \",'\"',\"on\",'\"'";
        QTest::newRow("both") << "it's \"on\"" << mixed;
        QTest::newRow("byte") << "a{F8}"
                              << "\"a\",$F8";
        QTest::newRow("braces") << "{7B}F8} {x}"
                                << "$7B,\"F8} {x}\"";
    }

    void anyTextComesBack()
    {
        QFETCH(const QString, text);
        QFETCH(const QString, written);
        TextProject project("String: 1, \"old\" ; kept\n");
        project.change({{"1", 0, text}});
        QCOMPARE(project.source(), "String: 1, " + written + " ; kept\n");
        QCOMPARE(project.rows(), QStringList("1: " + text));
    }

    void translationIsTakenAway()
    {
        TextProject project("String: 1, \"a\"\nString: 1[1], \"b\"\n");
        QCOMPARE(changeTexts(Design(project.result), {{{"1", 0, {}}}}).message(),
                 "'1' needs a text in its first language");
        project.change({{"1", 1, {}}});
        QCOMPARE(project.source(), "String: 1, \"a\"\n");
    }

    void unicodeComesOnlyWhenItMust()
    {
        TextProject project("String: 1, \"a\"\n");
        project.change({{"1", 0, "ä"}});
        QCOMPARE(project.source(), "String: 1, \"ä\"\n");
        project.change({{"1", 0, "ж"}});
        QCOMPARE(project.source(), "Unicode: 1\nString: 1, \"ж\"\n");
    }

    void keyKeepsTheFirstLetterOfItsText()
    {
        TextProject project("String: 1, \"Stop\"\nPowerOnMacro:\n#ST 2\n#AT 0,0,99,30,1,0,2,1\n"
                            "#AT 0,40,99,70,2,0,\"Go\"\n");
        project.change({{"1", 0, "Cancel"}, {"GoText", 0, "Run"}});
        QCOMPARE(project.source(), "String: 1, \"Cancel\"\nPowerOnMacro:\n#ST 2\n"
                                   "#AT 0,0,99,30,1,0,\"C\",2,1\n#AT 0,40,99,70,2,0,\"CRun\"\n");
    }

    void labelIsTranslatedOnOnePage()
    {
        TextProject project("English = 0\nGerman = 1\nSay = 1\nPowerOnMacro:\n#ST Say\n"
                            "#ZL 0,50,\"Go\"\n#AT 0,0,99,30,1,0,\"LGo\"\n");
        translate(project, 0, "Run");
        QVERIFY(project.source().endsWith("#ZL 0,50,\"Go\"\n#AT 0,0,99,30,1,0,\"LRun\"\n"));
        translate(project, 1, "Los");
        translate(project, 1, "Lauf");
        translate(project, 0, "Start");
        QCOMPARE(project.source(),
                 "English = 0\nGerman = 1\n\nRunText = 20\nString: RunText[English], \"Start\"\n"
                 "String: RunText[German],  \"Lauf\"\nSay = 1\nPowerOnMacro:\n#ST Say\n"
                 "#ZL 0,50,\"Go\"\n#AT 0,0,99,30,1,0,\"L\",Say,RunText\n");
    }

    void readOutStaysLiteral()
    {
        TextProject project("German = 1\nPowerOnMacro:\n#ZL 0,0,\"7 bar\" ; read-out: Pressure\n");
        translate(project, 1, "9 bar");
        QCOMPARE(project.source(),
                 "German = 1\nPowerOnMacro:\n#ZL 0,0,\"9 bar\" ; read-out: Pressure\n");
    }

    void alignmentLetterInAStringStays()
    {
        TextProject project("String: 1, \"LStop\"\nPowerOnMacro:\n#ST 2\n#AT 0,0,99,30,1,0,2,1\n");
        translate(project, 1, "Halt");
        QCOMPARE(project.rows(), QStringList("1: LStop / LHalt"));
    }

    void refusalsSayWhy()
    {
        const TextProject mono("PowerOnMacro:\n#ZL 0,0,\"Go\"\n", {}, "eDIP240-7");
        QVERIFY(planLanguage(mono, "German").message().contains("neither pages nor strings"));
        QCOMPARE(planLabel(mono, 1, "Los").message(), "the eDIP240-7 has no page 1");

        const TextProject toggling("PowerOnMacro:\n#ST 1\n#ST 0\n#ZL 0,0,\"Go\"\n");
        QVERIFY(planLanguage(toggling, "German").message().contains("line 4 of p.kmc changes it"));

        const TextProject computed("PowerOnMacro:\n#ZL 0,0,\"No \",!STR(1,0)!\n");
        QVERIFY(planLabel(computed, 0, "x").message().contains("computed"));

        const TextProject repeated("N = 1\nInclude <s.kmi>, 2\n",
                                   {{"s.kmi", "String: N++, \"a\""}});
        QVERIFY(changeTexts(Design(repeated.result), {{{"2", 0, "b"}}})
                    .message()
                    .contains("several strings"));

        QString many = "PowerOnMacro:\n";
        for (int i = 0; i < 253; ++i)
            many += QString("#ZL 0,0,\"Item %1\"\n").arg(i);
        QVERIFY(planLanguage(TextProject(many), "German").message().contains("only 252 strings"));
    }
};

EDIP_SUITE(TextEditingTest);
#include "TextEditingTest.moc"
