#include "editor/assist/CharacterPicker.h"
#include "editor/assist/ReferenceWindow.h"
#include "editor/assist/WinFontDialog.h"
#include "preview/canvas/dialogs/IconDialog.h"
#include "preview/pixels/PixelDialog.h"
#include "studio/files/StartPage.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QListWidget>
#include <QTranslator>

using namespace edip;
using namespace edip::test;

namespace {

/// A monitor of 1920x1080 at a scale of 1.5 has 1280x720 logical pixels. A task bar takes up to 48
/// of the height, and a title bar 32.
constexpr QSize RoomOnScreen(1280, 640);

/// What a window may insist on. The rest is for larger fonts, and for the user to share out.
constexpr QSize MostNeeded(1100, 540);

void checkSize(QSize size, QSize limit, const QString &what)
{
    QVERIFY2(size.boundedTo(limit) == size,
             qPrintable(QString("%1: %2x%3").arg(what).arg(size.width()).arg(size.height())));
}

void checkWindow(Studio &studio, const QString &what)
{
    QTest::qWait(20);
    checkSize(studio.window.minimumSizeHint(), MostNeeded, what);
    checkSize(studio.window.size(), RoomOnScreen, what);
}

void checkEachDock(Studio &studio, const QString &layout)
{
    for (Dock *dock : studio.window.findChildren<Dock *>()) {
        dock->show();
        dock->raise();
        checkWindow(studio, layout + ", " + dock->objectName());
    }
}

void checkDialog(QDialog &dialog)
{
    dialog.show();
    QTest::qWait(20);
    checkSize(dialog.minimumSizeHint(), MostNeeded, dialog.windowTitle());
    checkSize(dialog.size(), RoomOnScreen, dialog.windowTitle());
}

/// Checks and cancels the modal dialog that `open` shows.
void checkDialogOf(const std::function<void()> &open)
{
    bool wasShown = false;
    QTimer watcher;
    QObject::connect(&watcher, &QTimer::timeout, [&] {
        if (auto *dialog = qobject_cast<QDialog *>(QApplication::activeModalWidget())) {
            watcher.stop();
            checkDialog(*dialog);
            wasShown = true;
            dialog->reject();
        }
    });
    watcher.start(1);
    open();
    QTRY_VERIFY(wasShown);
}

void openExample(Studio &studio, const QString &name)
{
    copyFolder(projectPath("resources/examples/" + name), studio.path(name));
    studio.window.open(studio.path(name + '/' + name + ".kmc"));
    studio.settle();
}

} // namespace

/// The window and its dialogs fit a laptop's screen.
class SmallScreenTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<bool>("isGerman");
        QTest::newRow("English") << false;
        QTest::newRow("German") << true;
    }

    void init()
    {
        QFETCH_GLOBAL(bool, isGerman);
        if (isGerman)
            QVERIFY(m_german.load(":/translations/edip_de") && qApp->installTranslator(&m_german));
    }

    void cleanup() { QApplication::removeTranslator(&m_german); }

    void everyLayoutFits_data()
    {
        QTest::addColumn<QString>("example");
        for (const char *name : {"greenhouse", "heating", "brewery"})
            QTest::newRow(name) << name;
    }

    void everyLayoutFits()
    {
        QFETCH(QString, example);
        Studio studio;
        studio.window.resize(RoomOnScreen);
        openExample(studio, example);

        // All that can come on top of the usual.
        studio.trigger("replace");
        studio.find<ActivityBar>().showOutcome(false, QString("A long message. ").repeated(20));
        checkEachDock(studio, "source");

        studio.trigger("resetLayout");
        checkWindow(studio, "reset");
        studio.trigger("design");
        checkWindow(studio, "design");
        checkEachDock(studio, "design");
        studio.trigger("sourceBeside");
        checkWindow(studio, "source beside the design");
    }

    void debuggingFits()
    {
        Studio studio("eDIPTFT70-A\nPowerOnMacro:\n#TA\n#GP 100,50\n#AT "
                      "0,0,40,40,1,0,\"\"\nTouchMacro: 1\n#DL");
        studio.window.resize(RoomOnScreen);
        studio.placeAfter("#DL");
        studio.trigger("toggleBreakpoint");
        studio.tap(20, 20);
        QTRY_COMPARE(studio.find<QListWidget>("callStack").count(), 1);
        checkWindow(studio, "debugging");
    }

    void theLargestKeypadFits()
    {
        Studio studio("eDIPTFT43-A\nPowerOnMacro:\n#TA\n#GP 100,50\n#YM 8,8,0");
        studio.window.resize(RoomOnScreen);
        QTRY_VERIFY(studio.window.findChild<QWidget *>("matrix64"));
        checkWindow(studio, "keypad");
    }

    void theStartPageFits()
    {
        Studio studio;
        studio.trigger("new");
        checkSize(studio.find<StartPage>().minimumSizeHint(), MostNeeded, "start page");
    }

    void everyDialogFits()
    {
        Studio studio;
        openExample(studio, "heating");
        studio.trigger("design");
        studio.settle();
        for (const char *action :
             {"newProject", "settings", "theme", "navigationBar", "addFont", "newInstrument",
              "newPixelPicture", "addLanguage", "serve", "about"})
            checkDialogOf([&] { studio.trigger(action); });
        checkDialogOf([&] { askForIcon(&studio.window, "home"); });

        ReferenceWindow reference(nullptr);
        checkDialog(reference);
        const CompileResult &build = studio.find<Project>().result();
        WinFontDialog winFont("WinFont: 9", *build.model, build.symbols, nullptr);
        checkDialog(winFont);
        CharacterPicker picker("\"a\"", ShownFont(build, std::nullopt), build.symbols, nullptr);
        checkDialog(picker);

        // It opens as large as the screen allows, and the test's screen is higher.
        const PixelDialog pixels(PixelDocument({240, 128}), {}, {});
        checkSize(pixels.minimumSizeHint(), MostNeeded, "pixel editor");
    }

private:
    QTranslator m_german;
};

EDIP_SUITE(SmallScreenTest);
#include "SmallScreenTest.moc"
