#include "compiler/looks/PanelSource.h"

#include "device/Bytes.h"

namespace edip {

Command PanelSource::report(ReplyKind kind, int number) const
{
    return {&CommandTable::of(model).at(CommandId::SendBytes),
            {},
            encodeReply(kind, bytesOf({number}))};
}

int PanelSource::freeNumber(ObjectKind kind, int highest) const
{
    while (highest > 0 && (isOnAnyPage(sourceMap, kind, highest) || image.find({kind, highest})))
        --highest;
    return highest;
}

QList<Command> readOutCommands(const Model &model, const Command &statement,
                               const KnownSettings &style, int textHeight)
{
    using enum CommandId;
    const CommandTable &table = CommandTable::of(model);
    const QRect area = statement.area(0);
    const int position = statement.number("position");
    if (const CommandSpec *box = table.find(DrawTextBox))
        return {{box,
                 {area.left(), area.top(), area.right(), area.bottom(), position},
                 statement.data}};

    constexpr int Delete = 2;
    constexpr int ReplaceInverted = 5;
    const Command *mode = style.find(SetTextMode);
    const bool isInverted =
        mode && (mode->number("mode") == Delete || mode->number("mode") == ReplaceInverted);
    const int column = (position - 1) % 3;
    const int row = (position - 1) / 3;
    const int x = std::array{area.left(), area.left() + area.width() / 2, area.right()}.at(column);
    const int y = area.top() + std::max(area.height() - textHeight, 0) * row / 2;
    return {{&table.at(isInverted ? FillArea : ClearArea),
             {area.left(), area.top(), area.right(), area.bottom()}},
            {&table.at(std::array{DrawTextLeft, DrawTextCentred, DrawTextRight}.at(column)),
             {x, y},
             statement.data}};
}

} // namespace edip
