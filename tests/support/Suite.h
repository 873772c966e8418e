#pragma once

#include <QFileInfo>
#include <QTest>

namespace edip::test {

using SuiteFactory = QObject *(*)();
bool registerSuite(const char *name, SuiteFactory factory);

/// Runs the suite that the first argument names, with Qt Test's options after it; or all suites.
int runSuites(QStringList arguments);

/// A path in the source tree.
QString projectPath(const QString &relative);

/// A path in the reference material beside the source tree.
QString sharedPath(const QString &relative);

/// The seed for a test's random numbers. It is `usual`, unless the environment variable EDIP_SEED
/// asks for another series.
quint32 seeded(quint32 usual = 0);

} // namespace edip::test

/// Several test classes share an executable, which keeps linking quick.
#define EDIP_SUITE(Class)                                                                          \
    static const bool is##Class##Registered =                                                      \
        edip::test::registerSuite(#Class, []() -> QObject * { return new (Class); })

#define EDIP_NEEDS_SHARED()                                                                        \
    if (!QFileInfo::exists(edip::test::sharedPath("samples")))                                     \
    QSKIP("the reference material in ../shared is absent")
