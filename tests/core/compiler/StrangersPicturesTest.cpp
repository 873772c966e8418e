#include "canvas/objects/NewObjects.h"
#include "formats/pictures/PictureFile.h"
#include "support/Folder.h"
#include "support/Workshop.h"

using namespace edip;
using namespace edip::test;

namespace {

QString pictureCasePath(const QString &name)
{
    return projectPath("tests/cases/strangers/pictures/" + name);
}

CompileResult pictureCase(const QString &name)
{
    return compile(pictureCasePath(name + ".kmc"), DiskFileSystem());
}

/// The primaries that the pixel is made of: "rg" is yellow.
QString primariesAt(const Raster &screen, int x, int y)
{
    const QRgb colour = fromRgb565(screen.at(x, y));
    return QString(qRed(colour) > 150 ? "r" : "") + (qGreen(colour) > 150 ? "g" : "")
           + (qBlue(colour) > 150 ? "b" : "");
}

QStringList primariesIn(const Raster &area)
{
    QStringList all;
    for (int i = 0; i < area.width() * area.height(); ++i)
        all.append(primariesAt(area, i % area.width(), i / area.width()));
    all.removeDuplicates();
    all.sort();
    return all;
}

QByteArray svgOf(const QByteArray &body, const QByteArray &size = "width='20' height='10'")
{
    return "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' "
           + size + '>' + body + "</svg>";
}

const QByteArray RedBox = "<rect width='20' height='10' fill='red'/>";

QByteArray doublingUses(int levels)
{
    QByteArray body = "<defs><rect id='u0' width='9' height='9'/>";
    for (int i = 1; i <= levels; ++i) {
        body += QString("<g id='u%1'><use xlink:href='#u%2'/><use xlink:href='#u%2'/></g>")
                    .arg(i)
                    .arg(i - 1)
                    .toUtf8();
    }
    return body + "</defs><use xlink:href='#u" + QByteArray::number(levels) + "'/>";
}

const ImageSet &firstImages(const CompileResult &build)
{
    if (!build.upload)
        throw std::runtime_error(diagnosticsText(build).toStdString());
    return build.assets.begin()->second->images;
}

} // namespace

/// The sources in cases/strangers/pictures, each of which says what is right, and their like.
class StrangersPicturesTest : public QObject
{
    Q_OBJECT

private slots:
    void cutOff()
    {
        const QStringList problems = problemsOf(pictureCase("cut-off"));
        QCOMPARE(problems.size(), 4);
        QCOMPARE(problems.filter("the file ends early"), problems);
    }

    void bitFields()
    {
        const Raster screen = screenOf(pictureCase("bit-fields"));
        for (const int y : {0, 10}) {
            QCOMPARE(primariesIn(screen.copy({0, y, 4, 8})), {"r"});
            QCOMPARE(primariesIn(screen.copy({4, y, 4, 8})), {"g"});
            QCOMPARE(primariesIn(screen.copy({8, y, 4, 8})), {"b"});
        }
    }

    void turnedPhoto()
    {
        const CompileResult build = pictureCase("turned-photo");
        QCOMPARE(firstImages(build).size(), QSize(16, 32));
        QCOMPARE(primariesAt(screenOf(build), 8, 4), "r");
        QCOMPARE(primariesAt(screenOf(build), 8, 28), "b");
    }

    void lateColour()
    {
        const CompileResult build = pictureCase("late-colour");
        const QSize size = firstImages(build).size();
        // Frame 0 does not exist, so the case draws the first one twice.
        QCOMPARE(primariesIn(screenOf(build).copy({{40, 0}, size})), QStringList({"b", "r"}));
        QCOMPARE(primariesIn(screenOf(m_folder.build("eDIPTFT43-A\nAnimation: 1, <"
                                                     + pictureCasePath("late-colour.gif")
                                                     + ">\nPowerOnMacro:\n#TA\n#WI 0,0,1,3"))
                                 .copy({{0, 0}, size})),
                 QStringList({"g", "rg"}));
    }

    void aSeriesKeepsTheColoursOfItsLaterFiles()
    {
        QImage frame(2, 1, QImage::Format_Mono);
        frame.fill(1);
        frame.setColorTable({qRgb(255, 255, 255), qRgb(0, 0, 0)});
        m_folder.put("1.png", encodePictureFile(frame, "png"));
        frame.setColor(1, qRgb(255, 0, 0));
        m_folder.put("2.png", encodePictureFile(frame, "png"));
        for (const QString keyword : {"Animation", "Button"}) {
            const ImageSet images =
                firstImages(m_folder.build("eDIPTFT32-A\n" + keyword + ": 1, <1.png>, <2.png>"));
            QCOMPARE(images.colourOf(images.frames[1].pixels.at(0, 0)), 0xF800);
        }
    }

