#include "formats/pictures/G16.h"
#include "formats/pictures/PictureFile.h"
#include "instrument/InstrumentPainting.h"
#include "support/Programs.h"
#include "support/Studio.h"
#include "support/Suite.h"
#include "widgets/PictureView.h"

#include <QSpinBox>

using namespace edip;
using namespace edip::test;

class ExportTest : public QObject
{
    Q_OBJECT

private slots:
    void theHeaderCompilesWhateverTheNamesHold()
    {
        Studio studio;
        studio.open("eDIP240-7 '*/ \"?\?/\\'\nint = -2147483647-1\nGröße = 7\nGroesse = "
                    "8\nscreen_width = 1\n"
                    "!Name! = \"a\",0,\"1\"\nHome = 3\nGo = 9\nMacro: Home\n#AT 0,0,9,9,Go,0,\"\"\n"
                    "#AT 20,0,99,19,4,5,\"C*/ On\"\n#AM 0,30,99,49,0,0,20,\"UCMenu|Cut|Cut\"\n");
        studio.settle();
        studio.chooseFileNext(studio.path("1 my.h"));
        studio.trigger("exportHeader");
        QCOMPARE(studio.activity(), "Wrote 1 my.h");
        const QByteArray fromWindow = contentsOf(studio.path("1 my.h"));
        QCOMPARE(runEdip({"export", "p.kmc", "--header", "1 my.h"}, studio.folder.path()).exitCode,
                 0);
        QCOMPARE(contentsOf(studio.path("1 my.h")), fromWindow);
        QCOMPARE(runEdip({"export", "p.kmc", "--header", "p.kmc"}, studio.folder.path()).exitCode,
                 1);

        putFile(studio.path("host.c"), R"(#include "1 my.h"
#include "1 my.h"
typedef char check[EDIP_SCREEN_WIDTH == 240 && EDIP_SCREEN_WIDTH_2 == 1 && EDIP_INT < 0 && EDIP_GROESSE == 7
    && EDIP_GROESSE_2 == 8 && EDIP_MACRO_HOME == 3 && EDIP_KEY_GO == 9 && EDIP_KEY_ON == 4 && EDIP_KEY_ON_UP == 5
    && EDIP_MENU_ITEM_CUT_2 == 21 && sizeof EDIP_NAME == 4 && sizeof EDIP_TITLE == 9 ? 1 : -1];
)");
        for (const QStringList &language :
             {QStringList{"-xc", "-std=c99"}, QStringList{"-xc++", "-std=c++11"}}) {
            QCOMPARE(QProcess::execute(EDIP_COMPILER,
                                       language
                                           + QStringList{"-Wall", "-Wextra", "-pedantic", "-Werror",
                                                         "-fsyntax-only", studio.path("host.c")}),
                     0);
        }
    }

    void anInstrumentIsDesignedUsedAndChangedAgain()
    {
        Studio studio("eDIPTFT43-A\nPowerOnMacro:\n#TA\n#GP 100,50\n#IP 1, 200,50, 1,0, 0,100\n#A+ "
                      "1\n#IA 1,60\n");
        QImage preview;
        const auto designing = [&](int width, const QString &expectedCaption) {
            studio.inNextDialog([&, width, expectedCaption](QDialog &dialog) {
                QCOMPARE(dialog.findChild<QLineEdit *>("caption")->text(), expectedCaption);
                dialog.findChild<QLineEdit *>("caption")->setText("<b>bar");
                dialog.findChild<QSpinBox *>("width")->setValue(width);
                preview = dialog.findChild<PictureView *>()->picture();
                if (expectedCaption.isEmpty())
                    studio.chooseFileNext(studio.path("dial.i16"));
            });
        };
        const auto showsPreview = [&] {
            const Raster shown =
                studio.find<ScreenView>().pixels().copy({{200, 50}, preview.size()});
            return screenToImage(shown, PixelFormat::Rgb565).convertToFormat(QImage::Format_RGB16)
                   == preview;
        };
        designing(160, {});
        studio.trigger("newInstrument");
        QVERIFY(studio.editor().text().contains("Instrument: 1, <dial.i16>"));
        QTRY_VERIFY(showsPreview());

        studio.placeAfter("<dial");
        designing(200, "<b>bar");
        studio.trigger("openInstrument");
        QCOMPARE(preview.width(), 200);
        QTRY_VERIFY(showsPreview());
        QCOMPARE(studio.editor().text().count("Instrument:"), 1);

        // To the right of the pivot is 225 of the 270 degrees.
        studio.tap(360, 130);
        QVERIFY2(studio.text("displayLog").endsWith("01 53"),
                 qPrintable(studio.text("displayLog")));
    }

    void aDesignKeepsItsPictureAndRefusesWhatIsNotOne()
    {
        InstrumentDesign design{.positions = 3, .background = QImage(4, 4, QImage::Format_RGB32)};
        design.background.fill(Qt::magenta);
        QByteArray file = *makeInstrumentFile(design);
        QVERIFY(*decodeDesign(file) == design);
        const ImageSet images = *decodeInstrument(*instrumentBody(file));
        QVERIFY(images.frames[0].pixels.at(0, 0) != images.transparent);
        QVERIFY(decodeDesign(instrumentFile(*instrumentBody(file)))
                    .message()
                    .contains("another program"));
        QVERIFY(decodeDesign(QByteArray(file).replace("\"version\":1", "\"version\":2"))
                    .message()
                    .contains("newer"));
        QVERIFY(decodeDesign(file.replace("\"positions\":3", "\"positions\":1"))
                    .message()
                    .contains("'positions'"));
        QVERIFY(!makeInstrumentFile({.startAngle = 10, .endAngle = 10}));
    }
};

EDIP_SUITE(ExportTest);
#include "ExportTest.moc"
