#include "formats/pictures/PictureFile.h"
#include "preview/canvas/ObjectTree.h"
#include "support/Designer.h"
#include "support/Programs.h"
#include "support/Suite.h"

#include <QPushButton>
#include <QSpinBox>
#include <QToolButton>

using namespace edip;
using namespace edip::test;

namespace {

const QByteArray CanvasSource =
    "eDIP240-7\nx = 100\nPowerOnMacro:\n#TA\n#MN 1\nMacro: 1\n#DL\n"
    "#AT x,50, x+40,70, 5,0, \"Go\" ; mine\n#RS 10,10, 29,29\n#RS 10,90, 19,99\n"
    "Macro: 2\n#DL\n#GP 5,5\n";

} // namespace

/// Drives the canvas in the real window.
class CanvasTest : public QObject
{
    Q_OBJECT

private slots:
    void aDragShowsRealPixelsAndIsOneUndoStep()
    {
        Designer designer(CanvasSource);
        designer.hold({120, 60}, {127, 62});
        QCOMPARE(designer.canvas().pixels().at(147, 60), 1);
        QCOMPARE(designer.canvas().pixels().at(100, 60), 0);
        QCOMPARE(designer.editor().text(), CanvasSource);
        designer.release();
        QCOMPARE(designer.line(8), "#AT x+7,52, x+47,72, 5,0, \"Go\" ; mine");
        designer.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(designer.editor().text(), CanvasSource);

        designer.hold({120, 60}, {150, 90});
        QTest::keyClick(&designer.canvas(), Qt::Key_Escape);
        designer.release();
        QCOMPARE(designer.editor().text(), CanvasSource);
        QCOMPARE(designer.canvas().pixels().at(100, 60), 1);
    }

    void selectionAndCursorFollowEachOther()
    {
        Designer designer(CanvasSource);
        designer.click({15, 15});
        QCOMPARE(designer.editor().cursorLine(), 9);
        designer.placeAfter("#GP");
        QTRY_COMPARE(designer.find<QComboBox>("canvasScreen").currentText(), "Screen 2");
        QCOMPARE(designer.find<ObjectTree>().selectedItems().value(0)->text(0), "Line");
        designer.set("canvasScreen", "Screen 1");
        QCOMPARE(designer.editor().cursorLine(), 6);
        designer.find<ObjectTree>().setCurrentItem(designer.find<ObjectTree>().topLevelItem(0));
        QCOMPARE(designer.editor().cursorLine(), 10);
    }

    void aClickDuringABuildReachesItsLine()
    {
        Designer designer(CanvasSource);
        const auto clickWhileBuilding = [&designer](QPoint pixel) {
            designer.editor().insertAt("\n", 1, 0);
            QVERIFY(!designer.find<Project>().isCurrent());
            QTest::mouseClick(designer.canvas().viewport(), Qt::LeftButton, {},
                              designer.canvas().widgetPoint(pixel));
        };
        clickWhileBuilding({15, 15});
        designer.settle();
        QCOMPARE(designer.line(designer.editor().cursorLine()), "#RS 10,10, 29,29");

        // Whoever has gone on in the source is left there.
        clickWhileBuilding({15, 95});
        designer.editor().setCursorPosition(0, 0);
        designer.settle();
        QCOMPARE(designer.editor().cursorLine(), 1);
    }

    void resizesSnapsAndNudges()
    {
        Designer designer(CanvasSource);
        designer.click({20, 20});
        designer.drag({29, 29}, {39, 34});
        QCOMPARE(designer.line(9), "#RS 10,10, 39,34");
        designer.drag({20, 20}, {56, 59}, {});
        QCOMPARE(designer.line(9), "#RS 46,50, 75,74"); // Its top has met the key's.
        designer.set("canvasGrid", "Grid of 10");
        designer.drag({60, 60}, {82, 23}, {});
        QCOMPARE(designer.line(9), "#RS 70,10, 99,34");

        // Faster than the builds come.
        for (int i = 0; i < 3; ++i)
            QTest::keyClick(&designer.canvas(), Qt::Key_Right);
        designer.key(Qt::Key_Down, Qt::ShiftModifier);
        QTRY_COMPARE(designer.line(9), "#RS 73,20, 102,44");
    }

