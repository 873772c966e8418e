#include "language/KnownLanguages.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <mutex>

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

/// Keeps a language for the rest of the program, unless one with its code is kept already.
const KnownLanguage *keptLanguage(const KnownLanguage &language)
{
    static std::mutex mutex;
    static std::map<QString, KnownLanguage> kept;
    const std::scoped_lock lock(mutex);
    return &kept.try_emplace(language.code, language).first->second;
}

QChar::Script scriptOfName(const QString &ownName)
{
    return ownName.isEmpty() ? QChar::Script_Latin : QChar::script(ownName.toUcs4().front());
}

/// Qt takes Brazil for the home of Portuguese, as it has more speakers.
QLocale homeOf(const KnownLanguage &language)
{
    return QLocale(language.code == "pt" ? "pt-PT" : language.code);
}

const KnownLanguage *languageOf(QLocale::Language language)
{
    if (language <= QLocale::C)
        return nullptr;
    const QString code = QLocale::languageToCode(language);
    if (const auto common = std::ranges::find(knownLanguages(), code, &KnownLanguage::code);
        common != knownLanguages().end())
        return &*common;
    static const QRegularExpression noLetter("[^A-Za-z]");
    const QString name = QLocale::languageToString(language).remove(noLetter);
    const QLocale locale(language);
    const QString ownName = locale.language() == language ? locale.nativeLanguageName() : name;

    // A name such as Ga may well be a constant with another meaning.
    return keptLanguage(
        {name.size() < 5 ? name + "Language" : name, ownName, {}, code, scriptOfName(ownName)});
}

/// By the English name or the code of one of the values up to `last`; 0 if there is none.
template <typename Part>
Part partCalled(const QString &word, Part last, QString (*nameOf)(Part), QString (*codeOf)(Part))
{
    for (int i = 1; i <= last; ++i) {
        if (codeOf(Part(i)).compare(word, Qt::CaseInsensitive) == 0
            || bareLanguageName(nameOf(Part(i))) == bareLanguageName(word))
            return Part(i);
    }
    return Part(0);
}

/// `words` name a script, a region or both. Null if one names neither.
const KnownLanguage *variantOf(const KnownLanguage &base, const QStringList &words)
{
    const QLocale home = homeOf(base);
    QLocale::Script script = home.script();
    QLocale::Territory region = home.territory();
    for (const QString &word : words) {
        if (const QLocale::Script named = partCalled(
                word, QLocale::LastScript, QLocale::scriptToString, QLocale::scriptToCode))
            script = named;
        else if (const QLocale::Territory place =
                     partCalled(word, QLocale::LastTerritory, QLocale::territoryToString,
                                QLocale::territoryToCode))
            region = place;
        else
            return nullptr;
    }
    if (home.language() == QLocale::Chinese) {
        const bool hasScript =
            words.contains("Hans", Qt::CaseInsensitive) || script != home.script();
        const QLocale chinese(QLocale::Chinese, hasScript ? script : QLocale::AnyScript, region);
        return languageNamed(
            chinese.script() == QLocale::SimplifiedHanScript ? "Chinese" : "TraditionalChinese");
    }
    KnownLanguage variant = base;
    variant.base = &base;
    const auto add = [&variant](const QString &code) {
        variant.constant += '_' + code;
        variant.code += '-' + code;
    };
    if (script != home.script()) {
        add(QLocale::scriptToCode(script));
        variant.ownName = QLocale(home.language(), script).nativeLanguageName();
        variant.script =
            script == QLocale::LatinScript ? QChar::Script_Latin : scriptOfName(variant.ownName);
        variant.letters.clear();
    }
    if (region != home.territory())
        add(QLocale::territoryToCode(region));
    return variant.code == base.code ? &base : keptLanguage(variant);
}

const KnownLanguage *baseLanguageNamed(const QString &name)
{
    static const QHash<QString, const KnownLanguage *> byName = [] {
        QHash<QString, const KnownLanguage *> names;
        for (int i = QLocale::C + 1; i <= QLocale::LastLanguage; ++i) {
            const KnownLanguage *each = languageOf(QLocale::Language(i));
            names[bareLanguageName(each->constant)] = each;
            if (each->script != QChar::Script_Latin)
                names[bareLanguageName(each->ownName)] = each;
        }
        for (const KnownLanguage &each : knownLanguages()) {
            const QString dotless =
                QString(each.germanName).replace("ae", "a").replace("oe", "o").replace("ue", "u");
            for (const QString &spelling : {each.constant, each.ownName, each.germanName, dotless})
                names[bareLanguageName(spelling)] = &each;
        }
        names.remove({});
        return names;
    }();
    return byName.value(bareLanguageName(withoutLanguageAffixes(name)),
                        byName.value(bareLanguageName(name)));
}

/// `baseOf` finds the language by the first word.
const KnownLanguage *withVariant(const QString &text,
                                 const KnownLanguage *(*baseOf)(const QString &))
{
    static const QRegularExpression gaps(R"([-_(),]+)");
    const QStringList words = text.trimmed().split(gaps, Qt::SkipEmptyParts);
    const KnownLanguage *base =
        words.isEmpty() || words.size() > 3 ? nullptr : baseOf(words.front());
    return base && words.size() > 1 ? variantOf(*base, words.mid(1)) : base;
}

const KnownLanguage *baseLanguageWithCode(const QString &code)
{
    return languageOf(
        QLocale::codeToLanguage(code.compare("no", Qt::CaseInsensitive) == 0 ? "nb" : code));
}

} // namespace

bool KnownLanguage::isRightToLeft() const
{
    const QList<uint> name = ownName.toUcs4();
    const QChar::Direction direction = QChar::direction(name.value(0));
    return direction == QChar::DirR || direction == QChar::DirAL;
}

