#pragma once

#include <QString>

#include <span>

namespace edip {

/// There is one object for each language, so that pointers can be compared.
struct KnownLanguage {
    QString constant; ///< Its English name, as in `Portuguese` or `Portuguese_BR`.
    QString ownName;
    QString germanName; ///< As the vendor's examples and many users name their pages.
    QString code;       ///< As in XLIFF.
    QChar::Script script = QChar::Script_Latin;
    QString letters; ///< Those beyond ASCII, in lower case. Only for the common alphabets.
    const char *wideCodePage = nullptr; ///< What Windows saves the scripts of East Asia in.

    /// Of the variant for another region or script: the language that it is a variant of.
    const KnownLanguage *base = nullptr;

    bool isEastAsian() const { return wideCodePage != nullptr; }
    bool isRightToLeft() const;

    /// Of its base if that has the same script, and otherwise its own.
    QString plainCode() const { return base && base->script == script ? base->code : code; }

    /// With the script or region that tells it from this variant, as in "pt-PT".
    QString codeBeside(const KnownLanguage &variant) const;

    /// Whether tools name this variant where people mean no more than its base, as with en-GB.
    bool mayMeanBase() const;
};

/// The common ones, sorted by their constants.
std::span<const KnownLanguage> knownLanguages();

/// Those and all others that Qt knows, without variants, sorted by their constants.
QList<const KnownLanguage *> allLanguages();

/// By a name in any letter case, also within one such as `LANG_GERMAN`, or with a region or a
/// script, as in "Serbian (Latin)". Null if there is none.
const KnownLanguage *languageNamed(const QString &name);

/// The same, or by a code such as "de", "de-AT" or "sr-Latn". The language's home region and usual
/// script make no variant.
const KnownLanguage *languageMeantBy(const QString &nameOrCode);

/// For the constant of a page. Only the common languages are known by their codes here, since too
/// many short words are the codes of others.
const KnownLanguage *languageOfPage(const QString &constant);

/// Whether the text is just what a language calls itself.
bool isOwnNameOfLanguage(const QString &text);

} // namespace edip
