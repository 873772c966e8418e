#include "texts/exchange/TextBriefs.h"

#include "design/CellText.h"
#include "device/ObjectTypes.h"
#include "device/Tr.h"

namespace edip {

TextBriefs briefsOf(const Design &design, const TextTable &table)
{
    constexpr int MostPlaces = 4;
    const QHash<QString, TextRoom> rooms = findRooms(design, table);
    TextBriefs briefs;
    for (const TextRow &row : table.rows) {
        QStringList notes;
        for (const CommandLabel &label : row.labels) {
            const CommandId id = label.source->command.id();
            const QString form = definesLabelledKey(id) ? Tr::tr("Key in %1")
                                 : drawsText(id)        ? Tr::tr("Text in %1")
                                                        : Tr::tr("Label in %1");
            const QString place = form.arg(design.nameOf(label.macro));
            if (notes.size() < MostPlaces && !notes.contains(place))
                notes.append(place);
        }
        if (const QString comment = design.lines().statementAt(row.original().location).comment;
            !comment.isEmpty())
            notes.prepend(tidyCellText(comment));
        briefs[row.name] = {notes.join("; "), rooms.contains(row.name)
                                                  ? std::optional(rooms[row.name])
                                                  : std::nullopt};
    }
    return briefs;
}

} // namespace edip
