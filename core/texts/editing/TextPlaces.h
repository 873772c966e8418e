#pragma once

#include "texts/table/TextTable.h"

#include <set>

namespace edip {

/// The lines after which what a project's texts need can be added.
struct TextPlaces {
    ReadLine head;      ///< In the main file: after its model and includes, before any text.
    ReadLine languages; ///< Before any string.
    ReadLine strings;

    /// Whether the project has neither strings nor languages, so that all three are the head.
    bool lacksTable = false;
};

TextPlaces findTextPlaces(const SourceLines &lines, const TextTable &table);

/// Where the source defines its stored strings.
class StringLines
{
public:
    explicit StringLines(const SourceMap &map);

    /// Whether one line defines several strings, as it can in a file that is included twice.
    bool definesSeveral(const SourceLocation &line) const;

    /// The line after which a string gets its text for a further page: beside its others, or among
    /// those of that page if the source keeps each language together.
    ReadLine placeOfTranslation(int number, int page) const;

private:
    using Lines = std::map<int, ReadLine>;

    bool keepsTogether(const Lines &page) const;

    std::map<int, Lines> m_byNumber; ///< And then by page.
    std::map<int, Lines> m_byPage;   ///< And then by number.
    std::multimap<std::pair<QString, int>, int> m_numbersByLine;
    std::set<int> m_pagesKeptTogether;
};

/// A `texts.kmi` with only its heading, beside the main file, under a name at which the disk has
/// nothing else.
OutputFile spareTextsFile(const CompileResult &build);

} // namespace edip
