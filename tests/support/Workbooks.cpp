#include "support/Workbooks.h"

#include <QMap>

#include <zip.h>

namespace edip::test {

QByteArray workbookAround(const QByteArray &rows, const QByteArray &strings,
                          const QByteArray &styles)
{
    const auto relation = [](const QByteArray &kind, const QByteArray &target) {
        return "<Relationship Id='" + kind + "' Type='a/" + kind + "' Target='" + target + "'/>";
    };
    QMap<QByteArray, QByteArray> parts = {
        {"_rels/.rels", relation("officeDocument", "xl/book.xml")},
        {"xl/_rels/book.xml.rels", relation("worksheet", "/xl/one.xml")
                                       + relation("sharedStrings", "strings.xml")
                                       + relation("styles", "styles.xml")},
        {"xl/book.xml", "<sheet xmlns:r='r' r:id='worksheet'/>"},
        {"xl/one.xml", rows},
        {"xl/strings.xml", strings},
        {"xl/styles.xml", styles}};
    zip_source_t *memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(memory);
    zip_t *archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    for (auto [name, contents] : parts.asKeyValueRange()) {
        contents = "<root>" + contents + "</root>";
        const zip_int64_t index =
            zip_file_add(archive, name.constData(),
                         zip_source_buffer(archive, contents.constData(), contents.size(), 0), 0);
        zip_set_file_compression(archive, index, ZIP_CM_DEFLATE, 1);
    }
    zip_close(archive);

    zip_stat_t facts;
    zip_source_stat(memory, &facts);
    QByteArray file(qsizetype(facts.size), '\0');
    zip_source_open(memory);
    zip_source_read(memory, file.data(), file.size());
    zip_source_close(memory);
    zip_source_free(memory);
    return file;
}

} // namespace edip::test
