#include "compiler/widgets/Words.h"

#include "language/KnownLanguages.h"

#include <QHash>

namespace edip {
namespace {

QStringList lettersOf(const QString &code)
{
    const QString qwertz = "qwertzuiop asdfghjkl yxcvbnm";
    const QString nordic = "qwertyuiopå asdfghjklöä zxcvbnm";
    static const QHash<QString, QString> rows = {{"bg", "явертъуиопч асдфгхйклшщ зьцжбнмю"},
                                                 {"cs", qwertz},
                                                 {"da", "qwertyuiopå asdfghjklæø zxcvbnm"},
                                                 {"de", "qwertzuiopü asdfghjklöä yxcvbnmß"},
                                                 {"el", "ςερτυθιοπ ασδφγηξκλ ζχψωβνμ"},
                                                 {"es", "qwertyuiop asdfghjklñ zxcvbnm"},
                                                 {"et", "qwertyuiopü asdfghjklöä zxcvbnmõ"},
                                                 {"fi", nordic},
                                                 {"fr", "azertyuiop qsdfghjklm wxcvbnéè"},
                                                 {"hr", qwertz},
                                                 {"hu", qwertz},
                                                 {"nb", "qwertyuiopå asdfghjkløæ zxcvbnm"},
                                                 {"pt", "qwertyuiop asdfghjklç zxcvbnm"},
                                                 {"ru", "йцукенгшщзх фывапролджэ ячсмитьбю"},
                                                 {"sk", qwertz},
                                                 {"sl", qwertz},
                                                 {"sr", "љњертзуиопш асдфгхјклчћ џцвбнмђж"},
                                                 {"sv", nordic},
                                                 {"tr", "qwertyuıopğ asdfghjklşi zxcvbnmöç"},
                                                 {"uk", "йцукенгшщзх фівапролджє ячсмитьбю"}};
    return rows.value(code, "qwertyuiop asdfghjkl zxcvbnm").split(' ');
}

/// A letter whose capital is two letters, as ß is, stays as it is.
QString capitalsOf(const QString &letters, const QString &code)
{
    QString capitals;
    for (const QChar letter : letters)
        capitals += code == "tr" && letter == 'i' ? QChar(u'İ') : letter.toUpper();
    return capitals;
}

} // namespace

WidgetWords wordsOf(const KnownLanguage *language)
{
    static const QHash<QString, WidgetWords> words = {
        {"ar", {"نعم", "لا", "منخفض جدًا", "مرتفع جدًا"}},
        {"bg", {"Да", "Не", "Твърде ниско", "Твърде високо"}},
        {"bn", {"হ্যাঁ", "না", "খুব কম", "খুব বেশি"}},
        {"ca", {"Sí", "No", "Massa baix", "Massa alt"}},
        {"cs", {"Ano", "Ne", "Příliš málo", "Příliš mnoho"}},
        {"da", {"Ja", "Nej", "For lav", "For høj"}},
        {"de", {"Ja", "Nein", "Zu niedrig", "Zu hoch"}},
        {"el", {"Ναι", "Όχι", "Πολύ χαμηλό", "Πολύ υψηλό"}},
        {"es", {"Sí", "No", "Muy bajo", "Muy alto"}},
        {"et", {"Jah", "Ei", "Liiga madal", "Liiga kõrge"}},
        {"fa", {"بله", "خیر", "خیلی کم", "خیلی زیاد"}},
        {"fi", {"Kyllä", "Ei", "Liian pieni", "Liian suuri"}},
        {"fr", {"Oui", "Non", "Trop bas", "Trop haut"}},
        {"he", {"כן", "לא", "נמוך מדי", "גבוה מדי"}},
        {"hi", {"हाँ", "नहीं", "बहुत कम", "बहुत अधिक"}},
        {"hr", {"Da", "Ne", "Prenisko", "Previsoko"}},
        {"hu", {"Igen", "Nem", "Túl kicsi", "Túl nagy"}},
        {"id", {"Ya", "Tidak", "Terlalu rendah", "Terlalu tinggi"}},
        {"it", {"Sì", "No", "Troppo basso", "Troppo alto"}},
        {"ja", {"はい", "いいえ", "小さすぎます", "大きすぎます"}},
        {"ko", {"예", "아니요", "너무 작음", "너무 큼"}},
        {"lt", {"Taip", "Ne", "Per mažai", "Per daug"}},
        {"lv", {"Jā", "Nē", "Par zemu", "Par augstu"}},
        {"nb", {"Ja", "Nei", "For lav", "For høy"}},
        {"nl", {"Ja", "Nee", "Te laag", "Te hoog"}},
        {"pl", {"Tak", "Nie", "Za mało", "Za dużo"}},
        {"pt", {"Sim", "Não", "Muito baixo", "Muito alto"}},
        {"ro", {"Da", "Nu", "Prea mic", "Prea mare"}},
        {"ru", {"Да", "Нет", "Слишком мало", "Слишком много"}},
        {"sk", {"Áno", "Nie", "Príliš málo", "Príliš veľa"}},
        {"sl", {"Da", "Ne", "Prenizko", "Previsoko"}},
        {"sr", {"Да", "Не", "Прениско", "Превисоко"}},
        {"sr-Latn", {"Da", "Ne", "Prenisko", "Previsoko"}},
        {"sv", {"Ja", "Nej", "För lågt", "För högt"}},
        {"th", {"ใช่", "ไม่", "ต่ำเกินไป", "สูงเกินไป"}},
        {"tr", {"Evet", "Hayır", "Çok düşük", "Çok yüksek"}},
        {"uk", {"Так", "Ні", "Замало", "Забагато"}},
        {"ur", {"ہاں", "نہیں", "بہت کم", "بہت زیادہ"}},
        {"vi", {"Có", "Không", "Quá thấp", "Quá cao"}},
        {"zh", {"是", "否", "太低", "太高"}},
        {"zh-TW", {"是", "否", "太低", "太高"}}};
    return words.value(language ? language->plainCode() : QString(),
                       {"Yes", "No", "Too low", "Too high"});
}

QList<QStringList> keyboardOf(const KnownLanguage *language)
{
    constexpr qsizetype LongestRow = 11;
    const QString code = language ? language->plainCode() : QString();
    const QStringList small = lettersOf(code);
    QList<QStringList> layouts = {small,
                                  capitalsOf(small.join(' '), code).split(' '),
                                  {"1234567890", "-/:;()&@+=", ".,?!'%#*_"}};

    QString further;
    for (const QChar letter : language &&code != "en" ? language->letters : QString()) {
        if (!(small + layouts[1]).join("").contains(letter))
            further += letter;
    }
    for (const QChar capital : capitalsOf(further, code))
        further += further.contains(capital) ? QString() : capital;
    if (further.isEmpty())
        return layouts;

    further.truncate(3 * LongestRow - 2);
    const qsizetype row = std::max((further.size() + 2) / 3, std::min(further.size(), LongestRow));
    return layouts << QStringList{further.left(row), further.mid(row, row), further.mid(2 * row)};
}

} // namespace edip
