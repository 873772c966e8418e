#include "session/settings/Language.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace edip {
namespace {

void install(const QString &file)
{
    auto *translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(file))
        QCoreApplication::installTranslator(translator);
}

} // namespace

void installEnglish()
{
    install(":/translations/edip_en");
}

void installTranslations(const QSettings &settings)
{
    const QStringList wanted = settings.value(LanguageKey).toStringList() + QLocale().uiLanguages();
    const auto known = std::ranges::find_if(wanted, [](const QString &language) {
        return language.startsWith("en") || language.startsWith("de");
    });
    if (known == wanted.end() || known->startsWith("en")) {
        installEnglish();
        return;
    }

    // The deployment tools of Windows and macOS put Qt's own catalogues together as qt_de.
    const QString qtFolder = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    install(qtFolder + (QFileInfo::exists(qtFolder + "/qtbase_de.qm") ? "/qtbase_de" : "/qt_de"));
    install(qtFolder + "/qscintilla_de");
    install(":/translations/edip_de");
}

} // namespace edip
