#include "support/Suite.h"

#include "session/settings/Language.h"

#include <QDir>
#include <QTemporaryDir>

#include <map>
#include <memory>

namespace edip::test {
namespace {

std::map<QString, SuiteFactory> &suites()
{
    static std::map<QString, SuiteFactory> all;
    return all;
}

} // namespace

bool registerSuite(const char *name, SuiteFactory factory)
{
    return suites().emplace(name, factory).second;
}

int runSuites(QStringList arguments)
{
    installEnglish();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !suites().contains(wanted)) {
        qWarning() << "there is no suite" << wanted;
        return 1;
    }

    // Calibrations and burnt images, also those of the programs that tests start, stay in here.
    const QTemporaryDir home;
    qputenv("HOME", QFile::encodeName(home.path()));
    qputenv("XDG_CONFIG_HOME", QFile::encodeName(home.filePath("config")));
    qputenv("XDG_CACHE_HOME", QFile::encodeName(home.filePath("cache")));
    qputenv("XDG_DATA_HOME", QFile::encodeName(home.filePath("data")));

    qputenv("LANGUAGE", "en");

    int failures = 0;
    for (const auto &[name, factory] : suites()) {
        if (wanted.isEmpty() || name == wanted)
            failures += QTest::qExec(std::unique_ptr<QObject>(factory()).get(), arguments);
    }
    return failures == 0 ? 0 : 1;
}

QString projectPath(const QString &relative)
{
    return QDir::cleanPath(EDIP_SOURCE_DIR "/" + relative);
}

QString sharedPath(const QString &relative)
{
    return projectPath("../shared/" + relative);
}

quint32 seeded(quint32 usual)
{
    return usual + 1000 * qEnvironmentVariableIntValue("EDIP_SEED");
}

} // namespace edip::test