    void severalObjectsAreArrangedCopiedAndDeleted()
    {
        Designer designer(CanvasSource);
        designer.drag({2, 2}, {50, 120});
        designer.trigger("alignRight");
        designer.settle();
        QCOMPARE(designer.line(10), "#RS 20,90, 29,99");
        designer.click({15, 15}, Qt::ShiftModifier);
        designer.click({120, 60}, Qt::ShiftModifier);
        designer.key(Qt::Key_X, Qt::ControlModifier);
        QCOMPARE(designer.line(8) + designer.line(9), "#RS 10,10, 29,29Macro: 2");
        designer.set("canvasScreen", "Screen 2");
        designer.find<QComboBox>("canvasScreen").setFocus();
        designer.trigger("paste"); // The window's, which follows the focus.
        designer.settle();
        QVERIFY(designer.editor().text().endsWith(
            "#GP 5,5\n#AT x,50, x+40,70, 5,0, \"Go\" ; mine\n#RS 20,90, 29,99\n"));
        designer.key(Qt::Key_Delete);
        designer.editor().setFocus();
        designer.trigger("selectAll");
        QCOMPARE(designer.editor().selectedText(), designer.editor().text());
        QVERIFY(designer.editor().text().endsWith("#GP 5,5\n"));
    }

    void propertiesEditTheSource()
    {
        Designer designer(CanvasSource);
        designer.relabel({120, 60}, "Left");
        QTest::mouseClick(&designer.find<QPushButton>("details"), Qt::LeftButton);
        designer.settle();
        designer.find<QSpinBox>("AT.down").setValue(9);
        designer.settle();
        designer.find<QSpinBox>("constant.x").setValue(90);
        designer.settle();
        designer.set("AE.frame", "7");
        QCOMPARE(designer.line(2), "x = 90");
        QVERIFY(designer.editor().text().contains(
            "#AE 7\n#AT x,50, x+40,70, 9,0, \"CLeft\" ; mine\n#AE 1\n"));
        QTest::mouseClick(&designer.find<QPushButton>("action"), Qt::LeftButton);
        designer.settle();
        QCOMPARE(designer.editor().cursorLineText(), "TouchMacro: 9");
    }

    void aGestureInTwoFilesIsOneUndoStep()
    {
        const QByteArray main =
            "eDIP240-7\nPowerOnMacro:\n#MN 1\nMacro: 2\n#DL\ninclude <part.kmi>\n";
        const QByteArray part = "Macro: 1\n#DL\n#AT 100,50,140,70,0,0,\"\"\n";
        Designer designer;
        putFile(designer.path("part.kmi"), part);
        designer.open(main);
        designer.settle();
        designer.click({120, 60});
        designer.trigger("makePart");
        designer.settle();
        const auto texts = [&designer] {
            const QList<SourceEditor *> editors = designer.find<EditorTabs>().editors();
            return QStringList{editors.front()->text(), editors.back()->text()};
        };
        const QStringList changed = texts();
        QVERIFY(changed[0] != main && changed[1] != part);
        designer.trigger("undo");
        QCOMPARE(texts(), (QStringList{main, part}));
        designer.trigger("redo");
        QCOMPARE(texts(), changed);
    }

    void refusalsAreExplained()
    {
        Designer designer(QByteArray(CanvasSource).replace("#RS 10,10", "#RS 10,0*x++ +10"));
        const QString before = designer.editor().text();
        designer.drag({20, 20}, {60, 20});
        QVERIFY(designer.text("canvasMessage").contains("changes a constant with ++"));
        QCOMPARE(designer.editor().text(), before);
        designer.typeAtEnd("#?");
        designer.settle();
        designer.click({120, 60});
        designer.key(Qt::Key_Right);
        QCOMPARE(designer.text("canvasMessage"), "Not done: mend the errors in the source first.");
    }

    void anExplanationStaysUntilSomethingChanges()
    {
        Designer designer(QByteArray(CanvasSource).replace("#RS 10,10", "#RS 10,0*x++ +10"));
        const auto messageAfterBuild = [&designer] {
            designer.find<Project>().refresh(); // As when any file in the folder has changed.
            designer.settle();
            return designer.text("canvasMessage");
        };
        designer.drag({20, 20}, {60, 20});
        QVERIFY(messageAfterBuild().contains("changes a constant with ++"));
        designer.set("canvasScreen", "Screen 2");
        QCOMPARE(designer.text("canvasMessage"), "");

        designer.set("canvasScreen", "Screen 1");
        designer.drag({20, 20}, {60, 20});
        QVERIFY(!designer.text("canvasMessage").isEmpty());
        designer.editor().insertAt("\n", 1, 0);
        QCOMPARE(messageAfterBuild(), "");

        designer.editor().insertAt("include <late.kmi>\n", 1, 0);
        QCOMPARE(messageAfterBuild(), "Outdated: the source has errors");
        designer.click({120, 60});
        QCOMPARE(designer.text("canvasMessage"), "Outdated: the source has errors");
        designer.key(Qt::Key_Right);
        QCOMPARE(messageAfterBuild(), "Not done: mend the errors in the source first.");
        putFile(designer.path("late.kmi"), "");
        QCOMPARE(messageAfterBuild(), "");
    }

