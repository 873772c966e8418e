#include "texts/editing/TextPlaces.h"

#include "compiler/sources/FileLocator.h"
#include "compiler/sources/StockLibrary.h"
#include "device/Tr.h"
#include "edit/Declarations.h"
#include "language/Directives.h"

#include <QDir>

#include <algorithm>

namespace edip {
namespace {

bool isReadEarlier(const ReadLine &one, const ReadLine &other)
{
    return std::pair(one.readAt, one.line) < std::pair(other.readAt, other.line);
}

ReadLine findHeadOfMainFile(const SourceLines &lines)
{
    const CompileResult &build = lines.build();
    ReadLine head{lines.mainFile()};
    const int end = firstLineWith(lines, [](const ObjectKey &key, const ObjectSource &object) {
        return key.kind == ObjectKind::String
               || hasOwn(object, [](const Command &each) { return showsLabel(each.id()); });
    });
    for (int line = 1; line < end; ++line) {
        const Statement statement = lines.statementAt(head.file, line);
        const DirectiveSpec *spec = statement.kind == Statement::Kind::Directive
                                        ? findDirective(statement.name, *build.model).spec
                                        : nullptr;
        if (statement.kind == Statement::Kind::Model
            || statement.kind == Statement::Kind::CodeMapping
            || (spec
                && (spec->id == DirectiveId::Include || spec->id == DirectiveId::Unicode
                    || spec->id == DirectiveId::CodeTable)))
            head.line = line;
    }
    for (const SourceNote &note : build.index.notes()) {
        if (note.location.file == head.file && note.location.line > head.line)
            break;
        ++head.readAt.notes;
    }
    return head;
}

/// Below the comment with which a file begins. Line 0 if it has none.
ReadLine findTopOfFile(const SourceLines &lines, const ReadLine &inFile)
{
    ReadLine top{inFile.file, 0, inFile.readAt};
    while (top.line + 1 < inFile.line
           && lines.line(top.file, top.line + 1).trimmed().startsWith(';'))
        ++top.line;
    return top;
}

} // namespace

TextPlaces findTextPlaces(const SourceLines &lines, const TextTable &table)
{
    std::vector<ReadLine> strings;
    for (const auto &[key, object] : lines.build().sourceMap) {
        if (key.kind == ObjectKind::String && !isStockFile(object.definition.file))
            strings.push_back(ReadLine::of(object));
    }
    std::ranges::sort(strings, isReadEarlier);
    std::optional<ReadLine> lastLanguage;
    for (const Language &language : table.languages) {
        const std::optional<ReadLine> line = lines.fixedNumber(language.constant);
        if (line && !isStockFile(line->file)
            && (!lastLanguage || line->readAt > lastLanguage->readAt)
            && (strings.empty() || line->readAt <= strings.front().readAt))
            lastLanguage = line;
    }

    const ReadLine head = findHeadOfMainFile(lines);
    TextPlaces places{head, lastLanguage.value_or(head), head, strings.empty() && !lastLanguage};
    if (!strings.empty()) {
        places.strings = strings.back();
        if (!lastLanguage && strings.front().file != head.file)
            places.languages = findTopOfFile(lines, strings.front());
    } else if (lastLanguage
               && (lastLanguage->file != head.file || lastLanguage->line > head.line)) {
        places.strings = *lastLanguage;
    }
    return places;
}

StringLines::StringLines(const SourceMap &map)
{
    for (const auto &[key, object] : map) {
        if (key.kind != ObjectKind::String)
            continue;
        const ReadLine line = ReadLine::of(object);
        m_byNumber[key.number][key.page] = m_byPage[key.page][key.number] = line;
        m_numbersByLine.emplace(std::pair(line.file, line.line), key.number);
    }
    for (const auto &[page, lines] : m_byPage) {
        if (keepsTogether(lines))
            m_pagesKeptTogether.insert(page);
    }
}

/// Whether most of its texts are apart from their originals.
bool StringLines::keepsTogether(const Lines &page) const
{
    int together = 0;
    for (const auto &[number, to] : page) {
        const auto &[firstPage, from] = *m_byNumber.at(number).begin();
        if (firstPage != 0)
            continue;
        const auto other =
            std::find_if(m_numbersByLine.upper_bound({from.file, from.line}), m_numbersByLine.end(),
                         [own = number](const auto &each) { return each.second != own; });
        const bool liesBetween =
            other != m_numbersByLine.end() && other->first < std::pair(to.file, to.line);
        together += from.file != to.file || liesBetween ? 1 : -1;
    }
    return together > 0;
}

bool StringLines::definesSeveral(const SourceLocation &line) const
{
    return m_numbersByLine.count({line.file, line.line}) > 1;
}

ReadLine StringLines::placeOfTranslation(int number, int page) const
{
    const bool isTogether = m_pagesKeptTogether.contains(page);
    const Lines &neighbours = isTogether ? m_byPage.at(page) : m_byNumber.at(number);
    const auto later = neighbours.lower_bound(isTogether ? number : page);
    return (later == neighbours.begin() ? later : std::prev(later))->second;
}

OutputFile spareTextsFile(const CompileResult &build)
{
    const QString main = build.sourceFiles.front();
    const QByteArray heading =
        ("; " + Tr::tr("The texts. Each language is a page; page 0 stands in for what one lacks.")
         + lineEndOf(build.sourceTexts[main]))
            .toUtf8();
    const QDir folder = QFileInfo(main).dir();
    for (int count = 1;; ++count) {
        const QString name = "texts" + (count > 1 ? QString::number(count) : QString()) + ".kmi";
        const QString path = joinPath(folderOf(main), name);

        // A name filter ignores letter case, as the compiler does. Undo leaves the heading behind.
        const Result<QByteArray> contents = readFile(path);
        if (folder.entryList({name}).isEmpty() || (contents && *contents == heading))
            return {path, heading};
    }
}

} // namespace edip
