#include "editor/assist/HoverText.h"

#include "compiler/sources/StockLibrary.h"
#include "insight/AssetPicture.h"
#include "insight/Choices.h"
#include "widgets/Thumbnails.h"

namespace edip {
namespace {

QString describeNote(const CompileResult &build, const SourceNote &note)
{
    if (note.kind == SourceNote::Kind::File)
        return describeFile(note.text);
    const QString value = note.string
                              ? sourceOf(*note.string)
                              : QString("%1 ($%2)")
                                    .arg(note.value)
                                    .arg(QString::number(unsigned(note.value), 16).toUpper());
    return (note.isConstant() ? note.text : textAt(build, note.location)) + " = " + value;
}

std::optional<QRgb> colourAt(const CompileResult &build, const CommandPlace &place)
{
    const Command &command = place.source->command;
    if (command.id() == CommandId::DefineColour)
        return qRgb(command.number(1), command.number(2), command.number(3));
    const std::vector<Parameter> &parameters = command.spec->parameters;
    if (!place.argument || *place.argument >= std::ssize(parameters)
        || parameters[*place.argument].kind != ParameterKind::Colour)
        return std::nullopt;
    return paletteColour(build, command.number(*place.argument));
}

} // namespace

QString hoverText(const CompileResult &build, const SourcePosition &position)
{
    QStringList lines;
    for (const Diagnostic &diagnostic : build.diagnostics) {
        const SourceLocation &place = diagnostic.location;
        if (place.file == position.file && place.line == position.line
            && position.column >= place.range.start - 1 && position.column <= place.range.end)
            lines.append(diagnostic.text().toHtmlEscaped());
    }
    if (const SourceNote *note = noteAt(build, position))
        lines.append(describeNote(build, *note).toHtmlEscaped());

    const std::optional<CommandPlace> place = commandAt(build, position);
    if (const std::optional<QRgb> colour = place ? colourAt(build, *place) : std::nullopt) {
        lines.append(QString("<span style='background:%1'>&nbsp; &nbsp; &nbsp; &nbsp;</span> %1")
                         .arg(QColor(*colour).name()));
    }
    if (const std::optional<ObjectKey> object = objectAt(build, position)) {
        lines.append((describe(*object) + ": " + assetSummary(build, *object)).toHtmlEscaped());
        if (const QImage picture = assetPicture(build, *object); !picture.isNull())
            lines.append(imageTag(picture));
    }
    return lines.isEmpty() ? QString()
                           : "<p style='white-space:pre'>" + lines.join("<br>") + "</p>";
}

} // namespace edip
