#include "formats/fonts/CodePages.h"
#include "support/Suite.h"
#include "support/TextProject.h"
#include "texts/exchange/Csv.h"
#include "texts/exchange/TextFiles.h"
#include "texts/exchange/Xliff.h"

#include <QStringEncoder>

using namespace edip;
using namespace edip::test;

class TextExchangeTest : public QObject
{
    Q_OBJECT

    static QString twoLanguages()
    {
        return "Unicode: 1\nEnglish = 0\nPolish = 1\nDoor = 20\nString: Door[English], \"Door\"\n"
               "String: Door[Polish], \"Wejście\"\nString: 21, \"Go\"\n";
    }

    /// What the file would change, as "name[page] text"; or its diagnostics, as "line: text".
    static QString effectOf(const QByteArray &bytes, const QString &name = "in.csv",
                            const QString &source = twoLanguages())
    {
        const TextProject project(source);
        project.put(name, bytes);
        const TextImport found = readTextImport(Design(project.result), project.path(name));
        QStringList lines;
        for (const Diagnostic &each : found.diagnostics) {
            if (each.severity != Severity::Note)
                lines.append(QString::number(each.location.line) + ": " + each.message);
        }
        for (const CellChange &each : found.request.changes)
            lines.append(QString("%1[%2] %3").arg(each.name).arg(each.page).arg(*each.text));
        return lines.join('\n');
    }

    static QByteArray savedAs(const char *encoding, const QString &text)
    {
        QStringEncoder encoder(encoding);
        return encoder.isValid() ? QByteArray(encoder(text)) : QByteArray();
    }

private slots:
    void csvSuitsASpreadsheet()
    {
        const TextProject project("String: 1, \"=1+1\"\n"
                                  "String: 1[1], ' a;\"b\"'\n"
                                  "String: 2, \"007\"\n"
                                  "String: 2[1], \"Grüße|x\"");
        QCOMPARE(
            csvOf(textTableOf(Design(project.result)), ','),
            "\xEF\xBB\xBFName,Page 0,Page 1\r\n1,'=1+1,\" a;\"\"b\"\"\"\r\n2,'007,Grüße|x\r\n");
    }

    void onlyRiskyTextsAreGuarded()
    {
        for (const QString text :
             {"=A1", "+", "- off -", "@home", " =1", "007", "1/2", "1,50", "1E5", "12:30", "50 %",
              "3 May", "März 2", "3 PM", "TRUE", "'=1"}) {
            QCOMPARE(guardedForSpreadsheet(text), '\'' + text);
            QCOMPARE(withoutSpreadsheetGuard('\'' + text), text);
        }
        for (const QString text : {"", "Go", "'tis", "40 ml", "May", "Tank 2", "a=b"}) {
            QCOMPARE(guardedForSpreadsheet(text), text);
            QCOMPARE(withoutSpreadsheetGuard(text), text);
        }
    }

    void exportsChangeNothingWhenTheyComeBack()
    {
        const QString source = twoLanguages()
                               + "String: 22, \"=x\"\n"
                                 "String: 22[1], ' <a> & \"b\"; ',13,248\n"
                                 "String: 23[1], \"'007\"\n"
                                 "PowerOnMacro:\n"
                                 "#ZL 0,0, \"What??\"";
        const TextProject project(source);
        const TextTable table = textTableOf(Design(project.result));
        for (const QChar separator : QString(",;\t"))
            QCOMPARE(effectOf(csvOf(table, separator), "in.csv", source), "");
        QCOMPARE(effectOf(xliffOf(table, {}, {table.languages[1]}, "p.kmc"), "in.xlf", source), "");
        QCOMPARE(effectOf(csvOf(table, ',').replace("'=x", "'=y"), "in.csv", source), "22[0] =y");
        QCOMPARE(
            effectOf(xliffOf(table, {}, {table.languages[1]}, "p.kmc").replace("&lt;a", "&lt;b"),
                     "in.xlf", source),
            "22[1]  <b> & \"b\"; {0D}{F8}");
    }

    /// Each unit is warned about, since its source is not the project's.
    void largeImportIsTakenWhole()
    {
        QString source;
        QByteArray xliff = "<xliff>";
        for (int number = 1; number <= 250; ++number)
            source += QString("String: %1, \"old\"\n").arg(number);
        for (const QString language : {"de", "fr", "it"}) {
            xliff += "<file source-language='en' target-language='" + language.toUtf8() + "'>";
            for (int number = 1; number <= 250; ++number) {
                xliff +=
                    QString("<unit id='%1'><source>older</source><target>%2 %1</target></unit>")
                        .arg(number)
                        .arg(language)
                        .toUtf8();
            }
            xliff += "</file>";
        }
        TextProject project(source);
        project.put("in.xlf", xliff + "</xliff>");
        const TextImport found = readTextImport(Design(project.result), project.path("in.xlf"));
        QCOMPARE(std::ranges::count(found.diagnostics, Severity::Warning, &Diagnostic::severity),
                 200);
        project.carryOut(changeTexts(Design(project.result), found.request));
        const QStringList rows = project.rows();
        for (int number = 1; number <= 250; ++number)
            QCOMPARE(rows.at(number - 1), QString("%1: old / de %1 / fr %1 / it %1").arg(number));
    }

