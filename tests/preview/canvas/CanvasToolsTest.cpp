#include "editor/assist/HelpLabel.h"
#include "formats/pictures/PictureFile.h"
#include "preview/canvas/ObjectTree.h"
#include "support/Designer.h"
#include "support/Folder.h"
#include "support/Suite.h"

#include <QSpinBox>

using namespace edip;
using namespace edip::test;

namespace {

struct DarkDesigner : Designer {
    explicit DarkDesigner(ModelId model = ModelId::Tft43) { create(model, "Dark"); }

    QString source() const { return find<EditorTabs>().mainEditor()->text(); }
    QRect selectedBounds() const { return boundsOf(canvas().sheet().selection()); }

    void push(const QString &button) const
    {
        QTest::mouseClick(&find<QToolButton>(button), Qt::LeftButton);
        settle();
    }

    /// Into whatever has the focus.
    void enter(const QString &text) const
    {
        QTest::keyClicks(QApplication::focusWidget(), text);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        settle();
    }
};

} // namespace

/// The palette, the list of screens, and the handles and properties of menus and several objects.
class CanvasToolsTest : public QObject
{
    Q_OBJECT

private slots:
    void thePaletteHasWordsAndLeavesRoomForTheScreen()
    {
        DarkDesigner designer;
        designer.window.resize(1366, 700);
        designer.settle();
        QCOMPARE(designer.window.size(), QSize(1366, 700));
        QCOMPARE(designer.canvas().zoom(), 1.5);
        QCOMPARE(designer.find<QToolButton>("key").toolButtonStyle(), Qt::ToolButtonTextBesideIcon);
    }

    void returnPicksTheFirstMatch()
    {
        DarkDesigner designer;
        auto &search = designer.find<QLineEdit>("paletteSearch");
        search.setFocus();
        QTest::keyClicks(&search, "shapes");
        QVERIFY(designer.find<QToolButton>("line").isVisible());
        QVERIFY(!designer.find<QToolButton>("key").isVisible());
        search.setText("button");
        QVERIFY(designer.find<QToolButton>("key").isVisible());
        QTest::keyClick(&search, Qt::Key_Escape);
        designer.enter("no such thing");
        QVERIFY(designer.find<QToolButton>("pointer").isChecked());
        search.clear();
        designer.enter("SLIDER");
        QVERIFY(designer.find<QToolButton>("key").isVisible());
        designer.enter({});
        QVERIFY(designer.source().contains("#BR"));
    }

    void theTreeHidesAndLocksOnTheCanvasAlone()
    {
        DarkDesigner designer;
        const QPoint middle(50, 120);
        const auto pixel = [&] { return designer.canvas().pixels().at(middle.x(), middle.y()); };
        const auto ground = pixel();
        designer.draw("filledArea", {20, 100}, {79, 139});
        const QString source = designer.source();
        const auto &tree = designer.find<ObjectTree>();
        const auto toggle = [&](int column) {
            QTest::mouseClick(tree.viewport(), Qt::LeftButton, {},
                              tree.visualRect(tree.model()->index(0, column)).center());
        };
        QVERIFY(pixel() != ground);
        toggle(1);
        QCOMPARE(pixel(), ground);
        toggle(1);
        toggle(2);
        QVERIFY(pixel() != ground);
        designer.drag(middle, {150, 120});
        QCOMPARE(designer.source(), source);
        toggle(2);
        designer.drag(middle, {150, 120});
        QCOMPARE(designer.selectedBounds(), QRect(120, 100, 60, 40));
    }

    void aLargeProjectShowsASketchOfAnEditFirst()
    {
        Designer designer("eDIP240-7 \"many\"\nPart: Dot\n    #GP 1,1\nPowerOnMacro:\n    #MN One\n"
                          "Screen: One\n    Place: Dot, 99,49\nScreen: Two\n"
                          + QByteArray("    Place: Dot, 9,9\n").repeated(600));
        const Raster before = designer.canvas().pixels();
        designer.canvas().sheet().place(NewObject::Rectangle, {20, 20}, {60, 60}, Sizing::Drawn);
        const Raster sketch = designer.canvas().pixels();
        QVERIFY(designer.canvas().sheet().scene()->picture() == before);
        QVERIFY(sketch != before);
        designer.settle();
        QVERIFY(designer.canvas().sheet().scene()->picture() == sketch);

        designer.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(designer.canvas().pixels() == before);
    }

