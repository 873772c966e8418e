#include "support/Suite.h"
#include "support/Workbooks.h"
#include "texts/exchange/WorkbookReading.h"

using namespace edip;
using namespace edip::test;

namespace {

QByteArray inlineCell(const QByteArray &text)
{
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
}

const QByteArray HeaderRow =
    "<row r='3'>" + inlineCell("Name") + inlineCell("de") + inlineCell("Room") + "</row>";

/// Its faults, or else its entries, each after its line.
QString summaryOf(const QByteArray &workbook)
{
    const TextSheet sheet = readWorkbook(workbook);
    QStringList lines;
    for (const Diagnostic &fault : sheet.faults)
        lines.append(QString::number(fault.location.line) + ": " + fault.message);
    for (const SheetEntry &each : sheet.faults.empty() ? sheet.entries : std::vector<SheetEntry>())
        lines.append(QString("%1: %2[%3] %4")
                         .arg(QString::number(each.line), each.name, each.language, each.text));
    return lines.join('\n');
}

} // namespace

class WorkbookTest : public QObject
{
    Q_OBJECT

private slots:
    void aCellGivesItsTextOrSaysWhyNot_data()
    {
        QTest::addColumn<QByteArray>("cell");
        QTest::addColumn<QString>("summary");
        const auto add = [](const char *name, const QByteArray &cell, const QString &summary) {
            QTest::newRow(name) << cell << summary;
        };
        add("runs", "<c t='s'><v>0</v></c>", "4: Door[de] Tür zu");
        add("escapes", inlineCell("a_x000A_b_x005F_x0041_"), "4: Door[de] a\nb_x0041_");
        add("apostrophe", inlineCell("'=on"), "4: Door[de] '=on");
        add("whole number", "<c s='1'><v>230</v></c>", "4: Door[de] 230");
        add("formula's text", "<c t='str'><f>B2</f><v>Tor</v></c>", "4: Door[de] Tor");
        add("empty", "<c s='2'/><c><v>1.5</v></c>", "");
        add("no heading", "<c r='E4' t='s'><v>0</v></c>",
            "4: column 5 has no heading, but holds 'Tür zu'");
        const QString converted =
            "4: the spreadsheet has taken a text of 'Door' for a number, a date or "
            "a formula; format the cell as text, and type it again";
        add("date", "<c s='2'><v>45293</v></c>", converted);
        add("fraction", "<c><v>1.5</v></c>", converted);
        add("truth", "<c t='b'><v>1</v></c>", converted);
        add("error", "<c t='e'><f>-on</f><v>#NAME?</v></c>", converted);
        add("formula", "<c><f>1+1</f></c>", converted);
        add("lost string", "<c t='s'><v>1</v></c>",
            "4: the file is damaged; copy or export it again");
        add("far column", "<c r='ZZZ4'/>", "4: the table has more than 16384 columns");
    }

    void aCellGivesItsTextOrSaysWhyNot()
    {
        QFETCH(QByteArray, cell);
        QTEST(
            summaryOf(workbookAround(
                "<row>" + inlineCell("A title") + "</row>" + HeaderRow + "<row>"
                    + inlineCell("Door") + cell + "</row>",
                "<si><r><rPr><b/></rPr><t>Tür</t></r><r><t> zu</t></r><rPh><t>x</t></rPh></si>",
                "<numFmt numFmtId='164' formatCode='General'/><cellStyleXfs><xf "
                "numFmtId='14'/></cellStyleXfs>"
                "<cellXfs><xf/><xf numFmtId='164'><alignment/></xf><xf numFmtId='14'/></cellXfs>")),
            "summary");
    }

    void aBadFileIsRefusedWithItsCause_data()
    {
        QTest::addColumn<QByteArray>("file");
        const QByteArray good = workbookAround(HeaderRow);
        QByteArray flipped = good;
        flipped[good.indexOf("xl/one.xml") + 20] ^= 1;
        QTest::newRow("damaged") << good.chopped(30);
        QTest::newRow("is damaged") << flipped;
        QTest::newRow("not in the XLSX format") << QByteArray("Name,de\n");
        QTest::newRow("password") << QByteArray("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1");
        QTest::newRow("is skipped, since it has no column 'Name'")
            << workbookAround("<row/><row/>");
        QTest::newRow("expected a header row") << workbookAround("");
        QTest::newRow("xl/one.xml: this is not well-formed") << workbookAround("<row>");
        QTest::newRow("more than 64 MB when unpacked") << workbookAround(QByteArray(65 << 20, ' '));
        QTest::newRow("the texts take more than 32 MB") << workbookAround(
            HeaderRow + ("<row>" + inlineCell("a") + "<c t='s'><v>0</v></c></row>").repeated(600),
            "<si><t>" + QByteArray(60000, 'x') + "</t></si>");
    }

    void aBadFileIsRefusedWithItsCause()
    {
        QFETCH(QByteArray, file);
        QVERIFY2(summaryOf(file).contains(QTest::currentDataTag()),
                 qPrintable(summaryOf(file).left(200)));
    }
};

EDIP_SUITE(WorkbookTest);
#include "WorkbookTest.moc"
