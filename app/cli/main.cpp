#include "cli/Subcommands.h"
#include "common/Language.h"
#include "common/UserSettings.h"

#include <QCoreApplication>

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationVersion(EDIP_VERSION);
    edip::installTranslations(*edip::openUserSettings());
    return static_cast<int>(edip::cli::dispatch(QCoreApplication::arguments()));
}
