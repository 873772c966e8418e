#pragma once

#include "language/KnownLanguages.h"
#include "support/Folder.h"
#include "texts/editing/TextEditing.h"
#include "texts/table/TextTable.h"

#include <QTest>

namespace edip::test {

/// A project on the disk whose texts a test changes. A step that fails is a failure of the test.
struct TextProject : Folder {
    /// The source follows the line with the model.
    explicit TextProject(const QString &source, const QMap<QString, QString> &others = {},
                         const QString &model = "eDIPTFT70-A")
    {
        for (const auto &[name, text] : others.asKeyValueRange())
            put(name, text.toUtf8());
        put("p.kmc", (model + " \"T\"\n" + source).toUtf8());
        rebuild();
    }

    void rebuild()
    {
        result = compile(path(), DiskFileSystem(), {.keepsIndex = true});
        QVERIFY2(result.upload, qPrintable(diagnosticsText(result) + source()));
    }

    QString text(const QString &name) const { return QString::fromUtf8(contentsOf(path(name))); }
    QString source() const { return text("p.kmc").section('\n', 1); }

    void carryOut(const Result<TableChange> &plan)
    {
        QVERIFY2(plan, qPrintable(plan.message()));
        QHash<QString, QString> texts = result.sourceTexts;
        for (const OutputFile &file : plan->change.files)
            texts[file.path] = QString::fromUtf8(file.contents);
        for (const auto &[file, text] : texts.asKeyValueRange()) {
            if (file.startsWith(folder.path()))
                putFile(file, applyEdits(file, text, plan->change.edits).toUtf8());
        }
        rebuild();
    }

    void change(const std::vector<CellChange> &changes)
    {
        carryOut(changeTexts(Design(result), {changes}));
    }

    /// Each row as "name: text / text", with "?" for one that is missing and "-" for another gap.
    QStringList rows() const
    {
        QStringList lines;
        for (const TextRow &row : textTableOf(Design(result)).rows) {
            QStringList cells;
            for (const auto &[page, cell] : row.cells) {
                cells.append(cell.state == TextCell::State::Given     ? cell.text
                             : cell.state == TextCell::State::Missing ? "?"
                                                                      : "-");
            }
            lines.append(row.name + ": " + cells.join(" / "));
        }
        return lines;
    }

    CompileResult result;
};

} // namespace edip::test
