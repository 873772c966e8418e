#include "instrument/InstrumentPainting.h"
#include "preview/map/MapView.h"
#include "preview/simulator/PinPanel.h"
#include "preview/simulator/Simulator.h"
#include "support/Studio.h"
#include "support/Suite.h"
#include "widgets/ToolWidgets.h"

#include <QComboBox>
#include <QDockWidget>
#include <QScopeGuard>
#include <QSignalSpy>
#include <QSlider>

using namespace edip;
using namespace edip::test;

class AppearanceTest : public QObject
{
    Q_OBJECT

private slots:
    void aTurnedDisplayReadsUpright_data()
    {
        QTest::addColumn<int>("turns");
        for (const int turns : {1, 2, 3})
            QTest::addRow("%d", turns) << turns;
    }

    void aTurnedDisplayReadsUpright()
    {
        QFETCH(int, turns);
        Studio studio("eDIPTFT43-A\nPowerOnMacro:\n#TA\n#DO " + QByteArray::number(turns)
                      + "\n#AH 10,20,60,40\n#GP 100,50\n#GP 0,0\n");
        auto &view = studio.find<ScreenView>();
        QCOMPARE(view.pixels().size(), turns == 2 ? QSize(480, 272) : QSize(272, 480));
        view.setZoom(1);
        studio.settle();
        studio.tap(20, 30);
        QVERIFY2(studio.text("displayLog").contains("01 14 00 1E 00"),
                 qPrintable(studio.text("displayLog")));
        QTest::mouseClick(&view, Qt::LeftButton, Qt::ControlModifier, view.widgetPoint({100, 50}));
        QCOMPARE(studio.editor().cursorLine(), 6);
    }

    void theMapFollowsThePaletteButItsPictureDoesNot()
    {
        const CompileResult build = compileText("eDIP240-7\nPowerOnMacro:\n#DL");
        MapView view;
        view.showMap(mapScreens(build, 0, {}, std::atomic_bool()));
        const auto paper = [&view] { return view.scene()->backgroundBrush().color().lightness(); };
        const QImage picture = view.picture();
        QVERIFY(paper() > 200);
        view.setPalette(QPalette(QColor(40, 40, 40), QColor(30, 30, 30)));
        QVERIFY(paper() < 60);
        QCOMPARE(view.picture(), picture);
    }

    void aDocksButtonsFollowThePalette()
    {
        Studio studio("eDIP240-7\nPowerOnMacro:\n#TA\n#GP 100,50");
        const auto restore =
            qScopeGuard([usual = QApplication::palette()] { QApplication::setPalette(usual); });
        const auto buttons = studio.find<QDockWidget>("display").findChildren<QAbstractButton *>(
            Qt::FindDirectChildrenOnly);
        QCOMPARE(buttons.size(), 2);
        for (const QColor ink : {Qt::red, Qt::green}) {
            QPalette palette;
            palette.setColor(QPalette::ButtonText, ink);
            QApplication::setPalette(palette);
            for (const QAbstractButton *button : buttons) {
                const QImage icon = button->icon().pixmap(64).toImage();
                int inked = 0;
                for (int i = 0; i < icon.width() * icon.height(); ++i)
                    inked += int(icon.pixelColor(i % icon.width(), i / icon.width()) == ink);
                QVERIFY(inked > 50);
            }
        }
    }

    void thePageChooserChangesOnlyWithThePages()
    {
        QComboBox box;
        showPages(box, {0, 2});
        box.setCurrentIndex(1);
        const QSignalSpy removals(box.model(), &QAbstractItemModel::rowsRemoved);
        showPages(box, {0, 2});
        QCOMPARE(removals.size(), 0);
        box.setItemText(0, "English");
        showPages(box, {0, 2});
        QCOMPARE(box.itemText(0), "Page 0");
        showPages(box, {0, 1, 2});
        QCOMPARE(box.currentText(), "Page 2");
    }

