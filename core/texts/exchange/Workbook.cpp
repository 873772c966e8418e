#include "texts/exchange/Workbook.h"

#include "device/Tr.h"
#include "formats/Files.h"
#include "language/KnownLanguages.h"
#include "texts/exchange/SheetColumns.h"

#include <QRegularExpression>
#include <QTemporaryDir>

#include <xlsxwriter.h>

namespace edip {
namespace {

class WorkbookWriter
{
public:
    explicit WorkbookWriter(const QString &path)
        : m_book(workbook_new(path.toUtf8().constData()))
        , m_sheet(workbook_add_worksheet(m_book, "Texts"))
    {
        // With a fixed date, the same texts give the same file.
        constexpr time_t Year2000 = 946684800;
        lxw_doc_properties properties{.created = Year2000};
        workbook_set_properties(m_book, &properties);
    }

    /// Closes the file.
    Status write(const TextTable &table, const TextBriefs &briefs)
    {
        constexpr int Width = 36;
        lxw_format *plain = newFormat();
        lxw_format *heading = newFormat();
        format_set_bold(heading);
        lxw_format *remark = newFormat();
        format_set_font_color(remark, 0x606060);

        const int notes = int(table.languages.size()) + 1;
        worksheet_set_column(m_sheet, 0, notes + 1, Width, plain);
        worksheet_freeze_panes(m_sheet, 1, 1);
        writeColumn(table, 0, NameHeading.toString(), heading, [&](const TextRow &row) {
            return Cell{row.name, remark};
        });
        for (int column = 1; column < notes; ++column) {
            const Language &language = table.languages[column - 1];
            lxw_format *given = newFormat(language);
            lxw_format *missing = newFormat(language);
            format_set_bg_color(missing, 0xFFF2CC);
            writeColumn(table, column, headingOf(language), heading, [&](const TextRow &row) {
                const TextCell &cell = row.cells.at(language.page);
                return Cell{cell.text, cell.state == TextCell::State::Missing ? missing : given};
            });
        }
        writeColumn(table, notes, "Notes", heading, [&](const TextRow &row) {
            return Cell{briefs[row.name].notes, remark};
        });
        writeColumn(table, notes + 1, "Room", heading, [&](const TextRow &row) {
            const std::optional<TextRoom> room = briefs[row.name].room;
            return Cell{room ? room->description() : QString(), remark};
        });
        note(workbook_close(m_book));
        return m_status;
    }

private:
    struct Cell {
        QString text;
        lxw_format *format = nullptr;
    };

    /// As text, so that a spreadsheet takes nothing that is typed for a number or a formula.
    lxw_format *newFormat(const Language &language = {}) const
    {
        constexpr int RightToLeft = 2;
        lxw_format *format = workbook_add_format(m_book);
        format_set_num_format(format, "@");
        format_set_text_wrap(format);
        format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
        if (language.known && language.known->isRightToLeft())
            format_set_reading_order(format, RightToLeft);
        return format;
    }

    void writeColumn(const TextTable &table, int column, const QString &heading, lxw_format *format,
                     const std::function<Cell(const TextRow &)> &cellOf)
    {
        // Excel reads _x0041_ as a character's code, and the library leaves that to us.
        static const QRegularExpression code("_(?=x[0-9A-Fa-f]{4}_)");
        for (int row = 0; row <= std::ssize(table.rows); ++row) {
            Cell cell = row == 0 ? Cell{heading, format} : cellOf(table.rows[row - 1]);
            note(worksheet_write_string(m_sheet, row, column,
                                        cell.text.replace(code, "_x005F_").toUtf8().constData(),
                                        cell.format));
        }
    }

    void note(lxw_error error)
    {
        if (error != LXW_NO_ERROR)
            m_status = Failure{Tr::tr("cannot write the file: %1").arg(lxw_strerror(error))};
    }

    lxw_workbook *m_book;
    lxw_worksheet *m_sheet;
    Status m_status = Done{};
};

} // namespace

Result<QByteArray> workbookOf(const TextTable &table, const TextBriefs &briefs)
{
    // The library writes only to a file, and not atomically.
    const QTemporaryDir folder;
    if (!folder.isValid())
        return Failure{Tr::tr("cannot write the file: %1").arg(folder.errorString())};
    const QString path = folder.filePath("texts.xlsx");
    const Status written = WorkbookWriter(path).write(table, briefs);
    return written ? readFile(path) : written.failure();
}

} // namespace edip