    void aDoubleClickOpensAPlacingUntilEscape()
    {
        DarkDesigner designer;
        designer.draw("filledArea", {20, 100}, {79, 139});
        designer.key(Qt::Key_G, Qt::ControlModifier);
        const CanvasView &canvas = designer.canvas();
        QTest::mouseDClick(canvas.viewport(), Qt::LeftButton, {}, canvas.widgetPoint({50, 120}));
        designer.settle();
        QVERIFY(designer.canvas().sheet().scene()->openedPlacing());
        designer.key(Qt::Key_Right);
        QVERIFY2(designer.source().contains(" 1,0, 60,39"), qPrintable(designer.source()));
        designer.key(Qt::Key_Escape);
        designer.key(Qt::Key_Escape);
        QVERIFY(!designer.canvas().sheet().scene()->openedPlacing());
    }

    void severalObjectsAreResizedAndLaidOut()
    {
        DarkDesigner designer;
        designer.draw("filledArea", {20, 100}, {59, 139});
        designer.draw("filledArea", {80, 100}, {119, 139});
        designer.click({30, 110}, Qt::ShiftModifier);
        designer.drag({119, 139}, {219, 179});
        QCOMPARE(designer.selectedBounds(), QRect(20, 100, 200, 80));
        designer.find<QSpinBox>("height").setValue(30);
        designer.settle();
        designer.find<QSpinBox>("gridGap").setValue(4);
        designer.settle();
        QCOMPARE(designer.selectedBounds(), QRect(20, 100, 164, 30));
        designer.find<QSpinBox>("gridColumns").setValue(1);
        designer.settle();
        QCOMPARE(designer.selectedBounds(), QRect(20, 100, 80, 64));
        designer.trigger("layOutAsGrid");
        designer.settle();
        QCOMPARE(designer.selectedBounds(), QRect(20, 100, 164, 30));
    }

    void onlyADrawnPictureFillsItsBox()
    {
        DarkDesigner designer;
        QImage image(40, 20, QImage::Format_RGB32);
        image.fill(Qt::red);
        putFile(designer.path("a.png"), encodePictureFile(image, "png"));
        designer.chooseFileNext(designer.path("a.png"));
        designer.draw("picture", {20, 100}, {219, 239});
        QTRY_COMPARE(designer.selectedBounds(), QRect(20, 120, 200, 100));
        designer.chooseFileNext(designer.path("a.png"));
        designer.push("picture");
        designer.click({350, 150});
        QTRY_COMPARE(designer.selectedBounds().size(), QSize(40, 20));
    }

    void aMenuIsEditedAsAList()
    {
        DarkDesigner designer(ModelId::Tft70);
        designer.draw("menu", {20, 60}, {139, 99});
        designer.relabel({60, 80}, "Unit");
        QCOMPARE(designer.find<QLineEdit>("menuTitle").text(), "Unit");
        designer.push("addRow");
        designer.enter("Four");
        designer.push("rowUp");
        designer.find<QListWidget>("listRows").setCurrentRow(0);
        designer.push("removeRow");
        designer.set("menuOpening", "Upwards");
        QVERIFY2(designer.source().contains("\"OCUnit|Two|Four|Three\""),
                 qPrintable(designer.source()));
    }

    void macrosAreListedOnlyOnRequest()
    {
        DarkDesigner designer;
        const auto &screens = designer.find<QComboBox>("canvasScreen");
        QCOMPARE(screens.currentText(), "Home");
        QCOMPARE(screens.findText("macro", Qt::MatchContains), screens.count() - 1);
        designer.draw("key", {20, 60}, {139, 99});
        QVERIFY(!designer.text("sends").contains("code"));
        designer.set("canvasScreen", "All macros");
        QCOMPARE(screens.currentText(), "Home (macro 1)");
        designer.set("canvasScreen", "Only screens");
        QCOMPARE(screens.currentText(), "Home");
        QVERIFY(!designer.find<HelpLabel>().isVisible());
        designer.key(Qt::Key_F4, Qt::ShiftModifier);
        QVERIFY(designer.find<HelpLabel>().isVisible());
    }
};

EDIP_SUITE(CanvasToolsTest);
#include "CanvasToolsTest.moc"
