#include "formats/pictures/svg/Svg.h"

#include "support/RandomSvg.h"
#include "support/Suite.h"
#include "support/Toolchain.h"

using namespace edip;
using namespace edip::test;

namespace {

QByteArray svgCase(const QString &name)
{
    return contentsOf(projectPath("tests/cases/files/svg/" + name + ".svg"));
}

QByteArray smallSvg(const QByteArray &body)
{
    return "<svg xmlns='http://www.w3.org/2000/svg' width='20' height='20'>" + body + "</svg>";
}

QByteArray squareWith(const QByteArray &attributes)
{
    return "<rect width='20' height='20' " + attributes + "/>";
}

/// The pixels of `image` whose colour lies outside those that `other` has in the same place and
/// next to it, but for fringes one pixel wide. So an edge may be softer, but not elsewhere.
int strayPixels(const QImage &image, const QImage &other)
{
    constexpr int Tolerance = 16;
    QSet<int> strays;
    for (int i = 0; i < 4 * image.width() * image.height(); ++i) {
        const QPoint place(i / 4 % image.width(), i / 4 / image.width());
        const auto levelIn = [shift = i % 4 * 8](const QImage &picture, QPoint at) {
            return int(qPremultiply(picture.pixel(at)) >> shift & 0xFF);
        };
        int least = 255;
        int most = 0;
        for (int near = 0; near < 9; ++near) {
            if (const QPoint at = place + QPoint(near % 3 - 1, near / 3 - 1); other.valid(at)) {
                least = std::min(least, levelIn(other, at));
                most = std::max(most, levelIn(other, at));
            }
        }
        const int level = levelIn(image, place);
        if (level < least - Tolerance || level > most + Tolerance)
            strays.insert(i / 4);
    }
    return int(std::ranges::count_if(std::as_const(strays), [&](int pixel) {
        return strays.contains(pixel + 1) && strays.contains(pixel + image.width());
    }));
}

} // namespace

class SvgTest : public QObject
{
    Q_OBJECT

private slots:
    /// Each pixel is "x,y=#AARRGGBB".
    void isDrawnAsItSays_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("pixels");
        const auto addCase = [](const char *name, const char *pixels) {
            QTest::newRow(name) << svgCase(name) << pixels;
        };
        addCase("colours", "10,10=#ffff0000 30,10=#ff00ff00 50,10=#ff0000ff");
        addCase("empty-text", "10,10=#ff0000ff");
        addCase("paint-order", "24,12=#ffffff00 24,6=#ff0000ff");
        addCase("percent", "58,58=#ff0000ff 30,30=#ffffff00");
        addCase("style-rules", "10,10=#ff00ff00 30,10=#ff0000ff");
        addCase("symbol", "24,6=#ff0000ff 41,24=#ff0000ff 6,6=#00000000");
        addCase("figma-clip", "24,16=#ffc81e1e 1,1=#00000000");
        addCase("figma-mask", "20,16=#ffc81e1e 28,16=#00000000 1,1=#00000000");
        addCase("gradient-href", "0,9=#ffc61e20 47,9=#ff203cc6");
        addCase("group-opacity", "9,9=#99c81e1e 24,9=#991e3cc8");
        addCase("var", "9,9=#ffc81e1e");

