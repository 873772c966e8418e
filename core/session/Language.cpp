#include "session/Language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace edip {

void installTranslations(const QSettings &settings)
{
    const QStringList wanted = settings.value(LanguageKey).toStringList() + QLocale().uiLanguages();
    const auto known = std::ranges::find_if(wanted, [](const QString &language) {
        return language.startsWith("en") || language.startsWith("de");
    });
    if (known == wanted.end() || known->startsWith("en"))
        return;
    const QString qtFolder = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    for (const QString &file : {qtFolder + "/qtbase_de", qtFolder + "/qscintilla_de",
                                QString(":/translations/edip_de")}) {
        auto *translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace edip
