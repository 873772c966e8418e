#include "support/Suite.h"
#include "support/TextProject.h"
#include "texts/table/TextWidths.h"

using namespace edip;
using namespace edip::test;

class TextTableTest : public QObject
{
    Q_OBJECT

    static QStringList titlesOf(const TextProject &project)
    {
        QStringList titles;
        for (const Language &language : std::vector(Design(project.result).languages()))
            titles.append(QString::number(language.page) + ' ' + language.title);
        return titles;
    }

    static QStringList overflowsOf(const TextProject &project)
    {
        QStringList lines;
        for (const auto &[cell, overflow] :
             findOverflows(Design(project.result), textTableOf(Design(project.result)))) {
            lines.append(
                QString("%1[%2] %3").arg(cell.first).arg(cell.second).arg(overflow.description()));
        }
        return lines;
    }

private slots:
    void languagesAreFoundByStringsAndByNames()
    {
        const TextProject project(
            "ENGLISCH = 0\nKlingon = 1\nLANG_FRENCH = 4\nPolish = 5\nNight = 6\n"
            "String: 1[Klingon], \"a\"\nString: 1[2], \"b\"\n"
            "TouchMacro: Polish\n#MK Night\nMacro: 1[Night]\n#DL\n");
        QCOMPARE(titlesOf(project),
                 QStringList({"0 ENGLISCH", "1 Klingon", "2 Page 2", "4 LANG_FRENCH"}));
        QCOMPARE(std::vector(Design(project.result).languages()).back().known->code, "fr");

        const Result<Language> polish =
            nextLanguage(Design(project.result), *languageNamed("Polski"));
        QCOMPARE(polish->page, 3);
        QCOMPARE(polish->constant, "PolishPage");
        QCOMPARE(nextLanguage(Design(project.result), *languageNamed("French")).message(),
                 "the project has LANG_FRENCH already");
    }

    void onlyWordsAreTexts()
    {
        const TextProject project(R"(German = 1
            !Title! = "Pump"
            Count = 1
            PowerOnMacro:
            #ZL 0,0, "Boost"
            #AT 0,0,99,30, 1,0, "C|Boost"
            #ZL 0,0, !Title!
            #ZL 0,0, "Limit ",248,"{41}"
            #KL 13, "Enter"
            #AM 0,40,99,70, 0,0,1, "UCFile|Open"
            #ZL 0,0, "12:30"
            #ZL 0,0, "21 °C"
            #ZL 0,0, "7 bar"    ; read-out: Pressure
            #ZL 0,0, "Tank ", !STR(Count,0)!
            #AT 0,90,99,120, 2,0, "CDeutsch"
            #EL 1,0, 0,0,99,30, "Name"
            #KB 1, "qwerty"
            #ZT "Terminal")");
        QCOMPARE(project.rows(),
                 QStringList({"BoostText: Boost / ?", "PumpText: Pump / ?",
                              "Limit41Text: Limit {F8}{7B}41} / ?", "EnterText: Enter / ?",
                              "FileOpenText: File|Open / ?"}));
    }

    void namesFollowTheWords()
    {
        const TextProject project("OkText = 1\nPowerOnMacro:\n#ZL 0,0,\"OK\"\n#ZL 0,0,\"Ok!\"\n"
                                  "#ZL 0,0,\"2. Tür öffnen, bitte gleich\"\n#ZL 0,0,\"Пуск\"\n"
                                  "#ZL 0,0,\"开始\"\nUnicode: 1\n");
        QCOMPARE(project.rows(), QStringList({"Ok2Text: OK", "Ok3Text: Ok!",
                                              "TuerOeffnenBitteText: 2. Tür öffnen, bitte gleich",
                                              "PuskText: Пуск", "LabelText: 开始"}));
    }

    void macrosOfTheirOwnLeaveNothingMissing()
    {
        const TextProject project("German = 1\nMacro: 1\n#ZL 0,0,\"Stop\"\n"
                                  "Macro: 1[German]\n#ZL 0,0,\"Halt\"\nMacro: 2\n#ZL 0,0,\"Go\"\n");
        QCOMPARE(project.rows(),
                 QStringList({"StopText: Stop / -", "HaltText: - / Halt", "GoText: Go / ?"}));
    }

    /// The terminal's font is 8 pixels wide.
    void widthsAreMeasuredWithTheSettingsInForce()
    {
        const TextProject project(R"(String: 1, "1234"
            String: 1[1], "123456"
            String: 2, "12345"
            String: 2[1], "12|12345678"
            String: 3, "123"
            String: 3[1], "12345"
            PowerOnMacro:
            #ST 7
            #AF 0
            #ZF 0
            #AT 0,0,39,30, 1,0, "C",7,1
            #ZB 0,40,39,70, 5, 7,2
            #ZZ 2,1
            TouchMacro: 1
            #ZR 49,0, 7,3)");
        QCOMPARE(overflowsOf(project),
                 QStringList({"1[1] 8 pixels wider than its key, in line 12 of p.kmc",
                              "2[1] 24 pixels wider than its box, in line 13 of p.kmc",
                              "3[1] runs 30 pixels off the screen, in line 16 of p.kmc"}));
    }

    void fontThatTheHostLeavesIsNotGuessed()
    {
        const QString source = "PowerOnMacro:\n#ZF 0\nMacro: 1\n#ZB 0,0,9,9,5,\"Wide\"\n";
        QCOMPARE(overflowsOf(TextProject(source)).size(), 1);
        QCOMPARE(overflowsOf(TextProject(source + "Macro: 2\n#ZF 1\n")).size(), 0);
    }
};

EDIP_SUITE(TextTableTest);
#include "TextTableTest.moc"
