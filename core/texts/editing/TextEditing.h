#pragma once

#include "edit/Plan.h"

namespace edip {

// Gestures on a project's texts, as edits of its source.

struct TextTable;

struct CellChange {
    QString name; ///< Of a TextRow.
    int page = 0;
    std::optional<QString> text; ///< None takes a translation away.
};

struct TextRequest {
    std::vector<CellChange> changes;
    std::vector<Language> newLanguages; ///< One for page 0 gives that its name.
    bool movesAllLabels = false;        ///< Otherwise only those that get a translation.

    /// For a project that has no table yet. Without one, that goes into the main file.
    std::optional<OutputFile> spareFile;
};

struct TableChange {
    Change change;
    int changedTexts = 0;
};

/// As planOf(), with a refusal that speaks of texts.
Result<Plan> planTexts(const Result<TableChange> &texts, EditContext context);

/// Only what differs is edited.
Result<TableChange> changeTexts(const Design &design, const TextRequest &request);

/// For whoever has the design's table already.
Result<TableChange> changeTexts(const Design &design, const TextTable &table,
                                const TextRequest &request);

/// Fails, saying why, for a model without pages.
Status checkHasLanguages(const Model &model);

/// What `known` would be on the first page that neither the design nor `planned` uses.
Result<Language> nextLanguage(const Design &design, const KnownLanguage &known,
                              const std::vector<Language> &planned = {});

/// Gives the language a page, and moves the literal labels into the string table. `first`, unless
/// null, becomes the name of page 0.
Result<TableChange> addLanguage(const Design &design, const KnownLanguage &language,
                                const KnownLanguage *first, std::optional<OutputFile> spareFile);

/// Gives the label of this command of the build a text on one page, and with it all that share its
/// string. The text lacks a key's alignment letter and any `|` after that. A literal label moves
/// into the table, together with its equals, unless the page is that of its macro. A read-out
/// stays literal, and so changes on all pages.
Result<Change> translateLabel(const Design &design, const CommandSource &command, int page,
                              const QString &text);

} // namespace edip
