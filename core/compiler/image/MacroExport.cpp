#include "compiler/image/MacroExport.h"

#include "compiler/sources/FileLocator.h"
#include "device/Bytes.h"
#include "language/Directives.h"

#include <QRegularExpression>

namespace edip {
namespace {

/// Such as "TouchMacro_5".
QString exportName(const ObjectKey &key)
{
    QString name = directiveFor(key).keyword;
    if (key.kind != ObjectKind::SystemMacro)
        name += '_' + QString::number(key.number);
    return key.page == 0 ? name : name + '_' + QString::number(key.page);
}

QByteArray headerText(const FlashObject &macro, const QString &elementType)
{
    constexpr int BytesInALine = 20;
    const QString name = exportName(macro.key);
    const QString symbol = name.toUpper();
    QString text = QString("/* %1 as include */\n\n#define %2_LEN %3\n\n%4 %2[%2_LEN] =\n{")
                       .arg(QString(name).replace('_', ' '), symbol,
                            QString::number(macro.data.size()), elementType);
    for (qsizetype i = 0; i < macro.data.size(); ++i) {
        text += i == 0 ? "" : ",";
        text += i % BytesInALine == 0 ? "\n  " : "";
        text += QString::number(byteAt(macro.data, i)).rightJustified(3);
    }
    return (text + "\n};\n").toUtf8();
}

void append(std::vector<OutputFile> &files, const OutputFile &addition, const QByteArray &separator)
{
    const auto existing = std::ranges::find(files, addition.path, &OutputFile::path);
    if (existing == files.end())
        files.push_back(addition);
    else
        existing->contents += separator + addition.contents;
}

} // namespace

void exportMacro(const FlashObject &macro, const ExportSettings &settings,
                 const QString &projectFolder, std::vector<OutputFile> &files)
{
    if (!settings.writesHeader && !settings.writesBinary)
        return;
    static const QRegularExpression ending(R"(\.(h|bin)$)",
                                           QRegularExpression::CaseInsensitiveOption);
    const QString name = settings.fileName.isEmpty() ? exportName(macro.key) : settings.fileName;
    const QString stem = joinPath(projectFolder, name).remove(ending);
    if (settings.writesHeader)
        append(files, {stem + ".h", headerText(macro, settings.elementType)}, "\n");
    if (settings.writesBinary)
        append(files, {stem + ".bin", macro.data}, {});
}

} // namespace edip
