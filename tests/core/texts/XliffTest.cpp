#include "support/Programs.h"
#include "support/Suite.h"
#include "support/TextProject.h"
#include "texts/exchange/TextFiles.h"

using namespace edip;
using namespace edip::test;

namespace {

const QString OvenTexts = "Unicode: 1\nEnglish = 0\nGerman = 1\nHot = 20\nDoor = 21\nScreen = 22\n"
                          "String: Hot[English], \"Hot|surface\"\n"
                          "String: Door[English], \"Close the door\"\n"
                          "String: Screen[English], \"Screen\"\n";

QByteArray xliffCase(const QString &name)
{
    return contentsOf(projectPath("tests/cases/files/xliff/" + name));
}

QByteArray xliffFor(const QByteArray &language, const QByteArray &units)
{
    return "<xliff version='1.2'><file source-language='en' target-language='" + language
           + "'><body>" + units + "</body></file></xliff>";
}

QByteArray screenUnit(const QByteArray &target, const QByteArray &attributes = "id='Screen'")
{
    return "<trans-unit " + attributes + "><source>Screen</source>" + target + "</trans-unit>";
}

/// Imports the file. Returns its warnings and errors, and then its changes as "name[page] text".
QString importXliff(TextProject &project, const QByteArray &file, const QString &language = {})
{
    project.put("in.xlf", file);
    const TextImport found =
        readTextImport(Design(project.result), project.path("in.xlf"), language);
    QStringList lines;
    for (const Diagnostic &each : found.diagnostics) {
        if (each.severity != Severity::Note)
            lines.append(each.message);
    }
    for (const CellChange &each : found.request.changes)
        lines.append(QString("%1[%2] %3").arg(each.name).arg(each.page).arg(*each.text));
    project.carryOut(changeTexts(Design(project.result), found.request));
    return lines.join('\n');
}

} // namespace

class XliffTest : public QObject
{
    Q_OBJECT

private slots:
    void isReadByItsSpecification_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("effect");
        QTest::newRow("indented") << xliffCase("indented.xlf") << "Door[1] Bitte die Tür schließen";
        QTest::newRow("break tag") << xliffCase("break-tag.xlf") << "Hot[1] Heiße|Fläche";
        const auto add = [](const char *name, const QByteArray &units, const QString &effect) {
            QTest::newRow(name) << xliffFor("de", units) << effect;
        };
        const auto addTarget = [&add](const char *target, const QString &text) {
            add(target, screenUnit(QByteArray("<target>") + target + "</target>"),
                "Screen[1] " + text);
        };
        addTarget(" a <g id='1'> b\t</g> c\u00A0 ", "a b c\u00A0");
        addTarget("a\n <x id='1' ctype='lb'/>\n b", "a|b");
        addTarget("a<ph id='1'>&lt;br/&gt;</ph>b<ph id='2'>\\n</ph>c", "a|b|c");
        add("protected text",
            screenUnit("<target><ph id='1'>Scr</ph>x<x id='2' equiv-text='&amp;nbsp;'/></target>"),
            "a tag has put '&nbsp;' into 'Screen', whose original lacks that\nScreen[1] "
            "Scrx&nbsp;");
        add("not approved", screenUnit("<target>a</target>", "id='Screen' approved='no'"),
            "1 text is taken unreviewed, such as 'Screen' with the state 'approved=no'\nScreen[1] "
            "a");
        add("to be translated after all",
            "<group translate='no'>"
                + screenUnit("<target>a</target>", "id='Screen' translate='yes'") + "</group>",
            "Screen[1] a");
        addTarget("<bpt id='1'>{b<sub>x</sub></bpt>a<ept id='1'>}</ept><bx id='2'/>b<ex id='2'/>"
                  "<it id='3' pos='open'>[</it><ph id='4'>&lt;img/&gt;</ph>",
                  "ab");
        add("kept by the group",
            "<group xml:space='preserve'>" + screenUnit("<target> a  b</target>") + "</group>",
            "Screen[1]  a  b");
        add("kept by the target", screenUnit("<target xml:space='preserve'>a\nb </target>"),
            "Screen[1] a|b ");
        add("only layout", screenUnit("<target>\n </target>"), "");
        add("unknown tag", screenUnit("<target>a<x id='1'/>b</target>"),
            "the file does not say what the tag <x> stands for; put the text in its place");
        add("tag of the source",
            "<trans-unit id='Hot'><source>Hot<x id='1' ctype='lb'/>surface</source><target>a<x "
            "id='1'/>b</target></trans-unit>",
            "Hot[1] a|b");
        add("not begun", screenUnit("<target state='new'>a</target>"),
            "'Screen' is left out, since its state is 'new'; mark it as translated");
        add("not reviewed", screenUnit("<target state='needs-review-l10n'>a</target>"),
            "1 text is taken unreviewed, such as 'Screen' with the state "
            "'needs-review-l10n'\nScreen[1] a");
        add("final", screenUnit("<target state='final'>a</target>"), "Screen[1] a");
        add("not to be translated", screenUnit("<target>a</target>", "id='Gone' translate='no'"),
            "");
        add("resname", screenUnit("<target>a</target>", "id='20' resname='Screen'"), "Screen[1] a");
        add("a tool's resname", screenUnit("<target>a</target>", "id='Screen' resname='p/3'"),
            "Screen[1] a");
        add("numbered anew", screenUnit("<target>a</target>", "id='20'"), "Screen[1] a");
        add("a number of no text",
            "<trans-unit id='20'><source>x</source><target>a</target></trans-unit>",
            "the project has no text '20'");

