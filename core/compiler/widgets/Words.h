#pragma once

#include <QStringList>

// What keypads, keyboards and questions say in each language. These are a panel's texts, and have
// nothing to do with the language of our own programs.

namespace edip {

struct KnownLanguage;

struct WidgetWords {
    QString yes;
    QString no;
    QString tooLow;
    QString tooHigh;
};

/// English for null, and for a language that we have no words of.
WidgetWords wordsOf(const KnownLanguage *language);

/// The three rows of keys of each layout: small letters, capitals, digits and signs, and then any
/// letters of the language that those lack. The last layout may be missing.
QList<QStringList> keyboardOf(const KnownLanguage *language);

} // namespace edip
