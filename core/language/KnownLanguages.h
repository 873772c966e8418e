#pragma once

#include <QString>

#include <span>

namespace edip {

/// A language that the display can draw letter by letter from the left.
struct KnownLanguage {
    QString constant; ///< Its English name.
    QString ownName;
    QString germanName; ///< As the vendor's examples and many users name their pages.
    QString code;       ///< As in XLIFF.
    QChar::Script script = QChar::Script_Latin;
    QString letters; ///< Those beyond ASCII, in lower case. Empty for the scripts of East Asia.
    const char *wideCodePage = nullptr; ///< What Windows saves these scripts in.

    bool isEastAsian() const { return wideCodePage != nullptr; }
};

/// Sorted by their constants.
std::span<const KnownLanguage> knownLanguages();

/// By a name in any letter case, also within one such as `LANG_GERMAN`. Null if there is none.
const KnownLanguage *languageNamed(const QString &name);

/// The same, or by a code such as "de" or "de-AT".
const KnownLanguage *languageMeantBy(const QString &nameOrCode);

/// Whether the text is just what a language calls itself.
bool isOwnNameOfLanguage(const QString &text);

} // namespace edip
