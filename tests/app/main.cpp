#include "support/Suite.h"

#include <QApplication>

int main(int argc, char **argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    return edip::test::runSuites(QCoreApplication::arguments());
}