    void trail()
    {
        const QStringList problems = problemsOf(pictureCase("trail"));
        QCOMPARE(problems.size(), 1);
        QVERIFY(problems[0].startsWith("8: animation 1 leaves a trail")
                && problems[0].contains("#WT 3"));
    }

    void onlyWhatLeavesATrailIsWarnedAbout()
    {
        QImage frame(2, 1, QImage::Format_ARGB32);
        frame.fill(Qt::transparent);
        frame.setPixel(0, 0, qRgb(255, 0, 0));
        m_folder.put("1.png", encodePictureFile(frame, "png"));
        frame.setPixel(1, 0, qRgb(255, 0, 0));
        m_folder.put("2.png", encodePictureFile(frame, "png"));
        const auto warnings = [this](const QString &animation, const QString &commands) {
            return problemsOf(
                       m_folder.build("eDIPTFT70-A\n" + animation + "\nPowerOnMacro:\n" + commands))
                .size();
        };
        const QString growing = "Animation: 1, <1.png>, <2.png>";
        QCOMPARE(warnings(growing, "#WD 1,0,0,1,2,1"), 1);
        QCOMPARE(warnings(growing, "#WD 1,0,0,1,1,1"), 0);
        QCOMPARE(warnings(growing, "#WT 3\n#WD 1,0,0,1,2,1"), 0);
        QCOMPARE(warnings("Animation: 1, <2.png>, <1.png>", "#WD 1,0,0,1,1,1"), 1);
        QCOMPARE(warnings("Animation: 1, <1.png>, <1.png>", "#WD 1,0,0,1,2,1"), 0);
        QCOMPARE(warnings("Compress: 1\nAnimation: 1, <2.png>, <2.png>", "#WD 1,0,0,1,2,1"), 0);
    }

    void theCanvasLeavesNoTrail()
    {
        Workshop shop("eDIPTFT43-A\nAnimation: 1, <" + pictureCasePath("moving-dot.gif")
                      + ">\nPowerOnMacro:\n#TA\n#DF 2\n");
        const QString text = shop.apply(place(*shop.scene, NewObject::Animation, {9, 9}, {29, 29}));
        QVERIFY2(text.contains("#WT 3") && text.contains("#FW 1,2"), qPrintable(text));
        QCOMPARE(problemsOf(*shop.build), {});
    }

    void vectorIcon()
    {
        const CompileResult build = pictureCase("vector-icon");
        QCOMPARE(firstImages(build).size(), QSize(24, 24));
        const Raster screen = screenOf(build);
        for (int i = 0; i < 24 * 24; ++i) {
            const double distance = std::hypot(i % 24 - 11.5, int(i / 24) - 11.5);
            if (std::abs(distance - 10) > 0.5)
                QCOMPARE(primariesAt(screen, i % 24, i / 24), distance < 10 ? "g" : "");
        }
    }

    void anSvgTakesTheSizeThatIsGiven()
    {
        m_folder.put("a.svg", svgOf(RedBox));
        const auto imagesOf = [this](const QString &lines) {
            return firstImages(m_folder.build("eDIPTFT32-A\n" + lines + ": 1, <a.svg>"));
        };
        QCOMPARE(imagesOf("SvgSize: 60\nPicture").size(), QSize(60, 30));
        QCOMPARE(imagesOf("SvgSize: 0,60\nButton").size(), QSize(120, 60));
        QCOMPARE(imagesOf("SvgSize: 60\nSvgSize: 0\nPicture").size(), QSize(20, 10));
        QCOMPARE(imagesOf("SvgSize: 60\nBorder").size(), QSize(24, 24));
        const ImageSet square = imagesOf("SvgSize: 40,40\nPicture");
        QCOMPARE(square.frames[0].pixels.at(0, 9), square.transparent);
        QCOMPARE(square.frames[0].pixels.at(0, 10), 0xF800);

        m_folder.put("a.svg", svgOf("<circle cx='1' cy='1' r='1'/>", "viewBox='0 0 2 2'"));
        const CompileResult monochrome =
            m_folder.build("eDIP240-7\nSvgSize: 4\nPicture: 1, <a.svg>");
        QCOMPARE(artOf(firstImages(monochrome).frames[0].pixels).join(' '), ".##. #### #### .##.");
        QCOMPARE(problemsOf(monochrome), {});
    }