    void thePaletteOffersWhatTheModelHas()
    {
        Designer designer(CanvasSource);
        QVERIFY(designer.find<QToolButton>("menu").isVisible());
        QVERIFY(!designer.find<QToolButton>("editBox").isVisible());
        QMimeData data;
        data.setData(CanvasView::NewObjectType, "rectangle");
        const QPoint point = designer.canvas().widgetPoint({190, 100});
        QDragEnterEvent enter(point, Qt::CopyAction, &data, {}, {});
        QApplication::sendEvent(designer.canvas().viewport(), &enter);
        QDropEvent drop(point, Qt::CopyAction, &data, {}, Qt::ControlModifier);
        QApplication::sendEvent(designer.canvas().viewport(), &drop);
        designer.settle();
        QCOMPARE(designer.line(11), "#GR 156,79, 225,122");

        // The last good picture stays while there are errors, but its palette does not.
        designer.editor().setText("eDIPTFT70-A\n#?");
        designer.settle();
        QVERIFY(designer.find<QToolButton>("editBox").isVisible());
        QVERIFY(!designer.find<QToolButton>("editBox").isEnabled());
    }

    void aPanelIsBuiltWithTheMouseAndWorksOnADisplay()
    {
        Designer designer;
        designer.create(ModelId::Tft70, "No theme");
        designer.draw("bargraph", {20, 200}, {419, 239});
        designer.draw("key", {20, 300}, {219, 359});
        designer.relabel({100, 330}, "Name");

        designer.trigger("newScreen");
        designer.settle();
        designer.draw("editBox", {20, 20}, {579, 69});
        designer.draw("qwerty", {0, 180}, {799, 479});
        QCOMPARE(designer.find<QComboBox>("KS.box").currentText(), "Edit box 1");
        designer.inNextDialog([](QDialog &dialog) {
            dialog.findChild<QPlainTextEdit *>("layout1")->setPlainText("aehl\no\\D");
        });
        QTest::mouseClick(&designer.find<QPushButton>("layouts"), Qt::LeftButton);
        designer.settle();
        designer.draw("key", {600, 20}, {779, 69});
        designer.set("destination", "Home");
        designer.set("canvasScreen", "Home");
        designer.click({100, 330});
        designer.set("destination", "Screen2");

        // Burnt over a serial line, the display holds what the canvas shows.
        const ServedDisplay served({"--model", "eDIPTFT70-A"});
        const Upload upload = designer.find<Project>().result().upload.value();
        putFile(designer.path("panel.DF"), encodeUpload(upload));
        QCOMPARE(runEdip({"burn", designer.path("panel.DF"), "--port", served.port()}).exitCode, 0);
        QCOMPARE(served.screen().convertToFormat(QImage::Format_RGB32),
                 screenToImage(designer.canvas().pixels(), PixelFormat::Rgb565));

        designer.press(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(designer.activity().contains("burnt and verified"), 30000);
        designer.trigger("design");
        designer.settle();
        designer.tap(320, 220);
        QVERIFY(
            designer.text("displayLog").endsWith("1B 42 02 01 4B")); // Three quarters of the bar.
        designer.tap(100, 330);
        for (const QPoint key :
             {QPoint(500, 250), {300, 250}, {700, 250}, {700, 250}, {200, 400}, {600, 400}})
            designer.tap(key.x(), key.y());
        QVERIFY2(designer.text("displayLog").endsWith("1B 45 06 01 68 65 6C 6C 6F"),
                 qPrintable(designer.text("displayLog")));
        designer.tap(700, 40);
        QVERIFY(designer.find<ScreenView>().pixels() == designer.canvas().pixels());
    }
};

EDIP_SUITE(CanvasTest);
#include "CanvasTest.moc"