        const auto add = [](const char *name, const QByteArray &body, const char *colour) {
            QTest::newRow(name) << smallSvg(body) << QString("10,10=") + colour;
        };
        add("hsl", squareWith("fill='HSL(120deg 100% 25%)'"), "#ff008000");
        add("four digits", squareWith("fill='#F008'"), "#88ff0000");
        add("profile", squareWith("fill='#00f icc-color(p, 0, 0, 1)'"), "#ff0000ff");
        add("variables",
            "<style>:root{--a:var(--b,red)}</style><g style='--c:lime'>"
                + squareWith("style='fill:var(--none,var(--a))'") + "</g>",
            "#ffff0000");
        add("later rule", "<style>.a{fill:red}.b{fill:lime}</style>" + squareWith("class='b a'"),
            "#ff00ff00");
        add("stronger rule",
            "<style>#a{fill:red}rect.b{fill:lime}</style>" + squareWith("id='a' class='b'"),
            "#ffff0000");
        for (const char *dot :
             {"<line x1='10' y1='10' x2='10' y2='10'/>", "<path d='M10 10h0'/>",
              "<path d='M1 1h1m8 9z'/>", "<path d='M10,10L10.0,10.0'/>",
              "<path d='M10 10c0 0 0 0-0 .0'/>", "<path d='M1 10H19' stroke-dasharray='0 9'/>"})
            add(dot,
                "<g stroke='red' stroke-width='5' stroke-linecap='round'>" + QByteArray(dot)
                    + "</g>",
                "#ffff0000");
        add("flat arc", "<path d='M0 8A0 0 0 0 1 20 8V20z' fill='red'/>", "#ffff0000");
        add("no dot", "<path d='M0 0h20m0 10H0' stroke='red' stroke-width='4'/>", "#ffff0000");
        add("a symbol is cut off",
            "<symbol id='s'>" + squareWith("") + "</symbol><use href='#s' width='9'/>",
            "#00000000");
        add("Illustrator's switch",
            "<switch><foreignObject requiredExtensions='x'/>" + squareWith("fill='red'")
                + squareWith("") + "</switch>",
            "#ffff0000");
        add("Inkscape's extras",
            "<i:view xmlns:i='i'><i:grid/></i:view><metadata>x</metadata><flowRoot><flowRegion>"
            "<rect/></flowRegion><flowPara/></flowRoot><text display='none'>a</text>"
                + squareWith("style='fill:red;font-size:3px;-inkscape-stroke:none;marker:none'"),
            "#ffff0000");
        QImage wide(2, 1, QImage::Format_RGB32);
        wide.fill(Qt::red);
        QTest::newRow("a picture keeps its proportions")
            << smallSvg("<image width='20' height='20' href='data:image/png;base64,"
                        + encodePictureFile(wide, "png").toBase64() + "'/>")
            << "10,10=#ffff0000 10,2=#00000000";
    }

    void isDrawnAsItSays()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, pixels);
        const Result<PictureFrame> frame = drawSvg(file, OwnSize);
        QVERIFY2(frame, qPrintable(frame.message()));
        QCOMPARE(frame->warnings, {});
        for (const QString &each : pixels.split(' ')) {
            const QStringList parts = each.split(QRegularExpression("[,=]"));
            const QRgb seen = frame->image.pixel(parts[0].toInt(), parts[1].toInt());
            const QRgb wanted = QColor(parts[2]).rgba();
            for (const int shift : {0, 8, 16, 24}) {
                QVERIFY2(std::abs(int(seen >> shift & 0xFF) - int(wanted >> shift & 0xFF)) <= 2,
                         qPrintable(each + " is " + QString::number(seen, 16)));
            }
        }
    }

    void whatIsNotDrawnIsNamed_data()
    {
        QTest::addColumn<QByteArray>("body");
        const auto add = [](const char *name, const QByteArray &body) {
            QTest::newRow(name) << body;
        };
        add("filter", squareWith("style='filter:blur(2px)'"));
        add("pattern", "<pattern id='p'/>" + squareWith("fill='url(#p)'"));
        add("url(#lost)", squareWith("fill='url(#lost)'"));
        add("marker-end", squareWith("marker-end='url(#m)'"));
        add("mix-blend-mode", squareWith("style='mix-blend-mode:multiply'"));
        add("oklch(0.7 0.1 200)", squareWith("fill='oklch(0.7 0.1 200)'"));
        add("var(--a)", squareWith("style='--a:var(--a);fill:var(--a)'"));
        add("x: 2em", squareWith("x='2em'"));
        add("clip-path: circle(40%)", squareWith("style='clip-path:circle(40%)'"));
        add("transform: translateX(2px)", squareWith("style='transform:translateX(2px)'"));
        add("transform-origin: center",
            squareWith("transform='scale(2)' transform-origin='center'"));
        add("pathLength: 9",
            squareWith("pathLength='9' stroke='red' stroke-width='2' stroke-dasharray='1'"));
        add("stroke-dasharray: 3", squareWith("stroke='red' stroke-dasharray='3'"));
        add("stroke-linecap: round",
            "<polyline points='5,5 5,5' stroke='red' stroke-linecap='round'/>");
        add("rect:first-child", "<style>rect:first-child{fill:red}</style>");
        add("@media print", "<style>@media print{rect{fill:red}}</style>");
        add("animate", "<rect width='2' height='2'><animate attributeName='x'/></rect>");
        add("foreignObject", "<foreignObject/>");
        add("meshgradient", "<meshgradient/>");
    }

    void whatIsNotDrawnIsNamed()
    {
        QFETCH(QByteArray, body);
        const Result<PictureFrame> frame = drawSvg(smallSvg(body), OwnSize);
        QVERIFY2(frame, qPrintable(frame.message()));
        QCOMPARE(
            frame->warnings,
            {QString("'%1' is left out or only approximated; if it looks wrong, export it as PNG")
                 .arg(QTest::currentDataTag())});
    }

    void aSizeInMillimetresStaysAndIsExplained()
    {
        const QByteArray file = "<svg width='25.4mm' height='25.4mm' viewBox='0 0 9 9'/>";
        QCOMPARE(drawSvg(file, OwnSize)->image.size(), QSize(90, 90));
        QVERIFY(drawSvg(file, OwnSize)->warnings.value(0).contains("a browser shows 96x96"));
        QCOMPARE(drawSvg(file, {96, 0})->warnings, {});
        QCOMPARE(drawSvg("<svg width='1em' viewBox='0 0 2 4'/>", OwnSize)->image.size(),
                 QSize(16, 32));
    }

    void aClipToTheWholeFrameChangesNoPixel()
    {
        const QByteArray shapes = "<circle cx='9' cy='9' r='8' fill='#c81e1e' opacity='.7'/>";
        const QByteArray ground = "<circle cx='12' cy='12' r='7' fill='#1e3cc8'/>";
        QCOMPARE(drawSvg(smallSvg(ground + "<g clip-path='url(#c)'>" + shapes
                                  + "</g><clipPath id='c'>" + squareWith("") + "</clipPath>"),
                         {37, 37})
                     ->image,
                 drawSvg(smallSvg(ground + shapes), {37, 37})->image);
    }

    void seededDrawingsEqualThoseOfLibrsvg()
    {
        EDIP_NEEDS_PROGRAM("rsvg-convert");
        RandomSvg random(seeded(33));
        const DriverFolder folder;
        for (int round = 0; round < 150; ++round) {
            const QByteArray file = random.drawing();
            folder.put("a.svg", file);
            const QImage wanted = QImage::fromData(folder.run("rsvg-convert a.svg"))
                                      .convertToFormat(QImage::Format_ARGB32);
            const Result<PictureFrame> frame = drawSvg(file, OwnSize);
            QVERIFY2(frame && frame->warnings.isEmpty(), file.constData());
            QCOMPARE(frame->image.size(), wanted.size());
            const int strays =
                strayPixels(frame->image, wanted) + strayPixels(wanted, frame->image);

            // Qt leaves a notch where a closed line's last dash meets its first.
            QVERIFY2(strays <= 24, QByteArray::number(strays) + " pixels differ in " + file);
        }
    }
};

EDIP_SUITE(SvgTest);

#include "SvgTest.moc"