    void anSvgSaysWhatIsWrongWithIt_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("cause");
        QImage dot(1, 1, QImage::Format_RGB32);
        dot.fill(Qt::red);
        m_folder.put("dot.png", encodePictureFile(dot, "png"));
        const auto image = [](const QByteArray &address) {
            return svgOf("<image width='9' height='9' xlink:href='" + address + "'/>");
        };
        QTest::newRow("picture") << image(m_folder.path("dot.png").toUtf8()) << "no other file";
        QTest::newRow("use") << svgOf("<use href='b.svg#a'/>") << "'b.svg#a'";
        QTest::newRow("style sheet")
            << "<?xml-stylesheet type='text/css' href='a.css'?>" + svgOf(RedBox) << "no other file";
        QTest::newRow("entity") << "<!DOCTYPE svg [<!ENTITY a SYSTEM 'a.txt'>]>" + svgOf("&a;")
                                << "'a.txt'";
        QTest::newRow("svg within")
            << image("data:image/png;base64," + svgOf(RedBox).toBase64()) << "no whole PNG";
        QTest::newRow("text") << svgOf("<text>Hi</text>") << "convert it to paths";
        QTest::newRow("cut") << svgOf(RedBox).chopped(9) << "ends early";
        QTest::newRow("no xml") << svgOf("\n<rect></g>") << "line 2: ";
        QTest::newRow("html") << QByteArray("<html></html>") << "not in the SVG format";
        QTest::newRow("lost shape") << svgOf("<use xlink:href='#none'/>") << "#none";
        QTest::newRow("empty") << svgOf("", "") << "has no size";
        QTest::newRow("huge") << svgOf(RedBox, "width='90000' height='90000'") << "90000x90000";
        QTest::newRow("doubling") << svgOf(doublingUses(40)) << "too intricate";
        QTest::newRow("circle") << svgOf("<g id='a'><use xlink:href='#a'/></g>") << "too intricate";
        QTest::newRow("deep") << svgOf(QByteArray("<g>").repeated(9999)) << "too intricate";
        QTest::newRow("paint") << svgOf("<rect fill='url(b.svg#a)'/>") << "'b.svg#a'";
        QTest::newRow("import") << svgOf("<style>@import 'a.css';</style>") << "a.css";
        QTest::newRow("rules") << svgOf("<style>" + QByteArray("*{}").repeated(5000) + "</style>"
                                        + RedBox.repeated(5000))
                               << "too many style rules";
        const QByteArray zigzag =
            "<path stroke='red' d='M0 0" + QByteArray("L400 200L0 0").repeated(99);
        QTest::newRow("dashes") << svgOf(zigzag + "' stroke-dasharray='0.03'/>",
                                         "width='400' height='200'")
                                << "too long to draw";
        QTest::newRow("scribble") << svgOf(
            zigzag + QByteArray("L400 200L0 0").repeated(9999) + "'/>", "width='400' height='200'")
                                  << "too long to draw";
        QByteArray vast = encodePictureFile(dot, "jpg");
        vast.replace(vast.indexOf("\xFF\xC0") + 5, 4, hex("7000 7000"));
        QTest::newRow("vast picture")
            << image("data:image/jpeg;base64," + vast.toBase64()) << "more than 128 MB";
        QTest::newRow("layers") << svgOf(QByteArray("<g opacity='.5'/>").repeated(9999),
                                         "width='800' height='480'")
                                << "too long to draw";
        QTest::newRow("circle of masks")
            << svgOf("<mask id='m'><g mask='url(#m)'/></mask><g mask='url(#m)'/>")
            << "too intricate";
        QTest::newRow("broken path") << svgOf("<path d='M0 0L9'/>") << "path";
        QTest::newRow("filter")
            << svgOf("<g filter='url(#f)'/>")
            << "'filter' is left out or only approximated; if it looks wrong, export it as PNG";
    }

    void anSvgSaysWhatIsWrongWithIt()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, cause);
        for (const QString name : {"a.svg", "named-wrongly.png"}) {
            m_folder.put(name, file);
            const QString problems =
                problemsOf(m_folder.build("eDIPTFT32-A\nPicture: 1, <" + name + '>')).join('\n');
            QVERIFY2(problems.contains(cause), qPrintable(problems));
        }
    }

    /// Red at a quarter over blue is 64, 0, 191, which RGB565 has as 8, 0, 23.
    void softEdgesAreBlended()
    {
        QImage image(3, 1, QImage::Format_ARGB32);
        for (int x = 0; x < 3; ++x)
            image.setPixel(x, 0, qRgba(255, 0, 0, std::array{255, 64, 0}[x]));
        m_folder.put("a.png", encodePictureFile(image, "png"));
        const auto pixelsOf = [this](const QString &options) {
            const ImageSet images = firstImages(
                m_folder.build("eDIPTFT32-A\nDithering: 0\n" + options + "\nPicture: 1, <a.png>"));
            QList<int> pixels;
            for (const Pixel pixel : images.frames[0].pixels.pixels())
                pixels.append(pixel == images.transparent ? -1 : pixel);
            return pixels;
        };
        QCOMPARE(pixelsOf("BlendColor: $0000FF"), QList({0xF800, 8 << 11 | 23, -1}));
        QCOMPARE(pixelsOf("BlendColor: 0"), QList({0xF800, 8 << 11, -1}));
        QCOMPARE(pixelsOf("BlendColor: $0000FF\nBlendColor:"), QList({0xF800, -1, -1}));
    }

private:
    Folder m_folder;
};

EDIP_SUITE(StrangersPicturesTest);

#include "StrangersPicturesTest.moc"
