#include "session/settings/Language.h"
#include "session/settings/UserSettings.h"
#include "studio/window/MainWindow.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char **argv)
{
    using edip::MainWindow;
    const QApplication application(argc, argv);
    QApplication::setApplicationName("eDIP Studio");
    QApplication::setApplicationVersion(EDIP_VERSION);
    QApplication::setDesktopFileName("edip-studio");
    const std::unique_ptr<QSettings> settings = edip::openUserSettings();
    edip::installTranslations(*settings);

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", MainWindow::tr("The project to open."), "[FILE]");
    parser.process(application);

    MainWindow window(*settings, parser.positionalArguments());
    window.start();
    return QApplication::exec();
}
