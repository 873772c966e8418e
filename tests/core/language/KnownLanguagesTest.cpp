#include "language/KnownLanguages.h"

#include "support/Suite.h"

using namespace edip;

class KnownLanguagesTest : public QObject
{
    Q_OBJECT

private slots:
    void aLanguageIsFoundByNameOrCode_data()
    {
        QTest::addColumn<QStringList>("spellings");
        const auto add = [](const char *constant, const QString &spellings) {
            QTest::newRow(constant) << spellings.split(';');
        };
        add("German",
            "de;de-DE;de-DE-1996;DE_de;deu;de-Latn-DE;Deutsch;LANG_GERMAN;German (Germany)");
        add("German_AT", "de-AT;German (Austria)");
        add("Portuguese", "pt;pt-PT;Português");
        add("Portuguese_BR", "pt-BR;pt_br;Portuguese (Brazil)");
        add("Serbian", "sr;sr-Cyrl;sr-Cyrl-RS;sr-RS");
        add("Serbian_Latn", "sr-Latn;sr-Latn-RS;Serbian (Latin)");
        add("Spanish_419", "es-419");
        add("Chinese", "zh;zh-CN;zh-Hans;zh-SG;zh-Hans-HK");
        add("TraditionalChinese", "zh-TW;zh-Hant;zh-HK");
        add("Norwegian", "nb;no;nb-NO");
        add("Arabic", "ar;العربية;Arabisch");
        add("Hebrew", "he;he-IL;iw");
        add("Icelandic", "is;isl;icelandic");
        add("Tamil", "ta;தமிழ்");
        add("ZuluLanguage", "zu;Zulu");
        add("", ";xx;x-page-1;Night;de-Nowhere;Page 1;-");
    }

    void aLanguageIsFoundByNameOrCode()
    {
        QFETCH(QStringList, spellings);
        for (const QString &each : spellings) {
            const KnownLanguage *language = languageMeantBy(each);
            QVERIFY2((language ? language->constant : "") == QTest::currentDataTag(),
                     qPrintable(each));
        }
    }

    void eachIsFoundAgainByItsConstantAndItsCode()
    {
        QList<const KnownLanguage *> all = allLanguages();
        QVERIFY(all.size() > 200);
        for (const char *code : {"pt-BR", "sr-Latn-BA", "es-419", "uz-Cyrl"})
            all.append(languageMeantBy(code));
        for (const KnownLanguage *each : all) {
            QVERIFY2(languageOfPage(each->constant) == each, qPrintable(each->constant));
            QVERIFY2(languageMeantBy(each->code) == each, qPrintable(each->code));
        }
    }

    void aShortConstantIsNoRareLanguage()
    {
        for (const char *constant : {"Lo", "Ga", "Day", "Run", "Ewe", "Fang", "Eco", "Per"})
            QVERIFY2(!languageOfPage(constant), constant);
        QCOMPARE(languageOfPage("LANG_DE"), languageNamed("German"));
    }
};

EDIP_SUITE(KnownLanguagesTest);

#include "KnownLanguagesTest.moc"