QString KnownLanguage::codeBeside(const KnownLanguage &variant) const
{
    const QLocale home = homeOf(*this);
    return code + '-'
           + (variant.script == script ? QLocale::territoryToCode(home.territory())
                                       : QLocale::scriptToCode(home.script()));
}

bool KnownLanguage::mayMeanBase() const
{
    return base && base->script == script && base->code != "pt";
}

std::span<const KnownLanguage> knownLanguages()
{
    constexpr QChar::Script Latin = QChar::Script_Latin;
    constexpr QChar::Script Cyrillic = QChar::Script_Cyrillic;
    static const QString cyrillic = "абвгдежзийклмнопрстуфхцчшщьюя";
    static const std::vector<KnownLanguage> all = {
        {"Arabic", "العربية", "Arabisch", "ar", QChar::Script_Arabic},
        {"Bengali", "বাংলা", "Bengalisch", "bn", QChar::Script_Bengali},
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
        {"Hebrew", "עברית", "Hebraeisch", "he", QChar::Script_Hebrew},
        {"Hindi", "हिन्दी", "Hindi", "hi", QChar::Script_Devanagari},
        {"Hungarian", "Magyar", "Ungarisch", "hu", Latin, "áéíóöőúüű"},
        {"Indonesian", "Bahasa Indonesia", "Indonesisch", "id", Latin, "é"},
        {"Italian", "Italiano", "Italienisch", "it", Latin, "àèéìòù"},
        {"Japanese", "日本語", "Japanisch", "ja", QChar::Script_Han, {}, "Shift_JIS"},
        {"Korean", "한국어", "Koreanisch", "ko", QChar::Script_Hangul, {}, "windows-949"},
        {"Latvian", "Latviešu", "Lettisch", "lv", Latin, "āčēģīķļņšūž"},
        {"Lithuanian", "Lietuvių", "Litauisch", "lt", Latin, "ąčęėįšųūž"},
        {"Norwegian", "Norsk", "Norwegisch", "nb", Latin, "æøåéô"},
        {"Persian", "فارسی", "Persisch", "fa", QChar::Script_Arabic},
        {"Polish", "Polski", "Polnisch", "pl", Latin, "ąćęłńóśźż"},
        {"Portuguese", "Português", "Portugiesisch", "pt", Latin, "áàâãçéêíóôõúºª"},
        {"Romanian", "Română", "Rumaenisch", "ro", Latin, "ăâîșțşţ"},
        {"Russian", "Русский", "Russisch", "ru", Cyrillic, cyrillic + "ёъыэ"},
        {"Serbian", "Српски", "Serbisch", "sr", Cyrillic, cyrillic + "ђјљњћџ"},
        {"Slovak", "Slovenčina", "Slowakisch", "sk", Latin, "áäčďéíĺľňóôŕšťúýž"},
        {"Slovenian", "Slovenščina", "Slowenisch", "sl", Latin, "čšž"},
        {"Spanish", "Español", "Spanisch", "es", Latin, "áéíñóúüºª"},
        {"Swedish", "Svenska", "Schwedisch", "sv", Latin, "åäöé"},
        {"Thai", "ไทย", "Thailaendisch", "th", QChar::Script_Thai},
        {"TraditionalChinese", "繁體中文", "Langzeichen", "zh-TW", QChar::Script_Han, {}, "Big5"},
        {"Turkish", "Türkçe", "Tuerkisch", "tr", Latin, "âçğıİîöşûü"},
        {"Ukrainian", "Українська", "Ukrainisch", "uk", Cyrillic, cyrillic + "ґєії"},
        {"Urdu", "اردو", "Urdu", "ur", QChar::Script_Arabic},
        {"Vietnamese", "Tiếng Việt", "Vietnamesisch", "vi", Latin, "àáâăèéêíóôơùúưđ"},
    };
    return all;
}

QList<const KnownLanguage *> allLanguages()
{
    QMap<QString, const KnownLanguage *> all;
    for (const QLocale &locale : QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript,
                                                          QLocale::AnyTerritory)) {
        if (const KnownLanguage *each = languageOf(locale.language()))
            all[each->constant] = each;
    }
    for (const KnownLanguage &each : knownLanguages())
        all[each.constant] = &each;
    return all.values();
}

const KnownLanguage *languageNamed(const QString &name)
{
    const KnownLanguage *plain = baseLanguageNamed(name);
    return plain ? plain : withVariant(withoutLanguageAffixes(name), baseLanguageNamed);
}

const KnownLanguage *languageMeantBy(const QString &nameOrCode)
{
    if (const KnownLanguage *named = languageNamed(nameOrCode))
        return named;

    // A spelling or a dialect, as in de-DE-1996, makes no language of its own.
    static const QRegularExpression dialects(R"((-(\d{4}|[a-z]{5,8}))+$)");
    const KnownLanguage *coded =
        withVariant(withoutLanguageAffixes(nameOrCode).remove(dialects), baseLanguageWithCode);
    return coded ? coded : baseLanguageNamed(nameOrCode + "Language");
}

const KnownLanguage *languageOfPage(const QString &constant)
{
    if (const KnownLanguage *named = languageNamed(constant))
        return named;
    const KnownLanguage *coded = languageMeantBy(constant);
    const bool hasTwoLetters = withoutLanguageAffixes(constant).section('_', 0, 0).size() == 2;
    return coded && hasTwoLetters && !coded->germanName.isEmpty() ? coded : nullptr;
}

bool isOwnNameOfLanguage(const QString &text)
{
    const KnownLanguage *language = languageNamed(text);
    return language && bareLanguageName(language->ownName) == bareLanguageName(text);
}

} // namespace edip
