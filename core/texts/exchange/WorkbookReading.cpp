#include "texts/exchange/WorkbookReading.h"

#include "device/Tr.h"
#include "formats/XmlLimits.h"
#include "formats/pictures/Completeness.h"
#include "texts/exchange/SheetColumns.h"
#include "texts/exchange/ZipArchive.h"

#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <algorithm>

namespace edip {
namespace {

constexpr qint64 MaxUnpackedBytes = 64 * 1024 * 1024;
constexpr int MaxWorksheets = 256;
constexpr int MaxSharedStrings = 1'000'000;

/// By its name without a prefix.
QString attributeOf(const QXmlStreamReader &xml, QStringView name)
{
    const QXmlStreamAttributes all = xml.attributes();
    const auto found = std::ranges::find(all, name, &QXmlStreamAttribute::name);
    return found == all.end() ? QString() : found->value().toString();
}

/// Excel writes a character that XML cannot hold as in _x000D_.
QString withoutEscapes(const QString &text)
{
    static const QRegularExpression code("_x([0-9A-Fa-f]{4})_");
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : code.globalMatch(text)) {
        plain += text.sliced(done, match.capturedStart() - done)
                 + QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return plain + text.sliced(done);
}

/// A string, which may be in runs of different formats. Japanese ones also tell how they are read.
QString readRichText(QXmlStreamReader &xml)
{
    QString text;
    while (xml.readNextStartElement()) {
        if (xml.name() == u"t")
            text += withoutEscapes(xml.readElementText());
        else if (xml.name() == u"r")
            text += readRichText(xml);
        else
            xml.skipCurrentElement();
    }
    return text;
}

/// From 0, for a cell's name such as "AB12".
int columnOf(const QString &reference)
{
    int column = 0;
    for (const QChar each : reference.left(4)) {
        if (each.isLetter())
            column = 26 * column + (each.unicode() & 0x1F);
    }
    return column - 1;
}

class WorkbookReader
{
public:
    explicit WorkbookReader(const QByteArray &bytes)
        : m_archive(bytes, MaxUnpackedBytes)
    {}

    TextSheet read()
    {
        const QString book = pathOfKind(relationsOf({}), "officeDocument");
        const QList<Relation> parts = relationsOf(book);
        if (const QString strings = pathOfKind(parts, "sharedStrings"); !strings.isEmpty())
            forEachElement(strings, [this](QXmlStreamReader &xml) { takeString(xml); });
        if (const QString styles = pathOfKind(parts, "styles"); !styles.isEmpty())
            forEachElement(styles, [this](QXmlStreamReader &xml) { takeStyle(xml); });

        QHash<QString, QString> visible; // The names of the sheets, by their relations.
        forEachElement(book, [&](const QXmlStreamReader &xml) {
            if (xml.name() == u"sheet" && !attributeOf(xml, u"state").contains("idden"))
                visible.insert(attributeOf(xml, u"id"), attributeOf(xml, u"name").left(100));
        });
        if (visible.size() > MaxWorksheets)
            m_sheet.refuse(0, Tr::tr("the workbook has more than %1 sheets").arg(MaxWorksheets));
        bool hasHeader = false;
        for (const Relation &part : parts) {
            if (m_sheet.isRefused || !visible.contains(part.id))
                continue;
            m_columns.reset();
            m_line = 0;
            forEachElement(part.path, [this](QXmlStreamReader &xml) { takeRow(xml); });
            hasHeader = hasHeader || m_columns;
            if (const QString name = visible.take(part.id);
                !m_columns && m_line > 1 && !m_sheet.isRefused) {
                m_sheet.faults.push_back(
                    {Severity::Warning,
                     {},
                     Tr::tr("the sheet '%1' is skipped, since it has no column '%2'")
                         .arg(name, NameHeading)});
            }
        }
        if (!hasHeader)
            m_sheet.addFault(1, SheetColumns::missingHeaderMessage());
        return m_sheet;
    }

private:
    /// Leads from one part of the file to another.
    struct Relation {
        QString id;
        QString kind;
        QString path;
    };

    struct Cell {
        QString text;
        bool isConverted = false; ///< What was typed is lost: it is a date, a fraction or the like.
    };

    static QString pathOfKind(const QList<Relation> &relations, const QString &kind)
    {
        const auto found = std::ranges::find(relations, kind, &Relation::kind);
        return found == relations.end() ? QString() : found->path;
    }

    void forEachElement(const QString &path, const std::function<void(QXmlStreamReader &)> &take)
    {
        constexpr int MaxDepth = 100;
        const Result<QByteArray> part = m_sheet.isRefused ? Failure() : m_archive.read(path);
        if (!part)
            return m_sheet.refuse(0, part.message());
        if (const std::optional<XmlExcess> excess = findXmlExcess(*part, MaxDepth))
            return m_sheet.refuse(0, path + ": " + excess->message);
        QXmlStreamReader xml(*part);
        while (!xml.atEnd() && !m_sheet.isRefused) {
            if (xml.readNext() == QXmlStreamReader::StartElement)
                take(xml);
        }
        if (xml.hasError())
            m_sheet.refuse(
                0, path + ": " + Tr::tr("this is not well-formed XML: %1").arg(xml.errorString()));
    }

