#include "preview/pixels/PixelDialog.h"

#include "formats/pictures/PictureFile.h"
#include "preview/assets/AssetPanel.h"
#include "preview/pixels/PixelGrid.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QListWidget>
#include <QMenu>
#include <QSpinBox>

using namespace edip;
using namespace edip::test;

namespace {

void clickPixel(QDialog &dialog, QPoint pixel, Qt::MouseButton button = Qt::LeftButton)
{
    auto *grid = dialog.findChild<PixelGrid *>();
    QTest::mouseClick(grid, button, {}, grid->widgetPoint(pixel));
}

void invertInNextDialog(Studio &studio)
{
    studio.inNextDialog(
        [](QDialog &dialog) { dialog.findChild<QAction *>("invertPixels")->trigger(); });
}

} // namespace

class PixelDialogTest : public QObject
{
    Q_OBJECT

private slots:
    void mouseAndKeyboardDraw()
    {
        QString saved;
        PixelDialog dialog(PixelDocument({4, 3}), {}, [&saved](const PixelDocument &document) {
            saved = artOf(document.pixels()).join(' ');
            return false;
        });
        dialog.show();
        QVERIFY(QTest::qWaitForWindowActive(&dialog));
        const auto after = [&](const QList<QKeyCombination> &keys) {
            for (const QKeyCombination key : keys)
                QTest::keyClick(dialog.focusWidget(), key.key(), key.keyboardModifiers());
            dialog.accept();
            return saved;
        };
        clickPixel(dialog, {3, 2});
        clickPixel(dialog, {0, 0});
        QCOMPARE(after({}), "#... .... ...#");
        clickPixel(dialog, {0, 0}, Qt::RightButton);
        QCOMPARE(after({Qt::Key_Right, Qt::Key_Space}), ".#.. .... ...#");
        QCOMPARE(after({Qt::Key_L, Qt::Key_Space, Qt::SHIFT | Qt::Key_Down, Qt::Key_Space}),
                 ".#.. .#.. .#.#");
        QCOMPARE(after({Qt::Key_Delete, Qt::Key_Up, Qt::Key_Escape, Qt::CTRL | Qt::Key_Right}),
                 "..#. ..#. #.#.");
        QCOMPARE(after({Qt::CTRL | Qt::Key_Z, Qt::CTRL | Qt::Key_Z}), ".#.. .... ...#");
        QVERIFY(dialog.isVisible());
    }

    void aNewPatternJoinsTheProject()
    {
        Studio studio("eDIPTFT43-A\nPowerOnMacro:\n#TA\n#GP 100,50\n#RM 0,0,31,31,1\n");
        studio.inNextDialog([&studio](QDialog &question) {
            question.findChild<QComboBox *>("pictureKind")->setCurrentIndex(1);
            studio.inNextDialog([&studio](QDialog &editor) {
                QVERIFY(!editor.findChild<QSpinBox *>("pixelWidth")->isEnabled());
                clickPixel(editor, {2, 3});
                const QImage tiles = editor.findChild<QLabel *>("pixelPreview")->pixmap().toImage();
                QVERIFY(tiles.pixel(18, 11) == tiles.pixel(2, 3)
                        && tiles.pixel(2, 3) != tiles.pixel(0, 0));
                studio.chooseFileNext(studio.path("dots.bmp"));
            });
        });
        studio.trigger("newPixelPicture");
        QTRY_VERIFY(studio.editor().text().contains("Pattern: 1, <dots.bmp>"));
        QTRY_VERIFY(studio.isLit(10, 11) && !studio.isLit(11, 11));
    }

    void aStockFontIsSavedAsACopy_data()
    {
        QTest::addColumn<QByteArray>("line");
        QTest::addColumn<QString>("expected");
        QTest::newRow("own line") << QByteArray("Font: 2, <..\\Fonts\\6x8.FXT>")
                                  << "Font: 2, <6x8.FXT>";
        QTest::newRow("stock line")
            << QByteArray("Include <default_font.kmi>") << "Include <default_font.kmi>";
    }

    void aStockFontIsSavedAsACopy()
    {
        QFETCH(QByteArray, line);
        QFETCH(QString, expected);
        Studio studio("eDIP240-7\n" + line
                      + "\nPowerOnMacro:\n#TA\n#GP 100,50\n#ZF 2\n#ZL 0,0,\"A\"\n");
        QVERIFY(!studio.isLit(5, 7));
        studio.find<AssetPanel>().parentWidget()->raise();
        studio.find<AssetPanel>().select({ObjectKind::Font, 2});
        invertInNextDialog(studio);
        studio.trigger("editPixels");
        QTRY_VERIFY(studio.isLit(5, 7));
        QTRY_VERIFY(studio.activity().contains("takes the place"));
        QCOMPARE(studio.editor().lineText(2), expected);
        QVERIFY(contentsOf(studio.path("6x8.FXT")).startsWith(';'));
    }

    void theCursorsFileIsEditedAndAColouredOneRefused()
    {
        Studio studio;
        QImage picture(2, 2, QImage::Format_RGB32);
        picture.fill(Qt::white);
        QVERIFY(picture.save(studio.path("up.png")) && picture.save(studio.path("down.png")));
        picture.fill(Qt::red);
        QVERIFY(picture.save(studio.path("red.png")));
        studio.open("eDIPTFT43-A\nButton: 1, <up.png>, <down.png>\nPicture: 1, <red.png>\n");
        studio.placeAfter("<down");
        studio.settle();
        invertInNextDialog(studio);
        studio.trigger("editPixels");
        QTRY_COMPARE(readPictureFile(studio.path("down.png"))->pixel(0, 0), qRgb(0, 0, 0));
        QCOMPARE(readPictureFile(studio.path("up.png"))->pixel(0, 0), qRgb(255, 255, 255));

        studio.settle();
        studio.find<AssetPanel>().parentWidget()->raise();
        studio.find<AssetPanel>().select({ObjectKind::Picture, 1});
        emit studio.find<QListWidget>("assetList").customContextMenuRequested({});
        auto &menu = studio.find<QMenu>("assetMenu");
        menu.hide();
        studio.answerNext(QMessageBox::Ok);
        menu.actions().front()->trigger();
        QVERIFY(studio.lastQuestion.contains("red.png: this picture is not black and white"));
    }
};

EDIP_SUITE(PixelDialogTest);

#include "PixelDialogTest.moc"
