#include "formats/pictures/G16.h"
#include "formats/pictures/PictureFile.h"
#include "instrument/InstrumentPainting.h"
#include "support/Studio.h"
#include "support/Suite.h"
#include "widgets/PictureView.h"

#include <QSpinBox>

using namespace edip;
using namespace edip::test;

class InstrumentTest : public QObject
{
    Q_OBJECT

private slots:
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

EDIP_SUITE(InstrumentTest);

#include "InstrumentTest.moc"