    /// Of the whole file if `path` is empty.
    QList<Relation> relationsOf(const QString &path)
    {
        const QString folder = path.left(path.lastIndexOf('/') + 1);
        QList<Relation> relations;
        forEachElement(folder + "_rels/" + path.sliced(folder.size()) + ".rels",
                       [&](const QXmlStreamReader &xml) {
                           const QString target = attributeOf(xml, u"Target");
                           if (!target.isEmpty())
                               relations.append({attributeOf(xml, u"Id"),
                                                 attributeOf(xml, u"Type").section('/', -1),
                                                 target.startsWith('/')
                                                     ? target.sliced(1)
                                                     : QDir::cleanPath(folder + target)});
                       });
        return relations;
    }

    void takeString(QXmlStreamReader &xml)
    {
        if (xml.name() == u"si")
            m_strings.append(readRichText(xml));
        if (m_strings.size() > MaxSharedStrings)
            m_sheet.refuse(0, Tr::tr("the table has more than %1 cells").arg(MaxSharedStrings));
    }

    void takeStyle(QXmlStreamReader &xml)
    {
        const QString code = attributeOf(xml, u"formatCode");
        if (code == "General" || code == "@")
            m_plainFormats.insert(attributeOf(xml, u"numFmtId").toInt());
        if (xml.name() != u"cellXfs")
            return;
        for (; xml.readNextStartElement(); xml.skipCurrentElement())
            m_stylesArePlain.append(m_plainFormats.contains(attributeOf(xml, u"numFmtId").toInt()));
    }

    Cell readCell(QXmlStreamReader &xml)
    {
        static const QRegularExpression whole(R"(^-?\d{1,11}$)");
        const QString type = attributeOf(xml, u"t");
        const bool isPlain = m_stylesArePlain.value(attributeOf(xml, u"s").toInt(), true);
        QString value;
        bool isFormula = false;
        while (xml.readNextStartElement()) {
            isFormula = isFormula || xml.name() == u"f";
            if (xml.name() == u"v")
                value = xml.readElementText();
            else if (xml.name() == u"is")
                value = readRichText(xml);
            else
                xml.skipCurrentElement();
        }
        if (type == "s" && !value.isEmpty()) {
            if (value.toUInt() >= m_strings.size())
                m_sheet.refuse(m_line, damagedFile().message);
            return {m_strings.value(value.toUInt())};
        }
        if (type == "inlineStr" || type == "str" || (value.isEmpty() && !isFormula))
            return {type == "str" ? withoutEscapes(value) : value};
        return {value, isFormula || type == "b" || !isPlain || !value.contains(whole)};
    }

    void takeRow(QXmlStreamReader &xml)
    {
        if (xml.name() != u"row")
            return;
        m_line = int(std::max<uint>(attributeOf(xml, u"r").toUInt() & 0xFFFFFF, m_line + 1));
        std::map<int, Cell> cells;
        for (int column = -1; xml.readNextStartElement();) {
            column = std::max(columnOf(attributeOf(xml, u"r")), column + 1);
            if (column >= MaxSheetColumns)
                return m_sheet.refuse(
                    m_line, Tr::tr("the table has more than %1 columns").arg(MaxSheetColumns));
            if (const Cell cell = readCell(xml); !cell.text.isEmpty() || cell.isConverted)
                cells[column] = cell;
        }
        if (m_columns)
            addRow(*m_columns, cells);
        else
            takeHeader(cells);
    }

    void takeHeader(const std::map<int, Cell> &cells)
    {
        const auto namesTexts = [](const auto &each) {
            return SheetColumns::namesTexts(each.second.text);
        };
        if (cells.size() < 2 || std::ranges::none_of(cells, namesTexts))
            return;
        QStringList header(cells.rbegin()->first + 1);
        for (const auto &[column, cell] : cells)
            header[column] = cell.text.left(2000);
        m_columns.emplace(header);
    }

    void addRow(const SheetColumns &columns, const std::map<int, Cell> &cells)
    {
        const auto hasText = [&columns](const auto &each) {
            return !columns.isSkipped(each.first)
                   && !QStringView(each.second.text).trimmed().isEmpty();
        };
        const auto named = cells.find(columns.nameColumn());
        const QString name =
            named == cells.end() ? QString() : named->second.text.left(2000).trimmed();
        if ((name.isEmpty() && std::ranges::none_of(cells, hasText))
            || !SheetColumns::startRow(m_sheet, name, m_line))
            return;
        for (const auto &[column, cell] : cells) {
            if (cell.isConverted && !columns.isSkipped(column)) {
                m_sheet.addFault(
                    m_line, Tr::tr("the spreadsheet has taken a text of '%1' for a number, a "
                                   "date or a formula; format the cell as text, and type it again")
                                .arg(name.left(100)));
            } else {
                columns.addCell(m_sheet, name, column, cell.text, m_line);
            }
        }
    }

    ZipArchive m_archive;
    TextSheet m_sheet;
    QStringList m_strings;
    QSet<int> m_plainFormats = {0, 49}; ///< That show a number as it was typed: General and Text.
    QList<bool> m_stylesArePlain;
    std::optional<SheetColumns> m_columns; ///< Of the sheet that is being read.
    int m_line = 0;
};

} // namespace

TextSheet readWorkbook(const QByteArray &bytes)
{
    TextSheet refused;
    if (bytes.startsWith("\xD0\xCF\x11\xE0"))
        refused.refuse(0, Tr::tr("the workbook has a password, or is an old .xls file; save it as "
                                 ".xlsx without one"));
    else if (!bytes.startsWith("PK") || bytes.left(128).contains("opendocument"))
        refused.refuse(0, Tr::tr("this is not in the %1 format").arg("XLSX"));
    return refused.isRefused ? refused : WorkbookReader(bytes).read();
}

} // namespace edip
