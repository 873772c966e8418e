#pragma once

#include "export/texts/TextTable.h"

namespace edip {

/// The lines after which what a project's texts need can be added.
struct TextPlaces {
    ReadLine head;      ///< In the main file: after its model and includes, before any text.
    ReadLine languages; ///< Before any string.
    ReadLine strings;

    /// Whether the project has neither strings nor languages, so that all three are the head.
    bool lacksTable = false;
};

TextPlaces findTextPlaces(const ProjectLines &lines, const TextTable &table);

/// The line after which a stored string gets its text for a further page: beside its others, or
/// among those of that page if the source keeps each language together.
ReadLine placeOfTranslation(const CompileResult &build, int number, int page);

/// A `texts.kmi` with only its heading, beside the main file, under a name at which the disk has
/// nothing else.
OutputFile spareTextsFile(const CompileResult &build);

} // namespace edip