    void slidersStayLongInANarrowPanel()
    {
        Simulator simulator;
        PinPanel panel(simulator);
        simulator.load({&modelFor(ModelId::Tft43)});
        panel.show();
        auto &slider = *panel.findChild<QSlider *>("analog1");
        for (const int width : {700, 500, 440, 380, 700}) {
            panel.resize(width, 120);
            slider.setValue(0);
            QCoreApplication::processEvents();
            const int length = slider.width();
            QVERIFY2(length >= 140, qPrintable(QString::number(width)));
            slider.setValue(4880);
            QCoreApplication::processEvents();
            QCOMPARE(slider.width(), length);
        }
    }

    void theFlashGaugeSaysWhatFits()
    {
        FillGauge gauge;
        gauge.setValue(1);
        gauge.setCaptions({"43289 von 4227072 Bytes belegt", "42,3 kB"});
        for (const auto &[width, text] :
             {std::pair{600, "43289 von 4227072 Bytes belegt"}, {90, "42,3 kB"}, {36, "1%"}}) {
            gauge.resize(width, 20);
            QCOMPARE(gauge.text(), text);
        }
    }

    void aDialsLabelsAreWhole_data()
    {
        QTest::addColumn<InstrumentDesign>("design");
        QTest::newRow("usual") << InstrumentDesign{.caption = "bar"};
        QTest::newRow("long numbers") << InstrumentDesign{.firstValue = -99999, .lastValue = 99999};
        QTest::newRow("narrow") << InstrumentDesign{
            .startAngle = 0, .endAngle = 90, .firstValue = 10000, .lastValue = 20000};
        QTest::newRow("half") << InstrumentDesign{.height = 90,
                                                  .startAngle = -90,
                                                  .endAngle = 90,
                                                  .divisions = 2,
                                                  .labels = "Niedrigstand|Mitte|Höchststand"};
        QTest::newRow("caption") << InstrumentDesign{
            .width = 80, .height = 80, .caption = "Kesseltemperatur im Vorlauf in °C"};
        QTest::newRow("large") << InstrumentDesign{.textHeight = 60};
    }

    /// No text touches the picture's edge, or covers a mark of the scale.
    void aDialsLabelsAreWhole()
    {
        QFETCH(InstrumentDesign, design);
        design.backColour = design.faceColour = design.needleColour = qRgb(0, 0, 0);
        design.textColour = qRgb(0, 255, 0);
        design.scaleColour = qRgb(255, 0, 0);
        const QImage dial = paintInstrument(design, 0);
        int inked = 0;
        for (int y = 0; y < dial.height(); ++y) {
            for (int x = 0; x < dial.width(); ++x) {
                if (qGreen(dial.pixel(x, y)) < 64)
                    continue;
                ++inked;
                QVERIFY(dial.rect().adjusted(1, 1, -1, -1).contains(x, y));
                QVERIFY(qRed(dial.pixel(x, y)) < 64 || !design.caption.isEmpty());
            }
        }
        QVERIFY(inked > 50);
    }

    void undoAndRedoDoNotScrollToTheRight()
    {
        Studio studio("eDIP240-7\nPowerOnMacro:\n#TA\n#GP 100,50\n;" + QByteArray(400, 'x'));
        SourceEditor &editor = studio.editor();
        const auto offset = [&editor] {
            return editor.SendScintilla(QsciScintillaBase::SCI_GETXOFFSET);
        };
        editor.apply({}, {TextEdit::replace({}, 5, {1, 401}, {})});
        studio.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor.lineText(5).size(), 401);
        QCOMPARE(offset(), 0);

        editor.apply({}, {TextEdit::replace({}, 5, {401, 401}, "y")});
        studio.trigger("undo");
        studio.trigger("redo");
        QCOMPARE(editor.lineText(5).size(), 402);
        QCOMPARE(offset(), 0);

        studio.placeAfter("100,50");
        QTest::keyClicks(&editor, ";" + QString(300, 'z'));
        QVERIFY(offset() > 0);
        studio.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(offset(), 0);
    }
};

EDIP_SUITE(AppearanceTest);

#include "AppearanceTest.moc"
