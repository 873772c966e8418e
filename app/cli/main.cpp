#include "cli/Subcommands.h"

#include <QCoreApplication>

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationVersion(EDIP_VERSION);
    return static_cast<int>(edip::cli::dispatch(QCoreApplication::arguments()));
}
