#include "cli/Console.h"
#include "cli/Subcommands.h"
#include "cli/Utf8Console.h"
#include "session/settings/Language.h"
#include "session/settings/UserSettings.h"

#include <QCoreApplication>

int main(int argc, char **argv)
{
    edip::cli::silenceLibraries();
    const edip::cli::Utf8Console console;
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationVersion(EDIP_VERSION);
    edip::installTranslations(*edip::openUserSettings());
    return static_cast<int>(edip::cli::dispatch(QCoreApplication::arguments()));
}
