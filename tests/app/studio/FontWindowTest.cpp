#include "canvas/themes/NewProject.h"
#include "compiler/sources/StockLibrary.h"
#include "preview/assets/FontDialog.h"
#include "studio/files/Examples.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QSpinBox>

using namespace edip;
using namespace edip::test;

namespace {

const QByteArray DegreeProject = "eDIPTFT43-A\nInclude <default_font.kmi>\nPowerOnMacro:\n#TA\n"
                                 "#GP 100,50\n#ZL 0,0,\"21 °C\"\n";

QString summaryOf(const QDialog &dialog)
{
    return dialog.findChild<QLabel *>("summary")->text();
}

} // namespace

class FontWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void aRemedyIsOneClickAndOneUndo()
    {
        Studio studio(DegreeProject);
        studio.settle();
        auto &problems = studio.find<ProblemList>();
        QCOMPARE(problems.topLevelItemCount(), 1);
        QTest::mouseClick(problems.viewport(), Qt::LeftButton, {},
                          problems.visualRect(problems.model()->index(0, 3)).center());
        QVERIFY(studio.editor().text().startsWith("eDIPTFT43-A\nUnicode: 1\nInclude"));
        QTRY_COMPARE(problems.topLevelItemCount(), 0);

        studio.trigger("undo");
        QCOMPARE(studio.editor().text(), DegreeProject);
        studio.placeAfter("21 ");
        studio.trigger("applyRemedy");
        QTRY_VERIFY(studio.editor().text().contains("Unicode: 1"));
    }

    void everyNewProjectTakesAnyLanguage()
    {
        for (const Model &model : allModels()) {
            const CompileResult build =
                compileText(plainProjectText(model)
                                .replace("Touch the key", "21 °C, żółć, Жук")
                                .replace("Say hello", "你好"));
            QVERIFY(build.upload);
            QVERIFY2(!diagnosticsText(build).contains("warning"),
                     qPrintable(diagnosticsText(build)));
        }
    }

    void aDroppedTypefaceIsPreviewedCopiedAndStored()
    {
        const QTemporaryDir downloads;
        const QByteArray typeface = contentsOf(stockTypefaceFolder() + "/DejaVuSans.ttf");
        putFile(downloads.filePath("My Face.ttf"), typeface);
        Studio studio(DegreeProject + "Unicode: 1\nString: 1, \"度\"\n");
        QString summary;
        QSize preview;
        studio.inNextDialog([&](QDialog &dialog) {
            dialog.findChild<QSpinBox *>()->setValue(30);
            QVERIFY(summaryOf(dialog).contains("It lacks 度 U+5EA6"));
            dialog.findChild<QComboBox *>("second")->setCurrentIndex(2);
            summary = summaryOf(dialog);
            preview = dialog.findChild<QLabel *>("preview")->pixmap().size();
        });
        Studio::drop(studio.window, downloads.filePath("My Face.ttf"));
        QTRY_VERIFY(studio.editor().text().contains(
            R"(Font: 9, <fonts\My Face.ttf>, 30, $FFFFFF, $000000, <Typefaces\wqy-microhei.ttc>)"));
        QCOMPARE(contentsOf(studio.path("fonts/My Face.ttf")), typeface);
        studio.settle();
        const QByteArray &stored =
            *studio.find<Project>().result().image.find({ObjectKind::Font, 9});
        QVERIFY2(summary.contains(QString("takes %1 bytes").arg(stored.size()))
                     && !summary.contains("lacks"),
                 qPrintable(summary));
        QCOMPARE(preview.height() / 30, 2);
    }

    void anInstalledTypefaceCanBePicked()
    {
        Studio studio("eDIP240-7\nPowerOnMacro:\n#GP 100,50\n");
        studio.inNextDialog([](QDialog &dialog) {
            dialog.findChild<QComboBox *>("typeface")->setCurrentText("Liberation Mono Bold");
            dialog.findChild<QComboBox *>("characters")->setEditText("1\"");
        });
        studio.trigger("addFont");
        QTRY_VERIFY2(studio.editor().text().contains(
                         "Font: 1, <fonts\\LiberationMono-Bold.ttf>, 13, \"1\",34,"),
                     qPrintable(studio.editor().text()));
        studio.settle();
        QVERIFY(studio.find<Project>().result().upload);
    }

    void nothingIsAddedThatBreaksTheBuild()
    {
        const QByteArray source = "eDIP240-7\nPowerOnMacro:\n#GP 100,50\n";
        Studio studio(source);
        QImage wide(300, 20, QImage::Format_Mono);
        wide.fill(0);
        QVERIFY(wide.save(studio.path("wide.png")));
        putFile(studio.path("cut.jpg"),
                contentsOf(projectPath("tests/cases/strangers/pictures/cut.jpg")));
        putFile(studio.path("bad.fxt"), "65\n#?#");
        putFile(studio.path("text.svg"), "<svg><text>a</text></svg>");
        for (const auto &[name, cause] : {std::pair("wide.png", "255"),
                                          {"cut.jpg", "ends early"},
                                          {"bad.fxt", "line 2"},
                                          {"text.svg", "holds text"}}) {
            Studio::drop(studio.window, studio.path(name));
            QTRY_VERIFY2(studio.activity().contains(name) && studio.activity().contains(cause),
                         qPrintable(studio.activity()));
        }

        putFile(studio.path("cut.ttf"),
                contentsOf(stockTypefaceFolder() + "/DejaVuSans.ttf").left(9999));
        const FontDialog dialog(studio.find<Project>(), studio.path("cut.ttf"), 0, &studio.window);
        QVERIFY(summaryOf(dialog).contains("ends early"));
        QVERIFY(!dialog.findChild<QDialogButtonBox *>()->button(QDialogButtonBox::Ok)->isEnabled());
        QCOMPARE(studio.editor().text(), source);
    }

    void theMonitorTakesAndShowsTheProjectsCharacters()
    {
        Studio studio(DegreeProject + "Unicode: 1\nCharacters: \"Жук\"\n");
        studio.settle();
        const QWidget *monitor = &studio.find<Dock>("monitor").contents();
        auto *line = monitor->findChild<QLineEdit *>();
        line->setText("#ZL 0,100,\"Жук\"");
        QTest::keyClick(line, Qt::Key_Return);
        QVERIFY(
            monitor->findChild<QPlainTextEdit *>()->toPlainText().contains("#ZL 0,100,\"Жук\""));
        QTRY_VERIFY(
            !studio.find<ScreenView>().pixels().copy({0, 100, 40, 14}).inkBounds().isEmpty());
    }
};

EDIP_SUITE(FontWindowTest);

#include "FontWindowTest.moc"