    void csvComesBackInAnyShape_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("effect");
        const auto row = [](const char *name, const QByteArray &bytes, const QString &effect) {
            QTest::newRow(name) << bytes << effect;
        };
        row("sep line", "sep=;\r\nName;Polish\r\n21;a,b\r\n", "21[1] a,b");
        row("reordered", "polski\tName\tNotes\rx\t21\thm\r\t\t\r", "21[1] x");
        row("title above", "Texts of May,,\n,,\nName,pl,\n21,x,\n", "21[1] x");
        row("spaced", "Name, Polish\n21, \" a, b\"\n", "21[1]  a, b");
        row("number for a name", "Name,Page 1\n20,x", "Door[1] x");
        row("line in a cell", "Name,Polish\n21,\"a\r\nb\"\n", "21[1] a|b");
        row("empty cell", "Name,English,Polish\nDoor,,\n", "");
        row("new language", "Name,de-AT,French\n21,Los,\n", "21[2] Los");
        row("UTF-16", savedAs("UTF-16LE", "\uFEFFName\tPolish\r\n21\tIdź\r\n"), "21[1] Idź");
        row("1252",
            "Name;German\n21;Gr\xF6\xDF"
            "e 5 \x80\n",
            "21[2] Größe 5 €");

        row("no header", "21,x\n", "1: expected a header row");
        row("open quote", "Name,Polish\nDoor,a\n21,\"x\n", "3: a quotation mark opens");
        row("unknown row", "Name,Polish\n21,x\nDor,y\n", "3: the project has no text 'Dor'; did");
        row("unknown column", "Name,Elvish\n21,x\n", "2: 'Elvish' is no language");
        row("twice", "Name,Polish\n21,x\n21,y\n", "3: '21' has another text for Polish in line 2");
        row("stray comma", "Name,Polish\n21,a, b\n", "2: column 3 has no heading");
        row("formula", "Name,Polish\n21,#NAME?\n", "2: the spreadsheet has taken");
        row("marks", "Name,Russian\n21,????\n", "2: '21' has lost characters");
        row("mark in a word", "Name,Polish\n21,Wyj?cie\n", "2: '21' has lost characters");
        row("accent dropped", "Name,Polish\nDoor,Wejscie\n", "2: 'Door' has lost characters");
        row("misread", "Name,German\n21,GrÃ¶ÃŸe\n", "2: '21' has lost characters");
        row("workbook", "PK\x03\x04", "0: this is a workbook");
    }

    void csvComesBackInAnyShape()
    {
        QFETCH(const QByteArray, bytes);
        QFETCH(const QString, effect);
        const QString found = effectOf(bytes);
        const bool isFault = effect.contains(": ");
        QCOMPARE(isFault ? found.left(effect.size()) : found, effect);
        QVERIFY(!found.contains('\n'));
    }

    void codePageIsToldFromTheWords_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("text");
        const auto row = [](const char *encoding, const QString &language, const QString &text) {
            QTest::newRow(encoding)
                << savedAs(encoding, "Name;" + language + "\r\n21;" + text + "\r\n") << text;
        };
        row("windows-1250", "Czech", "Počet kusů");
        row("windows-1251", "Russian", "Пуск насоса");
        row("windows-1252", "French", "Très élevé");
        row("windows-1253", "Greek", "Έναρξη");
        row("windows-1254", "Turkish", "Başlat");
        row("windows-1257", "Lithuanian", "Pradėti");
        row("KOI8-R", "Russian", "Пуск насоса");
        row("IBM866", "Russian", "Пуск насоса");
        row("IBM850", "German", "Tür öffnen");
        row("macintosh", "German", "Tür öffnen");
        row("GBK", "Chinese", "开始");
        row("Shift_JIS", "Japanese", "スタート表示");
    }

    void codePageIsToldFromTheWords()
    {
        QFETCH(const QByteArray, bytes);
        QFETCH(const QString, text);
        if (bytes.isEmpty())
            QSKIP("this Qt lacks the code page");
        QCOMPARE(effectOf(bytes), "21[2] " + text);
    }

    void codePageOfANamelessPageNeedsAKnownText()
    {
        if (!characterInCodePage("windows-1251", 0xC0))
            QSKIP("this Qt lacks the code page");
        const QString source = "Unicode: 1\nString: 1[1], \"Стоп\"\nString: 2, \"Go\"\n";
        QCOMPARE(
            effectOf(savedAs("windows-1251", "Name,Page 1\n1,Стоп\n2,Вода\n"), "in.csv", source),
            "2[1] Вода");
        QVERIFY(effectOf(savedAs("windows-1251", "Name,Page 1\n2,Вода\n"), "in.csv", source)
                    .startsWith("2: the file is not Unicode"));
    }

    void editedLiteralIsStillFound()
    {
        QCOMPARE(effectOf("Name,English,German\nBoostText,Turbo,Schub\n", "in.csv",
                          "PowerOnMacro:\n#ZL 0,0,\"Turbo\"\nEnglish = 0\n"),
                 "TurboText[1] Schub");
    }

    void xliffHasAFileForEachTarget()
    {
        const TextProject project(twoLanguages() + "String: 21[3], \"x\"\n");
        const WrittenOutputs written = exportTexts(Design(project.result), project.path("a.xlf"));
        QVERIFY(written.notes.at(0).message.contains("--language"));
        const QByteArray xliff = contentsOf(project.path("a.xlf")).simplified();
        QVERIFY(xliff.contains(
            "<xliff xmlns=\"urn:oasis:names:tc:xliff:document:1.2\" version=\"1.2\">"));
        QVERIFY(
            xliff.contains("source-language=\"en\" target-language=\"pl\"> <body> <trans-unit "
                           "id=\"Door\" resname=\"Door\" xml:space=\"preserve\" approved=\"yes\"> "
                           "<source>Door</source> <target state=\"translated\">Wejście</target>"));
        QVERIFY(xliff.contains("<source>Go</source> <target state=\"needs-translation\">"));
        QVERIFY(xliff.contains("target-language=\"x-page-3\""));
    }

    void oneLanguageGoesOutAlone()
    {
        const TextProject project(twoLanguages() + "Portuguese = 2\nPortuguese_BR = 3\n");
        const Design design(project.result);
        QCOMPARE(exportEachLanguage(design, project.path("t.xlf")).name,
                 "t.pl.xlf, t.pt-PT.xlf, t.pt-BR.xlf");
        QCOMPARE(project.text("t.pl.xlf").count("<file "), 1);
        exportTexts(design, project.path("t.csv"), "is");
        QVERIFY(project.text("t.csv").contains(
            QRegularExpression("Name.English.Icelandic\r\nDoor.Door.\r\n")));
        QVERIFY(exportTexts(design, project.path("t.csv"), "Elvish")
                    .failure.value()
                    .message.contains("is no language"));
    }

    /// The ROM's font has 8x8 pixels.
    void aTranslatorIsToldPlaceAndRoom()
    {
        const TextProject project(
            "Home = 1\nMacro: Home\n#AT 0,0,79,30,1,0,\"CGo\" ; starts the pump\n"
            "#ZR 159,40,\"Left\"\nTextBox: 0,50,39,79,1,\"Some words\"\n"
            "#ZL 0,100,\"Heat\"\n#RF 72,98,99,110,1\n"
            "PowerOnMacro:\n#AF 0\n#ZF 0\n#MN Home");
        const Design design(project.result);
        const TextBriefs briefs = briefsOf(design, textTableOf(design));
        QCOMPARE(briefs["GoText"].notes, "starts the pump; Key in Home");
        QCOMPARE(briefs["GoText"].room.value().description(), "80 pixels, about 10 letters");
        QCOMPARE(briefs["HeatText"].room.value().description(), "72 pixels, about 9 letters");
        QCOMPARE(briefs["LeftText"].room.value().description(), "160 pixels, about 20 letters");
        QCOMPARE(briefs["SomeWordsText"].room.value().description(),
                 "3 lines of 40 pixels, about 5 letters");
    }

    void xliffComesBackFromTools()
    {
        QCOMPARE(
            effectOf(
                "<xliff version=\"1.2\"><file source-language=\"en\" target-language=\"pl-PL\">\n"
                "<body><group><trans-unit id=\"21\"><source>Go</source>\n"
                "<target><mrk mtype=\"seg\">Idź</mrk> już</target>\n"
                "<alt-trans><target>no</target></alt-trans></trans-unit></group>\n"
                "<trans-unit id=\"Door\"><source>Door</source><target "
                "state=\"new\">Door</target></trans-unit>\n"
                "</body></file></xliff>",
                "in.xlf"),
            "21[1] Idź już");
        QCOMPARE(
            effectOf(
                "<xliff version=\"2.0\" srcLang=\"en\" trgLang=\"de\"><file id=\"f\">\n"
                "<unit id=\"21\"><segment><source>Go.</source><target>Los.</target></segment>\n"
                "<ignorable><source> </source></ignorable>\n"
                "<segment><source>Now</source><target>Jetzt</target></segment></unit></file></"
                "xliff>",
                "in.XLIFF"),
            "2: this translates 'Go. Now', but the project now says 'Go'\n21[2] Los. Jetzt");
        QVERIFY(effectOf("<xliff trgLang='pl'><file>\n<unit id='21'>", "in.xlf")
                    .startsWith("2: this is not well-formed XML"));
        QCOMPARE(effectOf("<TS/>", "in.xlf"), "1: expected the element <xliff>, not <TS>");
    }

    void failedWriteUndoesTheOthers()
    {
        const Folder folder;
        folder.put("a", "old");
        const Status written = writeAllOrNone(
            {{folder.path("a"), "new"}, {folder.path("b"), "new"}, {folder.path("no/c"), "new"}});
        QVERIFY(written.message().contains("no/c: cannot write"));
        QCOMPARE(contentsOf(folder.path("a")), "old");
        QVERIFY(!QFile::exists(folder.path("b")));
    }
};

EDIP_SUITE(TextExchangeTest);
#include "TextExchangeTest.moc"
