#pragma once

#include "compiler/report/Diagnostic.h"
#include "design/Languages.h"

namespace edip {

// The limits of a table from outside. A display holds 256 strings in 16 languages.
constexpr qsizetype MaxSheetBytes = 16 * 1024 * 1024;
constexpr int MaxSheetRows = 100'000; ///< Blank ones do not count.
constexpr int MaxSheetCells = 200'000;
constexpr int MaxSheetFaults = 200; ///< Further ones are not reported.

/// One text in one language, as a file from a translator has it.
struct SheetEntry {
    QString name;
    QString language; ///< The heading of its column, or a code.
    QString text;     ///< Empty if there is none.
    int line = 0;
    QString original; ///< What was translated, where the file tells but must not change it.

    // Of XLIFF.
    QString id;                  ///< Counts if `name` is none of the project's.
    QString state;               ///< As the file has it, if the translation is not finished.
    QStringList protectedTexts;  ///< Pieces of `text` that the file had in tags.
    bool isSuggestion = false;   ///< It is not even begun, so the text is a tool's guess.
    bool hasLooseSpaces = false; ///< The file has not kept how many blanks there are.
};

/// What a workbook, a CSV or an XLIFF file holds, before it is compared with a project.
struct TextSheet {
    std::vector<SheetEntry> entries;
    std::vector<Diagnostic> faults; ///< Their locations lack the file.

    /// Whether it is in an encoding that may have had no place for some characters.
    bool mayHaveLostCharacters = false;

    /// Whether one label, which a tool may have got wrong, gives the language of all texts.
    bool labelsLanguagesOnce = false;

    /// Whether it has passed a limit. That is then its only fault, and it takes nothing more.
    bool isRefused = false;

    int rowCount = 0;
    qsizetype characterCount = 0;

    void refuse(int line, const QString &message);
    void addFault(int line, const QString &message);

    // These refuse the sheet at a limit.
    void countRow(int line);
    void add(SheetEntry entry);
};

// How files name a project's languages. Neither form depends on the language of the program.

/// For a column: the constant, or as in "Page 1".
QString headingOf(const Language &language);

/// For XLIFF: as in "de", or "x-page-1" if the constant does not tell, or not uniquely.
QString tagOf(const Language &language, const std::vector<Language> &all);

/// The language that a heading or a tag means, also as people change them. Null if there is none.
const Language *findLanguage(const std::vector<Language> &languages, const QString &heading);

/// What is said of a heading that means no language at all.
Failure unknownLanguage(const std::vector<Language> &languages, const QString &heading);

} // namespace edip
