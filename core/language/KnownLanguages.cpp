#include "language/KnownLanguages.h"

#include <QRegularExpression>

#include <algorithm>

namespace edip {
namespace {

/// Constants have no accents, so "Francais" must find "Français".
QString bareLanguageName(const QString &name)
{
    QString bare;
    for (const QChar each : name.normalized(QString::NormalizationForm_KD)) {
        if (each.isLetterOrNumber())
            bare += each.toLower();
    }
    return bare;
}

QString withoutLanguageAffixes(QString name)
{
    static const QRegularExpression affixes(
        "^(language|lang|sprache|page|seite)_?|_?(language|lang|sprache|page|seite)$",
        QRegularExpression::CaseInsensitiveOption);
    return name.remove(affixes);
}

} // namespace

std::span<const KnownLanguage> knownLanguages()
{
    constexpr QChar::Script Latin = QChar::Script_Latin;
    constexpr QChar::Script Cyrillic = QChar::Script_Cyrillic;
    static const QString cyrillic = "абвгдежзийклмнопрстуфхцчшщьюя";
    static const std::vector<KnownLanguage> all = {
        {"Bulgarian", "Български", "Bulgarisch", "bg", Cyrillic, cyrillic + "ъ"},
        {"Catalan", "Català", "Katalanisch", "ca", Latin, "àçéèíïóòúü"},
        {"Chinese", "中文", "Chinesisch", "zh", QChar::Script_Han, {}, "GBK"},
        {"Croatian", "Hrvatski", "Kroatisch", "hr", Latin, "čćđšž"},
        {"Czech", "Čeština", "Tschechisch", "cs", Latin, "áčďéěíňóřšťúůýž"},
        {"Danish", "Dansk", "Daenisch", "da", Latin, "æøåé"},
        {"Dutch", "Nederlands", "Niederlaendisch", "nl", Latin, "áéèëïóöü"},
        {"English", "English", "Englisch", "en", Latin, "éèï"},
        {"Estonian", "Eesti", "Estnisch", "et", Latin, "äõöüšž"},
        {"Finnish", "Suomi", "Finnisch", "fi", Latin, "äöåšž"},
        {"French", "Français", "Franzoesisch", "fr", Latin, "àâæçéèêëîïôœùûüÿ"},
        {"German", "Deutsch", "Deutsch", "de", Latin, "äöüßé"},
        {"Greek", "Ελληνικά", "Griechisch", "el", QChar::Script_Greek,
         "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ"},
        {"Hungarian", "Magyar", "Ungarisch", "hu", Latin, "áéíóöőúüű"},
        {"Indonesian", "Bahasa Indonesia", "Indonesisch", "id", Latin, "é"},
        {"Italian", "Italiano", "Italienisch", "it", Latin, "àèéìòù"},
        {"Japanese", "日本語", "Japanisch", "ja", QChar::Script_Han, {}, "Shift_JIS"},
        {"Korean", "한국어", "Koreanisch", "ko", QChar::Script_Hangul, {}, "windows-949"},
        {"Latvian", "Latviešu", "Lettisch", "lv", Latin, "āčēģīķļņšūž"},
        {"Lithuanian", "Lietuvių", "Litauisch", "lt", Latin, "ąčęėįšųūž"},
        {"Norwegian", "Norsk", "Norwegisch", "nb", Latin, "æøåéô"},
        {"Polish", "Polski", "Polnisch", "pl", Latin, "ąćęłńóśźż"},
        {"Portuguese", "Português", "Portugiesisch", "pt", Latin, "áàâãçéêíóôõúºª"},
        {"Romanian", "Română", "Rumaenisch", "ro", Latin, "ăâîșțşţ"},
        {"Russian", "Русский", "Russisch", "ru", Cyrillic, cyrillic + "ёъыэ"},
        {"Serbian", "Српски", "Serbisch", "sr", Cyrillic, cyrillic + "ђјљњћџ"},
        {"Slovak", "Slovenčina", "Slowakisch", "sk", Latin, "áäčďéíĺľňóôŕšťúýž"},
        {"Slovenian", "Slovenščina", "Slowenisch", "sl", Latin, "čšž"},
        {"Spanish", "Español", "Spanisch", "es", Latin, "áéíñóúüºª"},
        {"Swedish", "Svenska", "Schwedisch", "sv", Latin, "åäöé"},
        {"TraditionalChinese", "繁體中文", "Langzeichen", "zh-TW", QChar::Script_Han, {}, "Big5"},
        {"Turkish", "Türkçe", "Tuerkisch", "tr", Latin, "âçğıİîöşûü"},
        {"Ukrainian", "Українська", "Ukrainisch", "uk", Cyrillic, cyrillic + "ґєії"},
        {"Vietnamese", "Tiếng Việt", "Vietnamesisch", "vi", Latin, "àáâăèéêíóôơùúưđ"},
    };
    return all;
}

const KnownLanguage *languageNamed(const QString &name)
{
    static const QHash<QString, const KnownLanguage *> byName = [] {
        QHash<QString, const KnownLanguage *> names;
        for (const KnownLanguage &each : knownLanguages()) {
            const QString dotless =
                QString(each.germanName).replace("ae", "a").replace("oe", "o").replace("ue", "u");
            for (const QString &spelling : {each.constant, each.ownName, each.germanName, dotless})
                names[bareLanguageName(spelling)] = &each;
        }
        return names;
    }();
    return byName.value(bareLanguageName(withoutLanguageAffixes(name)));
}

const KnownLanguage *languageMeantBy(const QString &nameOrCode)
{
    static const QRegularExpression traditional("^zh-(hant|hk|mo|tw)");
    static const QRegularExpression tag("^([a-z]{2})(-[a-z0-9]{2,4})*$");
    if (const KnownLanguage *named = languageNamed(nameOrCode))
        return named;
    const QString whole = withoutLanguageAffixes(nameOrCode).toLower().replace('_', '-');
    QString code = whole.contains(traditional) ? "zh-TW" : tag.match(whole).captured(1);
    if (code == "no")
        code = "nb";
    const auto found = std::ranges::find(knownLanguages(), code, &KnownLanguage::code);
    return found == knownLanguages().end() ? nullptr : &*found;
}

bool isOwnNameOfLanguage(const QString &text)
{
    const KnownLanguage *language = languageNamed(text);
    return language && bareLanguageName(language->ownName) == bareLanguageName(text);
}

} // namespace edip