        const auto addSecond =
            [](const char *name, const QByteArray &unit, const QString &effect) {
                QTest::newRow(name)
                    << "<xliff version='2.0' trgLang='de'><file><unit id='u1' name='Screen'>" + unit
                           + "</unit></file></xliff>"
                    << effect;
            };
        addSecond(
            "2.0 tags",
            "<originalData><data id='d'>een</data></originalData><segment><source>Screen</source>"
            "<target>\n <pc id='1'>a</pc><ph id='2' subType='xlf:lb'/><ph id='3' dataRef='d'/>"
            "<cp hex='E4'/>\n</target></segment>",
            "Screen[1] a|eenä");
        addSecond("2.0 state",
                  "<segment state='initial'><source>Screen</source><target>a</target></segment>",
                  "'Screen' is left out, since its state is 'initial'; mark it as translated");
    }

    void isReadByItsSpecification()
    {
        QFETCH(QByteArray, file);
        TextProject project(OvenTexts);
        QTEST(importXliff(project, file), "effect");
    }

    void aToolThatDropsXmlSpaceChangesNothing()
    {
        TextProject project(OvenTexts + "String: Screen[German], \" a  | b \"");
        QCOMPARE(importXliff(project, xliffFor("de", screenUnit("<target> a  | b </target>"))), "");
    }

    void aTranslatorsFileForTheHeatingIsTaken()
    {
        const Folder folder;
        copyFolder(projectPath("tests/cases/released/heating"), folder.path(""));
        folder.put("in.xlf", xliffCase("inline12.xlf"));
        const Outcome outcome =
            runEdip({"texts", "heating.kmc", "--import", "in.xlf"}, folder.path(""));
        QVERIFY2(outcome.err.contains("'ModesText' is left out"), qPrintable(outcome.err));
        QCOMPARE(QString(contentsOf(folder.path("texts.kmi")))
                     .split('\n')
                     .filter("[German]")
                     .join(' ')
                     .simplified(),
                 "String: HomeText[German], \"Start\" String: RoomText[German], \"Raum\" "
                 "String: AwayText[German], \"Abwesend\" String: HotWaterText[German], "
                 "\"Warmes|Wasser\" "
                 "String: EnterTheServiceText[German], \"Geben Sie die PIN ein\"");
    }

    void regionsAndScriptsAreLanguagesOfTheirOwn_data()
    {
        QTest::addColumn<QString>("constants");
        QTest::newRow("pt-PT pt-BR") << "Portuguese Portuguese_BR";
        QTest::newRow("pt-BR pt-PT") << "Portuguese_BR Portuguese";
        QTest::newRow("sr-Cyrl sr-Latn") << "Serbian Serbian_Latn";
        QTest::newRow("es-ES es-MX") << "Spanish Spanish_MX";
        QTest::newRow("en-GB is") << "English_GB Icelandic";
    }

    void regionsAndScriptsAreLanguagesOfTheirOwn()
    {
        QFETCH(QString, constants);
        TextProject project(OvenTexts);
        const QByteArrayList codes = QByteArray(QTest::currentDataTag()).split(' ');
        for (const int i : {0, 1, 0, 1})
            importXliff(project, xliffFor(codes[i], screenUnit("<target>" + QByteArray::number(i)
                                                               + "</target>")));
        QCOMPARE(project.rows().back(), "Screen: Screen / ? / 0 / 1");
        const std::vector<Language> languages = Design(project.result).languages();
        QCOMPARE(languages[2].constant + ' ' + languages[3].constant, constants);
    }

    void theReportedPortugueseFilesBothStay()
    {
        TextProject project(OvenTexts);
        QCOMPARE(importXliff(project, xliffCase("pt-PT.xlf")), "Screen[2] Ecrã");
        QCOMPARE(importXliff(project, xliffCase("pt-BR.xlf")),
                 "pt-BR is kept apart from Portuguese; if it is meant for that, undo this, and use "
                 "--language Portuguese\nScreen[3] Tela");
    }

    void aRegionThatAToolAddedFillsThePlainLanguage()
    {
        TextProject project(OvenTexts);
        QCOMPARE(importXliff(project, xliffFor("de-CH", screenUnit("<target>a</target>"))),
                 "Screen[1] a");
        QCOMPARE(
            importXliff(project, xliffFor("de-CH", screenUnit("<target>b</target>")), "German"),
            "Screen[1] b");
    }

    void latinNamesAreNoOtherScript()
    {
        TextProject project(OvenTexts + "Russian = 2\nString: Hot[Russian], \"Горячо\"");
        const QByteArray units =
            screenUnit("<target>Bluetooth вкл.</target>")
            + "<trans-unit id='Hot'><target>Ethernet</target></trans-unit>"
              "<trans-unit id='Door'><target>Пуск Modbus</target></trans-unit>";
        QCOMPARE(importXliff(project, xliffFor("ru", units)).count("[2]"), 3);
    }

    void textsUnderTheWrongLabelAreRefused()
    {
        TextProject project(OvenTexts
                            + "French = 2\nString: Hot[French], \"Chaud\"\n"
                              "String: Door[French], \"Porte\"\nString: Screen[French], \"Écran\"");
        QVERIFY(importXliff(project, xliffFor("de", screenUnit("<target>Экран</target>")))
                    .startsWith(
                        "the file says that its texts are German, but they are in another script"));
        const QByteArray french = screenUnit("<target>Écran</target>")
                                  + "<trans-unit id='Hot'><target>Chaud</target></trans-unit>"
                                    "<trans-unit id='Door'><target>Porte</target></trans-unit>";
        QVERIFY(importXliff(project, xliffFor("de", french)).contains("they are those of French"));
        QVERIFY(importXliff(project, xliffFor("fr-CA", french)).isEmpty());
    }
};

EDIP_SUITE(XliffTest);
#include "XliffTest.moc"
