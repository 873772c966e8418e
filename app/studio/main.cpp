#include "studio/MainWindow.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QSettings>

int main(int argc, char **argv)
{
    using edip::MainWindow;
    const QApplication application(argc, argv);
    QApplication::setApplicationName("eDIP Studio");
    QApplication::setApplicationVersion(EDIP_VERSION);

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", MainWindow::tr("The project to open."), "[FILE]");
    parser.process(application);

    QSettings settings(QSettings::IniFormat, QSettings::UserScope, "edip-studio", "edip-studio");
    MainWindow window(settings);
    window.show();
    for (const QString &path : parser.positionalArguments())
        window.open(path);
    return QApplication::exec();
}
