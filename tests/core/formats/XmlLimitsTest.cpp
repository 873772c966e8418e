#include "formats/TextFile.h"
#include "formats/pictures/svg/Svg.h"
#include "support/SmallStack.h"
#include "support/Suite.h"
#include "texts/exchange/XliffReading.h"

using namespace edip;
using namespace edip::test;

namespace {

// In both, the declarations are in line 1 and the contents in line 2.

QByteArray svgAround(const QByteArray &declarations, const QByteArray &contents)
{
    return "<!DOCTYPE svg [" + declarations
           + "]><svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' "
             "width='4' height='4'>\n"
           + contents + "</svg>";
}

QByteArray xliffAround(const QByteArray &declarations, const QByteArray &contents)
{
    return "<!DOCTYPE xliff [" + declarations
           + "]><xliff><file source-language='en' target-language='de'><trans-unit "
             "id='a'><target>\n"
           + contents + "</target></trans-unit></file></xliff>";
}

/// `e9` stands for a thousand million times nothing.
QByteArray emptyEntities(const QByteArray &ampersand)
{
    QByteArray declarations = "<!ENTITY e0 ''>";
    for (int level = 1; level <= 9; ++level) {
        declarations += "<!ENTITY e" + QByteArray::number(level) + " '"
                        + (ampersand + 'e' + QByteArray::number(level - 1) + ';').repeated(10)
                        + "'>";
    }
    return declarations;
}

const QByteArray RedSquare = "<rect id='u0' width='4' height='4' fill='red'/>";

QByteArray chainOfUses(int length)
{
    QByteArray chain = "<defs>" + RedSquare;
    for (int link = 1; link <= length; ++link) {
        chain += (link == length ? "</defs><use id='u" : "<use id='u") + QByteArray::number(link)
                 + "' xlink:href='#u" + QByteArray::number(link - 1) + "'/>";
    }
    return chain;
}

Result<QImage> drawnOnSmallStack(const QByteArray &svg)
{
    Result<PictureFrame> frame = Failure();
    onSmallStack([&] { frame = drawSvg(svg, OwnSize); });
    return frame ? Result(frame->image) : frame.failure();
}

} // namespace

class XmlLimitsTest : public QObject
{
    Q_OBJECT

private slots:
    void excessIsRefused_data()
    {
        QTest::addColumn<QByteArray>("declarations");
        QTest::addColumn<QByteArray>("contents");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("message");
        const auto add = [](const char *name, const QByteArray &declarations,
                            const QByteArray &contents, int line, const QString &message) {
            QTest::newRow(name) << declarations << contents << line << message;
        };
        const QByteArray large = "<!ENTITY a '" + QByteArray(4000, 'x') + "'>";
        const QByteArray many = QByteArray("&a;").repeated(500000);
        const QString swelling = "add more than 8000000 characters";
        add("text", large, "<g>" + many + "</g>", 2, swelling);
        add("attribute", large, "<g id='" + many + "'/>", 2, swelling);
        add("default", large + "<!ATTLIST g id CDATA '" + many + "'>", "", 1, swelling);
        add("many defaults", large + "<!ATTLIST g id CDATA '&a;'>",
            QByteArray("<g/>").repeated(3000), 2, swelling);
        add("empty", emptyEntities("&"), "<g>&e9;</g>", 2, swelling);
        add("spelt by numbers", emptyEntities("&#x26;"), "<g>&e9;</g>", 2, swelling);
        add("behind a comment", "<!-- ' -->" + emptyEntities("&"), "<g>&e9;</g>", 2, swelling);
        add("circle", "<!ENTITY a '&b;&b;'><!ENTITY b '&a;&a;'>", "<g>&a;</g>", 2, swelling);
        add("parameter", "<!ENTITY % a '<!-- -->'>%a;", "", 1, "parameter entities");
        add("depth", "", QByteArray("<g>").repeated(100000) + QByteArray("</g>").repeated(100000),
            2, " deep");
        QByteArray attributes;
        for (int i = 0; i < 257; ++i)
            attributes += " a" + QByteArray::number(i) + "=''";
        add("attributes", "", "<g" + attributes + "/>", 2, "more than 256 attributes");
    }

    void excessIsRefused()
    {
        QFETCH(QByteArray, declarations);
        QFETCH(QByteArray, contents);
        QFETCH(int, line);
        QFETCH(QString, message);
        const QString complaint = drawnOnSmallStack(svgAround(declarations, contents)).message();
        QVERIFY2(complaint.startsWith(QString("line %1: ").arg(line))
                     && complaint.contains(message),
                 qPrintable(complaint));

        const QByteArray xliff = xliffAround(declarations, contents);
        for (const QByteArray &bytes :
             {xliff, *encodeText({xliff, Encoding::Utf16BigEndian, true})}) {
            const Diagnostic fault = readXliff(bytes).faults.at(0);
            QCOMPARE(fault.location.line, line);
            QVERIFY2(fault.message.contains(message), qPrintable(fault.message));
        }
    }

    void smallEntitiesWorkAsIllustratorWritesThem()
    {
        const Result<QImage> image = drawnOnSmallStack(
            "<?xml version='1.0' encoding='utf-8'?>\n"
            "<!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' "
            "'http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd' [\n"
            "<!ENTITY w3 'http://www.w3.org'>\n"
            "<!ENTITY ns_svg '&w3;/2000/svg'>\n"
            "<!ENTITY st0 'fill:#FF0000;'>\n"
            "<!ENTITY % unused 'IGNORE'>\n"
            "<!ATTLIST svg xmlns:xlink CDATA #FIXED 'http://www.w3.org/1999/xlink'>\n"
            "]>\n"
            "<svg xmlns='&ns_svg;' width='4' height='4'><rect style='&st0;' width='4' "
            "height='4'/></svg>\n");
        QVERIFY2(image, qPrintable(image.message()));
        QCOMPARE(image->pixel(1, 1), qRgb(255, 0, 0));
    }

    void deepestXliffKeepsItsText()
    {
        TextSheet sheet;
        onSmallStack([&sheet] {
            sheet = readXliff(xliffAround(
                "<!ENTITY a 'A'>", QByteArray("<g>").repeated(996) + "&a;&lt;"
                                       + QByteArray("</g>").repeated(996) + "<![CDATA[&a;]]>"));
        });
        QCOMPARE(sheet.entries.at(0).text, "A<&a;");
    }

    void deepestSvgIsDrawn()
    {
        for (const QByteArray &contents :
             {QByteArray("<g>").repeated(98) + RedSquare + QByteArray("</g>").repeated(98),
              chainOfUses(98)}) {
            const Result<QImage> image = drawnOnSmallStack(svgAround("", contents));
            QVERIFY2(image, qPrintable(image.message()));
            QCOMPARE(image->pixel(1, 1), qRgb(255, 0, 0));
        }
    }

    void longChainOfUsesIsRefused()
    {
        const QString complaint = drawnOnSmallStack(svgAround("", chainOfUses(20000))).message();
        QVERIFY2(complaint.contains("nested 100 deep"), qPrintable(complaint));
    }
};

EDIP_SUITE(XmlLimitsTest);
#include "XmlLimitsTest.moc"
